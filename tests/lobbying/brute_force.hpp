// Lobbying straight from its definition, on a few voters. It shares no code with the product.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace nfold::lobbying::test {

struct Voter {
  std::string votes;  // y, n, a or - for each issue.
  std::int64_t weight = 1;
  std::int64_t price = 1;
  bool bribable = true;
};

struct Problem {
  std::vector<Voter> voters{};
  std::vector<std::size_t> issues{};
  std::string agenda{};  // y or n for each chosen issue.
  std::size_t to_win = 0;
  bool simple = false;
  std::int64_t quota_numerator = 0;  // 0 for none.
  std::int64_t quota_denominator = 1;
  std::int64_t threshold = 0;  // 0 for none.

  // Bit i of `lobbied` stands for voter i.
  [[nodiscard]] bool wins(std::size_t goal, std::uint32_t lobbied) const {
    std::int64_t with = 0;
    std::int64_t against = 0;
    std::int64_t eligible = 0;
    for (std::size_t index = 0; index < voters.size(); ++index) {
      const char vote = voters[index].votes[issues[goal]];
      if (vote == '-') continue;
      eligible += voters[index].weight;
      if (vote == agenda[goal] || ((lobbied >> index) & 1U) != 0) {
        with += voters[index].weight;
      } else if (vote != 'a') {
        against += voters[index].weight;
      }
    }
    if (threshold > 0) return with >= threshold;
    if (quota_numerator > 0) return with * quota_denominator >= eligible * quota_numerator;
    return simple ? with > against : 2 * with > eligible;
  }

  [[nodiscard]] std::size_t count_wins(std::uint32_t lobbied) const {
    std::size_t won = 0;
    for (std::size_t goal = 0; goal < issues.size(); ++goal) won += wins(goal, lobbied) ? 1 : 0;
    return won;
  }

  [[nodiscard]] bool succeeds(std::uint32_t lobbied) const { return count_wins(lobbied) >= to_win; }

  [[nodiscard]] bool may_lobby(std::uint32_t lobbied) const {
    for (std::size_t index = 0; index < voters.size(); ++index) {
      if (((lobbied >> index) & 1U) != 0 && !voters[index].bribable) return false;
    }
    return true;
  }

  [[nodiscard]] std::int64_t price(std::uint32_t lobbied) const {
    std::int64_t total = 0;
    for (std::size_t index = 0; index < voters.size(); ++index) {
      total += ((lobbied >> index) & 1U) * voters[index].price;
    }
    return total;
  }

  template <class Suffices>
  [[nodiscard]] std::optional<std::int64_t> least_price(Suffices suffices) const {
    std::optional<std::int64_t> best;
    for (std::uint32_t lobbied = 0; lobbied < 1U << voters.size(); ++lobbied) {
      if ((!best || price(lobbied) < *best) && may_lobby(lobbied) && suffices(lobbied))
        best = price(lobbied);
    }
    return best;
  }

  [[nodiscard]] std::optional<std::int64_t> optimum() const {
    return least_price([&](std::uint32_t lobbied) { return succeeds(lobbied); });
  }

  // The voters without whom it costs more, or cannot be done.
  [[nodiscard]] std::vector<std::size_t> essential() const {
    const std::optional<std::int64_t> least = optimum();
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < voters.size(); ++index) {
      const auto does_without = [&](std::uint32_t set) {
        return ((set >> index) & 1U) == 0 && succeeds(set);
      };
      if (least_price(does_without) != least) found.push_back(index);
    }
    return found;
  }
};

}  // namespace nfold::lobbying::test
