// Checks a certificate in the format VIPR 1.0 (Cheung, Gleixner and Steffy, 2017), in exact
// fractions and in one pass. It knows the rules asm, lin, rnd and uns.
//
// To trust an answer, read this folder: words, constraint, problem, derivations, then check and
// model. None of it calls the solver.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

#include "nfold/program.hpp"
#include "nfold/source.hpp"

namespace nfold::check {

// The certificate can be read, but does not prove what it says. The message names the first fault.
class Rejected : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Verdict {
  std::string statement;  // What is proved: "the least value is 12".
  std::int64_t steps = 0;
  std::int64_t most_steps_held = 0;
};

// With a model, the certificate's problem must be that model too. Throws Rejected, and InputError
// if the text is no certificate or is past a limit of words.hpp. Only a file may be gzipped.
[[nodiscard]] Verdict check(const Source& source, const Program* model = nullptr);

}  // namespace nfold::check
