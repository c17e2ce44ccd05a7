#include "coloring/command/command.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "base/text/text.hpp"
#include "coloring/command/answer.hpp"
#include "coloring/command/subject.hpp"
#include "coloring/formats/cover_file.hpp"
#include "coloring/formats/fixed_file.hpp"
#include "coloring/formats/graph_file.hpp"
#include "coloring/report/output.hpp"
#include "coloring/report/plot.hpp"
#include "coloring/report/report.hpp"
#include "coloring/search/program_of.hpp"

namespace nfold::coloring {
namespace {

// Seconds. Most proofs come sooner, and a user who sees nothing for longer starts to wonder.
constexpr double kPatience = 5;

std::string describe_wait(const Progress& progress) {
  const std::string bound =
      progress.bound > 1 ? fmt::format(", and at least {} colors are needed", *progress.bound) : "";
  if (!progress.value) {
    return fmt::format("no answer yet{}; Ctrl-C or --time-limit ends the search", bound);
  }
  return fmt::format(
      "no proof yet: a coloring with {} is in hand{}; Ctrl-C or --time-limit prints it",
      base::counted(*progress.value, "color"), bound);
}

base::Reply reply_to(const base::Settings& settings, const NamedGraph& named,
                     const Question& question, const Result& result) {
  base::Reply reply{
      .finding = finding(question, result),
      .bound = fmt::format("no {} has fewer than {}", coloring_sought(question),
                           base::counted(result.bound, "color")),
      .report =
          [&](std::ostream& out) { write_report(out, named, question, result, settings.verbose); },
      .json = [&](base::JsonWriter& json) { write_json(json, named, question, result); }};
  if (!result.coloring) return reply;
  reply.output = [&](std::ostream& out) {
    write_output(out, settings.output_path, named, *result.coloring);
  };
  reply.plot = [&](std::ostream& out) { write_plot(out, named, question, result); };
  return reply;
}

void answer(const Arguments& arguments, const NamedGraph& named, base::Session& session) {
  const base::Settings& settings = arguments.settings;
  Question question = arguments.question;
  if (!arguments.fixed_path.empty()) {
    std::ranges::copy(read_fixed(session.read(session.source(arguments.fixed_path)), named),
                      std::back_inserter(question.fixed));
  }
  Options options;
  if (!arguments.cover_path.empty()) {
    options.cover = read_cover(session.read(session.source(arguments.cover_path)), named);
  }
  session.end_phase("reading");

  options.solver = session.start_search([&] { return subject_of(named.graph, question); });
  if (!settings.time_limit) session.note_later(kPatience, describe_wait);
  const auto [answer, result] = solve(named, question, options);
  if (!result.cover && result.stopped) return session.finish_unknown(*result.stopped);
  session.end_phase("solving");
  session.detail(fmt::format("classes of twins: {}, branches: {}, programs: {}",
                             result.twin_classes, result.branches, result.programs));

  const base::Reply reply = reply_to(settings, named, question, result);
  if (!settings.export_path.empty()) {
    if (result.coloring) {
      return session.export_program(
          program_of(named.graph, question, result, options.solver.limits), reply);
    }
    session.warn(fmt::format("there is no solution, so {} was not written", settings.export_path));
  }
  session.finish({answer.status, answer.value, answer.bound, answer.stopped}, reply);
}

}  // namespace

void run(const Arguments& arguments, base::Session& session) {
  session.refuse_certificate("each number of colors has many programs");
  const base::Settings& settings = arguments.settings;
  if (arguments.graph) {
    if (settings.inspect) throw InputError("--inspect needs a file");
    return answer(arguments, arguments.graph->graph(), session);
  }
  ReadOptions options = arguments.reading;
  options.format = settings.format;
  const GraphFile file =
      read_graph(session.main_source(arguments.input), options, session.limits(), settings.inspect);
  session.pass_on(file.warnings);
  if (settings.inspect) return session.finish_inspection({file.inspection});
  answer(arguments, file, session);
}

}  // namespace nfold::coloring
