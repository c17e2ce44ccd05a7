// What the machine offers, for the defaults of --memory-limit and --threads.
#pragma once

#include <cstddef>
#include <optional>

namespace nfold::base {

// Most of what the machine and the process's control groups allow.
[[nodiscard]] std::optional<std::size_t> default_memory_limit();
// The cores that this process may run on.
[[nodiscard]] unsigned available_cores();

}  // namespace nfold::base
