#include "engine/search/explorer.hpp"

#include "engine/prove/exact_path.hpp"
#include "engine/prove/pigeonhole.hpp"

namespace nfold::engine {
namespace {

// A dive starts from a distant basis; so many nodes share that cost before the best node is due.
constexpr int kLeastDiveNodes = 300;
// Snapshots make backtracking cheap. A dive ends where it would go back beyond the oldest. At the
// lean size memory is short.
constexpr Int kMostSnapshotBytes = Int{3} << 20;
constexpr Int kLeanSnapshotBytes = Int{1} << 20;
// A check reads a file of the system, so it comes only every 20 ms or so.
constexpr Work kWorkPerMemoryCheck = 20'000'000;
// What a node may spend on each path search: more closes more nodes, and wastes more when it fails.
constexpr Work kResidueEffort = 100'000;
// An overrun variable is branched on only if it is so many times narrower than the usual choice.
constexpr Int kNarrowRatio = 64;
// Like kResidueEffort, for the exact path.
constexpr Work kPathEffort = 30'000;

void add_bound(Node& node, const Branch& branch, int side) {
  const Range range = branch.range(side);
  const auto known = std::ranges::find(node.bounds, branch.variable, &VariableBound::variable);
  if (known == node.bounds.end()) {
    node.bounds.push_back({branch.variable, range});
  } else {
    known->range = {std::max(known->range.low, range.low), std::min(known->range.high, range.high)};
  }
}

}  // namespace

void Explorer::Account::pay(Work work, bool helped) {
  // What keeps failing is tried ever more rarely.
  penalty_ = helped ? kLeastPenalty : std::min(penalty_ + 1, kMostPenalty);
  balance_ = std::min<Work>(balance_, 0) - (helped ? work : penalty_ * work);
}

Explorer::Explorer(const Domain& root_domain, const Relaxation& root, const Worker& worker)
    : root_domain_(&root_domain),
      root_(&root),
      domain_(root_domain),
      relaxation_(root),
      brancher_(root_domain.model()) {
  if (worker.techniques().decomposition) {
    decomposition_ = Decomposition::of(domain_.model(), root.simplex().warm_start().multipliers);
  }
  // The first node is paid in advance. Its trial solves take several steps for each tight row.
  const Work tight_rows = size_of(root.simplex().tight_rows());
  debt_ = 8 * tight_rows * (3 + tight_rows / 8) * root_domain.model().column_count();
  counts_items_ = worker.techniques().cardinality && has_items(domain_.model());
}

bool Explorer::take_turn(Work effort, Worker& worker, const std::function<bool(Work)>& search) {
  const Work end = worker.work + effort - debt_;
  if (!search(end)) return false;
  debt_ = std::max<Work>(0, worker.work - end);
  return true;
}

bool Explorer::explore(NodePool& pool, Work end, Worker& worker) {
  while (worker.may_work_until(end)) {
    if (worker.work >= next_memory_check_) fit_to_memory(worker);
    const auto order = snapshot_bytes_ > kLeanSnapshotBytes ? NodePool::Order::best_first
                                                            : NodePool::Order::deepest_first;
    const std::optional<Node> node = pool.take(order, domain_.model(), worker);
    if (!node) return false;
    pool.give_back(dive(*node, pool, end, worker));
  }
  return true;
}

// The snapshots may take a part of the memory that is left. Other trees need theirs.
void Explorer::fit_to_memory(const Worker& worker) {
  next_memory_check_ = worker.work + kWorkPerMemoryCheck;
  snapshot_bytes_ = kMostSnapshotBytes;
  while (snapshot_bytes_ > 0 && !worker.has_room_for(4 * snapshot_bytes_)) snapshot_bytes_ /= 4;
}

std::vector<Node> Explorer::dive(const Node& start, NodePool& pool, Work end, Worker& worker) {
  const Model& model = domain_.model();
  domain_ = *root_domain_;
  const Wide allowance = root_->dual_bound().allowance(worker.cutoff(model));
  if (allowance < 0) return {};
  if (worker.techniques().fixing) root_->dual_bound().fix(domain_, allowance);
  for (const VariableBound& bound : start.bounds) {
    if (!domain_.restrict_variable(bound.variable, bound.range)) return {};
  }
  worker.work += 5 * model.column_count();

  // Longer dives from a fuller pool keep it from filling the memory.
  Int nodes_left = kLeastDiveNodes + pool.size() / 16;
  const std::size_t basis_size = relaxation_.simplex().state().basics.size();
  most_snapshots_ = 1 + snapshot_bytes_ / (1000 + 64 * model.costs.size() + 96 * model.rows.size() +
                                           8 * basis_size * basis_size);
  std::size_t deepest = 0;
  forks_.clear();
  for (bool alive = true;;) {
    const std::optional<Fork> fork =
        alive ? process(forks_.empty() ? start.least_cost : forks_.back().least_cost, worker)
              : std::nullopt;
    if (fork) {
      forks_.push_back(*fork);
    } else if (!backtrack(model, worker)) {
      return {};
    }
    deepest = std::max(deepest, forks_.size());
    if (--nodes_left <= 0 || deepest - forks_.size() >= most_snapshots_ || pool.is_awaited() ||
        !worker.may_work_until(end)) {
      break;
    }
    alive = descend();
    worker.work += 2 * model.column_count();
  }
  return open_nodes(start);
}

// Enters the last fork's current side. Returns false if that is empty.
bool Explorer::descend() {
  const Fork& fork = forks_.back();
  const std::size_t at = (forks_.size() - 1) % most_snapshots_;
  if (fork.side != fork.branch.first_side) {
    std::swap(domain_, snapshots_[at].domain);
    relaxation_.simplex().restore(snapshots_[at].state);
    if (decomposition_) decomposition_->multipliers = snapshots_[at].multipliers;
  } else {
    if (at == snapshots_.size()) snapshots_.push_back({domain_, {}});
    snapshots_[at].domain = domain_;
    snapshots_[at].state = relaxation_.simplex().state();
    if (decomposition_) snapshots_[at].multipliers = decomposition_->multipliers;
  }
  return domain_.restrict_variable(fork.branch.variable, fork.branch.range(fork.side));
}

// Turns to the second side of the deepest fork that has one left.
bool Explorer::backtrack(const Model& model, const Worker& worker) {
  for (; !forks_.empty(); forks_.pop_back()) {
    Fork& fork = forks_.back();
    if (fork.side != fork.branch.first_side || fork.least_cost > worker.cutoff(model)) continue;
    fork.side = 1 - fork.side;
    return true;
  }
  return false;
}

// What is left below the dive's first node: every second side not yet begun, and the current side.
std::vector<Node> Explorer::open_nodes(Node path) const {
  std::vector<Node> open;
  for (const Fork& fork : forks_) {
    path.least_cost = fork.least_cost;
    path.estimate = fork.estimate;
    path.share /= 2;
    if (fork.side == fork.branch.first_side) {
      add_bound(open.emplace_back(path), fork.branch, 1 - fork.side);
    }
    add_bound(path, fork.branch, fork.side);
  }
  open.push_back(std::move(path));
  return open;
}

bool Explorer::rows_refute(Worker& worker) {
  if (!worker.techniques().fixing || !propagation_.is_solvent()) return false;
  const Work before = worker.work;
  const Propagator::Effect effect = propagator_.narrow(domain_, worker);
  propagation_.pay((worker.work - before) / 2, effect != Propagator::Effect::none);
  return effect == Propagator::Effect::refuted;
}

bool Explorer::count_refutes(Worker& worker) {
  if (!counts_items_ || !counting_.is_solvent()) return false;
  const Work before = worker.work;
  const bool refuted = has_too_many_items(domain_, worker);
  counting_.pay(refuted ? 0 : worker.work - before, refuted);
  worker.statistics.cardinality_bounds += refuted ? 1 : 0;
  return refuted;
}

void Explorer::learn_gain(Relaxation::Verdict verdict, const Worker& worker) {
  if (forks_.empty() || verdict == Relaxation::Verdict::failed) return;
  const double beyond_cutoff = static_cast<double>(worker.cutoff(domain_.model())) + 1;
  const double cost = std::min(relaxation_.simplex().cost_above(0), beyond_cutoff);
  brancher_.record(forks_.back().branch, forks_.back().side, cost - forks_.back().estimate);
}

std::optional<Explorer::Fork> Explorer::process(Int least_cost, Worker& worker) {
  const Model& model = domain_.model();
  ++worker.statistics.nodes;
  if (rows_refute(worker) || count_refutes(worker)) return std::nullopt;
  if (decomposition_) {
    least_cost = std::max(least_cost, decomposition_->narrow(domain_, worker));
    if (least_cost > worker.cutoff(model)) return std::nullopt;
  }
  const Work before = worker.work;
  const Relaxation::Verdict verdict = relaxation_.solve(domain_, worker);
  for (Account* account : {&propagation_, &counting_, &residues_, &exact_path_}) {
    account->earn(worker.work - before);
  }
  learn_gain(verdict, worker);
  if (verdict == Relaxation::Verdict::refuted) return std::nullopt;

  const bool solved = verdict == Relaxation::Verdict::solved;
  const double estimate = relaxation_.simplex().cost_above(0);
  ResidueBound bound{relaxation_.dual_bound().least_cost(model)};
  if (finishes_early(solved, bound, worker)) return std::nullopt;
  least_cost = std::max(least_cost, bound.least_cost);

  std::optional<Branch> branch = choose_branch(solved, worker);
  if (least_cost > worker.cutoff(model)) return std::nullopt;
  if (!branch) branch = bisect_weightiest(domain_);
  if (!branch) {
    worker.incumbent->offer(model, domain_.decided_picks());
    return std::nullopt;
  }
  // Branching on wide columns alone would slide along a face of the relaxation, one pick at a time,
  // and never fix the narrow variable that keeps the residues from settling it.
  if (bound.overrun && domain_.variable(*bound.overrun).width() <
                           domain_.variable(branch->variable).width() / kNarrowRatio) {
    branch = bisect(domain_, *bound.overrun);
    residues_.forgive();
  }
  return Fork{*branch, branch->first_side, least_cost,
              solved && std::isfinite(estimate) ? estimate : static_cast<double>(least_cost)};
}

// Nothing is returned if the relaxation has no fraction, or has failed.
std::optional<Branch> Explorer::choose_branch(bool solved, Worker& worker) {
  std::optional<Branch> branch =
      decomposition_ ? decomposition_->most_disputed(domain_) : std::nullopt;
  if (branch || !solved) return branch;
  branch = brancher_.on_fraction(domain_, relaxation_.simplex(), worker);
  if (!branch) worker.incumbent->offer(domain_.model(), relaxation_.rounded_point(domain_));
  return branch;
}

// Fixes columns, and tries what may spare the branching.
bool Explorer::finishes_early(bool solved, ResidueBound& bound, Worker& worker) {
  const Model& model = domain_.model();
  const DualBound& dual_bound = relaxation_.dual_bound();
  const Wide allowance = dual_bound.allowance(worker.cutoff(model));
  if (allowance < 0) return true;
  if (worker.techniques().fixing) {
    worker.statistics.columns_fixed += dual_bound.fix(domain_, allowance);
    worker.work += 3 * model.column_count();
  }
  if (solved && worker.techniques().residues && residues_.is_solvent()) {
    const Work before = worker.work;
    bound = bound_by_residues(domain_, relaxation_, kResidueEffort, worker);
    const bool pruned = bound.least_cost > worker.cutoff(model);
    residues_.pay(worker.work - before, pruned);
    if (pruned) return true;
  }
  if (worker.techniques().exact_path && exact_path_.is_solvent()) {
    const Work before = worker.work;
    const bool finished = finish_by_path(domain_, dual_bound, kPathEffort, worker);
    exact_path_.pay(worker.work - before, finished);
    if (finished) return true;
  }
  return false;
}

}  // namespace nfold::engine
