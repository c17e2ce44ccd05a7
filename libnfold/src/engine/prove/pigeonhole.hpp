// A counting bound for packing: the rounded-down number of items that each row can hold.
//
// An item is a pick that must add weight to some row. Of the q heaviest items, a row holds at most
// as many as the lightest of them that fit. If all rows together hold fewer than q, there is no
// solution. The relaxation misses that, as it cuts items in pieces.
#pragma once

#include "engine/model/domain.hpp"
#include "engine/worker.hpp"

namespace nfold::engine {

// Whether some block of the model consists of items.
[[nodiscard]] bool has_items(const Model& model);

// Whether the count proves that the domain has no solution.
[[nodiscard]] bool has_too_many_items(const Domain& domain, Worker& worker);

}  // namespace nfold::engine
