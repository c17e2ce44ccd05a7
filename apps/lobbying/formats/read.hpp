// From a file of votes in any known format to an ElectionData. docs/lobbying.md gives the rules.
#pragma once

#include <string>
#include <vector>

#include "base/input/input.hpp"
#include "base/tables/inspection.hpp"
#include "lobbying/election.hpp"

namespace nfold::lobbying {

[[nodiscard]] std::vector<std::string> format_names();

// The result has a voter and an issue. Throws nfold::InputError if the file is malformed, or if an
// option has no meaning for its format.
[[nodiscard]] ElectionData read_election(base::Input&& input, const ReadOptions& options);

// Reads it likewise, and says how.
[[nodiscard]] base::Inspection inspect(base::Input&& input, const ReadOptions& options,
                                       std::vector<std::string>& warnings);

// Applies the options to votes that are in memory already. Throws InputError at one that needs a
// file.
[[nodiscard]] Election reread(const Election& election, const ReadOptions& options);

}  // namespace nfold::lobbying
