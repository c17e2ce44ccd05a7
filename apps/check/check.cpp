// The claim (section RTP), and whether the solutions (SOL) and the steps (DER) bear it out.
#include "check/check.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "check/derivations.hpp"

namespace nfold::check {
namespace {

struct Claim {
  bool infeasible = false;
  std::optional<mpq_class> bound{};    // No solution is better.
  std::optional<mpq_class> reached{};  // Some solution is as good.
};

Claim read_claim(Words& words, const Problem& problem) {
  words.expect("RTP");
  const std::string_view kind = words.next("infeas or range");
  if (kind == "infeas") return {.infeasible = true};
  if (kind != "range") throw words.unexpected("infeas or range");
  Claim claim;
  const bool minimizes = problem.sense == kAtLeast;
  for (const auto& [open, end] : {std::pair("-inf", minimizes ? &claim.bound : &claim.reached),
                                  std::pair("inf", minimizes ? &claim.reached : &claim.bound)}) {
    const std::string what = fmt::format("a number or {}", open);
    if (words.next(what) != open) *end = words.as_number(what);
  }
  return claim;
}

// Returns whether there is any.
bool check_solutions(Words& words, const Problem& problem, const Claim& claim) {
  words.expect("SOL");
  const std::int64_t count = words.integer("the number of solutions");
  bool is_reached = !claim.reached;
  for (std::int64_t solution = 0; solution < count; ++solution) {
    words.next("a solution's name");
    const mpq_class value = check_solution(words, problem);
    is_reached = is_reached || Constraint{-problem.sense, *claim.reached}.admits(value);
  }
  if (!is_reached) throw Rejected(words.locate("no solution reaches " + claim.reached->get_str()));
  return count > 0;
}

std::string statement_of(const Claim& claim, bool minimizes, bool has_solution) {
  if (claim.infeasible) return "there is no solution";
  if (claim.bound && claim.bound == claim.reached) {
    return fmt::format("the {} value is {}", minimizes ? "least" : "greatest",
                       claim.bound->get_str());
  }
  std::string found = has_solution ? "there is a solution" : "";
  if (claim.reached) {
    found +=
        fmt::format(" of value {} or {}", claim.reached->get_str(), minimizes ? "less" : "more");
  }
  if (!claim.bound) return has_solution ? found : "it claims nothing";
  return fmt::format("{}no solution has a value {} {}", has_solution ? found + ", and " : "",
                     minimizes ? "below" : "above", claim.bound->get_str());
}

}  // namespace

Verdict check(const Source& source, const Program* model) {
  Words words(source);
  const Problem problem = read_problem(words);
  if (const std::string differs = model != nullptr ? difference(problem, *model) : "";
      !differs.empty()) {
    throw Rejected("the certificate is not about the model: " + differs);
  }
  const Claim claim = read_claim(words, problem);
  const bool has_solution = check_solutions(words, problem, claim);

  Verdict verdict{statement_of(claim, problem.sense == kAtLeast, has_solution)};
  Derivations derivations(words, problem);
  words.expect("DER");
  verdict.steps = words.integer("the number of steps");
  for (std::int64_t step = 0; step < verdict.steps; ++step) {
    derivations.check_step();
    verdict.most_steps_held = std::max(verdict.most_steps_held, derivations.steps_held());
  }
  const std::string fault =
      words.locate("the last step does not give the claim without assumptions");
  words.expect_end();

  if (claim.infeasible && !derivations.has_reached({kAtLeast, 1})) throw Rejected(fault);
  if (claim.bound) {
    const Constraint goal{problem.sense, *claim.bound, problem.objective};
    const bool is_trivial = goal.form.empty() && goal.admits(0);
    if (!is_trivial && !derivations.has_reached(goal)) throw Rejected(fault);
  }
  return verdict;
}

}  // namespace nfold::check
