#include "lobbying/formats/read.hpp"
#include "parsers.hpp"

namespace nfold::fuzz {
namespace {

void read(const std::string& bytes, const lobbying::ReadOptions& options) {
  const lobbying::ElectionData election = read_election(base::Input("fuzz", bytes), options);
  const std::size_t rows = election.ballots.rows();
  require(rows > 0 && election.ballots.issues() > 0, "an election has a voter and an issue");
  for (const auto* amounts : {&election.counts, &election.weights, &election.prices}) {
    require(!amounts->given() || amounts->units.size() == rows, "each row has its amount");
  }
  require(election.voter_ids.size() <= rows, "each id has its row");
}

// The length picks the options, so that a seed is an ordinary file and a mutation can change them.
Parser vote_parser(const std::string& name, const std::string& format) {
  return {"lobbying-" + name, [format](const std::string& bytes) {
            const auto read_with_options = [&](const std::string& text) {
              lobbying::ReadOptions options{.format = format, .transpose = text.size() % 4 == 0};
              if (text.size() % 3 != 0) options.weight_column = "shares";
              if (text.size() % 5 == 0) options.price_column = "price";
              if (text.size() % 7 == 0) options.drop_voters = {"2"};
              if (text.size() % 11 == 0) options.ignore_columns = {"1"};
              if (text.size() % 13 == 0) options.issue_columns = {"1,2"};
              if (text.size() % 17 == 0) options.yes_category = "2";
              options.as_recorded = text.size() % 19 == 0;
              read(text, options);
            };
            accepts({"", read_with_options}, bytes);
            std::vector<std::string> warnings;
            const auto inspect_text = [&](const std::string& text) {
              (void)lobbying::inspect(base::Input("fuzz", text), {.format = format}, warnings);
            };
            accepts({"", inspect_text}, bytes);
            read(bytes, {.format = format});
          }};
}

}  // namespace

std::vector<Parser> lobbying_parsers() {
  // Detection tries every other format before it settles on a table.
  std::vector<Parser> parsers{vote_parser("table", "")};
  for (const char* format : {"arff", "long", "ord", "pabulib", "polis", "preflib", "voteview"}) {
    parsers.push_back(vote_parser(format, format));
  }
  return parsers;
}

}  // namespace nfold::fuzz
