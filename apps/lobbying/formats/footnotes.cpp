#include "lobbying/formats/footnotes.hpp"

#include "lobbying/numbers.hpp"

namespace nfold::lobbying {

std::string_view without_footnotes(const Layout& layout, const Vocabulary& words) {
  std::string_view kept = layout.body;
  const bool double_spaced = kept.starts_with('\n');
  if (layout.width == 1 || double_spaced) return kept;
  bool has_notes = false;
  std::string_view above = kept;
  for (std::size_t end = above.rfind('\n'); end != std::string_view::npos;
       end = above.rfind('\n')) {
    Records line(above.substr(end + 1), layout.dialect);
    above = above.substr(0, end);
    if (!line.next_filled()) {
      if (has_notes) kept = above;
      continue;
    }
    const std::string_view first = line.cells()[0];
    if (base::count_filled(line.cells()) > 1 || words.find(first) || first.empty() ||
        is_numeral(first)) {
      break;
    }
    has_notes = true;
  }
  return kept;
}

}  // namespace nfold::lobbying
