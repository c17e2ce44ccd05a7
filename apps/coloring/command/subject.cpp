#include "coloring/command/subject.hpp"

#include "base/ledger/digest.hpp"

namespace nfold::coloring {

base::Subject subject_of(const Graph& graph, const Question& question) {
  base::Digest input;
  input.add(graph.vertex_count());
  graph.for_each_edge([&](Vertex first, Vertex second) { input.add(first, second); });

  base::Digest asked;
  asked.add(static_cast<int>(question.kind), question.colors, question.tolerance,
            question.capacity);
  for (const FixedColor& fixed : question.fixed) asked.add(fixed.vertex, fixed.color);
  return {"nfold-coloring", input.bytes(), asked.bytes()};
}

}  // namespace nfold::coloring
