// Files that a tool writes. Each appears whole or not at all.
#pragma once

#include <functional>
#include <iosfwd>
#include <stdexcept>
#include <string>
#include <vector>

#include "nfold/program.hpp"

namespace nfold::base {

// A write failed, as on a full disk. The message names the file and the cause.
class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Call it before the work starts. Throws InputError if `path` is one of `inputs` or cannot be
// written. An empty path, for an option that was not given, passes.
void check_output_path(const std::string& path, const std::vector<std::string>& inputs);

// Throws InputError if the file cannot be created, and OutputError if writing it fails.
void write_file(const std::string& path, const std::function<void(std::ostream&)>& write);

// Throws InputError unless the path ends in .yaml, .yml, .lp or .mps.
void check_export_path(const std::string& path);
// In the format that the path's extension names.
void write_program(const std::string& path, const nfold::Program& program);

}  // namespace nfold::base
