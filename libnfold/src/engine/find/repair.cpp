#include "engine/find/repair.hpp"

#include <limits>

#include "engine/find/neighborhood.hpp"
#include "engine/kernels.hpp"

namespace nfold::engine {
namespace {

constexpr std::int32_t kNever = std::numeric_limits<std::int32_t>::max();
// Each row is scaled so that its largest change is about this. Rows then weigh alike at the start,
// and a change fits in 16 bits.
constexpr int kFullScale = 1024;
// Weights start here, and fall halfway back when their mean is four times that.
constexpr int kBaseWeight = 10;
// These keep a weight within 16 bits and a score within 32.
constexpr int kMostWeight = 30000;
constexpr int kMostTotalWeight = 1 << 19;
constexpr double kFullLength = 1 << 28;  // The whole allowance.
// Holds the table of moves by rows to 4 MB, as every step reads rows of it.
constexpr int kMostAmounts = 1 << 21;

class Repair {
 public:
  Repair(const Model& model, Neighborhood neighborhood, Int target, int most_moves, Worker& worker)
      : model_(model),
        near_(std::move(neighborhood)),
        worker_(worker),
        first_target_(target),
        target_(target),
        sums_(model.row_sums(near_.start)),
        may_lose_at_(near_.options.size()),
        may_gain_at_(near_.options.size()) {
    sums_.push_back(model.cost_of(near_.start));
    list_moves(most_moves);
    list_constraints();
    charge_prices();
    allowed_scores_.resize(moves_.size());
    ready_at_.resize(moves_.size());
    for (const int block : indices(size_of(moves_of_))) refresh_readiness(block);
  }

  bool run(Int least_cost, Work end) {
    bool found = false;
    // The step count stays clear of kNever.
    for (; step_ < kNever / 2 && worker_.may_work_until(end); ++step_) {
      if (update_scores()) {
        choose_step();
        continue;
      }
      if (worker_.incumbent->offer(model_, near_.start)) {
        found = true;
        ++worker_.statistics.repair_solutions;
      }
      worker_.work += 10 * Work{model_.column_count()};
      target_ = std::min(sums_.back() - 1, worker_.cutoff(model_));
      if (target_ < least_cost) break;
    }
    return found;
  }

 private:
  struct Move {
    int block;
    int from;  // Into the neighborhood's options.
    int to;
  };
  // One side of a row, or the cost: sign * sum must not exceed sign * limit.
  struct Constraint {
    int row;
    int sign;
    Int limit;
    double scale = 1;
    std::int16_t largest_amount = 0;
    int weight = kBaseWeight;
    kernels::Charge charge{};
    std::vector<std::int16_t> amounts{};
  };

  [[nodiscard]] Int& picks(int option) { return near_.start[near_.options[option].column]; }
  [[nodiscard]] std::int32_t length(int option) const {
    return static_cast<std::int32_t>(
        std::min(near_.options[option].price / near_.allowance(), 2.0) * kFullLength);
  }
  [[nodiscard]] Int slack(const Constraint& constraint) const {
    const Int limit = constraint.row == model_.row_count() ? target_ : constraint.limit;
    return constraint.sign * (limit - sums_[constraint.row]);
  }

  void list_moves(int most_moves) {
    // All pairs give direct moves, but their number is the square of the block's width.
    constexpr int kMostInAllPairs = 8;
    most_moves = std::min(most_moves, kMostAmounts / (model_.row_count() + 1));
    for (const Indices& options : near_.blocks) {
      if (size_of(moves_) > most_moves) break;
      const int first = size_of(moves_);
      for (const int from : options) {
        for (const int to : options) {
          // A wide block has too many pairs: its picks travel by way of the columns they start in.
          const bool listed = options.size() <= kMostInAllPairs || picks(from) > 0 || picks(to) > 0;
          if (from == to || !listed) continue;
          moves_.push_back({size_of(moves_of_), from, to});
          lengths_.push_back(length(to) - length(from));
        }
      }
      moves_of_.push_back({first, size_of(moves_)});
    }
  }

  void list_constraints() {
    const int rows = model_.row_count();
    const int options = moves_of_.empty() ? 0 : near_.blocks[moves_of_.size() - 1].last;
    std::vector<std::span<const Entry>> unread(options);
    for (const int option : indices(options)) {
      unread[option] = model_.column(near_.options[option].column);
    }
    std::vector<double> values(options);
    for (const int k : indices(rows)) {
      for (const int option : indices(options)) {
        std::span<const Entry>& rest = unread[option];
        const bool is_here = !rest.empty() && rest.front().row == k;
        values[option] = is_here ? static_cast<double>(rest.front().value) : 0;
        rest = rest.subspan(is_here ? 1 : 0);
      }
      if (model_.min_can_bind(k)) add_constraint({k, -1, model_.rows[k].low}, values);
      if (model_.max_can_bind(k)) add_constraint({k, 1, model_.rows[k].high}, values);
    }
    for (const int option : indices(options)) {
      values[option] = static_cast<double>(model_.costs[near_.options[option].column]);
    }
    add_constraint({rows, 1, 0}, values);
    worker_.work += (4 * Work{size_of(moves_)} + 100) * size_of(constraints_);
  }

  void add_constraint(Constraint constraint, const std::vector<double>& values) {
    double largest = 1;
    for (const Move& move : moves_)
      largest = std::max(largest, values[move.to] - values[move.from]);
    constraint.scale = kFullScale / largest;
    if (constraint.scale > 1) constraint.scale = std::floor(constraint.scale);
    constraint.largest_amount = static_cast<std::int16_t>(largest * constraint.scale);
    const double factor = constraint.sign * constraint.scale;
    constraint.amounts.resize(moves_.size());
    for (const int m : indices(size_of(moves_))) {
      constraint.amounts[m] =
          static_cast<std::int16_t>(factor * (values[moves_[m].to] - values[moves_[m].from]));
    }
    constraints_.push_back(std::move(constraint));
  }

  // Left alone, the search spends the whole allowance on prices and leaves the rows no slack, where
  // solutions are rarest. A whole unit of cost counts like a quarter move against every row.
  void charge_prices() {
    const double rows = std::min(size_of(constraints_), 1000);
    const double factor =
        0.25 * rows * kBaseWeight * kFullScale * std::min(1.0, near_.allowance()) / kFullLength;
    for (const std::int32_t move_length : lengths_)
      scores_.push_back(static_cast<std::int32_t>(factor * move_length));
  }

  void refresh_readiness(int block) {
    for (const int m : moves_of_[block]) {
      const Move& move = moves_[m];
      ready_at_[m] =
          picks(move.from) == 0 ? kNever : std::max(may_lose_at_[move.from], may_gain_at_[move.to]);
    }
  }

  // Only a constraint whose slack or weight has changed costs a pass over the moves. Returns
  // whether any is violated.
  bool update_scores() {
    bool violated = false;
    current_score_ = 0;
    for (Constraint& constraint : constraints_) {
      const Int exact_slack = slack(constraint);
      violated = violated || exact_slack < 0;
      const double scaled = static_cast<double>(exact_slack) * constraint.scale;
      kernels::Charge charge;
      if (scaled < constraint.largest_amount) {
        // Beyond the largest amount, a deeper violation adds the same to every score.
        charge = {static_cast<std::int16_t>(constraint.weight),
                  static_cast<std::int16_t>(std::floor(std::max<double>(scaled, -kFullScale)))};
      }
      current_score_ += charge.weight * std::max(0, -charge.slack);
      if (charge == constraint.charge) continue;
      kernels::recharge(scores_.data(), constraint.amounts.data(), constraint.charge, charge,
                        size_of(moves_));
      constraint.charge = charge;
      worker_.work += 10 + size_of(moves_) / 6;
    }
    worker_.work += 100 + 5 * size_of(constraints_) + size_of(moves_) / 4;
    return violated;
  }

  void choose_step() {
    const int count = size_of(moves_);
    const double share = near_.allowance(first_target_ - target_) / near_.allowance();
    const auto room = static_cast<std::int32_t>(
        std::clamp(share * kFullLength - static_cast<double>(spent_), 0.0, 2 * kFullLength));
    const std::int32_t best =
        kernels::least_allowed(allowed_scores_.data(), scores_.data(), ready_at_.data(), step_,
                               lengths_.data(), room, count);
    if (best >= current_score_) raise_weights();
    if (best == kNever) return;
    const int offset = worker_.random.below(count);
    const int later = offset + kernels::find(&allowed_scores_[offset], best, count - offset);
    apply(later < count ? later : kernels::find(allowed_scores_.data(), best, offset));
  }

  void raise_weights() {
    int heaviest = 0;
    int total = 0;
    for (Constraint& constraint : constraints_) {
      if (slack(constraint) < 0) ++constraint.weight;
      heaviest = std::max(heaviest, constraint.weight);
      total += constraint.weight;
    }
    if (heaviest < kMostWeight &&
        total < std::min(kMostTotalWeight, 4 * kBaseWeight * size_of(constraints_)))
      return;
    for (Constraint& constraint : constraints_)
      constraint.weight = (constraint.weight + kBaseWeight) / 2;
  }

  void apply(int m) {
    const Move& move = moves_[m];
    for (const auto& [option, change] : {std::pair(move.from, -1), std::pair(move.to, 1)}) {
      const int j = near_.options[option].column;
      picks(option) += change;
      for (const auto [k, value] : model_.column(j)) sums_[k] += change * value;
      sums_.back() += change * model_.costs[j];
    }
    spent_ += lengths_[m];
    may_gain_at_[move.from] = may_lose_at_[move.to] = step_ + 2 + worker_.random.below(5);
    refresh_readiness(move.block);
  }

  const Model& model_;
  Neighborhood near_;  // Its `start` is the current point.
  Worker& worker_;
  Int first_target_;
  Int target_;
  std::vector<Int> sums_;  // The rows, then the cost.
  std::vector<Constraint> constraints_;

  std::vector<Move> moves_;
  std::vector<Indices> moves_of_;
  std::vector<std::int32_t> lengths_, scores_, allowed_scores_, ready_at_;
  std::vector<std::int32_t> may_lose_at_, may_gain_at_;
  std::int32_t step_ = 0;
  Int spent_ = 0;
  std::int32_t current_score_ = 0;
};

}  // namespace

bool repair(const Domain& domain, const Relaxation& relaxation, Int target, int size, Work effort,
            Worker& worker) {
  const Model& model = domain.model();
  Repair search(model, Neighborhood(domain, relaxation, target, size, worker), target, 4 * size,
                worker);
  const Int least_cost = std::max(relaxation.dual_bound().least_cost(model),
                                  model.cost_within(worker.incumbent->bound() - 1) + 1);
  return search.run(least_cost, worker.work + effort);
}

}  // namespace nfold::engine
