#include "engine/prove/lattice_search.hpp"

#include "engine/lattice/exact_simplex.hpp"
#include "engine/lattice/reduction.hpp"

namespace nfold::engine {
namespace {

// Measuring a node takes time in about the fourth power of the dimension, and the tree grows faster
// still. So larger programs are taken on only where branching on columns has little hope.
constexpr int kMostPlainDimension = 16;
constexpr int kMostDimension = 40;
constexpr int kMostRows = 32;
// With up to so many values, trying them all is cheaper than looking for a thinner direction.
constexpr int kFewValues = 2;
// With more than this in the thinnest direction, a node likely holds solutions to spare. Both
// numbers were chosen on the slowest programs of bench/stall_hunt, where their neighbors did as
// well.
constexpr int kManyValues = 3;
// Up to this many are still tried one by one, if a split of the cost would leave them all.
constexpr int kMostTriedValues = 12;
// Stands for the width of an equation, so that the vectors that keep it come first.
constexpr double kLeastWidth = 1.0 / 1024;

struct Values {
  Wide low = 0;
  Wide count = 0;

  // They are tried outward from `first`, on either side in turn.
  [[nodiscard]] Wide in_order(Wide first, Wide number) const {
    const Wide below = first - low;
    const Wide above = count - 1 - below;
    if (number > 2 * std::min(below, above))
      return low + (below < above ? number : count - 1 - number);
    return number % 2 == 0 ? first - number / 2 : first + (number + 1) / 2;
  }
};

struct Node {
  Lattice lattice;
  ExactSimplex simplex;
  bool must_reduce = false;
  // Once it branches: the last coordinate's values.
  Values values{};
  Wide first_value = 0;
  Wide tried = 0;
};

class LatticeSearch : public Specialist {
 public:
  LatticeSearch(const Domain& domain, Scope scope)
      : embedding_(domain), scope_(scope), cost_(embedding_.lattice().form_count() - 1) {
    open_.push_back({embedding_.lattice(), {embedding_.lattice(), embedding_.box()}, true});
  }

  bool step(Worker& worker) override {
    try {
      Node node = next_node(worker);
      if (narrow_to_cutoff(node, worker)) process(std::move(node), worker);
    } catch (const Overflow&) {
      return false;
    }
    const Int cutoff = worker.cutoff(embedding_.model());
    while (!open_.empty() && open_.back().simplex.range(cost_).low > cutoff) open_.pop_back();
    Int least_cost = embedding_.model().cost_reach + 1;
    for (const Node& node : open_) least_cost = std::min(least_cost, node.simplex.range(cost_).low);
    if (scope_ == Scope::whole) worker.raise_bound(embedding_.model(), least_cost);
    return !open_.empty();
  }

 private:
  Node next_node(Worker& worker) {
    ++worker.statistics.lattice_nodes;
    worker.work += 500 + 10 * cost_ * open_.back().lattice.dimension();
    if (++open_.back().tried < open_.back().values.count) return open_.back();
    Node node = std::move(open_.back());
    open_.pop_back();
    return node;
  }

  // Also takes a branching node's copy to its current value. Returns false if no point is left.
  bool narrow_to_cutoff(Node& node, Worker& worker) const {
    if (!node.simplex.narrow(cost_, 0, worker.cutoff(embedding_.model()), worker)) return false;
    if (node.values.count == 0) return true;
    const Wide value = std::exchange(node.values, {}).in_order(node.first_value, node.tried - 1);
    add_multiple(node.lattice.origin, value, node.lattice.basis.back());
    node.lattice.basis.pop_back();
    const int fixed = node.simplex.coordinate(node.lattice.dimension());
    return node.simplex.narrow(fixed, value, value, worker);
  }

  static Values last_values(Node& node, Worker& worker) {
    const int last = node.simplex.coordinate(node.lattice.dimension() - 1);
    const Wide low = node.simplex.extreme(last, -1, worker);
    return {low, node.simplex.extreme(last, 1, worker) - low + 1};
  }

  // Suits the basis to the node's shape. Returns false if no point is left.
  bool reduce(Node& node, Worker& worker) const {
    const std::vector<Range> box = node.simplex.tight_box(worker);
    std::vector<double> weights;
    for (const Range& range : box) {
      if (range.low > range.high) return false;
      weights.push_back(1 / (static_cast<double>(range.width()) + kLeastWidth));
    }
    Reduction reduction(node.lattice, std::move(weights));
    reduction.reduce(0, node.lattice.dimension(), worker);
    reduction.center_origin(box);
    node.simplex = ExactSimplex(node.lattice, box);
    return narrow_to_cutoff(node, worker);
  }

  void process(Node node, Worker& worker) {
    if (node.lattice.dimension() <= 1) return finish_line(node, worker);
    Values values = last_values(node, worker);
    if (values.count > 0 && (std::exchange(node.must_reduce, false) || values.count > kFewValues)) {
      if (!reduce(node, worker)) return;
      values = last_values(node, worker);
    }
    if (values.count <= 0) return;
    node.tried = 0;
    if (values.count > kManyValues && split_cost(node, values.count, worker)) return;
    node.first_value = likeliest(node, values, worker);
    node.values = values;
    open_.push_back(std::move(node));
  }

  // The value at the cheapest vertex lowers the cutoff most. Without costs the middle has most
  // room.
  Wide likeliest(Node& node, Values values, Worker& worker) const {
    if (values.count == 1 || node.simplex.range(cost_).width() == 0) {
      return values.low + (values.count - 1) / 2;
    }
    std::ignore = node.simplex.extreme(cost_, -1, worker);
    const Wide value = node.simplex.nearest(node.simplex.coordinate(node.lattice.dimension() - 1));
    return std::clamp(value, values.low, values.low + values.count - 1);
  }

  // The cheap part holds a copy of the polytope, shrunk until it is just still wide enough.
  // Returns false, and leaves the node, if it should rather try each value.
  bool split_cost(Node& node, Wide values, Worker& worker) {
    const Range costs = node.simplex.range(cost_);
    if (costs.width() == 0) return false;
    const Wide split = costs.low + costs.width() / std::max<Wide>(2, values / kManyValues);
    Node cheap = node;
    const bool has_cheap = cheap.simplex.narrow(cost_, costs.low, split, worker);
    // Where the cost hardly bears on this direction, both parts would try the same values.
    if (has_cheap && values <= kMostTriedValues && last_values(cheap, worker).count == values) {
      return false;
    }
    if (node.simplex.narrow(cost_, split + 1, costs.high, worker)) open_.push_back(std::move(node));
    if (has_cheap) open_.push_back(std::move(cheap));
    return true;
  }

  // On a line every value between the ends is a solution.
  void finish_line(Node& node, Worker& worker) const {
    if (node.lattice.dimension() == 1) {
      const Values values = last_values(node, worker);
      if (values.count <= 0) return;
      const FormValues& along = node.lattice.basis[0];
      add_multiple(node.lattice.origin, values.low + (along[cost_] < 0 ? values.count - 1 : 0),
                   along);
    }
    worker.incumbent->offer(embedding_.model(), embedding_.point_at(node.lattice.origin));
    worker.work += 10 * Work{embedding_.model().column_count()};
  }

  Embedding embedding_;
  Scope scope_;
  int cost_;                // Its form.
  std::vector<Node> open_;  // Depth first.
};

}  // namespace

bool has_large_numbers(const Domain& domain) {
  // With less the residues are few, or a column's values can be tried one by one.
  constexpr Int kLargeEntry = 32;
  // A row with room to spare forgives more: rounding meets it, and loses little.
  constexpr Int kLargeLooseEntry = 1024;
  constexpr Int kLargeCount = 8;
  const Model& model = domain.model();
  bool has_entry = false;
  bool has_count = false;
  for (const int j : indices(model.column_count())) {
    if (!domain.is_free(j)) continue;
    has_count = has_count || domain.column(j).width() >= kLargeCount;
    for (const auto [k, value] : model.column(j)) {
      const bool is_narrow = model.rows[k].width() < magnitude(value);
      has_entry |= magnitude(value) >= (is_narrow ? kLargeEntry : kLargeLooseEntry);
    }
  }
  return has_entry && has_count;
}

std::unique_ptr<Specialist> lattice_search(const Domain& domain, Scope scope) {
  const int dimension = Embedding::dimension_of(domain);
  if (domain.model().row_count() > kMostRows || dimension > kMostDimension) return nullptr;
  if (dimension > kMostPlainDimension && !has_large_numbers(domain)) return nullptr;
  return std::make_unique<LatticeSearch>(domain, scope);
}

}  // namespace nfold::engine
