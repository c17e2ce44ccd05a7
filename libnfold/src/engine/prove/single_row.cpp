#include "engine/prove/single_row.hpp"

#include "engine/prove/pareto_lists.hpp"

namespace nfold::engine {
namespace {

// For one list, when the caller sets no memory limit. There are three.
constexpr Int kMostListBytes = Int{1} << 29;
// Each item costs a pass over all items, so more would take minutes whatever the lists hold.
constexpr int kMostRowItems = 1 << 16;

// So many picks go from the lighter column of a block to the heavier and cheaper one.
struct Move {
  int from;
  int to;
  Int picks;
  ParetoLists::Sum sum;
};

class SingleRowSearch : public Specialist {
 public:
  // Every spare pick of the start is in its block's lighter column.
  SingleRowSearch(const Model& model, Point start, Int capacity, std::vector<Move> moves)
      : model_(model),
        start_(std::move(start)),
        start_cost_(model.cost_of(start_)),
        moves_(std::move(moves)),
        items_(sums_of(moves_)),
        lists_(items_, capacity, 0) {}

  bool step(Worker& worker) override {
    lists_.raise_target(start_cost_ - worker.cutoff(model_));
    if (!lists_.is_complete()) {
      if (lists_.next_bytes() > kMostListBytes || !worker.has_room_for(lists_.next_bytes()))
        return false;
      lists_.extend(worker);
      return true;
    }
    std::vector<char> is_packed(items_.size());
    Int least_cost = model_.cost_reach + 1;
    if (std::move(lists_).mark_best(is_packed, worker)) {
      for (const int at : indices(size_of(moves_))) {
        if (is_packed[at] == 0) continue;
        start_[moves_[at].from] -= moves_[at].picks;
        start_[moves_[at].to] += moves_[at].picks;
      }
      worker.incumbent->offer(model_, start_);
      least_cost = model_.cost_of(start_);
    }
    worker.raise_bound(model_, least_cost);
    return false;
  }

 private:
  static std::vector<ParetoLists::Sum> sums_of(const std::vector<Move>& moves) {
    std::vector<ParetoLists::Sum> sums(moves.size());
    std::ranges::transform(moves, sums.begin(), &Move::sum);
    return sums;
  }

  const Model& model_;
  Point start_;
  Int start_cost_;
  std::vector<Move> moves_;
  std::vector<ParetoLists::Sum> items_;
  ParetoLists lists_;
};

}  // namespace

std::unique_ptr<Specialist> single_row_search(const Domain& domain) {
  const Model& model = domain.model();
  if (model.row_count() != 1 || model.min_can_bind(0) == model.max_can_bind(0)) return nullptr;
  const Int sign = model.max_can_bind(0) ? 1 : -1;
  const auto weight_of = [&](int j) {
    return model.column(j).empty() ? 0 : sign * model.column(j)[0].value;
  };
  Point start = domain.decided_picks();
  std::vector<Move> moves;
  for (const int block : indices(model.block_count())) {
    if (domain.spare(block) == 0) continue;
    std::vector<int> free;
    for (const int j : model.columns(block)) {
      if (domain.is_free(j)) free.push_back(j);
    }
    if (free.size() != 2 || size_of(moves) > kMostRowItems) return nullptr;
    std::ranges::sort(free, {}, [&](int j) { return std::pair(weight_of(j), model.costs[j]); });
    start[free[0]] += domain.spare(block);
    const Int weight = weight_of(free[1]) - weight_of(free[0]);
    const Int profit = model.costs[free[0]] - model.costs[free[1]];
    // Bundles of 1, 2, 4 and so on can make up any number of picks.
    for (Int left = domain.spare(block), done = 0; left > 0 && profit > 0;) {
      const Int picks = std::min(left, done + 1);
      moves.push_back({free[0], free[1], picks, {picks * weight, picks * profit}});
      left -= picks;
      done += picks;
    }
  }
  const Int end = sign > 0 ? model.rows[0].high : model.rows[0].low;
  const Int capacity = sign * (end - model.row_sums(start)[0]);
  if (capacity < 0) return nullptr;
  std::ranges::stable_sort(moves, std::greater{}, [](const Move& move) { return move.sum.weight; });
  return std::make_unique<SingleRowSearch>(model, std::move(start), capacity, std::move(moves));
}

}  // namespace nfold::engine
