// The command line of nfold-coloring.
#pragma once

#include <string>

#include "coloring/solve.hpp"
#include "common/settings.hpp"

namespace coloring {

struct Arguments {
  common::Settings settings{};
  std::string input{};
  Question question{};
  std::string cover_path{};   // Empty to find a cover.
  std::string output_path{};  // Empty to write no file.
  std::string plot_path{};    // Likewise.
};

// Throws InputError on bad usage, and common::Finished after --help or --version.
[[nodiscard]] Arguments parse(int argc, const char* const* argv);

}  // namespace coloring
