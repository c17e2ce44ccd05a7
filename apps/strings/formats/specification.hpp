// The YAML file of `nfold-strings general`. docs/strings.md describes it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/input/input.hpp"
#include "strings/metric.hpp"

namespace nfold::strings {

// As written: the files that it names are not read, and their paths start at its own folder.
struct Specification {
  struct Entry {
    std::size_t line = 0;
    std::string name{};
    std::string letters{};  // Either these or `file`.
    std::string file{};
    std::optional<std::int64_t> min{};
    std::optional<std::int64_t> max{};
  };

  std::vector<Entry> entries{};  // One or more.
  Lettering lettering{};
  std::string distance_file{};
  bool minimize_sum = true;
};

// Throws InputError.
[[nodiscard]] Specification read_specification(const base::Input& input);

}  // namespace nfold::strings
