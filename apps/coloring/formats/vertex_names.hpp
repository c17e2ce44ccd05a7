// The names that a file gives its vertices. A name is text: 7 and 07 are different vertices, except
// in the formats that number theirs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "coloring/graph.hpp"

namespace nfold::coloring {

class VertexNames {
 public:
  // So many names, counting from `first`. `add` is then not allowed.
  [[nodiscard]] static VertexNames numbered(Vertex count, Vertex first = 1);
  // No names yet. Numbers below `dense_limit` are looked up in an array, far faster than by
  // hashing.
  explicit VertexNames(std::size_t dense_limit = 0) : dense_limit_(dense_limit) {}

  // The vertex of that name, which is new if the name is.
  Vertex add(std::string_view name);
  Vertex add_number(std::uint32_t name) {
    const bool known = name < by_number_.size() && by_number_[name] != kNoVertex;
    return known ? by_number_[name] : add(std::to_string(name));
  }

  [[nodiscard]] Vertex size() const { return numbered_ + static_cast<Vertex>(starts_.size() - 1); }
  // Whether all are plain numbers, and small ones.
  [[nodiscard]] bool are_numbers() const { return filled_slots_ == 0; }
  [[nodiscard]] std::optional<Vertex> find(std::string_view name) const;
  [[nodiscard]] std::string operator[](Vertex vertex) const {
    return numbered_ > 0 ? std::to_string(vertex + first_number_) : std::string(text_of(vertex));
  }

 private:
  struct Slot {
    Vertex vertex = kNoVertex;
    std::uint32_t hash = 0;
  };

  [[nodiscard]] std::optional<std::size_t> dense_index(std::string_view name) const;
  [[nodiscard]] std::string_view text_of(Vertex vertex) const {
    return std::string_view(text_).substr(starts_[vertex], starts_[vertex + 1] - starts_[vertex]);
  }
  // The slot that holds the name, or else the empty one where it belongs.
  [[nodiscard]] std::size_t probe(std::string_view name, std::uint32_t hash) const;
  void grow_slots();

  Vertex numbered_ = 0;
  Vertex first_number_ = 1;
  std::size_t dense_limit_;
  std::string text_;  // All names, end to end.
  std::vector<std::size_t> starts_{0};
  std::vector<Vertex> by_number_;
  // Open addressing, at most half full. A map of nodes would take most of a large file's time.
  // base::IndexTable numbers its entries itself, and mapping those to vertices costs a cache
  // miss.
  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t filled_slots_ = 0;
};

}  // namespace nfold::coloring
