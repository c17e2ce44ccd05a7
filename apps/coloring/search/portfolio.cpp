#include "coloring/search/portfolio.hpp"

#include <algorithm>
#include <memory>

#include "coloring/search/bounds/class_mix.hpp"
#include "coloring/search/bounds/clique_classes.hpp"
#include "coloring/search/bounds/mycielski.hpp"
#include "coloring/search/exact/exact_search.hpp"
#include "coloring/search/heuristics/annealing.hpp"
#include "coloring/search/heuristics/greedy.hpp"
#include "coloring/search/heuristics/tabu.hpp"
#include "coloring/search/scheduler.hpp"

namespace nfold::coloring {
namespace {

constexpr std::int64_t kFirstWork = 200'000;
constexpr std::int64_t kBoundWork = 5'000'000;
constexpr Node kLargeCover = 100;
// Of the turns, against one for each heuristic lane.
constexpr std::int64_t kProofShare = 2;

class Portfolio {
 public:
  Portfolio(const Prepared& prepared, const Options& options, OpenRange& range, Result& result)
      : graph_(prepared.graph),
        twins_(prepared.twins),
        clique_(prepared.clique),
        options_(options),
        result_(result),
        range_(range),
        scheduler_(range_, options.solver, result) {}

  // Cheap steps come first: most graphs are settled before a thread is started.
  void run() {
    const std::int64_t first_work = kFirstWork + 20 * twins_.graph.edge_count();
    scheduler_.add(enumeration(Lane::Aim::least, Lane::Team::parts, kProofShare));
    if (mostly_twins()) scheduler_.run_alone(std::min(first_work, kBoundWork));
    if (options_.uses_heuristics() && is_open()) add_heuristics();
    scheduler_.run_alone(std::min(6 * first_work, kBoundWork));
    if (options_.shortcuts.bounds && is_open() && !mostly_twins()) raise_bound();
    if (options_.shortcuts.bounds && twins_.node_count() <= kMostMixedNodes) add_class_mix();
    scheduler_.run();
  }

 private:
  [[nodiscard]] bool is_open() const { return !range_.settled() && !result_.stopped; }

  // The enumeration's flow then sees nearly all there is, and moving single vertices gets nowhere
  // unless the cover is large.
  [[nodiscard]] bool mostly_twins() const { return twins_.cover_size <= graph_.vertex_count() / 5; }

  // Further colors stay empty.
  [[nodiscard]] std::int64_t filled(std::int64_t colors) const {
    return std::min<std::int64_t>(colors, graph_.vertex_count());
  }

  // Copies shake their order and restart.
  [[nodiscard]] Lane enumeration(Lane::Aim aim, Lane::Team team, std::int64_t share) const {
    Enumeration::Settings plain{options_.shortcuts.flow_cut};
    for (const Vertex vertex : clique_) {
      if (twins_.node_of[vertex] < twins_.cover_size) plain.first.push_back(twins_.node_of[vertex]);
    }
    return {aim, team, share,
            [this](std::int64_t colors) { return Enumeration::bytes_needed(twins_, colors); },
            [this, team, plain](std::int64_t colors, std::uint64_t seed) {
              Enumeration::Settings settings = plain;
              if (team == Lane::Team::copies) settings.restart_seed = seed;
              return std::make_unique<ExactSearch>(twins_, colors, settings, options_.solver);
            }};
  }

  void add_heuristics() {
    if (!result_.coloring) {
      range_.add_coloring(
          greedy_coloring(graph_, range_.least(), range_.most(), options_.solver.limits));
    }
    scheduler_.add(enumeration(Lane::Aim::roving, Lane::Team::copies, 1));
    const bool single_moves = (!mostly_twins() || twins_.cover_size > kLargeCover) &&
                              graph_.vertex_count() <= kMostTabuVertices;
    for (const Lane::Aim aim : {Lane::Aim::roving, Lane::Aim::most}) {
      if (mostly_twins()) scheduler_.add(annealing(aim));
      if (single_moves) scheduler_.add(tabu(aim));
    }
  }

  [[nodiscard]] Lane annealing(Lane::Aim aim) const {
    return {aim, Lane::Team::copies, 1,
            [this](std::int64_t colors) { return 3 * Enumeration::bytes_needed(twins_, colors); },
            [this](std::int64_t colors, std::uint64_t seed) {
              return annealing_search(twins_, colors, seed, options_.solver);
            }};
  }

  [[nodiscard]] Lane tabu(Lane::Aim aim) const {
    return {aim, Lane::Team::copies, 1,
            [this](std::int64_t colors) { return tabu_bytes(graph_, filled(colors)); },
            [this](std::int64_t colors, std::uint64_t seed) {
              return tabu_search(graph_, filled(colors), seed);
            }};
  }

  void add_class_mix() {
    const std::size_t bytes = 4'000 * std::size_t{twins_.node_count()};
    scheduler_.add({Lane::Aim::least, Lane::Team::parts, kProofShare,
                    [bytes](std::int64_t /*colors*/) { return bytes; },
                    [this](std::int64_t colors, std::uint64_t /*seed*/) {
                      return class_mix_search(twins_, filled(colors));
                    }});
  }

  void raise_bound() {
    for (const std::vector<Vertex>& seed : {{}, clique_}) {
      Budget budget(kBoundWork, options_.solver.limits);
      if (auto bound = clique_classes_bound(graph_, seed, result_.bound, budget)) {
        range_.add_bound(*std::move(bound));
      }
    }
    Budget budget(kBoundWork / 5, options_.solver.limits);
    if (graph_.edge_count() > budget.left() / 10) return;
    range_.add_bound(mycielski_bound(graph_, result_.reason, budget));
  }

  const Graph& graph_;
  const TwinGraph& twins_;
  const std::vector<Vertex>& clique_;
  const Options& options_;
  Result& result_;
  OpenRange& range_;
  Scheduler scheduler_;
};

}  // namespace

void run_portfolio(const Prepared& prepared, const Options& options, OpenRange& range,
                   Result& result) {
  Portfolio(prepared, options, range, result).run();
}

}  // namespace nfold::coloring
