#include "lobbying/formats/grid.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/columns.hpp"
#include "lobbying/formats/naming.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

// An entry of --ignore-columns is a number, a range of numbers, or else a heading.
void mark_ignored(const base::Input& input, const Grid& grid, const std::string& entry,
                  std::vector<Role>& roles) {
  const auto range = parse_range(entry);
  if (range && range->first >= 1 && std::cmp_less_equal(range->last, grid.width)) {
    std::fill(roles.begin() + range->first - 1, roles.begin() + range->last, Role::ignored);
  } else if (range) {
    throw input.error(fmt::format("--ignore-columns {} is out of range; expected columns 1 to {}",
                                  base::quote(entry), grid.width));
  } else {
    roles[base::find_column(input, "--ignore-columns", entry, grid.headings, grid.width)] =
        Role::ignored;
  }
}

std::vector<Role> given_roles(const base::Input& input, const Grid& grid,
                              const ReadOptions& options, const AmountColumns& amounts) {
  std::vector<Role> roles(grid.width, Role::undecided);
  for (std::size_t column = 0; column < grid.holds_votes.size(); ++column) {
    if (!grid.holds_votes[column]) roles[column] = Role::ignored;
  }
  for (const std::size_t column : grid.metadata) roles[column] = Role::ignored;
  for (const std::string& entry : base::split_lists(options.ignore_columns)) {
    mark_ignored(input, grid, entry, roles);
  }
  for (std::size_t column = 0; column < grid.width; ++column) {
    if (amounts.contains(column)) roles[column] = Role::amounts;
  }
  return roles;
}

void describe_columns(const Grid& grid, std::span<const Role> roles, const Naming& naming,
                      const AmountColumns& amounts, Reading& reading) {
  reading.headings = grid.headings;
  for (std::size_t column = 0; column < grid.width; ++column) {
    std::string_view role = "empty";
    if (roles[column] == Role::votes) role = "votes";
    if (roles[column] == Role::label) role = Reading::kLabel;
    if (roles[column] == Role::ignored) role = "ignored";
    if (roles[column] == Role::amounts) role = amounts.role_of(column);
    const bool is_label = roles[column] == Role::label;
    if (column == naming.ids) role = is_label ? "label: the rows' ids" : "the rows' ids";
    if (column == naming.names) role = is_label ? "label: the rows' names" : "the rows' names";
    reading.roles.push_back(role);
  }
}

}  // namespace

std::size_t scan_rows(const base::Input& input, const Layout& layout, const RowVisitor& visit) {
  std::vector<std::string_view> padded;
  std::size_t bare_rows = 0;
  std::size_t bare_rows_between = 0;
  for (Records records(layout.body, layout.dialect, layout.body_line); records.next();) {
    Cells cells = records.cells();
    if (cells[0].empty() && base::count_filled(cells) == 0) {
      bare_rows += cells.size() > 1 ? 1 : 0;
      continue;
    }
    bare_rows_between = bare_rows;
    if (cells.size() != layout.width) {
      if (cells.size() < layout.least_width ||
          (cells.size() > layout.width && base::count_filled(cells.subspan(layout.width)) > 0)) {
        const std::string_view text = records.from_here();
        throw input.error(records.line(), fmt::format("found {} in {}; expected {}, as on line {}",
                                                      base::counted(cells.size(), "cell"),
                                                      base::quote(text.substr(0, text.find('\n'))),
                                                      layout.width, layout.first_line));
      }
      padded.assign(cells.begin(), cells.end());
      padded.resize(layout.width);
      cells = padded;
    }
    if (!visit(cells, records.line())) break;
  }
  return bare_rows_between;
}

ElectionData read_grid(const base::Input& input, const Grid& grid, const Vocabulary& words,
                       const ReadOptions& options) {
  ElectionData election;
  AmountColumns amounts(input, options, grid.headings, grid.width, grid.delimiter);
  std::vector<Role> roles = given_roles(input, grid, options, amounts);
  election.ballots = read_vote_columns(input, grid, words, roles, election.reading.warnings);
  for (std::size_t column = 0; column < grid.width; ++column) {
    if (roles[column] == Role::label || roles[column] == Role::ignored) {
      election.reading.label_columns.push_back(base::column_title(grid.headings, column));
    } else if (roles[column] == Role::votes) {
      election.reading.vote_columns.push_back(column);
      if (!grid.headings.empty()) election.issue_ids.push_back(grid.headings[column]);
    }
  }

  const Naming naming = grid.id_column ? Naming{grid.id_column} : choose_naming(grid, roles, words);
  describe_columns(grid, roles, naming, amounts, election.reading);
  if (!naming.ids && !naming.names && amounts.empty()) return election;
  if (naming.ids) election.voter_ids.reserve(election.ballots.rows());
  if (naming.names) election.voter_names.reserve(election.ballots.rows());
  grid.scan([&](Cells cells, std::size_t line) {
    if (naming.ids) election.voter_ids.push_back(cells[*naming.ids]);
    if (naming.names) election.voter_names.push_back(cells[*naming.names]);
    amounts.add(cells, line);
    return true;
  });
  std::move(amounts).finish(election);

  return election;
}

}  // namespace nfold::lobbying
