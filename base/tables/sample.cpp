#include "base/tables/sample.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "base/input/input_limits.hpp"
#include "base/tables/headings.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

// On a tie the earlier one wins: it is the less likely to occur inside a cell.
constexpr std::string_view kDelimiters = "\t;|,";

// Wide rows end a sample early, but not before it could hold some titles, a header and some rows.
constexpr std::size_t kSampleBytes = std::size_t{1} << 14U;
constexpr std::size_t kLeastSampleRows = 12;

// Counting all cells too keeps a decimal comma, as in `A;x;12,0`, from passing for the delimiter.
std::size_t score_of(const Sample& sample,
                     const std::function<bool(std::string_view)>& is_expected) {
  if (sample.width < 2) return 0;
  std::size_t score = 0;
  for (const SampleRow& row : sample.rows) {
    if (row.cells.size() != sample.width) continue;
    for (const std::string& cell : row.cells) {
      score += !cell.empty() && is_expected && is_expected(cell) ? 2 : 1;
    }
  }
  return score;
}

}  // namespace

std::size_t SampleRow::filled() const {
  return cells.size() - std::count(cells.begin(), cells.end(), "");
}

std::size_t SampleRow::extent() const {
  std::size_t size = cells.size();
  while (size > 0 && cells[size - 1].empty()) --size;
  return size;
}

std::size_t Sample::usual_rows() const {
  return std::ranges::count(rows, width, [](const SampleRow& row) { return row.cells.size(); });
}

Sample take_sample(const Input& input, std::string_view text, std::size_t first_line,
                   Dialect dialect, std::size_t most_rows) {
  Sample sample{.dialect = dialect};
  std::map<std::size_t, std::size_t> rows_by_width;
  Records records(text, dialect, first_line);
  while (sample.rows.size() < most_rows && records.next_filled()) {
    const Cells cells = records.cells();
    if (cells.size() > kMostColumns) {
      throw input.error(fmt::format("too large: line {} has more than {}", records.line(),
                                    counted(kMostColumns, "cell")));
    }
    sample.rows.push_back({{cells.begin(), cells.end()}, records.line(), records.from_here()});
    const std::size_t rows = ++rows_by_width[cells.size()];
    if (rows >= rows_by_width[sample.width]) sample.width = cells.size();
    const bool enough = text.size() - records.rest().size() > kSampleBytes;
    if (enough && sample.rows.size() >= kLeastSampleRows) break;
  }
  return sample;
}

std::optional<Sample> declared_sample(const Input& input) {
  if (!input.sheet().empty()) return take_sample(input, input.text(), 1, {','});
  Lines lines(input);
  lines.next();
  std::string_view first = lines.line();
  if (first.starts_with('"')) first.remove_prefix(1);
  if (first.size() <= 4 || !starts_with_ignoring_case(first, "sep=")) return std::nullopt;
  return take_sample(input, lines.rest(), 2, {first[4]});
}

Sample sample_table(const Input& input, const std::function<bool(std::string_view)>& is_expected) {
  if (auto declared = declared_sample(input)) return std::move(*declared);
  Sample best;
  std::size_t best_score = 0;
  for (const char delimiter : kDelimiters) {
    Sample sample = take_sample(input, input.text(), 1, {delimiter});
    const std::size_t score = score_of(sample, is_expected);
    if (score <= best_score && !best.rows.empty()) continue;
    best = std::move(sample);
    best_score = score;
  }
  return best;
}

std::optional<Sample> find_header(const Input& input,
                                  const std::function<bool(const SampleRow&)>& is_header) {
  constexpr std::size_t kLongestTop = std::size_t{1} << 20U;
  for (const char delimiter : input.sheet().empty() ? kDelimiters : ",") {
    if (input.text().substr(0, kLongestTop).find(delimiter) == std::string_view::npos) continue;
    Sample sample = take_sample(input, input.text(), 1, {delimiter}, kLeastSampleRows);
    for (SampleRow& row : sample.rows) {
      if (!is_header(row)) continue;
      const std::size_t width = row.cells.size();
      return Sample{sample.dialect, {std::move(row)}, width};
    }
  }
  return std::nullopt;
}

std::optional<Sample> find_header(const Input& input, Cells headings) {
  return find_header(input, [&](const SampleRow& row) {
    return std::ranges::all_of(headings, [&](std::string_view heading) {
      return find_heading(row.cells, heading).has_value();
    });
  });
}

bool counts_rows(const Sample& sample, std::size_t first_row, std::size_t column,
                 std::size_t start) {
  for (std::size_t row = first_row; row < sample.rows.size(); ++row) {
    const std::vector<std::string>& cells = sample.rows[row].cells;
    if (column >= cells.size() || cells[column] != std::to_string(start + row - first_row)) {
      return false;
    }
  }
  return first_row < sample.rows.size();
}

}  // namespace nfold::base
