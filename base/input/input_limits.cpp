#include "base/input/input_limits.hpp"

#include <fmt/core.h>

#include "nfold/program.hpp"

namespace nfold::base {

void check_unpacked_size(std::string_view name, std::string_view what, std::size_t unpacked,
                         std::size_t packed, std::string_view advice) {
  if (unpacked > kMostInputBytes) {
    throw InputError(fmt::format("{}: too large: {} unpacks to more than {} GB", name, what,
                                 kMostInputBytes / 1'000'000'000));
  }
  if (unpacked > kFreeUnpackedBytes + kMostUnpackedRatio * packed) {
    throw InputError(fmt::format(
        "{}: too large: {} unpacks to more than {} times its size; if that is meant, {}", name,
        what, kMostUnpackedRatio, advice));
  }
}

}  // namespace nfold::base
