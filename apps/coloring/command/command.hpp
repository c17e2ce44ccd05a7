// nfold-coloring from its options to its answer, for the command line and for Python alike.
#pragma once

#include <optional>
#include <string>

#include "base/tool/session.hpp"
#include "base/tool/usage.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

struct Arguments {
  base::Settings settings{};
  std::string input{};
  std::optional<Instance> graph{};  // If set, it stands in for the file `input`.
  ReadOptions reading{};            // Its format is that of `settings`.
  Question question{};
  std::string fixed_path{};  // Its rows are added to the question's fixed colors.
  std::string cover_path{};  // Empty to find a cover.
};

[[nodiscard]] base::Usage usage_of(Arguments& arguments);

// Throws InputError if the input or the question is at fault.
void run(const Arguments& arguments, base::Session& session);

}  // namespace nfold::coloring
