#include "lobbying/formats/long_readings.hpp"

#include <algorithm>
#include <utility>

#include "lobbying/formats/given_columns.hpp"
#include "lobbying/formats/keys.hpp"

namespace nfold::lobbying {
namespace {

// The search for keys tries all pairs of columns.
constexpr std::size_t kWidestLongTable = 100;
// A few roll calls of the largest parliaments, and under a millisecond for each column.
constexpr std::size_t kFirstRows = 4096;
// All earlier looks together then cost a seventh of the last.
constexpr std::size_t kGrowth = 8;

class Search {
 public:
  Search(const base::Input& input, const Layout& layout, const Vocabulary& words,
         const ReadOptions& options)
      : layout_(layout),
        words_(words),
        is_told_(options.format == "long"),
        given_(find_given_columns(input, layout, options)) {}

  LongReadings run(bool whole) {
    if (!given_.voter.empty() && !given_.issue.empty() && !given_.vote.empty()) {
      return {{{given_.voter, given_.issue, given_.vote[0]}}};
    }
    if (layout_.width < 3 || layout_.width > kWidestLongTable || !could_be_long()) return {};
    ColumnSurvey survey(layout_);
    for (std::size_t rows = whole ? SIZE_MAX : kFirstRows;; rows *= kGrowth) {
      survey.extend(rows);
      if (survey.rows() == 0) return {};
      LongReadings readings = weigh(survey);
      if (!survey.is_whole() && readings.columns.empty()) presume_from_headings(survey, readings);
      bool has_long_run = false;
      for (std::size_t column = 0; column < layout_.width; ++column)
        has_long_run |= survey.has_long_run(column);
      const bool is_plain = is_exact_ && readings.support == 2;
      if (survey.is_whole() || is_plain ||
          (!has_long_run && (is_exact_ || readings.columns.empty()))) {
        for (LongColumns& columns : readings.columns)
          columns.presumes_no_repeats = !survey.is_whole();
        return readings;
      }
    }
  }

 private:
  [[nodiscard]] std::string_view heading(std::size_t column) const {
    return layout_.headings.empty() ? std::string_view() : layout_.headings[column];
  }

  // tidyr's pivot_longer calls its two new columns `name` and `value`, and the issues are the
  // names.
  [[nodiscard]] Hint hint_at(std::size_t column) const {
    const Hint own = hint_of(heading(column));
    if (heading(column) != "name" || column + 1 == layout_.width || heading(column + 1) != "value")
      return own;
    bool has_voters = false;
    for (std::size_t other = 0; other < layout_.width; ++other) {
      const Theme theme = other == column ? Theme::none : hint_of(heading(other)).theme;
      if (theme == Theme::issue || theme == Theme::variable) return own;
      has_voters = has_voters || theme == Theme::voter || theme == Theme::id;
    }
    return has_voters ? hint_of("variable") : own;
  }

  // A table with many columns of votes is wide, unless some other column says that it has issues.
  [[nodiscard]] bool could_be_long() const {
    if (is_told_ || layout_.likely_votes.size() <= 2) return true;
    // Ids from 0 look like votes near the top, and here no heading can say otherwise.
    if (layout_.headings.empty() && layout_.likely_votes.size() == 3) return true;
    // Beside a column headed `vote`, roll numbers such as 1 and 2 only look like votes.
    const bool heads_votes = std::ranges::any_of(
        layout_.headings, [](const std::string& text) { return vote_rank(text).has_value(); });
    for (std::size_t column = 0; column < layout_.width; ++column) {
      const Hint hint = hint_at(column);
      if (hint.theme == Theme::variable ||
          (hint.theme == Theme::issue &&
           (hint.is_whole || heads_votes || !holds(layout_.likely_votes, column)))) {
        return true;
      }
    }
    return false;
  }

  // Columns that tell the same rows apart, such as an id and a name, become one side.
  void add_side(Side side, bool is_text) {
    const auto same = std::ranges::find(sides_, side.grouping, &Side::grouping);
    const bool is_row_key = side.grouping.groups == side.grouping.group_of_row.size();
    if (same == sides_.end() || is_row_key || side.grouping.groups == 1) {
      sides_.push_back(std::move(side));
    } else if (side.hint.rank < same->hint.rank) {
      if (same->hint.theme == Theme::voter) side.name = same->columns[0];
      *same = std::move(side);
    } else if (!same->name && is_text && side.hint.theme == Theme::voter) {
      same->name = side.columns[0];
    }
  }

  [[nodiscard]] std::vector<Side> sides_for(const Columns& given, Theme theme,
                                            const ColumnSurvey& survey) const {
    if (given.empty()) return sides_;
    Side side{given, survey[given[0]], {theme, 0, true}};
    for (const std::size_t column : given) side.grouping = refine(side.grouping, survey[column]);
    return {side};
  }

  [[nodiscard]] const Side* best_headed(Theme theme) const {
    const Side* best = nullptr;
    for (const Side& side : sides_) {
      if (side.hint.theme == theme && (best == nullptr || side.hint.rank < best->hint.rank))
        best = &side;
    }
    return best;
  }

  // The column that is best headed as the voters' has a new one in each row.
  [[nodiscard]] bool lists_each_voter_once() const {
    const Side* voter = best_headed(Theme::voter);
    return voter != nullptr && voter->grouping.groups == voter->grouping.group_of_row.size();
  }

  // The first issue of a large election may fill all rows so far. Reading the table then checks the
  // headings' word more cheaply than a survey of every column.
  void presume_from_headings(const ColumnSurvey& survey, LongReadings& readings) {
    const Side* issue = best_headed(Theme::issue);
    if (!given_.taken.empty() || votes_.size() != 1 || issue == nullptr ||
        issue->looks_like_votes || issue->grouping.groups > 1 ||
        !survey.has_long_run(issue->columns[0]) || !lists_each_voter_once()) {
      return;
    }
    readings = {{{best_headed(Theme::voter)->columns, issue->columns, votes_[0]}}, 2};
    is_exact_ = true;
  }

  // Any further column but a frame's index speaks for a wide table.
  [[nodiscard]] std::vector<Key> doubtful_keys(std::size_t rows) const {
    const bool has_index = sides_.size() == 3 && sides_[0].grouping.groups == rows &&
                           !layout_.headings.empty() && heading(sides_[0].columns[0]).empty();
    if (sides_.size() != 2 && !has_index) return {};
    return find_doubtful_keys(sides_[sides_.size() - 2], sides_.back());
  }

  LongReadings weigh(const ColumnSurvey& survey) {
    std::vector<ColumnSurvey::Contents> contents;
    Columns worded;
    for (std::size_t column = 0; column < layout_.width; ++column) {
      const auto& found = contents.emplace_back(survey.contents(column, words_));
      // A slip must not hide the column, but the ids 0, 1 and 2 are no votes.
      const std::size_t others = survey.rows() - found.empty - found.words;
      const bool is_worded = found.words > (found.numbers ? 9 : 1) * others;
      if (is_worded && !holds(given_.taken, column)) worded.push_back(column);
    }
    votes_ = find_vote_columns(layout_, given_, worded);

    LongReadings readings;
    sides_.clear();
    for (std::size_t column = 0; column < layout_.width; ++column) {
      const Hint hint = hint_at(column);
      const bool is_worded = holds(worded, column);
      const bool is_unique = survey[column].groups == survey.rows();
      readings.names_rows |= is_unique && !contents[column].digits && !is_worded;
      if (holds(given_.taken, column) || votes_ == Columns{column} ||
          (!hint.is_whole && 10 * contents[column].empty > survey.rows()) ||
          (is_worded && !(contents[column].numbers && (hint.is_whole || worded.size() <= 2)))) {
        continue;
      }
      add_side({{column}, survey[column], hint, {}, is_worded}, !contents[column].numbers);
    }

    std::vector<Key> keys = find_keys(sides_for(given_.voter, Theme::voter, survey),
                                      sides_for(given_.issue, Theme::issue, survey), sides_);
    if (keys.empty() && given_.taken.empty() && votes_.size() == 1)
      keys = doubtful_keys(survey.rows());
    if (given_.voter.empty() && lists_each_voter_once()) {
      std::erase_if(keys,
                    [&](const Key& key) { return key.voter.grouping.groups < survey.rows(); });
    }
    is_exact_ = !keys.empty() && keys[0].is_exact && keys[0].voter.grouping.groups < survey.rows();
    list_readings(keys, votes_, readings);
    return readings;
  }

  static void list_readings(const std::vector<Key>& keys, const Columns& votes,
                            LongReadings& readings) {
    // The order of preference among headings settles a tie between whole headings, as `member` and
    // `name`.
    const auto is_headed = [](const Key& key) {
      return key.support == 2 && key.voter.hint.is_whole && key.issue.hint.is_whole &&
             key.voter.columns.size() + key.issue.columns.size() == 2;
    };
    for (const Key& key : keys) {
      const std::size_t before = readings.columns.size();
      for (const std::size_t vote : votes) {
        if (holds(key.voter.columns, vote) || holds(key.issue.columns, vote)) continue;
        readings.columns.push_back({key.voter.columns, key.issue.columns, vote, key.voter.name});
      }
      // With several columns of votes and no word on which counts, it may as well be wide.
      readings.support = readings.columns.size() > before + 1 ? 0 : key.support;
      if (is_headed(key)) break;
    }
  }

  const Layout& layout_;
  const Vocabulary& words_;
  bool is_told_;
  GivenColumns given_;
  // Of the latest look.
  Columns votes_;
  std::vector<Side> sides_;
  bool is_exact_ = false;
};

}  // namespace

LongReadings find_long_readings(const base::Input& input, const Layout& layout,
                                const Vocabulary& words, const ReadOptions& options, bool whole) {
  return Search(input, layout, words, options).run(whole);
}

void settle_long_columns(const base::Input& input, const Layout& layout, const ReadOptions& options,
                         LongReadings& readings) {
  if (layout.width < 3) {
    throw input.error(layout.first_line,
                      "expected three columns: the voter, the issue and the vote");
  }
  const auto in_order = std::ranges::find_if(readings.columns, [](const LongColumns& columns) {
    return columns.voter == Columns{0} && columns.issue == Columns{1} && columns.vote == 2;
  });
  if (in_order != readings.columns.end()) readings.columns = {*in_order};
  if (!readings.columns.empty()) return;
  readings.columns = {
      complete_by_headings(input, layout, find_given_columns(input, layout, options))};
}

}  // namespace nfold::lobbying
