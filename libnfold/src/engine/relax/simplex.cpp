#include "engine/relax/simplex.hpp"

#include "engine/kernels.hpp"

namespace nfold::engine {
namespace {

constexpr double kFirstNoise = 1e-6;  // As a share of the typical cost.
// Below this a perturbation is lost in the rounding of a double.
constexpr double kLeastNoise = 1e-13;
// Trades the cubic cost of inverting afresh against the error that updates pile up.
constexpr int kUpdatesPerFactoring = 100;

}  // namespace

Simplex::Simplex(const Model& model, const RowMatrix& matrix, const WarmStart& start)
    : model_(&model), matrix_(&matrix), columns_(model.column_count()), rows_(model.row_count()) {
  state_.anchors.resize(columns_ + 2 * rows_);
  state_.sides.resize(columns_ + 2 * rows_);
  state_.reduced.resize(columns_ + rows_);
  state_.excess.resize(rows_);
  state_.noise = start.noise > 0 ? start.noise : kFirstNoise * matrix.typical_cost();
  start_from(start.multipliers);
  for (const int block : indices(model.block_count())) {
    const auto reduced = state_.reduced.begin();
    const Indices columns = model.columns(block);
    const auto cheapest = std::min_element(reduced + columns.first, reduced + columns.last);
    state_.keys.push_back(static_cast<int>(cheapest - reduced));
    move_column(state_.keys.back(), model.counts[block]);
  }
  if (!start.multipliers.empty()) enter_tied_columns();
}

WarmStart Simplex::warm_start() const {
  return {std::vector(state_.reduced.begin() + columns_, state_.reduced.end()), state_.noise};
}

Simplex::Outcome Simplex::solve(const Domain& domain, double cost_limit, int most_iterations,
                                Worker& worker) {
  domain_ = &domain;
  if (state_.updates >= kUpdatesPerFactoring + size_of(state_.basics)) refactor();
  fit_to_domain();
  int reanchorings = 0;
  for (int iteration = 0;; ++iteration) {
    compute_offsets();
    worker.work += std::exchange(work_, 0);
    if (!choose_leaving()) {
      if (activate_violated_rows()) {
        fit_to_domain();
      } else if (++reanchorings > 3 || !reanchor()) {
        return Outcome::optimal;
      }
      if (iteration < most_iterations) continue;
      compute_offsets();
      return Outcome::unfinished;
    }
    if (cost_above(0) > cost_limit) return Outcome::cut_off;
    if (iteration >= most_iterations || worker.incumbent->finished()) return Outcome::unfinished;

    ++worker.statistics.simplex_iterations;
    compute_direction();
    const std::optional<Breakpoint> entering = ratio_test();
    if (!entering) {
      compute_offsets();
      return Outcome::infeasible;
    }
    if (!pivot(*entering) || state_.updates >= kUpdatesPerFactoring + size_of(state_.basics)) {
      refactor();
      fit_to_domain();
    }
  }
}

bool Simplex::reduce_noise() {
  if (state_.noise < kLeastNoise * matrix_->typical_cost()) return false;
  state_.noise *= 1e-3;
  refactor();
  return true;
}

Range Simplex::bounds(int variable) const {
  return variable < columns_ + rows_ ? domain_->variable(variable) : Range{};
}

double Simplex::basic_cost(int variable, double noise) const {
  if (is_column(variable)) {
    const int key = key_of(variable);
    const auto cost = static_cast<double>(model_->costs[variable] - model_->costs[key]);
    return noise == 0 ? cost : cost + noise * (model_->jitter[variable] - model_->jitter[key]);
  }
  return variable < columns_ + rows_ ? 0 : -start_multipliers_[variable - columns_ - rows_];
}

double Simplex::cost_above(Wide base) const {
  double cost = to_double(state_.anchored_cost - base);
  for (const int p : indices(size_of(state_.basics))) {
    cost += state_.offsets[p] * basic_cost(state_.basics[p], 0);
  }
  return cost;
}

std::vector<Simplex::Level> Simplex::levels() const {
  std::vector<Level> levels;
  levels.reserve(2 * state_.basics.size());
  const auto add = [&](int j, double offset) {
    const Wide whole = to_integer(offset);
    levels.push_back({j, state_.anchors[j] + whole, offset - to_double(whole)});
  };
  std::vector<std::pair<int, double>> basics;
  for (const int p : indices(size_of(state_.basics))) {
    if (is_column(state_.basics[p])) basics.emplace_back(state_.basics[p], state_.offsets[p]);
  }
  std::ranges::sort(basics, {}, &std::pair<int, double>::first);
  double key_offset = 0;
  for (const int at : indices(size_of(basics))) {
    const auto [j, offset] = basics[at];
    add(j, offset);
    key_offset -= offset;
    if (at + 1 == size_of(basics) || key_of(basics[at + 1].first) != key_of(j)) {
      add(key_of(j), std::exchange(key_offset, 0));
    }
  }
  return levels;
}

std::vector<int> Simplex::basic_columns() const {
  std::vector<int> columns = state_.basics;
  std::erase_if(columns, [&](int variable) { return !is_column(variable); });
  return columns;
}

std::vector<int> Simplex::tight_rows() const {
  std::vector<int> rows = state_.active_rows;
  std::erase_if(rows, [&](int k) {
    return state_.is_basic[columns_ + k] != 0 || state_.is_basic[columns_ + rows_ + k] != 0;
  });
  return rows;
}

std::vector<double> Simplex::multipliers() const {
  std::vector<double> costs;
  costs.reserve(state_.basics.size());
  for (const int variable : state_.basics) costs.push_back(basic_cost(variable, 0));
  return multipliers_for(costs);
}

std::vector<double> Simplex::multipliers_for(std::span<const double> worth) const {
  const int size = size_of(worth);
  std::vector<double> scaled(size);
  for (const int p : indices(size)) {
    if (worth[p] == 0) continue;
    kernels::add_multiple(scaled.data(), worth[p], state_.inverse.row(p).data(), size);
  }
  std::vector<double> multipliers(rows_);
  for (const int i : indices(size)) {
    const int k = state_.active_rows[i];
    if (state_.is_basic[columns_ + k] == 0) multipliers[k] = scaled[i] * matrix_->scale(k);
  }
  return multipliers;
}

std::vector<double> Simplex::offsets_for(std::span<const Wide> excess) const {
  std::vector<double> scaled;
  for (const int k : state_.active_rows)
    scaled.push_back(-to_double(excess[k]) * matrix_->scale(k));
  std::vector<double> offsets;
  state_.inverse.solve(scaled, offsets);
  return offsets;
}

}  // namespace nfold::engine
