// A list of records of one width that may fill the memory, and so is stored in pages.
//
// One vector would need twice the room and whole seconds to grow, and a deque's small pieces take
// so long to free that a time limit would be overrun.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <span>
#include <vector>

namespace nfold::steinitz {

template <class Field>
class Records {
 public:
  explicit Records(std::size_t width)
      : width_(width),
        page_bits_(std::countr_zero(
            std::bit_ceil(std::max<std::size_t>(1, kPageBytes / (width * sizeof(Field)))))) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t bytes_held() const {
    return (pages_.size() << page_bits_) * width_ * sizeof(Field);
  }

  std::span<const Field> operator[](std::size_t index) const {
    const std::size_t page = index >> page_bits_;
    return {&pages_[page][(index - (page << page_bits_)) * width_], width_};
  }

  void push_back(std::span<const Field> record) {
    const std::size_t page = size_ >> page_bits_;
    if (page == pages_.size()) {
      pages_.emplace_back();
      if (page > 0) pages_.back().reserve(width_ << page_bits_);
    }
    pages_[page].insert(pages_[page].end(), record.begin(), record.end());
    ++size_;
  }

  // Keeps the pages for the next records.
  void clear() {
    for (std::vector<Field>& page : pages_) page.clear();
    size_ = 0;
  }

 private:
  static constexpr std::size_t kPageBytes = std::size_t{1} << 20;

  std::size_t width_;
  int page_bits_;  // A page holds 2 to this power of records.
  std::vector<std::vector<Field>> pages_;
  std::size_t size_ = 0;
};

}  // namespace nfold::steinitz
