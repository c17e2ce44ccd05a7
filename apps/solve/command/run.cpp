#include "solve/command/command.hpp"

#include "base/input/input.hpp"
#include "nfold/io.hpp"
#include "solve/report.hpp"

namespace nfold::models {
namespace {

nfold::Program read_model(const base::Input& input) {
  return nfold::read_yaml(input.text(), input.name());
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
  const nfold::Program program = read_model(session.read(session.source(arguments.model)));
  session.end_phase("reading");
  if (!session.settings().export_path.empty()) return export_model(program, session);

  // The model is the program itself, so the check inside `solve` is the check against the input.
  const nfold::Result result = nfold::solve(program, session.start_search());
  session.end_phase("solving");
  session.log_statistics(result.statistics);
  session.finish(base::outcome_of(result), reply_to(program, result, session.settings().verbose));
}

}  // namespace nfold::models
