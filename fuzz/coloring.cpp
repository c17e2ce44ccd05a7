#include "coloring/formats/graph_file.hpp"
#include "parsers.hpp"

namespace fuzz {
namespace {

Parser parser_of(const std::string& name, const std::string& format) {
  return {"coloring-" + name, [format](const std::string& bytes) {
            require(coloring::parse_graph("fuzz", bytes, format).names.size() > 0,
                    "a graph has a vertex");
          }};
}

}  // namespace

std::vector<Parser> coloring_parsers() {
  return {parser_of("dimacs", "dimacs")};
}

}  // namespace fuzz
