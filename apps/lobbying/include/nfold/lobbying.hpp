// Lobbying (Christian, Fellows, Rosamond and Slinko, 2007): the cheapest voters to win over so that
// the issues pass. A lobbied voter takes the lobby's side on each issue on which they are eligible.
//
// A row is a line of voters who vote alike: one person, unless there are counts. Rows and issues
// count from 0. Votes and prices are exact, in the smallest unit of the weights and of the prices.
// Nothing here prints or keeps state, so calls may run at once, also on one election.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "nfold/solve.hpp"
#include "nfold/source.hpp"

namespace nfold::lobbying {

enum class Vote : std::uint8_t { no = 0, yes = 1, abstain = 2, ineligible = 3 };

// An election as plain data. Each list but `votes` may be empty, or has an entry for each row or
// issue. No number is negative, and all weights, like all prices, add up to less than 2^60.
struct Profile {
  std::size_t issues = 0;
  std::span<const Vote> votes{};  // Row after row.
  std::vector<std::string> voter_names{};
  std::vector<std::string> issue_names{};
  std::vector<std::int64_t> counts{};   // The voters in a row.
  std::vector<std::int64_t> weights{};  // Of one voter, in units of 10^-weight_decimals.
  std::vector<std::int64_t> prices{};   // Likewise.
  int weight_decimals = 0;
  int price_decimals = 0;
};

struct ElectionData;

// It never changes, and copies share its data.
class Election {
 public:
  // Copies the data. Throws InputError if it breaks a rule above, or has no voter or no issue.
  explicit Election(const Profile& profile);

  [[nodiscard]] std::size_t rows() const;
  [[nodiscard]] std::size_t issues() const;
  [[nodiscard]] int weight_decimals() const;
  [[nodiscard]] int price_decimals() const;
  // These throw std::out_of_range. Without names, they give a number from 1.
  [[nodiscard]] Vote vote(std::size_t row, std::size_t issue) const;
  [[nodiscard]] std::string voter_id(std::size_t row) const;
  [[nodiscard]] std::string issue_title(std::size_t issue) const;

  // For nfold's own code.
  explicit Election(ElectionData&& data);
  [[nodiscard]] const ElectionData& data() const { return *data_; }

 private:
  std::shared_ptr<const ElectionData> data_;
};

// The reading options of nfold-lobbying, as typed. A list holds comma lists.
struct ReadOptions {
  std::string format{};  // Empty to go by the content.
  std::vector<std::string> yes{};
  std::vector<std::string> no{};
  std::vector<std::string> abstain{};
  std::vector<std::string> ineligible{};
  std::vector<std::string> ignore_columns{};
  std::optional<std::string> weight_column{};
  std::optional<std::string> price_column{};
  std::optional<bool> header{};
  std::optional<char> decimal_mark{};
  bool transpose = false;
  std::vector<std::string> drop_voters{};  // One id in each entry.
  std::vector<std::string> voter_columns{};
  std::vector<std::string> issue_columns{};
  std::optional<std::string> vote_column{};
  std::optional<std::string> yes_category{};
  bool as_recorded = false;
};

struct Loaded {
  Election election;
  std::vector<Warning> warnings{};
};

// Throws InputError if the file or an option is at fault, and Stopped at a limit.
[[nodiscard]] Loaded read(const Source& source, const ReadOptions& options = {},
                          const Limits& limits = {});

// When an issue passes.
struct Rule {
  enum class Kind {
    absolute,   // More than half of those eligible vote yes.
    simple,     // More vote yes than no.
    quota,      // At least numerator/denominator of those eligible vote yes.
    threshold,  // It has at least `votes` for it.
  };
  Kind kind = Kind::absolute;
  std::int64_t numerator = 1;
  std::int64_t denominator = 2;
  std::int64_t votes = 0;
};

struct Goal {
  std::size_t issue = 0;
  bool wants_no = false;  // The lobby wants the issue voted down, so its yes and no swap.
};

struct Question {
  std::vector<Goal> goals{};            // Distinct issues. If empty, yes on each.
  std::optional<std::size_t> to_win{};  // How many of them must pass, if not all.
  Rule rule{};
  std::optional<std::int64_t> budget{};   // Asks only whether some plan costs no more.
  std::vector<std::size_t> unbribable{};  // Rows that vote, but cannot be lobbied.
  bool curve = false;                     // Asks for Answer::curve too.
  bool essential = false;                 // Asks for Answer::essential too; not with a budget.
};

struct Lobbied {
  std::size_t row = 0;
  std::int64_t count = 0;
};

// Whom to win over, by ascending row.
using Plan = std::vector<Lobbied>;

// The votes on one goal. "Yes" is the lobby's side.
struct Tally {
  std::int64_t yes = 0;
  std::int64_t no = 0;
  std::int64_t abstain = 0;

  [[nodiscard]] std::int64_t eligible() const { return yes + no + abstain; }
  // The fewest yes votes with which it passes, once voters are won over. Under a simple majority
  // that is more than half of the votes cast.
  [[nodiscard]] std::int64_t needed(const Rule& rule) const;
  [[nodiscard]] bool passes(const Rule& rule) const { return yes >= needed(rule); }
};

struct IssueOutcome {
  Tally before{};
  Tally after{};  // As `before` if there is no plan.
  // Proved: winning this issue alone costs at least so much. Not set if no plan wins it.
  std::optional<std::int64_t> least_price = 0;
  bool tight = false;  // It passes, and would fail without some one of the lobbied voters.
};

// The cheapest way to win so many of the goals, whatever the budget.
struct CurvePoint {
  std::size_t issues = 0;
  Status status = Status::unknown;
  std::optional<std::int64_t> value{};
  std::optional<std::int64_t> bound{};
  Plan plan{};
};

struct Answer {
  Status status = Status::unknown;      // With a budget, a plan within it is `feasible`.
  std::optional<std::int64_t> value{};  // The plan's price, if there is a plan.
  std::optional<std::int64_t> bound{};  // Proved: no plan costs less. Not set if infeasible.
  std::optional<Limit> stopped{};       // Set if a limit left any part of the question open.
  Plan plan{};
  // These have an entry for each goal, unless a limit came before the votes were counted.
  std::vector<IssueOutcome> issues{};
  std::vector<CurvePoint> curve{};
  // The rows that every cheapest plan lobbies whole, ascending. Set only once that is proved.
  std::optional<std::vector<std::size_t>> essential{};
  std::optional<Statistics> statistics{};  // Set if the plan took the n-fold solver.
};

// Throws InputError if the question makes no sense for the election. It sets the cutoff, start,
// first_solution and branch_first of `options` itself. Each plan has been recounted.
[[nodiscard]] Answer solve(const Election& election, const Question& question = {},
                           const Options& options = {});

// Recounts each plan and tally of the answer. Throws std::logic_error, naming the first fault.
void verify(const Election& election, const Question& question, const Answer& answer);

// The question as one n-fold program, as for nfold::write_certificate. Its costs are the prices,
// and a budget is one of its rows.
struct Model {
  Program program;
  std::optional<std::vector<Pick>> picks{};  // The answer's plan, if it has one.
};

// Throws InputError if the question is senseless, or asks for a curve or the essential voters.
[[nodiscard]] Model model_of(const Election& election, const Question& question,
                             const Answer& answer = {});

}  // namespace nfold::lobbying
