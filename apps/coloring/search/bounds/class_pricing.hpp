// The dearest color classes of given sizes, when each vertex has a price: branch and bound over
// the cover, with the twins filling what is left.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "coloring/search/bit_matrix.hpp"
#include "coloring/search/budget.hpp"
#include "coloring/search/cover/twins.hpp"

namespace nfold::coloring {

// So many of a node's vertices.
struct Member {
  Node node;
  Vertex count;
};
using ColorClass = std::vector<Member>;

class ClassPricing {
 public:
  static constexpr std::int64_t kNoClass = std::numeric_limits<std::int64_t>::min();

  struct Result {
    std::vector<ColorClass> classes{};
    std::int64_t dearest = kNoClass;  // Of those classes and the floor.
    bool complete = true;             // Proved: no class is dearer.
  };

  // No cover node may be divisible. A price for each node's vertices. Their absolute values must
  // add up to less than 2^62.
  ClassPricing(const TwinGraph& twins, const std::vector<std::int64_t>& prices);

  // A class has `size` vertices, or up to `slack` fewer.
  //
  // For each cover node, the dearest class above `floor` that holds it and no dearer one. Each of
  // those searches ends after `steps`, or at a limit; it may overdraw the budget.
  [[nodiscard]] Result find(std::int64_t size, std::int64_t slack, std::int64_t floor,
                            std::int64_t steps, Budget& budget);

 private:
  [[nodiscard]] std::int64_t wanted(Node place, std::int64_t missing) const;
  [[nodiscard]] bool may_beat_best(std::size_t depth, std::int64_t missing, std::int64_t price);
  void remove_clique(Node leader);
  [[nodiscard]] Node first_in_cover(std::size_t depth) const;
  void include(Node place, std::int64_t missing, std::int64_t price);
  void expand(std::int64_t missing, std::int64_t price);
  void finish_with_twins(std::int64_t missing, std::int64_t price);

  // Nodes stand in places, dearest first.
  std::vector<Node> node_at_;
  std::vector<std::int64_t> price_at_;
  std::vector<Vertex> weight_at_;
  BitMatrix adjacency_;
  BitMatrix sets_;
  BitMatrix candidates_;  // A row for each depth.

  ColorClass chosen_;
  ColorClass best_;
  std::int64_t best_price_ = kNoClass;
  std::int64_t slack_ = 0;
  std::int64_t steps_left_ = 0;
  Budget* budget_ = nullptr;
};

}  // namespace nfold::coloring
