#include "coloring/report/names.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"

namespace nfold::coloring {

std::string vertices(std::uint64_t count) {
  return base::counted(count, "vertex", "vertices");
}

std::string list_labels(const NamedGraph& named, const std::vector<Vertex>& members, bool whole) {
  constexpr std::size_t kWidth = 70;  // Leaves a table's other columns room on a terminal.
  std::string list;
  for (std::size_t index = 0; index < members.size(); ++index) {
    const std::string label = named.label(members[index]);
    if (!whole && index > 0 && list.size() + label.size() > kWidth) {
      return fmt::format("{} and {}", list, base::counted(members.size() - index, "more", "more"));
    }
    list += (index > 0 ? ", " : "") + (whole ? label : base::shorten(label, kWidth));
  }
  return list;
}

}  // namespace nfold::coloring
