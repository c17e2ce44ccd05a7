#include "engine/search/node_pool.hpp"

namespace nfold::engine {
namespace {

constexpr auto kCostlier = [](const Node& left, const Node& right) {
  return std::pair(left.least_cost, left.estimate) > std::pair(right.least_cost, right.estimate);
};

}  // namespace

NodePool::NodePool(std::vector<Node> nodes, Int elsewhere)
    : heap_(std::move(nodes)), elsewhere_(elsewhere) {
  std::ranges::make_heap(heap_, kCostlier);
}

std::optional<Node> NodePool::take(Order order, const Model& model, const Worker& worker) {
  std::unique_lock lock(mutex_);
  while (true) {
    if (!heap_.empty() && heap_.front().least_cost > worker.cutoff(model)) heap_.clear();
    if (!heap_.empty()) break;
    if (taken_ == 0 || worker.incumbent->finished()) return std::nullopt;
    ++waiting_;
    // The timeout covers a thread that has died of an exception with a node in hand.
    changed_.wait_for(lock, std::chrono::milliseconds(10));
    --waiting_;
  }
  ++taken_;
  if (order == Order::best_first) {
    std::ranges::pop_heap(heap_, kCostlier);
  } else {
    const auto depth = [](const Node& node) { return std::pair(-node.share, node.bounds.size()); };
    std::swap(*std::ranges::max_element(heap_, {}, depth), heap_.back());
    std::make_heap(heap_.begin(), heap_.end() - 1, kCostlier);
  }
  Node node = std::move(heap_.back());
  heap_.pop_back();
  return node;
}

void NodePool::give_back(std::vector<Node> unfinished) {
  const std::scoped_lock lock(mutex_);
  for (Node& node : unfinished) {
    heap_.push_back(std::move(node));
    std::ranges::push_heap(heap_, kCostlier);
  }
  --taken_;
  changed_.notify_all();
}

Int NodePool::size() {
  const std::scoped_lock lock(mutex_);
  return elsewhere_ + size_of(heap_);
}

std::optional<Int> NodePool::least_cost() const {
  if (heap_.empty()) return std::nullopt;
  return heap_.front().least_cost;
}

double NodePool::progress() const {
  double done = 1;
  for (const Node& node : heap_) done -= node.share;
  return done;
}

}  // namespace nfold::engine
