// 128 bits that name some data. They tell apart what differs by accident, not by design.
//
// Checkpoints hold digests, so neither this function nor what each caller feeds it may change.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/core/hashing.hpp"
#include "nfold/program.hpp"

namespace nfold::base {

class Digest {
 public:
  template <class... Items>
  Digest& add(const Items&... items) {
    (put(items), ...);
    return *this;
  }

  // Sixteen of them.
  [[nodiscard]] std::string bytes() const {
    std::string all;
    for (const std::uint64_t half : {first_, second_}) {
      for (unsigned shift = 0; shift < 64; shift += 8) all += static_cast<char>(half >> shift);
    }
    return all;
  }

 private:
  void put_word(std::uint64_t word) {
    first_ = mix(first_ ^ word);
    second_ = mix(second_ + word) + first_;
  }
  void put(const std::integral auto& number) { put_word(static_cast<std::uint64_t>(number)); }
  void put(std::string_view text) {
    put(text.size());
    for (std::size_t start = 0; start < text.size(); start += 8) {
      std::uint64_t word = 0;
      for (const char letter : text.substr(start, 8)) {
        word = word << 8U | static_cast<unsigned char>(letter);
      }
      put_word(word);
    }
  }
  template <class Item>
  void put(const std::vector<Item>& list) {
    put(list.size());
    for (const Item& item : list) put(item);
  }
  template <class Item>
  void put(const std::optional<Item>& item) {
    put(item.has_value());
    if (item) put(*item);
  }

  std::uint64_t first_ = 0;
  std::uint64_t second_ = 0;
};

template <class... Items>
[[nodiscard]] std::string digest_of(const Items&... items) {
  return Digest().add(items...).bytes();
}

// Of a program's numbers, in whichever form its columns are. Names do not count.
[[nodiscard]] std::string digest_of_program(const Program& program);

}  // namespace nfold::base
