// The command line of nfold-strings.
#pragma once

#include <string>
#include <vector>

#include "common/settings.hpp"
#include "strings/metric.hpp"
#include "strings/problem.hpp"

namespace strings {

struct Arguments {
  common::Settings settings{};
  std::vector<std::string> files{};
  // As far as the command line tells it. The bounds are those of --radii.
  Question question{};
  Lettering lettering{};  // Without its table, which is in `distance_file`.
  std::string distance_file{};
  std::string output{};
  std::string plot{};
};

// Throws InputError on bad usage, and common::Finished after --help or --version.
[[nodiscard]] Arguments parse(int argc, const char* const* argv);

}  // namespace strings
