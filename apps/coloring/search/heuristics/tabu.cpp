#include "coloring/search/heuristics/tabu.hpp"

#include <algorithm>
#include <array>

#include "base/core/random.hpp"
#include "coloring/search/heuristics/index_set.hpp"
#include "coloring/search/zeroed.hpp"

namespace nfold::coloring {
namespace {

using Weight = std::int32_t;
constexpr Weight kNoMove = std::numeric_limits<Weight>::max();

constexpr Weight kFirstWeight = 16;

// Random graphs need weights that are light and soon forgotten, and graphs with a hard core need
// the opposite. The search takes turns between the two, for ever longer.
struct Temper {
  Weight gain;
  double memory;     // Weighings for each edge, before the gains are halved.
  std::size_t stay;  // In iterations, for each vertex and for each four iterations so far.
};
constexpr std::array kTempers{Temper{16, 0.3, 1}, Temper{1, 0.02, 2}};
// With this, and degrees below kMostTabuVertices, no sum of weights overflows.
constexpr double kLongestMemory = 1e7;

// A vertex may not return to a class for up to so many moves at random, and some for each fault.
constexpr std::uint32_t kTenure = 10;
// With more, a sample of this size holds a good move.
constexpr std::size_t kMostFaultsTried = 64;
constexpr Vertex kMostVerticesScanned = 1'000;

class TabuSearch : public Search {
 public:
  TabuSearch(const Problem& problem, const SizeRange& sizes, std::uint64_t seed)
      : problem_(problem),
        graph_(problem.graph()),
        colors_(static_cast<Color>(sizes.classes)),
        sizes_(sizes),
        floor_(sizes.central_floor(graph_.vertex_count())),
        order_(problem.coloring_order()),
        color_of_(graph_.vertex_count(), colors_),
        size_(colors_),
        arc_gain_(2 * graph_.edge_count()),
        size_weight_(colors_, kFirstWeight),
        clash_(order_.size() * colors_),
        entry_cost_(colors_),
        exit_cost_(colors_),
        conflicting_(graph_.vertex_count()),
        uneven_(colors_),
        tabu_until_(order_.size() * colors_),
        random_(seed) {
    for (Color color = 0; color < colors_; ++color) price_size(color);
  }

  Finding advance(Budget& budget) override {
    if (!set_up(budget)) return {};
    for (; !conflicting_.members().empty() || !uneven_.members().empty(); ++iteration_) {
      if (budget.exhausted()) return {};
      const Move move = best_move(budget);
      if (move.change >= 0) weigh_faults(budget);
      if (move.change == kNoMove) continue;
      const auto tenure = 1 + random_.below(kTenure) + conflicting_.members().size() * 3 / 5;
      tabu_until_[cell(move.vertex, color_of_[move.vertex])] =
          static_cast<std::uint32_t>(iteration_ + tenure);
      recolor(move.vertex, move.color, budget);
    }
    return {.coloring = Coloring{colors_, color_of_}};
  }

 private:
  struct Move {
    Weight change = kNoMove;
    Vertex vertex = 0;
    Color color = 0;
    std::uint32_t ties = 0;
  };

  [[nodiscard]] std::int64_t ceiling() const { return floor_ + sizes_.width; }
  [[nodiscard]] std::size_t cell(Vertex vertex, Color color) const {
    return std::size_t{vertex} * colors_ + color;
  }

  // Colors greedily, largest degree first. It can pause, since on a large graph this takes long.
  bool set_up(Budget& budget) {
    for (; colored_ < order_.size(); ++colored_) {
      if (budget.exhausted()) return false;
      const Vertex vertex = order_[colored_];
      const auto cost = [&](Color color) {
        return std::tuple(size_[color] >= ceiling(), clash_[cell(vertex, color)], size_[color]);
      };
      auto best = random_.below(colors_);
      for (Color color = 0; color < colors_; ++color) {
        if (cost(color) < cost(best)) best = color;
      }
      if (problem_.group_of(vertex) != kNoColor) best = problem_.group_of(vertex);
      budget.spend(colors_);
      color_of_[vertex] = best;
      shift(vertex, best, 1, budget);
    }
    return true;
  }

  Move best_move(Budget& budget) {
    Move best;
    const auto& conflicting = conflicting_.members();
    const std::size_t count = std::min(conflicting.size(), kMostFaultsTried);
    const std::size_t first =
        count < conflicting.size() ? random_.below(conflicting.size() - count + 1) : 0;
    for (std::size_t index = first; index < first + count; ++index)
      offer_all(conflicting[index], best);
    budget.spend(20 + count * (4 + colors_ / 2));
    if (uneven_.members().empty()) return best;

    const Color uneven = uneven_.members()[random_.below(uneven_.members().size())];
    const auto order = static_cast<Vertex>(order_.size());
    const Vertex scanned = std::min(order, kMostVerticesScanned);
    auto vertex = random_.below(order);
    for (Vertex step = 0; step < scanned; ++step, vertex = vertex + 1 == order ? 0 : vertex + 1) {
      if (size_[uneven] < floor_) {
        offer(vertex, uneven, leaving(vertex) + entering(vertex, uneven), best);
      } else if (color_of_[vertex] == uneven) {
        offer_all(vertex, best);
      }
    }
    budget.spend(scanned);
    return best;
  }

  [[nodiscard]] Weight leaving(Vertex vertex) const {
    return exit_cost_[color_of_[vertex]] - clash_[cell(vertex, color_of_[vertex])];
  }
  [[nodiscard]] Weight entering(Vertex vertex, Color color) const {
    return entry_cost_[color] + clash_[cell(vertex, color)];
  }

  void offer_all(Vertex vertex, Move& best) {
    const Weight base = leaving(vertex);
    for (Color color = 0; color < colors_; ++color) {
      offer(vertex, color, base + entering(vertex, color), best);
    }
  }

  // Ties are broken evenly at random.
  void offer(Vertex vertex, Color color, Weight change, Move& best) {
    if (change > best.change || color == color_of_[vertex]) return;
    if (problem_.group_of(vertex) != kNoColor) return;
    // The difference stays right when the count wraps around.
    const auto wait = tabu_until_[cell(vertex, color)] - static_cast<std::uint32_t>(iteration_);
    if (wait > 0 && wait <= kTenure + order_.size()) return;
    const std::uint32_t ties = change < best.change ? 1 : best.ties + 1;
    if (ties == 1 || random_.below(ties) == 0) {
      best = {change, vertex, color};
    }
    best.ties = ties;
  }

  void recolor(Vertex vertex, Color color, Budget& budget) {
    shift(vertex, std::exchange(color_of_[vertex], color), -1, budget);
    shift(vertex, color, 1, budget);
  }

  // Counts the vertex into a class, or with `sign` -1 out of it.
  void shift(Vertex vertex, Color color, Weight sign, Budget& budget) {
    std::size_t arc = graph_.first_arc(vertex);
    for (const Vertex neighbor : graph_.neighbors(vertex)) {
      const Weight clash = clash_[cell(neighbor, color)] +=
          sign * (kFirstWeight + arc_gain_[arc++]);
      if (color_of_[neighbor] == color) conflicting_.assign(neighbor, clash > 0);
    }
    if (sign > 0) conflicting_.assign(vertex, clash_[cell(vertex, color)] > 0);
    size_[color] += sign;
    price_size(color);
    budget.spend(5 + graph_.degree(vertex) / 2);
  }

  void price_size(Color color) {
    const std::int64_t size = size_[color];
    const Weight weight = size_weight_[color];
    entry_cost_[color] = size < floor_ ? -weight : size >= ceiling() ? weight : 0;
    exit_cost_[color] = size > ceiling() ? -weight : size <= floor_ ? weight : 0;
    uneven_.assign(color, size < floor_ || size > ceiling());
  }

  // One fault at random grows heavier.
  void weigh_faults(Budget& budget) {
    const Temper& temper = kTempers[temper_];
    const auto& conflicting = conflicting_.members();
    const std::size_t pick = random_.below(conflicting.size() / 2 + uneven_.members().size());
    if (pick < uneven_.members().size()) {
      const Color color = uneven_.members()[pick];
      size_weight_[color] += temper.gain;
      price_size(color);
    } else {
      const Vertex vertex = conflicting[random_.below(conflicting.size())];
      const auto row = graph_.neighbors(vertex);
      const Vertex other = *std::ranges::find(row, color_of_[vertex],
                                              [&](Vertex neighbor) { return color_of_[neighbor]; });
      weigh_arc(vertex, other, temper.gain);
      weigh_arc(other, vertex, temper.gain);
      budget.spend(20 + row.size() / 2);
    }
    const auto memory = temper.memory * static_cast<double>(graph_.edge_count() + colors_);
    if (++weighings_ > std::min(memory, kLongestMemory)) forget(budget);
    if (iteration_ < temper_ends_) return;
    temper_ = (temper_ + 1) % kTempers.size();
    if (temper_ == 0 && !sizes_.has_one_window()) {
      floor_ = sizes_.random_floor(random_);
      for (Color color = 0; color < colors_; ++color) price_size(color);
    }
    temper_ends_ = iteration_ + kTempers[temper_].stay * (order_.size() + iteration_ / 4);
  }

  void weigh_arc(Vertex from, Vertex to, Weight gain) {
    const auto row = graph_.neighbors(from);
    arc_gain_[graph_.first_arc(from) + (std::ranges::lower_bound(row, to) - row.begin())] += gain;
    clash_[cell(from, color_of_[to])] += gain;
  }

  // Halves what each weight has gained.
  void forget(Budget& budget) {
    weighings_ = 0;
    for (Vertex vertex = 0; vertex < order_.size(); ++vertex) {
      std::size_t arc = graph_.first_arc(vertex);
      for (const Vertex neighbor : graph_.neighbors(vertex)) {
        const Weight loss = (arc_gain_[arc] + 1) / 2;
        arc_gain_[arc++] -= loss;
        if (loss > 0) clash_[cell(vertex, color_of_[neighbor])] -= loss;
      }
    }
    for (Color color = 0; color < colors_; ++color) {
      size_weight_[color] = size_weight_[color] / 2 + 1;
      price_size(color);
    }
    budget.spend(2 * graph_.edge_count());
  }

  const Problem& problem_;
  const Graph& graph_;
  Color colors_;
  SizeRange sizes_;
  std::int64_t floor_;
  std::vector<Vertex> order_;
  std::size_t colored_ = 0;  // So many of `order_`.
  std::vector<Color> color_of_;
  std::vector<std::int64_t> size_;

  Zeroed<Weight> arc_gain_;  // Above kFirstWeight.
  std::vector<Weight> size_weight_;
  Zeroed<Weight> clash_;  // For each vertex and class, the weight of the edges between them.
  std::vector<Weight> entry_cost_;
  std::vector<Weight> exit_cost_;
  IndexSet conflicting_;
  IndexSet uneven_;

  Zeroed<std::uint32_t> tabu_until_;
  std::size_t iteration_ = 0;
  std::size_t temper_ = 0;
  std::size_t temper_ends_ = 0;
  double weighings_ = 0;  // Since the gains were last halved.
  base::Random random_;
};

}  // namespace

std::size_t tabu_bytes(const Graph& graph, std::int64_t color_count) {
  return 8 * ((color_count + 2) * graph.vertex_count() + graph.edge_count());
}

std::unique_ptr<Search> tabu_search(const Problem& problem, const SizeRange& sizes,
                                    std::uint64_t seed) {
  return std::make_unique<TabuSearch>(problem, sizes, seed);
}

}  // namespace nfold::coloring
