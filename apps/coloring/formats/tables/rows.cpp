#include "coloring/formats/tables/rows.hpp"

namespace nfold::coloring {

Rows::Rows(const base::Input& input, char separator, std::size_t first_line)
    : lines_(input), separator_(separator), has_started_(first_line > 0) {
  while (lines_.number() + 1 < first_line && lines_.next()) {
  }
}

bool Rows::is_row(std::string_view line) const {
  if (line.empty()) return false;
  if (line.front() != '#' && line.front() != '%') {
    if (base::is_alphabetic(line.front())) {
      return has_started_ || !base::starts_with_ignoring_case(line, "sep=");
    }
    if (!has_started_ && base::starts_with_ignoring_case(line, "\"sep=")) return false;
    // A line may also be ruled under the header, as Markdown does.
    return line.find_first_not_of(",;|\" \t-=:\x1a") != std::string_view::npos;
  }
  if (separator_ == kBlanks || separator_ == kColon || separator_ == '\t') return false;
  if (line.size() == 1) return false;
  // `#` may head row numbers. Below the top, `#tag,other` is an edge.
  if (line[1] == separator_) return line.find_first_not_of("#,;") != std::string_view::npos;
  return has_started_ && line.find(separator_) != std::string_view::npos &&
         !base::is_blank(line[1]);
}

}  // namespace nfold::coloring
