#include "coloring/search/program_of.hpp"

#include "coloring/search/exact/formulation.hpp"

namespace nfold::coloring {

nfold::Program program_of(const Graph& graph, const Question& /*question*/, const Result& result,
                          const nfold::Limits& limits) {
  const TwinGraph twins = merge_twins(graph, result.cover->vertices);
  std::vector<Color> cover_colors;
  cover_colors.reserve(twins.cover_size);
  for (const Vertex vertex : result.cover->vertices) {
    cover_colors.push_back(result.coloring->color_of[vertex]);
  }
  const Formulation formulation(twins, cover_colors, result.coloring->color_count);
  if (!limits.has_room_for(formulation.entry_count() * sizeof(std::int64_t))) {
    throw Stopped(nfold::Limit::memory);
  }
  return formulation.program();
}

}  // namespace nfold::coloring
