#include <algorithm>

#include "base/text/text.hpp"
#include "coloring/formats/cover_file.hpp"
#include "coloring/formats/fixed_file.hpp"
#include "coloring/formats/graph_file.hpp"
#include "parsers.hpp"

namespace nfold::fuzz {
namespace {

// A header may rightly declare up to 10^8 vertices, which would only test the machine's memory.
bool may_declare_many(const std::string& bytes) {
  if (bytes.find("~~") != std::string::npos) return true;  // As sparse6 counts.
  std::size_t digits = 0;
  for (const char byte : bytes + ' ') {
    if (byte == '\0' || (byte == '0' && digits == 0)) continue;
    if (!base::is_digit(byte) && digits >= 6 && digits <= 9) return true;
    digits = base::is_digit(byte) ? digits + 1 : 0;
  }
  return false;
}

void check_graph(const coloring::GraphFile& file) {
  require(file.names.size() > 0, "a graph has a vertex");
  require(file.names.size() == file.graph.vertex_count(), "each vertex has a name");
  for (coloring::Vertex vertex = 0; vertex < std::min(file.names.size(), 100U); ++vertex) {
    require(file.names.find(file.names[vertex]) == vertex, "names are distinct");
  }
  require(file.labels.empty() || file.labels.size() == file.names.size(), "labels match names");
}

Parser graph_parser(const std::string& name, const coloring::ReadOptions& options) {
  return {"coloring-" + name, [options](const std::string& bytes) {
            if (may_declare_many(bytes)) return;
            // An option bypasses the weighing of a table's readings, so try without it too.
            if (!options.items.empty() || options.format == "matrix" || options.format == "adjlist")
              accepts(graph_parser("edges", {}), bytes);
            check_graph(coloring::read_graph(Source::memory(bytes), options, {}, true));
          }};
}

void parse_cover(const std::string& bytes) {
  static const coloring::GraphFile kPath =
      coloring::read_graph(Source::memory("1,2\n2,3\n3,Old Mill\n"));
  require(coloring::read_cover({"fuzz", bytes}, kPath).size() >= 2, "a cover has no gap");
}

void parse_fixed(const std::string& bytes) {
  static const coloring::GraphFile kPair =
      coloring::read_graph(Source::memory("1 Old Mill\n2 1\n3 x\n4 x\n#\n1 2\n", "pair.tgf"));
  for (const coloring::FixedColor& fixed : coloring::read_fixed({"fuzz", bytes}, kPair)) {
    require(fixed.vertex < kPair.graph.vertex_count(), "only vertices are fixed");
  }
}

}  // namespace

std::vector<Parser> coloring_parsers() {
  // Without a format, a file goes through detection, and most end as edge lists.
  std::vector<Parser> parsers{graph_parser("edges", {}),
                              graph_parser("enrolment", {.items = "2", .shared = "1"}),
                              {"coloring-cover", parse_cover},
                              {"coloring-fixed", parse_fixed}};
  for (const char* format : {"dimacs", "konect", "metis", "mtx", "gml", "graphml", "dot", "graph6",
                             "sparse6", "adjlist", "matrix", "pajek", "gexf", "json", "tgf"}) {
    parsers.push_back(graph_parser(format, {format}));
  }
  return parsers;
}

}  // namespace nfold::fuzz
