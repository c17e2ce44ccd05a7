// What the pins of this folder are written with.
#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace nfold {

using std::int64_t;
using std::optional;
using std::size_t;
using std::string;
using std::vector;

template <class Expected, class Actual>
inline constexpr bool is = std::same_as<Expected, Actual>;

// Whether these are an enumeration's first values, in this order.
template <class Enumeration>
constexpr bool counts_up(std::initializer_list<Enumeration> values) {
  int next = 0;
  for (const Enumeration value : values) {
    if (static_cast<int>(value) != next++) return false;
  }
  return true;
}

}  // namespace nfold
