#include "engine/lattice/exact_simplex.hpp"

namespace nfold::engine {
namespace {

// After so many steps toward one end, Bland's rule takes over: it is slow, but cannot cycle.
constexpr int kGreedySteps = 50;

}  // namespace

ExactSimplex::ExactSimplex(const Lattice& lattice, std::span<const Range> box)
    : forms_(lattice.form_count()), stride_(lattice.dimension() + 1) {
  tableau_.reserve(box.size() * stride_);
  for (const int form : indices(forms_)) {
    variables_.push_back({.low = box[form].low, .high = box[form].high, .row = form});
    basics_.push_back(form);
    tableau_.emplace_back(lattice.origin[form]);
    for (const FormValues& vector : lattice.basis) tableau_.emplace_back(vector[form]);
  }
  for (const int k : indices(lattice.dimension())) {
    variables_.push_back({.low = 0, .high = 0, .is_bounded = false});
    nonbasics_.push_back(coordinate(k));
  }
}

int ExactSimplex::column_of(int variable) const {
  return static_cast<int>(std::ranges::find(nonbasics_, variable) - nonbasics_.begin());
}

// How far a row's variable is from its end in that direction, times the denominator.
BigInt ExactSimplex::room(int row, int direction) {
  BigInt distance = denominator_ * variables_[basics_[row]].end(direction) - level(row);
  if (direction < 0) distance.negate();
  return distance;
}

// The direction in which the variable is out of its range, or 0.
int ExactSimplex::violation(int variable) {
  const Variable& own = variables_[variable];
  if (own.row < 0 || !own.is_bounded) return 0;
  return room(own.row, 1).sign() < 0 ? 1 : room(own.row, -1).sign() < 0 ? -1 : 0;
}

// No step takes a variable out of its range, so each violation needs mending only once.
bool ExactSimplex::narrow(int variable, Wide low, Wide high, Worker& worker) {
  Variable& own = variables_[variable];
  own.low = own.is_bounded ? std::max(own.low, low) : low;
  own.high = own.is_bounded ? std::min(own.high, high) : high;
  own.is_bounded = true;
  if (own.low > own.high) return false;
  if (const int column = column_of(variable); column < size_of(nonbasics_)) {
    move(column, std::clamp(own.value, own.low, own.high));
    drop_if_fixed(column);
  }
  for (const int other : indices(size_of(variables_))) {
    for (int steps = 0; const int side = violation(other); ++steps) {
      if (!push(other, -side, steps, worker)) return false;
    }
  }
  worker.work += 100 * forms_;
  return true;
}

Wide ExactSimplex::extreme(int variable, int direction, Worker& worker) {
  for (int steps = 0; push(variable, direction, steps, worker);) ++steps;
  const Variable& own = variables_[variable];
  if (own.row < 0) return own.value;
  worker.work += 150;
  return direction * floor_quotient(level(own.row) * direction, denominator_);
}

Wide ExactSimplex::nearest(int variable) {
  const Variable& own = variables_[variable];
  return own.row < 0 ? own.value
                     : floor_quotient(level(own.row) * 2 + denominator_, denominator_ * 2);
}

std::vector<Range> ExactSimplex::tight_box(Worker& worker) {
  std::vector<Range> box(forms_);
  for (const int form : indices(forms_)) box[form] = range(form);
  // An end at which a form has stood on the way needs no search of its own.
  std::vector<std::array<bool, 2>> is_reached(forms_);
  for (const int direction : {-1, 1}) {
    for (const int form : indices(forms_)) {
      for (const int other : nonbasics_) {
        if (other >= forms_) continue;
        is_reached[other][0] |= !variables_[other].can_move(-1);
        is_reached[other][1] |= !variables_[other].can_move(1);
      }
      if (box[form].width() <= 0 || is_reached[form][direction > 0 ? 1 : 0]) continue;
      (direction > 0 ? box[form].high : box[form].low) =
          static_cast<Int>(extreme(form, direction, worker));
    }
  }
  return box;
}

// One step that moves the variable in that direction. Returns false if it can go no further.
bool ExactSimplex::push(int variable, int direction, int steps_so_far, Worker& worker) {
  const Variable& own = variables_[variable];
  if (own.row < 0) {
    if (!own.can_move(direction)) return false;
    advance(column_of(variable), direction, worker);
    return true;
  }
  int best = -1;
  double best_merit = 0;
  for (const int column : indices(size_of(nonbasics_))) {
    const Variable& other = variables_[nonbasics_[column]];
    const int way = direction * rate(own.row, column).sign();
    if (way == 0 || !other.can_move(way)) continue;
    const double reach = other.is_bounded ? to_double(other.high - other.low) : 0x1p63;
    const double merit = steps_so_far < kGreedySteps
                             ? reach * std::abs(rate(own.row, column).approximate())
                             : -nonbasics_[column];
    if (best >= 0 && merit <= best_merit) continue;
    best = column;
    best_merit = merit;
  }
  worker.work += 10 * size_of(nonbasics_);
  if (best >= 0) advance(best, direction * rate(own.row, best).sign(), worker);
  return best >= 0;
}

// The ratio test: moves a column's variable until it, or a basic one, comes to an end.
void ExactSimplex::advance(int column, int direction, Worker& worker) {
  const Variable& entering = variables_[nonbasics_[column]];
  bool is_blocked = entering.is_bounded;
  BigInt least_room = magnitude(entering.end(direction) - entering.value);
  BigInt its_speed = 1;
  int leaving = -1;
  for (const int row : indices(forms_)) {
    const int sign = rate(row, column).sign();
    if (sign == 0 || !variables_[basics_[row]].is_bounded) continue;
    const BigInt own_room = room(row, direction * sign);
    if (own_room.sign() < 0) continue;
    BigInt speed = rate(row, column);
    if (sign < 0) speed.negate();
    const int order = is_blocked ? (own_room * its_speed - least_room * speed).sign() : -1;
    if (order > 0 || (order == 0 && (leaving < 0 || basics_[leaving] < basics_[row]))) continue;
    is_blocked = true;
    least_room = own_room;
    its_speed = speed;
    leaving = row;
  }
  worker.work += 70 * forms_;
  if (leaving < 0) return move(column, entering.end(direction));
  const Wide end = variables_[basics_[leaving]].end(direction * rate(leaving, column).sign());
  pivot(leaving, column, end, worker);
}

void ExactSimplex::move(int column, Wide value) {
  const BigInt change = value - std::exchange(variables_[nonbasics_[column]].value, value);
  if (change.sign() == 0) return;
  for (const int row : indices(forms_)) level(row) = level(row) + rate(row, column) * change;
}

void ExactSimplex::pivot(int row, int column, Wide leaving_value, Worker& worker) {
  const int columns = size_of(nonbasics_);
  const bool flips = rate(row, column).sign() < 0;
  level(row) = level(row) - denominator_ * leaving_value;
  if (flips) {
    level(row).negate();
    for (const int c : indices(columns)) rate(row, c).negate();
  }
  const BigInt lead = rate(row, column);
  const ExactDivisor divisor(denominator_);
  for (const int other : indices(forms_)) {
    if (other == row) continue;
    BigInt& factor = rate(other, column);
    divisor.eliminate(level(other), lead, factor, level(row));
    for (const int c : indices(columns)) {
      if (c != column) divisor.eliminate(rate(other, c), lead, factor, rate(row, c));
    }
    if (flips) factor.negate();
  }
  Variable& entering = variables_[nonbasics_[column]];
  Variable& leaving = variables_[basics_[row]];
  level(row) = lead * entering.value - level(row);
  for (const int c : indices(columns)) rate(row, c).negate();
  rate(row, column) = denominator_;
  if (flips) rate(row, column).negate();
  denominator_ = lead;
  entering.row = std::exchange(leaving.row, -1);
  leaving.value = leaving_value;
  std::swap(basics_[row], nonbasics_[column]);
  drop_if_fixed(column);
  worker.work += Work{forms_} * (columns + 3) * (lead.limbs() == 1 ? 10 : 20 * lead.limbs());
}

void ExactSimplex::drop_if_fixed(int column) {
  const Variable& own = variables_[nonbasics_[column]];
  if (own.low < own.high) return;
  for (const int row : indices(forms_)) rate(row, column) = rate(row, size_of(nonbasics_) - 1);
  nonbasics_[column] = nonbasics_.back();
  nonbasics_.pop_back();
}

}  // namespace nfold::engine
