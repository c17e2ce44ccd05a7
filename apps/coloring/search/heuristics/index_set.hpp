// A set of small numbers that lists its members, in no particular order.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "coloring/graph.hpp"

namespace nfold::coloring {

class IndexSet {
 public:
  explicit IndexSet(std::size_t limit) : place_(limit, kNoVertex) {}

  [[nodiscard]] const std::vector<Vertex>& members() const { return members_; }
  [[nodiscard]] bool contains(Vertex index) const { return place_[index] != kNoVertex; }
  void assign(Vertex index, bool is_member) {
    if (is_member == contains(index)) return;
    if (is_member) {
      place_[index] = static_cast<Vertex>(members_.size());
      members_.push_back(index);
    } else {
      place_[members_.back()] = place_[index];
      members_[std::exchange(place_[index], kNoVertex)] = members_.back();
      members_.pop_back();
    }
  }

 private:
  std::vector<Vertex> members_;
  std::vector<Vertex> place_;
};

}  // namespace nfold::coloring
