// Which cell values mean which vote: a format's usual words, or those that the user gives.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lobbying/ballots.hpp"
#include "lobbying/formats/read.hpp"

namespace nfold::lobbying {

// Comma lists, in lower case.
struct UsualWords {
  std::string_view yes;
  std::string_view no;
  std::string_view abstain;
  std::string_view ineligible;
};

inline constexpr UsualWords kTableWords{
    "y,yes,1,yea,aye,true,for", "n,no,0,nay,false,against",
    "?,,na,n/a,nan,abstain,abstained,abstention,absent,present,not voting,did not vote,excused,"
    "withhold,withheld,did_not_vote,not_voting,did-not-vote,not-voting,no vote,abstains,abstaining",
    ""};

class Vocabulary {
 public:
  // A list of the user's replaces the usual one, and takes its words away from the other usual
  // lists. Throws nfold::InputError if two of the user's lists share a word.
  Vocabulary(const UsualWords& usual, const ReadOptions& options);

  // Case does not matter, and 1.0 is 1.
  [[nodiscard]] std::optional<Vote> find(std::string_view cell) const {
    return cell.size() == 1 ? letters_[static_cast<unsigned char>(cell[0])] : find_word(cell);
  }

  [[nodiscard]] bool is_yes_or_no(std::string_view cell) const {
    const std::optional<Vote> vote = find(cell);
    return vote == Vote::yes || vote == Vote::no;
  }

  // What a message says was expected, with the options that change it.
  [[nodiscard]] const std::string& expectation() const { return expectation_; }

 private:
  struct Entry {
    std::string word;  // Its case is folded.
    Vote vote;
  };

  void add(std::string_view word, Vote vote);
  [[nodiscard]] std::optional<Vote> find_word(std::string_view cell) const;
  // The cell may still have capitals of ASCII.
  [[nodiscard]] std::optional<Vote> find_folded(std::string_view cell) const;

  std::array<std::optional<Vote>, 256> letters_{};
  std::array<std::vector<Entry>, 256> by_initial_{};  // The empty word is under 0.
  bool has_wide_words_ = false;                       // Some word is not ASCII.
  std::string expectation_;
};

}  // namespace nfold::lobbying
