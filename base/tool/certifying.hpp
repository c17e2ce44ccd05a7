// From a tool's answer to the file of --certificate.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/output/outcome.hpp"
#include "nfold/limits.hpp"
#include "nfold/program.hpp"

namespace nfold::base {

// An answer in the terms of the program that --export writes.
struct Evidence {
  const Program& program;
  std::optional<std::vector<Pick>> solution{};  // If the answer has one.
  std::vector<std::string> comments{};  // What a reader needs to trace the program to the input.
};

// Writes the proof of the outcome whole, gzipped if the path ends in .gz, and returns an empty
// text. Or else writes nothing, and returns why.
[[nodiscard]] std::string write_certificate_file(const std::string& path, const Outcome& outcome,
                                                 const Evidence& evidence, const Limits& limits);

}  // namespace nfold::base
