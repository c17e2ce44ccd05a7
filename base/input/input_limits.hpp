// The sizes past which input is refused. docs/command-line.md states them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace nfold::base {

// Of one file, after unpacking. Offsets and line numbers then fit in 32 bits.
inline constexpr std::size_t kMostInputBytes = 4'000'000'000;

// Beyond its first kFreeUnpackedBytes, gzip or a workbook may unpack to so many times the bytes
// that it has used. Real data stays below 30; deflate reaches 1,000.
inline constexpr std::size_t kFreeUnpackedBytes = 64'000'000;
inline constexpr std::size_t kMostUnpackedRatio = 100;

// Brackets, elements or comments within one another.
inline constexpr std::size_t kMostNesting = 100;

// Cells in one row of a table.
inline constexpr std::size_t kMostColumns = 2'000'000;

// Vertices, sequences or issues that a header may declare. Check it before taking any memory.
inline constexpr std::int64_t kMostDeclaredItems = 100'000'000;

// Throws InputError, naming the file `name`, if `what` has unpacked past the limits above.
void check_unpacked_size(std::string_view name, std::string_view what, std::size_t unpacked,
                         std::size_t packed, std::string_view advice);

}  // namespace nfold::base
