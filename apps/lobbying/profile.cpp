// The public Election: plain data, checked and packed.

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/text/text.hpp"
#include "lobbying/election.hpp"

namespace nfold::lobbying {
namespace {

void check_length(std::string_view list, std::size_t length, std::size_t wanted,
                  std::string_view noun) {
  if (length == 0 || length == wanted) return;
  throw InputError(fmt::format("there are {} {} for {}; expected one for each, or none", length,
                               list, base::counted(wanted, noun)));
}

Ballots pack(const Profile& profile) {
  const std::span<const Vote> votes = profile.votes;
  if (profile.issues == 0 || votes.empty()) {
    throw InputError("the election is empty; expected at least one voter and one issue");
  }
  if (votes.size() % profile.issues != 0) {
    throw InputError(fmt::format("{} do not fill rows of {}", base::counted(votes.size(), "vote"),
                                 base::counted(profile.issues, "issue")));
  }
  const auto odd = std::ranges::find_if(votes, [](Vote vote) { return vote > Vote::ineligible; });
  if (odd != votes.end()) {
    const std::size_t at = odd - votes.begin();
    throw InputError(fmt::format(
        "found the vote {} in row {} on issue {}; expected 0 (no), 1 (yes), 2 (abstain) or 3 (not "
        "eligible)",
        static_cast<int>(*odd), at / profile.issues + 1, at % profile.issues + 1));
  }
  Ballots ballots(profile.issues);
  ballots.reserve(votes.size() / profile.issues);
  for (std::size_t first = 0; first < votes.size(); first += profile.issues) {
    ballots.add_row(votes.subspan(first, profile.issues));
  }
  return ballots;
}

Labels labels_of(const std::vector<std::string>& names) {
  Labels labels;
  for (const std::string& name : names) labels.push_back(name);
  return labels;
}

// Each entry counts once for each voter of its row, and at least once, so that it is in range too.
Amounts amounts_of(const std::vector<std::int64_t>& units, int decimals, const std::string& title,
                   const ElectionData& election) {
  constexpr int kMostDecimals = 18;
  check_length(title, units.size(), election.ballots.rows(), "row");
  if (decimals < 0 || decimals > kMostDecimals) {
    throw InputError(
        fmt::format("the {} have {} decimals; expected 0 to {}", title, decimals, kMostDecimals));
  }
  __int128 total = 0;
  for (std::size_t row = 0; row < units.size(); ++row) {
    if (units[row] < 0) {
      throw InputError(fmt::format("found {} in row {} of the {}; expected none that is negative",
                                   units[row], row + 1, title));
    }
    total += static_cast<__int128>(units[row]) * std::max<std::int64_t>(1, election.counts[row]);
    if (total >= kAmountLimit) {
      throw InputError(fmt::format("too large: the {} add up to 2^60 units or more", title));
    }
  }
  return units.empty() ? Amounts{} : Amounts{units, decimals, title};
}

ElectionData data_of(const Profile& profile) {
  ElectionData election{.ballots = pack(profile)};
  election.counts = amounts_of(profile.counts, 0, "counts", election);
  election.weights = amounts_of(profile.weights, profile.weight_decimals, "weights", election);
  election.prices = amounts_of(profile.prices, profile.price_decimals, "prices", election);
  if (election.voters() == 0) throw InputError("the counts are all 0; expected at least one voter");
  check_length("voter names", profile.voter_names.size(), election.ballots.rows(), "row");
  check_length("issue names", profile.issue_names.size(), profile.issues, "issue");
  election.voter_ids = labels_of(profile.voter_names);
  election.issue_ids = labels_of(profile.issue_names);
  election.reading.format = "table";
  election.reading.title = "a table in memory";
  return election;
}

std::size_t within(std::size_t index, std::size_t size) {
  if (index >= size) throw std::out_of_range("the election has no such row or issue");
  return index;
}

}  // namespace

Election::Election(const Profile& profile) : Election(data_of(profile)) {}

Election::Election(ElectionData&& data) : data_(std::make_shared<ElectionData>(std::move(data))) {}

std::size_t Election::rows() const {
  return data_->ballots.rows();
}

std::size_t Election::issues() const {
  return data_->ballots.issues();
}

int Election::weight_decimals() const {
  return data_->weights.decimals;
}

int Election::price_decimals() const {
  return data_->prices.decimals;
}

Vote Election::vote(std::size_t row, std::size_t issue) const {
  return data_->ballots.at(within(row, rows()), within(issue, issues()));
}

std::string Election::voter_id(std::size_t row) const {
  return data_->voter_id(within(row, rows()));
}

std::string Election::issue_title(std::size_t issue) const {
  return data_->issue_title(within(issue, issues()));
}

}  // namespace nfold::lobbying
