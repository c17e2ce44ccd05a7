// Lobbying as a weighted set multicover: the gaps to close, and the kinds of voter who can close
// them.
//
// Winning over a voter who does not yet vote yes on an issue closes its gap by the voter's weight.
// Under a simple majority a no voter closes twice that, since the no votes fall as well.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lobbying/tally.hpp"

namespace nfold::lobbying {

constexpr std::int64_t divide_up(std::int64_t amount, std::int64_t unit) {
  return (amount + unit - 1) / unit;
}

// The price of a gap that nobody can close.
inline constexpr std::int64_t kUnaffordable = INT64_MAX;

// An issue that does not pass yet.
struct Gap {
  std::size_t goal = 0;  // Position in Question::goals.
  std::size_t issue = 0;
  std::int64_t votes = 0;
  std::int64_t least_price = 0;  // A proved bound on closing this gap alone.
};

struct Kind {
  std::int64_t weight = 0;
  std::int64_t price = 0;
  std::int64_t count = 0;
  std::size_t first_row = 0;
};

// How many voters of each kind are lobbied.
using Selection = std::vector<std::int64_t>;

// Voters are one kind if they cost the same and do the same for each gap. Those who do nothing for
// any gap, or cannot be lobbied, are in no kind.
class Kinds {
 public:
  // Throws Stopped at a limit.
  Kinds(const ElectionData& election, const Question& question, std::span<const Gap> gaps,
        const Limits& limits);

  [[nodiscard]] std::size_t size() const { return kinds_.size(); }
  [[nodiscard]] const Kind& operator[](std::size_t kind) const { return kinds_[kind]; }
  [[nodiscard]] std::size_t words() const { return words_; }

  // A layer is a set of issues, and a voter closes its weight once for each layer with the issue.
  [[nodiscard]] std::size_t layers() const { return layers_; }
  [[nodiscard]] std::span<const Word> layer(std::size_t kind, std::size_t index) const {
    return {bits_.data() + (kind * layers_ + index) * words_, words_};
  }

  // What one voter of the kind closes of the issue's gap.
  [[nodiscard]] std::int64_t gain(std::size_t kind, std::size_t issue) const {
    std::int64_t times = has_bit(layer(kind, 0), issue) ? 1 : 0;
    if (layers_ > 1 && has_bit(layer(kind, 1), issue)) ++times;
    return times * kinds_[kind].weight;
  }

  // Of each kind, the plan takes the voters who come first in the file.
  [[nodiscard]] Plan to_plan(const ElectionData& election, Selection selection) const;
  [[nodiscard]] Selection to_selection(const Plan& plan) const;

 private:
  static constexpr std::uint32_t kNoKind = UINT32_MAX;

  std::uint32_t add_to_kind(base::IndexTable& table, const Kind& voters,
                            std::span<const Word> bits);

  std::size_t words_;
  std::size_t layers_;
  std::vector<Kind> kinds_;
  std::vector<Word> bits_;
  std::vector<std::uint32_t> kind_of_row_;
};

}  // namespace nfold::lobbying
