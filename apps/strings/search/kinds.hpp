// Sorts the columns of an alignment into kinds: the paper's column types, but coarser.
//
// Under a table δ, a kind is a set of equal columns. Under Hamming distance it also holds columns
// that differ only by a renaming within the alphabet, in which wildcard they have, or in which
// letter from outside the alphabet. Such columns offer the same distances to the rows.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "strings/metric.hpp"

namespace nfold::strings {

struct Kind {
  std::size_t first_column = 0;
  std::int64_t count = 0;
};

struct Kinds {
  std::vector<Kind> kinds;  // In order of first appearance.
  std::vector<std::uint32_t> of_column;
};

// `rows` are one or more, of equal length. Throws Stopped at a limit.
[[nodiscard]] Kinds find_kinds(const std::vector<std::string_view>& rows, const Metric& metric,
                               const Limits& limits = {});

// Under Hamming distance: a letter of the alphabet that no row has in this column, if there is one.
// All columns of a kind lack equally many letters.
[[nodiscard]] std::optional<char> absent_letter(const std::vector<std::string_view>& rows,
                                                std::size_t column, const Metric& metric);

}  // namespace nfold::strings
