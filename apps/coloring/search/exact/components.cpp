#include "coloring/search/exact/components.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "coloring/search/exact/exact_search.hpp"
#include "coloring/search/exact/formulation.hpp"

namespace nfold::coloring {
namespace {

// The program cannot pause for the other searches, so it must stay small. With more colors, the
// sizes leave so much freedom that the other searches do better.
constexpr std::size_t kMostColors = 4;
constexpr std::size_t kMostColumns = 5'000;
// About a millisecond, on top of a few passes over the graph.
constexpr std::int64_t kListingSteps = 200'000;
constexpr std::int64_t kListingPasses = 8;

using Sizes = std::array<std::int64_t, kMostColors>;

// Backtracking over the proper colorings of one component at a time. A group has the color of its
// number.
class Lister {
 public:
  Lister(const Problem& problem, Color colors, Budget& budget)
      : problem_(problem),
        graph_(problem.graph()),
        colors_(colors),
        budget_(budget),
        color_of_(graph_.vertex_count(), kNoColor) {}

  [[nodiscard]] const std::vector<Color>& color_of() const { return color_of_; }

  // Ends when `visit` returns true, and keeps that coloring. Returns false if it ran out of steps.
  template <typename Visit>
  bool list(const std::vector<Vertex>& order, std::int64_t& steps, Visit visit) {
    Sizes sizes{};
    for (std::size_t depth = 0;;) {
      const Vertex vertex = order[depth];
      steps -= 1 + graph_.degree(vertex);
      budget_.spend(4 + graph_.degree(vertex));
      if (steps < 0 || budget_.stopped()) return false;
      Color& color = color_of_[vertex];
      if (color != kNoColor) --sizes[color];
      color = next_color(vertex, color != kNoColor ? color + 1 : first_color(order, depth));
      if (color == kNoColor) {
        if (depth-- == 0) return true;
        continue;
      }
      ++sizes[color];
      if (depth + 1 < order.size()) {
        ++depth;
      } else if (visit(sizes)) {
        return true;
      }
    }
  }

 private:
  // Twins in a row take their colors in increasing order.
  [[nodiscard]] Color first_color(const std::vector<Vertex>& order, std::size_t depth) const {
    if (depth == 0) return 0;
    const Vertex vertex = order[depth];
    const Vertex previous = order[depth - 1];
    const bool are_twins = problem_.group_of(vertex) == problem_.group_of(previous) &&
                           std::ranges::equal(graph_.neighbors(vertex), graph_.neighbors(previous));
    return are_twins ? color_of_[previous] : 0;
  }

  [[nodiscard]] Color next_color(Vertex vertex, Color color) const {
    const Color group = problem_.group_of(vertex);
    const auto is_taken = [&](Vertex neighbor) { return color_of_[neighbor] == color; };
    for (; color < colors_; ++color) {
      if (group != kNoColor && group != color) continue;
      if (std::ranges::none_of(graph_.neighbors(vertex), is_taken)) return color;
    }
    return kNoColor;
  }

  const Problem& problem_;
  const Graph& graph_;
  Color colors_;
  Budget& budget_;
  std::vector<Color> color_of_;
};

// Each in breadth-first order, so that with two colors its first vertex decides the others.
std::vector<std::vector<Vertex>> ordered_components(const Graph& graph, Budget& budget) {
  std::vector<std::vector<Vertex>> components;
  std::vector<bool> reached(graph.vertex_count());
  for (Vertex first = 0; first < graph.vertex_count() && !budget.stopped(); ++first) {
    if (reached[first]) continue;
    reached[first] = true;
    std::vector<Vertex>& order = components.emplace_back(1, first);
    for (std::size_t next = 0; next < order.size() && !budget.stopped(); ++next) {
      budget.spend(4 + graph.degree(order[next]));
      for (const Vertex neighbor : graph.neighbors(order[next])) {
        if (!reached[neighbor]) order.push_back(neighbor);
        reached[neighbor] = true;
      }
    }
  }
  return components;
}

class ComponentsSearch : public Search {
 public:
  ComponentsSearch(const Problem& problem, const SizeRange& sizes, const nfold::Options& options)
      : problem_(problem), sizes_(sizes), options_(options_for_one_program(options)) {}

  Finding advance(Budget& budget) override {
    if (sizes_.classes > std::int64_t{kMostColors}) return {.gave_up = true};
    const Graph& graph = problem_.graph();
    components_ = ordered_components(graph, budget);
    if (components_.size() == 1 || budget.stopped()) return {.gave_up = true};

    Lister lister(problem_, static_cast<Color>(sizes_.classes), budget);
    std::int64_t steps =
        kListingSteps + kListingPasses * (graph.vertex_count() + 2 * graph.edge_count());
    std::size_t columns = 0;
    for (std::size_t index = 0; index < components_.size(); ++index) {
      std::set<Sizes> offer;
      const bool listed = lister.list(components_[index], steps, [&](const Sizes& sizes) {
        offer.insert(sizes);
        return false;
      });
      if (!listed) return {.gave_up = true};
      if (offer.empty()) return {.ruled_out = true};
      std::vector<std::size_t>& members = kinds_[{offer.begin(), offer.end()}];
      if (members.empty()) columns += offer.size();
      if (columns > kMostColumns) return {.gave_up = true};
      members.push_back(index);
    }

    const nfold::Result result = nfold::solve(program(), options_);
    if (result.best) return decode(result.best->picks, lister);
    return {.ruled_out = result.status == nfold::Status::infeasible,
            .stopped = result.stopped,
            .programs = 1};
  }

 private:
  [[nodiscard]] nfold::Program program() const {
    const auto classes = static_cast<std::size_t>(sizes_.classes);
    std::vector<nfold::Row> rows(classes,
                                 {"", sizes_.least_floor, sizes_.least_floor + sizes_.width});
    std::vector<nfold::Block> blocks;
    for (const auto& [offer, members] : kinds_) {
      nfold::Block& block = blocks.emplace_back();
      block.count = std::ssize(members);
      for (const Sizes& sizes : offer) {
        block.columns.push_back({"", 0, {sizes.begin(), sizes.begin() + classes}});
      }
    }
    blocks.push_back(floor_block(sizes_, std::vector<std::int64_t>(classes, 1)));
    return {nfold::Sense::minimize, std::move(rows), std::move(blocks)};
  }

  // Listing once more is cheaper than to have kept a coloring for each column.
  Finding decode(const std::vector<nfold::Pick>& picks, Lister& lister) const {
    auto pick = picks.begin();
    for (const auto& [offer, members] : kinds_) {
      for (auto member = members.begin(); member != members.end(); ++pick) {
        const Sizes& wanted = offer[static_cast<std::size_t>(pick->column)];
        const auto is_wanted = [&](const Sizes& sizes) { return sizes == wanted; };
        for (std::int64_t left = pick->count; left > 0; --left, ++member) {
          std::int64_t steps = INT64_MAX;
          if (!lister.list(components_[*member], steps, is_wanted)) return {.gave_up = true};
        }
      }
    }
    return {.coloring = Coloring{sizes_.classes, lister.color_of()}, .programs = 1};
  }

  const Problem& problem_;
  SizeRange sizes_;
  nfold::Options options_;
  std::vector<std::vector<Vertex>> components_;
  std::map<std::vector<Sizes>, std::vector<std::size_t>> kinds_;  // Who makes each offer.
};

}  // namespace

std::unique_ptr<Search> components_search(const Problem& problem, const SizeRange& sizes,
                                          const nfold::Options& options) {
  return std::make_unique<ComponentsSearch>(problem, sizes, options);
}

}  // namespace nfold::coloring
