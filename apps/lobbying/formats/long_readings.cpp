#include "lobbying/formats/long_readings.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/keys.hpp"

namespace nfold::lobbying {
namespace {

using Columns = std::vector<std::size_t>;

// The search for keys tries all pairs of columns.
constexpr std::size_t kWidest = 100;
// A few roll calls of the largest parliaments, and under a millisecond for each column.
constexpr std::size_t kFirstRows = 4096;
// All earlier looks together then cost a seventh of the last.
constexpr std::size_t kGrowth = 8;

bool holds(const Columns& columns, std::size_t column) {
  return std::ranges::find(columns, column) != columns.end();
}

class Search {
 public:
  Search(const base::Input& input, const Layout& layout, const Vocabulary& words,
         const ReadOptions& options)
      : layout_(layout), words_(words), is_told_(options.format == "long") {
    const auto find = [&](std::string_view option, const std::vector<std::string>& lists) {
      Columns columns;
      for (const std::string& name : base::split_lists(lists)) {
        columns.push_back(base::find_column(input, option, name, layout.headings, layout.width));
        if (holds(taken_, columns.back())) {
          throw input.error(std::string(option) + " " + base::quote(name) +
                            " is a column that has another role already");
        }
        taken_.push_back(columns.back());
      }
      return columns;
    };
    given_voter_ = find("--voter-column", options.voter_columns);
    given_issue_ = find("--issue-column", options.issue_columns);
    if (options.vote_column) {
      given_vote_ = base::find_column(input, "--vote-column", *options.vote_column, layout.headings,
                                      layout.width);
      if (holds(taken_, *given_vote_)) {
        throw input.error("--vote-column " + base::quote(*options.vote_column) +
                          " is a column that has another role already");
      }
    }
    const AmountColumns amounts(input, options, layout.headings, layout.width, ',');
    for (std::size_t column = 0; column < layout.width; ++column) {
      if (amounts.contains(column)) taken_.push_back(column);
    }
  }

  LongReadings run(bool whole) {
    if (!given_voter_.empty() && !given_issue_.empty() && given_vote_) {
      return {{{given_voter_, given_issue_, *given_vote_}}};
    }
    if (layout_.width < 3 || layout_.width > kWidest || !could_be_long()) return {};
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

  // Where the rows are too few to tell: by the options, the headings, and the order of the rest.
  LongColumns by_headings(const base::Input& input) {
    const bool has_options = !given_voter_.empty() || !given_issue_.empty() || given_vote_;
    Columns votes = find_votes({});
    taken_.insert(taken_.end(), votes.begin(), votes.end());
    take_best_headed(given_voter_, Theme::voter, Theme::id);
    take_best_headed(given_issue_, Theme::issue, Theme::variable);
    Columns rest;
    for (std::size_t column = layout_.width; column-- > 0;) {
      if (!holds(taken_, column)) rest.push_back(column);
    }
    const std::array open{&given_voter_, &given_issue_, &votes};
    const auto lacking =
        std::ranges::count_if(open, [](const Columns* role) { return role->empty(); });
    if (lacking > std::ssize(rest) || (has_options && lacking > 0 && lacking < std::ssize(rest))) {
      throw input.error(
          "the columns do not show their roles; give all of --voter-column, --issue-column and "
          "--vote-column");
    }
    for (Columns* role : open) {
      if (!role->empty()) continue;
      role->push_back(rest.back());
      rest.pop_back();
    }
    return {given_voter_, given_issue_, votes[0]};
  }

 private:
  void take_best_headed(Columns& role, Theme theme, Theme other) {
    if (!role.empty()) return;
    std::size_t best = SIZE_MAX;
    for (std::size_t column = 0; column < layout_.width; ++column) {
      const Hint hint = hint_of(heading(column));
      if ((hint.theme != theme && hint.theme != other) || hint.rank >= best ||
          holds(taken_, column))
        continue;
      best = hint.rank;
      role = {column};
    }
    taken_.insert(taken_.end(), role.begin(), role.end());
  }

  [[nodiscard]] std::string_view heading(std::size_t column) const {
    return layout_.headings.empty() ? std::string_view() : layout_.headings[column];
  }

  // A table with many columns of votes is wide, unless some other column says that it has issues.
  [[nodiscard]] bool could_be_long() const {
    if (is_told_ || layout_.likely_votes.size() <= 2) return true;
    for (std::size_t column = 0; column < layout_.width; ++column) {
      const Hint hint = hint_of(heading(column));
      if (hint.theme == Theme::variable ||
          (hint.theme == Theme::issue && (hint.is_whole || !holds(layout_.likely_votes, column)))) {
        return true;
      }
    }
    return false;
  }

  // One column if the user or a heading says which, and otherwise all that hold vote words.
  [[nodiscard]] Columns find_votes(const Columns& worded) const {
    if (given_vote_) return {*given_vote_};
    std::optional<std::pair<std::pair<bool, std::size_t>, std::size_t>> best;
    for (std::size_t column = 0; column < layout_.width; ++column) {
      const std::optional<std::size_t> rank = vote_rank(heading(column));
      const bool is_worded = holds(worded, column);
      // A `position` without vote words may be an office. A `vote` is refused by its words.
      if (!rank || holds(taken_, column) || !(is_worded || worded.empty() || rank == 0)) continue;
      const std::pair entry{std::pair{!is_worded, *rank}, column};
      if (!best || entry < *best) best = entry;
    }
    return best ? Columns{best->second} : worded;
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
    if (!taken_.empty() || votes_.size() != 1 || issue == nullptr || issue->looks_like_votes ||
        issue->grouping.groups > 1 || !survey.has_long_run(issue->columns[0]) ||
        !lists_each_voter_once()) {
      return;
    }
    readings = {{{best_headed(Theme::voter)->columns, issue->columns, votes_[0]}}, 2};
    is_exact_ = true;
  }

  LongReadings weigh(const ColumnSurvey& survey) {
    std::vector<ColumnSurvey::Contents> contents;
    Columns worded;
    for (std::size_t column = 0; column < layout_.width; ++column) {
      const auto& found = contents.emplace_back(survey.contents(column, words_));
      // A slip must not hide the column, but the ids 0, 1 and 2 are no votes.
      const std::size_t others = survey.rows() - found.empty - found.words;
      const bool is_worded = found.words > (found.numbers ? 9 : 1) * others;
      if (is_worded && !holds(taken_, column)) worded.push_back(column);
    }
    votes_ = find_votes(worded);

    LongReadings readings;
    sides_.clear();
    for (std::size_t column = 0; column < layout_.width; ++column) {
      const Hint hint = hint_of(heading(column));
      const bool is_worded = holds(worded, column);
      const bool is_unique = survey[column].groups == survey.rows();
      readings.names_rows |= is_unique && !contents[column].digits && !is_worded;
      if (holds(taken_, column) || votes_ == Columns{column} ||
          (!hint.is_whole && 10 * contents[column].empty > survey.rows()) ||
          (is_worded && !(contents[column].numbers && (hint.is_whole || worded.size() <= 2)))) {
        continue;
      }
      add_side({{column}, survey[column], hint, {}, is_worded}, !contents[column].numbers);
    }

    std::vector<Key> keys = find_keys(sides_for(given_voter_, Theme::voter, survey),
                                      sides_for(given_issue_, Theme::issue, survey), sides_);
    if (given_voter_.empty() && lists_each_voter_once()) {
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
  Columns given_voter_;
  Columns given_issue_;
  std::optional<std::size_t> given_vote_;
  Columns taken_;  // By an option, for the voter, the issue or an amount.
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
  if (readings.columns.empty())
    readings.columns = {
        Search(input, layout, Vocabulary(kTableWords, {}), options).by_headings(input)};
}

}  // namespace nfold::lobbying
