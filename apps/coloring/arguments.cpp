#include "coloring/arguments.hpp"

#include "coloring/formats/graph_file.hpp"
#include "coloring/report/output.hpp"
#include "common/command_line.hpp"

namespace coloring {
namespace {

void check(const Arguments& arguments) {
  if (!arguments.settings.export_path.empty() &&
      arguments.question.kind != Question::Kind::exactly) {
    throw nfold::InputError("--export needs --colors: each number of colors has its own programs");
  }
  if (!arguments.output_path.empty()) check_output_format(arguments.output_path);
  if (!arguments.plot_path.empty() && !common::to_lower(arguments.plot_path).ends_with(".svg")) {
    throw nfold::InputError(fmt::format("--plot is {}; expected a name that ends in .svg",
                                        common::quote(arguments.plot_path)));
  }
  if (arguments.input == "-" && arguments.cover_path == "-") {
    throw nfold::InputError("the graph and --cover cannot both be standard input");
  }
}

}  // namespace

Arguments parse(int argc, const char* const* argv) {
  Arguments arguments;
  CLI::App app(
      "Colors a graph with the fewest colors such that neighbors differ and class sizes differ by "
      "at most one.",
      "nfold-coloring");
  app.add_option("FILE", arguments.input, "A graph in any format of --format; - is standard input")
      ->required();
  std::int64_t& colors = arguments.question.colors;
  CLI::Option* exactly = common::add_integer_option(
      app, "--colors", "H", "Yes or no: are exactly H classes possible?", colors, 1);
  CLI::Option* at_most = common::add_integer_option(
      app, "--at-most", "H", "Yes or no: is any number of classes up to H possible?", colors, 1);
  at_most->excludes(exactly);
  app.add_option("--cover", arguments.cover_path,
                 "A vertex cover to use, as names or a PACE solution (default: find one)")
      ->type_name("FILE");
  app.add_option("--output", arguments.output_path, "Write the coloring as .csv, .dot or .graphml")
      ->type_name("FILE");
  app.add_option("--plot", arguments.plot_path, "Draw the coloring")->type_name("FILE.svg");
  common::add_shared_options(app, arguments.settings, format_names());
  common::add_examples(app, {"nfold-coloring examples/coloring/maintenance.csv",
                             "nfold-coloring examples/coloring/maintenance.csv --colors 4 --json"});
  common::parse_command_line(app, argc, argv);

  if (exactly->count() > 0) arguments.question.kind = Question::Kind::exactly;
  if (at_most->count() > 0) arguments.question.kind = Question::Kind::at_most;
  check(arguments);
  return arguments;
}

}  // namespace coloring
