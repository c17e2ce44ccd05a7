#include "lobbying/arguments.hpp"

#include <array>
#include <utility>

#include "common/command_line.hpp"
#include "common/input.hpp"

namespace lobbying {
namespace {

// Adds options under one heading of the help.
class Group {
 public:
  Group(CLI::App& app, std::string heading) : app_(app), heading_(std::move(heading)) {}

  void text(const std::string& name, const std::string& placeholder, const std::string& help,
            std::optional<std::string>& target) {
    add(name, placeholder, help, [&target](const std::string& text) { target = text; });
  }

  // It takes one value each time, so that FILE may follow it.
  void list(const std::string& name, const std::string& placeholder, const std::string& help,
            std::vector<std::string>& target) {
    add(name, placeholder, help, [&target](const std::string& text) { target.push_back(text); })
        ->trigger_on_parse()
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  }

  template <class Value>
  void choice(const std::string& name, const std::array<std::string, 2>& words,
              const std::array<Value, 2>& values, const std::string& help,
              std::optional<Value>& target) {
    add(name, words[0] + "|" + words[1], help, [=, &target](const std::string& text) {
      const std::string word = common::to_lower(text);
      if (word != words[0] && word != words[1]) {
        throw nfold::InputError(fmt::format("{} is {}; expected {} or {}", name,
                                            common::quote(text), words[0], words[1]));
      }
      target = values[word == words[0] ? 0 : 1];
    });
  }

  void flag(const std::string& name, const std::string& help, bool& target) {
    app_.add_flag(name, target, help)->group(heading_);
  }

 private:
  CLI::Option* add(const std::string& name, const std::string& placeholder, const std::string& help,
                   const std::function<void(const std::string&)>& read) {
    return common::add_text_option(app_, name, placeholder, help, read)->group(heading_);
  }

  CLI::App& app_;
  std::string heading_;
};

void add_question_options(CLI::App& app, Request& request, ReadOptions& reading) {
  Group group(app, "The question");
  group.text("--budget", "K", "Yes or no: do K voters, or a total price of K, suffice?",
             request.budget);
  group.text("--majority", "absolute|simple",
             "More than half of those eligible (default), or more yes than no", request.majority);
  group.text("--quota", "P/Q", "At least this share of those eligible, as in 2/3 or 60%",
             request.quota);
  group.list("--issues", "LIST", "Only these issues, by number or name, as in 1-40,100",
             request.issues);
  group.list("--agenda", "LIST", "The wanted outcome of each chosen issue, as in yes,no,yes",
             request.agenda);
  group.text("--win-at-least", "N", "Any N of the chosen issues suffice", request.win_at_least);
  group.text("--weight-column", "NAME", "The column of each voter's votes, such as shares",
             reading.weight_column);
  group.text("--price-column", "NAME", "The column of each voter's price", reading.price_column);
}

void add_reading_options(CLI::App& app, ReadOptions& reading) {
  Group group(app, "Reading the file");
  group.list("--yes", "WORDS", "The cell values that mean yes", reading.yes);
  group.list("--no", "WORDS", "The cell values that mean no", reading.no);
  group.list("--abstain", "WORDS", "The cell values that mean an abstention", reading.abstain);
  group.list("--ineligible", "WORDS", "The cell values of a voter who has no vote on the issue",
             reading.ineligible);
  group.list("--ignore-columns", "LIST", "Columns of the file, from 1, that hold no votes",
             reading.ignore_columns);
  group.flag("--transpose", "The file has a row for each issue and a column for each voter",
             reading.transpose);
  group.list("--drop-voter", "ID", "Leave this voter out; may be repeated", reading.drop_voters);
  group.choice<bool>("--header", {"yes", "no"}, {true, false},
                     "Whether the table has a header (default: detect it)", reading.header);
  group.choice<char>("--decimal-mark", {"point", "comma"}, {'.', ','},
                     "Of weights and prices (default: detect it)", reading.decimal_mark);
}

void check_outputs(const Arguments& arguments) {
  if (!arguments.plot.empty() && common::extension_of(arguments.plot) != ".svg") {
    throw nfold::InputError(fmt::format("--plot is {}; expected a file that ends in .svg",
                                        common::quote(arguments.plot)));
  }
  if (!arguments.plot.empty() && !arguments.settings.export_path.empty()) {
    throw nfold::InputError("--export stops before there is an answer, so --plot has none to draw");
  }
  common::check_output_path(arguments.plot, {arguments.input});
  common::check_output_path(arguments.settings.export_path, {arguments.input});
}

}  // namespace

Arguments parse(int argc, const char* const* argv) {
  Arguments arguments;
  CLI::App app("Finds the fewest voters to win over so that every issue passes, and proves it.",
               "nfold-lobbying");
  app.add_option(
         "FILE", arguments.input,
         "The votes: a table, ARFF, Voteview, Polis, PrefLib or Pabulib; - is standard input")
      ->required();
  app.add_option("--plot", arguments.plot, "Draw each issue's tally before and after")
      ->type_name("FILE.svg");
  add_question_options(app, arguments.request, arguments.reading);
  add_reading_options(app, arguments.reading);
  common::add_shared_options(app, arguments.settings, format_names());
  common::add_examples(
      app, {"nfold-lobbying examples/lobbying/water-board.csv",
            "nfold-lobbying examples/lobbying/water-board.csv --quota 2/3 --issues 1-3 --budget 4",
            "nfold-lobbying examples/lobbying/shareholders.csv --weight-column shares "
            "--price-column price"});
  common::parse_command_line(app, argc, argv);
  arguments.reading.format = arguments.settings.format;
  check_outputs(arguments);
  return arguments;
}

}  // namespace lobbying
