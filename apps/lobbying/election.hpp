// What stands behind an Election: the votes of a file, whatever its format.
//
// A row is one line of voters who vote alike: one person, except where the format has counts.
// Invariant: the total of count × weight, and of count × price, is below kAmountLimit.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "lobbying/ballots.hpp"
#include "lobbying/labels.hpp"

namespace nfold::lobbying {

// Leaves room below nfold::kMagnitudeLimit for a vote that counts twice and for a given-up issue.
inline constexpr std::int64_t kAmountLimit = std::int64_t{1} << 60;

// An exact number for each row, in units of 10^-decimals. Without a list, each is 1.
struct Amounts {
  std::vector<std::int64_t> units{};
  int decimals = 0;
  std::string column{};  // Where they came from, if from a column.

  [[nodiscard]] bool given() const { return !units.empty(); }
  [[nodiscard]] std::int64_t operator[](std::size_t row) const { return given() ? units[row] : 1; }
};

// How the file was read, for the report.
struct Reading {
  // The role of a column that was found to hold no votes starts so.
  static constexpr std::string_view kLabel = "label";

  std::string format{};                   // As --format names it.
  std::string title{};                    // As a sentence names it.
  std::size_t header_line = 0;            // From 1, if there is a header.
  std::vector<std::string> headings{};    // One for each column, or none.
  std::vector<std::string_view> roles{};  // Of each column, if the format has columns. Literals.
  std::vector<std::string> label_columns{};
  std::vector<std::size_t> vote_columns{};  // From 0, if the format has a column for each.
  std::vector<std::string> notes{};
  std::vector<std::string> warnings{};
};

struct ElectionData {
  Ballots ballots{};
  Amounts counts{};
  Amounts weights{};
  Amounts prices{};
  // Each list may be empty. An id picks out one voter or issue; a name adds to it for the reader.
  Labels voter_ids{};
  Labels voter_names{};
  Labels issue_ids{};
  Labels issue_names{};
  std::vector<std::size_t> dropped_rows{};  // Ascending, as numbered before any was dropped.
  Reading reading{};

  [[nodiscard]] std::int64_t voters() const;
  // The file's id, or else the row's number in the file, from 1.
  [[nodiscard]] std::string voter_id(std::size_t row) const;
  // For a reader: the id and the name, in at most so many characters.
  [[nodiscard]] std::string voter_title(std::size_t row, std::size_t width = SIZE_MAX) const;
  [[nodiscard]] std::string issue_title(std::size_t issue, std::size_t width = SIZE_MAX) const;
};

// The row with this id, or else name. Throws InputError, naming the option, unless just one fits.
[[nodiscard]] std::size_t find_voter(const ElectionData& election, std::string_view option,
                                     std::string_view wanted);
[[nodiscard]] bool names_a_voter(const ElectionData& election, std::string_view text);

// Leaves out one voter for each of these ids or names. The others keep their ids.
// Throws nfold::InputError if one matches no row or several, or if nobody is left.
void drop_voters(ElectionData& election, const std::vector<std::string>& ids);

}  // namespace nfold::lobbying
