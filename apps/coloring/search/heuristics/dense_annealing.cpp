#include "coloring/search/heuristics/dense_annealing.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "base/core/random.hpp"
#include "coloring/search/heuristics/move_kernels.hpp"

namespace nfold::coloring {
namespace {

// The costs and stages were the best of about a dozen settings on DSJC250.5, DSJC500.5,
// flat300_28_0, latin_square_10 and a random graph of 1,000 vertices. Dearer sizes freeze the
// search when they are tight, and cheaper ones are not mended by the end.
constexpr Cost kEdgeCost = 16;
constexpr Cost kExcessCost = 13;
// A lack costs up to so much more, as the average size falls from mid-window to the floor.
constexpr double kTightFloorCost = 7;

// A cooling passes evenly from stage to stage. The last one only quenches.
struct Stage {
  double progress;
  double heat;       // The temperature in edges, times about the logarithm of the colors.
  double lack_cost;  // Of a vertex too few.
};
constexpr std::array kStages{Stage{0, 0.84, 3}, Stage{0.9, 0.6, 3}, Stage{1, 0.35, 8}};

// No class grows beyond this, so the edges into one cost less than half of kBarred.
constexpr std::int64_t kLargestClass = 500;
constexpr Cost kBarred = 16'384;

// Some milliseconds, for the easy numbers of colors. Each further cooling is twice as long.
constexpr std::int64_t kFirstSweeps = 2'000;
// Each sweep reads its thresholds at random places of one table. More would miss the first cache,
// and fewer could not hold the rare high ones.
constexpr std::size_t kThresholds = 8'192;
// A new table takes as long as some tens of sweeps.
constexpr std::int64_t kMostSweepsPerTable = 1'000;
constexpr std::int64_t kLeastTablesPerCooling = 20;

class DenseAnnealing : public Search {
 public:
  DenseAnnealing(const Problem& problem, const SizeRange& sizes, std::uint64_t seed)
      : order_(problem.graph().vertex_count()),
        stride_((order_ / kMovesAtOnce + 1) * kMovesAtOnce),
        colors_(static_cast<Color>(sizes.classes)),
        sizes_(sizes),
        floor_(sizes.central_floor(order_)),
        edge_costs_(order_ * stride_),
        color_of_(order_),
        members_(colors_),
        joining_(colors_ * stride_ + kMovesAtOnce),
        leaving_(stride_ + kMovesAtOnce),
        entering_(colors_),
        thresholds_(kThresholds + stride_ + kMovesAtOnce),
        random_(seed) {
    if (!fits()) return;
    problem.graph().for_each_edge([&](Vertex first, Vertex second) {
      edge_costs_[first * stride_ + second] = edge_costs_[second * stride_ + first] = kEdgeCost;
    });
    for (const Vertex vertex : problem.coloring_order())
      put_first(vertex, problem.group_of(vertex));
  }

  Finding advance(Budget& budget) override {
    if (!fits()) return {.gave_up = true};
    while (cost_ > 0) {
      if (budget.exhausted()) return {};
      if (sweep_ == sweeps_) {
        sweeps_ *= 2;
        sweep_ = 0;
        floor_ = sizes_.random_floor(random_);
      }
      if (sweep_ % std::min(sweeps_ / kLeastTablesPerCooling, kMostSweepsPerTable) == 0) {
        cool(budget);
      }
      for (Color color = 0; color < colors_ && cost_ > 0; ++color) offer(color, budget);
      ++sweep_;
    }
    return {.coloring = Coloring{colors_, color_of_}};
  }

 private:
  [[nodiscard]] bool fits() const {
    return sizes_.largest() <= kLargestClass || order_ <= kLargestClass;
  }
  [[nodiscard]] Cost* column(Color color) { return &joining_[color * stride_]; }

  // Into its group's class for good, or else into the smallest.
  void put_first(Vertex vertex, Color group) {
    const auto smallest = std::ranges::min_element(members_, {}, &std::vector<Vertex>::size);
    const Color color = group != kNoColor ? group : static_cast<Color>(smallest - members_.begin());
    color_of_[vertex] = color;
    members_[color].push_back(vertex);
    std::vector<Cost> nowhere(stride_);
    shift_amounts(&edge_costs_[vertex * stride_], nowhere.data(), column(color), stride_);
    for (Color barred = 0; barred < colors_; ++barred) {
      if (barred == color || group != kNoColor) column(barred)[vertex] += kBarred;
    }
  }

  void cool(Budget& budget) {
    const double progress = static_cast<double>(sweep_) / static_cast<double>(sweeps_);
    const auto next = std::ranges::upper_bound(kStages, progress, {}, &Stage::progress);
    const Stage& last = *std::prev(next);
    const double share = (progress - last.progress) / (next->progress - last.progress);
    draw_thresholds(kEdgeCost * std::lerp(last.heat, next->heat, share) / std::log(colors_ + 2));
    const auto above_floor = static_cast<double>(order_ - floor_ * colors_) / colors_;
    const double tightness =
        sizes_.width == 0 ? 0
                          : std::max(0.0, 1 - 2 * above_floor / static_cast<double>(sizes_.width));
    lack_cost_ = static_cast<Cost>(std::lround(std::lerp(last.lack_cost, next->lack_cost, share) +
                                               kTightFloorCost * tightness));
    cost_ = 0;
    for (Color color = 0; color < colors_; ++color) {
      review(color);
      const std::int64_t size = std::ssize(members_[color]);
      cost_ += lack_cost_ * std::max<std::int64_t>(floor_ - size, 0) +
               kExcessCost * std::max<std::int64_t>(size - floor_ - sizes_.width, 0);
      // Each edge is met from both ends.
      for (const Vertex member : members_[color]) cost_ += (column(color)[member] - kBarred) / 2;
    }
    budget.spend(3 * thresholds_.size());
  }

  // Quantiles of the logistic distribution give Glauber's rule. Metropolis's would take every move
  // that costs nothing, and in a fixed order those go round in circles.
  void draw_thresholds(double temperature) {
    const auto count = static_cast<double>(thresholds_.size());
    double rank = std::lerp(1e-6, 1 - 1e-6, random_.fraction());
    for (Cost& threshold : thresholds_) {
      threshold = static_cast<Cost>(std::floor(temperature * std::log(count / rank++ - 1)));
    }
    random_.shuffle(thresholds_);
  }

  void offer(Color color, Budget& budget) {
    MoveColumn moves{column(color), leaving_.data(), &thresholds_[random_.below(kThresholds)], 0};
    budget.spend(2 + order_ / 64);
    for (std::size_t next = 0; cost_ > 0 && std::ssize(members_[color]) < kLargestClass; ++next) {
      moves.offset = entering_[color];
      next = find_allowed_move(moves, next, order_);
      if (next == order_) return;
      cost_ += moves.joining[next] + leaving_[next] + moves.offset;
      recolor(static_cast<Vertex>(next), color);
      budget.spend(20 + order_ / 64 + members_[color].size());
    }
  }

  void recolor(Vertex vertex, Color color) {
    const Color from = std::exchange(color_of_[vertex], color);
    *std::ranges::find(members_[from], vertex) = members_[from].back();
    members_[from].pop_back();
    members_[color].push_back(vertex);
    shift_amounts(&edge_costs_[vertex * stride_], column(from), column(color), stride_);
    column(from)[vertex] -= kBarred;
    column(color)[vertex] += kBarred;
    review(from);
    review(color);
  }

  // Prices the moves into a class, and out of it.
  void review(Color color) {
    const std::int64_t size = std::ssize(members_[color]);
    const std::int64_t ceiling = floor_ + sizes_.width;
    entering_[color] = static_cast<Cost>(size < floor_     ? -lack_cost_
                                         : size >= ceiling ? kExcessCost
                                                           : 0);
    const int for_size = size > ceiling ? -kExcessCost : size <= floor_ ? lack_cost_ : 0;
    const Cost* const edges = column(color);
    for (const Vertex member : members_[color]) {
      leaving_[member] = static_cast<Cost>(for_size - (edges[member] - kBarred));
    }
  }

  Vertex order_;
  std::size_t stride_;  // Of the rows of vertices in the tables.
  Color colors_;
  SizeRange sizes_;
  std::int64_t floor_;
  std::vector<std::int8_t> edge_costs_;  // The adjacency matrix.

  std::vector<Color> color_of_;
  std::vector<std::vector<Vertex>> members_;
  Cost lack_cost_ = 0;
  std::int64_t cost_ = INT64_MAX;
  // For each class and vertex, the cost of the edges between them, plus kBarred if the vertex is
  // there already or may not move.
  std::vector<Cost> joining_;
  std::vector<Cost> leaving_;   // For each vertex, what taking it out of its class costs.
  std::vector<Cost> entering_;  // For each class, what one more vertex costs in size.

  std::vector<Cost> thresholds_;
  std::int64_t sweeps_ = kFirstSweeps;  // Of this cooling.
  std::int64_t sweep_ = 0;
  base::Random random_;
};

}  // namespace

std::size_t dense_annealing_bytes(const Graph& graph, std::int64_t classes) {
  return (graph.vertex_count() + kMovesAtOnce) * (graph.vertex_count() + 2 * classes + 100);
}

std::unique_ptr<Search> dense_annealing_search(const Problem& problem, const SizeRange& sizes,
                                               std::uint64_t seed) {
  return std::make_unique<DenseAnnealing>(problem, sizes, seed);
}

}  // namespace nfold::coloring
