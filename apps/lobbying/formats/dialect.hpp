// Finds out how a delimited file separates its cells, from the rows at its top.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "base/tables/headings.hpp"
#include "base/tables/sample.hpp"
#include "lobbying/formats/vocabulary.hpp"

namespace nfold::lobbying {

using base::Cells;
using base::Dialect;
using base::Records;
using base::Sample;
using base::SampleRow;

// Of the filled cells.
[[nodiscard]] std::size_t count_votes(const SampleRow& row, const Vocabulary& words);
[[nodiscard]] std::size_t count_yes_or_no(const SampleRow& row, const Vocabulary& words);

// Heeds a spreadsheet's `sep=;` line.
[[nodiscard]] Sample sample_by_best_delimiter(const base::Input& input, const Vocabulary& words);

// If its rows are one word, such as 01101, it spreads them into cells, and drops the headings
// above.
void spread_one_word_rows(const base::Input& input, const Vocabulary& words, Sample& sample);

}  // namespace nfold::lobbying
