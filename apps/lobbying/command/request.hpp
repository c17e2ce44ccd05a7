// The question as the user words it: by names, numbers from 1, and decimals.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lobbying/question.hpp"

namespace nfold::lobbying {

// The options' text, as typed. A list holds one entry for each time its option was given.
struct Request {
  std::optional<std::string> budget{};
  std::optional<std::string> majority{};
  std::optional<std::string> quota{};
  std::optional<std::string> threshold{};
  std::vector<std::string> issues{};
  std::vector<std::string> agenda{};
  std::optional<std::string> win_at_least{};
  std::vector<std::string> unbribable{};
  bool curve = false;
  bool essential = false;
};

// The result is completed. Throws InputError if an option is malformed, or contradicts another or
// the election.
[[nodiscard]] Question pose_question(const Request& request, const ElectionData& election,
                                     std::vector<std::string>& warnings);

}  // namespace nfold::lobbying
