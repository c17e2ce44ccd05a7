// nfold-solve from its options to its answer, for the command line and for Python alike.
#pragma once

#include <string>

#include "base/tool/session.hpp"
#include "base/tool/usage.hpp"

namespace nfold::models {

struct Arguments {
  std::string model{};  // A path, or "-" for standard input.
  base::Settings settings{};
};

[[nodiscard]] base::Usage usage_of(Arguments& arguments);

// Throws InputError if the input or the question is at fault.
void run(const Arguments& arguments, base::Session& session);

}  // namespace nfold::models
