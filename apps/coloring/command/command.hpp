// nfold-coloring from its options to its answer, for the command line and for Python alike.
#pragma once

#include <string>

#include "base/tool/session.hpp"
#include "base/tool/usage.hpp"
#include "coloring/search/solve.hpp"

namespace nfold::coloring {

struct Arguments {
  base::Settings settings{};
  std::string input{};
  Question question{};
  std::string cover_path{};  // Empty to find a cover.
};

[[nodiscard]] base::Usage usage_of(Arguments& arguments);

// Throws InputError if the input or the question is at fault.
void run(const Arguments& arguments, base::Session& session);

}  // namespace nfold::coloring
