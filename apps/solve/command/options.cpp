#include "solve/command/command.hpp"

namespace nfold::models {

base::Usage usage_of(Arguments& arguments) {
  base::Usage usage;
  usage.program = "nfold-solve";
  usage.description =
      "Solves a combinatorial n-fold integer program exactly. Each block picks a number of its\n"
      "columns, with repeats, so that the picked entries add up to a value in each row's range.";
  usage.file_placeholder = "MODEL";
  usage.file_help = "The program as YAML or JSON; - is standard input";
  usage.add_file = [&arguments](const std::string& path) { arguments.model = path; };
  usage.add_shared_options(arguments.settings, {"yaml"});
  usage.examples = {"nfold-solve examples/models/bakery.yaml",
                    "nfold-solve examples/models/freight.yaml --json --time-limit 10",
                    "nfold-solve examples/models/bakery.yaml --export bakery.lp"};
  return usage;
}

}  // namespace nfold::models
