#include "coloring/search/open_range.hpp"

#include <algorithm>

namespace nfold::coloring {

OpenRange::OpenRange(const Graph& graph, const Question& question, const Options& options,
                     Result& result)
    : question_(question), options_(options), result_(result) {
  // A color for each vertex always works.
  const std::int64_t order = graph.vertex_count();
  most_ = question.kind == Question::Kind::fewest ? order : question.colors;
  if (question.kind == Question::Kind::at_most) most_ = std::min(most_, order);
  if (question.kind == Question::Kind::exactly) least_ = most_;
  narrow();
}

void OpenRange::add_coloring(std::optional<Coloring> coloring) {
  if (!coloring || coloring->color_count > most_) return;
  most_ = question_.kind == Question::Kind::fewest ? coloring->color_count - 1 : 0;
  result_.coloring = std::move(coloring);
  narrow();
}

void OpenRange::add_bound(LowerBound bound) {
  if (bound.colors <= result_.bound) return;
  result_.bound = bound.colors;
  result_.reason = std::move(bound);
  narrow();
}

void OpenRange::rule_out(std::int64_t colors) {
  ruled_out_.insert(colors);
  narrow();
}

// Feasibility is not monotone, so the bound passes only numbers that were ruled out one by one.
void OpenRange::narrow() {
  while (ruled_out_.contains(result_.bound)) ++result_.bound;
  while (ruled_out_.contains(most_)) --most_;
  least_ = std::max(least_, result_.bound);
  if (!options_.solver.on_progress) return;
  nfold::Progress progress{.bound = result_.bound};
  if (result_.coloring) progress.value = result_.coloring->color_count;
  options_.solver.on_progress(progress);
}

void OpenRange::set_status() {
  using nfold::Status;
  if (!settled()) {
    result_.status = result_.coloring ? Status::feasible : Status::unknown;
    return;
  }
  result_.stopped.reset();
  const Status found =
      question_.kind == Question::Kind::fewest ? Status::optimal : Status::feasible;
  result_.status = result_.coloring ? found : Status::infeasible;
}

}  // namespace nfold::coloring
