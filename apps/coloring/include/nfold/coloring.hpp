// Equitable coloring as a library: read a graph or build one, solve, verify.
//
// Nothing here prints, exits or installs a handler, and calls may run at once on several threads.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "nfold/solve.hpp"
#include "nfold/source.hpp"

namespace nfold::coloring {

using Vertex = std::uint32_t;  // From 0.
using Edge = std::pair<Vertex, Vertex>;
using Color = std::uint32_t;  // From 0.

struct NamedGraph;  // Private to the library.

// An undirected graph with a name for each vertex. It never changes, and copies share it.
class Instance {
 public:
  // Loops and repeated edges are dropped. Without `names`, each vertex is named by its number.
  // Throws InputError if there is no vertex, an end is no vertex, or a name is missing or repeats.
  Instance(Vertex vertex_count, std::vector<Edge> edges,
           const std::vector<std::string>& names = {});
  explicit Instance(std::shared_ptr<const NamedGraph> graph) : graph_(std::move(graph)) {}

  [[nodiscard]] Vertex vertex_count() const;
  // Each once, with its smaller end first.
  [[nodiscard]] std::vector<Edge> edges() const;
  [[nodiscard]] std::string name(Vertex vertex) const;
  // The file's label for the vertex, if it has one beside its id; otherwise the name.
  [[nodiscard]] std::string label(Vertex vertex) const;
  [[nodiscard]] std::optional<Vertex> find(const std::string& name) const;

  [[nodiscard]] const NamedGraph& graph() const { return *graph_; }

 private:
  std::shared_ptr<const NamedGraph> graph_;
};

// Each is the option of nfold-coloring with that name. A column is a heading, or a number from 1.
struct ReadOptions {
  std::string format{};  // Empty to detect it.
  std::optional<bool> header{};
  std::vector<std::string> columns{};  // None, or the two that hold an edge's ends.
  std::string items{};                 // With `shared`, the columns of an enrolment table.
  std::string shared{};
};

struct Loaded {
  Instance instance;
  std::vector<Warning> warnings{};
};

// Throws InputError, with the file, the line and the cause, or Stopped at a limit.
[[nodiscard]] Loaded read(const Source& source, const ReadOptions& options = {},
                          const Limits& limits = {});

struct FixedColor {
  Vertex vertex = 0;
  Color color = 0;
};

struct Question {
  enum class Kind { fewest, exactly, at_most };

  Kind kind = Kind::fewest;
  std::int64_t colors = 0;     // Positive, but 0 for `fewest`.
  std::int64_t tolerance = 1;  // How far class sizes may differ. An empty class has size 0.
  std::optional<std::int64_t> capacity{};  // No class holds more vertices.
  std::vector<FixedColor> fixed{};         // At most one for a vertex.
};

// Why fewer colors cannot work, or why the answer is no.
struct Reason {
  std::string kind{};              // As in the JSON: "clique", "search" and so on. Empty for none.
  std::string text{};              // In sentences, with the vertices' labels.
  std::vector<Vertex> vertices{};  // Those that show it.
};

struct Answer {
  // The yes to a yes/no question is `feasible` and not stopped.
  Status status = Status::unknown;
  std::optional<std::int64_t> value{};  // The number of colors, if there is a coloring.
  std::vector<Color> colors{};          // Then one for each vertex.
  std::optional<std::int64_t> bound{};  // Proved: fewer colors cannot work. Not set after a no.
  std::optional<Limit> stopped{};       // Set if a limit ended the search before its answer.
  Reason reason{};
};

// Of `options`, the method, limits, threads, seed, techniques and progress callback count. Throws
// InputError if the question makes no sense for this graph.
[[nodiscard]] Answer solve(const Instance& instance, const Question& question = {},
                           const nfold::Options& options = {});

// Throws InputError, naming the fault, unless the answer's coloring meets the question and agrees
// with its status, value and bound. It does not repeat the proof of a bound or of a no.
void verify(const Instance& instance, const Question& question, const Answer& answer);

}  // namespace nfold::coloring
