#include "strings/command/command.hpp"

#include "strings/command/load.hpp"
#include "strings/command/subject.hpp"
#include "strings/report/report.hpp"
#include "strings/search/model.hpp"
#include "strings/search/notes.hpp"
#include "strings/search/solve.hpp"

namespace nfold::strings {

void run(const Arguments& arguments, base::Session& session) {
  if (const std::string_view why = obstacle_to_certificate(arguments.question); !why.empty()) {
    session.refuse_certificate(why);
  }
  const Request request = load_request(arguments, session);
  if (arguments.settings.inspect) return session.finish_inspection(request.files);
  const Problem problem(request.alignment, request.question, session.limits());
  session.end_phase("reading");
  session.pass_on(notes_on_letters(problem));
  const bool exporting = !arguments.settings.export_path.empty();
  if (exporting && !needs_search_for_program(problem.question())) {
    return session.export_program(program_of(problem));
  }

  const auto subject = [&] { return subject_of(request.alignment, request.question); };
  const Answer answer = solve(problem, session.start_search(subject));
  session.end_phase("solving");
  session.log_statistics(answer.statistics);
  session.pass_on(answer.warnings);
  if (exporting && !answer.stopped && !answer.solutions.empty()) {
    return session.export_program(program_of(problem, answer.solutions.data()));
  }
  if (exporting) session.warn("the search did not end at a program, so nothing is exported");

  const Report report{problem, answer, arguments.settings.verbose};
  base::Reply reply{.finding = headline(report),
                    .bound = describe_bound(report),
                    .report = [&](std::ostream& out) { write_text(out, report); },
                    .json = [&](base::JsonWriter& json) { write_json(json, report); }};
  if (!answer.solutions.empty()) {
    reply.output = [&](std::ostream& out) { write_centers(out, report); };
    reply.plot = [&](std::ostream& out) { write_plot(out, report); };
  }
  const base::Outcome outcome{answer.status, answer.value, answer.bound, answer.stopped};
  if (session.wants_certificate()) {
    Model model = model_of(problem, answer);
    std::vector<std::string> comments{"nfold-strings " +
                                      std::string(name_of(problem.question().task)) + " on " +
                                      describe_input(problem)};
    for (const base::Inspection& file : request.files) comments.push_back("Read from " + file.file);
    session.certify(outcome, {model.program, std::move(model.picks), std::move(comments)});
  }
  session.finish(outcome, reply);
}

}  // namespace nfold::strings
