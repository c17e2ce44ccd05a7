// Voteview's cast codes, which its CSV and the .ord matrices share.
//
// 1 is yea and 6 nay. 2 and 5 are paired, and 3 and 4 announced: positions of members who did not
// vote. Voteview's own analyses count those as votes, and the chamber did not.
#pragma once

#include <cstddef>
#include <string_view>

#include "base/text/text.hpp"
#include "lobbying/formats/vocabulary.hpp"

namespace nfold::lobbying {

class CastCodes {
 public:
  explicit CastCodes(const ReadOptions& options)
      : words_(options.as_recorded ? kAsRecorded : kAsPositions, options),
        is_default_(options.yes.empty() && options.no.empty()) {}

  [[nodiscard]] std::optional<Vote> find(std::string_view code) {
    const std::optional<Vote> vote = words_.find(code);
    if ((vote == Vote::yes || vote == Vote::no) && is_default_ && code[0] >= '2' && code[0] <= '5')
      ++uncast_;
    return vote;
  }
  [[nodiscard]] const std::string& expectation() const { return words_.expectation(); }

  // Of the codes found so far.
  void warn(Reading& reading) const {
    if (uncast_ == 0) return;
    reading.warnings.push_back(
        "counted " + base::counted(uncast_, "paired or announced vote") +
        " (codes 2 to 5) as cast; with --as-recorded they abstain, as in the chamber's own count");
  }

 private:
  static constexpr UsualWords kAsPositions{"1,2,3", "4,5,6", "7,8,9", "0"};
  static constexpr UsualWords kAsRecorded{"1", "6", "2,3,4,5,7,8,9", "0"};

  Vocabulary words_;
  bool is_default_;
  std::size_t uncast_ = 0;
};

}  // namespace nfold::lobbying
