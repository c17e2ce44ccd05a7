#include "lobbying/formats/inspect.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

// "Ada, weight 3: yes, no, abstain"
std::string describe_row(const ElectionData& election, std::size_t row) {
  constexpr std::array<std::string_view, 4> kVoteNames{"no", "yes", "abstain", "not eligible"};
  constexpr std::size_t kMostIssues = 20;
  constexpr std::size_t kNameWidth = 40;
  std::string text = election.voter_title(row, kNameWidth);
  const auto add = [&](const char* noun, const Amounts& amounts) {
    if (amounts.given()) text += noun + format_amount(amounts[row], amounts.decimals);
  };
  add(", count ", election.counts);
  add(", weight ", election.weights);
  add(", price ", election.prices);
  for (std::size_t issue = 0; issue < std::min(election.ballots.issues(), kMostIssues); ++issue) {
    text += issue == 0 ? ": " : ", ";
    text += kVoteNames[static_cast<std::size_t>(election.ballots.at(row, issue))];
  }
  return election.ballots.issues() > kMostIssues ? text + ", ..." : text;
}

std::string describe_issues(const ElectionData& election) {
  constexpr std::size_t kMostIssues = 5;
  constexpr std::size_t kTitleWidth = 32;
  std::vector<std::string> titles;
  for (std::size_t issue = 0; issue < std::min(election.ballots.issues(), kMostIssues); ++issue) {
    titles.push_back("'" + election.issue_title(issue, kTitleWidth) + "'");
  }
  if (election.ballots.issues() > kMostIssues) titles.emplace_back("...");
  return "Issues: " + base::join(titles, ", ");
}

}  // namespace

base::Inspection inspection_of(const ElectionData& election) {
  const Reading& reading = election.reading;
  base::Inspection file{
      .format = reading.format,
      .title = reading.title,
      .header_line = reading.header_line,
      .sizes = {{"voters", election.voters()},
                {"issues", static_cast<std::int64_t>(election.ballots.issues())}}};
  for (std::size_t column = 0; column < reading.roles.size(); ++column) {
    file.columns.push_back({reading.headings.empty() ? "" : reading.headings[column],
                            std::string(reading.roles[column])});
  }
  for (std::string note : reading.notes) {
    if (note.starts_with("header on") || note == "no header") continue;  // Shown already.
    note[0] = base::to_upper(note[0]);
    file.notes.push_back(note + ".");
  }
  file.notes.push_back(describe_issues(election));
  for (std::size_t row = 0; row < std::min(election.ballots.rows(), file.kRowsShown); ++row) {
    file.first_rows.push_back(describe_row(election, row));
  }
  return file;
}

}  // namespace nfold::lobbying
