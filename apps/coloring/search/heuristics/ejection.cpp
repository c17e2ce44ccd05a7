#include "coloring/search/heuristics/ejection.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <limits>

#include "base/core/random.hpp"
#include "coloring/search/heuristics/index_set.hpp"

namespace nfold::coloring {
namespace {

constexpr float kImmovable = std::numeric_limits<float>::infinity();
// A weight grows with this power of the ejections, as in the conflict optimizer.
constexpr float kPower = 1.2F;
// Each cost is raised by up to this share at random, or the search would repeat itself.
constexpr float kNoise = 0.3F;
// So many members of a class hold a light one, and cost little beside a vertex's neighbors.
constexpr std::size_t kMostSampled = 16;
// Steps for each vertex before a new start, which forgets the weights and may take another window.
// Each round is half as long again as the last.
constexpr std::int64_t kFirstRound = 100;

class Ejection : public Search {
 public:
  Ejection(const Problem& problem, const SizeRange& sizes, std::uint64_t seed)
      : problem_(problem),
        graph_(problem.graph()),
        sizes_(sizes),
        colors_(static_cast<Color>(sizes.classes)),
        slots_(graph_.vertex_count(), {colors_, 1}),
        place_(graph_.vertex_count()),
        ejections_(graph_.vertex_count()),
        members_(colors_),
        above_floor_(colors_),
        cost_(colors_ + 1),
        round_(kFirstRound * graph_.vertex_count()),
        random_(seed) {
    start(sizes.central_floor(graph_.vertex_count()));
  }

  Finding advance(Budget& budget) override {
    if (spare_ < 0) return {.gave_up = true};
    while (!waiting_.empty()) {
      if (budget.exhausted()) return {};
      if (--steps_left_ < 0) {
        round_ += round_ / 2;
        start(sizes_.random_floor(random_));
      }
      const Vertex vertex = waiting_.front();
      waiting_.pop_front();
      place(vertex, budget);
    }
    Coloring coloring{colors_, std::vector<Color>(slots_.size())};
    std::ranges::transform(slots_, coloring.color_of.begin(), &Slot::color);
    return {.coloring = std::move(coloring)};
  }

 private:
  // What a neighbor looks at, side by side. A waiting vertex has the color `colors_`.
  struct Slot {
    Color color;
    float weight;
  };
  struct Victim {
    Vertex vertex = kNoVertex;
    float weight = kImmovable;
  };

  // Large groups may leave too few vertices for the other classes.
  [[nodiscard]] bool can_fill(std::int64_t floor) const {
    std::int64_t needed = floor * colors_;
    for (const auto& group : problem_.groups())
      needed += std::max<std::int64_t>(std::ssize(group) - floor, 0);
    return needed <= graph_.vertex_count();
  }

  void start(std::int64_t floor) {
    for (Color color = 0; color < colors_; ++color) {
      members_[color].clear();
      above_floor_.assign(color, false);
    }
    std::ranges::fill(slots_, Slot{colors_, 1});
    std::ranges::fill(ejections_, 0);
    while (floor > sizes_.least_floor && !can_fill(floor)) --floor;
    floor_ = static_cast<std::size_t>(floor);
    spare_ = graph_.vertex_count() - floor * colors_;
    steps_left_ = round_;
    waiting_.clear();
    for (const Vertex vertex : problem_.coloring_order()) {
      const Color group = problem_.group_of(vertex);
      if (group == kNoColor) {
        waiting_.push_back(vertex);
        continue;
      }
      slots_[vertex].weight = kImmovable;
      enter(vertex, group);
    }
  }

  void place(Vertex vertex, Budget& budget) {
    const auto row = graph_.neighbors(vertex);
    std::ranges::fill(cost_, 0.0F);
    for (const Vertex neighbor : row) cost_[slots_[neighbor].color] += slots_[neighbor].weight;
    budget.spend(30 + row.size() / 2 + colors_);

    Color best = kNoColor;
    float least = kImmovable;
    Victim victim;
    for (Color color = 0; color < colors_; ++color) {
      float cost = cost_[color];
      if (cost > 0 && cost >= least) continue;
      Victim for_room;
      if (cost == 0 && has_room(color)) {
        // The smaller the class, the better.
        cost = -1 / static_cast<float>(1 + members_[color].size());
      } else if (least < 0) {
        continue;
      } else if (cost == 0) {
        for_room = lightest_to_make_room(color, budget);
        cost = for_room.weight;
      }
      cost *= 1 + kNoise * static_cast<float>(random_.fraction());
      if (cost < least) {
        least = cost;
        best = color;
        victim = for_room;
      }
    }
    if (best == kNoColor) return waiting_.push_back(vertex);
    if (victim.vertex != kNoVertex) eject(victim.vertex);
    if (cost_[best] > 0) {
      for (const Vertex neighbor : row) {
        if (slots_[neighbor].color == best) eject(neighbor);
      }
    }
    enter(vertex, best);
  }

  [[nodiscard]] bool is_full(Color color) const {
    return members_[color].size() >= floor_ + sizes_.width;
  }
  [[nodiscard]] bool has_room(Color color) const {
    return members_[color].size() < floor_ || (spare_ > 0 && !is_full(color));
  }

  // From the class itself or, if only the spare vertices are used up, from one that holds some.
  Victim lightest_to_make_room(Color color, Budget& budget) {
    Victim victim;
    const auto sample = [&](const std::vector<Vertex>& members) {
      if (members.empty()) return;
      std::size_t index = random_.below(members.size());
      for (std::size_t left = std::min(members.size(), kMostSampled); left > 0; --left) {
        const Vertex member = members[index];
        if (slots_[member].weight < victim.weight) victim = {member, slots_[member].weight};
        if (++index == members.size()) index = 0;
      }
      budget.spend(4 + std::min(members.size(), kMostSampled));
    };
    sample(members_[color]);
    const std::vector<Color>& larger = above_floor_.members();
    if (!is_full(color) && !larger.empty()) sample(members_[larger[random_.below(larger.size())]]);
    return victim;
  }

  void enter(Vertex vertex, Color color) {
    std::vector<Vertex>& members = members_[color];
    slots_[vertex].color = color;
    place_[vertex] = static_cast<Vertex>(members.size());
    members.push_back(vertex);
    if (members.size() > floor_) --spare_;
    above_floor_.assign(color, members.size() > floor_);
  }

  void eject(Vertex vertex) {
    const Color color = slots_[vertex].color;
    std::vector<Vertex>& members = members_[color];
    if (members.size() > floor_) ++spare_;
    place_[members.back()] = place_[vertex];
    members[place_[vertex]] = members.back();
    members.pop_back();
    above_floor_.assign(color, members.size() > floor_);
    slots_[vertex] = {colors_, 1 + std::pow(static_cast<float>(++ejections_[vertex]), kPower)};
    waiting_.push_back(vertex);
  }

  const Problem& problem_;
  const Graph& graph_;
  SizeRange sizes_;
  Color colors_;
  std::size_t floor_ = 0;
  // How many more vertices may stand above the floor, and still leave enough to bring every class
  // up to it. So when none is waiting, all sizes lie in the window.
  std::int64_t spare_ = 0;
  std::vector<Slot> slots_;
  std::vector<Vertex> place_;  // Among its class's members.
  std::vector<std::uint32_t> ejections_;
  std::vector<std::vector<Vertex>> members_;
  IndexSet above_floor_;
  std::deque<Vertex> waiting_;
  std::vector<float> cost_;
  std::int64_t round_;  // Steps from one start to the next.
  std::int64_t steps_left_ = 0;
  base::Random random_;
};

}  // namespace

std::size_t ejection_bytes(const Graph& graph, std::int64_t classes) {
  return 32 * std::size_t{graph.vertex_count()} + 64 * classes;
}

std::unique_ptr<Search> ejection_search(const Problem& problem, const SizeRange& sizes,
                                        std::uint64_t seed) {
  return std::make_unique<Ejection>(problem, sizes, seed);
}

}  // namespace nfold::coloring
