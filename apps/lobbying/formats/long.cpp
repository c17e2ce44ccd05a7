// Long tables, as databases and data frames hold votes: a row for each voter and issue.

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/case_fold.hpp"
#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/grid.hpp"
#include "lobbying/formats/readers.hpp"

namespace nfold::lobbying {
namespace {

struct Columns {
  std::size_t voter = 0;
  std::size_t issue = 1;
  std::size_t vote = 2;
};

// An earlier name wins, since an id tells two apart better than a name.
std::optional<std::size_t> find_any(const std::vector<std::string>& headings,
                                    std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    if (const auto column = base::find_heading(headings, name)) return column;
  }
  return std::nullopt;
}

std::optional<Columns> columns_of(const std::vector<std::string>& headings) {
  constexpr std::size_t kWidest = 100;
  if (headings.size() > kWidest) return std::nullopt;
  const auto vote = find_any(headings, {"vote", "vote cast", "position", "choice", "ballot",
                                        "option", "answer", "response", "value"});
  if (!vote) return std::nullopt;
  const auto issue = find_any(
      headings, {"issue id", "rcid", "vote id", "roll call", "issue", "motion", "measure",
                 "proposal", "resolution", "question", "bill", "item", "division", "variable"});
  const auto voter = find_any(
      headings, {"voter id", "member id", "person id", "voter", "member", "legislator",
                 "shareholder", "holder", "participant", "person", "name", "country", "id"});
  if (!issue || !voter) return std::nullopt;
  return Columns{*voter, *issue, *vote};
}

std::optional<Sample> find_long_header(const base::Input& input) {
  return base::find_header(input,
                           [](const SampleRow& row) { return columns_of(row.cells).has_value(); });
}

struct Cast {
  std::uint32_t voter = 0;
  std::uint32_t issue = 0;
  std::uint32_t line = 0;
  Vote vote = Vote::abstain;
};

class Reader {
 public:
  Reader(const base::Input& input, const ReadOptions& options, Layout layout, Columns columns)
      : input_(input),
        words_(kTableWords, options),
        layout_(std::move(layout)),
        columns_(columns),
        amounts_(input, options, layout_.headings, layout_.width, layout_.dialect.delimiter) {}

  ElectionData read() && {
    scan_rows(input_, layout_, [&](Cells cells, std::size_t line) {
      add(cells, line);
      return true;
    });
    election_.voter_ids = voters_.labels();
    election_.issue_ids = issues_.labels();
    fill_ballots();
    std::move(amounts_).finish(election_);
    election_.reading.notes.push_back(fmt::format(
        "voters in {}, issues in {}", base::column_title(layout_.headings, columns_.voter),
        base::column_title(layout_.headings, columns_.issue)));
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
    if (cells[columns_.voter].empty()) throw unexpected(cells, columns_.voter, line, "a voter");
    if (cells[columns_.issue].empty()) throw unexpected(cells, columns_.issue, line, "an issue");
    const std::uint32_t voter = voters_.insert(cells[columns_.voter]);
    if (!amounts_.empty()) add_amounts(voter, cells, line);
    casts_.push_back(
        {voter, issues_.insert(cells[columns_.issue]), static_cast<std::uint32_t>(line), *vote});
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
      throw unexpected(cells, columns_.voter, line, "one weight and price in all rows of a voter");
    }
  }

  // Ids may differ in case alone, so they are not merged.
  void warn_of_two_spellings(const Labels& labels, std::string_view what) {
    LabelSet folded;
    for (std::size_t index = 0; index < labels.size(); ++index) {
      const std::size_t first = folded.insert(base::fold_case(labels[index]));
      if (first == index) continue;
      election_.reading.warnings.push_back(
          fmt::format("{} and {} were read as two {}; spell them alike if they are one",
                      base::quote(labels[first]), base::quote(labels[index]), what));
      return;
    }
  }

  // A pair without a row is the empty cell that it would be in a wide table.
  void fill_ballots() {
    const Vote missing = words_.find("").value_or(Vote::abstain);
    Ballots& ballots = election_.ballots = Ballots(issues_.size());
    ballots.reserve(voters_.size());
    while (ballots.rows() < voters_.size()) ballots.add_row(missing);
    std::vector<bool> listed(voters_.size() * issues_.size());
    std::size_t unlisted = listed.size();
    for (const Cast& cast : casts_) {
      const std::size_t pair = cast.voter * issues_.size() + cast.issue;
      if (listed[pair] && ballots.at(cast.voter, cast.issue) != cast.vote) {
        throw input_.error(cast.line, fmt::format("{} has two different votes on {}; expected one",
                                                  base::quote(voters_.labels()[cast.voter]),
                                                  base::quote(issues_.labels()[cast.issue])));
      }
      if (!listed[pair]) --unlisted;
      listed[pair] = true;
      ballots.set(cast.voter, cast.issue, cast.vote);
    }
    if (unlisted == 0) return;
    warn_of_two_spellings(voters_.labels(), "voters");
    warn_of_two_spellings(issues_.labels(), "issues");
    if (missing != Vote::abstain) return;
    election_.reading.warnings.push_back(fmt::format(
        "counted {} where a voter has no row for an issue; if such a voter has no vote on it, give "
        "--ineligible ''",
        base::counted(unlisted, "abstention")));
  }

  const base::Input& input_;
  Vocabulary words_;
  Layout layout_;
  Columns columns_;
  AmountColumns amounts_;
  Labels first_amounts_;  // By voter, as written.
  LabelSet voters_;
  LabelSet issues_;
  std::vector<Cast> casts_;
  ElectionData election_;
};

}  // namespace

// A wide table may have the same headings. But there the issue's column holds votes, or no voter
// has a second row.
bool is_long(const base::Input& input) {
  const std::optional<Sample> header = find_long_header(input);
  if (!header) return false;
  const Layout layout = layout_under_header(*header);
  const Columns columns = columns_of(layout.headings).value_or(Columns{});
  const Vocabulary words(kTableWords, {});
  LabelSet voters;
  bool repeats = false;
  bool named = false;
  for (Records rows(layout.body, layout.dialect); !(repeats && named) && rows.next_filled();) {
    const Cells cells = rows.cells();
    if (cells.size() <= std::max(columns.voter, columns.issue)) continue;
    const std::size_t before = voters.size();
    repeats |= !cells[columns.voter].empty() && voters.insert(cells[columns.voter]) < before;
    named |= !words.find(cells[columns.issue]);
  }
  return repeats && named;
}

ElectionData read_long(const base::Input& input, const ReadOptions& options) {
  const std::optional<Sample> header = find_long_header(input);
  if (header && options.header != false) {
    const Columns columns = columns_of(header->rows[0].cells).value_or(Columns{});
    return Reader(input, options, layout_under_header(*header), columns).read();
  }
  Layout layout = find_layout(input, Vocabulary(kTableWords, options), options);
  if (layout.width < 3) {
    throw input.error(layout.first_line,
                      "expected three columns: the voter, the issue and the vote");
  }
  return Reader(input, options, std::move(layout), {}).read();
}

}  // namespace nfold::lobbying
