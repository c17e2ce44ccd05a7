// A claim becomes a node to refute: the program, and the assumption that a solution beats the
// bound.
#include "nfold/certificate.hpp"

#include <new>
#include <ostream>

#include "nfold/source.hpp"
#include "proof/statement.hpp"
#include "proof/tree.hpp"

namespace nfold {
namespace proof {
namespace {

void check_claim(const Program& program, const Claim& claim) {
  if (claim.infeasible == (claim.bound || claim.solution)) {
    throw InputError("a claim is either infeasibility, or a bound, a solution or both");
  }
  if (claim.bound && magnitude(Wide{*claim.bound}) > kMagnitudeLimit) {
    throw InputError("the claim's bound is beyond 2^62, where no program has a value");
  }
  if (!claim.solution) return;
  const std::optional<Int> value = program.evaluate(*claim.solution);
  if (!value) throw InputError("the claim's solution breaks the program");
  const Int bound = claim.bound.value_or(*value);
  if (program.sense() == Sense::maximize ? *value > bound : *value < bound) {
    throw InputError("the claim's solution beats its bound");
  }
}

// A block that must pick from no columns has no filling, on which all else relies.
std::optional<Fact> refute_empty_block(const Core& core, Steps& steps) {
  for (const Core::Block& block : core.blocks) {
    if (block.count > 0 && block.columns.size() == 0) {
      return steps.contradict({{{{block.constraint}, 1}}});
    }
  }
  return std::nullopt;
}

// A proof of infeasibility gains from a cutoff too, since it fixes columns. The blocks' reach gives
// one, and a budget, which is a row that repeats the objective, gives a better one.
End implied_cutoff(const Node& node, Deriver& deriver) {
  const Core& core = *node.core;
  const Form& objective = core.rows[Core::kObjective];
  const int sign = -core.orientation;
  Multipliers multipliers(core.rows.size());
  for (const int k : Indices{1, size_of(core.rows)}) {
    const End& end = node.rows[k].toward(sign);
    if (core.rows[k] != objective || !end.is_known) continue;
    if (magnitude(Wide{end.value}) >= kMagnitudeLimit) continue;
    multipliers[k] = sign;
    break;
  }
  return deriver.derive(node, multipliers, objective, sign);
}

void prove(const Program& program, const Claim& claim, Node node, Steps& steps,
           const Limits& limits) {
  const std::shared_ptr<const Core> core = node.core;
  Deriver deriver(steps);
  Fact assumption;
  if (claim.bound) {
    const Int value = *claim.bound - core->orientation;
    assumption = steps.assume(*core, core->rows[Core::kObjective], -core->orientation, value);
    node.cutoff() = {true, value, assumption};
  }
  std::optional<Fact> contradiction = refute_empty_block(*core, steps);
  if (!contradiction) {
    if (claim.infeasible) node.cutoff() = implied_cutoff(node, deriver);
    Steering steering(program, limits);
    contradiction = refute(std::move(node), deriver, steering, limits);
  }
  if (claim.bound) steps.conclude(*contradiction, assumption, *core, *claim.bound);
}

Certification stopped_by(Limit limit) {
  const char* reason = "the run was interrupted";
  if (limit == Limit::time) reason = "the time limit was reached";
  if (limit == Limit::memory) reason = "the memory limit was reached";
  return {.stopped = limit, .reason = reason};
}

}  // namespace
}  // namespace proof

Claim claim_of(const Program& program, const Options& options, const Result& result) {
  Claim claim{.bound = result.bound};
  if (result.best) claim.solution = result.best->picks;
  if (result.status == Status::feasible && !result.stopped) claim.bound.reset();
  if (result.status != Status::infeasible) return claim;
  if (!options.cutoff) return {.infeasible = true};
  const Wide beyond = Wide{*options.cutoff} + (program.sense() == Sense::maximize ? -1 : 1);
  return {.bound = static_cast<Int>(std::clamp<Wide>(beyond, -kMagnitudeLimit, kMagnitudeLimit))};
}

Certification write_certificate(std::ostream& out, const Program& program, const Claim& claim,
                                const Limits& limits, const std::vector<std::string>& comments) {
  proof::check_claim(program, claim);
  try {
    const proof::Statement statement(program, limits);
    proof::Steps steps(statement.constraint_count());
    if (claim.infeasible || claim.bound) {
      proof::prove(program, claim, statement.root(), steps, limits);
    } else if (statement.constraint_count() == 0) {
      // The solution is the whole proof, but a checker may look at the last constraint: 0 >= 0.
      steps.add_up({}, *statement.root().core, {}, 1, 0);
    }
    statement.write(out, claim, comments);
    steps.write(out, limits);
    if (!out.flush()) return {.reason = "it could not be written"};
    return {.certified = true, .steps = steps.count()};
  } catch (const Stopped& stop) {
    return proof::stopped_by(stop.limit());
  } catch (const std::bad_alloc&) {
    return proof::stopped_by(Limit::memory);
  } catch (const proof::GivingUp& cause) {
    return {.reason = cause.what()};
  }
}

}  // namespace nfold
