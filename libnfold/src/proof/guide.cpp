#include "proof/guide.hpp"

#include <limits>

#include "engine/model/builder.hpp"
#include "proof/exact.hpp"

namespace nfold::proof {
namespace {

using engine::Range;
using engine::Simplex;

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kLeastFraction = 1e-5;
// So far past the cutoff, multipliers of few bits still refute.
constexpr double kMargin = 0.02;
constexpr int kTrialIterations = 12;

Range range_of(const Ends& ends) {
  return {ends.low.is_known ? ends.low.value : std::numeric_limits<Int>::min(),
          ends.high.is_known ? ends.high.value : std::numeric_limits<Int>::max()};
}

}  // namespace

Guide::Guide(const Node& node, std::span<const double> start, Steering& steering)
    : worker_(steering.worker()), core_(node.core) {
  build_model(node);
  if (model_.infeasible) return;
  engine::WarmStart warm;
  if (start.empty()) {
    warm = engine::sift(model_, worker_);
  } else {
    warm.multipliers.assign(start.begin() + 1, start.end());
    warm.multipliers.resize(model_.row_count());
  }
  matrix_.emplace(model_);
  simplex_.emplace(model_, *matrix_, warm);
  whole_.emplace(model_);
}

// The model leaves out the fixed columns, on which a core has no terms when its guide is made.
void Guide::build_model(const Node& node) {
  const Core& core = *core_;
  std::vector<Range> rows;
  for (const int k : Indices{1, size_of(core.rows)}) rows.push_back(range_of(node.rows[k]));
  engine::ModelBuilder builder(rows, core.column_count(), nullptr);
  std::size_t terms = core.rows.size();
  for (const Form& row : core.rows) terms += row.size();
  builder.reserve(terms);
  std::vector<std::size_t> next(core.rows.size());
  const auto take = [&](int k, int j) -> Int {
    const Form& row = core.rows[k];
    return next[k] < row.size() && row[next[k]].column == j ? row[next[k]++].value : 0;
  };
  for (const Core::Block& block : core.blocks) {
    Int count = block.count;
    for (const int j : block.columns) {
      if (node.columns[j].is_fixed()) {
        count -= node.columns[j].low.value;
        continue;
      }
      const Int cost = take(Core::kObjective, j);
      // Only the costs of a block that picks are known to be small enough to negate.
      const std::span<Int> entries =
          builder.add_column(j, block.count > 0 ? core.orientation * cost : 0);
      for (const int k : indices(size_of(entries))) entries[k] = take(1 + k, j);
    }
    builder.close_block(count, false);
  }
  model_ = std::move(builder).finish();
  if (model_.infeasible) return;

  core_columns_ = model_.origin->targets;
  model_columns_.assign(core.column_count(), -1);
  for (const int j : indices(model_.column_count())) model_columns_[core_columns_[j]] = j;

  // The builder has moved constants out of the rows. Any one point tells which.
  engine::Point point(model_.column_count());
  for (const int b : indices(model_.block_count()))
    point[model_.columns(b).first] = model_.counts[b];
  const std::vector<Int> sums = model_.row_sums(point);
  const engine::Point lifted = model_.origin->lift(point);
  for (const int k : indices(size_of(core.rows))) {
    Wide shift = k == Core::kObjective ? -core.orientation * model_.cost_of(point) : -sums[k - 1];
    for (const auto& [j, value] : core.rows[k]) shift += Wide{value} * lifted[j];
    shifts_.push_back(shift);
  }
}

bool Guide::fit_domain(const Node& node) {
  domain_ = whole_;
  for (const int b : indices(model_.block_count())) {
    bool is_narrowed = false;
    for (const int j : model_.columns(b)) {
      const Range range = range_of(node.columns[core_columns_[j]]);
      if (range.low == 0 && range.high >= model_.counts[b]) continue;
      domain_->narrow(j, {range.low, std::min(range.high, model_.counts[b])});
      is_narrowed = true;
    }
    if (is_narrowed) domain_->settle(b);
  }
  rows_ = node.rows;
  cutoff_ = core_->orientation * (node.cutoff().value - shifts_[Core::kObjective]);
  for (const int k : indices(model_.row_count())) {
    const Range range = range_of(node.rows[1 + k]);
    const Wide low = std::max<Wide>(range.low - shifts_[1 + k], model_.rows[k].low);
    const Wide high = std::min<Wide>(range.high - shifts_[1 + k], model_.rows[k].high);
    if (low > high) return false;
    domain_->restrict_row(k, {static_cast<Int>(low), static_cast<Int>(high)});
  }
  return true;
}

double Guide::cost_limit() const {
  return engine::to_double(cutoff_) + kMargin;
}

double Guide::gap() const {
  return -simplex_->cost_above(cutoff_);
}

Guide::Outcome Guide::solve(const Node& node, bool thorough) {
  if (!fit_domain(node)) return Outcome::failed;
  if (thorough) simplex_->reduce_noise();
  const Simplex::Outcome outcome =
      simplex_->solve(*domain_, thorough ? kInfinity : cost_limit(), simplex_->patience(), worker_);
  has_ray_ = outcome == Simplex::Outcome::infeasible;
  if (has_ray_ || gap() < -kLeastFraction) return Outcome::seems_refuted;
  return outcome == Simplex::Outcome::optimal ? Outcome::solved : Outcome::failed;
}

std::vector<double> Guide::multipliers(bool of_ray) const {
  std::vector<double> multipliers = of_ray ? simplex_->ray() : simplex_->multipliers();
  for (const int k : indices(size_of(multipliers))) {
    // The model also bounds a row by the blocks' reach, which the blocks themselves then prove.
    const bool is_low = multipliers[k] > 0;
    const Wide end = rows_[1 + k].toward(is_low ? 1 : -1).value - shifts_[1 + k];
    if (is_low ? end < model_.reach[k].low : end > model_.reach[k].high) multipliers[k] = 0;
  }
  multipliers.insert(multipliers.begin(), of_ray ? 0 : -core_->orientation);
  return multipliers;
}

// A basic column should have the price of its block's key, so any difference is the error.
std::vector<double> Guide::correction(std::span<const Wide> prices) const {
  std::vector<double> errors;
  for (const int own : basis().basics) {
    const bool counts =
        own < model_.column_count() && !(has_ray_ && own == simplex_->ray_variable());
    errors.push_back(counts ? engine::to_double(minus(prices[core_columns_[own]],
                                                      prices[core_columns_[simplex_->key_of(own)]]))
                            : 0);
  }
  std::vector<double> correction = simplex_->multipliers_for(errors);
  correction.insert(correction.begin(), 0);
  return correction;
}

std::vector<double> Guide::point(const Node& node) const {
  std::vector<double> point;
  for (const int j : indices(core_->column_count())) {
    const int own = model_columns_[j];
    point.push_back(engine::to_double(own < 0 ? node.columns[j].low.value : basis().anchors[own]));
  }
  for (const auto& [j, whole, fraction] : simplex_->levels()) {
    point[core_columns_[j]] = engine::to_double(whole) + fraction;
  }
  return point;
}

std::vector<Split> Guide::fractional_splits() const {
  std::vector<Split> splits;
  if (has_ray_) return splits;
  // The model's variable stands at whole + offset.
  const auto offer = [&](int own, Wide whole, double offset, int variable, Wide shift) {
    const double fraction = offset - std::floor(offset);
    const Wide value = whole + engine::to_integer(std::floor(offset));
    const Range range = domain_->variable(own);
    if (std::min(fraction, 1 - fraction) > kLeastFraction && range.low <= value &&
        value < range.high) {
      splits.push_back({variable, static_cast<Int>(value + shift), fraction});
    }
  };
  for (const auto& [j, whole, offset] : simplex_->levels()) {
    // Of two columns that share a block, a split of one is a split of the other.
    const Indices columns = model_.columns(model_.block_of[j]);
    if (columns.size() > 2 || j == columns.first) offer(j, whole, offset, core_columns_[j], 0);
  }
  for (const int p : indices(size_of(basis().basics))) {
    const int own = basis().basics[p];
    const int k = 1 + own - model_.column_count();
    if (k < 1 || k >= size_of(core_->rows) || core_->roles[k] != Core::Role::thin_form) continue;
    offer(own, basis().anchors[own], basis().offsets[p], core_->column_count() + k, shifts_[k]);
  }
  return splits;
}

std::optional<Split> Guide::blind_split() const {
  std::optional<Split> best;
  double greatest_sway = -1;
  for (const int j : indices(model_.column_count())) {
    const Range range = domain_->column(j);
    auto size = static_cast<double>(model_.costs[j]);
    for (const auto& entry : model_.column(j)) size += std::abs(static_cast<double>(entry.value));
    const double sway = size * static_cast<double>(range.width());
    if (range.width() == 0 || sway <= greatest_sway) continue;
    best = {core_columns_[j], range.low + (range.width() - 1) / 2};
    greatest_sway = sway;
  }
  return best;
}

double Guide::try_side(const Split& split, int side, const Basis& basis) {
  const double before = gap();
  const int k = split.variable - core_->column_count();
  const int variable = k < 0 ? model_columns_[split.variable] : model_.column_count() + k - 1;
  const auto value = static_cast<Int>(split.value - (k < 0 ? 0 : shifts_[k]));
  const Range range = side == 0 ? Range{std::numeric_limits<Int>::min(), value}
                                : Range{value + 1, std::numeric_limits<Int>::max()};
  trial_ = domain_;
  if (!trial_->restrict_variable(variable, range)) return kInfinity;
  const Simplex::Outcome outcome =
      simplex_->solve(*trial_, cost_limit(), kTrialIterations, worker_);
  const double gain = outcome == Simplex::Outcome::infeasible ? kInfinity : before - gap();
  simplex_->restore(basis);
  return gain > 0 ? gain : 0;
}

}  // namespace nfold::proof
