#include "strings/formats/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/core/hashing.hpp"
#include "base/tables/headings.hpp"
#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {
namespace {

bool is_comment(std::string_view from_here) {
  while (!from_here.empty() && base::is_blank(from_here[0])) from_here.remove_prefix(1);
  return from_here.starts_with("# ");
}

// Of a long line it keeps the start, which is all that tells a heading from a sequence.
base::Sample sample_words(const base::Input& input) {
  constexpr std::size_t kKept = 200;
  base::Sample sample{.width = 1};
  for (base::Lines lines(input); sample.rows.size() < base::kSampleRows && lines.next_filled();) {
    sample.rows.push_back({{std::string(lines.line().substr(0, kKept))}, lines.number()});
  }
  return sample;
}

std::string_view longest_cell(const base::SampleRow& row) {
  return *std::ranges::max_element(row.cells, {}, &std::string::size);
}

// Whether a row with one cell too few is a header as R writes it, and no row that lacks a word.
bool heads(const base::SampleRow& first, const base::SampleRow& next) {
  const std::string_view model = longest_cell(next);
  const auto is_data = [&](const std::string& cell) {
    const Look look = look_of(cell);
    return (look == Look::nucleotides && cell.size() > 3) ||
           (cell.size() == model.size() && is_molecular(look) && !has_lower_case(cell));
  };
  const std::string_view last = first.cells.back();
  return std::ranges::none_of(first.cells, is_data) &&
         (look_of(last) != look_of(next.cells.back()) || last.size() != next.cells.back().size());
}

base::Gist gist_of(const Draft& like, const Layout& layout) {
  const Context silent{like.context.options, false, [](const Warning&) {}};
  Draft draft{like.input, silent};
  layout.read(draft);
  if (draft.records.empty()) throw like.input.empty_error("sequences");
  base::Gist gist;
  std::size_t longest = 0;
  for (const Record& record : draft.records) {
    gist.digest = base::mix_hash(gist.digest, std::hash<std::string>()(record.letters));
    longest = std::max(longest, record.letters.size());
  }
  gist.sizes =
      base::counted(draft.records.size(), "sequence") + " of " + base::counted(longest, "letter");
  return gist;
}

}  // namespace

Sheet::Sheet(Draft& draft) : input_(draft.input) {
  take_sample(!base::equals_ignoring_case(draft.context.options.format, "lines"));
  std::vector<base::SampleRow>& rows = sample_.rows;
  std::erase_if(rows, [](const base::SampleRow& row) { return is_comment(row.from_here); });
  if (rows.empty()) throw input_.empty_error("one string a line");
  const auto differs = [&](auto measure) {
    return std::ranges::any_of(
        rows, [&](const auto& row) { return (row.*measure)() != (rows[0].*measure)(); });
  };
  is_padded_ = rows[0].filled() <= 2 && !differs(&base::SampleRow::filled) &&
               differs(&base::SampleRow::extent) &&
               !(rows[0].cells[0].empty() && rows.size() > 1 && !rows[1].cells[0].empty());
  for (std::size_t r = 0; is_padded_ && r < rows.size(); ++r) std::erase(rows[r].cells, "");
  skip_titles(draft);

  for (const base::SampleRow& row : body()) width_ = std::max(width_, row.extent());
  lacks_corner_ = rows.size() > 1 && rows[0].cells.size() + 1 == width_ && heads(rows[0], rows[1]);
  if (lacks_corner_) rows[0].cells.insert(rows[0].cells.begin(), "");
  width_ = std::max(width_, rows[0].extent());
  for (std::size_t column = 0; column < width_; ++column) {
    if (column % base::kLinesBetweenLimitChecks == 0) base::heed_reading_limits();
    columns_.emplace_back(body(), column);
  }
}

// Names hold commas and bars more often than tabs, so the first delimiter that fits is taken.
void Sheet::take_sample(bool may_split_at_signs) {
  if (std::optional<base::Sample> declared = base::declared_sample(input_)) {
    sample_ = std::move(*declared);
    return;
  }
  base::Lines lines(input_);
  base::Lines above = lines;
  while (lines.next_filled() && is_comment(lines.line())) above = lines;
  const std::string_view text = above.rest();
  const auto under = [&](char delimiter) {
    return base::take_sample(input_, text, above.number() + 1, {delimiter});
  };
  bool is_split = above.number() > 0;
  for (const char delimiter : {'\t', ';', ','}) {
    if (!holds(text, delimiter)) continue;
    is_split = true;
    if ((sample_ = under(delimiter)).width > 1) return;
  }
  const bool has_blanks = holds(text, ' ');
  // These are letters too, so they split only if that shows a column of sequences.
  for (const char mark : {'|', ':', '='}) {
    if (!may_split_at_signs || (mark != '|' && has_blanks) || !holds(text, mark) ||
        (sample_ = under(mark)).usual_rows() != sample_.rows.size()) {
      continue;
    }
    for (std::size_t column = 0; column < sample_.width && sample_.width > 1; ++column) {
      const ColumnLook look(body(), column);
      if (look.is_surely_sequences() && !holds(cell_of(body()[0], column), ' ')) return;
    }
  }
  is_plain_ = !is_split && !has_blanks && !holds(text, '"') && !holds(text, '\'');
  sample_ = is_plain_ ? sample_words(input_) : under(base::Dialect::kBlanks);
}

// A title has another shape than the rows below it, or stands above their headings.
void Sheet::skip_titles(Draft& draft) {
  constexpr std::size_t kMostTitles = 10;
  std::vector<base::SampleRow>& rows = sample_.rows;
  const base::SampleRow& usual = rows[rows.size() - 1 - rows.size() / 3];
  const std::string_view model = longest_cell(usual);
  const auto holds_data = [&](const base::SampleRow& row) {
    return std::ranges::any_of(row.cells, [&](const std::string& cell) {
      const Look look = look_of(cell);
      return (look == Look::nucleotides && cell.size() > 3) ||
             (cell.size() == model.size() && !holds(cell, ' ') && look == look_of(model) &&
              has_lower_case(cell) == has_lower_case(model) &&
              (cell.size() > 1 || row.filled() > 1));
    });
  };
  std::size_t titles = 0;
  for (std::size_t r = 0; r + 2 < rows.size() && r < kMostTitles && !holds_data(rows[r]); ++r) {
    const base::SampleRow& row = rows[r];
    const bool is_header = row.filled() + 1 == usual.filled() &&
                           (row.cells[0].empty() || row.filled() > 1 || !holds(row.cells[0], ' '));
    if (std::ranges::any_of(rows[r + 1].cells, says_sequence)) titles = r + 1;
    const bool is_odd = row.filled() == usual.filled()
                            ? row.filled() == 1 && holds(longest_cell(row), ' ')
                            : !is_header && (row.filled() == 1 || is_split_at_blanks());
    if (titles == r && is_odd && !std::ranges::any_of(row.cells, says_sequence)) titles = r + 1;
  }
  if (draft.context.options.header == false) return;
  for (std::size_t r = 0; r < titles; ++r) {
    draft.warn(rows[r].line,
               base::quote(base::trim(base::join(rows[r].cells, " "))) + " is skipped as a title");
  }
  rows.erase(rows.begin(), rows.begin() + titles);
}

bool Sheet::is_split_at_blanks() const {
  return sample_.dialect.delimiter == base::Dialect::kBlanks;
}

bool Sheet::counts_rows(std::size_t column, bool has_header) const {
  const std::size_t first = has_header ? 1 : 0;
  return base::counts_rows(sample_, first, column, 0) ||
         base::counts_rows(sample_, first, column, 1);
}

bool Sheet::counts_columns(std::size_t first) const {
  const std::int64_t start = base::parse_integer(cell_of(rows()[0], first)).value_or(-1);
  for (std::size_t column = first; column < width_ && (start == 0 || start == 1); ++column) {
    if (cell_of(rows()[0], column) != std::to_string(start + column - first)) return false;
  }
  return start == 0 || start == 1;
}

std::vector<std::string> Sheet::headings(bool has_header) const {
  std::vector<std::string> headings = has_header ? rows()[0].cells : std::vector<std::string>();
  headings.resize(width_);
  return headings;
}

std::size_t Sheet::find(std::string_view option, std::string_view name, bool has_header) const {
  return base::find_column(input_, option, name,
                           has_header ? headings(true) : std::vector<std::string>(), width_);
}

void Sheet::for_each_row(bool has_header,
                         const std::function<void(base::Cells, std::size_t)>& use) const {
  const std::size_t first_line = rows()[0].line + (has_header ? 1 : 0);
  if (is_plain_) {
    for (base::Lines lines(input_); lines.next_filled();) {
      const std::string_view word = lines.line();
      if (lines.number() >= first_line) use({&word, 1}, lines.number());
    }
    return;
  }
  std::vector<std::string_view> cells;
  for (base::Records records(rows()[0].from_here, sample_.dialect, rows()[0].line);
       records.next_filled();) {
    if (records.line() < first_line || is_comment(records.from_here())) continue;
    cells.assign(records.cells().begin(), records.cells().end());
    if (is_padded_) std::erase(cells, "");
    while (cells.size() > width_ && cells.back().empty()) cells.pop_back();
    if (cells.size() > width_ || (cells.size() < width_ && is_split_at_blanks())) {
      throw input_.error(records.line(), fmt::format("found {}; expected {}, as in the rows above",
                                                     base::counted(cells.size(), "cell"), width_));
    }
    cells.resize(width_);
    use(cells, records.line());
  }
}

void read_best(Draft& draft, const std::vector<Layout>& layouts) {
  std::vector<base::Candidate> candidates;
  for (const Layout& layout : layouts) {
    candidates.push_back(layout.candidate);
    candidates.back().read = [&] { return gist_of(draft, layout); };
  }
  const std::size_t chosen = base::choose_reading(draft.input, candidates);
  layouts[chosen].read(draft);
  if (draft.context.inspects)
    draft.inspection.alternatives = base::other_readings(candidates, chosen);
}

void read_table(Draft& draft) {
  ReadOptions options = draft.context.options;
  options.format = base::to_lower(options.format);
  const bool is_open = options.format.empty() && options.sequence_column.empty() && !options.header;
  if (const auto alternating = is_open ? alternating_layout(draft.input) : std::nullopt) {
    const auto read_lines = [](Draft& plain) {
      const Sheet lines(plain);
      column_layouts(lines, {.header = false}).at(0).read(plain);
    };
    read_best(draft, {*alternating,
                      {{.title = "one string a line", .option = "--format lines --header no"},
                       read_lines}});
    return;
  }
  const Sheet sheet(draft);
  const bool wants_column =
      options.format == "lines" || options.format == "table" || !options.sequence_column.empty();
  if (options.format.empty() && options.sequence_column.empty() && sheet.is_split_at_blanks() &&
      std::ranges::any_of(sheet.rows(),
                          [&](const auto& row) { return row.cells.size() != sheet.width(); })) {
    return read_named_from(draft, sheet.rows()[0].line);
  }
  std::vector<Layout> layouts;
  if (!wants_column && !options.format.starts_with("matrix"))
    layouts = long_layouts(sheet, options);
  if (!wants_column && layouts.empty()) layouts = matrix_layouts(sheet, options);
  if (layouts.empty() && options.sequence_column.empty() && options.format != "table" &&
      is_named(sheet)) {
    return read_named_from(draft, sheet.rows()[0].line);
  }
  read_best(draft, layouts.empty() ? column_layouts(sheet, options) : layouts);
}

}  // namespace nfold::strings
