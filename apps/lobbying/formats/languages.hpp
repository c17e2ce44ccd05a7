// Finds the one vocabulary in which a table's votes are written.
//
// English is the default. Another must explain more cells, in columns that hold mostly its words,
// so that the country codes SI and ZA or the language code ja stay labels.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/tables/sample.hpp"
#include "lobbying/formats/vocabulary.hpp"

namespace nfold::lobbying {

struct Language {
  UsualWords words = kTableWords;
  std::string_view title{};  // "German vote words"; empty for English.
  // Columns left over that hold both the yes and the no of another vocabulary.
  std::vector<std::size_t> foreign_columns{};

  // Into the report's notes, and its warnings if such a column was not read as votes.
  void describe(Reading& reading) const;
};

// `rows` are the first of the table, with any titles and headers. The user's --yes or --no ends the
// search. `english` has the user's other words.
[[nodiscard]] Language find_language(std::span<const base::SampleRow> rows,
                                     const Vocabulary& english, const ReadOptions& options);

}  // namespace nfold::lobbying
