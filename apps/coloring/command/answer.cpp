#include "coloring/command/answer.hpp"

#include <algorithm>
#include <thread>

#include "coloring/question.hpp"
#include "coloring/report/reason.hpp"

namespace nfold::coloring {

Solved solve(const NamedGraph& named, const Question& question, const Options& options) {
  check_question(named, question);
  Result result = solve(named.graph, question, options);
  Answer answer{.status = result.status,
                .stopped = result.stopped,
                .reason = reason_of(named, question, result)};
  if (result.status != Status::infeasible) answer.bound = result.bound;
  if (result.coloring) {
    answer.value = result.coloring->color_count;
    answer.colors = result.coloring->color_of;
  }
  return {std::move(answer), std::move(result)};
}

Answer solve(const Instance& instance, const Question& question, const nfold::Options& options) {
  // The other options speak of one program's columns and values, and the search makes many.
  const unsigned all_cores = std::max(1U, std::thread::hardware_concurrency());
  const Options search{.solver = {.method = options.method,
                                  .limits = options.limits,
                                  .threads = options.threads == 0 ? all_cores : options.threads,
                                  .seed = options.seed,
                                  .techniques = options.techniques,
                                  .on_progress = options.on_progress}};
  return solve(instance.graph(), question, search).answer;
}

}  // namespace nfold::coloring
