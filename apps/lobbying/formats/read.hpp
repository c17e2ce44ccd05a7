// From a file of votes in any known format to an Election. docs/lobbying.md gives the rules.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/input/input.hpp"
#include "lobbying/election.hpp"

namespace nfold::lobbying {

// The options' text, as typed. A list holds one entry for each time its option was given.
struct ReadOptions {
  std::string format{};  // One of format_names(), or empty to go by the content.
  std::vector<std::string> yes{};
  std::vector<std::string> no{};
  std::vector<std::string> abstain{};
  std::vector<std::string> ineligible{};
  std::vector<std::string> ignore_columns{};
  std::optional<std::string> weight_column{};
  std::optional<std::string> price_column{};
  std::optional<bool> header{};
  std::optional<char> decimal_mark{};
  bool transpose = false;
  std::vector<std::string> drop_voters{};
};

[[nodiscard]] std::vector<std::string> format_names();

// The result has a voter and an issue. Throws nfold::InputError if the file is malformed, or if an
// option has no meaning for its format.
[[nodiscard]] Election read_election(base::Input&& input, const ReadOptions& options);

}  // namespace nfold::lobbying
