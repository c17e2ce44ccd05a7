// The open nodes of one search tree, shared by its threads.
//
// A node is a list of bounds and nothing else, so any thread can take it up.
#pragma once

#include <condition_variable>
#include <mutex>
#include <optional>
#include <vector>

#include "engine/worker.hpp"

namespace nfold::engine {

struct VariableBound {
  int variable;  // As numbered by Domain.
  Range range;
};

struct Node {
  std::vector<VariableBound> bounds{};
  Int least_cost = 0;   // Proved.
  double estimate = 0;  // The relaxation's cost, which orders nodes of equal least cost.
  double share = 1;     // Of the tree, if every branch cut it in halves.
};

class NodePool {
 public:
  // Best first raises the bound. Deepest first keeps the pool from growing.
  enum class Order { best_first, deepest_first };

  // With the root alone.
  NodePool() = default;
  // With some nodes of a tree that has so many more elsewhere.
  NodePool(std::vector<Node> nodes, Int elsewhere);

  // Waits while the pool is empty and another thread may yet refill it.
  // Every node taken must be answered by `give_back`.
  [[nodiscard]] std::optional<Node> take(Order order, const Model& model, const Worker& worker);
  void give_back(std::vector<Node> unfinished);

  [[nodiscard]] bool is_awaited() const { return waiting_.load(std::memory_order_relaxed) > 0; }
  // Of the whole tree.
  [[nodiscard]] Int size();

  // While no node is taken: the least cost of any node, if there is one.
  [[nodiscard]] std::optional<Int> least_cost() const;
  // While no node is taken: the share of the tree that is done.
  [[nodiscard]] double progress() const;
  // While no node is taken.
  [[nodiscard]] const std::vector<Node>& nodes() const { return heap_; }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Node> heap_{Node{}};
  Int elsewhere_ = 0;
  int taken_ = 0;
  std::atomic<int> waiting_{0};
};

}  // namespace nfold::engine
