// Models and points in the terms of the program, for checkpoints and for other ranks.
//
// A stored model is a core of the program: picks that are fixed, groups of blocks that are alike in
// what is left of them, and bounds on linear forms. It needs nothing of the presolve that made it,
// so a tree on it stays valid in any run. docs/checkpoint-format.md has the layout.
#pragma once

#include <string>
#include <string_view>

#include "engine/model/model.hpp"

namespace nfold::engine {

[[nodiscard]] std::string pack_model(const Model& model);
[[nodiscard]] std::string pack_point(const Point& point);

// `columns` is the length of a lifted point. Both throw InputError if the bytes are damaged.
[[nodiscard]] Model unpack_model(std::string_view bytes, int columns);
[[nodiscard]] Point unpack_point(std::string_view bytes, int columns);

}  // namespace nfold::engine
