// An answer in its four forms: text of one screen, JSON, FASTA and a picture.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>

#include "base/output/json.hpp"
#include "strings/problem.hpp"

namespace nfold::strings {

struct Report {
  const Problem& problem;
  const Answer& answer;
  bool whole = false;  // Whether the text may be longer than a screen.

  // Only if there is a solution.
  [[nodiscard]] const Solution& best() const { return answer.solutions.front(); }
};

// What was found, in the user's terms.
[[nodiscard]] std::string headline(const Report& report);
// The answer's bound with its unit; empty if it has none.
[[nodiscard]] std::string describe_bound(const Report& report);
// The size of the input, and its letters.
[[nodiscard]] std::string describe_input(const Problem& problem);
// "31-55", from 1.
[[nodiscard]] std::string describe_range(const Range& range);
// The letters that a motif matches in one sequence, in lower case where they are at a distance.
[[nodiscard]] std::string describe_site(const Problem& problem, const Solution& solution,
                                        std::size_t sequence);
[[nodiscard]] std::int64_t largest_degeneracy(const Problem& problem, const Solution& solution);
[[nodiscard]] Range columns_of(const Solution& solution);
// That of the longest sequence.
[[nodiscard]] std::size_t input_length(const Problem& problem);
[[nodiscard]] std::optional<std::int64_t> majority_radius(const Report& report);

void write_text(std::ostream& out, const Report& report);
void write_json(base::JsonWriter& json, const Report& report);
// These need a solution.
void write_centers(std::ostream& out, const Report& report);
void write_plot(std::ostream& out, const Report& report);

}  // namespace nfold::strings
