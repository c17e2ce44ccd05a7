// An answer in its four forms: text of one screen, JSON, FASTA and a picture.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <vector>

#include "base/output/json.hpp"
#include "strings/problem.hpp"
#include "strings/search/search.hpp"

namespace nfold::strings {

struct Report {
  const Problem& problem;
  const Finding& finding;
  // For `closest`: from the majority consensus to each sequence. Otherwise empty.
  std::vector<std::int64_t> majority;
  bool whole = false;  // Whether the text may be longer than a screen.
};

// What was found, in the user's terms.
[[nodiscard]] std::string headline(const Report& report);
// The size of the input, and its letters.
[[nodiscard]] std::string describe_input(const Problem& problem);
[[nodiscard]] std::int64_t majority_radius(const Report& report);

void write_text(std::ostream& out, const Report& report);
void write_json(base::JsonWriter& json, const Report& report);
// These two need a solution.
void write_centers(std::ostream& out, const Report& report);
void write_plot(std::ostream& out, const Report& report);

}  // namespace nfold::strings
