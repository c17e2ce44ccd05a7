// What the lobby wants: as the user words it, and as it applies to one election.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lobbying/election.hpp"

namespace nfold::lobbying {

// When an issue passes.
struct Rule {
  enum class Kind {
    absolute,  // More than half of those eligible vote yes.
    simple,    // More vote yes than no.
    quota,     // At least numerator/denominator of those eligible vote yes.
  };
  Kind kind = Kind::absolute;
  std::int64_t numerator = 1;
  std::int64_t denominator = 2;
};

struct Goal {
  std::size_t issue = 0;
  bool wants_no = false;  // The lobby wants the issue voted down, so its yes and no swap.
};

struct Question {
  std::vector<Goal> goals{};  // Distinct issues, in the user's order.
  std::size_t to_win = 0;     // How many of them must pass.
  Rule rule{};
  std::optional<std::int64_t> budget{};  // In the units of Election::prices.
};

// The options' text, as typed. A list holds one entry for each time its option was given.
struct Request {
  std::optional<std::string> budget{};
  std::optional<std::string> majority{};
  std::optional<std::string> quota{};
  std::vector<std::string> issues{};
  std::vector<std::string> agenda{};
  std::optional<std::string> win_at_least{};
};

// Throws nfold::InputError if an option is malformed, or contradicts another or the election.
[[nodiscard]] Question pose_question(const Request& request, const Election& election,
                                     std::vector<std::string>& warnings);

}  // namespace nfold::lobbying
