// What the cells of one column turned out to be.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "lobbying/ballots.hpp"
#include "lobbying/formats/headings.hpp"

namespace nfold::lobbying {

struct Census {
  struct Example {
    std::string cell;
    std::size_t line = 0;
  };

  std::size_t votes = 0;  // Spelled out, unlike a missing mark or an empty cell.
  std::size_t missing_marks = 0;
  std::size_t others = 0;  // No vote words.
  bool has_text = false;   // Some such other cell is filled.
  Example first_vote;
  Example first_other;

  // The whole column is empty cells, which may or may not be a vote word.
  [[nodiscard]] bool is_blank() const { return votes + missing_marks == 0 && !has_text; }

  void note(std::string_view cell, std::optional<Vote> vote, std::size_t line) {
    if (vote && votes > 0 && cell.size() == 1 && cell[0] != '?') {
      ++votes;  // Most cells of a large table.
    } else if (!vote) {
      has_text |= !cell.empty();
      if (others++ == 0) first_other = {std::string(cell), line};
    } else if (vote != Vote::yes && vote != Vote::no && is_missing_mark(cell)) {
      ++missing_marks;
    } else if (!cell.empty() && votes++ == 0) {
      first_vote = {std::string(cell), line};
    }
  }
};

}  // namespace nfold::lobbying
