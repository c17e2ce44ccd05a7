// Decides what each column of a grid holds, from one pass that also takes the votes.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "lobbying/formats/grid.hpp"

namespace nfold::lobbying {

enum class Role {
  undecided,
  votes,
  label,
  ignored,  // By the user or by the format. It may still name the voters.
  amounts,
  unused,  // No heading and no filled cell.
};

// Settles each undecided role, and returns the votes of the columns that hold them.
// Throws nfold::InputError, naming the cell, if a column mixes votes with something else.
[[nodiscard]] Ballots read_vote_columns(const base::Input& input, const Grid& grid,
                                        const Vocabulary& words, std::vector<Role>& roles,
                                        std::vector<std::string>& warnings);

}  // namespace nfold::lobbying
