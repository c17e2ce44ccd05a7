#include "coloring/search/portfolio.hpp"

#include <algorithm>
#include <memory>

#include "coloring/search/bounds/class_mix.hpp"
#include "coloring/search/bounds/clique_classes.hpp"
#include "coloring/search/bounds/mycielski.hpp"
#include "coloring/search/exact/components.hpp"
#include "coloring/search/exact/shared_search.hpp"
#include "coloring/search/heuristics/cover_annealing.hpp"
#include "coloring/search/heuristics/dense_annealing.hpp"
#include "coloring/search/heuristics/ejection.hpp"
#include "coloring/search/heuristics/greedy.hpp"
#include "coloring/search/scheduler.hpp"

namespace nfold::coloring {
namespace {

// Under a millisecond, in which the enumeration alone settles most small covers.
constexpr std::int64_t kFirstWork = 200'000;
// About a hundredth of a second for each bound that only hard graphs need.
constexpr std::int64_t kBoundWork = 5'000'000;
// Beyond this, the enumeration ends soon or never, and annealing the cover takes too long to be the
// only local search.
constexpr Node kLargeCover = 100;
// Of the turns, against one for most lanes. The ejection search finds its colorings soon or not at
// all, while the dense annealing goes on gaining from time.
constexpr std::int64_t kProofShare = 2;
constexpr std::int64_t kAnnealingShare = 3;

class Portfolio {
 public:
  Portfolio(const TwinGraph& twins, FoundClique clique, const Options& options, OpenRange& range,
            Result& result)
      : problem_(range.problem()),
        graph_(problem_.graph()),
        twins_(twins),
        merged_(merge_cover_twins(twins, options.solver.limits)),
        clique_(std::move(clique)),
        options_(options),
        result_(result),
        range_(range),
        scheduler_(range_, options.solver, result) {}

  // Cheap steps come first: most graphs are settled before a thread is started.
  void run() {
    const std::int64_t first_work = kFirstWork + 20 * twins_.graph.edge_count();
    scheduler_.add(
        enumeration(Lane::Aim::least, Lane::Team::parts, has_large_cover() ? 1 : kProofShare));
    if (mostly_twins()) scheduler_.run_alone(std::min(first_work, kBoundWork));
    if (options_.uses_heuristics() && is_open()) add_heuristics();
    scheduler_.run_alone(std::min(6 * first_work, kBoundWork));
    if (options_.shortcuts.bounds && is_open() && !mostly_twins()) raise_bound();
    if (options_.shortcuts.bounds && twins_.node_count() <= kMostMixedNodes) add_class_mix();
    if (options_.uses_heuristics()) add_dense_annealing();
    scheduler_.run();
  }

 private:
  [[nodiscard]] bool is_open() const { return !range_.settled() && !result_.stopped; }

  // The enumeration's flow then sees nearly all there is, and moving single vertices gets nowhere
  // unless the cover is large.
  [[nodiscard]] bool mostly_twins() const { return twins_.cover_size <= graph_.vertex_count() / 5; }

  [[nodiscard]] bool has_large_cover() const { return twins_.cover_size > kLargeCover; }

  [[nodiscard]] std::vector<Vertex> clique_vertices() const {
    std::vector<Vertex> vertices;
    for (const Node node : clique_.vertices) vertices.push_back(twins_.representative[node]);
    std::ranges::sort(vertices);
    return vertices;
  }

  // The proof merges the cover's twins, which spares it their symmetry. Copies shake their order
  // and restart, and choose better among the colors of single vertices.
  [[nodiscard]] Lane enumeration(Lane::Aim aim, Lane::Team team, std::int64_t share) const {
    const TwinGraph& twins = team == Lane::Team::parts && merged_ ? *merged_ : twins_;
    // In a long run the ledger deals out the parts, to copies of one search.
    const bool is_shared = team == Lane::Team::parts && options_.solver.long_run != nullptr;
    return {aim, is_shared ? Lane::Team::copies : team, share,
            [&twins](std::int64_t classes) { return Enumeration::bytes_needed(twins, classes); },
            [this, team, is_shared, &twins](const SizeRange& sizes,
                                            std::uint64_t seed) -> std::unique_ptr<Search> {
              Enumeration::Settings settings{options_.shortcuts.flow_cut};
              for (const Vertex vertex : clique_vertices()) {
                const Node node = twins.node_of[vertex];
                if (node < twins.cover_size) settings.first.push_back(node);
              }
              if (is_shared) return shared_exact_search(twins, sizes, settings, options_.solver);
              if (team == Lane::Team::copies) settings.restart_seed = seed;
              return std::make_unique<ExactSearch>(twins, sizes, settings, options_.solver);
            }};
  }

  void add_heuristics() {
    if (!result_.coloring) {
      range_.add_coloring(
          greedy_coloring(problem_, range_.least(), range_.most(), options_.solver.limits));
    }
    scheduler_.add(components());
    scheduler_.add(enumeration(Lane::Aim::roving, Lane::Team::copies, 1));
    for (const Lane::Aim aim : {Lane::Aim::roving, Lane::Aim::most}) {
      if (mostly_twins()) scheduler_.add(cover_annealing(aim));
      if (!mostly_twins() || has_large_cover()) scheduler_.add(ejection(aim));
    }
  }

  [[nodiscard]] Lane components() const {
    return {Lane::Aim::least, Lane::Team::parts, 1,
            [this](std::int64_t /*classes*/) { return 16 * std::size_t{graph_.vertex_count()}; },
            [this](const SizeRange& sizes, std::uint64_t /*seed*/) {
              return components_search(problem_, sizes, options_.solver);
            }};
  }

  [[nodiscard]] Lane cover_annealing(Lane::Aim aim) const {
    return {aim, Lane::Team::copies, 1,
            [this](std::int64_t classes) { return 3 * Enumeration::bytes_needed(twins_, classes); },
            [this](const SizeRange& sizes, std::uint64_t seed) {
              return cover_annealing_search(twins_, sizes, seed, options_.solver);
            }};
  }

  [[nodiscard]] Lane ejection(Lane::Aim aim) const {
    return {aim, Lane::Team::copies, 1,
            [this](std::int64_t classes) { return ejection_bytes(graph_, classes); },
            [this](const SizeRange& sizes, std::uint64_t seed) {
              return ejection_search(problem_, sizes, seed);
            }};
  }

  void add_dense_annealing() {
    if (mostly_twins() || graph_.vertex_count() > kMostDenseVertices) return;
    Lane lane{Lane::Aim::most, Lane::Team::copies, has_large_cover() ? kAnnealingShare : 1,
              [this](std::int64_t classes) { return dense_annealing_bytes(graph_, classes); },
              [this](const SizeRange& sizes, std::uint64_t seed) {
                return dense_annealing_search(problem_, sizes, seed);
              }};
    scheduler_.add(lane);
    if (!has_large_cover()) return;
    lane.aim = Lane::Aim::near_most;
    lane.share = 1;
    scheduler_.add(std::move(lane));
  }

  void add_class_mix() {
    const std::size_t bytes = 4'000 * std::size_t{twins_.node_count()};
    scheduler_.add({Lane::Aim::least, Lane::Team::parts, kProofShare,
                    [bytes](std::int64_t /*classes*/) { return bytes; },
                    [this](const SizeRange& sizes, std::uint64_t /*seed*/) {
                      return class_mix_search(twins_, sizes);
                    }});
  }

  void raise_bound() {
    if (!clique_.is_largest) {
      Budget budget(10 * kBoundWork, options_.solver.limits);
      FoundClique clique = find_clique(twins_.graph, budget);
      if (clique.vertices.size() > clique_.vertices.size()) clique_ = std::move(clique);
      range_.add_bound(clique_bound(graph_, twins_, clique_.vertices));
    }
    for (const std::vector<Vertex>& seed : {{}, clique_vertices()}) {
      Budget budget(kBoundWork, options_.solver.limits);
      if (auto bound = clique_classes_bound(problem_, seed, result_.reason.colors, budget)) {
        range_.add_bound(*std::move(bound));
      }
    }
    Budget budget(kBoundWork / 5, options_.solver.limits);
    if (graph_.edge_count() > budget.left() / 10) return;
    range_.add_bound(mycielski_bound(graph_, result_.reason, budget));
  }

  const Problem& problem_;
  const Graph& graph_;
  const TwinGraph& twins_;
  std::optional<TwinGraph> merged_;
  FoundClique clique_;
  const Options& options_;
  Result& result_;
  OpenRange& range_;
  Scheduler scheduler_;
};

}  // namespace

void run_portfolio(const TwinGraph& twins, FoundClique clique, const Options& options,
                   OpenRange& range, Result& result) {
  if (!range.settled()) Portfolio(twins, std::move(clique), options, range, result).run();
}

}  // namespace nfold::coloring
