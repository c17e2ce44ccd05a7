// A line of words in the making. A certificate is nearly all numbers, so these go in unformatted.
#pragma once

#include <fmt/format.h>

#include <charconv>
#include <string_view>

#include "proof/exact.hpp"

namespace nfold::proof {

class Text {
 public:
  Text& operator<<(std::string_view text) {
    buffer_.append(text);
    return *this;
  }

  // Appends a space and the number.
  Text& number(Wide value) {
    constexpr std::size_t kMostLetters = 41;
    const std::size_t size = buffer_.size();
    buffer_.resize(size + kMostLetters);
    char* end = buffer_.data() + size;
    *end++ = ' ';
    end = fits_int(value) ? std::to_chars(end, end + kMostLetters - 1, static_cast<Int>(value)).ptr
                          : fmt::format_to(end, "{}", value);
    buffer_.resize(end - buffer_.data());
    return *this;
  }

  [[nodiscard]] std::string_view view() const { return {buffer_.data(), buffer_.size()}; }
  void clear() { buffer_.clear(); }

 private:
  fmt::memory_buffer buffer_;
};

}  // namespace nfold::proof
