// The flow that cuts partial colorings: a transportation problem from nodes to classes.
//
// Each node sends its weight to the classes that are free for it, and each class must receive a
// size within one window. Edges between uncolored nodes are ignored, so if no flow exists, no way
// to finish the coloring does. Once the cover is colored, a flow is a solution of the cover's
// program.
//
// The flow is kept from one partial coloring to the next. Freeing a class again needs no repair.
//
// When no flow fits a window, the cut that blocks it shows classes that are too full, or else
// classes that are too empty. That rules out all lower windows, or all higher ones, so a binary
// search over the floor decides them all.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "coloring/search/bit_matrix.hpp"
#include "coloring/search/budget.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/size_range.hpp"
#include "coloring/search/zeroed.hpp"

namespace nfold::coloring {

// A class, or the pool of all the classes that no cover vertex can take.
using Sink = std::uint32_t;

// A sink for each class that the cover can take, and the pool if there are more.
[[nodiscard]] Sink count_sinks(const TwinGraph& twins, std::int64_t classes);

class Transport {
 public:
  enum class Outcome { filled, impossible, paused };

  // `free` has a row of sinks for each node. The caller owns it, and calls `evict` for each bit
  // that it clears.
  Transport(const TwinGraph& twins, const SizeRange& sizes, const BitMatrix& free);

  [[nodiscard]] std::int64_t floor() const { return floor_; }
  void set_floor(std::int64_t floor);

  void evict(Node node, Sink sink) {
    if (amount(node, sink) > 0) withdraw(node, sink);
  }

  // Sends all weight that is not yet in a sink, in any window. After `paused`, call it again to go
  // on.
  [[nodiscard]] Outcome fill(Budget& budget);
  // Sends as much as can be sent in the present window, and returns the rest; or more than `most`,
  // as soon as that is certain or a limit is reached.
  [[nodiscard]] std::int64_t left_out(std::int64_t most, Budget& budget);

  [[nodiscard]] std::int64_t amount(Node node, Sink sink) const {
    return std::max(0, amounts_[cell(node, sink)] - 1);
  }

 private:
  struct Step {
    Node node;  // Moves into the sink,
    Sink from;  // out of this one.
  };

  // One round of a sink's senders. It starts where the last ended, past those that were stuck.
  struct Scan {
    std::size_t cursor = 0;
    std::size_t start = 0;
    bool wrapped = false;
  };

  [[nodiscard]] std::size_t cell(Node node, Sink sink) const {
    return std::size_t{node} * missing_.size() + sink;
  }
  [[nodiscard]] bool slide_window(Node stuck, Budget& budget);
  void withdraw(Node node, Sink sink);
  void add(Node node, Sink sink, std::int64_t change);
  Sink reach_from(Node node, Sink from);
  Sink reach_from_senders(Sink sink, Budget& budget);
  Sink find_path(Node node, Budget& budget);
  void augment(Node node, Sink end);

  const BitMatrix& free_;
  std::int64_t vertex_count_;
  SizeRange sizes_;
  SizeRange untried_;  // The windows that the present `fill` has not ruled out.
  std::int64_t floor_ = 0;
  // Every sink is filled to its capacity. One more node, the filler, pads those with less: it sends
  // a sink at most what the window allows it to lack.
  Node filler_;
  std::vector<std::int64_t> capacity_;
  std::vector<std::int64_t> filler_capacity_;
  std::vector<std::int64_t> unsent_;   // For each node.
  std::vector<Node> waiting_;          // The nodes with unsent weight.
  std::vector<std::int64_t> missing_;  // For each sink.
  // For each node and sink: 0 if it is not among the sink's senders, or one more than it sends.
  Zeroed<std::int32_t> amounts_;
  std::vector<std::vector<Node>> senders_;  // Some may send nothing any more.
  std::vector<Scan> scans_;

  BitMatrix sets_;  // Sets of sinks.
  std::vector<Sink> queue_;
  std::vector<Step> reached_by_;
};

}  // namespace nfold::coloring
