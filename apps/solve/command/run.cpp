#include "solve/command/command.hpp"

#include <fmt/core.h>

#include "base/input/input.hpp"
#include "base/ledger/digest.hpp"
#include "base/text/text.hpp"
#include "nfold/io.hpp"
#include "solve/report/report.hpp"

namespace nfold::models {
namespace {

base::Inspection inspect(const Program& program, const std::string& name) {
  base::Inspection found{.file = name, .format = "yaml", .title = "a model"};
  std::int64_t columns = 0;
  for (const Block& block : program.blocks()) {
    columns += std::ssize(block.columns);
    if (found.first_rows.size() == base::Inspection::kRowsShown) continue;
    found.first_rows.push_back(fmt::format("block {}{}: {} {} of {}", found.first_rows.size() + 1,
                                           block.name.empty() ? "" : " " + base::quote(block.name),
                                           block.at_most ? "at most" : "exactly",
                                           base::counted(block.count, "pick"),
                                           base::counted(block.columns.size(), "column")));
  }
  found.sizes = {{"rows", std::ssize(program.rows())},
                 {"blocks", std::ssize(program.blocks())},
                 {"columns", columns}};
  found.notes = {program.sense() == Sense::minimize ? "It minimizes." : "It maximizes."};
  return found;
}

void export_model(const nfold::Program& program, base::Session& session) {
  if (program.sense() == nfold::Sense::maximize &&
      base::extension_of(session.settings().export_path) == ".mps") {
    session.note("the model maximizes, which CBC does not read from MPS: give it -max, or use .lp");
  }
  session.export_program(program);
}

}  // namespace

void run(const Arguments& arguments, base::Session& session) {
  const Source source = session.source(arguments.model);
  const Program program = [&] {
    const base::Input input = session.read(source);
    return read_yaml(input.text(), input.name());
  }();
  session.end_phase("reading");
  if (session.settings().inspect) {
    return session.finish_inspection({inspect(program, base::name_of(source))});
  }
  if (!session.settings().export_path.empty()) return export_model(program, session);

  const auto subject = [&] {
    return base::Subject{"nfold-solve", base::digest_of_program(program)};
  };
  // The model is the program itself, so the check inside `solve` is the check against the input.
  const nfold::Result result = nfold::solve(program, session.start_search(subject));
  session.end_phase("solving");
  session.log_statistics(result.statistics);
  if (session.wants_certificate()) {
    session.certify(base::outcome_of(result),
                    {program,
                     result.best ? std::optional(result.best->picks) : std::nullopt,
                     {"The model of " + base::name_of(source)}});
  }
  session.finish(base::outcome_of(result), reply_to(program, result, session.settings().verbose));
}

}  // namespace nfold::models
