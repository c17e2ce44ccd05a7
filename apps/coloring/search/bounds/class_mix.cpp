#include "coloring/search/bounds/class_mix.hpp"

#include <algorithm>
#include <cmath>

#include "base/core/random.hpp"
#include "coloring/search/bounds/class_pricing.hpp"

namespace nfold::coloring {
namespace {

// Sums of prices fit 63 bits while the classes of a pool have room for at most kMostRoom vertices.
constexpr double kDearestPrice = 1 << 30;
constexpr std::int64_t kMostRoom = std::int64_t{1} << 31;
// A mix that misses by less is taken to fit. That only ends the search, and proves nothing.
constexpr double kCloseEnough = 1e-5;
// Pricing that only looks for good classes: longer finds better ones, and leaves fewer rounds.
constexpr std::int64_t kShortSteps = 64;
// A class that is out of the mix for longer is dropped, which keeps the sweeps short.
constexpr int kIdleRounds = 3;
// Sweeps between pricings: enough for new classes to enter, and no polishing of a mix that lacks
// the right ones.
constexpr int kLeastSweeps = 5;
constexpr int kMostSweeps = 300;
constexpr double kOvershoot = 1.5;  // Below 2, each trade still lowers the sum.

struct Column {
  ColorClass members;
  double amount = 0;
  int idle_rounds = 0;
};

// The classes of `size`, or up to `slack` fewer. Once there are any, their amounts add up to
// `count`.
struct Pool {
  std::int64_t size;
  std::int64_t slack;
  std::int64_t count;
  std::vector<Column> columns{};
  std::int64_t dearest = 0;  // At the latest prices.
};

// What missing one of a node's vertices counts for. A vertex that keeps many others from its class
// is the hardest to place, and must not be the cheapest to leave out.
double stiffness_of(const TwinGraph& twins, Node node, std::int64_t color_count) {
  double further_twins = 0;
  for (const Node neighbor : twins.graph.neighbors(node)) {
    further_twins += twins.weight[neighbor] - 1;
  }
  const double apart = twins.node_count() - twins.graph.degree(node);
  return (1 + further_twins / static_cast<double>(color_count)) * twins.node_count() / apart;
}

class ClassMix : public Search {
 public:
  ClassMix(const TwinGraph& twins, const SizeRange& sizes)
      : twins_(twins), color_count_(sizes.classes), difference_(twins.node_count()) {
    if (sizes.width <= 1) {
      const ClassSizes even(twins.vertex_count(), color_count_);
      pools_.push_back({even.small, 0, color_count_ - even.large_count});
      if (even.large_count > 0) pools_.push_back({even.large, 0, even.large_count});
    } else {
      pools_.push_back({sizes.largest(), sizes.largest() - sizes.smallest(), color_count_});
    }
    for (Node node = 0; node < twins.node_count(); ++node) {
      const double stiffness = stiffness_of(twins, node, color_count_);
      stiffness_.push_back(stiffness / twins.weight[node]);
      shortfall_.push_back(stiffness);
    }
  }

  Finding advance(Budget& budget) override {
    if (pools_[0].size * pools_[0].count > kMostRoom) return {.gave_up = true};
    while (!budget.exhausted()) {
      const auto by_size = [](double value) { return std::abs(value); };
      const double largest = std::abs(std::ranges::max(shortfall_, {}, by_size));
      if (largest < kCloseEnough) return {.gave_up = true};
      std::vector<std::int64_t> prices;
      prices.reserve(shortfall_.size());
      for (const double shortfall : shortfall_) {
        prices.push_back(std::llround(shortfall / largest * kDearestPrice));
      }
      const std::int64_t before = budget.left();
      if (rules_out(prices, budget)) return {.ruled_out = true};
      remix(before - budget.left(), budget);
    }
    return {};
  }

 private:
  static std::int64_t price_of(const ColorClass& members, const std::vector<std::int64_t>& prices) {
    std::int64_t price = 0;
    for (const Member& member : members) price += member.count * prices[member.node];
    return price;
  }

  // A short search for dearer classes comes first. If the prices survive it, a longer one asks only
  // whether some class is dear enough to spoil the proof, which prunes far more.
  bool rules_out(const std::vector<std::int64_t>& prices, Budget& budget) {
    ClassPricing pricing(twins_, prices);
    budget.spend(2 * twins_.graph.edge_count() + 40 * std::int64_t{twins_.node_count()});
    std::int64_t unpaid = 0;
    for (Node node = 0; node < prices.size(); ++node) unpaid += twins_.weight[node] * prices[node];
    bool has_all_sizes = true;
    for (Pool& pool : pools_) {
      pool.dearest = ClassPricing::kNoClass;
      for (const Column& column : pool.columns) {
        pool.dearest = std::max(pool.dearest, price_of(column.members, prices));
      }
      const bool complete =
          search(pricing, pool, pool.columns.empty() ? long_steps_ : kShortSteps, budget);
      if (pool.columns.empty() && complete) return true;
      has_all_sizes = has_all_sizes && !pool.columns.empty();
      if (has_all_sizes) unpaid -= pool.count * pool.dearest;
    }
    if (has_all_sizes && unpaid <= 0) return false;
    if (!has_all_sizes) {
      long_steps_ *= 2;
      return false;
    }
    // With this much more for each class, something is still unpaid.
    const std::int64_t margin = (unpaid - 1) / color_count_;
    return std::ranges::all_of(pools_, [&](Pool& pool) {
      const std::int64_t allowed = pool.dearest += margin;
      const bool complete = search(pricing, pool, long_steps_, budget);
      if (pool.dearest == allowed && !complete) long_steps_ *= 2;
      return pool.dearest == allowed && complete;
    });
  }

  // Adds classes above `pool.dearest`, and raises it. Returns whether none can be dearer still.
  bool search(ClassPricing& pricing, Pool& pool, std::int64_t steps, Budget& budget) {
    ClassPricing::Result found = pricing.find(pool.size, pool.slack, pool.dearest, steps, budget);
    pool.dearest = found.dearest;
    for (ColorClass& members : found.classes) add(pool, std::move(members));
    return found.complete;
  }

  void add(Pool& pool, ColorClass members) {
    Column& column = pool.columns.emplace_back(Column{std::move(members)});
    if (pool.columns.size() == 1) change_amount(column, static_cast<double>(pool.count));
  }

  void change_amount(Column& column, double change) {
    column.amount += change;
    for (const Member& member : column.members) {
      shortfall_[member.node] -= change * member.count * stiffness_[member.node];
    }
  }

  // Spends about as much on the mix as the pricing took.
  void remix(std::int64_t work, Budget& budget) {
    const std::int64_t end = budget.left() - work;
    for (int sweep = 0; sweep < kMostSweeps && !budget.stopped(); ++sweep) {
      if (sweep >= kLeastSweeps && budget.left() <= end) break;
      for (Pool& pool : pools_) improve(pool, budget);
    }
    for (Pool& pool : pools_) {
      for (Column& column : pool.columns) {
        column.idle_rounds = column.amount > 0 ? 0 : column.idle_rounds + 1;
      }
      std::erase_if(pool.columns,
                    [](const Column& column) { return column.idle_rounds > kIdleRounds; });
    }
  }

  // Lets each class trade with one that is in the mix.
  void improve(Pool& pool, Budget& budget) {
    used_.clear();
    for (Column& column : pool.columns) {
      if (column.amount > 0) used_.push_back(&column);
    }
    for (Column& column : pool.columns) {
      trade(*used_[random_.below(used_.size())], column);
      budget.spend(10 + 3 * column.members.size());
    }
  }

  // Moves a little more than the amount that leaves the least sum of squares.
  void trade(Column& from, Column& to) {
    double slope = 0;
    for (const Member& member : to.members) slope += member.count * shortfall_[member.node];
    for (const Member& member : from.members) slope -= member.count * shortfall_[member.node];
    if ((slope > 0 ? from : to).amount <= 0) return;
    for (const Member& member : to.members) difference_[member.node] += member.count;
    for (const Member& member : from.members) difference_[member.node] -= member.count;
    double curvature = 0;
    for (const Column* column : {&from, &to}) {
      for (const Member& member : column->members) {
        const double difference = std::exchange(difference_[member.node], 0);
        curvature += difference * difference * stiffness_[member.node];
      }
    }
    if (curvature == 0) return;
    const double moved = std::clamp(kOvershoot * slope / curvature, -to.amount, from.amount);
    change_amount(from, -moved);
    change_amount(to, moved);
  }

  const TwinGraph& twins_;
  std::int64_t color_count_;
  std::vector<Pool> pools_;
  // For each node: its weight in the sum of squares, and that times the vertices that the mix
  // lacks.
  std::vector<double> stiffness_;
  std::vector<double> shortfall_;
  std::int64_t long_steps_ = kShortSteps;  // It doubles whenever it was too few.
  std::vector<double> difference_;
  std::vector<Column*> used_;
  base::Random random_{0};
};

}  // namespace

std::unique_ptr<Search> class_mix_search(const TwinGraph& twins, const SizeRange& sizes) {
  return std::make_unique<ClassMix>(twins, sizes);
}

}  // namespace nfold::coloring
