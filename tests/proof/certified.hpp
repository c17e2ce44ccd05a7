// Certifies a claim, and has nfold-check's library judge the certificate against the program.
#pragma once

#include <chrono>
#include <sstream>
#include <string>

#include "check/check.hpp"
#include "nfold/certificate.hpp"

namespace support {

// Only a guard against a proof without end: the tests' proofs take milliseconds.
inline nfold::Limits patience() {
  return {.deadline = std::chrono::steady_clock::now() + std::chrono::seconds(20)};
}

// What the checker finds proved, or "none: REASON", or "rejected: FAULT".
inline std::string certified(const nfold::Program& program, const nfold::Claim& claim) {
  std::ostringstream out;
  const nfold::Certification result = nfold::write_certificate(out, program, claim, patience());
  if (!result.certified) return "none: " + result.reason;
  try {
    return nfold::check::check(nfold::Source::memory(out.str()), &program).statement;
  } catch (const nfold::check::Rejected& fault) {
    return std::string("rejected: ") + fault.what();
  }
}

// What `certified` says of an optimum, or of a program without one.
inline std::string statement_of(const nfold::Program& program, const nfold::Result& result) {
  if (!result.best) return "there is no solution";
  return (program.sense() == nfold::Sense::minimize ? "the least value is "
                                                    : "the greatest value is ") +
         std::to_string(result.best->value);
}

}  // namespace support
