#include "coloring/search/problem.hpp"

#include <algorithm>

namespace nfold::coloring {

Problem::Problem(const Graph& graph, const Question& question)
    : graph_(graph),
      tolerance_(std::min<std::int64_t>(question.tolerance, graph.vertex_count())),
      capacity_(std::min<std::int64_t>(question.capacity.value_or(graph.vertex_count()),
                                       graph.vertex_count())) {
  if (question.fixed.empty()) return;
  std::vector<FixedColor> fixed = question.fixed;
  std::ranges::sort(fixed, {},
                    [](const FixedColor& one) { return std::pair(one.color, one.vertex); });
  group_of_.assign(graph.vertex_count(), kNoColor);
  for (const auto& [vertex, color] : fixed) {
    if (groups_.empty() || color != group_colors_.back()) {
      groups_.emplace_back();
      group_colors_.push_back(color);
    }
    if (group_of_[vertex] == kNoColor) groups_.back().push_back(vertex);
    group_of_[vertex] = static_cast<Color>(groups_.size() - 1);
    if (groups_.back().size() > groups_[largest_group_].size()) largest_group_ = groups_.size() - 1;
  }
}

// A window that reaches beyond the capacity holds nothing that a lower one does not.
SizeRange Problem::sizes(std::int64_t colors) const {
  const std::int64_t order = graph_.vertex_count();
  if (tolerance_ == 0 && colors > order) return {order, 0, 1, 0};
  const std::int64_t classes = std::min(colors, order);
  const ClassSizes even(order, classes);
  const std::int64_t width =
      tolerance_ == 1 ? even.large - even.small : std::min(tolerance_, capacity_);
  const std::int64_t needed =
      std::max(even.large, groups_.empty() ? 0 : std::ssize(groups_[largest_group_]));
  return {classes, width, std::max<std::int64_t>(needed - width, 0),
          std::min(even.small, capacity_ - width)};
}

std::int64_t Problem::most_useful_colors() const {
  return std::max<std::int64_t>(graph_.vertex_count(),
                                groups_.empty() ? 0 : std::int64_t{group_colors_.back()} + 1);
}

std::vector<Vertex> Problem::coloring_order() const {
  std::vector<Vertex> order = graph_.vertices_by_degree();
  if (groups_.empty()) return order;
  std::stable_partition(order.begin(), order.end(),
                        [&](Vertex vertex) { return group_of_[vertex] != kNoColor; });
  return order;
}

void Problem::name_colors(Coloring& coloring) const {
  if (groups_.empty()) return;
  std::vector<Color> names(std::size_t{std::ranges::max(coloring.color_of)} + 1, kNoColor);
  for (std::size_t group = 0; group < groups_.size(); ++group) {
    names[coloring.color_of[groups_[group].front()]] = group_colors_[group];
  }
  Color next = 0;
  auto taken = group_colors_.begin();
  for (Color& name : names) {
    if (name != kNoColor) continue;
    for (; taken != group_colors_.end() && *taken == next; ++taken) ++next;
    name = next++;
  }
  for (Color& color : coloring.color_of) color = names[color];
}

LowerBound Problem::plain_bound() const {
  const std::int64_t to_hold_all = (graph_.vertex_count() + capacity_ - 1) / capacity_;
  if (!groups_.empty() && group_colors_.back() >= to_hold_all) {
    return {std::int64_t{group_colors_.back()} + 1,
            LowerBound::Reason::fixed_color,
            {groups_.back().front()}};
  }
  if (to_hold_all == 1) return {};
  return {to_hold_all, LowerBound::Reason::capacity, {}, capacity_};
}

std::optional<Obstacle> Problem::faulty_group() const {
  for (const std::vector<Vertex>& group : groups_) {
    for (const Vertex vertex : group) {
      for (const Vertex neighbor : graph_.neighbors(vertex)) {
        if (group_of_[neighbor] == group_of_[vertex]) {
          return Obstacle{Obstacle::Kind::fixed_clash, {vertex, neighbor}};
        }
      }
    }
    if (std::ssize(group) > capacity_) return Obstacle{Obstacle::Kind::fixed_capacity, group};
  }
  return std::nullopt;
}

std::optional<Obstacle> Problem::lack_of_sizes(std::int64_t least, std::int64_t most) const {
  // All numbers above the vertices have the same sizes.
  const std::int64_t order = graph_.vertex_count();
  bool divides = false;
  for (std::int64_t colors = std::min(least, order + 1); colors <= std::min(most, order + 1);
       ++colors) {
    if (!sizes(colors).empty()) return std::nullopt;
    divides = divides || order % colors == 0;
  }
  if (tolerance_ == 0 && !divides) return Obstacle{Obstacle::Kind::indivisible};
  if (groups_.empty()) return std::nullopt;
  return Obstacle{Obstacle::Kind::fixed_imbalance, groups_[largest_group_]};
}

}  // namespace nfold::coloring
