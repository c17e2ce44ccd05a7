#include "engine/search/subproblem.hpp"

#include "engine/find/repair.hpp"
#include "engine/presolve/presolve.hpp"
#include "engine/presolve/symmetry.hpp"
#include "engine/prove/cardinality.hpp"
#include "engine/prove/congruence.hpp"
#include "engine/prove/exact_path.hpp"
#include "engine/prove/residues.hpp"
#include "engine/search/shared_tree.hpp"

namespace nfold::engine {
namespace {

// Enough for an easy program, and little delay to the walk on a hard one.
constexpr Work kQuickRepair = 500'000;
// In longer turns the other threads do not wait for the root's residues.
constexpr Work kMostWaitedFor = 10'000'000;
// A thread that is done early works on in slices, and the last slice keeps the others waiting.
constexpr Work kMostOvertime = 10'000'000;
// Logarithms of the forecast number of solutions. They lie far apart, as it is only a rough guess.
constexpr double kScarce = -12;
constexpr double kPlentiful = 15;
// A restart gives cheaper nodes, but loses the tree and the pseudo-costs.
constexpr double kRestartShare = 0.6;  // Of the columns.
// A tree that loses this share of what was left of it in one turn is likely to end.
constexpr double kPromisingProgress = 0.01;

Work work_to_make(const Model& model) {
  return 5000 + 100 * Work{model.column_count()} + 20 * Work{size_of(model.entries)};
}

}  // namespace

std::unique_ptr<Subproblem> Subproblem::make(Model model, WarmStart start, Worker& worker) {
  worker.work += work_to_make(model);
  const auto cost_unit = static_cast<double>(model.cost_unit);
  if (worker.techniques().presolve) presolve(model, start.multipliers, *worker.incumbent);
  // A model with multipliers comes from one whose rows have been ordered.
  if (worker.techniques().symmetry && !model.infeasible && start.multipliers.empty()) {
    worker.statistics.symmetric_rows += order_identical_rows(model);
  }
  start.noise *= cost_unit / static_cast<double>(model.cost_unit);
  if (model.infeasible || worker.cutoff(model) < 0) return nullptr;
  if (start.multipliers.empty() && worker.techniques().relaxation) start = sift(model, worker);
  worker.incumbent->throw_if_finished();
  auto subproblem = std::make_unique<Subproblem>(std::move(model), start, worker);
  return subproblem->is_done(worker) ? nullptr : std::move(subproblem);
}

std::unique_ptr<Subproblem> Subproblem::take_up(Model model, Worker& worker) {
  worker.work += work_to_make(model);
  const WarmStart start = worker.techniques().relaxation ? sift(model, worker) : WarmStart{};
  worker.incumbent->throw_if_finished();
  return std::make_unique<Subproblem>(std::move(model), start, worker);
}

Subproblem::Subproblem(Model model, const WarmStart& start, Worker& worker)
    : model_(std::move(model)), matrix_(model_), domain_(model_), root_(model_, matrix_, start) {
  const Relaxation::Verdict verdict = root_.solve(domain_, worker);
  solved_ = verdict == Relaxation::Verdict::solved;
  least_cost_ = verdict == Relaxation::Verdict::refuted ? model_.cost_reach + 1
                                                        : root_.dual_bound().least_cost(model_);
  if (solved_) worker.incumbent->offer(model_, root_.rounded_point(domain_));
}

std::optional<Domain> Subproblem::fixed_domain(Worker& worker) const {
  const Wide allowance = root_.dual_bound().allowance(worker.cutoff(model_));
  if (allowance < 0) return std::nullopt;
  Domain domain = domain_;
  if (worker.techniques().fixing) {
    worker.statistics.columns_fixed += root_.dual_bound().fix(domain, allowance);
  }
  worker.work += 10 * Work{model_.column_count()};
  return domain;
}

// A model is there about twice while it is presolved, and each thread has a simplex of its own.
bool Subproblem::has_room_for_copies(double copies, const Worker& worker) const {
  const double shared = 48.0 * size_of(model_.entries) + 300.0 * model_.column_count();
  const double own = 250.0 * model_.column_count();
  return worker.has_room_for(static_cast<Int>(copies * (shared / worker.team_size + own)));
}

WarmStart Subproblem::warm_start() const {
  return solved_ ? root_.simplex().warm_start() : WarmStart{};
}

bool Subproblem::should_restart(Worker& worker) const {
  const std::optional<Domain> domain = fixed_domain(worker);
  if (!domain) return true;
  const double share = (1.0 + domain->free_columns()) / (1.0 + model_.column_count());
  return share < kRestartShare && has_room_for_copies(share, worker);
}

std::unique_ptr<Subproblem> Subproblem::core(Worker& worker) const {
  const std::optional<Domain> domain = fixed_domain(worker);
  return domain ? make(extract_core(*domain), warm_start(), worker) : nullptr;
}

std::optional<Subproblems> Subproblem::split(Worker& worker) const {
  std::optional<Subproblems> classes = split_into_classes(worker);
  if (classes || !solved_ || !worker.techniques().cardinality || !has_room_for_copies(2, worker)) {
    return classes;
  }
  std::vector<Model> sides = split_by_cardinality(model_, root_.simplex());
  if (sides.empty()) return std::nullopt;
  WarmStart start = warm_start();
  start.multipliers.push_back(0);
  Subproblems parts;
  for (Model& side : sides) {
    ++worker.statistics.cardinality_bounds;
    std::unique_ptr<Subproblem> part = make(std::move(side), start, worker);
    if (part) parts.push_back(std::move(part));
  }
  return parts;
}

std::optional<Subproblems> Subproblem::split_into_classes(Worker& worker) const {
  if (!worker.techniques().congruence) return std::nullopt;
  std::optional<Split> found = split_by_congruence(model_);
  if (!found || !has_room_for_copies(size_of(found->classes), worker)) return std::nullopt;
  Subproblems parts;
  for (RowRanges& rows : found->classes) {
    ++worker.statistics.congruence_classes;
    Model narrowed = model_;
    narrowed.rows = std::move(rows);
    narrowed.stride = found->prime;
    std::unique_ptr<Subproblem> part = make(std::move(narrowed), warm_start(), worker);
    if (part) parts.push_back(std::move(part));
  }
  return parts;
}

Findings Subproblem::find_alone(Int value, Work effort, Worker& worker) const {
  const Work end = worker.work + effort;
  const auto target = [&] { return std::min(model_.cost_within(value), worker.cutoff(model_)); };
  const Int cutoff = worker.cutoff(model_);
  // Any thread's solution ends the attempt.
  const auto is_wanted = [&] {
    return solved_ && least_cost_ <= target() && worker.cutoff(model_) == cutoff &&
           !worker.incumbent->finished();
  };
  Findings findings;
  const auto try_repair = [&](int size, Work share) {
    if (worker.techniques().repair && is_wanted()) {
      findings.found = repair(domain_, root_, target(), size, share, worker);
    }
  };
  // Repair needs no planning, so it is the quickest on easy programs, and a fallback on the others.
  try_repair(56, std::min(effort / 3, kQuickRepair));
  if (worker.techniques().walk && is_wanted()) {
    findings = walk(domain_, root_, target(),
                    effort - std::min(effort / 2, kQuickRepair) - effort / 8, worker);
  }
  if (findings.log_solutions && *findings.log_solutions < kScarce) return findings;
  // Few columns give quick steps, and many give good ones. No one size suits all programs.
  const Work rest = std::max(end - worker.work, effort / 8);
  for (const auto& [size, sixths] : {std::pair(56, 2), {192, 3}, {1536, 1}}) {
    // Listing the moves takes a pass over the rows for each.
    if (rest > Work{32} * size * model_.row_count()) try_repair(size, rest / 6 * sixths);
  }
  return findings;
}

bool Subproblem::find(Int value, Work effort, Team& team) const {
  std::atomic<bool> found = false;
  team.run(effort, [&](Worker& worker, int /*number*/) {
    if (find_alone(value, effort, worker).found) found = true;
  });
  return found;
}

Int Subproblem::bound_by_root_residues(Work effort, Worker& worker) const {
  if (!solved_ || !worker.techniques().residues) return least_cost_;
  const std::optional<Domain> domain = fixed_domain(worker);
  if (!domain) return least_cost_;
  return std::max(least_cost_, bound_by_residues(*domain, root_, effort, worker).least_cost);
}

void Subproblem::try_exact_path(Work effort, Team& team) {
  Worker& leader = team.leader();
  if (!leader.techniques().exact_path) return;
  const std::optional<Domain> domain = fixed_domain(leader);
  if (domain && finish_by_path(*domain, root_.dual_bound(), effort, leader, &team)) {
    least_cost_ = model_.cost_reach + 1;
  }
}

// The heuristics get most of a turn if solutions seem plentiful, unless the tree is about to end.
double Subproblem::finding_share() const {
  const double guess = log_solutions_.value_or(0);
  if (guess < kScarce) return 0.05;
  if (tree_advances_) return guess > kPlentiful ? 0.2 : 0.1;
  return guess > kPlentiful ? 0.8 : guess > 0 ? 0.6 : 0.25;
}

void Subproblem::take_turn(Work effort, Team& team) {
  // The residues are the cheapest proof and go first, unless that would keep threads waiting.
  const bool residues_first = team.size() == 1 || effort < kMostWaitedFor;
  if (residues_first) least_cost_ = bound_by_root_residues(effort / 8, team.leader());
  if (!is_done(team.leader())) try_exact_path(effort, team);
  if (is_done(team.leader())) return;
  const auto finding = static_cast<Work>(finding_share() * static_cast<double>(effort));
  explorers_.resize(team.size());
  const double left_before = 1 - pool_.progress();
  std::atomic<Int> proved = least_cost_;
  std::atomic<int> busy = 0;
  team.run(effort, [&](Worker& worker, int number) {
    ++busy;
    if (number == 0 && !residues_first) proved = bound_by_root_residues(effort / 8, worker);
    const auto is_open = [&] {
      return proved <= worker.cutoff(model_) && !worker.incumbent->finished();
    };
    const auto explore = [&](Work share) {
      if (!explorers_[number])
        explorers_[number] = std::make_unique<Explorer>(domain_, root_, worker);
      Explorer& explorer = *explorers_[number];
      return explorer.take_turn(share, worker, [&](Work end) {
        return shared_tree != 0 ? explore_shared(shared_tree, model_, explorer, end, worker)
                                : explorer.explore(pool_, end, worker);
      });
    };
    Findings findings;
    if (is_open()) findings = find_alone(worker.trial_cutoff, finding, worker);
    if (number == 0 && findings.log_solutions) log_solutions_ = findings.log_solutions;
    // A new solution may allow a smaller model, which is better searched than this one.
    if (is_open() && !(findings.found && should_restart(worker))) explore(effort - finding);
    --busy;
    // Equal work takes unequal time, and the tree has a use for the difference.
    while (busy > 0 && is_open() && explore(std::min(effort / 32, kMostOvertime))) {
    }
  });
  least_cost_ = proved;
  if (shared_tree != 0) return;
  tree_advances_ = 1 - pool_.progress() < left_before * (1 - kPromisingProgress);
  least_cost_ = std::max(least_cost_, pool_.least_cost().value_or(model_.cost_reach + 1));
}

void Subproblem::follow(const base::TreeView& tree) {
  const auto before = static_cast<double>(std::exchange(shared_open_share_, tree.open_share));
  tree_advances_ = static_cast<double>(tree.open_share) < before * (1 - kPromisingProgress);
  least_cost_ = std::max(least_cost_, model_.cost_within(tree.bound - 1) + 1);
}

}  // namespace nfold::engine
