#include "proof/tree.hpp"

#include "base/core/limit_check.hpp"
#include "proof/branching.hpp"
#include "proof/cuts.hpp"
#include "proof/reduction.hpp"
#include "proof/thin_forms.hpp"

namespace nfold::proof {
namespace {

// Only a new core and the easier side of a split take a level, so a tree of any feasible size is
// far shallower. This keeps the stack safe when the relaxation misjudges the sides.
constexpr int kMostDepth = 600;
// A new core costs about a step for each row. A subtree of so many steps a row earns that back.
constexpr Int kLargeSubtree = 20;
// A round of cuts is idle unless it takes this share off the gap, and so many of those in a row end
// the cutting. A quarter of the share made the proofs of assignment programs no shorter.
constexpr double kLeastGainOfCuts = 0.02;
constexpr int kMostIdleRounds = 3;
// So many splits in a row suggest that they move along a ray, a pick at a time.
constexpr int kLongPath = 40;
// Of a multiplier. A row's sum has 62, so it takes a hundred such products to overflow.
constexpr int kMostBits = 59;

struct Context {
  Deriver& deriver;
  Steering& steering;
  const Limits& limits;
};

// What has been done for a core on the way to it.
struct Preparation {
  double gap_before_cuts = std::numeric_limits<double>::infinity();
  int idle_rounds = 0;
  bool has_thin_forms = false;
};

// The search within one core.
class Tree {
 public:
  Tree(const Start& start, const Preparation& preparation, const Context& context)
      : context_(context),
        deriver_(context.deriver),
        guide_(start.node, start.multipliers, context.steering),
        brancher_(*start.node.core),
        preparation_(preparation),
        free_columns_(start.node.free_columns()) {}

  Fact refute_root(Node node, int depth);

 private:
  // How a node came about.
  struct Descent {
    Split split{};
    int side = 0;
    double gap_before = 0;
    int length = 0;  // The splits since the root.
  };
  // A split whose easier side is refuted.
  struct HalfClosed {
    Fact contradiction;
    Fact assumption;
    Fact other_assumption;
  };

  // Each of these returns a contradiction, if it gets one.
  Fact refute(Node node, Descent descent, int depth);
  Fact refute_closed(const Node& node);
  Fact refute_anew(const Node& node, std::span<const Congruence> congruences, int depth);
  std::optional<Fact> relax(const Node& node, const Descent& descent);
  std::optional<Fact> confirm(const Node& node);
  std::optional<Fact> narrow(Node& node, bool seems_large, int depth);
  std::optional<Fact> strengthen(Node& node, int depth);

  // Each of these refutes one side of a split, and leaves the node on the other.
  std::optional<HalfClosed> split_off_row_end(Node& node, int depth);
  HalfClosed split_off_side(Node& node, Descent& descent, int depth);

  Fact assume(Node& node, const Split& split, int side);

  const Context& context_;
  Deriver& deriver_;
  Guide guide_;
  Brancher brancher_;
  Preparation preparation_;
  int free_columns_;
  bool is_solved_ = false;  // Whether the last relaxation gave an optimal point.
};

Fact Tree::refute_root(Node node, int depth) {
  if (!guide_.is_out_of_reach()) return refute(std::move(node), {}, depth);
  const std::optional<Fact> crossed = deriver_.refute_crossed_ends(node);
  return crossed ? *crossed : refute_closed(node);
}

Fact Tree::refute(Node node, Descent descent, int depth) {
  if (depth > kMostDepth) throw GivingUp("the proof's tree is too deep");
  Steps& steps = deriver_.steps();
  std::vector<HalfClosed> splits;
  bool seems_large = descent.length == 0;
  std::optional<Fact> contradiction;
  while (!(contradiction = relax(node, descent)) &&
         !(contradiction = narrow(node, seems_large, depth))) {
    if (is_solved_ && descent.length == 0) {
      if (const std::optional<HalfClosed> split = split_off_row_end(node, depth)) {
        splits.push_back(*split);
        continue;
      }
      if ((contradiction = strengthen(node, depth))) break;
    } else if (is_solved_ && descent.length % kLongPath == 0 && suits_thin_forms(node)) {
      contradiction = refute_anew(node, {}, depth);
      break;
    }
    const std::optional<Branch> branch = brancher_.choose(guide_);
    if (!branch) {
      contradiction = refute_closed(node);
      break;
    }
    descent = {branch->split, branch->easier_side, guide_.gap(), descent.length + 1};
    const Int steps_before = steps.count();
    splits.push_back(split_off_side(node, descent, depth));
    seems_large = steps.count() - steps_before > kLargeSubtree * size_of(node.rows);
  }
  for (; !splits.empty(); splits.pop_back()) {
    const HalfClosed& split = splits.back();
    contradiction =
        steps.join(split.contradiction, split.assumption, *contradiction, split.other_assumption);
  }
  return *contradiction;
}

// For a node that leaves the rows no choice that matters.
Fact Tree::refute_closed(const Node& node) {
  const std::optional<Fact> contradiction = deriver_.refute_by_one_row(node);
  if (!contradiction) throw GivingUp("the claim is false");
  return *contradiction;
}

// In a new core.
Fact Tree::refute_anew(const Node& node, std::span<const Congruence> congruences, int depth) {
  const std::vector<double> multipliers = guide_.multipliers();
  Start start = reduced(node, multipliers, congruences, deriver_, context_.limits);
  Preparation preparation = preparation_;
  // Of the thin forms, only new ones last without ends.
  preparation.has_thin_forms =
      node.rows.size() > multipliers.size() && node.core->roles.back() == Core::Role::thin_form;
  return std::make_unique<Tree>(start, preparation, context_)
      ->refute_root(std::move(start.node), depth + 1);
}

std::optional<Fact> Tree::relax(const Node& node, const Descent& descent) {
  using Outcome = Guide::Outcome;
  base::heed(context_.limits);
  if (const auto crossed = deriver_.refute_crossed_ends(node)) return crossed;
  Outcome outcome = guide_.solve(node);
  if (descent.length > 0) {
    const double gap = outcome == Outcome::seems_refuted ? 0 : guide_.gap();
    brancher_.record(descent.split, descent.side, descent.gap_before - gap);
  }
  // Two thorough solves take the perturbation of the costs down to where doubles lose it.
  for (int retries = 2; outcome == Outcome::seems_refuted; --retries) {
    if (const auto found = confirm(node)) return found;
    if (retries == 0) break;
    outcome = guide_.solve(node, true);
  }
  is_solved_ = outcome == Outcome::solved;
  return is_solved_ ? std::nullopt : deriver_.refute_by_one_row(node);
}

// The relaxation seems refuted. Each bit of the multipliers lengthens a number for every column, so
// the coarsest that work are best.
std::optional<Fact> Tree::confirm(const Node& node) {
  const std::vector<double> multipliers = guide_.multipliers();
  if (const std::optional<Multipliers> exact = reconstructed(multipliers, node)) {
    if (const auto found = deriver_.refute(node, *exact)) return found;
  }
  Multipliers integers;
  for (const int bits : {12, 22, 36, kMostBits}) {
    integers = rounded(multipliers, node, bits);
    if (const auto found = deriver_.refute(node, integers)) return found;
  }
  // One step of iterative refinement mends what an ill-conditioned basis has cost.
  correct(integers, guide_.correction(deriver_.prices()));
  if (const auto found = deriver_.refute(node, integers)) return found;
  return deriver_.refute(node, rounded(guide_.basis_multipliers(), node, kMostBits));
}

// Fixes columns, and moves on to a new core if that pays.
std::optional<Fact> Tree::narrow(Node& node, bool seems_large, int depth) {
  if (!is_solved_) return std::nullopt;
  const bool has_fixed = fix_columns(node, guide_.multipliers(), deriver_);
  if (seems_large) {
    const std::vector<Congruence> congruences = find_congruences(node);
    if (!congruences.empty() || (has_fixed && 3 * node.free_columns() <= 2 * free_columns_)) {
      return refute_anew(node, congruences, depth);
    }
  }
  return has_fixed ? relax(node, {}) : std::nullopt;
}

// Moves on to a core with more rows: cuts while they help, and then thin forms.
std::optional<Fact> Tree::strengthen(Node& node, int depth) {
  if (preparation_.has_thin_forms) return std::nullopt;
  const double gap = std::max(guide_.gap(), 0.0);
  const double before = std::exchange(preparation_.gap_before_cuts, gap);
  int& idle_rounds = preparation_.idle_rounds;
  idle_rounds = gap < (1 - kLeastGainOfCuts) * before ? 0 : idle_rounds + 1;
  if ((idle_rounds < kMostIdleRounds && add_cuts(node, guide_.point(node), deriver_)) ||
      (suits_thin_forms(node) &&
       add_thin_forms(node, guide_.multipliers(), deriver_, context_.steering.worker()))) {
    return refute_anew(node, {}, depth);
  }
  return std::nullopt;
}

// The one side is that a row stands at its tight end, where congruences round the other rows.
std::optional<Tree::HalfClosed> Tree::split_off_row_end(Node& node, int depth) {
  const std::vector<double> multipliers = guide_.multipliers();
  const std::optional<int> row = row_worth_fixing(node, multipliers, guide_.gap());
  if (!row) return std::nullopt;
  const int side = multipliers[*row] > 0 ? 0 : 1;
  const Split split{size_of(node.columns) + *row,
                    side == 0 ? node.rows[*row].low.value : node.rows[*row].high.value - 1};
  Node child = node;
  const Fact assumption = assume(child, split, side);
  const Fact closed = refute_anew(child, find_congruences(child), depth);
  return HalfClosed{closed, assumption, assume(node, split, 1 - side)};
}

Tree::HalfClosed Tree::split_off_side(Node& node, Descent& descent, int depth) {
  const Guide::Basis basis = guide_.basis();
  Node child = node;
  const Fact assumption = assume(child, descent.split, descent.side);
  const Fact closed = refute(std::move(child), descent, depth + 1);
  guide_.restore(basis);
  descent.side = 1 - descent.side;
  return {closed, assumption, assume(node, descent.split, descent.side)};
}

Fact Tree::assume(Node& node, const Split& split, int side) {
  const int sign = side == 0 ? -1 : 1;
  const Int value = split.value + side;
  const Fact fact = deriver_.steps().assume(*node.core, node.form_of(split.variable), sign, value);
  node.variable(split.variable).toward(sign) = {true, value, fact};
  return fact;
}

}  // namespace

Fact refute(Node node, Deriver& deriver, Steering& steering, const Limits& limits) {
  const Context context{deriver, steering, limits};
  Start start{std::move(node), {}};
  return Tree(start, {}, context).refute_root(std::move(start.node), 0);
}

}  // namespace nfold::proof
