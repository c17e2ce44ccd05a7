// What a ledger knows of a search. A checkpoint stores these, member by member.
//
// Every search minimizes. What its variables, frames and solutions mean is its own affair, and
// docs/checkpoint-format.md says it for each.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "nfold/program.hpp"

namespace nfold::base {

inline constexpr std::int64_t kNoBound = -kMagnitudeLimit;
inline constexpr std::int64_t kNoCutoff = kMagnitudeLimit - 1;

struct Restriction {
  std::int64_t variable = 0;
  std::int64_t low = 0;
  std::int64_t high = 0;

  static auto fields(auto& self) { return std::tie(self.variable, self.low, self.high); }
};

using Restrictions = std::vector<Restriction>;

// An open node of a search tree, which any rank or any later run can take up.
struct Part {
  std::int64_t bound = kNoBound;   // Proved: none of its solutions that still count is better.
  std::int64_t order = 0;          // Among parts of one bound, the least goes first.
  int depth = 0;                   // It is about 2^-depth of its tree.
  std::string restrictions{'\0'};  // Packed, which takes an eighth of the memory. At first none.
  std::int64_t parent_loan = 0;    // For the trace alone.

  static auto fields(auto& self) {
    return std::tie(self.bound, self.order, self.depth, self.restrictions);
  }
};

using Parts = std::vector<Part>;

struct Tree {
  std::string frame{};  // What the parts' variables are, where the search's key does not say.
  Parts parts{};

  static auto fields(auto& self) { return std::tie(self.frame, self.parts); }
};

// If some solution within `cutoff` still counts, one that is as good lies in a part of these trees.
struct Forest {
  std::int64_t cutoff = kNoCutoff;
  std::int64_t first_bound = kNoBound;  // The search's when it was planted. It only steers.
  std::vector<Tree> trees{};

  static auto fields(auto& self) { return std::tie(self.cutoff, self.first_bound, self.trees); }
};

struct Found {
  std::int64_t value = 0;
  std::string solution{};

  static auto fields(auto& self) { return std::tie(self.value, self.solution); }
};

struct Standing {
  std::int64_t cutoff = kNoCutoff;  // The greatest value that still counts.
  std::int64_t bound = kNoBound;    // Proved: no solution is better, or none counts.
  std::optional<Found> best{};

  static auto fields(auto& self) { return std::tie(self.cutoff, self.bound, self.best); }
};

struct SearchRecord {
  std::string key{};  // A digest of what is searched.
  Standing standing{};
  std::vector<Forest> forests{};

  static auto fields(auto& self) { return std::tie(self.key, self.standing, self.forests); }
};

}  // namespace nfold::base
