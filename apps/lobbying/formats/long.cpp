#include "lobbying/formats/long.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/case_fold.hpp"
#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/grid.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

struct CastVote {
  std::uint32_t voter = 0;
  std::uint32_t issue = 0;
  std::uint32_t line = 0;
  Vote vote = Vote::abstain;
};

class LongReader {
 public:
  LongReader(const base::Input& input, const Layout& layout, const Vocabulary& words,
             const LongColumns& columns, const ReadOptions& options)
      : input_(input),
        words_(words),
        layout_(layout),
        columns_(columns),
        amounts_(input, options, layout.headings, layout.width, layout.dialect.delimiter) {}

  std::optional<ElectionData> read() && {
    scan_rows(input_, layout_, [&](Cells cells, std::size_t line) {
      add(cells, line);
      return true;
    });
    election_.voter_ids = voters_.labels();
    election_.issue_ids = issues_.labels();
    if (columns_.presumes_no_repeats && casts_.size() == voters_.size()) return std::nullopt;
    if (columns_.time) sort_by_time();
    if (!fill_ballots()) return std::nullopt;
    describe_columns();
    std::move(amounts_).finish(election_);
    return std::move(election_);
  }

 private:
  [[nodiscard]] nfold::InputError unexpected(Cells cells, std::size_t column, std::size_t line,
                                             std::string_view what) const {
    return unexpected_cell(input_, line, cells[column],
                           base::column_title(layout_.headings, column), what);
  }

  void add(Cells cells, std::size_t line) {
    const std::optional<Vote> vote = words_.find(cells[columns_.vote]);
    if (!vote) throw unexpected(cells, columns_.vote, line, words_.expectation());
    const std::uint32_t voter = voters_.insert(key_in(cells, columns_.voter, line, "a voter"));
    const std::uint32_t issue = issues_.insert(key_in(cells, columns_.issue, line, "an issue"));
    if (!amounts_.empty()) add_amounts(voter, cells, line);
    if (columns_.name && voter == election_.voter_names.size()) {
      election_.voter_names.push_back(cells[*columns_.name]);
    }
    if (columns_.time) {
      const auto time = base::parse_integer(without_zero_fraction(cells[*columns_.time]));
      if (!time) throw unexpected(cells, *columns_.time, line, "a time as a whole number");
      times_.emplace_back(*time, casts_.size());
    }
    casts_.push_back({voter, issue, static_cast<std::uint32_t>(line), *vote});
  }

  // The view lasts until the next call.
  std::string_view key_in(Cells cells, const std::vector<std::size_t>& columns, std::size_t line,
                          std::string_view what) {
    if (cells[columns[0]].empty()) throw unexpected(cells, columns[0], line, what);
    if (columns.size() == 1) return cells[columns[0]];
    key_.clear();
    for (const std::size_t column : columns) {
      if (!key_.empty()) key_ += " / ";
      // So that "a / b" and "c" differ from "a" and "b / c".
      for (const char letter : cells[column]) key_.append(letter == '/' ? 2 : 1, letter);
    }
    return key_;
  }

  void sort_by_time() {
    std::ranges::sort(times_);
    std::vector<CastVote> sorted;
    sorted.reserve(casts_.size());
    for (const auto& entry : times_) sorted.push_back(casts_[entry.second]);
    casts_ = std::move(sorted);
  }

  void describe_columns() {
    Reading& reading = election_.reading;
    reading.format = "long";
    reading.header_line = layout_.headings.empty() ? 0 : layout_.first_line;
    reading.headings = layout_.headings;
    for (std::size_t column = 0; column < layout_.width; ++column) {
      reading.roles.push_back(amounts_.contains(column) ? amounts_.role_of(column) : "ignored");
    }
    const auto assign = [&](const std::vector<std::size_t>& columns, std::string_view role) {
      std::vector<std::string> titles;
      for (const std::size_t column : columns) {
        reading.roles[column] = role;
        titles.push_back(base::column_title(layout_.headings, column));
      }
      return fmt::format("{} in {}", role, base::join(titles, " and "));
    };
    reading.notes.push_back(fmt::format("{}, {}, {}", assign(columns_.voter, "voters"),
                                        assign(columns_.issue, "issues"),
                                        assign({columns_.vote}, "votes")));
    if (columns_.name) reading.roles[*columns_.name] = "voters' names";
    if (columns_.time) reading.roles[*columns_.time] = "times";
  }

  void add_amounts(std::uint32_t voter, Cells cells, std::size_t line) {
    std::string written;
    for (std::size_t column = 0; column < cells.size(); ++column) {
      if (amounts_.contains(column)) written.append(cells[column]).push_back('\n');
    }
    if (voter == first_amounts_.size()) {
      first_amounts_.push_back(written);
      amounts_.add(cells, line);
    } else if (written != first_amounts_[voter]) {
      throw unexpected(cells, columns_.voter[0], line,
                       "one weight and price in all rows of a voter");
    }
  }

  // Ids may differ in case alone, so they are not merged.
  void warn_of_two_spellings(const Labels& labels, std::string_view what) {
    LabelSet folded;
    for (std::size_t index = 0; index < labels.size(); ++index) {
      const std::size_t first = folded.insert(base::fold_spelling(labels[index]));
      if (first == index) continue;
      election_.reading.warnings.push_back(
          fmt::format("{} and {} were read as two {}; spell them alike if they are one",
                      base::quote(labels[first]), base::quote(labels[index]), what));
      return;
    }
  }

  // A pair without a row is the empty cell that it would be in a wide table. False if
  // the presumption of no repeats fails.
  bool fill_ballots() {
    const Vote missing = words_.find("").value_or(Vote::abstain);
    Ballots& ballots = election_.ballots = Ballots(issues_.size());
    ballots.reserve(voters_.size());
    while (ballots.rows() < voters_.size()) ballots.add_row(missing);
    std::vector<bool> listed(voters_.size() * issues_.size());
    std::size_t unlisted = listed.size();
    for (const CastVote& cast : casts_) {
      const std::size_t pair = cast.voter * issues_.size() + cast.issue;
      if (listed[pair] && columns_.presumes_no_repeats) return false;
      if (listed[pair] && !columns_.is_log && ballots.at(cast.voter, cast.issue) != cast.vote) {
        throw input_.error(
            cast.line,
            fmt::format("{} has two different votes on {}; expected one. If further columns tell "
                        "them apart, list those under --voter-column or --issue-column",
                        base::quote(voters_.labels()[cast.voter]),
                        base::quote(issues_.labels()[cast.issue])));
      }
      if (!listed[pair]) --unlisted;
      listed[pair] = true;
      ballots.set(cast.voter, cast.issue, cast.vote);
    }
    report_repeats(casts_.size() - (listed.size() - unlisted));
    if (unlisted > 0 && !columns_.is_log) warn_of_gaps(unlisted, missing);
    return true;
  }

  // One row twice is a slip. Many may be other voters or issues that the key does not tell apart.
  void report_repeats(std::size_t repeats) {
    if (columns_.is_log && repeats > 0) {
      election_.reading.notes.push_back(base::counted(repeats, "vote") +
                                        " replaced by a later one");
    } else if (repeats > 1) {
      election_.reading.warnings.push_back(fmt::format(
          "{} rows repeat a voter's vote on an issue, which counts once; if further columns tell "
          "them apart, list those under --voter-column or --issue-column",
          repeats));
    }
  }

  void warn_of_gaps(std::size_t unlisted, Vote missing) {
    warn_of_two_spellings(voters_.labels(), "voters");
    warn_of_two_spellings(issues_.labels(), "issues");
    if (missing != Vote::abstain) return;
    election_.reading.warnings.push_back(fmt::format(
        "counted {} where a voter has no row for an issue; if such a voter has no vote on it, give "
        "--ineligible ''",
        base::counted(unlisted, "abstention")));
  }

  const base::Input& input_;
  const Vocabulary& words_;
  const Layout& layout_;
  const LongColumns& columns_;
  AmountColumns amounts_;
  Labels first_amounts_;  // By voter, as written.
  LabelSet voters_;
  LabelSet issues_;
  std::string key_;
  std::vector<CastVote> casts_;
  std::vector<std::pair<std::int64_t, std::size_t>> times_;  // With the place in `casts_`.
  ElectionData election_;
};

}  // namespace

std::optional<ElectionData> read_long(const base::Input& input, const Layout& layout,
                                      const Vocabulary& words, const LongColumns& columns,
                                      const ReadOptions& options) {
  return LongReader(input, layout, words, columns, options).read();
}

}  // namespace nfold::lobbying
