// Equitable coloring's one entry point: a graph and a question in, an answer out.
//
// `optimal`, `infeasible` and every bound are proved, and every coloring has been checked against
// the graph. A number of colors that works says nothing about the next, so each is decided alone.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "coloring/coloring.hpp"
#include "coloring/graph.hpp"
#include "coloring/search/cover/vertex_cover.hpp"
#include "coloring/search/reasons.hpp"
#include "nfold/coloring.hpp"
#include "nfold/solve.hpp"

namespace nfold::coloring {

// Switching any off changes the time, never the status or the fewest colors.
struct Shortcuts {
  bool bounds = true;
  bool flow_cut = true;
  bool heuristics = true;  // Greedy, local search and restarts. Method::steinitz never uses them.
};

struct Options {
  [[nodiscard]] bool uses_heuristics() const {
    return shortcuts.heuristics && solver.method == nfold::Method::automatic;
  }

  // For each program. Its limits, threads, seed and progress callback hold for the whole search.
  nfold::Options solver{};
  Shortcuts shortcuts{};
  // A vertex cover in increasing order, to use in place of a least one.
  std::optional<std::vector<Vertex>> cover{};
};

struct Result {
  // The yes to a yes/no question is `feasible` and not stopped.
  nfold::Status status = nfold::Status::unknown;
  std::optional<Coloring> coloring{};
  std::int64_t bound = 1;  // Proved: no equitable coloring has fewer colors.
  std::optional<nfold::Limit> stopped{};

  // From `reason.colors` up to `bound`, a search is the proof.
  LowerBound reason{};
  std::optional<Obstacle> obstacle{};  // Set exactly if the status is `infeasible`.
  // The one that was used, without the fixed vertices that join it. It is not set if a limit or an
  // obstacle came first, and is always set beside a coloring.
  std::optional<Cover> cover{};
  std::int64_t twin_classes = 0;
  std::int64_t branches = 0;
  std::int64_t programs = 0;
};

// The graph must have a vertex, and the question must make sense for it. A limit ends every pass,
// and is named in the result, never thrown. With one thread and no limit, a seed always gives the
// same result.
[[nodiscard]] Result solve(const Graph& graph, const Question& question,
                           const Options& options = {});

}  // namespace nfold::coloring
