// A tool's answer in all its forms, for whoever is to print or keep it.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>

#include "base/output/json.hpp"

namespace nfold::base {

using Writer = std::function<void(std::ostream&)>;

// What a tool has to say beyond the outcome. A host calls only the parts that it was asked for.
struct Reply {
  // For the report's first line, in the user's terms: "a string within 12 of all 6 sequences".
  std::string finding{};
  // The outcome's bound with its unit, for a stopped run: "no plan lobbies fewer than 12 voters".
  std::string bound{};
  // The rest of the report.
  Writer report{};
  // The JSON object's members between `stopped` and `warnings`.
  std::function<void(JsonWriter&)> json{};
  // The files of --output and --plot. Each is empty if there is nothing to put in it.
  Writer output{};
  Writer plot{};
};

}  // namespace nfold::base
