#include "lobbying/formats/layout.hpp"

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "lobbying/formats/headings.hpp"
#include "lobbying/formats/subheadings.hpp"
#include "lobbying/formats/themes.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

using Rows = std::span<const SampleRow>;

// One filled cell above a wider row, unless that is a lone vote or the heading of a lone issue.
bool is_plain_title(Rows rows, std::size_t width, const Vocabulary& words) {
  const SampleRow& row = rows[0];
  if (row.cells[0].starts_with('#') && row.extent() < width && rows.size() > 1) return true;
  if (row.filled() > 1 || (width == 2 && row.extent() == 2)) return false;
  if (row.cells.size() == width && words.find(row.cells[row.extent() - 1])) return false;
  if (width == 1) {
    const auto first_vote = std::find_if(rows.begin(), rows.end(), [&](const SampleRow& later) {
      return words.find(later.cells[0]).has_value();
    });
    return first_vote != rows.end() && first_vote - rows.begin() > 1;
  }
  return std::any_of(rows.begin(), rows.end(),
                     [](const SampleRow& later) { return later.filled() > 1; });
}

// A title may hold the delimiter, as in "Votes, 2024". Only a header below it tells it from a
// broken row.
std::size_t count_titles_above_header(Rows rows, std::size_t width, const Vocabulary& words) {
  for (std::size_t index = 0; index + 1 < rows.size(); ++index) {
    const SampleRow& row = rows[index];
    if (row.cells.size() == width && row.extent() + 1 >= width && row.filled() > 1) {
      return count_votes(row, words) > 0 || row.filled() + 1 < width ? 0 : index;
    }
    if (count_yes_or_no(row, words) > 1) break;
  }
  return 0;
}

Rows without_titles(Rows rows, std::size_t width, const Vocabulary& words) {
  while (is_plain_title(rows, width, words)) rows = rows.subspan(1);
  return rows.subspan(count_titles_above_header(rows, width, words));
}

// NumPy puts "# " before its header. A longer comment is no header.
Rows without_long_comments(const Sample& sample) {
  Rows rows = sample.rows;
  while (sample.dialect.delimiter == Dialect::kBlanks && rows.size() > 1 &&
         rows[0].cells[0] == "#" && rows[0].cells.size() > sample.width + 1) {
    rows = rows.subspan(1);
  }
  return rows;
}

bool names_amounts(const ReadOptions& options, std::string_view cell) {
  const auto names = [&](const std::optional<std::string>& name) {
    return name && !is_numeral(cell) && base::equals_ignoring_case(base::trim(*name), cell);
  };
  return names(options.weight_column) || names(options.price_column);
}

// In a short table the ids 0 and 1 may outnumber the other ids.
bool starts_with_ids(Rows body) {
  std::set<std::string_view> seen;
  return std::all_of(body.begin(), body.end(), [&](const SampleRow& row) {
    return is_numeral(row.cells[0]) && seen.insert(row.cells[0]).second;
  });
}

std::vector<std::size_t> guess_vote_columns(Rows body, std::size_t width, const Vocabulary& words,
                                            const ReadOptions& options) {
  std::vector<std::size_t> votes(width);
  std::vector<std::size_t> others(width);
  for (const SampleRow& row : body) {
    if (options.transpose && names_amounts(options, row.cells[0])) continue;
    for (std::size_t column = 0; column < std::min(width, row.cells.size()); ++column) {
      const std::string& cell = row.cells[column];
      if (!words.find(cell)) {
        ++others[column];
      } else if (!cell.empty()) {
        ++votes[column];
      }
    }
  }
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < width; ++column) {
    const bool ids = column == 0 && others[0] > 0 && starts_with_ids(body);
    if (votes[column] > 0 && votes[column] >= others[column] && !ids) columns.push_back(column);
  }
  return columns;
}

// What the first row holds above the likely votes.
struct TopCells {
  std::size_t votes = 0;
  std::size_t others = 0;
  std::size_t distinct = 0;
  bool counts_up = true;  // They number the columns: 1, 2, 3.
};

TopCells look_above(const std::vector<std::string>& top, const std::vector<std::size_t>& columns,
                    const Vocabulary& words) {
  TopCells found;
  std::set<std::string_view> distinct;
  std::optional<std::int64_t> offset;
  for (const std::size_t column : columns) {
    const std::string_view cell = column < top.size() ? top[column] : std::string_view();
    const std::int64_t number = is_numeral(cell) ? base::parse_integer(cell).value_or(-1) : -1;
    if (!offset) offset = number - static_cast<std::int64_t>(column);
    found.counts_up &= number >= 0 && number - static_cast<std::int64_t>(column) == offset;
    if (cell.empty()) continue;
    ++(words.find(cell) ? found.votes : found.others);
    distinct.insert(cell);
  }
  found.distinct = distinct.size();
  return found;
}

// Headings such as 0, 1 are vote words too. They stand out above y and n or 1.0 and 0.0, or beside
// an empty corner.
bool stands_out(const std::vector<std::string>& top, Rows body, std::size_t column) {
  const bool empty_corner = top[0].empty() && column > 0 && !body[0].cells[0].empty();
  return empty_corner || std::none_of(body.begin(), body.end(), [&](const SampleRow& row) {
           return column < row.cells.size() && is_numeral(row.cells[column]);
         });
}

// Whether a cell outside the votes is plainly a heading: a usual one, or text above numbers.
bool heads_labels(const std::vector<std::string>& top, Rows body,
                  const std::vector<std::size_t>& vote_columns) {
  for (std::size_t column = 0; column < top.size(); ++column) {
    const std::string& cell = top[column];
    if (cell.empty() || std::binary_search(vote_columns.begin(), vote_columns.end(), column))
      continue;
    bool recurs = false;
    bool above_numbers = !parse_number(cell);
    for (const SampleRow& row : body) {
      const std::string_view below =
          column < row.cells.size() ? row.cells[column] : std::string_view();
      recurs |= below == cell;
      above_numbers &= parse_number(below).has_value();
    }
    const bool usual =
        is_id_heading(cell) || is_name_heading(cell) || is_one_of(cell, {"party", "class"});
    if ((usual && !recurs) || (above_numbers && body.size() > 1)) return true;
  }
  return false;
}

// As `yes,no,abstain` above counts: vote words, all different, with nothing but numbers below them.
bool heads_answers(const std::vector<std::string>& top, Rows body, const Vocabulary& words) {
  std::set<std::string_view> seen;
  std::set<Vote> votes;
  for (std::size_t column = 0; column < top.size(); ++column) {
    const std::string& cell = top[column];
    const std::optional<Vote> vote = words.find(cell);
    if (!vote || cell.empty()) continue;
    const auto holds_number = [&](const SampleRow& row) {
      return column >= row.cells.size() || row.cells[column].empty() ||
             parse_number(row.cells[column]);
    };
    if (cell.size() < 2 || !base::is_alphabetic(cell[0]) || !seen.insert(cell).second ||
        !std::ranges::all_of(body, holds_number)) {
      return false;
    }
    votes.insert(*vote);
  }
  const bool is_shown = body.size() > 1 || (!body.empty() && hint_of(top[0]).is_whole);
  return is_shown && votes.contains(Vote::yes) && votes.contains(Vote::no);
}

bool is_header(const std::vector<std::string>& top, Rows body,
               const std::vector<std::size_t>& columns, const Vocabulary& words,
               const ReadOptions& options) {
  if (options.transpose && names_amounts(options, top[0])) return false;

  const auto is_named = [&](const std::string& cell) { return names_amounts(options, cell); };
  if (std::any_of(top.begin(), top.end(), is_named) || heads_answers(top, body, words)) return true;
  if (columns.empty()) return count_yes_or_no(SampleRow{top}, words) == 0;

  const TopCells cells = look_above(top, columns, words);
  const bool headed = heads_labels(top, body, columns);
  if (cells.counts_up && (headed || cells.others > 0 || stands_out(top, body, columns[0]))) {
    return true;
  }
  // A row of one unknown word is a voter, to be refused by that word.
  if (cells.votes == 0) return headed || cells.distinct > 1 || cells.others == 1;
  return cells.distinct == cells.others + cells.votes && cells.others > (headed ? 0 : cells.votes);
}

std::size_t extent_of(Rows body, std::size_t width) {
  std::size_t extent = 0;
  for (const SampleRow& row : body) {
    if (row.cells.size() == width) extent = std::max(extent, row.extent());
  }
  return extent;
}

void start_below(const SampleRow& header, Layout& layout) {
  Records records(header.from_here, layout.dialect, header.line);
  records.next();
  const std::string_view text = header.from_here;
  layout.body = records.rest();
  layout.body_line = header.line + std::count(text.begin(), text.end() - layout.body.size(), '\n');
}

}  // namespace

Layout find_layout(const base::Input& input, const Sample& sample, const Vocabulary& words,
                   const ReadOptions& options) {
  if (sample.rows.empty()) throw input.empty_error("a row of votes for each voter");
  const bool spread = sample.dialect.spread_last;
  const Rows rows = spread ? Rows(sample.rows)
                           : without_titles(without_long_comments(sample), sample.width, words);
  const SampleRow& first = rows[0];
  const Rows below = rows.subspan(1);
  Layout layout{.dialect = sample.dialect,
                .width = first.cells.size(),
                .least_width = std::min(first.cells.size(), sample.width),
                .first_line = first.line,
                .body = first.from_here,
                .body_line = first.line,
                .likely_votes = guess_vote_columns(below, sample.width, words, options)};

  std::vector<std::string> top = first.cells;
  if (sample.dialect.delimiter == Dialect::kBlanks && top[0] == "#" && top.size() > sample.width)
    top.erase(top.begin());
  const std::size_t extent = extent_of(below, sample.width);
  // R leaves out the heading of its row names.
  const bool lacks_corner = top.size() + 1 == extent &&
                            (layout.likely_votes.empty() || layout.likely_votes[0] > 0) &&
                            !is_id_heading(top[0]) && !is_name_heading(top[0]);
  if (lacks_corner) top.insert(top.begin(), "");
  if (spread ||
      !options.header.value_or(is_header(top, below, layout.likely_votes, words, options))) {
    return layout;
  }
  layout.width = std::max(SampleRow{top}.extent(), std::min(top.size(), sample.width));
  layout.least_width = std::max(SampleRow{top}.extent(), std::min(extent, layout.width));
  top.resize(layout.width);
  layout.headings = std::move(top);
  start_below(rows[take_subheadings(below, words, options.transpose, layout)], layout);
  return layout;
}

Layout layout_under_header(const Sample& sample) {
  const SampleRow& header = sample.rows[0];
  Layout layout{.dialect = sample.dialect,
                .headings = header.cells,
                .width = header.extent(),
                .least_width = header.extent(),
                .first_line = header.line};
  layout.headings.resize(layout.width);
  start_below(header, layout);
  return layout;
}

}  // namespace nfold::lobbying
