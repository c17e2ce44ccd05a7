// GraphML: the ids of `node` elements and the ends of `edge` elements, nested graphs included. A
// node's label is its `data` for a key named label or name, or else yEd's NodeLabel.
//
// Boost.Graph's reader is not used: it drops the ids, which are the vertices' names.

#include <fmt/core.h>

#include <map>

#include "base/input/xml.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

class GraphmlReader : base::XmlReader {
 public:
  explicit GraphmlReader(const base::Input& input)
      : XmlReader(input.name(), input.text()), nodes_(input, "GraphML") {}

  Listing read() && {
    parse();
    return std::move(nodes_).finish();
  }

 private:
  enum class LabelSource { none, drawing, name, label };  // A later one is preferred.

  struct OpenNode {
    Vertex vertex;
    std::size_t depth;
    LabelSource labeled_by = LabelSource::none;
  };

  void open(std::string_view element, const base::XmlAttributes& attributes) override {
    const std::string name = base::to_lower(element);
    const auto needed = [&](std::string_view attribute) {
      if (const auto value = attributes.find(attribute)) return *value;
      throw unexpected(name, fmt::format("it to have the attribute '{}'", attribute));
    };
    if (skipped_from_ > 0) {
      if (name == "nodelabel") start_label(LabelSource::drawing);
    } else if (depth() == 1) {
      if (name != "graphml") throw unexpected(element, "GraphML, whose root is 'graphml'");
    } else if (name == "graph") {
      if (depth() == 2 && std::exchange(has_graph_, true)) throw unexpected(name, "only one graph");
    } else if (name == "node") {
      open_nodes_.push_back({nodes_.add_node(needed("id"), place()), depth()});
    } else if (name == "edge") {
      nodes_.add_edge(needed("source"), needed("target"), place());
    } else if (name == "hyperedge") {
      throw unexpected(name, "edges with two ends");
    } else {
      skipped_from_ = depth();
      if (name == "key") note_key(attributes);
      const auto key = label_keys_.find(attributes.find("key").value_or(""));
      if (name == "data" && key != label_keys_.end()) start_label(key->second);
    }
  }

  void note_key(const base::XmlAttributes& attributes) {
    const std::string meaning = base::to_lower(attributes.find("attr.name").value_or(""));
    if (meaning != "label" && meaning != "name") return;
    label_keys_.emplace(attributes.find("id").value_or(""),
                        meaning == "label" ? LabelSource::label : LabelSource::name);
  }

  void start_label(LabelSource source) {
    if (open_nodes_.empty() || open_nodes_.back().depth + 1 != skipped_from_) return;
    if (label_depth_ > 0 || source <= open_nodes_.back().labeled_by) return;
    open_nodes_.back().labeled_by = source;
    label_depth_ = depth();
    label_.clear();
  }

  void characters(std::string_view piece) override {
    if (label_depth_ > 0) label_ += piece;
  }

  void close(std::string_view /*element*/) override {
    if (depth() == label_depth_) {
      nodes_.set_label(open_nodes_.back().vertex, label_);
      label_depth_ = 0;
    }
    if (depth() == skipped_from_) skipped_from_ = 0;
    if (!open_nodes_.empty() && open_nodes_.back().depth == depth()) open_nodes_.pop_back();
  }

  DeclaredNodes nodes_;
  std::map<std::string, LabelSource, std::less<>> label_keys_;
  std::vector<OpenNode> open_nodes_;
  std::string label_;
  std::size_t label_depth_ = 0;   // Of the element whose text is a label, or 0.
  std::size_t skipped_from_ = 0;  // Of the `data` or `key` that is open, or 0.
  bool has_graph_ = false;
};

}  // namespace

Listing read_graphml(const base::Input& input) {
  return GraphmlReader(input).read();
}

}  // namespace nfold::coloring
