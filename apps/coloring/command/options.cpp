#include "coloring/command/command.hpp"

#include "coloring/formats/graph_file.hpp"
#include "coloring/report/output.hpp"

namespace nfold::coloring {
namespace {

void check(const Arguments& arguments) {
  if (!arguments.settings.export_path.empty() &&
      arguments.question.kind != Question::Kind::exactly) {
    throw nfold::InputError("--export needs --colors: each number of colors has its own programs");
  }
  if (!arguments.settings.output_path.empty()) check_output_format(arguments.settings.output_path);
  if (arguments.input == "-" && arguments.cover_path == "-") {
    throw nfold::InputError("the graph and --cover cannot both be standard input");
  }
}

}  // namespace

base::Usage usage_of(Arguments& arguments) {
  base::Usage usage;
  usage.program = "nfold-coloring";
  usage.description =
      "Colors a graph with the fewest colors such that neighbors differ and class sizes differ by "
      "at most one.";
  usage.file_help = "A graph in any format of --format; - is standard input";
  usage.add_file = [&arguments](const std::string& path) { arguments.input = path; };
  std::int64_t& colors = arguments.question.colors;
  usage.integer("--colors", "H", "Yes or no: are exactly H classes possible?", colors, 1);
  usage
      .integer("--at-most", "H", "Yes or no: is any number of classes up to H possible?", colors, 1)
      .excludes = "--colors";
  usage.integer("--tolerance", "T", "Class sizes may differ by up to T (default: 1)",
                arguments.question.tolerance, 0);
  usage.integer("--capacity", "C", "No class holds more than C vertices",
                arguments.question.capacity, 1);
  usage.text("--cover", "FILE",
             "A vertex cover to use, as names or a PACE solution (default: find one)",
             arguments.cover_path);
  usage.add_file_options(arguments.settings, "Write the coloring as .csv, .dot or .graphml",
                         "Draw the coloring");
  usage.group("Reading the file");
  usage.add_table_options(arguments.settings);
  usage.add_shared_options(arguments.settings, format_names());
  usage.examples = {"nfold-coloring examples/coloring/maintenance.csv",
                    "nfold-coloring examples/coloring/maintenance.csv --colors 4 --json"};
  usage.check = [&arguments](const base::Usage& given) {
    if (given.was_given("--colors")) arguments.question.kind = Question::Kind::exactly;
    if (given.was_given("--at-most")) arguments.question.kind = Question::Kind::at_most;
    check(arguments);
  };
  return usage;
}

}  // namespace nfold::coloring
