#include "coloring/formats/tables/look_alikes.hpp"

#include <fmt/core.h>

#include "base/text/case_fold.hpp"
#include "base/text/text.hpp"

namespace nfold::coloring {

void warn_of_look_alikes(const base::Input& input, const VertexNames& names, std::string_view what,
                         std::vector<Warning>& warnings) {
  constexpr Vertex kMostTypedNames = 100'000;
  if (names.size() > kMostTypedNames || names.are_numbers()) return;
  VertexNames folded;
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    const Vertex first = folded.add(base::fold_spelling(names[vertex]));
    if (first == vertex) continue;
    warnings.push_back(
        {fmt::format("{}: {} and {} were read as two {}; if they are one, spell them the same",
                     input.name(), base::quote(names[first]), base::quote(names[vertex]), what)});
    return;
  }
}

}  // namespace nfold::coloring
