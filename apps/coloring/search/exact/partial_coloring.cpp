#include "coloring/search/exact/partial_coloring.hpp"

#include <algorithm>
#include <array>

namespace nfold::coloring {
namespace {

// Looking ahead takes a pass over the graph for each branch.
constexpr Node kLargestLookAhead = 64;

}  // namespace

PartialColoring::PartialColoring(const TwinGraph& twins, std::int64_t color_count, bool with_flow)
    : twins_(twins),
      cover_colors_(static_cast<Color>(std::min<std::int64_t>(color_count, twins.cover_size))),
      classes_(classes_of_sinks(twins, color_count)),
      free_(twins.node_count(), classes_.size()),
      free_count_(twins.node_count(), sink_count()),
      colors_(twins.cover_size, kNoColor) {
  std::fill_n(free_count_.begin(), twins.cover_size, cover_colors_);
  for (Node node = 0; node < twins.node_count(); ++node) free_.set_first(node, free_count_[node]);
  if (!with_flow) return;
  flow_.emplace(twins, classes_, free_);
  if (twins.cover_size <= std::min(kLargestLookAhead, twins.vertex_count() / 3)) {
    least_size_ = ClassSizes(twins.vertex_count(), color_count).small;
  }
}

std::optional<Node> PartialColoring::assign(Node node, Color color, Budget& budget) {
  assignments_.push_back({node, used_colors_, removals_.size()});
  colors_[node] = color;
  used_colors_ = std::max(used_colors_, color + 1);
  budget.spend(2 * free_count_[node]);
  // A node that already had one free sink has taken it from its neighbors.
  forced_.assign(free_count_[node] > 1 || cover_colors_ == 1 ? 1 : 0, node);
  for_each_bit(free_[node], [&](Sink sink) {
    if (sink != color) remove(node, sink);
  });
  if (const auto stuck = propagate(budget)) return stuck;
  if (least_size_ == 0) return std::nullopt;
  if (const auto stuck = keep_fillable(color, budget)) return stuck;
  return propagate(budget);
}

// A node with one free sink will be in it, so its neighbors cannot be.
std::optional<Node> PartialColoring::propagate(Budget& budget) {
  for (std::size_t next = 0; next < forced_.size(); ++next) {
    const Sink sink = first_free(forced_[next]);
    if (sink >= cover_colors_) continue;
    const auto neighbors = twins_.graph.neighbors(forced_[next]);
    budget.spend(4 + 2 * neighbors.size());
    for (const Node neighbor : neighbors) {
      if (!free_.test(neighbor, sink)) continue;
      if (free_count_[neighbor] == 1) return neighbor;
      remove(neighbor, sink);
      if (free_count_[neighbor] == 1) forced_.push_back(neighbor);
    }
  }
  forced_.clear();
  return std::nullopt;
}

// A cover node cannot take a color if too few of its non-neighbors could join it there.
std::optional<Node> PartialColoring::keep_fillable(Color color, Budget& budget) {
  std::array<std::int64_t, kLargestLookAhead> lost{};
  std::int64_t room = 0;
  for (Node node = 0; node < twins_.node_count(); ++node) {
    if (!free_.test(node, color)) continue;
    const Vertex weight = twins_.weight[node];
    room += weight;
    for (const Node neighbor : twins_.graph.neighbors(node)) {
      if (neighbor >= twins_.cover_size) break;
      lost[neighbor] += weight;
    }
    budget.spend(2 + std::min(twins_.graph.degree(node), twins_.cover_size) / 4);
  }
  for (Node node = 0; node < twins_.cover_size; ++node) {
    if (!free_.test(node, color) || room - lost[node] >= least_size_) continue;
    if (free_count_[node] == 1) return node;
    remove(node, color);
    if (free_count_[node] == 1) forced_.push_back(node);
  }
  return std::nullopt;
}

void PartialColoring::undo() {
  const Assignment latest = assignments_.back();
  assignments_.pop_back();
  colors_[latest.node] = kNoColor;
  used_colors_ = latest.used_colors;
  for (; removals_.size() > latest.first_removal; removals_.pop_back()) {
    free_.set(removals_.back().node, removals_.back().sink);
    ++free_count_[removals_.back().node];
  }
}

void PartialColoring::remove(Node node, Sink sink) {
  free_.clear(node, sink);
  --free_count_[node];
  removals_.push_back({node, sink});
  if (flow_) flow_->evict(node, sink);
}

Sink PartialColoring::first_free(Node node) const {
  const auto row = free_[node];
  const auto word = std::ranges::find_if(row, [](Word bits) { return bits != 0; });
  return lowest_bit(word - row.begin(), *word);
}

}  // namespace nfold::coloring
