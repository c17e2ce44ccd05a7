// Voteview's CSV of members' votes: one row for each member and roll call.

#include <fmt/core.h>

#include <array>
#include <map>
#include <tuple>

#include "base/text/case_fold.hpp"
#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/cast_codes.hpp"
#include "lobbying/formats/grid.hpp"
#include "lobbying/formats/readers.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

constexpr std::array<std::string_view, 3> kVoteviewHeadings{"rollnumber", "icpsr", "cast_code"};

// Roll numbers start again in each chamber of each congress.
struct RollCall {
  std::int64_t congress = 0;
  std::string chamber;
  std::int64_t number = 0;

  bool operator<(const RollCall& other) const {
    return std::tie(congress, chamber, number) <
           std::tie(other.congress, other.chamber, other.number);
  }
};

struct Cast {
  std::uint32_t member = 0;
  std::uint32_t roll_call = 0;  // In order of first appearance.
  std::uint32_t line = 0;
  Vote vote = Vote::ineligible;
};

class VoteviewReader {
 public:
  VoteviewReader(const base::Input& input, const ReadOptions& options, const Sample& header)
      : input_(input), codes_(options), layout_(layout_under_header(header)) {}

  ElectionData read() && {
    scan_rows(input_, layout_, [&](Cells cells, std::size_t line) {
      add(cells, line);
      return true;
    });
    if (casts_.empty()) throw input_.empty_error("a row for each member and roll call");
    election_.voter_ids = members_.labels();
    fill_ballots(number_issues());
    codes_.warn(election_.reading);
    describe_columns();
    return std::move(election_);
  }

 private:
  [[nodiscard]] nfold::InputError unexpected(Cells cells, std::size_t column, std::size_t line,
                                             std::string_view what) const {
    return unexpected_cell(input_, line, cells[column], layout_.headings[column], what);
  }

  [[nodiscard]] std::int64_t number_in(Cells cells, std::size_t column, std::size_t line) const {
    const auto number = base::parse_integer(without_zero_fraction(cells[column]));
    if (!number) throw unexpected(cells, column, line, "a whole number");
    return *number;
  }

  void add(Cells cells, std::size_t line) {
    const std::int64_t congress = congress_ ? number_in(cells, *congress_, line) : 0;
    const std::string_view chamber = chamber_ ? cells[*chamber_] : std::string_view();
    const std::int64_t number = number_in(cells, roll_, line);
    if (casts_.empty() || latest_->first.number != number || latest_->first.congress != congress ||
        chamber != latest_chamber_) {
      latest_chamber_ = chamber;
      const auto next = static_cast<std::uint32_t>(roll_calls_.size());
      latest_ = roll_calls_.try_emplace({congress, base::fold_case(chamber), number}, next).first;
    }
    const std::optional<Vote> vote = codes_.find(cells[code_]);
    if (!vote) throw unexpected(cells, code_, line, codes_.expectation());
    if (cells[member_].empty()) throw unexpected(cells, member_, line, "a member's id");
    const std::uint32_t member = members_.insert(without_zero_fraction(cells[member_]));
    if (name_ && member == election_.voter_names.size()) {
      election_.voter_names.push_back(cells[*name_]);
    }
    casts_.push_back({member, latest_->second, static_cast<std::uint32_t>(line), *vote});
  }

  // Names the issues, and returns the issue of each roll call.
  std::vector<std::size_t> number_issues() {
    const RollCall& first = roll_calls_.begin()->first;
    const RollCall& last = roll_calls_.rbegin()->first;
    const bool one_body = first.congress == last.congress && first.chamber == last.chamber;
    if (!one_body) {
      election_.reading.warnings.push_back(fmt::format(
          "the file mixes chambers or congresses, from {} {} to {} {}; each roll call is an issue",
          base::quote(first.chamber), first.congress, base::quote(last.chamber), last.congress));
    }
    std::vector<std::size_t> issues(roll_calls_.size());
    for (const auto& [call, appearance] : roll_calls_) {
      issues[appearance] = election_.issue_ids.size();
      election_.issue_ids.push_back(
          one_body ? fmt::format("roll {}", call.number)
                   : fmt::format("{} {} roll {}", call.chamber, call.congress, call.number));
    }
    return issues;
  }

  void fill_ballots(const std::vector<std::size_t>& issues) {
    Ballots& ballots = election_.ballots = Ballots(issues.size());
    ballots.reserve(members_.size());
    while (ballots.rows() < members_.size()) ballots.add_row(Vote::ineligible);
    for (const Cast& cast : casts_) {
      if (cast.vote == Vote::ineligible) continue;
      const std::size_t issue = issues[cast.roll_call];
      const Vote earlier = ballots.at(cast.member, issue);
      if (earlier != Vote::ineligible && earlier != cast.vote) {
        throw input_.error(cast.line,
                           fmt::format("member {} has two different votes on {}; expected one",
                                       base::quote(members_.labels()[cast.member]),
                                       base::quote(election_.issue_ids[issue])));
      }
      ballots.set(cast.member, issue, cast.vote);
    }
  }

  void describe_columns() {
    Reading& reading = election_.reading;
    reading.header_line = layout_.first_line;
    reading.headings = layout_.headings;
    reading.roles.assign(layout_.width, "ignored");
    for (const auto& column : {congress_, chamber_, std::optional(roll_)}) {
      if (column) reading.roles[*column] = "issues";
    }
    reading.roles[member_] = "voters";
    reading.roles[code_] = "votes";
    if (name_) reading.roles[*name_] = "voters' names";
  }

  [[nodiscard]] std::optional<std::size_t> column(std::string_view heading) const {
    return base::find_heading(layout_.headings, heading);
  }

  const base::Input& input_;
  CastCodes codes_;
  Layout layout_;
  std::size_t roll_ = column(kVoteviewHeadings[0]).value_or(0);
  std::size_t member_ = column(kVoteviewHeadings[1]).value_or(0);
  std::size_t code_ = column(kVoteviewHeadings[2]).value_or(0);
  std::optional<std::size_t> congress_ = column("congress");
  std::optional<std::size_t> chamber_ = column("chamber");
  std::optional<std::size_t> name_ = column("bioname");  // There if joined with the members' file.

  LabelSet members_;
  std::map<RollCall, std::uint32_t> roll_calls_;
  std::map<RollCall, std::uint32_t>::iterator latest_;
  std::string latest_chamber_;  // As written.
  std::vector<Cast> casts_;
  ElectionData election_;
};

}  // namespace

void handle_presidents(ElectionData& election, bool as_recorded) {
  constexpr std::int64_t kFirstId = 99869;
  constexpr std::int64_t kLastId = 99930;  // Leaves room for those to come.
  std::vector<std::string> presidents;
  for (std::size_t row = 0; row < election.voter_ids.size(); ++row) {
    const std::int64_t id = base::parse_integer(election.voter_ids[row]).value_or(0);
    if (id >= kFirstId && id <= kLastId) presidents.emplace_back(election.voter_ids[row]);
  }
  if (as_recorded) return drop_voters(election, presidents);
  for (const std::string& id : presidents) {
    election.reading.warnings.push_back(
        fmt::format("{0} is probably the President, and counts as a voter unless you give "
                    "--as-recorded or --drop-voter {0}",
                    id));
  }
}

bool is_voteview(const base::Input& input) {
  return base::find_header(input, kVoteviewHeadings).has_value();
}

ElectionData read_voteview(const base::Input& input, const ReadOptions& options) {
  const std::optional<Sample> header = base::find_header(input, kVoteviewHeadings);
  if (!header) throw input.error(1, "expected a header with rollnumber, icpsr and cast_code");
  return VoteviewReader(input, options, *header).read();
}

}  // namespace nfold::lobbying
