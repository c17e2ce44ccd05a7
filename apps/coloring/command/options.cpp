#include "coloring/command/command.hpp"

#include <algorithm>
#include <array>

#include "base/tables/records.hpp"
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
  const std::array paths{arguments.input, arguments.cover_path, arguments.fixed_path};
  if (std::ranges::count(paths, "-") > 1) {
    throw nfold::InputError("only one of the graph, --cover and --fixed can be standard input");
  }
}

void add_question_options(base::Usage& usage, Arguments& arguments) {
  Question& question = arguments.question;
  usage.group("The question");
  usage.integer("--colors", "H", "Yes or no: are exactly H classes possible?", question.colors, 1);
  usage
      .integer("--at-most", "H", "Yes or no: is any number of classes up to H possible?",
               question.colors, 1)
      .excludes = "--colors";
  usage.integer("--tolerance", "T", "Class sizes may differ by up to T (default: 1)",
                question.tolerance, 0);
  usage.integer("--capacity", "C", "No class holds more than C vertices", question.capacity, 1);
  usage.text("--fixed", "FILE", "Rows vertex,color that must be kept; colors count from 1",
             arguments.fixed_path);
  usage.text("--cover", "FILE",
             "A vertex cover to use, as names or a PACE solution (default: find one)",
             arguments.cover_path);
}

void add_reading_options(base::Usage& usage, Arguments& arguments) {
  ReadOptions& reading = arguments.reading;
  usage.group("Reading the file");
  usage.list("--columns", "A,B", "The two columns that hold an edge's ends, by heading or number",
             reading.columns);
  usage
      .text("--items", "COLUMN",
            "An enrolment table's vertices, such as its courses; also a list or a range, as in 2-9",
            reading.items)
      .excludes = "--columns";
  usage.text("--shared", "COLUMN",
             "What makes two items adjacent, such as a student; in a grid of marks also a range, "
             "as in 2-9",
             reading.shared);
  usage.choice("--header", {"yes", "no"},
               "Whether a table's first row is a header (default: detect)",
               [&reading](std::size_t choice) { reading.header = choice == 0; });
  usage.add_table_options(arguments.settings);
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
  add_question_options(usage, arguments);
  add_reading_options(usage, arguments);
  usage.group("Writing files");
  usage.add_file_options(arguments.settings, "Write the coloring as .csv, .dot or .graphml",
                         "Draw the coloring");
  usage.add_shared_options(arguments.settings, format_names());
  usage.examples = {"nfold-coloring examples/coloring/maintenance.csv",
                    "nfold-coloring examples/coloring/maintenance.csv --inspect",
                    "nfold-coloring examples/coloring/maintenance.csv --colors 4 --json"};
  usage.check = [&arguments](const base::Usage& given) {
    if (given.was_given("--colors")) arguments.question.kind = Question::Kind::exactly;
    if (given.was_given("--at-most")) arguments.question.kind = Question::Kind::at_most;
    arguments.reading.columns = base::split_lists(arguments.reading.columns);
    check(arguments);
  };
  return usage;
}

}  // namespace nfold::coloring
