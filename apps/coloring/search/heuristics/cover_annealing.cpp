#include "coloring/search/heuristics/cover_annealing.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "base/core/random.hpp"
#include "coloring/search/exact/exact_search.hpp"
#include "coloring/search/exact/transport.hpp"
#include "coloring/search/zeroed.hpp"

namespace nfold::coloring {
namespace {

// Temperatures, as shares of a class: the loss that a step accepts about one time in three. A wider
// span fits more graphs, and spends less of each cooling where it matters.
constexpr double kHottest = 0.03;
constexpr double kColdest = 0.004;
// Each cooling is so much longer than the last: many tries, and soon also slow ones.
constexpr double kSlowing = 1.3;
constexpr std::int64_t kUnknownCost = std::int64_t{1} << 62;

class CoverAnnealing : public Search {
 public:
  CoverAnnealing(const TwinGraph& twins, const SizeRange& sizes, std::uint64_t seed,
                 nfold::Options options)
      : twins_(twins),
        options_(std::move(options)),
        sizes_(sizes),
        colors_(static_cast<Color>(std::min<std::int64_t>(sizes.classes, twins.cover_size))),
        average_(twins.vertex_count() / sizes.classes),
        neighbors_in_(std::size_t{twins.node_count()} * colors_),
        room_(colors_, std::reduce(twins.weight.begin() + twins.cover_size, twins.weight.end(),
                                   std::int64_t{0})),
        free_(twins.node_count(), count_sinks(twins, sizes.classes)),
        flow_(twins, sizes, free_),
        random_(seed) {
    for (Node node = twins.cover_size; node < twins.node_count(); ++node) {
      free_.set_first(node, count_sinks(twins, sizes.classes));
    }
  }

  Finding advance(Budget& budget) override {
    if (twins_.cover_size == 0) return {.gave_up = true};
    while (color_of_.size() < twins_.cover_size && !budget.exhausted()) color_next(budget);
    while (cost_ > 0 && !budget.exhausted()) {
      if (cost_ == kUnknownCost) {
        cost_ = penalty() + flow_.left_out(kUnknownCost, budget);
      } else if (cooled_ >= 1) {
        reheat(budget);
      } else {
        step(budget);
      }
    }
    if (cost_ > 0) return {};
    if (!finish_) {
      finish_.emplace(twins_, sizes_, Enumeration::Settings{.path = path()}, options_);
    }
    Finding finding = finish_->advance(budget);
    if (finding.ruled_out) throw std::logic_error("a cover coloring with a full flow failed");
    return finding;
  }

 private:
  [[nodiscard]] std::span<Vertex> neighbors_in(Color color) {
    return {&neighbors_in_[std::size_t{color} * twins_.node_count()], twins_.node_count()};
  }

  [[nodiscard]] std::int64_t penalty() const { return clashes_ * (average_ / 2 + 1); }

  void color_next(Budget& budget) {
    const auto node = static_cast<Node>(color_of_.size());
    auto best = random_.below(colors_);
    const auto badness = [&](Color color) {
      return std::pair(neighbors_in(color)[node], -room_[color]);
    };
    for (Color color = 0; color < colors_; ++color) {
      if (badness(color) < badness(best)) best = color;
    }
    color_of_.push_back(best);
    count(node, best, 1, budget);
    update_flow(node, best, budget);
  }

  // Counts a cover node into a class, or with `sign` -1 out of it.
  void count(Node node, Color color, int sign, Budget& budget) {
    const auto counts = neighbors_in(color);
    clashes_ += sign * std::int64_t{counts[node]};
    const Vertex edge = sign > 0 ? 1 : 0;  // The count at which a twin's freedom has just changed.
    std::int64_t displaced = -std::int64_t{twins_.weight[node]};
    for (const Node neighbor : twins_.graph.neighbors(node)) {
      const bool changed = (counts[neighbor] += sign) == edge && neighbor >= twins_.cover_size;
      displaced += changed ? twins_.weight[neighbor] : 0;
    }
    room_[color] -= sign * displaced;
    budget.spend(4 + twins_.graph.degree(node) / 2);
  }

  void recolor(Node node, Color color, Budget& budget) {
    count(node, std::exchange(color_of_[node], color), -1, budget);
    count(node, color, 1, budget);
  }

  // Tells the flow what has changed for a class around a cover node.
  void update_flow(Node node, Color color, Budget& budget) {
    const auto update = [&](Node changed, bool is_free) {
      if (free_.test(changed, color) == is_free) return;
      free_.assign(changed, color, is_free);
      if (!is_free) flow_.evict(changed, color);
    };
    update(node, color_of_[node] == color);
    const auto counts = neighbors_in(color);
    for (const Node neighbor : twins_.graph.neighbors(node)) {
      if (neighbor >= twins_.cover_size) update(neighbor, counts[neighbor] == 0);
    }
    budget.spend(twins_.graph.degree(node));
  }

  double next_temperature() {
    cooled_ += 1 / (cooling_steps_ * twins_.cover_size * colors_);
    return static_cast<double>(average_ + 1) * kHottest * std::pow(kColdest / kHottest, cooled_);
  }

  // Each cooling starts from a random coloring and window, and is slower than the last.
  void reheat(Budget& budget) {
    cooled_ = 0;
    if (!sizes_.has_one_window()) flow_.set_floor(sizes_.random_floor(random_));
    cooling_steps_ *= kSlowing;
    for (Node node = 0; node < twins_.cover_size && !budget.stopped(); ++node) {
      const Color from = color_of_[node];
      recolor(node, random_.below(colors_), budget);
      for (const Color color : {from, color_of_[node]}) update_flow(node, color, budget);
    }
    cost_ = kUnknownCost;
  }

  // Recolors one node, or lets two trade colors, and takes it back if it costs too much.
  void step(Budget& budget) {
    budget.spend(20);
    const double luck = -std::log(1 - random_.fraction());
    const std::int64_t allowed = cost_ + std::llround(next_temperature() * luck);
    const auto node = random_.below(twins_.cover_size);
    const auto partner = random_.below(2) == 0 ? random_.below(twins_.cover_size) : node;
    const Color from = color_of_[node];
    const Color to = partner == node ? random_.below(colors_) : color_of_[partner];
    // Once the cover's coloring is proper, it stays so.
    if (from == to || (clashes_ == 0 && neighbors_in(to)[node] > (partner == node ? 0U : 1U)))
      return;
    const auto move = [&](Color of_node, Color of_partner) {
      if (partner != node) recolor(partner, of_partner, budget);
      recolor(node, of_node, budget);
    };
    const auto update_both = [&] {
      for (const Color color : {from, to}) {
        update_flow(node, color, budget);
        if (partner != node) update_flow(partner, color, budget);
      }
    };
    move(to, from);
    std::int64_t unfilled = 0;
    for (const std::int64_t room : room_)
      unfilled += std::max<std::int64_t>(flow_.floor() - room, 0);
    if (penalty() + unfilled > allowed) return move(from, to);
    update_both();
    const std::int64_t cost = penalty() + flow_.left_out(allowed - penalty(), budget);
    if (cost <= allowed) {
      cost_ = cost;
      return;
    }
    move(from, to);
    update_both();
  }

  // The enumeration numbers colors in order of first use.
  [[nodiscard]] Enumeration::Path path() const {
    std::vector<Color> renamed(colors_, kNoColor);
    Color used = 0;
    Enumeration::Path path;
    for (Node node = 0; node < twins_.cover_size; ++node) {
      Color& color = renamed[color_of_[node]];
      if (color == kNoColor) color = used++;
      path.emplace_back(node, color);
    }
    return path;
  }

  const TwinGraph& twins_;
  nfold::Options options_;
  SizeRange sizes_;
  Color colors_;          // That the cover can take.
  std::int64_t average_;  // Of the class sizes.
  std::vector<Color> color_of_;
  Zeroed<Vertex> neighbors_in_;     // For each color and node.
  std::vector<std::int64_t> room_;  // For each color, the vertices that have it or could take it.
  std::int64_t clashes_ = 0;        // Edges within the cover's classes.
  BitMatrix free_;
  Transport flow_;
  std::int64_t cost_ = kUnknownCost;
  double cooled_ = 0;
  double cooling_steps_ = 5;  // For each node and color.
  base::Random random_;
  std::optional<ExactSearch> finish_;
};

}  // namespace

std::unique_ptr<Search> cover_annealing_search(const TwinGraph& twins, const SizeRange& sizes,
                                               std::uint64_t seed, const nfold::Options& options) {
  return std::make_unique<CoverAnnealing>(twins, sizes, seed, options);
}

}  // namespace nfold::coloring
