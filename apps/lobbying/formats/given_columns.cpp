#include "lobbying/formats/given_columns.hpp"

#include <fmt/core.h>

#include <array>
#include <tuple>

#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/themes.hpp"

namespace nfold::lobbying {
namespace {

void take_best_headed(const Layout& layout, Theme theme, Theme other, Columns& role,
                      Columns& taken) {
  if (!role.empty()) return;
  std::size_t best = SIZE_MAX;
  for (std::size_t column = 0; column < layout.headings.size(); ++column) {
    const Hint hint = hint_of(layout.headings[column]);
    if ((hint.theme != theme && hint.theme != other) || hint.rank >= best || holds(taken, column))
      continue;
    best = hint.rank;
    role = {column};
  }
  taken.insert(taken.end(), role.begin(), role.end());
}

}  // namespace

GivenColumns find_given_columns(const base::Input& input, const Layout& layout,
                                const ReadOptions& options) {
  GivenColumns given;
  const auto take = [&](std::string_view option, const std::vector<std::string>& names,
                        Columns& role) {
    for (const std::string& name : names) {
      const std::size_t column =
          base::find_column(input, option, name, layout.headings, layout.width);
      if (holds(given.taken, column)) {
        throw input.error(fmt::format("{} {} is a column that has another role already", option,
                                      base::quote(name)));
      }
      role.push_back(column);
      given.taken.push_back(column);
    }
  };
  take("--voter-column", base::split_lists(options.voter_columns), given.voter);
  take("--issue-column", base::split_lists(options.issue_columns), given.issue);
  if (options.vote_column) take("--vote-column", {*options.vote_column}, given.vote);
  const AmountColumns amounts(input, options, layout.headings, layout.width,
                              layout.dialect.delimiter);
  for (std::size_t column = 0; column < layout.width; ++column) {
    if (amounts.contains(column)) given.taken.push_back(column);
  }
  return given;
}

Columns find_vote_columns(const Layout& layout, const GivenColumns& given, const Columns& worded) {
  if (!given.vote.empty()) return given.vote;
  std::vector<std::tuple<bool, std::size_t, std::size_t>> headed;
  for (std::size_t column = 0; column < layout.headings.size(); ++column) {
    const std::optional<std::size_t> rank = vote_rank(layout.headings[column]);
    const bool is_worded = holds(worded, column);
    // A `position` without vote words may be an office. A `vote` is refused by its words.
    if (!rank || holds(given.taken, column) || !(is_worded || worded.empty() || *rank == 0))
      continue;
    headed.emplace_back(!is_worded, *rank, column);
  }
  return headed.empty() ? worded : Columns{std::get<2>(*std::ranges::min_element(headed))};
}

LongColumns complete_by_headings(const base::Input& input, const Layout& layout,
                                 GivenColumns given) {
  const bool has_options = !given.voter.empty() || !given.issue.empty() || !given.vote.empty();
  given.vote = find_vote_columns(layout, given, {});
  given.taken.insert(given.taken.end(), given.vote.begin(), given.vote.end());
  take_best_headed(layout, Theme::voter, Theme::id, given.voter, given.taken);
  take_best_headed(layout, Theme::issue, Theme::variable, given.issue, given.taken);
  Columns rest;
  for (std::size_t column = layout.width; column-- > 0;) {
    if (!holds(given.taken, column)) rest.push_back(column);
  }
  const std::array roles{&given.voter, &given.issue, &given.vote};
  const auto lacking =
      std::ranges::count_if(roles, [](const Columns* role) { return role->empty(); });
  if (lacking > std::ssize(rest) || (has_options && lacking > 0 && lacking < std::ssize(rest))) {
    throw input.error(
        "the columns do not show their roles; give all of --voter-column, --issue-column and "
        "--vote-column");
  }
  for (Columns* role : roles) {
    if (!role->empty()) continue;
    role->push_back(rest.back());
    rest.pop_back();
  }
  return {given.voter, given.issue, given.vote[0]};
}

}  // namespace nfold::lobbying
