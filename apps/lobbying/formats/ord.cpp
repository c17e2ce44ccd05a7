// Voteview's and Keith Poole's .ord matrices: 36 label characters, then a cast code for each roll
// call. The fields touch, so they are cut by position.

#include <fmt/core.h>

#include <algorithm>

#include "base/core/utf8.hpp"
#include "base/text/text.hpp"
#include "lobbying/formats/cast_codes.hpp"
#include "lobbying/formats/readers.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

// Columns `first` to `last`, from 1. An accented letter fills one column.
std::string_view cut(std::string_view line, std::size_t first, std::size_t last) {
  const auto skip = [&](std::size_t at, std::size_t characters) {
    for (; characters > 0 && at < line.size(); --characters) {
      for (++at; at < line.size() && base::is_continuation(line[at]);) ++at;
    }
    return at;
  };
  const std::size_t begin = skip(0, first - 1);
  const std::size_t end = last == SIZE_MAX ? line.size() : skip(begin, last - first + 1);
  return line.substr(begin, end - begin);
}

struct Member {
  explicit Member(std::string_view line)
      : numbers(cut(line, 1, 12)),
        id(base::trim(cut(line, 4, 8))),
        state(base::trim(cut(line, 13, 20))),
        name(base::trim(cut(line, 26, 36))),
        codes(cut(line, 37, SIZE_MAX)) {
    while (!codes.empty() && base::is_blank(codes.back())) codes.remove_suffix(1);
  }

  // The state's name tells such a line from a table's row of one long word.
  [[nodiscard]] bool has_label() const {
    return numbers.find_first_not_of("0123456789 ") == std::string_view::npos && is_numeral(id) &&
           !state.empty() && base::is_alphabetic(state[0]) && !codes.empty();
  }

  std::string_view numbers;  // Congress, id, state code and district.
  std::string_view id;
  std::string_view state;
  std::string_view name;
  std::string_view codes;
};

// Unlike Lines::next_filled, it keeps the blanks that pad a two-digit congress.
bool next_member(base::Lines& lines) {
  while (lines.next()) {
    if (!base::trim(lines.line()).empty()) return true;
  }
  return false;
}

void read_codes(const base::Lines& lines, std::string_view codes, CastCodes& words,
                std::vector<Vote>& votes) {
  if (codes.size() != votes.size()) {
    throw lines.error(fmt::format("found {} after the label; expected {}, as on the first line",
                                  base::counted(codes.size(), "vote"), votes.size()));
  }
  for (std::size_t issue = 0; issue < codes.size(); ++issue) {
    const std::optional<Vote> vote = words.find(codes.substr(issue, 1));
    if (!vote) throw lines.unexpected(codes.substr(issue, 1), words.expectation());
    votes[issue] = *vote;
  }
}

}  // namespace

bool is_ord(const base::Input& input) {
  base::Lines lines(input);
  next_member(lines);
  const Member member(lines.line());
  return member.has_label() && is_numeral(member.codes);
}

ElectionData read_ord(const base::Input& input, const ReadOptions& options) {
  CastCodes words(options);
  ElectionData election;
  std::vector<Vote> votes;
  for (base::Lines lines(input); next_member(lines);) {
    const Member member(lines.line());
    if (!member.has_label()) {
      throw lines.unexpected(lines.line(), "a member's label in 36 columns, and then the votes");
    }
    if (votes.empty()) {
      votes.resize(member.codes.size());
      election.ballots = Ballots(votes.size());
    }
    read_codes(lines, member.codes, words, votes);
    if (base::equals_ignoring_case(member.state, "USA")) {
      election.reading.notes.push_back(fmt::format("left out the President, {}", member.name));
      continue;
    }
    election.ballots.add_row(votes);
    election.voter_ids.push_back(member.id);
    election.voter_names.push_back(member.name);
  }
  for (std::size_t issue = 0; issue < votes.size(); ++issue) {
    election.issue_ids.push_back(fmt::format("roll {}", issue + 1));
  }
  words.warn(election.reading);
  return election;
}

}  // namespace nfold::lobbying
