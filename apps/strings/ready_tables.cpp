// The distance tables that have names.

#include <algorithm>
#include <cstddef>

#include "base/text/text.hpp"
#include "strings/alignment.hpp"

namespace nfold::strings {
namespace {

// BLOSUM62 (Henikoff and Henikoff, 1992) in half bits, as NCBI distributes it: the lower triangle.
constexpr std::string_view kResidues = "ARNDCQEGHILKMFPSTWYVBZX*";
// clang-format off
constexpr signed char kBlosum62[] = {
    4,  // A
   -1, 5,  // R
   -2, 0, 6,  // N
   -2,-2, 1, 6,  // D
    0,-3,-3,-3, 9,  // C
   -1, 1, 0, 0,-3, 5,  // Q
   -1, 0, 0, 2,-4, 2, 5,  // E
    0,-2, 0,-1,-3,-2,-2, 6,  // G
   -2, 0, 1,-1,-3, 0, 0,-2, 8,  // H
   -1,-3,-3,-3,-1,-3,-3,-4,-3, 4,  // I
   -1,-2,-3,-4,-1,-2,-3,-4,-3, 2, 4,  // L
   -1, 2, 0,-1,-3, 1, 1,-2,-1,-3,-2, 5,  // K
   -1,-1,-2,-3,-1, 0,-2,-3,-2, 1, 2,-1, 5,  // M
   -2,-3,-3,-3,-2,-3,-3,-3,-1, 0, 0,-3, 0, 6,  // F
   -1,-2,-2,-1,-3,-1,-1,-2,-2,-3,-3,-1,-2,-4, 7,  // P
    1,-1, 1, 0,-1, 0, 0, 0,-1,-2,-2, 0,-1,-2,-1, 4,  // S
    0,-1, 0,-1,-1,-1,-1,-2,-2,-1,-1,-1,-1,-2,-1, 1, 5,  // T
   -3,-3,-4,-4,-2,-2,-3,-2,-2,-3,-2,-3,-1, 1,-4,-3,-2,11,  // W
   -2,-2,-2,-3,-2,-1,-2,-3, 2,-1,-1,-2,-1, 3,-3,-2,-2, 2, 7,  // Y
    0,-3,-3,-3,-1,-2,-2,-3,-3, 3, 1,-2, 1,-1,-2,-2, 0,-3,-1, 4,  // V
   -2,-1, 3, 4,-3, 0, 1,-1, 0,-3,-4, 0,-3,-3,-2, 0,-1,-4,-3,-3, 4,  // B
   -1, 0, 0, 1,-3, 3, 4,-2, 0,-3,-3, 1,-1,-3,-1, 0,-1,-3,-2,-2, 1, 4,  // Z
    0,-1,-1,-1,-2,-1,-1,-1,-1,-1,-1,-1,-1,-1,-2, 0, 0,-2,-1,-1,-1,-1,-1,  // X
   -4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4,-4, 1,  // *
};
// clang-format on

std::int32_t blosum62_distance(char a, char b) {
  const auto score = [](char x, char y) {
    const std::size_t row = std::max(kResidues.find(x), kResidues.find(y));
    return kBlosum62[row * (row + 1) / 2 + std::min(kResidues.find(x), kResidues.find(y))];
  };
  return score(a, a) + score(b, b) - 2 * score(a, b);
}

// A transition stays among the purines or among the pyrimidines.
std::int32_t transition_distance(char a, char b) {
  if (a == b || (holds("TU", a) && holds("TU", b))) return 0;
  return holds("AG", a) == holds("AG", b) ? 1 : 2;
}

// A gap is as far from every letter as the farthest two letters are from each other.
DistanceTable tabulate(std::string name, std::string_view letters,
                       std::int32_t (*distance)(char, char)) {
  DistanceTable table{.source = std::move(name)};
  std::int32_t largest = 0;
  for (const char a : letters) {
    for (const char b : letters)
      largest = std::max(largest, table.entries[{a, b}] = distance(a, b));
  }
  for (const char letter : letters) table.entries[{letter, kGap}] = largest;
  return table;
}

}  // namespace

std::optional<DistanceTable> ready_table(std::string_view name) {
  const std::string key = base::to_lower(name);
  if (key == "transitions") return tabulate(key, "ACGTU", transition_distance);
  if (key == "blosum62") return tabulate(key, kResidues, blosum62_distance);
  return std::nullopt;
}

}  // namespace nfold::strings
