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
  Fact refute_anew(const Node& node, std::span<const Congruence> congruences,
                   std::span<const double> multipliers, int depth);
  std::optional<Fact> narrow(Node& node, bool seems_large, int depth);
  std::optional<HalfClosed> split_off_row_end(Node& node, int depth);
  HalfClosed split_off_side(Node& node, Descent& descent, int depth);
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

Fact Tree::refute_anew(const Node& node, std::span<const Congruence> congruences,
                       std::span<const double> multipliers, int depth) {
  Node small = reduced(node, congruences, deriver_, context_.limits);
  const auto tree = std::make_unique<Tree>(small, reduced(multipliers, congruences), context_);
  return tree->refute_root(std::move(small), depth + 1);
}

// Fixes columns, and moves on to a new core if that pays. It may narrow the node and not close it.
std::optional<Fact> Tree::narrow(Node& node, bool seems_large, int depth) {
  if (outcome_ != Guide::Outcome::solved) return std::nullopt;
  const std::vector<double> multipliers = guide_.multipliers();
  const bool has_fixed = fix_columns(node, multipliers, deriver_);
  if (seems_large) {
    const std::vector<Congruence> congruences = find_congruences(node);
    if (!congruences.empty() || (has_fixed && 3 * node.free_columns() <= 2 * free_columns_)) {
      return refute_anew(node, congruences, multipliers, depth);
    }
  }
  return has_fixed ? relax(node, std::nullopt) : std::nullopt;
}

// Refutes the case that a row stands at its tight end, where its congruences round the other rows.
// The node is left with the other case.
std::optional<Tree::HalfClosed> Tree::split_off_row_end(Node& node, int depth) {
  const std::vector<double> multipliers = guide_.multipliers();
  const std::optional<int> row = row_worth_fixing(node, multipliers);
  if (!row) return std::nullopt;
  const int side = multipliers[*row] > 0 ? 0 : 1;
  const Split split{size_of(node.columns) + *row,
                    side == 0 ? node.rows[*row].low.value : node.rows[*row].high.value - 1};
  Node child = node;
  const Fact assumption = assume(child, split, side);
  const Fact closed = refute_anew(child, find_congruences(child), multipliers, depth);
  return HalfClosed{closed, assumption, assume(node, split, 1 - side)};
}

// Refutes the easier side, and leaves the node, the guide and the descent on the other.
Tree::HalfClosed Tree::split_off_side(Node& node, Descent& descent, int depth) {
  const Guide::Basis basis = guide_.basis();
  Node child = node;
  const Fact assumption = assume(child, descent.split, descent.side);
  const Fact closed = refute(std::move(child), descent, depth + 1);
  guide_.restore(basis);
  descent.side = 1 - descent.side;
  return {closed, assumption, assume(node, descent.split, descent.side)};
}

Fact Tree::refute(Node node, std::optional<Descent> descent, int depth) {
  if (depth > kMostDepth) throw GivingUp("the proof's tree is too deep");
  Steps& steps = deriver_.steps();
  std::vector<HalfClosed> splits;
  // A new core costs about a step for each row, which a small subtree does not earn back.
  bool seems_large = !descent;
  std::optional<Fact> contradiction;
  while (!(contradiction = relax(node, descent)) &&
         !(contradiction = narrow(node, seems_large, depth))) {
    if (!descent && outcome_ == Guide::Outcome::solved) {
      if (const std::optional<HalfClosed> split = split_off_row_end(node, depth)) {
        splits.push_back(*split);
        continue;
      }
    }
    const std::optional<Branch> branch = brancher_.choose(guide_);
    if (!branch) {
      contradiction = refute_closed(node);
      break;
    }
    descent = {branch->split, branch->easier_side, guide_.gap()};
    const Int steps_before = steps.count();
    splits.push_back(split_off_side(node, *descent, depth));
    seems_large = steps.count() - steps_before > 20 * Int{size_of(node.rows)};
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
