// A question that has been checked against its sequences, with both in normal form. Nothing here
// knows of programs or of the search.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "strings/metric.hpp"
#include "strings/question.hpp"

namespace nfold::strings {

// It may point into the alignment that it was given, which must outlive it.
class Problem {
 public:
  // Throws InputError if the two make no sense, and Stopped at a limit.
  Problem(const Alignment& given, const Question& asked, const Limits& limits = {});
  Problem(const Problem&) = delete;
  Problem& operator=(const Problem&) = delete;
  ~Problem() = default;

  // With kFreeEnd at free ends, and for `substring` without gaps.
  [[nodiscard]] const Alignment& alignment() const { return changed_ ? *changed_ : given_; }
  [[nodiscard]] const Question& question() const { return question_; }
  [[nodiscard]] const Metric& metric() const { return *metric_; }
  // The letters that occur, on the strands that count.
  [[nodiscard]] const std::string& letters() const { return letters_; }
  [[nodiscard]] bool dropped_gaps() const { return dropped_gaps_; }

  // Of a solution.
  [[nodiscard]] std::size_t length() const {
    return question_.length.value_or(alignment().length());
  }
  // Whether the window that starts at this column is within the range, and covered.
  [[nodiscard]] bool admits_window(std::size_t position) const;
  // A sequence, or under --both-strands its reverse complement.
  [[nodiscard]] std::string_view strand(std::size_t sequence, bool reverse) const {
    return reverse ? reversed_[sequence] : alignment().sequences[sequence].letters;
  }
  // The letters of a sequence to which a solution's distance is measured.
  [[nodiscard]] std::string_view facing(const Solution& solution, std::size_t sequence) const;

 private:
  template <class Change>
  void change_sequences(const Limits& limits, Change change);
  void check_letters(const Limits& limits);
  void add_reverse_strands(StateSets& sets, const Limits& limits);
  void find_covered_windows(const Limits& limits);

  const Alignment& given_;
  std::optional<Alignment> changed_;
  Question question_;
  std::string letters_;
  bool dropped_gaps_ = false;
  std::optional<Metric> metric_;
  std::vector<std::string> reversed_;
  std::vector<bool> covered_;  // For each window; empty without --min-coverage.
};

}  // namespace nfold::strings
