#include "lobbying/command/command.hpp"

#include "base/text/text.hpp"
#include "lobbying/formats/read.hpp"

namespace nfold::lobbying {
namespace {

void add_question_options(base::Usage& usage, Request& request) {
  usage.group("What the lobby wants");
  usage.text("--budget", "K", "Yes or no: do K voters, or a total price of K, suffice?",
             request.budget);
  usage.list("--issues", "LIST", "Only these issues, by number or name, as in 1-40,100",
             request.issues);
  usage.list("--agenda", "LIST", "The wanted outcome of each chosen issue, as in yes,no,yes",
             request.agenda);
  usage.text("--win-at-least", "N", "Any N of the chosen issues suffice", request.win_at_least);
  usage.flag("--curve", "Also find the least cost of winning 1, 2, ... all issues", request.curve);
  usage.flag("--essential", "Also find the voters whom every cheapest plan lobbies",
             request.essential);

  usage.group("When an issue passes");
  usage.text("--majority", "absolute|simple",
             "More than half of those eligible (default), or more yes than no", request.majority);
  usage.text("--quota", "P/Q", "At least this share of those eligible, as in 2/3 or 60%",
             request.quota);
  usage.text("--threshold", "N", "At least N votes for, as under a quorum", request.threshold);
}

void add_voter_options(base::Usage& usage, Request& request, ReadOptions& reading) {
  usage.group("The voters");
  usage.text("--weight-column", "NAME", "The column of each voter's votes, such as shares",
             reading.weight_column);
  usage.text("--price-column", "NAME", "The column of each voter's price", reading.price_column);
  usage.list("--unbribable", "ID,ID", "These voters vote, but cannot be lobbied",
             request.unbribable);
  usage.list("--drop-voter", "ID", "Leave this voter out; may be repeated", reading.drop_voters);
}

void add_word_options(base::Usage& usage, ReadOptions& reading) {
  usage.group("Reading the votes");
  usage.list("--yes", "WORDS", "The cell values that mean yes", reading.yes);
  usage.list("--no", "WORDS", "The cell values that mean no", reading.no);
  usage.list("--abstain", "WORDS", "The cell values that mean an abstention", reading.abstain);
  usage.list("--ineligible", "WORDS", "The cell values of a voter who has no vote on the issue",
             reading.ineligible);
  usage.text("--yes-category", "NAME", "The PrefLib category that means yes", reading.yes_category);
  usage.flag("--as-recorded",
             "Voteview as the chamber counted: no President, no paired or announced votes",
             reading.as_recorded);
}

void add_layout_options(base::Usage& usage, ReadOptions& reading) {
  usage.group("Reading a table");
  usage.list("--ignore-columns", "LIST", "Columns of the file, from 1, that hold no votes",
             reading.ignore_columns);
  usage.flag("--transpose", "The file has a row for each issue and a column for each voter",
             reading.transpose);
  usage.list("--voter-column", "LIST", "In a table with a row for each vote: the voter's columns",
             reading.voter_columns);
  usage.list("--issue-column", "LIST", "Likewise the issue's, as in session,roll_call",
             reading.issue_columns);
  usage.text("--vote-column", "NAME", "Likewise the vote's", reading.vote_column);
  usage.choice("--header", {"yes", "no"}, "Whether the table has a header (default: detect it)",
               [&reading](std::size_t word) { reading.header = word == 0; });
  usage.choice("--decimal-mark", {"point", "comma"}, "Of weights and prices (default: detect it)",
               [&reading](std::size_t word) { reading.decimal_mark = word == 0 ? '.' : ','; });
}

void check_together(const Request& request, const base::Settings& settings) {
  if (request.essential && request.budget) {
    throw InputError(
        "--essential and --budget contradict each other: one is about the cheapest plans, the "
        "other takes any plan within the budget");
  }
  if (!settings.output_path.empty() && !base::to_lower(settings.output_path).ends_with(".csv")) {
    throw InputError("--output is " + base::quote(settings.output_path) +
                     "; expected a file that ends in .csv");
  }
  if (settings.export_path.empty()) return;
  if (!settings.plot_path.empty()) {
    throw InputError("--export stops before there is an answer, so --plot has none to draw");
  }
  if (!settings.output_path.empty()) {
    throw InputError("--export stops before there is an answer, so --output has no plan to write");
  }
  if (request.curve || request.essential) {
    throw InputError("--export writes one program, but --curve and --essential each take many");
  }
}

}  // namespace

base::Usage usage_of(Arguments& arguments) {
  base::Usage usage;
  usage.program = "nfold-lobbying";
  usage.description =
      "Finds the fewest voters to win over so that every issue passes, and proves it.";
  usage.file_help =
      "The votes: a table or workbook, ARFF, Voteview, Polis, PrefLib or Pabulib; - is standard "
      "input";
  usage.add_file = [&arguments](const std::string& path) { arguments.input = path; };
  usage.add_file_options(arguments.settings, "Write the plan as CSV",
                         "Draw each issue's tally before and after, and the curve");
  add_question_options(usage, arguments.request);
  add_voter_options(usage, arguments.request, arguments.reading);
  add_word_options(usage, arguments.reading);
  add_layout_options(usage, arguments.reading);
  usage.add_table_options(arguments.settings);
  usage.add_shared_options(arguments.settings, format_names());
  usage.examples = {
      "nfold-lobbying examples/lobbying/water-board.csv",
      "nfold-lobbying examples/lobbying/water-board.csv --quota 2/3 --issues 1-3 --budget 4",
      ("nfold-lobbying examples/lobbying/shareholders.csv --weight-column shares "
       "--price-column price --curve --essential")};
  usage.check = [&arguments](const base::Usage&) {
    arguments.reading.format = arguments.settings.format;
    check_together(arguments.request, arguments.settings);
  };
  return usage;
}

}  // namespace nfold::lobbying
