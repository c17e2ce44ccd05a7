// Names are exact text, so a typed list can hold one vertex under two spellings without showing it.
#pragma once

#include <optional>

#include "coloring/vertex_names.hpp"

namespace nfold::coloring {

// Two names that differ only in letter case, a final period, the kind of a space or a letter, or
// how an accent is encoded. It does not search a list too long to have been typed.
[[nodiscard]] std::optional<Edge> find_look_alikes(const VertexNames& names);

}  // namespace nfold::coloring
