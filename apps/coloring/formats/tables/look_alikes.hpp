// Names are exact text, so a typed list can hold one thing under two spellings without showing it.
#pragma once

#include <string_view>
#include <vector>

#include "coloring/formats/listing.hpp"

namespace nfold::coloring {

// Names the first two that base::fold_spelling takes for one, as "two `what`". It does not search a
// list too long to have been typed.
void warn_of_look_alikes(const base::Input& input, const VertexNames& names, std::string_view what,
                         std::vector<Warning>& warnings);

}  // namespace nfold::coloring
