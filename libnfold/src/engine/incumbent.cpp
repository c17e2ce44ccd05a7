#include "engine/incumbent.hpp"

#include "engine/model/translation.hpp"
#include "terms.hpp"

namespace nfold::engine {

Incumbent::Incumbent(const Program& program, const Options& options)
    : program_(&program),
      options_(options),
      cutoff_(highest_cost_that_counts(program, options)),
      best_(usable_start(program, options)) {
  if (!best_) return;
  cutoff_ = oriented(program, best_->value) - 1;
  ended_ = answered();
  report();
}

Incumbent::Incumbent(const Options& options) : options_(options), cutoff_(kMagnitudeLimit - 1) {}

Int Incumbent::in_own_sense(Int value) const {
  return program_ == nullptr ? value : oriented(*program_, value);
}

bool Incumbent::offer(const Model& model, const Point& point) {
  if (!model.is_solution(point)) return false;
  const Int value = model.value_of(model.cost_of(point));
  const std::scoped_lock lock(mutex_);
  if (value > cutoff()) return false;
  Point lifted = model.origin->lift(point);
  if (program_ == nullptr) {
    best_point_ = std::move(lifted);
    best_ = Solution{.value = value};
  } else {
    best_ = Solution{to_picks(*program_, lifted), in_own_sense(value)};
  }
  cutoff_ = value - 1;
  if (answered()) ended_ = true;
  report();
  return true;
}

void Incumbent::raise_bound(Int bound) {
  const std::scoped_lock lock(mutex_);
  // The proof says nothing about solutions beyond the cutoff.
  bound = std::min(bound, cutoff() + 1);
  if (bound <= bound_) return;
  bound_ = bound;
  if (answered()) ended_ = true;
  if (best_ || !answered()) report();
}

void Incumbent::stop(Limit limit) {
  const std::scoped_lock lock(mutex_);
  if (!stopped_) stopped_ = limit;
  ended_ = true;
}

bool Incumbent::finished() {
  if (ended_.load(std::memory_order_relaxed)) return true;
  const std::optional<Limit> limit = options_.limits.reached();
  if (limit) stop(*limit);
  return limit.has_value();
}

bool Incumbent::answered() const {
  return bound() > cutoff() || (best_ && options_.first_solution);
}

Progress Incumbent::progress() const {
  Progress progress;
  if (best_) progress.value = best_->value;
  if (bound() > -kMagnitudeLimit) progress.bound = in_own_sense(bound());
  return progress;
}

void Incumbent::report() const {
  if (options_.on_progress) options_.on_progress(progress());
}

Result Incumbent::result() const {
  Result result{.best = best_, .bound = progress().bound};
  if (!answered()) result.stopped = stopped_;
  if (bound() <= cutoff()) {
    result.status = best_ ? Status::feasible : Status::unknown;
  } else if (best_) {
    result.status = Status::optimal;
  } else {
    result.status = Status::infeasible;
    result.bound.reset();
  }
  return result;
}

}  // namespace nfold::engine
