// A tree whose open nodes are parts in a long run's ledger. Each thread borrows some, explores them
// in a pool of its own for a slice, and gives back what is left.
#pragma once

#include "base/ledger/messages.hpp"
#include "engine/search/explorer.hpp"

namespace nfold::engine {

// The whole of a model, none of whose solutions has a value below `bound`.
[[nodiscard]] base::Tree tree_of(const Model& model, Int bound);

// `model` is the tree's frame, and the explorer's. Returns false if the tree has gone.
bool explore_shared(base::TreeId tree, const Model& model, Explorer& explorer, Work end,
                    Worker& worker);

}  // namespace nfold::engine
