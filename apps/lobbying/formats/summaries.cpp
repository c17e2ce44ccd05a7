#include "lobbying/formats/summaries.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "lobbying/formats/headings.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

// What a row holds where the votes belong.
struct Contents {
  bool votes = false;
  bool worded_votes = false;  // Unlike 0 and 1, they cannot be sums.
  bool sums = false;
  bool text = false;  // Other than votes.
};

Contents contents_of(Cells cells, const Layout& layout, const Vocabulary& words) {
  Contents found;
  for (const std::size_t column : layout.likely_votes) {
    const std::string_view cell = cells[column];
    if (cell.empty() || is_total_label(cell) || is_outcome_label(cell)) continue;
    if (!words.find(cell)) {
      (parse_number(cell) ? found.sums : found.text) = true;
    } else {
      found.votes = true;
      found.worded_votes |= !parse_number(cell);
    }
  }
  return found;
}

bool holds_only_numbers(Cells cells) {
  return std::ranges::all_of(cells, [](auto cell) { return cell.empty() || parse_number(cell); });
}

}  // namespace

bool drop_closing_totals(Layout& layout) {
  const std::string_view text = layout.body.substr(0, layout.body.find_last_not_of(" \t\n") + 1);
  const std::size_t start = text.rfind('\n') + 1;
  Records last(layout.body.substr(start), layout.dialect);
  if (start == 0 || !last.next_filled()) return false;
  const Cells cells = last.cells();
  const std::string_view label = first_filled(cells);
  const auto fits = [&](std::string_view cell) {
    return cell.empty() || cell == label || parse_number(cell);
  };
  if (!is_total_label(label) || base::count_filled(cells) >= layout.width ||
      !std::ranges::all_of(cells, fits) || text.find(label) < start) {
    return false;
  }
  layout.body = text.substr(0, start);
  return true;
}

// A voter may be called Total, so such a row must also hold sums, or numbers and come last.
bool Summaries::judge(Cells cells, std::size_t line, bool last) {
  const std::string_view label = first_filled(cells);
  const bool outcome = !rows_are_issues_ && is_outcome_label(label);
  const bool labelled = outcome || is_total_label(label);
  const bool mentioned = last && mentions_total(label);
  const bool after_labels = !layout_.likely_votes.empty() && layout_.likely_votes[0] > 0;
  if (!labelled && !mentioned && !(last && after_labels && cells[0].empty())) return false;

  const Contents found = contents_of(cells, layout_, words_);
  const bool numbers = !found.text && !found.worded_votes;
  if (!labelled && !mentioned) return numbers && !found.votes && holds_only_numbers(cells);
  const bool skipped = outcome || (numbers && (found.sums || !found.votes || (labelled && last)));
  if (labelled && found.votes && !found.sums && !found.text) {
    doubts_[line] = {std::string(label), skipped};
  }
  return skipped;
}

void Summaries::warn(std::vector<std::string>& warnings) const {
  for (const auto& [line, doubt] : doubts_) {
    warnings.push_back(fmt::format("{} on line {} {}", base::quote(doubt.label), line,
                                   doubt.skipped
                                       ? "was skipped as a summary; rename it if it holds votes"
                                       : "was read as votes; delete it if it is a summary"));
  }
}

}  // namespace nfold::lobbying
