// A table of up to gigabytes that starts as zeros. The system clears each page when it is
// first used, so making one takes no time and cannot overrun a limit.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <new>

namespace nfold::coloring {

template <typename Number>
class Zeroed {
 public:
  explicit Zeroed(std::size_t size)
      : numbers_(static_cast<Number*>(std::calloc(size + 1, sizeof(Number))), std::free) {
    if (!numbers_) throw std::bad_alloc();
  }

  Number& operator[](std::size_t index) { return numbers_.get()[index]; }
  const Number& operator[](std::size_t index) const { return numbers_.get()[index]; }

 private:
  std::unique_ptr<Number, void (*)(void*)> numbers_;
};

}  // namespace nfold::coloring
