#include "check/check.hpp"

#include "parsers.hpp"

namespace nfold::fuzz {
namespace {

// A proof that fails has been read all the same.
void read_certificate(const std::string& bytes) {
  try {
    const check::Verdict verdict = check::check(Source::memory(bytes, "fuzz"));
    require(!verdict.statement.empty() && verdict.most_steps_held <= verdict.steps,
            "a verdict says what is proved");
  } catch (const check::Rejected& fault) {
    require(std::string_view(fault.what()).starts_with("fuzz:"), "a rejection names its line");
  }
}

}  // namespace

std::vector<Parser> check_parsers() {
  return {{"check-vipr", read_certificate}};
}

}  // namespace nfold::fuzz
