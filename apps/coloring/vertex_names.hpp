// The names that a file gives its vertices. A name is text: 7 and 07 are different vertices, except
// in the formats that number theirs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/core/index_table.hpp"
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
  [[nodiscard]] bool are_numbers() const { return by_text_.size() == 0; }
  [[nodiscard]] std::optional<Vertex> find(std::string_view name) const;
  [[nodiscard]] std::string operator[](Vertex vertex) const {
    return numbered_ > 0 ? std::to_string(vertex + first_number_) : std::string(text_of(vertex));
  }

 private:
  [[nodiscard]] std::optional<std::size_t> dense_index(std::string_view name) const;
  [[nodiscard]] std::string_view text_of(Vertex vertex) const {
    return std::string_view(text_).substr(starts_[vertex], starts_[vertex + 1] - starts_[vertex]);
  }
  [[nodiscard]] std::optional<Vertex> find_text(std::string_view name, std::uint64_t hash) const;

  Vertex numbered_ = 0;
  Vertex first_number_ = 1;
  std::size_t dense_limit_;
  std::string text_;  // All names, end to end.
  std::vector<std::size_t> starts_{0};
  std::vector<Vertex> by_number_;
  base::IndexTable by_text_;
};

}  // namespace nfold::coloring
