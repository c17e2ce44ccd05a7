#include "lobbying/formats/keys.hpp"

#include <algorithm>
#include <utility>

namespace nfold::lobbying {
namespace {

constexpr int kFullSupport = 2;

std::size_t rows_of(const Side& side) {
  return side.grouping.group_of_row.size();
}

int support_for(Theme voter, Theme issue) {
  // A frame with a row for each issue melts its voters into `variable`.
  if (voter == Theme::variable) return issue == Theme::issue ? 1 : -1;
  if (issue == Theme::variable && voter == Theme::issue) return -1;
  int support = 0;
  if (voter == Theme::voter || voter == Theme::id) ++support;
  if (voter == Theme::issue || voter == Theme::scope) --support;
  if (issue == Theme::issue || issue == Theme::variable) ++support;
  if (issue == Theme::voter || issue == Theme::trait) --support;
  return support;
}

// At least three rows for two values.
bool recurs(const Side& side) {
  return 2 * rows_of(side) >= 3 * side.grouping.groups;
}

// Two unrelated columns, such as an age and a town, would repeat a pair in about rows² / 2 cells
// rows (the birthday problem). Voter and issue repeat almost none. Two expected repeats, as in a
// full table of two by two, are the least that can show the difference.
bool is_no_coincidence(const Side& voter, const Side& issue, std::size_t repeats) {
  constexpr double kMostSlips = 0.1;
  const auto rows = static_cast<double>(rows_of(voter));
  const auto cells = static_cast<double>(voter.grouping.groups * issue.grouping.groups);
  const double expected = rows * rows / (2 * cells);
  return static_cast<double>(repeats) <= kMostSlips * std::min(expected - 2, rows);
}

// A column of 0 and 1 is an issue of a wide table, unless it splits the rows as only a key does.
bool may_be_key(const Side& side, const Side& other, bool is_exact) {
  if (!side.looks_like_votes || side.hint.theme == Theme::variable) return true;
  const bool headed = side.hint.is_whole && other.hint.is_whole;
  return is_exact && recurs(other) &&
         (headed || (!other.looks_like_votes && other.grouping.groups > 2));
}

std::optional<Key> key_of(const Side& voter, const Side& issue) {
  const int support = support_for(voter.hint.theme, issue.hint.theme);
  const std::size_t rows = rows_of(voter);
  if (support < 0 || voter.columns == issue.columns) return std::nullopt;
  if (support == kFullSupport) {
    // Without a second row for some voter it is a wide table of one issue, which says the same.
    const bool hides_in_votes = issue.looks_like_votes && issue.grouping.groups == 1;
    if (voter.grouping.groups == rows && !hides_in_votes) return std::nullopt;
  } else if (!recurs(voter) || !recurs(issue)) {
    return std::nullopt;
  }
  const std::size_t repeats = rows - refine(voter.grouping, issue.grouping).groups;
  if (!may_be_key(voter, issue, repeats == 0) || !may_be_key(issue, voter, repeats == 0)) {
    return std::nullopt;
  }
  const bool is_shown = is_no_coincidence(voter, issue, repeats) ||
                        (support > 0 && issue.hint.theme == Theme::issue && repeats == 0);
  if (support < kFullSupport && !is_shown) return std::nullopt;
  return Key{voter, issue, repeats == 0, support};
}

Side joined(const Side& side, const Side& extra) {
  Side both = side;
  both.columns.insert(
      extra.columns[0] < side.columns[0] ? both.columns.begin() : both.columns.end(),
      extra.columns[0]);
  both.grouping = refine(side.grouping, extra.grouping);
  return both;
}

// Roll numbers may start again in each session, and two members may share a name. But a date that
// parts one corrected vote from the others makes no new issue: the groups must stay even.
void complete_key(const Side& voter, const Side& issue, const std::vector<Side>& others,
                  std::vector<Key>& keys) {
  const int support = support_for(voter.hint.theme, issue.hint.theme);
  if (support <= 0 || voter.columns == issue.columns || issue.looks_like_votes) return;
  const Grouping pairs = refine(voter.grouping, issue.grouping);
  if (pairs.groups == rows_of(voter)) return;
  for (const Side& extra : others) {
    if (!recurs(extra) || refine(pairs, extra.grouping).groups < rows_of(voter)) continue;
    const Theme theme = extra.hint.theme;
    const auto offer = [&](Side as_voter, Side as_issue) {
      if (!recurs(as_voter) || !recurs(as_issue) || !is_no_coincidence(as_voter, as_issue, 0))
        return;
      keys.push_back({std::move(as_voter), std::move(as_issue), true, support});
    };
    // A column that does it alone, as the member does beside the country, is a key of its own.
    if (Side more = joined(issue, extra); theme != Theme::voter && theme != Theme::trait &&
                                          more.grouping != extra.grouping &&
                                          (theme == Theme::scope || more.grouping.is_even())) {
      offer(voter, std::move(more));
    }
    if (Side more = joined(voter, extra); theme != Theme::issue && theme != Theme::scope &&
                                          more.grouping != extra.grouping &&
                                          more.grouping.is_even()) {
      offer(std::move(more), issue);
    }
  }
}

// Whether an exact key may overrule one that has better headings and repeats some rows.
bool overrules(const Key& exact, const Key& headed) {
  const auto is_sound = [](const Side& side, const Side& other) {
    return side.columns == other.columns || side.grouping.is_even();
  };
  return exact.support >= headed.support ||
         (is_sound(exact.voter, headed.voter) && is_sound(exact.issue, headed.issue));
}

template <class Measure>
void keep_best(std::vector<Key>& keys, Measure measure) {
  if (keys.empty()) return;
  const auto best = measure(*std::ranges::max_element(keys, {}, measure));
  std::erase_if(keys, [&](const Key& key) { return measure(key) < best; });
}

}  // namespace

std::vector<Key> find_keys(const std::vector<Side>& voters, const std::vector<Side>& issues,
                           const std::vector<Side>& others) {
  std::vector<Key> keys;
  for (const Side& voter : voters) {
    for (const Side& issue : issues) {
      if (auto key = key_of(voter, issue)) keys.push_back(std::move(*key));
    }
  }
  const auto is_settled = [](const Key& key) {
    return key.is_exact && key.support == kFullSupport && recurs(key.issue);
  };
  if (std::ranges::none_of(keys, is_settled)) {
    for (const Side& voter : voters) {
      for (const Side& issue : issues) complete_key(voter, issue, others, keys);
    }
  }
  keep_best(keys, [](const Key& key) { return key.issue.grouping.groups < rows_of(key.issue); });
  if (keys.empty()) return keys;
  const Key headed = *std::ranges::max_element(keys, {}, &Key::support);
  keep_best(keys, [&](const Key& key) { return key.is_exact && overrules(key, headed); });
  keep_best(keys, [](const Key& key) { return key.support; });
  // Of two keys that both do it, one of a single column is the simpler account.
  keep_best(keys, [](const Key& key) {
    return key.voter.columns.size() + key.issue.columns.size() == 2;
  });
  std::ranges::stable_sort(
      keys, {}, [](const Key& key) { return std::pair(key.voter.hint.rank, key.issue.hint.rank); });
  return keys;
}

std::vector<Key> find_doubtful_keys(const Side& first, const Side& second) {
  const std::size_t rows = rows_of(first);
  const std::size_t pairs = refine(first.grouping, second.grouping).groups;
  // A few people may share a name, but not one in five. Nor is a key's side the other's group.
  const auto fits = [&](const Side& side) {
    return !side.looks_like_votes && side.hint.theme != Theme::trait &&
           side.hint.theme != Theme::scope && side.grouping.groups < pairs &&
           5 * side.grouping.groups <= 4 * rows;
  };
  if (!fits(first) || !fits(second) || !(recurs(first) || recurs(second)) || 2 * pairs < rows)
    return {};
  std::vector<Key> keys;
  for (const auto& [voter, issue] : {std::pair(&first, &second), std::pair(&second, &first)}) {
    if (support_for(voter->hint.theme, issue->hint.theme) >= 0 && issue->hint.theme != Theme::voter)
      keys.push_back({*voter, *issue, pairs == rows, 0});
  }
  return keys;
}

}  // namespace nfold::lobbying
