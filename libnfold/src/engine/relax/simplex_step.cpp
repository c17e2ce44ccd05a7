// One dual step: which variable leaves, and how far the multipliers move.
#include "engine/kernels.hpp"
#include "engine/relax/simplex.hpp"

namespace nfold::engine {
namespace {

constexpr auto kLater = [](const auto& left, const auto& right) { return left.step > right.step; };

}  // namespace

// Dual steepest edge: the greatest violation relative to the length of the inverse's row.
bool Simplex::choose_leaving() {
  leaving_ = {};
  int leaving_key_block = -1;
  double best = 0;
  const auto violation_of = [&](int variable, double offset) -> Leaving {
    const Range range = bounds(variable);
    const double over = to_double(state_.anchors[variable] - range.high) + offset;
    const double under = to_double(range.low - state_.anchors[variable]) - offset;
    return over > under ? Leaving{0, 1, over} : Leaving{0, -1, under};
  };
  const auto beats_best = [&](double violation, double squared_norm) {
    // Rounding errors grow with what was multiplied to get the offset.
    if (violation <= 1e-7 + 1e-12 * std::sqrt(squared_norm) * excess_norm_) return false;
    if (!(violation * violation > best * squared_norm)) return false;
    best = violation * violation / squared_norm;
    return true;
  };

  // The offsets of the keys gather in `rates_`, which is free between steps.
  rates_.resize(columns_ + rows_);
  const int size = size_of(state_.basics);
  for (const int variable : state_.basics) {
    if (is_column(variable)) rates_[key_of(variable)] = 0;
  }
  for (const int p : indices(size)) {
    const int variable = state_.basics[p];
    if (is_column(variable)) rates_[key_of(variable)] -= state_.offsets[p];
    const Leaving own = violation_of(variable, state_.offsets[p]);
    if (own.violation > 0 && beats_best(own.violation, state_.inverse.squared_norm(p))) {
      leaving_ = {p, own.sign, own.violation};
    }
  }
  for (const int p : indices(size)) {
    const int j = state_.basics[p];
    if (!is_column(j)) continue;
    const Leaving own = violation_of(key_of(j), rates_[key_of(j)]);
    if (own.violation <= 1e-7) continue;
    double squared_norm = state_.inverse.squared_norm(p);
    if (state_.basics_in_block[model_->block_of[j]] > 1) {
      sum_block_rows(model_->block_of[j], solved_);
      squared_norm = kernels::dot(solved_.data(), solved_.data(), size);
    }
    if (beats_best(own.violation, squared_norm)) {
      leaving_ = own;
      leaving_key_block = model_->block_of[j];
    }
  }
  if (leaving_key_block >= 0) leaving_.position = swap_key(leaving_key_block);
  return leaving_.position >= 0;
}

void Simplex::compute_direction() {
  const std::span<const double> row = state_.inverse.row(leaving_.position);
  const double norm = std::sqrt(state_.inverse.squared_norm(leaving_.position));
  least_rate_ = 1e-11 * norm;
  direction_.assign(rows_, 0);
  std::ranges::fill(rates_, 0);
  for (const int i : indices(size_of(row))) {
    if (std::abs(row[i]) < 1e-14 * norm) continue;
    const int k = state_.active_rows[i];
    direction_[k] = leaving_.sign * row[i] * matrix_->scale(k);
    rates_[columns_ + k] = -direction_[k];
  }
  work_ += matrix_->add_rows(direction_, rates_.data()) + columns_ / 2;
}

// How fast the variable nears its breakpoint; negative if it moves away. A row sum has the key -1.
double Simplex::rate_against(int variable, int key) const {
  return state_.sides[variable] * (rates_[variable] - (key < 0 ? 0 : rates_[key]));
}

inline void Simplex::collect_block(int block, double horizon) {
  const int key = state_.keys[block];
  const double* rates = rates_.data();
  const double* reduced = state_.reduced.data();
  const std::int8_t* sides = state_.sides.data();
  for (const int j : model_->columns(block)) {
    const double rate = sides[j] * (rates[j] - rates[key]);
    const double distance = sides[j] * (reduced[j] - reduced[key]);
    // The first test is the one that nearly always fails, and so the one that is predicted well.
    if (distance < horizon * rate && rate > least_rate_) {
      breakpoints_.push_back({std::max(distance, 0.0) / rate, j, key});
    }
  }
}

void Simplex::collect_breakpoints(double horizon) {
  breakpoints_.clear();
  for (const int block : open_blocks_) collect_block(block, horizon);
  for (const int k : state_.active_rows) {
    const int sum = columns_ + k;
    const double rate = rate_against(sum, -1);
    const double distance = state_.sides[sum] * state_.reduced[sum];
    if (distance < horizon * rate && rate > least_rate_ * matrix_->scale(k)) {
      breakpoints_.push_back({std::max(distance, 0.0) / rate, sum, -1});
    }
  }
  std::ranges::make_heap(breakpoints_, kLater);
  work_ += 2 * Work{columns_} + 15 * Work{size_of(breakpoints_)};
}

// Goes past a breakpoint if the dual objective still rises beyond it. The variable then moves to
// its other bound or, if its block's key runs out first, becomes the key.
bool Simplex::pass(const Breakpoint& point, double& slope, double horizon) {
  const int variable = point.variable;
  const int side = state_.sides[variable] < 0 ? -1 : 1;
  const int block = is_column(variable) ? model_->block_of[variable] : -1;
  Wide amount = bounds(variable).width();
  bool becomes_key = false;
  if (block >= 0 && state_.basics_in_block[block] == 0) {
    const Range range = domain_->column(point.key);
    const Wide held = state_.anchors[point.key];
    const Wide room = side > 0 ? held - range.low : range.high - held;
    becomes_key = room <= amount;
    amount = std::min(amount, room);
  }
  const double drop = to_double(amount) * rate_against(variable, point.key);
  if (drop >= slope * (1 - 1e-9) - 1e-8) return false;
  slope -= drop;
  move_to(variable, state_.anchors[variable] + side * amount);
  state_.sides[variable] = static_cast<std::int8_t>(becomes_key ? 0 : -side);
  if (!becomes_key) return true;

  state_.sides[point.key] = static_cast<std::int8_t>(domain_->is_free(point.key) ? side : 0);
  state_.keys[block] = variable;
  const int known = size_of(breakpoints_);
  collect_block(block, horizon);
  for (const int at : Indices{known, size_of(breakpoints_)}) {
    std::push_heap(breakpoints_.begin(), breakpoints_.begin() + at + 1, kLater);
  }
  return true;
}

// The long step. Nothing is returned if the objective rises without end.
std::optional<Simplex::Breakpoint> Simplex::ratio_test() {
  // Stands for infinity, and can still be multiplied.
  constexpr double kFar = 1e200;
  double slope = leaving_.violation;
  double reached = 0;
  // Most breakpoints lie far beyond the step, so look only a little further than recent steps went.
  const double norm = std::sqrt(state_.inverse.squared_norm(leaving_.position));
  double horizon = last_step_ > 0 && columns_ > 64 ? 4 * last_step_ / norm : kFar;
  for (int widenings = 0;; horizon = ++widenings < 2 ? 32 * horizon : kFar) {
    collect_breakpoints(horizon);
    while (!breakpoints_.empty()) {
      std::ranges::pop_heap(breakpoints_, kLater);
      const Breakpoint point = breakpoints_.back();
      breakpoints_.pop_back();
      work_ += 50;
      const bool outdated = (point.key >= 0 && point.key != key_of(point.variable)) ||
                            rate_against(point.variable, point.key) <= 0;
      if (outdated) continue;
      reached = std::max(reached, point.step);
      if (pass(point, slope, horizon)) continue;
      last_step_ = std::max(reached * norm, 0.7 * last_step_);
      return Breakpoint{reached, point.variable, point.key};
    }
    if (horizon >= kFar) return std::nullopt;
  }
}

}  // namespace nfold::engine
