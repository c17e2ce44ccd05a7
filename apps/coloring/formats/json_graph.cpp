// The one file that includes nlohmann-json. Its SAX interface holds no tree and needs no recursion.
#include "coloring/formats/json_graph.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "base/input/input_limits.hpp"
#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

using Json = nlohmann::json;

// What an open object or array is to the graph.
enum class Role { graph, nodes, node, links, link, pair, adjacency, row, neighbor, tuple, other };

class Handler final : public Json::json_sax_t {
 public:
  explicit Handler(const base::Input& input) : input_(input) {}

  JsonGraph take() && { return std::move(graph_); }

  bool null() override { return scalar("", false); }
  bool boolean(bool value) override { return scalar(value ? "true" : "false", false); }
  bool number_integer(std::int64_t value) override { return scalar(std::to_string(value), true); }
  bool number_unsigned(std::uint64_t value) override { return scalar(std::to_string(value), true); }
  bool number_float(double /*value*/, const std::string& text) override {
    return scalar(text.ends_with(".0") ? text.substr(0, text.size() - 2) : text, true);
  }
  bool string(std::string& text) override { return scalar(text, false); }
  bool binary(binary_t& /*bytes*/) override { return true; }
  bool key(std::string& name) override {
    open_.back().key = base::to_lower(name);
    if (open_.back().role == Role::nodes) node_key_ = name;
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return start(object_role()); }
  bool start_array(std::size_t /*size*/) override { return start(array_role()); }
  bool end_object() override { return end(); }
  bool end_array() override { return end(); }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const Json::exception& /*error*/) override {
    const std::string_view text = input_.text();
    const std::string_view rest = text.substr(std::min(position - 1, text.size()));
    throw input_.error(input_.line_of(rest),
                       fmt::format("found {}; expected well-formed JSON",
                                   rest.empty() ? "the end of the file"
                                                : base::quote(rest.substr(0, rest.find('\n')))));
  }

 private:
  struct Open {
    Role role;
    std::string key{};  // Of the value that is being read, in lower case.
  };

  [[nodiscard]] Role object_role() const {
    if (open_.empty()) return Role::graph;
    const auto& [role, key] = open_.back();
    // `graph` also holds NetworkX's attributes, and `elements` a list that we do not read.
    if (role == Role::graph && (key == "graph" || key == "elements")) return Role::graph;
    if (role == Role::graph && key == "nodes") return Role::nodes;
    if (role == Role::nodes) return Role::node;
    if (role == Role::links) return Role::link;
    if (role == Role::row) return Role::neighbor;
    // Cytoscape keeps all under `data`, and Graphology the label under `attributes`.
    const bool wraps = key == "data" || (key == "attributes" && role == Role::node);
    return wraps && (role == Role::node || role == Role::link) ? role : Role::other;
  }

  [[nodiscard]] Role array_role() const {
    if (open_.empty()) return Role::links;
    const auto& [role, key] = open_.back();
    if (role == Role::graph) {
      if (key == "nodes" || key == "vertices") return Role::nodes;
      if (key == "links" || key == "edges") return Role::links;
      return key == "adjacency" ? Role::adjacency : Role::other;
    }
    if (role == Role::links) return Role::pair;
    if (role == Role::adjacency) return Role::row;
    // NetworkX writes a name such as (0, 1) as a list.
    return role == Role::other ? Role::other : Role::tuple;
  }

  bool start(Role role) {
    if (open_.size() >= base::kMostNesting) {
      throw input_.error(fmt::format("brackets are nested too deeply; expected at most {} levels",
                                     base::kMostNesting));
    }
    const bool is_inner = !open_.empty() && open_.back().role == role;
    if (role == Role::nodes && !graph_.nodes) graph_.nodes.emplace();
    if (role == Role::links && !graph_.links) graph_.links.emplace();
    if (role == Role::adjacency && !graph_.adjacency) graph_.adjacency.emplace();
    if (role == Role::node && !is_inner) graph_.nodes->push_back({std::exchange(node_key_, "")});
    if ((role == Role::link || role == Role::pair) && !is_inner) ends_.clear();
    if (role == Role::link && !is_inner) ends_.resize(2);
    open_.push_back({role});
    return true;
  }

  bool end() {
    const Open closed = std::move(open_.back());
    open_.pop_back();
    if (closed.role == Role::tuple) return scalar("(" + closed.key + ")", false);
    if (closed.role == Role::row) ++row_;
    const bool is_link = closed.role == Role::link || closed.role == Role::pair;
    if (is_link && open_.back().role == Role::links) add_link();
    return true;
  }

  void add_link() {
    // Only a list under `links` may hold a weight: at the top it could be the row of a matrix.
    const std::size_t most = open_.size() > 1 ? 3 : 2;
    if (ends_.size() < 2 || ends_.size() > most || ends_[0].empty() || ends_[1].empty()) {
      throw input_.error(fmt::format("link {} has no two ends; expected 'source' and 'target'",
                                     graph_.links->size() + 1));
    }
    const Vertex source = graph_.ends.add(ends_[0]);
    graph_.links->emplace_back(source, graph_.ends.add(ends_[1]));
  }

  bool scalar(const std::string& text, bool is_number) {
    if (++values_ % base::kLinesBetweenLimitChecks == 0) base::heed_reading_limits();
    if (open_.empty()) return true;
    auto& [role, key] = open_.back();
    if (role == Role::tuple) {
      key += key.empty() ? text : ", " + text;  // A tuple has no keys, so its text grows there.
    } else if (role == Role::nodes) {
      const bool is_keyed = !node_key_.empty();
      graph_.nodes->push_back(is_keyed ? JsonGraph::Node{std::exchange(node_key_, "")}
                                       : JsonGraph::Node{text});
    } else if (role == Role::node) {
      set_node_member(key, text);
    } else if (role == Role::links) {
      throw input_.error(fmt::format("found {}; expected a link with two ends", base::quote(text)));
    } else if (role == Role::row || (role == Role::neighbor && key == "id")) {
      graph_.adjacency->emplace_back(row_, graph_.ends.add(text));
    } else if (role == Role::pair) {
      if (ends_.size() < 2) graph_.ends_are_numbers &= is_number;
      ends_.push_back(text);
    } else if (role == Role::link) {
      set_link_member(key, text, is_number);
    }
    return true;
  }

  // NetworkX writes `id` last, after any attribute of the same name.
  void set_node_member(const std::string& key, const std::string& text) {
    JsonGraph::Node& node = graph_.nodes->back();
    if (key == "id" || (key == "key" && node.id.empty())) node.id = text;
    if (key == "name") node.name = text;
    if (key == "label") node.label = text;
  }

  // Beside `source` and `target`, `from` and `to` are attributes, such as dates.
  void set_link_member(const std::string& key, const std::string& text, bool is_number) {
    const bool is_source = key == "source" || (key == "from" && ends_[0].empty());
    const bool is_target = key == "target" || (key == "to" && ends_[1].empty());
    if (!is_source && !is_target) return;
    ends_[is_source ? 0 : 1] = text;
    graph_.ends_are_numbers &= is_number;
  }

  const base::Input& input_;
  JsonGraph graph_;
  std::vector<Open> open_;
  std::vector<std::string> ends_;  // Of the link that is open.
  std::string node_key_;           // JSON Graph Format keys its nodes by id.
  Vertex row_ = 0;
  std::size_t values_ = 0;
};

// Python writes NaN and Infinity, which are no JSON. Each becomes a 0, and all else keeps its
// place.
std::string without_non_numbers(std::string_view json) {
  std::string text(json);
  bool in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '"') in_string = !in_string;
    if (in_string) {
      at += text[at] == '\\' ? 1 : 0;
    } else if (json.substr(at).starts_with("NaN")) {
      text.replace(at, 3, "0  ");
    } else if (json.substr(at).starts_with("Infinity")) {
      text.replace(at, 8, "0       ");
    }
  }
  return text;
}

}  // namespace

JsonGraph parse_json_graph(const base::Input& input) {
  Handler handler(input);
  Json::sax_parse(without_non_numbers(input.text()), &handler);
  return std::move(handler).take();
}

}  // namespace nfold::coloring
