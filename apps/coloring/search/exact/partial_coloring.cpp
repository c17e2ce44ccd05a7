#include "coloring/search/exact/partial_coloring.hpp"

#include <algorithm>
#include <array>

namespace nfold::coloring {
namespace {

// Looking ahead takes a pass over the graph for each branch, which pays only if the cover is small.
constexpr Node kLargestLookAhead = 64;

}  // namespace

PartialColoring::PartialColoring(const TwinGraph& twins, const SizeRange& sizes, bool with_flow)
    : twins_(twins),
      cover_colors_(
          static_cast<Color>(std::min<std::int64_t>(sizes.classes, twins.most_cover_colors))),
      sink_count_(count_sinks(twins, sizes.classes)),
      free_(twins.node_count(), sink_count_),
      free_count_(twins.node_count(), sink_count_),
      steps_(twins.cover_size) {
  std::fill_n(free_count_.begin(), twins.cover_size, cover_colors_);
  for (Node node = 0; node < twins.node_count(); ++node) free_.set_first(node, free_count_[node]);
  if (!with_flow) return;
  flow_.emplace(twins, sizes, free_);
  if (twins.cover_size <= std::min(kLargestLookAhead, twins.vertex_count() / 3)) {
    least_size_ = sizes.smallest();
  }
}

CoverColors PartialColoring::cover_colors() const {
  CoverColors colors;
  for (Node node = 0; node < twins_.cover_size; ++node) {
    for_each_bit(free_[node], [&](Color color) { colors.emplace_back(node, color); });
  }
  return colors;
}

// It holds until the next call.
std::span<const Word> PartialColoring::contested(Node node, Budget& budget) const {
  const auto own = free_[node];
  contested_.assign(own.size(), 0);
  for (Color color = used_colors_; color < cover_colors_; ++color) base::set_bit(contested_, color);
  for (const Node neighbor : twins_.graph.neighbors(node)) {
    std::ranges::transform(contested_, free_[neighbor], contested_.begin(), std::bit_or<>());
  }
  std::ranges::transform(contested_, own, contested_.begin(), std::bit_and<>());
  budget.spend(cover_colors_ + own.size() * twins_.graph.degree(node));
  return contested_;
}

// A claim is for a color that some of the node's vertices take, so there are no more than those.
std::vector<Color> PartialColoring::claims_for(Node node, Budget& budget) const {
  std::vector<Color> claims;
  Sink kept = free_count_[node];
  for_each_bit(contested(node, budget), [&](Color color) {
    --kept;
    if (color < distinct_colors() && steps_[node] < twins_.weight[node]) claims.push_back(color);
  });
  if (kept > 0) claims.push_back(kNoMore);
  return claims;
}

std::optional<Node> PartialColoring::assign(Node node, Color color, Budget& budget) {
  assignments_.push_back({node, used_colors_, removals_.size()});
  ++steps_[node];
  budget.spend(2 * free_count_[node]);
  forced_.clear();
  if (twins_.is_divisible(node)) {
    if (const auto stuck = claim(node, color, budget)) return stuck;
  } else {
    // A node that already had one free sink has taken it from its neighbors.
    if (free_count_[node] > 1 || cover_colors_ == 1) forced_.push_back(node);
    for_each_bit(free_[node], [&](Sink sink) {
      if (sink != color) remove(node, sink);
    });
  }
  if (color == kNoMore) return std::nullopt;
  used_colors_ = std::max(used_colors_, color + 1);
  if (const auto stuck = propagate(budget)) return stuck;
  if (least_size_ == 0) return std::nullopt;
  if (const auto stuck = keep_fillable(color, budget)) return stuck;
  return propagate(budget);
}

std::optional<Node> PartialColoring::claim(Node node, Color color, Budget& budget) {
  for_each_bit(contested(node, budget), [&](Color passed) {
    if (passed < color) remove(node, passed);
  });
  return color == kNoMore ? std::nullopt : bar_neighbors(node, color, budget);
}

std::optional<Node> PartialColoring::bar_neighbors(Node node, Sink sink, Budget& budget) {
  const auto neighbors = twins_.graph.neighbors(node);
  budget.spend(4 + 2 * neighbors.size());
  for (const Node neighbor : neighbors) {
    if (!free_.test(neighbor, sink)) continue;
    if (free_count_[neighbor] == 1) return neighbor;
    remove(neighbor, sink);
    if (free_count_[neighbor] == 1) forced_.push_back(neighbor);
  }
  return std::nullopt;
}

// A node with one free sink will be in it, so its neighbors cannot be.
std::optional<Node> PartialColoring::propagate(Budget& budget) {
  for (std::size_t next = 0; next < forced_.size();) {  // The list grows meanwhile.
    const Node node = forced_[next++];
    const Sink sink = first_free(node);
    if (sink >= cover_colors_) continue;
    if (const auto stuck = bar_neighbors(node, sink, budget)) return stuck;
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
  --steps_[latest.node];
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
