// The vocabularies other than English in which people and programs write votes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lobbying/formats/vocabulary.hpp"

namespace nfold::lobbying {

struct LexiconEntry {
  std::string_view title;  // For the report.
  std::string yes;         // Comma lists, in lower case.
  std::string no;
  bool needs_yes = false;   // Crosses alone may mark what a voter chose.
  bool is_numeric = false;  // Sums of money look alike, so a column may hold nothing else.
  // Single characters are codes for much else, so both must occur, and no English votes beside
  // them.
  bool is_terse = false;

  [[nodiscard]] UsualWords words() const;
};

[[nodiscard]] const std::vector<LexiconEntry>& lexicon();

}  // namespace nfold::lobbying
