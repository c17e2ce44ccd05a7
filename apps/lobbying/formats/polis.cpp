// Polis's participants-votes.csv: a row for each participant, and a numbered column for each
// comment.

#include <array>
#include <set>

#include "base/text/text.hpp"
#include "lobbying/formats/grid.hpp"
#include "lobbying/formats/headings.hpp"
#include "lobbying/formats/readers.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

constexpr std::array<std::string_view, 2> kHeadings{"participant", "group-id"};
constexpr UsualWords kWords{"1", "-1,−1", "0,,na", ""};

}  // namespace

bool is_polis(const base::Input& input) {
  return base::find_header(input, kHeadings).has_value();
}

ElectionData read_polis(const base::Input& input, const ReadOptions& options) {
  const std::optional<Sample> header = base::find_header(input, kHeadings);
  if (!header) throw input.error(1, "expected a Polis header, which starts participant,group-id");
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
  ElectionData election = read_grid(input, grid, Vocabulary(kWords, options), options);
  election.reading.warnings.insert(election.reading.warnings.end(), warnings.begin(),
                                   warnings.end());
  for (const std::size_t line : totals) {
    election.reading.notes.push_back("line " + std::to_string(line) + " skipped as totals");
  }
  return election;
}

}  // namespace nfold::lobbying
