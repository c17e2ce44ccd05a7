// Unpacks gzip in memory.
#pragma once

#include <string>
#include <string_view>

namespace nfold::base {

[[nodiscard]] bool is_gzip(std::string_view bytes);

// Joins all members, as bgzip and `cat` make them. Throws InputError, naming the file `name`, if
// the data is truncated or damaged, or unpacks past the limits of input_limits.hpp.
[[nodiscard]] std::string gunzip(std::string_view bytes, std::string_view name);

}  // namespace nfold::base
