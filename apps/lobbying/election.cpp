#include "lobbying/election.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"
#include "nfold/program.hpp"

namespace nfold::lobbying {
namespace {

// What a person would recognize comes first. `unnamed` stands in for a missing id.
// The id is what tells titles apart, so the name gives way first to the width.
std::string join_title(std::string_view id, std::string_view name, std::string_view unnamed,
                       std::size_t width) {
  constexpr std::size_t kShortestName = 8;
  const std::string_view key = id.empty() ? unnamed : id;
  const std::size_t used = base::count_characters(key) + std::string_view(" ()").size();
  if (name.empty() || name == id || used + std::min(name.size(), kShortestName) > width) {
    return base::shorten(key, width);
  }
  const std::string text = base::shorten(name, width - used);
  return is_numeral(key) ? fmt::format("{} ({})", text, key) : fmt::format("{} ({})", key, text);
}

// A spreadsheet's cell may be wrapped by hand.
std::string title_of(std::string_view id, std::string_view name, std::string_view unnamed,
                     std::size_t width) {
  std::string title = join_title(id, name, unnamed, width);
  std::ranges::replace(title, '\n', ' ');
  return title;
}

std::size_t number_in_file(const ElectionData& election, std::size_t row) {
  for (const std::size_t dropped : election.dropped_rows) row += dropped <= row ? 1 : 0;
  return row + 1;
}

template <class Matches>
std::vector<std::size_t> rows_where(const ElectionData& election, Matches matches) {
  std::vector<std::size_t> rows;
  for (std::size_t row = 0; row < election.ballots.rows(); ++row) {
    if (matches(row)) rows.push_back(row);
  }
  return rows;
}

std::vector<std::size_t> rows_named(const ElectionData& election, std::string_view wanted) {
  const std::string_view id = without_zero_fraction(wanted);
  auto rows = rows_where(election, [&](std::size_t row) {
    return without_zero_fraction(election.voter_id(row)) == id;
  });
  if (!rows.empty() || wanted.empty()) return rows;
  return rows_where(election, [&](std::size_t row) {
    return base::equals_ignoring_case(election.voter_ids[row], wanted) ||
           base::equals_ignoring_case(election.voter_names[row], wanted);
  });
}

void remove_row(ElectionData& election, std::size_t row) {
  std::vector<std::size_t>& dropped = election.dropped_rows;
  dropped.push_back(number_in_file(election, row) - 1);
  std::sort(dropped.begin(), dropped.end());
  election.ballots.remove_row(row);
  election.voter_ids.remove(row);
  election.voter_names.remove(row);
  for (Amounts* amounts : {&election.counts, &election.weights, &election.prices}) {
    if (!amounts->given()) continue;
    amounts->units.erase(amounts->units.begin() + static_cast<std::ptrdiff_t>(row));
  }
}

}  // namespace

std::int64_t ElectionData::voters() const {
  if (!counts.given()) return static_cast<std::int64_t>(ballots.rows());
  return std::accumulate(counts.units.begin(), counts.units.end(), std::int64_t{0});
}

std::string ElectionData::voter_id(std::size_t row) const {
  const std::string_view id = voter_ids[row];
  return id.empty() ? std::to_string(number_in_file(*this, row)) : std::string(id);
}

std::string ElectionData::voter_title(std::size_t row, std::size_t width) const {
  return title_of(voter_ids[row], voter_names[row],
                  fmt::format("row {}", number_in_file(*this, row)), width);
}

std::string ElectionData::issue_title(std::size_t issue, std::size_t width) const {
  return title_of(issue_ids[issue], issue_names[issue], fmt::format("issue {}", issue + 1), width);
}

std::size_t find_voter(const ElectionData& election, std::string_view option,
                       std::string_view wanted) {
  const std::vector<std::size_t> rows = rows_named(election, wanted);
  if (rows.size() == 1) return rows[0];
  if (rows.empty()) {
    throw InputError(fmt::format("{} {} is no voter; expected an id such as {}", option,
                                 base::quote(wanted), base::quote(election.voter_id(0))));
  }
  throw InputError(fmt::format("{} {} fits {} voters, such as {} and {}; expected the id of one",
                               option, base::quote(wanted), rows.size(),
                               base::quote(election.voter_title(rows[0])),
                               base::quote(election.voter_title(rows[1]))));
}

bool names_a_voter(const ElectionData& election, std::string_view text) {
  return !rows_named(election, text).empty();
}

void drop_voters(ElectionData& election, const std::vector<std::string>& ids) {
  for (const std::string& id : ids) {
    const std::size_t row = find_voter(election, "--drop-voter", base::trim(id));
    const bool alone = election.counts[row] <= 1;
    election.reading.notes.push_back(
        fmt::format("left out {}{}", alone ? "" : "one voter of ", election.voter_title(row)));
    if (alone) {
      remove_row(election, row);
    } else {
      --election.counts.units[row];
    }
    if (election.voters() == 0) throw nfold::InputError("--drop-voter leaves no voters");
  }
}

}  // namespace nfold::lobbying
