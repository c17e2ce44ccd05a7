#include "engine/incumbent.hpp"

#include "base/ledger/digest.hpp"
#include "base/ledger/shared_search.hpp"
#include "engine/model/stored.hpp"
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

Incumbent::Incumbent(const Model& part, const Options& options)
    : options_(options), cutoff_(kMagnitudeLimit - 1) {
  if (options.long_run != nullptr) part_ = part;
}

Incumbent::~Incumbent() = default;

Int Incumbent::in_own_sense(Int value) const {
  return program_ == nullptr ? value : oriented(*program_, value);
}

bool Incumbent::offer(const Model& model, const Point& point) {
  if (!model.is_solution(point)) return false;
  const Int value = model.value_of(model.cost_of(point));
  const std::scoped_lock lock(mutex_);
  if (value > cutoff()) return false;
  Point lifted = model.origin->lift(point);
  // Before any thread can close a part by it.
  if (shared_) shared_->tell({.best = base::Found{value, pack_point(lifted)}});
  keep(std::move(lifted), value);
  if (shared_ && answered()) shared_->retire();
  return true;
}

void Incumbent::keep(Point lifted, Int value) {
  if (program_ == nullptr) {
    best_point_ = std::move(lifted);
    best_ = Solution{.value = value};
  } else {
    best_ = Solution{to_picks(*program_, lifted), in_own_sense(value)};
  }
  cutoff_ = value - 1;
  if (answered()) ended_ = true;
  report();
}

void Incumbent::raise_bound(Int bound) {
  const std::scoped_lock lock(mutex_);
  const Int before = bound_;
  keep_bound(bound);
  if (shared_ && bound_ > before) shared_->tell({.bound = bound_});
}

void Incumbent::keep_bound(Int bound) {
  // The proof says nothing about solutions beyond the cutoff.
  bound = std::min(bound, cutoff() + 1);
  if (bound <= bound_) return;
  bound_ = bound;
  if (answered()) ended_ = true;
  if (best_ || !answered()) report();
}

void Incumbent::join_long_run() {
  if (shared_) return;
  const bool is_part = program_ == nullptr;
  const std::string subject = is_part ? pack_model(*part_) : base::digest_of_program(*program_);
  const Int wanted = is_part ? base::kNoCutoff : highest_cost_that_counts(*program_, options_);
  lifted_columns_ = is_part ? part_->origin->parent_columns : size_of(to_point(*program_, {}));
  shared_ = std::make_unique<base::SharedSearch>(
      *options_.long_run,
      base::digest_of(is_part ? "component" : "program", subject, wanted, options_.first_solution));
  hear();
  base::Standing own{cutoff(), bound()};
  if (best_) {
    own.best = {in_own_sense(best_->value),
                pack_point(is_part ? *best_point_ : to_point(*program_, best_->picks))};
  }
  shared_->tell(own);
}

void Incumbent::end_long_run() {
  if (options_.long_run == nullptr || answered()) return;
  shared_ ? hear() : join_long_run();
}

std::optional<Int> Incumbent::evaluate(const Point& lifted) const {
  if (program_ != nullptr) {
    const std::optional<Int> value = program_->evaluate(to_picks(*program_, lifted));
    return value ? std::optional(in_own_sense(*value)) : std::nullopt;
  }
  // A part's origin only leaves out the blocks that have no choice.
  Point point;
  for (const int column : part_->origin->targets) point.push_back(lifted[column]);
  if (!part_->is_solution(point) || part_->origin->lift(point) != lifted) return std::nullopt;
  return part_->value_of(part_->cost_of(point));
}

void Incumbent::hear() {
  const base::Standing news = shared_->hear(cutoff());
  const std::scoped_lock lock(mutex_);
  if (news.best && news.best->value <= cutoff()) {
    Point lifted = unpack_point(news.best->solution, lifted_columns_);
    base::require_intact(evaluate(lifted) == news.best->value, "its solution is wrong");
    keep(std::move(lifted), news.best->value);
  }
  base::require_intact(!best_ || news.bound <= in_own_sense(best_->value),
                       "a solution beats its bound");
  keep_bound(news.bound);
}

void Incumbent::stop(Limit limit) {
  const std::scoped_lock lock(mutex_);
  if (!stopped_) stopped_ = limit;
  ended_ = true;
}

bool Incumbent::finished() {
  if (shared_ && shared_->has_news()) hear();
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
