// Many short texts in one buffer: as a list, and as a set that numbers its members.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/core/index_table.hpp"

namespace nfold::lobbying {

class Labels {
 public:
  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] bool empty() const { return ends_.empty(); }

  // Past the end of the list, the text is empty.
  [[nodiscard]] std::string_view operator[](std::size_t index) const {
    if (index >= ends_.size()) return {};
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    return std::string_view(text_).substr(start, ends_[index] - start);
  }

  // Memory that is reserved and never written costs nothing, while each growth copies the list.
  void reserve(std::size_t labels) {
    constexpr std::size_t kGenerousLength = 32;
    text_.reserve(labels * kGenerousLength);
    ends_.reserve(labels);
  }

  void push_back(std::string_view label) {
    text_ += label;
    ends_.push_back(text_.size());
  }

  void remove(std::size_t index) {
    if (index >= ends_.size()) return;
    const std::size_t length = (*this)[index].size();
    text_.erase(ends_[index] - length, length);
    ends_.erase(ends_.begin() + static_cast<std::ptrdiff_t>(index));
    for (; index < ends_.size(); ++index) ends_[index] -= length;
  }

 private:
  std::string text_;
  std::vector<std::size_t> ends_;
};

inline std::uint64_t hash_text(std::string_view text) {
  std::uint64_t hash = 0;
  for (const char letter : text) hash = hash * 1099511628211ULL + static_cast<std::uint8_t>(letter);
  return hash;
}

class LabelSet {
 public:
  [[nodiscard]] const Labels& labels() const { return labels_; }
  [[nodiscard]] std::size_t size() const { return labels_.size(); }

  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view label) const {
    return table_.find(hash_text(label),
                       [&](std::uint32_t number) { return labels_[number] == label; });
  }

  // The label's number, from 0 in order of first appearance.
  std::uint32_t insert(std::string_view label) {
    if (const auto number = find(label)) return *number;
    labels_.push_back(label);
    return table_.add(hash_text(label));
  }

 private:
  Labels labels_;
  base::IndexTable table_{};
};

}  // namespace nfold::lobbying
