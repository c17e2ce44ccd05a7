// What a wide table's own words say about which way round it is. Its votes cannot tell.
#pragma once

#include <string>
#include <vector>

#include "lobbying/formats/layout.hpp"

namespace nfold::lobbying {

// Each sign is a clause for the user: "its first column is headed 'motion'".
struct Orientation {
  std::vector<std::string> rows_are_voters{};
  std::vector<std::string> rows_are_issues{};
};

[[nodiscard]] Orientation find_orientation(const Sample& sample, const Layout& layout,
                                           const ReadOptions& options);

}  // namespace nfold::lobbying
