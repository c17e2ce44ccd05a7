#include <iostream>
#include <optional>

#include "base/core/printable.hpp"
#include "base/input/input.hpp"
#include "check/check.hpp"
#include "cli/command_line.hpp"
#include "nfold/io.hpp"

namespace {

struct Arguments {
  std::string certificate;
  std::optional<std::string> model;
};

Arguments parse(int argc, const char* const* argv) {
  Arguments arguments;
  nfold::base::Usage usage;
  usage.program = "nfold-check";
  usage.description =
      "Checks a certificate in the format VIPR 1.0, as --certificate writes it, in exact "
      "fractions.\n"
      "The exit status is 0 if the proof holds, 4 if it does not, and 2 if it cannot be read.";
  usage.file_help = "The certificate, which may be gzipped; - is standard input";
  usage.add_file = [&](const std::string& path) { arguments.certificate = path; };
  usage.text("--model", "MODEL", "The certificate must be about this YAML or JSON model",
             arguments.model);
  usage.examples = {"nfold-check examples/certificates/crates.vipr",
                    "nfold-check examples/certificates/crates.vipr --model "
                    "examples/certificates/crates.yaml"};
  nfold::cli::parse_command_line(usage, argc, argv);
  return arguments;
}

void run(const Arguments& arguments) {
  std::optional<nfold::Program> model;
  if (arguments.model) {
    const auto input = nfold::base::Input::read(nfold::Source::file(*arguments.model));
    model = nfold::read_yaml(input.text(), input.name());
  }
  const nfold::check::Verdict verdict =
      nfold::check::check(nfold::Source::file(arguments.certificate), model ? &*model : nullptr);
  std::cout << "The proof holds" << (model ? " for the model" : "") << ": " << verdict.statement
            << " (" << verdict.steps << (verdict.steps == 1 ? " step).\n" : " steps).\n");
}

int fail(int status, const char* label, const std::exception& cause) {
  std::cerr << label << ": " << nfold::base::printable(cause.what()) << '\n';
  return status;
}

}  // namespace

// Not through cli::guarded, which would link the solver in.
int main(int argc, char** argv) {
  try {
    run(parse(argc, argv));
  } catch (const nfold::cli::Finished&) {
    return 0;
  } catch (const nfold::check::Rejected& cause) {
    return fail(4, "rejected", cause);
  } catch (const nfold::InputError& cause) {
    return fail(2, "error", cause);
  } catch (const std::exception& cause) {
    return fail(1, "error", cause);
  }
  return std::cout.flush() ? 0 : 1;
}
