#include "coloring/search/open_range.hpp"

#include <algorithm>

#include "base/ledger/digest.hpp"

namespace nfold::coloring {
namespace {

std::int64_t most_allowed(const Problem& problem, const Question& question) {
  if (question.kind == Question::Kind::exactly) return question.colors;
  if (question.kind == Question::Kind::fewest) return problem.most_useful_colors();
  return std::min(question.colors, problem.most_useful_colors());
}

}  // namespace

OpenRange::OpenRange(const Problem& problem, const Question& question, const Options& options,
                     Result& result)
    : problem_(problem),
      question_(question),
      options_(options),
      result_(result),
      most_(most_allowed(problem, question)) {
  if (question.kind == Question::Kind::exactly) least_ = most_;
  result_.reason = problem.plain_bound();
  result_.bound = result_.reason.colors;
  narrow();
  if (options.solver.long_run == nullptr) return;
  shared_.emplace(*options.solver.long_run, base::digest_of("coloring"));
  hear();
}

void OpenRange::take_news() {
  if (shared_ && shared_->has_news()) hear();
}

void OpenRange::hear() {
  const base::Standing news = shared_->hear(most_);
  if (news.best) {
    Coloring coloring{news.best->value, {}};
    for (const auto color : base::unpack<std::vector<std::int64_t>>(news.best->solution)) {
      coloring.color_of.push_back(static_cast<Color>(color));
    }
    base::require_intact(
        coloring.color_count >= least_ && is_equitable(problem_.graph(), coloring, question_),
        "its coloring is wrong");
    add_coloring(std::move(coloring));
  }
  for (std::int64_t colors = least_; colors < news.bound && colors <= most_; ++colors) {
    ruled_out_.insert(colors);
  }
  narrow();
}

bool OpenRange::is_ruled_out(std::int64_t colors) const {
  const SizeRange sizes = problem_.sizes(colors);
  return sizes.empty() || ruled_out_.contains(colors) || (parts_ && !parts_->admit(sizes));
}

void OpenRange::add_coloring(std::optional<Coloring> coloring) {
  if (!coloring || coloring->color_count > most_) return;
  most_ = question_.kind == Question::Kind::fewest ? coloring->color_count - 1 : 0;
  problem_.name_colors(*coloring);
  if (shared_) {
    shared_->tell({.best = base::Found{coloring->color_count, base::pack(coloring->color_of)}});
  }
  result_.coloring = std::move(coloring);
  narrow();
}

// A fact is a better reason than a search, even for a bound that is already known.
void OpenRange::add_bound(LowerBound bound) {
  if (bound.colors <= result_.reason.colors) return;
  result_.bound = std::max(result_.bound, bound.colors);
  result_.reason = std::move(bound);
  narrow();
}

void OpenRange::add_parts(Multipartite parts) {
  parts_ = std::move(parts);
  narrow();
}

void OpenRange::rule_out(std::int64_t colors) {
  ruled_out_.insert(colors);
  narrow();
}

// Feasibility is not monotone, so the bound passes only numbers that were ruled out one by one.
void OpenRange::narrow() {
  while (result_.bound <= problem_.most_useful_colors() && is_ruled_out(result_.bound)) {
    ++result_.bound;
  }
  least_ = std::max(least_, result_.bound);
  while (least_ <= most_ && is_ruled_out(most_)) --most_;
  const std::int64_t bound = settled() && !result_.coloring ? kMagnitudeLimit : least_;
  if (shared_ && bound > shared_bound_) shared_->tell({.bound = shared_bound_ = bound});
  if (!options_.solver.on_progress) return;
  nfold::Progress progress{.bound = result_.bound};
  if (result_.coloring) progress.value = result_.coloring->color_count;
  options_.solver.on_progress(progress);
}

Obstacle OpenRange::obstacle() const {
  const std::int64_t most = most_allowed(problem_, question_);
  if (most < result_.reason.colors) return {Obstacle::Kind::lower_bound};
  const std::int64_t least =
      question_.kind == Question::Kind::exactly ? most : result_.reason.colors;
  return problem_.lack_of_sizes(least, most).value_or(Obstacle{Obstacle::Kind::search});
}

void OpenRange::conclude() {
  using nfold::Status;
  if (!settled()) {
    result_.status = result_.coloring ? Status::feasible : Status::unknown;
    return;
  }
  result_.stopped.reset();
  if (result_.coloring) {
    result_.status = question_.kind == Question::Kind::fewest ? Status::optimal : Status::feasible;
  } else {
    result_.status = Status::infeasible;
    result_.obstacle = obstacle();
  }
}

}  // namespace nfold::coloring
