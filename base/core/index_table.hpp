// The project's hash table: from keys to indices into the caller's own array.
//
// Nothing is erased, so one flat array with linear probing does, at most half full. An entry needs
// no allocation of its own: with a million voters, columns or path states, std::unordered_map would
// take most of a run's time and memory.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "base/core/hashing.hpp"

namespace nfold::base {

// The slots behind both tables below. Each holds a tag of its key, and an index.
template <class Tag>
class Slots {
 public:
  static constexpr int kAbsent = -1;

  // Up to `expected` keys then need no growth, during which a table stands in memory twice.
  explicit Slots(std::size_t expected = 16)
      : slots_(std::bit_ceil(2 * expected + 2)), shift_(std::countl_zero(slots_.size() - 1)) {}

  [[nodiscard]] std::size_t size() const { return size_; }

  void clear() {
    slots_.assign(slots_.size(), Slot{});
    size_ = 0;
  }

 protected:
  template <class IsKey>
  [[nodiscard]] int lookup(Tag tag, IsKey is_key) const {
    return slots_[locate(tag, is_key)].index;
  }

  template <class IsKey>
  int& claim(Tag tag, IsKey is_key) {
    if (2 * size_ >= slots_.size()) grow();
    Slot& slot = slots_[locate(tag, is_key)];
    size_ += slot.index == kAbsent ? 1 : 0;
    slot.tag = tag;
    return slot.index;
  }

 private:
  struct Slot {
    Tag tag = 0;
    int index = kAbsent;
  };

  // The slot that holds the key, or else the empty one where it belongs.
  template <class IsKey>
  [[nodiscard]] std::size_t locate(Tag tag, IsKey is_key) const {
    std::size_t at = ((tag ^ (tag >> 29U)) * kGoldenRatio) >> shift_;
    while (slots_[at].index != kAbsent && !(slots_[at].tag == tag && is_key(slots_[at].index))) {
      at = (at + 1) & (slots_.size() - 1);
    }
    return at;
  }

  void grow() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
    --shift_;
    for (const Slot& slot : old) {
      if (slot.index != kAbsent) slots_[locate(slot.tag, [](int) { return false; })] = slot;
    }
  }

  std::vector<Slot> slots_;
  int shift_;
  std::size_t size_ = 0;
};

// For keys that are 64-bit numbers.
class KeyTable : public Slots<std::uint64_t> {
 public:
  using Slots::Slots;

  [[nodiscard]] int find(std::uint64_t key) const {
    return lookup(key, [](int) { return true; });
  }
  // The index stored under the key. If that is kAbsent, the caller must assign one.
  int& operator[](std::uint64_t key) {
    return claim(key, [](int) { return true; });
  }
};

// For keys that the caller keeps, so that an entry takes eight bytes.
class IndexTable : public Slots<std::uint32_t> {
 public:
  using Slots::Slots;

  // `is_key(index)` tells whether that entry holds the key whose hash is given.
  template <class IsKey>
  [[nodiscard]] std::optional<std::uint32_t> find(std::uint64_t hash, IsKey is_key) const {
    const int index = lookup(tag_of(hash), is_key);
    return index == kAbsent ? std::nullopt : std::optional<std::uint32_t>(index);
  }

  // Files a key that `find` did not find, under an index below 2^31.
  std::uint32_t add(std::uint64_t hash, std::uint32_t index) {
    return claim(tag_of(hash), [](int) { return false; }) = static_cast<int>(index);
  }
  // Numbers the keys from 0 in order of first appearance.
  std::uint32_t add(std::uint64_t hash) { return add(hash, static_cast<std::uint32_t>(size())); }

 private:
  static std::uint32_t tag_of(std::uint64_t hash) {
    return static_cast<std::uint32_t>(mix_hash(hash, 0));
  }
};

}  // namespace nfold::base
