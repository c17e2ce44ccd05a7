#include "proof/tree.hpp"

#include "base/core/limit_check.hpp"
#include "proof/branching.hpp"
#include "proof/reduction.hpp"

namespace nfold::proof {
namespace {

// Only the easier side of a split takes a level, so that a tree of any feasible size is far
// shallower. This keeps the stack safe when the relaxation misjudges the sides.
constexpr int kMostDepth = 600;

struct Context {
  Deriver& deriver;
  Steering& steering;
  const Limits& limits;
};

// The search within one core.
class Tree {
 public:
  Tree(const Node& node, std::span<const double> start, const Context& context)
      : context_(context),
        deriver_(context.deriver),
        guide_(node, start, context.steering),
        brancher_(*node.core),
        free_columns_(node.free_columns()) {}

  Fact refute_root(Node node, int depth);

 private:
  // How a node came about.
  struct Descent {
    Split split;
    int side = 0;
    double gap_before = 0;
  };
  // A split whose easier side is refuted.
  struct HalfClosed {
    Fact contradiction;
    Fact assumption;
    Fact other_assumption;
  };

  Fact refute(Node node, std::optional<Descent> descent, int depth);
  std::optional<Fact> relax(const Node& node, const std::optional<Descent>& descent);
  Fact assume(Node& node, const Split& split, int side);
  Fact refute_closed(const Node& node);

  const Context& context_;
  Deriver& deriver_;
  Guide guide_;
  Brancher brancher_;
  int free_columns_;
  Guide::Outcome outcome_ = Guide::Outcome::failed;
};

Fact Tree::refute_root(Node node, int depth) {
  if (!guide_.is_out_of_reach()) return refute(std::move(node), std::nullopt, depth);
  const std::optional<Fact> crossed = deriver_.refute_crossed_ends(node);
  return crossed ? *crossed : refute_closed(node);
}

// For a node that leaves the rows no choice that matters.
Fact Tree::refute_closed(const Node& node) {
  const std::optional<Fact> contradiction = deriver_.refute_by_one_row(node);
  if (!contradiction) throw GivingUp("the claim is false");
  return *contradiction;
}

std::optional<Fact> Tree::relax(const Node& node, const std::optional<Descent>& descent) {
  base::heed(context_.limits);
  if (const auto crossed = deriver_.refute_crossed_ends(node)) return crossed;
  outcome_ = guide_.solve(node);
  if (descent) {
    const double gap = outcome_ == Guide::Outcome::seems_refuted ? 0 : guide_.gap();
    brancher_.record(descent->split, descent->side, descent->gap_before - gap);
  }
  // Two thorough solves take the perturbation of the costs down to where doubles lose it.
  for (int retries = 2; outcome_ == Guide::Outcome::seems_refuted; --retries) {
    if (const auto contradiction = deriver_.refute(node, guide_.multipliers()))
      return contradiction;
    if (retries == 0) break;
    outcome_ = guide_.solve(node, true);
  }
  return outcome_ == Guide::Outcome::solved ? std::nullopt : deriver_.refute_by_one_row(node);
}

Fact Tree::assume(Node& node, const Split& split, int side) {
  const int sign = side == 0 ? -1 : 1;
  const Int value = split.value + side;
  const Fact fact = deriver_.steps().assume(*node.core, node.form_of(split.variable), sign, value);
  node.variable(split.variable).toward(sign) = {true, value, fact};
  return fact;
}

Fact Tree::refute(Node node, std::optional<Descent> descent, int depth) {
  if (depth > kMostDepth) throw GivingUp("the proof's tree is too deep");
  Steps& steps = deriver_.steps();
  std::vector<HalfClosed> splits;
  // A new core costs about a step for each row, which a small subtree does not earn back.
  bool seems_large = !descent;
  std::optional<Fact> contradiction;
  while (!(contradiction = relax(node, descent))) {
    const std::vector<double> multipliers = guide_.multipliers();
    const bool is_solved = outcome_ == Guide::Outcome::solved;
    if (is_solved && fix_columns(node, multipliers, deriver_)) {
      if (seems_large && 3 * node.free_columns() <= 2 * free_columns_) {
        Node small = reduced(node, deriver_, context_.limits);
        const auto tree = std::make_unique<Tree>(small, multipliers, context_);
        contradiction = tree->refute_root(std::move(small), depth + 1);
        break;
      }
      if ((contradiction = relax(node, std::nullopt))) break;
    }
    const std::optional<Branch> branch = brancher_.choose(guide_);
    if (!branch) {
      contradiction = refute_closed(node);
      break;
    }
    descent = {branch->split, branch->easier_side, guide_.gap()};
    const Guide::Basis basis = guide_.basis();
    const Int steps_before = steps.count();
    Node child = node;
    const Fact assumption = assume(child, descent->split, descent->side);
    const Fact closed = refute(std::move(child), descent, depth + 1);
    seems_large = steps.count() - steps_before > 20 * Int{size_of(node.rows)};
    guide_.restore(basis);
    descent->side = 1 - descent->side;
    splits.push_back({closed, assumption, assume(node, descent->split, descent->side)});
  }
  for (; !splits.empty(); splits.pop_back()) {
    const HalfClosed& split = splits.back();
    contradiction =
        steps.join(split.contradiction, split.assumption, *contradiction, split.other_assumption);
  }
  return *contradiction;
}

}  // namespace

Fact refute(Node node, Deriver& deriver, Steering& steering, const Limits& limits) {
  const Context context{deriver, steering, limits};
  Tree tree(node, {}, context);
  return tree.refute_root(std::move(node), 0);
}

}  // namespace nfold::proof
