#include "lobbying/formats/orientation.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "lobbying/formats/themes.hpp"

namespace nfold::lobbying {
namespace {

bool names_a_person(std::string_view text) {
  return hint_of(text).theme == Theme::voter;
}

// Whether most of two or more texts pass the test.
bool mostly(const std::vector<std::string_view>& texts, bool (*test)(std::string_view)) {
  return texts.size() > 1 &&
         2 * static_cast<std::size_t>(std::ranges::count_if(texts, test)) > texts.size();
}

}  // namespace

Orientation find_orientation(const Sample& sample, const Layout& layout,
                             const ReadOptions& options) {
  // Enough to see a pattern.
  constexpr std::size_t kMostTexts = 20;
  std::span<const std::size_t> votes = layout.likely_votes;
  // In a short table, the rows' numbers 0 and 1 look like votes.
  if (!votes.empty() && votes[0] == 0 && !layout.headings.empty() &&
      base::counts_rows(sample, 1, 0, 0) &&
      (layout.headings[0].empty() || hint_of(layout.headings[0]).is_whole)) {
    votes = votes.subspan(1);
  }
  // One column of votes beside a list of motions says how each ended, more likely than one voter.
  if (votes.size() < 2 || votes[0] == 0 || votes.back() >= layout.width) return {};
  std::vector<std::string_view> across;
  std::vector<std::string_view> down;
  for (const std::size_t column : votes) {
    if (!layout.headings.empty() && across.size() < kMostTexts)
      across.push_back(layout.headings[column]);
  }
  for (const SampleRow& row : sample.rows) {
    if (row.line >= layout.body_line && down.size() < kMostTexts) down.push_back(row.cells[0]);
  }

  Orientation signs;
  for (std::size_t column = 0; column < std::min(votes[0], layout.headings.size()); ++column) {
    const std::string& heading = layout.headings[column];
    // A corner such as "Member \ Motion" speaks for both.
    if (names_a_person(heading) ||
        (names_a_motion(heading) && hint_of(heading).theme != Theme::issue)) {
      signs.rows_are_voters.push_back("a column is headed " + base::quote(heading));
    } else if (names_a_motion(heading) && signs.rows_are_issues.empty() &&
               std::ranges::none_of(heading, base::is_digit)) {
      signs.rows_are_issues.push_back("a column is headed " + base::quote(heading));
    }
  }
  for (const auto& name : {options.weight_column, options.price_column}) {
    if (name && base::find_heading(layout.headings, *name)) return {};
  }
  if (mostly(across, names_a_motion)) signs.rows_are_voters.emplace_back("the columns are motions");
  if (mostly(down, names_a_person)) signs.rows_are_voters.emplace_back("the rows are people");
  if (mostly(down, names_a_motion)) {
    signs.rows_are_issues.push_back("the rows have labels such as " + base::quote(down[0]));
  }
  if (mostly(across, names_a_person)) {
    signs.rows_are_issues.push_back("the columns have headings such as " + base::quote(across[0]));
  }
  return signs;
}

}  // namespace nfold::lobbying
