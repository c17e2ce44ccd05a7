// The rows between a table's header and its first voter: a rule, each motion's subject, or the two
// further headers of a Qualtrics export.
#pragma once

#include <span>

#include "lobbying/formats/layout.hpp"

namespace nfold::lobbying {

// `below` are the sample's rows under the header. Returns how many of them are no voters, and sets
// the layout's `subheadings`, `metadata` and `id_column`. In a transposed table such rows describe
// the voters, and stay.
[[nodiscard]] std::size_t take_subheadings(std::span<const SampleRow> below,
                                           const Vocabulary& words, bool is_transposed,
                                           Layout& layout);

}  // namespace nfold::lobbying
