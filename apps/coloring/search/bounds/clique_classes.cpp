#include "coloring/search/bounds/clique_classes.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <boost/range/iterator_range.hpp>

namespace nfold::coloring {
namespace {

using Clique = std::vector<Vertex>;

// Boost's push-relabel flow, in a budget's steps. It only decides which networks are too large.
constexpr std::int64_t kWorkPerArc = 40;

// Grows each clique greedily, from `seed` and then the largest degrees, so the first is crowded.
std::vector<Clique> partition_into_cliques(const Graph& graph, const Clique& seed) {
  std::vector<Vertex> order = graph.vertices_by_degree();
  std::stable_partition(order.begin(), order.end(),
                        [&](Vertex vertex) { return std::ranges::binary_search(seed, vertex); });
  std::vector<Clique> cliques;
  std::vector<Vertex> clique_of(graph.vertex_count(), kNoVertex);
  std::vector<Vertex> neighbors_in;
  for (const Vertex vertex : order) {
    auto chosen = static_cast<Vertex>(cliques.size());
    for (const Vertex neighbor : graph.neighbors(vertex)) {
      const Vertex clique = clique_of[neighbor];
      if (clique != kNoVertex && ++neighbors_in[clique] == cliques[clique].size()) {
        chosen = std::min(chosen, clique);
      }
    }
    for (const Vertex neighbor : graph.neighbors(vertex)) {
      if (clique_of[neighbor] != kNoVertex) neighbors_in[clique_of[neighbor]] = 0;
    }
    if (chosen == cliques.size()) {
      cliques.emplace_back();
      neighbors_in.push_back(0);
    }
    cliques[chosen].push_back(vertex);
    clique_of[vertex] = chosen;
  }
  return cliques;
}

// Source, to each center of a class, to a gate for each other clique, to its vertices, to the sink.
class ClassNetwork {
 public:
  ClassNetwork(const Graph& graph, const std::vector<Clique>& cliques)
      : centers_(std::ssize(cliques.front())), source_(graph.vertex_count()), sink_(source_ + 1) {
    for (const Vertex center : cliques.front()) connect(source_, center);
    std::size_t gate = sink_ + 1;
    for (auto clique = cliques.begin() + 1; clique != cliques.end(); ++clique) {
      for (const Vertex member : *clique) connect(member, sink_);
      for (const Vertex center : cliques.front()) {
        connect(center, gate);
        for (const Vertex member : *clique) {
          if (!graph.adjacent(center, member)) connect(gate, member);
        }
        ++gate;
      }
    }
    build(gate);
  }

  // How many vertices the classes can hold together, if none may exceed `size`.
  std::int64_t most_vertices(std::int64_t size) {
    for (const Arc arc : boost::make_iterator_range(boost::out_edges(source_, network_))) {
      network_[arc].capacity = size - 1;
    }
    const auto reverse = boost::make_iterator_property_map(reverse_.begin(),
                                                           boost::get(boost::edge_index, network_));
    return centers_ + boost::push_relabel_max_flow(
                          network_, source_, sink_, boost::get(&ArcData::capacity, network_),
                          boost::get(&ArcData::residual, network_), reverse,
                          boost::get(boost::vertex_index, network_));
  }

 private:
  struct ArcData {
    std::size_t number = 0;  // In `arcs_`: an even one has capacity, and the next is its reverse.
    std::int64_t capacity = 0;
    std::int64_t residual = 0;
  };
  using Network = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, ArcData>;
  using Arc = Network::edge_descriptor;

  void connect(std::size_t from, std::size_t to) {
    arcs_.emplace_back(from, to);
    arcs_.emplace_back(to, from);
  }

  void build(std::size_t node_count) {
    std::vector<ArcData> data(arcs_.size());
    for (std::size_t number = 0; number < data.size(); ++number) {
      data[number] = {number, number % 2 == 0 ? 1 : 0};
    }
    network_ = Network(boost::edges_are_unsorted_multi_pass, arcs_.begin(), arcs_.end(),
                       data.begin(), node_count);
    const auto all_arcs = boost::make_iterator_range(boost::edges(network_));
    std::vector<Arc> by_number(arcs_.size());
    for (const Arc arc : all_arcs) by_number[network_[arc].number] = arc;
    for (const Arc arc : all_arcs) reverse_.push_back(by_number[network_[arc].number ^ 1]);
  }

  std::int64_t centers_;
  std::size_t source_;
  std::size_t sink_;
  std::vector<std::pair<std::size_t, std::size_t>> arcs_;
  Network network_;
  std::vector<Arc> reverse_;
};

}  // namespace

std::optional<LowerBound> clique_classes_bound(const Problem& problem, const Clique& seed,
                                               std::int64_t known_colors, Budget& budget) {
  const Graph& graph = problem.graph();
  const std::int64_t order = graph.vertex_count();
  if (budget.left() < kWorkPerArc * order) return std::nullopt;
  const std::vector<Clique> cliques = partition_into_cliques(graph, seed);
  const std::int64_t centers = std::ssize(cliques.front());
  const std::int64_t flow_work = kWorkPerArc * order * centers;
  if (budget.left() < flow_work) return std::nullopt;

  ClassNetwork network(graph, cliques);
  std::int64_t colors = known_colors;
  // No coloring with so many colors or more has a smallest class above this.
  std::int64_t smallest = order / colors;
  while (smallest > 0 && !budget.exhausted()) {
    budget.spend(flow_work);
    const std::int64_t filled = network.most_vertices(smallest) / centers;
    const std::int64_t largest = filled + problem.tolerance();
    const auto classes_for = [&](std::int64_t rest) { return (rest + largest - 1) / largest; };
    colors = std::max({colors, 1 + classes_for(order - filled),
                       centers + classes_for(order - network.most_vertices(largest))});
    const std::int64_t next = std::min(filled, order / colors);
    if (next == smallest) break;
    smallest = next;
  }
  if (colors == known_colors) return std::nullopt;
  return LowerBound{colors, LowerBound::Reason::clique_classes, cliques.front()};
}

}  // namespace nfold::coloring
