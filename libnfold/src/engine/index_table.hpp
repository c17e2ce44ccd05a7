// Maps 64-bit keys to indices into the caller's own array. Nothing is erased, so one flat array
// with linear probing does; the path searches spend most of their time here.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace nfold::engine {

class IndexTable {
 public:
  static constexpr int kAbsent = -1;

  [[nodiscard]] int find(std::uint64_t key) const { return slots_[locate(key)].index; }

  // The index stored under the key. If that is kAbsent, the caller must assign one.
  int& operator[](std::uint64_t key) {
    if (2 * size_ >= slots_.size()) grow();
    Slot& slot = slots_[locate(key)];
    size_ += slot.index == kAbsent ? 1 : 0;
    slot.key = key;
    return slot.index;
  }

  void clear() {
    slots_.assign(slots_.size(), Slot{});
    size_ = 0;
  }

 private:
  struct Slot {
    std::uint64_t key = 0;
    int index = kAbsent;
  };

  [[nodiscard]] std::size_t locate(std::uint64_t key) const {
    std::size_t at = ((key ^ (key >> 29U)) * 0x9e3779b97f4a7c15U) >> shift_;
    while (slots_[at].index != kAbsent && slots_[at].key != key) {
      at = (at + 1) & (slots_.size() - 1);
    }
    return at;
  }

  void grow() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slots_.size() * 2));
    --shift_;
    for (const Slot& slot : old) {
      if (slot.index != kAbsent) slots_[locate(slot.key)] = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(64);
  unsigned shift_ = 58;
  std::size_t size_ = 0;
};

}  // namespace nfold::engine
