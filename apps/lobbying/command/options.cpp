#include "lobbying/command/command.hpp"

#include "lobbying/formats/read.hpp"

namespace nfold::lobbying {
namespace {

void add_question_options(base::Usage& usage, Request& request, ReadOptions& reading) {
  usage.group("The question");
  usage.text("--budget", "K", "Yes or no: do K voters, or a total price of K, suffice?",
             request.budget);
  usage.text("--majority", "absolute|simple",
             "More than half of those eligible (default), or more yes than no", request.majority);
  usage.text("--quota", "P/Q", "At least this share of those eligible, as in 2/3 or 60%",
             request.quota);
  usage.list("--issues", "LIST", "Only these issues, by number or name, as in 1-40,100",
             request.issues);
  usage.list("--agenda", "LIST", "The wanted outcome of each chosen issue, as in yes,no,yes",
             request.agenda);
  usage.text("--win-at-least", "N", "Any N of the chosen issues suffice", request.win_at_least);
  usage.text("--weight-column", "NAME", "The column of each voter's votes, such as shares",
             reading.weight_column);
  usage.text("--price-column", "NAME", "The column of each voter's price", reading.price_column);
}

void add_reading_options(base::Usage& usage, ReadOptions& reading) {
  usage.group("Reading the file");
  usage.list("--yes", "WORDS", "The cell values that mean yes", reading.yes);
  usage.list("--no", "WORDS", "The cell values that mean no", reading.no);
  usage.list("--abstain", "WORDS", "The cell values that mean an abstention", reading.abstain);
  usage.list("--ineligible", "WORDS", "The cell values of a voter who has no vote on the issue",
             reading.ineligible);
  usage.list("--ignore-columns", "LIST", "Columns of the file, from 1, that hold no votes",
             reading.ignore_columns);
  usage.flag("--transpose", "The file has a row for each issue and a column for each voter",
             reading.transpose);
  usage.list("--drop-voter", "ID", "Leave this voter out; may be repeated", reading.drop_voters);
  usage.choice("--header", {"yes", "no"}, "Whether the table has a header (default: detect it)",
               [&reading](std::size_t word) { reading.header = word == 0; });
  usage.choice("--decimal-mark", {"point", "comma"}, "Of weights and prices (default: detect it)",
               [&reading](std::size_t word) { reading.decimal_mark = word == 0 ? '.' : ','; });
}

}  // namespace

base::Usage usage_of(Arguments& arguments) {
  base::Usage usage;
  usage.program = "nfold-lobbying";
  usage.description =
      "Finds the fewest voters to win over so that every issue passes, and proves it.";
  usage.file_help =
      "The votes: a table, ARFF, Voteview, Polis, PrefLib or Pabulib; - is standard input";
  usage.add_file = [&arguments](const std::string& path) { arguments.input = path; };
  usage.add_file_options(arguments.settings, "Write the plan as CSV",
                         "Draw each issue's tally before and after");
  add_question_options(usage, arguments.request, arguments.reading);
  add_reading_options(usage, arguments.reading);
  usage.add_table_options(arguments.settings);
  usage.add_shared_options(arguments.settings, format_names());
  usage.examples = {
      "nfold-lobbying examples/lobbying/water-board.csv",
      "nfold-lobbying examples/lobbying/water-board.csv --quota 2/3 --issues 1-3 --budget 4",
      ("nfold-lobbying examples/lobbying/shareholders.csv --weight-column shares "
       "--price-column price")};
  usage.check = [&arguments](const base::Usage&) {
    arguments.reading.format = arguments.settings.format;
    if (!arguments.settings.plot_path.empty() && !arguments.settings.export_path.empty()) {
      throw InputError("--export stops before there is an answer, so --plot has none to draw");
    }
  };
  return usage;
}

}  // namespace nfold::lobbying
