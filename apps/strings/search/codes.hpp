// Where to spend a limited degeneracy: a multiple-choice knapsack over the columns, solved by
// dynamic programming on the budget.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "strings/degeneracy.hpp"

namespace nfold::strings {

// What the best code of each width from 2 to 4 would save in one column, over the best plain
// letter.
struct CodeOffer {
  std::uint32_t kind = 0;
  std::array<char, 3> codes{};
  std::array<std::int64_t, 3> savings{};  // 0 if there is no such code.
};

struct PlacedCode {
  std::uint32_t kind = 0;
  char code = 0;
};

// The greatest saving within the limit, and of equals the cheapest. Sorted by kind, as the offers
// must be.
[[nodiscard]] std::vector<PlacedCode> place_codes(std::vector<CodeOffer> offers,
                                                  const DegeneracyLimit& limit);

}  // namespace nfold::strings
