// Random small elections under a given set of options.
#pragma once

#include <fmt/format.h>

#include <bitset>
#include <numeric>

#include "base/text/text.hpp"
#include "lobbying/brute_force.hpp"
#include "lobbying/command.hpp"
#include "support/random.hpp"

namespace nfold::lobbying::test {

enum Option : std::uint8_t {
  kBudget,
  kSimple,
  kQuota,
  kIssues,
  kAgenda,
  kWinSome,
  kWeights,
  kPrices,
  kIneligible,
  kOwnWords,
  kIgnore,
  kTranspose,
  kDrop,
  kThreshold,
  kUnbribable,
  kCurve,
  kEssential,
  kOptionCount
};
using OptionSet = std::bitset<kOptionCount>;

// One problem twice: for the oracle, and as a user would hand it in.
class Trial {
 public:
  Trial(OptionSet options, std::uint64_t seed) : on_(options), random_(seed) {
    draw_voters();
    draw_question();
    draw_campaign();
    write_file();
    optimum = problem.optimum();
    if (!on_[kBudget]) return;
    budget = std::max<std::int64_t>(0, optimum.value_or(3) + random_.between(-1, 1));
    add("--budget", base::format_decimal(*budget, on_[kPrices] ? 2 : 0));
  }

  Problem problem;
  std::optional<std::int64_t> optimum;
  std::optional<std::int64_t> budget;
  std::string text;
  Words words;

 private:
  void add(const std::string& option, const std::string& value) {
    words.insert(words.end(), {option, value});
  }

  void draw_voters() {
    issues_ = random_.between(2, 5);
    const std::string_view urn = on_[kIneligible] ? "yyynnnna---" : "yyynnnna";
    problem.voters.resize(random_.between(3, 9));
    for (Voter& voter : problem.voters) {
      while (voter.votes.size() < issues_) voter.votes += urn[random_.index(urn.size())];
      if (on_[kWeights]) voter.weight = random_.between(0, 5);
      if (on_[kPrices]) voter.price = random_.chance(5) ? 0 : random_.between(1, 400);
    }
    if (on_[kIneligible] && random_.chance(15)) {
      for (Voter& voter : problem.voters) voter.votes[0] = '-';
    }
  }

  void draw_question() {
    problem.issues.resize(issues_);
    std::iota(problem.issues.begin(), problem.issues.end(), 0);
    if (on_[kIssues]) {
      random_.shuffle(problem.issues);
      problem.issues.pop_back();
      for (const std::size_t issue : problem.issues) {
        add("--issues", fmt::format("{}{}", random_.chance(50) ? "motion " : "", issue + 1));
      }
    }
    while (problem.agenda.size() < problem.issues.size()) {
      problem.agenda += on_[kAgenda] && random_.chance(40) ? 'n' : 'y';
    }
    if (on_[kAgenda]) add("--agenda", fmt::format("{}", fmt::join(problem.agenda, ",")));
    problem.to_win =
        problem.issues.size() - (on_[kWinSome] ? random_.index(problem.issues.size()) : 0);
    if (on_[kWinSome]) add("--win-at-least", std::to_string(problem.to_win));
    problem.simple = on_[kSimple];
    if (on_[kSimple]) add("--majority", "simple");
    if (!on_[kQuota]) return;
    problem.quota_denominator = random_.between(2, 5);
    problem.quota_numerator = random_.between(1, problem.quota_denominator);
    add("--quota", fmt::format("{}/{}", problem.quota_numerator, problem.quota_denominator));
  }

  void draw_campaign() {
    if (on_[kCurve]) words.emplace_back("--curve");
    if (on_[kEssential]) words.emplace_back("--essential");
    if (on_[kThreshold]) {
      problem.threshold = random_.between(1, std::ssize(problem.voters) * (on_[kWeights] ? 2 : 1));
      add("--threshold", std::to_string(problem.threshold));
    }
    for (std::size_t index = 0; on_[kUnbribable] && index < problem.voters.size(); ++index) {
      problem.voters[index].bribable = random_.chance(65);
      if (!problem.voters[index].bribable) add("--unbribable", fmt::format("V{}", index + 1));
    }
  }

  [[nodiscard]] Words cells_of(const Voter& voter, const std::string& name) const {
    Words cells{name};
    if (on_[kWeights]) cells.push_back(std::to_string(voter.weight));
    if (on_[kPrices]) cells.push_back(base::format_decimal(voter.price, 2));
    const Words spelled =
        on_[kOwnWords] ? Words{"0", "1", "x", "out"} : Words{"y", "n", "abstain", "out"};
    for (const char vote : voter.votes)
      cells.push_back(spelled[std::string_view("yna-").find(vote)]);
    return cells;
  }

  void write_file() {
    std::vector<Words> rows{{"name"}};
    if (on_[kWeights]) add("--weight-column", rows[0].emplace_back("seats"));
    if (on_[kPrices]) add("--price-column", rows[0].emplace_back("fee"));
    for (std::size_t issue = 1; issue <= issues_; ++issue)
      rows[0].push_back(fmt::format("motion {}", issue));
    for (const Voter& voter : problem.voters)
      rows.push_back(cells_of(voter, fmt::format("V{}", rows.size())));
    if (on_[kDrop]) {
      rows.insert(rows.begin() + 2, cells_of(problem.voters[0], "guest"));
      add("--drop-voter", "guest");
    }
    if (on_[kIneligible]) add("--ineligible", "out");
    if (on_[kOwnWords]) words.insert(words.end(), {"--yes", "0", "--no", "1", "--abstain", "x"});
    if (on_[kTranspose]) {
      std::vector<Words> columns(rows[0].size());
      for (const Words& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column)
          columns[column].push_back(row[column]);
      }
      rows = columns;
      words.emplace_back("--transpose");
    }
    if (on_[kIgnore]) add("--ignore-columns", std::to_string(rows[0].size() + 1));
    for (const Words& row : rows) {
      const char* extra = &row == rows.data() ? ",flag" : ",1";
      text += fmt::format("{}{}\n", fmt::join(row, ","), on_[kIgnore] ? extra : "");
    }
  }

  OptionSet on_;
  support::Random random_;
  std::size_t issues_ = 0;
};

}  // namespace nfold::lobbying::test
