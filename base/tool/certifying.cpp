#include "base/tool/certifying.hpp"

#include <new>
#include <stdexcept>

#include "base/output/gzip_writer.hpp"
#include "base/output/output.hpp"
#include "base/text/text.hpp"
#include "nfold/certificate.hpp"

namespace nfold::base {
namespace {

// Leaves `write_file`, which then drops its draft.
struct NoProof : std::runtime_error {
  using std::runtime_error::runtime_error;
};

Claim claim_of(const Outcome& outcome, const Evidence& evidence) {
  if (outcome.status == Status::infeasible) return {.infeasible = true};
  const bool is_yes = outcome.status == Status::feasible && !outcome.stopped;
  if (outcome.status == Status::optimal &&
      evidence.program.evaluate(evidence.solution.value()) != outcome.value) {
    throw std::logic_error("the certificate's solution is not the printed one");
  }
  return {.bound = is_yes ? std::nullopt : outcome.bound, .solution = evidence.solution};
}

}  // namespace

std::string write_certificate_file(const std::string& path, const Outcome& outcome,
                                   const Evidence& evidence, const Limits& limits) {
  if (outcome.stopped && !(outcome.bound && evidence.solution)) {
    return "the search was stopped before it had both a solution and a bound";
  }
  const Claim claim = claim_of(outcome, evidence);
  const auto prove = [&](std::ostream& out) {
    const Certification result =
        write_certificate(out, evidence.program, claim, limits, evidence.comments);
    if (out && !result.certified) throw NoProof(result.reason);
  };
  // None of these may cost the user the answer itself.
  try {
    write_file(path, [&](std::ostream& out) {
      to_lower(path).ends_with(".gz") ? write_gzipped(out, prove) : prove(out);
    });
    return "";
  } catch (const NoProof& failure) {
    return failure.what();
  } catch (const OutputError& failure) {
    return failure.what();
  } catch (const std::bad_alloc&) {
    return "the memory ran out";
  }
}

}  // namespace nfold::base
