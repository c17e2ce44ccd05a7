// A table with a whole sequence in each cell of one column, perhaps beside names and other facts.
// One string a line is the simplest such table.

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "base/tables/headings.hpp"
#include "base/text/text.hpp"
#include "strings/formats/sheet.hpp"

namespace nfold::strings {
namespace {

// Whether the first row is a header, if `column` holds the sequences. Nothing if it could be
// either.
std::optional<bool> judge_header(const Sheet& sheet, std::size_t column) {
  constexpr std::size_t kLongestHeading = 60;
  const base::SampleRow& first = sheet.rows()[0];
  const std::string_view cell = cell_of(first, column);
  if (says_sequence(cell) || sheet.lacks_corner()) return true;
  const auto heads_a_column = [](const std::string& other) {
    return (says_name(other) || says_sequence(other)) &&
           std::ranges::none_of(other, base::is_digit);
  };
  if (sheet.rows().size() == 1) {
    const auto has_bases = [](const std::string& other) {
      return look_of(other) == Look::nucleotides;
    };
    return sheet.width() > 2 && heads_a_column(first.cells[0]) &&
           std::ranges::none_of(first.cells, has_bases) &&
           std::ranges::all_of(first.cells, has_lower_case);
  }
  if (cell.size() > kLongestHeading) return false;

  // A row that is split otherwise than the rest may hold a sequence.
  if (sheet.is_split_at_blanks() && cell.find_first_of(",;") != cell.npos) return false;
  const ColumnLook& body = sheet.columns()[column];
  const Look look = look_of(cell);
  const bool is_known = suggests_sequence(cell);
  const bool same_length = body.is_even && cell.size() == body.length;
  const bool same_case = has_lower_case(cell) == body.lower_case;
  const bool has_corner = first.cells[0].empty() && sheet.counts_rows(0, true);
  const bool is_labelled = has_corner ||
                           (sheet.counts_columns(0) && (sheet.width() > 1 || !same_length)) ||
                           std::ranges::any_of(first.cells, heads_a_column);
  const auto foreign =
      std::ranges::count_if(cell, [](char c) { return holds("EFIJLOPQZ", base::to_upper(c)); });
  // A long run of the same letters is a sequence, even beside a name such as `strain B`.
  constexpr std::size_t kLongRun = 12;
  if (is_molecular(look) && is_molecular(body.look) && same_case && !is_known &&
      cell.size() >= kLongRun &&
      (foreign < 2 || (body.look == Look::residues && !body.lower_case))) {
    return false;
  }
  const bool is_alike = look == Look::signs ? !cell.empty()
                        : is_numeric(look)  ? is_numeric(body.look)
                        : look == Look::nucleotides
                            ? is_molecular(body.look) || body.look == Look::signs
                            : look == body.look && same_case;
  if (is_alike || body.look == Look::name || body.look == Look::signs) {
    if (same_length) return has_corner || (is_known && (is_labelled || !body.lower_case));
    return is_known || (is_labelled && look != Look::nucleotides);
  }
  if (is_numeric(look) && same_length && sheet.width() == 1) return false;
  if (is_known || is_labelled || is_numeric(body.look) || is_numeric(look)) return true;
  if (cell.empty()) return false;
  if (look == Look::name) {
    if (body.is_surely_sequences() && 2 * cell.size() < body.length) return true;  // As R's V1.
    // Among words in lower case, a word with a capital is one more.
    return has_lower_case(cell) && !(same_length && body.lower_case && body.look == Look::residues);
  }
  // A few short peptides or words may pass for nucleotide codes by chance.
  const auto has_codes = [&](const base::SampleRow& row) {
    return cell_of(row, column).find_first_not_of("ACGTUNacgtun-.?") != std::string_view::npos;
  };
  const bool is_chance =
      same_length && !body.is_surely_sequences() && std::ranges::any_of(sheet.body(), has_codes);
  if (same_case && (foreign < 2 || is_chance)) return false;
  if (!same_case && body.look == Look::nucleotides) return true;
  return same_length || same_case ? std::nullopt : std::optional(true);
}

std::optional<std::size_t> choose_names(const Sheet& sheet, const ReadOptions& options,
                                        std::size_t letters, bool has_header) {
  if (options.name_column == "none") return std::nullopt;
  if (!options.name_column.empty())
    return sheet.find("--name-column", options.name_column, has_header);
  const std::vector<std::string> headings = sheet.headings(has_header);
  std::optional<std::size_t> best;
  const auto rank = [&](std::size_t column) {
    const ColumnLook& look = sheet.columns()[column];
    return std::tuple(!look.has_repeats, says_name(headings[column]), !is_numeric(look.look),
                      sheet.counts_rows(column, has_header));
  };
  for (std::size_t column = 0; column < sheet.width(); ++column) {
    const ColumnLook& look = sheet.columns()[column];
    if (column == letters || look.filled == 0 || (sheet.width() > 2 && look.is_surely_sequences()))
      continue;
    if (!best || rank(column) > rank(*best)) best = column;
  }
  return best;
}

void read_column(Draft& draft, const Sheet& sheet, std::size_t letters, bool has_header) {
  const std::optional<std::size_t> names =
      choose_names(sheet, draft.context.options, letters, has_header);
  const std::vector<std::string> headings = sheet.headings(has_header);
  sheet.for_each_row(has_header, [&](base::Cells cells, std::size_t line) {
    const std::string_view text = cells[letters];
    if (text.empty()) {
      throw draft.input.error(
          line,
          fmt::format("found {}; expected a sequence in {}",
                      base::quote(*std::ranges::max_element(cells, {}, &std::string_view::size)),
                      base::column_title(headings, letters)));
    }
    Record& record = draft.add(names ? cells[*names] : "", line);
    draft.append(record, text, line);
    // Letters may come in groups, but a word before them could be a name.
    if (record.letters.size() < text.size() && look_of(text) == Look::name) {
      throw draft.input.error(
          line, fmt::format("found {}; expected a sequence without blanks", base::quote(text)));
    }
  });

  base::Inspection& inspection = draft.inspection;
  inspection.format = sheet.width() == 1 ? "lines" : "table";
  inspection.title =
      sheet.width() == 1 ? "one string a line" : "a table with a column of sequences";
  inspection.header_line = has_header ? sheet.rows()[0].line : 0;
  std::size_t ignored = 0;
  for (std::size_t column = 0; column < sheet.width(); ++column) {
    const bool is_idle =
        sheet.columns()[column].filled == 0 || sheet.counts_rows(column, has_header);
    ignored += column != letters && column != names && !is_idle ? 1 : 0;
    inspection.columns.push_back({headings[column], column == letters ? "sequences"
                                                    : column == names ? "names"
                                                                      : "ignored"});
  }
  const ReadOptions& options = draft.context.options;
  if (has_header && !options.header && !says_sequence(headings[letters])) {
    draft.note(
        inspection.header_line,
        base::quote(headings[letters]) + " is read as a heading; --header no makes it a sequence");
  }
  if (ignored > 0 && options.sequence_column.empty() && !says_sequence(headings[letters])) {
    draft.note(0, fmt::format("the sequences are taken from {}; --sequence-column picks another",
                              base::quote(base::column_title(headings, letters))));
  }
}

// What speaks for and against a column as that of the sequences. A repeated reason weighs more.
base::Candidate weigh(const Sheet& sheet, std::size_t column, bool has_header) {
  const std::vector<ColumnLook>& columns = sheet.columns();
  const ColumnLook& own = columns[column];
  const std::string_view heading = has_header ? cell_of(sheet.rows()[0], column) : "";
  base::Candidate candidate;
  const auto add = [](std::vector<std::string>& reasons, bool holds, int times,
                      const char* reason) {
    reasons.insert(reasons.end(), holds ? times : 0, reason);
  };
  bool is_longest = true;
  bool has_rival = false;
  std::size_t before = 0;
  std::size_t others = 0;
  for (std::size_t other = 0; other < columns.size(); ++other) {
    if (other == column || columns[other].filled == 0) continue;
    ++others;
    if (other < column) before = columns[other].length + 1;
    has_rival = has_rival || columns[other].is_surely_sequences();
    if (may_be_letters(columns[other].look) || !may_be_letters(own.look)) {
      is_longest = is_longest && own.length >= 2 * columns[other].length;
    }
  }
  add(candidate.evidence, says_sequence(heading), 6, "its heading says so");
  add(candidate.evidence, suggests_sequence(heading) && own.look != Look::name, 1,
      "its heading suggests it");
  add(candidate.evidence, may_be_letters(own.look), 1, "it holds letters");
  add(candidate.evidence, own.is_surely_sequences(), 2, "it holds long runs of them");
  add(candidate.evidence, is_longest && !has_rival, 1, "it is by far the longest");
  // Of two columns, a name and then something longer is the plain reading.
  const base::SampleRow& first = sheet.rows()[0];
  const bool starts_longer =
      !has_header && column == 1 && own.is_even && look_of(cell_of(first, 0)) == Look::name &&
      cell_of(first, 0).size() < own.length && cell_of(first, 1).size() == own.length;
  add(candidate.evidence,
      others == 1 && before > 0 && ((before <= own.length && !has_rival) || starts_longer), 3,
      "it follows the names");
  // Names that look like sequences do not make one such as C2/22 their heading.
  add(candidate.evidence,
      others == 1 && starts_longer && !says_name(cell_of(first, 1)) &&
          !std::ranges::all_of(cell_of(first, 0), base::is_alphabetic),
      3, "its first row is like the rest");
  add(candidate.doubts, says_name(heading) && !suggests_sequence(heading), 1,
      "it is headed as names");
  add(candidate.doubts, others > 0 && sheet.counts_rows(column, has_header), 2,
      "it counts the rows");
  return candidate;
}

}  // namespace

std::vector<Layout> column_layouts(const Sheet& sheet, const ReadOptions& options) {
  constexpr std::size_t kMostWeighed = 200;  // Weighing is quadratic, and such a table is a matrix.
  std::vector<std::size_t> columns;
  const bool is_headed = std::ranges::find(sheet.rows()[0].cells, options.sequence_column) !=
                             sheet.rows()[0].cells.end() &&
                         !base::parse_integer(options.sequence_column);
  if (!options.sequence_column.empty()) {
    // A number is a place, even if pandas has headed the columns from 0.
    columns = {sheet.find("--sequence-column", options.sequence_column,
                          !base::parse_integer(options.sequence_column))};
  }
  for (std::size_t column = 0; options.sequence_column.empty() && column < sheet.width();
       ++column) {
    if (sheet.columns()[column].filled > 0 && columns.size() < kMostWeighed)
      columns.push_back(column);
  }
  std::vector<Layout> layouts;
  for (const std::size_t column : columns) {
    const std::optional<bool> judged = options.header ? options.header
                                       : is_headed && !options.sequence_column.empty()
                                           ? true
                                           : judge_header(sheet, column);
    for (const bool has_header : {judged.value_or(false), !judged.value_or(false)}) {
      base::Candidate candidate = weigh(sheet, column, has_header);
      if (judged && has_header != judged) {
        if (options.header || columns.size() > 2) continue;
        candidate.evidence.clear();
        candidate.doubts.assign(4, "the first row looks otherwise");
      }
      candidate.title = fmt::format(
          "{}{} a header", sheet.width() == 1 ? "strings " : fmt::format("column {} ", column + 1),
          has_header ? "under" : "without");
      candidate.option =
          fmt::format("{}--header {}",
                      sheet.width() == 1 ? "" : fmt::format("--sequence-column {} ", column + 1),
                      has_header ? "yes" : "no");
      layouts.push_back({candidate, [&sheet, column, has_header](Draft& draft) {
                           read_column(draft, sheet, column, has_header);
                         }});
    }
  }
  return layouts;
}

}  // namespace nfold::strings
