// Polis's participants-votes.csv: a row for each participant, and a numbered column for each
// comment. And its votes.csv, a log with a row for each click.

#include <array>
#include <set>

#include "base/text/text.hpp"
#include "lobbying/formats/grid.hpp"
#include "lobbying/formats/headings.hpp"
#include "lobbying/formats/long.hpp"
#include "lobbying/formats/readers.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

constexpr std::array<std::string_view, 2> kPolisHeadings{"participant", "group-id"};
constexpr UsualWords kPolisWords{"1", "-1,−1", "0,,na", ""};

constexpr std::array<std::string_view, 3> kLogHeadings{"comment-id", "voter-id", "vote"};

// Other tables may have these headings, and votes in words.
std::optional<Layout> find_log(const base::Input& input) {
  const std::optional<Sample> header = base::find_header(input, kLogHeadings);
  if (!header) return std::nullopt;
  Layout layout = layout_under_header(*header);
  const std::size_t vote = base::find_heading(layout.headings, kLogHeadings[2]).value_or(0);
  Records first(layout.body, layout.dialect);
  const bool is_coded = first.next_filled() && vote < first.cells().size() &&
                        Vocabulary(kPolisWords, {}).find(first.cells()[vote]);
  return is_coded ? std::optional(std::move(layout)) : std::nullopt;
}

ElectionData read_log(const base::Input& input, const Layout& layout, const ReadOptions& options) {
  if (!options.ignore_columns.empty())
    throw input.error("--ignore-columns has no meaning for Polis's log of votes");
  const auto column = [&](std::size_t index) {
    return base::find_heading(layout.headings, kLogHeadings[index]).value_or(0);
  };
  const LongColumns columns{.voter = {column(1)},
                            .issue = {column(0)},
                            .vote = column(2),
                            .is_log = true,
                            .time = base::find_heading(layout.headings, "timestamp")};
  return read_long(input, layout, Vocabulary(kPolisWords, options), columns, options)
      .value_or(ElectionData{});
}

}  // namespace

bool is_polis(const base::Input& input) {
  return base::find_header(input, kPolisHeadings) || find_log(input);
}

ElectionData read_polis(const base::Input& input, const ReadOptions& options) {
  const std::optional<Sample> header = base::find_header(input, kPolisHeadings);
  if (!header) {
    if (const std::optional<Layout> log = find_log(input)) return read_log(input, *log, options);
    throw input.error(1,
                      "expected a Polis header, with participant and group-id, or with comment-id, "
                      "voter-id and vote");
  }
  const Layout layout = layout_under_header(*header);
  std::set<std::size_t> totals;
  const auto scan = [&](const RowVisitor& visit) {
    scan_rows(input, layout, [&](Cells cells, std::size_t line) {
      if (!is_total_label(cells[0])) return visit(cells, line);
      totals.insert(line);
      return true;
    });
  };
  Grid grid{layout.headings, layout.width, layout.dialect.delimiter, scan};
  std::vector<std::string> warnings;
  bool after_comments = false;
  for (const std::string& heading : layout.headings) {
    const bool is_comment = is_numeral(without_zero_fraction(heading));
    grid.holds_votes.push_back(is_comment);
    after_comments |= is_comment;
    // Polis's own headings are words, and come before the comments.
    const bool is_word = heading.empty() || base::is_alphabetic(heading[0]);
    if (!is_comment && (after_comments || !is_word)) {
      warnings.push_back("the heading " + base::quote(heading) +
                         " is no comment's number, so its column was read as a label");
    }
  }
  ElectionData election = read_grid(input, grid, Vocabulary(kPolisWords, options), options);
  election.reading.header_line = layout.first_line;
  election.reading.warnings.insert(election.reading.warnings.end(), warnings.begin(),
                                   warnings.end());
  for (const std::size_t line : totals) {
    election.reading.notes.push_back("line " + std::to_string(line) + " skipped as totals");
  }
  return election;
}

}  // namespace nfold::lobbying
