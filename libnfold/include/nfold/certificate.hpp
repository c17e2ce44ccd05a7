// Proofs that an independent checker accepts, in the format VIPR 1.0. docs/certificates.md says
// what they prove.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "nfold/solve.hpp"

namespace nfold {

// What a certificate is to prove. A bound and a solution of that value make an optimum; a solution
// alone makes a yes.
struct Claim {
  bool infeasible = false;              // The program has no solution. Nothing else is set then.
  std::optional<std::int64_t> bound{};  // No solution beats it.
  std::optional<std::vector<Pick>> solution{};
};

// What `solve` has found with these options. A no under a cutoff is a bound just beyond the cutoff.
[[nodiscard]] Claim claim_of(const Program& program, const Options& options, const Result& result);

struct Certification {
  bool certified = false;
  std::optional<Limit> stopped{};  // Set if a limit ended the proof.
  std::string reason{};            // Why there is no certificate: "the time limit was reached".
  std::int64_t steps = 0;          // Derived constraints.
};

// Proves the claim anew, on one thread, and writes the proof. Each comment becomes a line at its
// top.
//
// Nothing is written until the proof is complete; its steps wait in a temporary file if they are
// many. A limit or a failing stream can still cut the writing short, so keep the output only if it
// is `certified`. A false claim is never certified. Throws InputError if the claim is empty, or its
// solution breaks the program or beats its bound.
[[nodiscard]] Certification write_certificate(std::ostream& out, const Program& program,
                                              const Claim& claim, const Limits& limits = {},
                                              const std::vector<std::string>& comments = {});

}  // namespace nfold
