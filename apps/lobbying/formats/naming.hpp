// Picks the label columns that tell a grid's rows apart for a reader.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "lobbying/formats/columns.hpp"

namespace nfold::lobbying {

struct Naming {
  std::optional<std::size_t> ids{};    // The first whose cells differ.
  std::optional<std::size_t> names{};  // Another that holds text, such as a name or a party.
};

[[nodiscard]] Naming choose_naming(const Grid& grid, std::span<const Role> roles,
                                   const Vocabulary& words);

// The first id that is listed a second time, if any.
[[nodiscard]] std::optional<std::string_view> find_repeat(const Labels& ids);

}  // namespace nfold::lobbying
