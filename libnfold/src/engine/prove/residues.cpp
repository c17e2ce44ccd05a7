#include "engine/prove/residues.hpp"

#include "base/core/index_table.hpp"
#include "engine/prove/group_path.hpp"

namespace nfold::engine {
namespace {

// A few lengths can then be added in 64 bits.
constexpr int kLengthBits = 60;

// The corner is the point where every variable outside the basis stands at its simplex bound. The
// keys hold all other picks, so the corner is off the tight rows until the basic columns move.
class CornerSearch {
 public:
  CornerSearch(const Domain& domain, const Relaxation& relaxation, Worker& worker)
      : domain_(domain),
        model_(domain.model()),
        simplex_(relaxation.simplex()),
        dual_bound_(relaxation.dual_bound()),
        worker_(worker),
        tight_rows_(simplex_.tight_rows()),
        coordinate_of_(model_.rows.size(), -1) {
    for (const int i : indices(size_of(tight_rows_))) coordinate_of_[tight_rows_[i]] = i;
  }

  [[nodiscard]] std::optional<int> overrun() const { return overrun_; }

  Int run(Work end) {
    const Int plain_bound = dual_bound_.least_cost(model_);
    const Work size = size_of(tight_rows_);
    // A basis that rounding has made singular can hold both a row's sum and its placeholder.
    if (size_of(simplex_.basic_columns()) != size) return plain_bound;
    const Work factoring = 2000 + 20 * size * size * size;
    if (worker_.work + factoring > end) return plain_bound;
    worker_.work += factoring;
    group_ = ResidueGroup::of(basis());
    if (!group_ || group_->is_trivial()) return plain_bound;

    const Int cutoff = worker_.cutoff(model_);
    const Wide allowance = dual_bound_.allowance(cutoff);
    if (allowance < 0) return plain_bound;
    // Lengths are rounded down to 60 bits, so that a path is never thought longer than it is.
    dropped_bits_ = std::max(0, bit_length(allowance) - kLengthBits);
    if (!list_steps(allowance, end)) return plain_bound;
    ++worker_.statistics.residue_searches;
    find_corner();
    Residue target = 0;
    for (const int i : indices(size_of(tight_rows_))) {
      target = group_->add(target, group_->multiple(i, -excess_[tight_rows_[i]]));
    }
    std::vector<Residue> generators(steps_.size());
    std::ranges::transform(steps_, generators.begin(), &GroupStep::residue);
    if (!group_->generates(generators, target)) return cutoff + 1;

    Int wanted = cutoff;
    const auto limit = [&] {
      return static_cast<Int>(std::max<Wide>(-1, dual_bound_.allowance(wanted) >> dropped_bits_));
    };
    const auto on_path = [&](const std::vector<int>& path, Int length) {
      offer(path);
      // Only a path that gives a lower integer cost can still matter.
      wanted = std::min(wanted, least_cost(length)) - 1;
      return std::min(limit(), length - 1);
    };
    const Int shortest = search_group(*group_, steps_, target, limit(), on_path, end, worker_);
    return least_cost(shortest);
  }

 private:
  [[nodiscard]] Int least_cost(Int length) const {
    return dual_bound_.least_cost(model_, Wide{length} << dropped_bits_);
  }
  [[nodiscard]] int side(int variable) const {
    return simplex_.state().sides[variable] < 0 ? -1 : 1;
  }
  [[nodiscard]] Int row_end(int k) const {
    return side(model_.column_count() + k) > 0 ? domain_.row(k).low : domain_.row(k).high;
  }
  [[nodiscard]] bool is_outside_basis(int j) const {
    return simplex_.state().is_basic[j] == 0 && simplex_.key_of(j) != j;
  }

  [[nodiscard]] IntMatrix basis() const {
    const std::vector<int> basics = simplex_.basic_columns();
    IntMatrix matrix(tight_rows_.size(), std::vector<Int>(basics.size()));
    for (const int p : indices(size_of(basics))) {
      for (const auto& [j, sign] : {std::pair(basics[p], 1), {simplex_.key_of(basics[p]), -1}}) {
        for (const auto [k, value] : model_.column(j)) {
          if (coordinate_of_[k] >= 0) matrix[coordinate_of_[k]][p] += sign * value;
        }
      }
    }
    return matrix;
  }

  [[nodiscard]] Residue residue_of(int j) const {
    Residue residue = 0;
    for (const auto [k, value] : model_.column(j)) {
      if (coordinate_of_[k] < 0) continue;
      residue = group_->add(residue, group_->multiple(coordinate_of_[k], value));
      worker_.work += 5 + 12 * group_->factor_count();
    }
    return residue;
  }

  // One step for each residue: the shortest. A step away from the end that the dual bound prefers
  // costs its price. A step toward that end gets the length 0, which drops a term that is not
  // negative.
  bool list_steps(Wide allowance, Work end) {
    std::vector<std::pair<GroupStep, int>> listed;
    const auto add = [&](int variable, Residue forward, Wide price) {
      const Residue residue = side(variable) > 0 ? forward : group_->subtract(0, forward);
      const auto length = static_cast<Int>(std::max<Wide>(price, 0) >> dropped_bits_);
      if (residue != 0) listed.push_back({{residue, length}, variable});
    };
    for (const int block : indices(model_.block_count())) {
      if (domain_.spare(block) == 0) continue;
      if (worker_.work > end) return false;
      std::optional<Residue> key_residue;
      for (const int j : model_.columns(block)) {
        if (!domain_.is_free(j) || !is_outside_basis(j)) continue;
        const Wide price = side(j) * dual_bound_.price(j);
        if (price > allowance) continue;
        if (!key_residue) key_residue = residue_of(simplex_.key_of(j));
        add(j, group_->subtract(residue_of(j), *key_residue), price);
      }
    }
    for (const int k : tight_rows_) {
      const int sum = model_.column_count() + k;
      const Wide price = side(sum) * dual_bound_.multiplier(k);
      if (domain_.row(k).width() == 0 || price > allowance) continue;
      add(sum, group_->multiple(coordinate_of_[k], -1), price);
    }
    std::ranges::sort(listed, {}, [](const auto& step) { return step.first.length; });
    base::KeyTable seen;
    for (const auto& [step, variable] : listed) {
      if (std::exchange(seen[step.residue], 0) != base::KeyTable::kAbsent) continue;
      steps_.push_back(step);
      variables_.push_back(variable);
    }
    worker_.work += 4 * model_.column_count() + 100 * size_of(listed);
    return true;
  }

  void move(std::vector<Wide>& point, std::vector<Wide>& excess, int j, Wide amount) const {
    for (const auto& [column, change] : {std::pair(j, amount), {simplex_.key_of(j), -amount}}) {
      point[column] += change;
      for (const auto [k, value] : model_.column(column)) excess[k] += change * value;
    }
  }

  // The basic columns start from their anchors: any integers give the same residue.
  void find_corner() {
    corner_.resize(model_.costs.size());
    excess_.assign(domain_.decided_sums().begin(), domain_.decided_sums().end());
    for (const int j : indices(model_.column_count())) corner_[j] = domain_.column(j).low;
    for (const int block : indices(model_.block_count())) {
      const int key = simplex_.state().keys[block];
      const Int spare = domain_.spare(block);
      if (spare == 0) continue;
      corner_[key] += spare;
      for (const auto [k, value] : model_.column(key)) excess_[k] += Wide{spare} * value;
      for (const int j : model_.columns(block)) {
        const Range range = domain_.column(j);
        if (simplex_.state().is_basic[j] != 0) {
          move(corner_, excess_, j,
               std::clamp<Wide>(simplex_.state().anchors[j], range.low, range.high) - range.low);
        } else if (j != key && side(j) < 0) {
          move(corner_, excess_, j, range.width());
        }
      }
    }
    for (const int k : tight_rows_) excess_[k] -= row_end(k);
  }

  void note_overrun(const std::vector<Wide>& point, const std::vector<Wide>& sums) {
    overrun_.reset();
    const int columns = model_.column_count();
    for (const int variable : indices(columns + model_.row_count())) {
      const Wide value = variable < columns ? point[variable] : sums[variable - columns];
      const Range range = domain_.variable(variable);
      if (range.width() == 0 || (range.low <= value && value <= range.high)) continue;
      if (!overrun_ || range.width() < domain_.variable(*overrun_).width()) overrun_ = variable;
    }
  }

  void offer(const std::vector<int>& path) {
    std::vector<Wide> point = corner_;
    std::vector<Wide> excess = excess_;
    std::vector<Int> slack_moves(excess.size());
    for (const int step : path) {
      const int variable = variables_[step];
      if (variable < model_.column_count()) {
        move(point, excess, variable, side(variable));
      } else {
        excess[variable - model_.column_count()] -= side(variable);
        slack_moves[variable - model_.column_count()] += side(variable);
      }
    }
    const std::vector<double> offsets = simplex_.offsets_for(excess);
    worker_.work += 500 + 5 * model_.column_count();
    for (const int p : indices(size_of(offsets))) {
      const int variable = simplex_.state().basics[p];
      if (variable >= model_.column_count()) continue;
      const auto count = static_cast<double>(model_.counts[model_.block_of[variable]]);
      // So far out, the row sums could overflow.
      if (!(std::abs(offsets[p]) < 1e9 * count)) return;
      move(point, excess, variable, to_integer(offsets[p]));
    }
    for (const int k : tight_rows_) excess[k] += Wide{row_end(k)} + slack_moves[k];
    note_overrun(point, excess);
    Point picks(point.size());
    for (const int j : indices(size_of(point))) {
      if (point[j] < 0 || point[j] > model_.counts[model_.block_of[j]]) return;
      picks[j] = static_cast<Int>(point[j]);
    }
    worker_.incumbent->offer(model_, picks);
  }

  const Domain& domain_;
  const Model& model_;
  const Simplex& simplex_;
  const DualBound& dual_bound_;
  Worker& worker_;
  std::vector<int> tight_rows_;
  std::vector<int> coordinate_of_;
  std::optional<ResidueGroup> group_;
  std::optional<int> overrun_;
  int dropped_bits_ = 0;
  std::vector<GroupStep> steps_;
  std::vector<int> variables_;  // Of the steps, in the simplex's numbering.
  std::vector<Wide> corner_;
  std::vector<Wide> excess_;  // The corner's row sums, less the bound in each tight row.
};

}  // namespace

ResidueBound bound_by_residues(const Domain& domain, const Relaxation& relaxation, Work effort,
                               Worker& worker) {
  // The group grows exponentially with the tight rows, and beyond a dozen a path is a long shot.
  constexpr Work kFewRows = 12;
  const Work rows = size_of(relaxation.simplex().tight_rows());
  if (rows > kFewRows) effort = effort / (rows * rows) * kFewRows * kFewRows;
  CornerSearch search(domain, relaxation, worker);
  const Int least_cost = search.run(worker.work + effort);
  return {least_cost, search.overrun()};
}

}  // namespace nfold::engine
