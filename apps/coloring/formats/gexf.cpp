// GEXF, Gephi's XML: `node` elements with an id and a label, which may be nested, and `edge`
// elements with a source and a target. A dynamic graph is read as the union of all its moments.

#include <fmt/core.h>

#include "base/input/xml.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

class GexfReader : base::XmlReader {
 public:
  explicit GexfReader(const base::Input& input)
      : XmlReader(input.name(), input.text()), nodes_(input, "GEXF") {}

  Listing read() && {
    parse();
    return std::move(nodes_).finish();
  }

 private:
  void open(std::string_view element, const base::XmlAttributes& attributes) override {
    const std::string name = base::to_lower(element);
    const auto needed = [&](std::string_view attribute) {
      if (const auto value = attributes.find(attribute)) return *value;
      throw unexpected(name, fmt::format("it to have the attribute '{}'", attribute));
    };
    if (depth() == 1) {
      if (name != "gexf") throw unexpected(element, "GEXF, whose root is 'gexf'");
    } else if (name == "graph") {
      if (std::exchange(has_graph_, true)) throw unexpected(name, "only one graph");
    } else if (name == "node") {
      nodes_.set_label(nodes_.add_node(needed("id"), place()),
                       attributes.find("label").value_or(""));
    } else if (name == "edge") {
      nodes_.add_edge(needed("source"), needed("target"), place());
    }
  }

  DeclaredNodes nodes_;
  bool has_graph_ = false;
};

}  // namespace

Listing read_gexf(const base::Input& input) {
  return GexfReader(input).read();
}

}  // namespace nfold::coloring
