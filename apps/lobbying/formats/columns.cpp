#include "lobbying/formats/columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/census.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

// Whether the column numbers three or more rows, as 1, 2, 3.
bool counts_up(const Grid& grid, std::size_t column) {
  std::int64_t rows = 0;
  std::int64_t previous = 0;
  grid.scan([&](Cells cells, std::size_t) {
    const std::int64_t number =
        base::parse_integer(without_zero_fraction(cells[column])).value_or(-1);
    rows = number >= 0 && (rows == 0 || number - 1 == previous) ? rows + 1 : 0;
    previous = number;
    return rows > 0;
  });
  return rows > 2;
}

bool are_distinct(const Grid& grid, std::size_t column) {
  LabelSet seen;
  bool distinct = true;
  grid.scan([&](Cells cells, std::size_t) {
    const std::size_t before = seen.size();
    distinct = seen.insert(cells[column]) == before;
    return distinct;
  });
  return distinct;
}

class Survey {
 public:
  Survey(const base::Input& input, const Grid& grid, const Vocabulary& words,
         std::vector<Role>& roles)
      : input_(input), grid_(grid), words_(words), roles_(roles), census_(grid.width) {}

  Ballots run(std::vector<std::string>& warnings) {
    std::vector<std::size_t> open;
    for (std::size_t column = 0; column < grid_.width; ++column) {
      if (roles_[column] == Role::undecided) open.push_back(column);
    }
    Ballots ballots = take_votes(open);
    rows_ = ballots.rows();
    if (rows_ == 0) throw input_.empty_error("a row of votes for each voter");
    for (const std::size_t column : open) {
      if (!census_[column].is_blank()) last_filled_ = column;
    }

    std::vector<std::size_t> kept;
    for (std::size_t index = 0; index < open.size(); ++index) {
      roles_[open[index]] = decide(open[index], kept.empty());
      if (roles_[open[index]] == Role::votes) kept.push_back(index);
    }
    check_some_votes(open);
    if (grid_.holds_votes.empty()) warn_of_doubts(open[kept.front()], open[kept.back()], warnings);
    if (kept.size() < open.size()) ballots.keep_columns(kept);
    return ballots;
  }

 private:
  Ballots take_votes(const std::vector<std::size_t>& open) {
    Ballots ballots(open.size());
    // A row has at least a byte for each cell, however many empty lines there are.
    ballots.reserve(std::min(grid_.most_rows, input_.text().size() / grid_.width));
    std::vector<Vote> votes(open.size());
    grid_.scan([&](Cells cells, std::size_t line) {
      Vote* next = votes.data();
      Census* const censuses = census_.data();
      const Vocabulary& words = words_;
      for (const std::size_t column : open) {
        const std::string_view cell = cells[column];
        const std::optional<Vote> vote = words.find(cell);
        censuses[column].note(cell, vote, line);
        *next++ = vote.value_or(Vote::abstain);
      }
      ballots.add_row(votes);
      return true;
    });
    return ballots;
  }

  [[nodiscard]] std::string_view heading(std::size_t column) const {
    return grid_.headings.empty() ? std::string_view() : grid_.headings[column];
  }

  // `leading`: no column to its left holds votes.
  [[nodiscard]] Role decide(std::size_t column, bool leading) const {
    const Census& census = census_[column];
    if (grid_.holds_votes.empty()) {
      if (census.is_blank()) return decide_blank(column, leading);
      if (census.others > 0 && census.votes == 0) return Role::label;
      if (leading && holds_ids(column)) return Role::label;
    }
    if (census.others == 0) return Role::votes;
    throw mixed_column_error(column);
  }

  // A blank column is an issue if it has an issue's heading, or without a header amid issues.
  [[nodiscard]] Role decide_blank(std::size_t column, bool leading) const {
    const bool blank_is_vote = census_[column].others == 0;
    const std::string_view title = heading(column);
    if (title.empty()) {
      const bool amid = grid_.headings.empty() && !leading && column < last_filled_;
      return amid && blank_is_vote ? Role::votes : Role::unused;
    }
    const bool before_label = leading && column + 1 < grid_.width && census_[column + 1].has_text &&
                              census_[column + 1].votes == 0;
    const bool label_heading =
        is_name_heading(title) || is_trait_heading(title) || is_remark_heading(title);
    return before_label || label_heading || !blank_is_vote ? Role::label : Role::votes;
  }

  // The index of a data frame with two rows has only the vote words 0 and 1.
  [[nodiscard]] bool counts_two_worded_rows(std::size_t column) const {
    const auto is_worded = [](const Census& other) { return !parse_number(other.first_vote.cell); };
    const auto has_votes = [](const Census& other) { return other.votes > 0; };
    const auto rest = std::span(census_).subspan(column + 1);
    return rows_ == 2 && census_[column].first_vote.cell == "0" && grid_.headings.empty() &&
           are_distinct(grid_, column) && std::ranges::all_of(rest, is_worded) &&
           std::ranges::any_of(rest, has_votes);
  }

  // Ids such as 1, 2, 3 or A to Z are distinct, and only by accident are a few of them vote words.
  [[nodiscard]] bool holds_ids(std::size_t column) const {
    const Census& census = census_[column];
    const bool headed = is_id_heading(heading(column)) || is_name_heading(heading(column));
    if (headed && 2 * census.votes <= rows_) return true;
    const bool first = std::all_of(roles_.data(), roles_.data() + column,
                                   [](Role role) { return role == Role::unused; });
    const bool corner = first && !grid_.headings.empty() && heading(column).empty();
    if (first && counts_two_worded_rows(column)) return true;
    const bool numbers = is_numeral(without_zero_fraction(census.first_vote.cell));
    if (!headed && !corner && (census.others == 0 || (!numbers && 2 * census.votes > rows_))) {
      return false;
    }
    // Further right, only counting up tells row numbers from an issue with a slip in it.
    return counts_up(grid_, column) || ((first || headed) && are_distinct(grid_, column));
  }

  [[nodiscard]] nfold::InputError mixed_column_error(std::size_t column) const {
    const Census& census = census_[column];
    std::string message = fmt::format(
        "found {} in column {}{}; expected {}", base::quote(census.first_other.cell), column + 1,
        heading(column).empty() ? "" : " (" + base::quote(heading(column)) + ")",
        words_.expectation());
    if (is_weight_heading(heading(column))) {
      message += fmt::format(". For weights give --weight-column {}, or else --ignore-columns {}",
                             base::quote(heading(column)), column + 1);
    } else if (census.others > census.votes && census.votes > 0) {
      message += fmt::format(
          ". Line {} has the vote {} there. If the column holds no votes, give --ignore-columns {}",
          census.first_vote.line, base::quote(census.first_vote.cell), column + 1);
    } else if (grid_.headings.empty() && census.first_other.line <= census.first_vote.line) {
      message += ". If this line is the header, give --header yes";
    }
    return input_.error(census.first_other.line, message);
  }

  // Blank columns alone are no election: the votes are then in words that are not known.
  void check_some_votes(const std::vector<std::size_t>& open) const {
    const Census* last_label = nullptr;
    bool has_blank_votes = false;
    for (const std::size_t column : open) {
      if (roles_[column] == Role::votes && !census_[column].is_blank()) return;
      has_blank_votes |= roles_[column] == Role::votes;
      if (census_[column].has_text) last_label = &census_[column];
    }
    if (has_blank_votes && last_label == nullptr) return;
    if (last_label == nullptr) throw input_.error("no column is left to hold votes");
    throw input_.error(
        last_label->first_other.line,
        fmt::format("no column holds votes: found {}; expected {}",
                    base::quote(last_label->first_other.cell), words_.expectation()));
  }

  [[nodiscard]] bool are_votes_mostly_words() const {
    std::ptrdiff_t lead = 0;
    for (std::size_t column = 0; column < grid_.width; ++column) {
      if (roles_[column] != Role::votes || census_[column].votes == 0) continue;
      lead += parse_number(census_[column].first_vote.cell) ? -1 : 1;
    }
    return lead > 0;
  }

  // A label column may be an issue on which every vote has a code that is not known.
  [[nodiscard]] bool may_be_votes(std::size_t column, bool after_votes, bool worded) const {
    const Census& census = census_[column];
    if (after_votes && census.missing_marks > 0) return true;
    const std::optional<WrittenNumber> code = parse_number(census.first_other.cell);
    // A pass over the table for each of many columns would take quadratic time.
    constexpr std::size_t kMostPasses = 64;
    return !worded && census.votes == 0 && code && code->digits < 10 &&
           (column >= kMostPasses || !are_distinct(grid_, column));
  }

  void warn_of_doubts(std::size_t first_votes, std::size_t last_votes,
                      std::vector<std::string>& warnings) const {
    const bool worded = are_votes_mostly_words();
    for (std::size_t column = 0; column < grid_.width; ++column) {
      const Census& census = census_[column];
      const bool votes = roles_[column] == Role::votes;
      const bool after_votes = column > first_votes;
      std::string doubt;
      if (votes && census.is_blank()) {
        doubt = "is empty, but was read as votes";
      } else if (votes && (is_trait_heading(heading(column)) ||
                           (worded && parse_number(census.first_vote.cell)))) {
        doubt = "may be a label, but was read as votes";
      } else if (roles_[column] == Role::label && census.has_text &&
                 ((after_votes && column < last_votes) ||
                  may_be_votes(column, after_votes, worded))) {
        doubt = fmt::format("may hold votes, but was read as a label, since {} is no vote word",
                            base::quote(census.first_other.cell));
      }
      if (doubt.empty()) continue;
      warnings.push_back(fmt::format("{} {}; if it holds no votes, give --ignore-columns {}",
                                     base::quote(base::column_title(grid_.headings, column)), doubt,
                                     column + 1));
    }
  }

  const base::Input& input_;
  const Grid& grid_;
  const Vocabulary& words_;
  std::vector<Role>& roles_;
  std::vector<Census> census_;
  std::size_t rows_ = 0;
  std::size_t last_filled_ = 0;
};

}  // namespace

Ballots read_vote_columns(const base::Input& input, const Grid& grid, const Vocabulary& words,
                          std::vector<Role>& roles, std::vector<std::string>& warnings) {
  return Survey(input, grid, words, roles).run(warnings);
}

}  // namespace nfold::lobbying
