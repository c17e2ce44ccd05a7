#include "coloring/search/program_of.hpp"

#include "coloring/search/exact/formulation.hpp"

namespace nfold::coloring {

nfold::Program program_of(const Graph& graph, const Question& question, const Result& result,
                          const nfold::Limits& limits) {
  const Problem problem(graph, question);
  const TwinGraph twins = merge_twins(problem, result.cover->vertices);
  CoverColors cover_colors;
  cover_colors.reserve(twins.cover_size);
  for (Node node = 0; node < twins.cover_size; ++node) {
    cover_colors.emplace_back(node, result.coloring->color_of[twins.representative[node]]);
  }
  const Formulation formulation(twins, cover_colors, problem.sizes(result.coloring->color_count));
  if (!limits.has_room_for(formulation.entry_count() * sizeof(std::int64_t))) {
    throw Stopped(nfold::Limit::memory);
  }
  return formulation.program();
}

}  // namespace nfold::coloring
