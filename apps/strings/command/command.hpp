// nfold-strings from its options to its answer, for the command line and for Python alike.
#pragma once

#include <string>
#include <vector>

#include "base/tool/session.hpp"
#include "base/tool/usage.hpp"
#include "strings/metric.hpp"
#include "strings/problem.hpp"

namespace nfold::strings {

struct Arguments {
  base::Settings settings{};
  std::vector<std::string> files{};
  // As far as the command line tells it. The bounds are those of --radii.
  Question question{};
  Lettering lettering{};  // Without its table, which is in `distance_file`.
  std::string distance_file{};
};

[[nodiscard]] base::Usage usage_of(Arguments& arguments);

// Throws InputError if the input or the question is at fault.
void run(const Arguments& arguments, base::Session& session);

}  // namespace nfold::strings
