#include "lobbying/formats/survey.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

std::vector<std::size_t> sizes_of(const Grouping& grouping) {
  std::vector<std::size_t> sizes(grouping.groups);
  for (const std::uint32_t group : grouping.group_of_row) ++sizes[group];
  return sizes;
}

}  // namespace

bool Grouping::is_even() const {
  const std::vector<std::size_t> sizes = sizes_of(*this);
  return sizes.empty() || 2 * std::ranges::min(sizes) >= std::ranges::max(sizes);
}

Grouping refine(const Grouping& first, const Grouping& second) {
  base::heed_reading_limits();
  const std::size_t rows = first.group_of_row.size();
  Grouping both{std::vector<std::uint32_t>(rows)};
  base::KeyTable table(std::min(rows, first.groups * second.groups));
  for (std::size_t row = 0; row < rows; ++row) {
    int& group = table[first.group_of_row[row] * second.groups + second.group_of_row[row]];
    if (group == base::KeyTable::kAbsent) group = static_cast<int>(both.groups++);
    both.group_of_row[row] = group;
  }
  return both;
}

ColumnSurvey::ColumnSurvey(const Layout& layout)
    : records_(layout.body, layout.dialect), values_(layout.width), groupings_(layout.width) {
  const std::string_view text = base::trim(layout.body);
  Records last(text.substr(text.rfind('\n') + 1), layout.dialect);
  if (last.next()) last_row_.assign(last.cells().begin(), last.cells().end());
  last_row_.resize(layout.width);
}

void ColumnSurvey::extend(std::size_t most_rows) {
  for (; rows_ < most_rows; ++rows_) {
    is_whole_ = !records_.next_filled();
    if (is_whole_) return;
    const Cells cells = records_.cells();
    for (std::size_t column = 0; column < values_.size(); ++column) {
      const std::string_view cell = column < cells.size() ? cells[column] : std::string_view();
      groupings_[column].group_of_row.push_back(values_[column].insert(cell));
      groupings_[column].groups = values_[column].size();
    }
  }
}

ColumnSurvey::Contents ColumnSurvey::contents(std::size_t column, const Vocabulary& words) const {
  const std::vector<std::size_t> sizes = sizes_of(groupings_[column]);
  Contents found;
  for (std::size_t group = 0; group < sizes.size(); ++group) {
    const std::string_view cell = values_[column].labels()[group];
    if (cell.empty()) {
      found.empty = sizes[group];
      continue;
    }
    if (words.find(cell)) found.words += sizes[group];
    found.numbers = found.numbers && is_numeral(without_zero_fraction(cell));
    found.digits = found.digits || std::ranges::any_of(cell, base::is_digit);
  }
  return found;
}

bool ColumnSurvey::has_long_run(std::size_t column) const {
  const auto half = std::span(groupings_[column].group_of_row).first(rows_ / 2);
  return last_row_[column] != values_[column].labels()[0] &&
         std::ranges::all_of(half, [](std::uint32_t group) { return group == 0; });
}

}  // namespace nfold::lobbying
