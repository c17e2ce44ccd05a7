#include "strings/formats/distance_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/tables/records.hpp"
#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {
namespace {

constexpr std::size_t kLongestLine = 10'000;

struct Row {
  std::size_t line = 0;
  std::vector<std::string> cells;  // Without empty ones at the end.
  bool delimited = false;          // Whether its cells could be empty.
  std::size_t margin = 0;          // The empty cells that were before the first.
};

// Tabs may pad as well as separate, so they count as blanks, and a row of them must be full.
Row split_row(const base::Lines& lines) {
  const std::string_view line = lines.line();
  if (line.size() > kLongestLine) throw lines.unexpected(line, "a short row of a table");
  const bool delimited =
      line.find(';') != line.npos || (line.find(',') != line.npos && line.find('\t') == line.npos);
  const char delimiter = line.find(';') != line.npos ? ';' : ',';
  base::Records records(line, {.delimiter = delimited ? delimiter : base::Dialect::kBlanks});
  records.next();
  Row row{lines.number(), {records.cells().begin(), records.cells().end()}, delimited};
  while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
  return row;
}

bool is_mostly_letters(const Row& row) {
  const auto sized = [&](std::size_t size) {
    return std::count_if(row.cells.begin(), row.cells.end(),
                         [size](const std::string& cell) { return cell.size() == size; });
  };
  return 2 * sized(1) > std::ssize(row.cells) - sized(0);
}

// The heading and the rows below it, without an empty margin on the left.
std::vector<Row> read_rows(const base::Input& input) {
  std::vector<Row> rows;
  for (base::Lines lines(input); lines.next_filled();) {
    if (lines.line()[0] == '#') continue;
    Row row = split_row(lines);
    if (row.cells.empty() || (rows.empty() && !is_mostly_letters(row))) continue;
    if (rows.size() > kLetterRange) throw lines.error("the table has more rows than are letters");
    for (; row.cells[0].empty(); ++row.margin) row.cells.erase(row.cells.begin());
    rows.push_back(std::move(row));
  }
  if (rows.size() < 2) {
    throw input.error(
        "found no table; expected a line of letters, and below it rows of a letter and distances");
  }
  return rows;
}

// Also as scripts and spreadsheets write it, but not as 1.000, which could be a thousand.
std::optional<std::int64_t> parse_whole(std::string_view text) {
  if (text.find_first_of("eE") != text.npos) {
    double number = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    const bool whole = std::abs(number) < 1e15 && number == std::floor(number);
    if (stop != end || error != std::errc() || !whole) return std::nullopt;
    return std::llround(number);
  }
  const std::size_t mark = text.find_first_of(".,");
  const bool zeros = mark != text.npos && text.find_first_not_of('0', mark + 1) == text.npos;
  return base::parse_integer(zeros && text.size() - mark != 4 ? text.substr(0, mark) : text);
}

class TableReader {
 public:
  explicit TableReader(const base::Input& input) : input_(input), rows_(read_rows(input)) {}

  DistanceTable read() {
    const Row& heading = rows_[0];
    for (std::size_t c = has_corner() ? 1 : 0; c < heading.cells.size(); ++c) {
      inputs_ += new_letter(heading, c, inputs_);
    }
    DistanceTable table{.source = input_.name()};
    std::string solutions;
    for (auto row = rows_.begin() + 1; row != rows_.end(); ++row) {
      solutions += new_letter(*row, 0, solutions);
      const std::size_t given = row->cells.size() - 1;
      if (given > inputs_.size() || (given < inputs_.size() && !row->delimited)) {
        throw input_.error(
            row->line, fmt::format("found {} after '{}'; expected one for each of {}",
                                   base::counted(given, "distance"), solutions.back(), inputs_));
      }
      for (std::size_t c = 1; c <= given; ++c) {
        if (row->cells[c].empty()) continue;
        table.entries[{solutions.back(), inputs_[c - 1]}] = distance(*row, c);
      }
    }
    return table;
  }

 private:
  // A corner of one character shows in rows that are no wider than the heading.
  [[nodiscard]] bool has_corner() const {
    const std::vector<std::string>& heading = rows_[0].cells;
    if (heading[0].size() != 1) return true;
    const std::span body(rows_.begin() + 1, rows_.end());
    const bool fits = std::ranges::all_of(body, [&](const Row& row) {
      return row.margin >= rows_[0].margin && row.cells.size() <= heading.size() &&
             !base::equals_ignoring_case(row.cells[0], heading[0]);
    });
    // A triangle without a row for its first letter looks the same, one column further left.
    const auto is_short = [&](const Row& row) { return row.cells.size() < heading.size(); };
    if (fits && std::ranges::any_of(body, is_short)) {
      throw unexpected(rows_[0], 0, "an empty corner, as it could be a letter of this triangle");
    }
    return fits;
  }

  [[nodiscard]] nfold::InputError unexpected(const Row& row, std::size_t c,
                                             std::string_view what) const {
    return input_.error(row.line,
                        fmt::format("found {}; expected {}", base::quote(row.cells[c]), what));
  }

  [[nodiscard]] char new_letter(const Row& row, std::size_t c, std::string_view before) const {
    const auto letter = parse_letters(row.cells[c]);
    if (!letter || letter->size() != 1) throw unexpected(row, c, "one letter");
    if (before.find(*letter) != before.npos) throw unexpected(row, c, "each letter once");
    return letter->front();
  }

  [[nodiscard]] std::int32_t distance(const Row& row, std::size_t c) const {
    const auto number = parse_whole(row.cells[c]);
    if (number && *number >= 0 && *number <= kLargestDistance) {
      return static_cast<std::int32_t>(*number);
    }
    throw unexpected(row, c,
                     fmt::format("a whole distance from 0 to {} (scale fractions up, and turn "
                                 "scores such as BLOSUM's into distances)",
                                 kLargestDistance));
  }

  const base::Input& input_;
  std::vector<Row> rows_;
  std::string inputs_;
};

}  // namespace

DistanceTable read_distance_table(const base::Input& input) {
  return TableReader(input).read();
}

}  // namespace nfold::strings
