#include "coloring/search/bounds/clique_walk.hpp"

#include <algorithm>

#include "base/core/random.hpp"

namespace nfold::coloring {
namespace {

// A vertex that was swapped out stays out for so many steps, so that the walk does not turn back.
constexpr std::int64_t kTenure = 7;
// Swaps without growth before a jump: enough to cross a plateau, and few against building anew.
constexpr std::int64_t kPatience = 50;

class CliqueWalk {
 public:
  CliqueWalk(const Graph& graph, Budget& budget)
      : graph_(graph),
        budget_(budget),
        adjacent_members_(graph.vertex_count()),
        barred_until_(graph.vertex_count()) {}

  void run(std::vector<Vertex>& best) {
    for (std::int64_t swaps = 0; !budget_.exhausted(); ++step_) {
      const std::size_t before = members_.size();
      Vertex next = before < 2 || swaps > kPatience ? kNoVertex : best_entrant(best.size());
      if (next == kNoVertex) {
        budget_.spend(2);
        next = random_.below(graph_.vertex_count());
        if (graph_.degree(next) < best.size() || barred_until_[next] == kMember) continue;
        swaps = 0;
      }
      force_in(next);
      if (members_.size() == 1) {
        force_in(graph_.neighbors(next)[random_.below(graph_.degree(next))]);
      }
      swaps = members_.size() > before ? 0 : swaps + 1;
      if (members_.size() > best.size()) best = members_;
    }
  }

 private:
  static constexpr std::int64_t kMember = INT64_MAX;

  // A random vertex that misses no member, or else one. It is adjacent to one of any two members.
  Vertex best_entrant(std::size_t least_degree) {
    for (const std::size_t missed : {0, 1}) {
      entrants_.clear();
      for (std::size_t index = 0; index <= missed; ++index) {
        const auto row = graph_.neighbors(members_[members_.size() - 1 - index]);
        budget_.spend(4 + row.size() / 3);
        for (const Vertex vertex : row) {
          if (adjacent_members_[vertex] + missed == members_.size() &&
              barred_until_[vertex] <= step_ && graph_.degree(vertex) >= least_degree) {
            entrants_.push_back(vertex);
          }
        }
      }
      if (!entrants_.empty()) return entrants_[random_.below(entrants_.size())];
    }
    return kNoVertex;
  }

  void force_in(Vertex vertex) {
    for (std::size_t index = 0; adjacent_members_[vertex] < members_.size();) {
      budget_.spend(8);
      if (graph_.adjacent(vertex, members_[index])) {
        ++index;
        continue;
      }
      count(members_[index], -1);
      barred_until_[members_[index]] = step_ + kTenure;
      members_[index] = members_.back();
      members_.pop_back();
    }
    members_.push_back(vertex);
    barred_until_[vertex] = kMember;
    count(vertex, 1);
  }

  void count(Vertex member, int sign) {
    for (const Vertex neighbor : graph_.neighbors(member)) adjacent_members_[neighbor] += sign;
    budget_.spend(4 + graph_.degree(member) / 3);
  }

  const Graph& graph_;
  Budget& budget_;
  std::vector<Vertex> members_;
  std::vector<Vertex> adjacent_members_;  // For each vertex.
  std::vector<std::int64_t> barred_until_;
  std::vector<Vertex> entrants_;
  std::int64_t step_ = 0;
  base::Random random_{0};
};

}  // namespace

void walk_to_larger_clique(const Graph& graph, std::vector<Vertex>& best, Budget& budget) {
  CliqueWalk(graph, budget).run(best);
}

}  // namespace nfold::coloring
