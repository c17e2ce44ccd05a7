#include "engine/search/shared_tree.hpp"

#include "base/ledger/shared_search.hpp"
#include "engine/model/stored.hpp"

namespace nfold::engine {
namespace {

// A part's order holds the estimate's excess over its bound, in such small units of cost.
constexpr double kOrderUnit = 0x1p-20;
// A share any smaller is 0 as a double.
constexpr int kMostDepth = 1074;

Range whole_range(const Model& model, int variable) {
  return variable < model.column_count() ? Range{0, model.counts[model.block_of[variable]]}
                                         : model.rows[variable - model.column_count()];
}

base::Part to_part(const Node& node, const Model& model) {
  base::Restrictions restrictions;
  for (const auto& [variable, range] : node.bounds) {
    const Range whole = whole_range(model, variable);
    restrictions.push_back(
        {variable, std::max(range.low, whole.low), std::min(range.high, whole.high)});
  }
  const double excess = node.estimate - static_cast<double>(node.least_cost);
  return {.bound = model.value_of(node.least_cost),
          .order = std::llrint(std::clamp(excess / kOrderUnit, -0x1p60, 0x1p60)),
          .depth = node.share > 0 ? -std::ilogb(node.share) : kMostDepth,
          .restrictions = base::pack(restrictions)};
}

Node to_node(const base::Part& part, const Model& model) {
  Node node{.least_cost = model.cost_within(part.bound - 1) + 1,
            .share = std::ldexp(1.0, -std::clamp(part.depth, 0, kMostDepth))};
  node.estimate =
      static_cast<double>(node.least_cost) + kOrderUnit * static_cast<double>(part.order);
  for (const auto [variable, low, high] : base::unpack<base::Restrictions>(part.restrictions)) {
    base::require_intact(0 <= variable && variable < model.column_count() + model.row_count(),
                         "a part names no variable of its core");
    node.bounds.push_back({static_cast<int>(variable), {low, high}});
  }
  return node;
}

}  // namespace

base::Tree tree_of(const Model& model, Int bound) {
  return {pack_model(model), {{.bound = bound}}};
}

bool explore_shared(base::TreeId tree, const Model& model, Explorer& explorer, Work end,
                    Worker& worker) {
  using Turn = base::SharedSearch::Turn;
  base::SharedSearch& search = *worker.incumbent->shared();
  const auto explore = [&](base::Loan& loan, std::chrono::nanoseconds slice) {
    std::vector<Node> nodes;
    for (const base::Part& part : loan.parts) nodes.push_back(to_node(part, model));
    NodePool pool(std::move(nodes), loan.waiting_parts);
    explorer.explore(pool, std::min(end, worker.work + 1 + slice.count()), worker);
    loan.parts.clear();
    for (const Node& node : pool.nodes()) loan.parts.push_back(to_part(node, model));
  };
  while (worker.may_work_until(end)) {
    const Turn turn = search.take_turn(tree, explore);
    if (turn == Turn::tree_gone) return false;
    if (turn == Turn::all_lent) worker.work += 1 + search.wait().count();
  }
  return true;
}

}  // namespace nfold::engine
