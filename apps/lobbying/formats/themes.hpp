// What a heading or a label says that its column holds. Content decides; these break ties.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace nfold::lobbying {

enum class Theme {
  none,
  voter,
  issue,
  trait,     // Of a voter, such as a party. It may stand for the voters, but is no issue.
  scope,     // Such as a session, in each of which the issues' numbers may start again.
  id,        // Of anything: a row, a voter or an issue.
  variable,  // What was across the top of a data frame before it was melted.
};

struct Hint {
  Theme theme = Theme::none;
  std::size_t rank = SIZE_MAX;  // Lower for a heading that tells things apart better, as ids do.
  bool is_whole = false;        // All of the heading says so, not just one of its words.
};

[[nodiscard]] Hint hint_of(std::string_view heading);

// Set if the heading says that the column holds the votes; 0 for `vote` itself.
[[nodiscard]] std::optional<std::size_t> vote_rank(std::string_view heading);

// Whether one of its words names something that is voted on and could be no voter, as in
// "Motion 3". A division or an item may be either.
[[nodiscard]] bool names_a_motion(std::string_view text);

}  // namespace nfold::lobbying
