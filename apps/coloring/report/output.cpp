#include "coloring/report/output.hpp"

#include <fmt/core.h>

#include <ostream>

#include "base/output/markup.hpp"
#include "base/output/output.hpp"
#include "base/text/text.hpp"
#include "coloring/report/palette.hpp"

namespace nfold::coloring {
namespace {

using Writer = void (*)(std::ostream&, const NamedGraph&, const Coloring&);

void write_csv(std::ostream& out, const NamedGraph& named, const Coloring& coloring) {
  const bool has_labels = !named.labels.empty();
  out << (has_labels ? "vertex,color,label\n" : "vertex,color\n");
  for (Vertex vertex = 0; vertex < named.names.size(); ++vertex) {
    out << base::csv_cell(named.names[vertex]) << ',' << coloring.color_of[vertex] + 1;
    out << (has_labels ? ',' + base::csv_cell(named.label(vertex)) : "") << '\n';
  }
}

// Graphviz shows a doubled backslash as one, where a single one could start an escape such as \N.
std::string dot_label(std::string_view name) {
  std::string quoted = "\"";
  for (const char letter : name) {
    if (letter == '"' || letter == '\\') quoted += '\\';
    quoted += letter;
  }
  return quoted + '"';
}

// In a name, backslashes stay as they are. An odd one before a quote or at the end cannot stand
// within quotes at all, but can within angle brackets.
std::string dot_name(std::string_view name) {
  std::string quoted = "\"";
  bool is_exact = true;
  bool is_odd = false;
  for (const char letter : std::string(name) + '"') {
    if (is_odd && (letter == '"' || letter == '\n')) {
      quoted += '\\';
      is_exact = false;
    }
    is_odd = letter == '\\' && !is_odd;
    if (letter == '"') quoted += '\\';
    quoted += letter;
  }
  quoted.erase(quoted.size() - 2, 1);
  const bool has_angles = name.find_first_of("<>") != std::string_view::npos;
  return is_exact || has_angles ? quoted : fmt::format("<{}>", name);
}

void write_dot(std::ostream& out, const NamedGraph& named, const Coloring& coloring) {
  out << "graph coloring {\n  node [style=filled];\n";
  for (Vertex vertex = 0; vertex < named.names.size(); ++vertex) {
    const Color color = coloring.color_of[vertex];
    const std::string name = named.names[vertex];
    const std::string label = named.label(vertex);
    const bool shows_itself = label == name && name.find('\\') == std::string::npos;
    out << fmt::format("  {} [class={}, fillcolor=\"{}\"{}];\n", dot_name(name), color + 1,
                       paint_of(color), shows_itself ? "" : ", label=" + dot_label(label));
  }
  named.graph.for_each_edge([&](Vertex first, Vertex second) {
    out << "  " << dot_name(named.names[first]) << " -- " << dot_name(named.names[second]) << ";\n";
  });
  out << "}\n";
}

void write_graphml(std::ostream& out, const NamedGraph& named, const Coloring& coloring) {
  const auto id_of = [&](Vertex vertex) { return base::xml_text(named.names[vertex]); };
  out << R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="color" for="node" attr.name="color" attr.type="int"/>
)";
  const bool has_labels = !named.labels.empty();
  if (has_labels)
    out << R"(  <key id="label" for="node" attr.name="label" attr.type="string"/>)" << '\n';
  out << R"(  <graph edgedefault="undirected">)" << '\n';
  for (Vertex vertex = 0; vertex < named.names.size(); ++vertex) {
    const std::string label =
        has_labels ? R"(<data key="label">)" + base::xml_text(named.label(vertex)) + "</data>" : "";
    out << fmt::format(R"(    <node id="{}"><data key="color">{}</data>{}</node>)", id_of(vertex),
                       coloring.color_of[vertex] + 1, label)
        << '\n';
  }
  named.graph.for_each_edge([&](Vertex first, Vertex second) {
    out << fmt::format(R"(    <edge source="{}" target="{}"/>)", id_of(first), id_of(second))
        << '\n';
  });
  out << "  </graph>\n</graphml>\n";
}

Writer writer_for(const std::string& path) {
  const std::string name = base::to_lower(path);
  if (name.ends_with(".csv")) return write_csv;
  if (name.ends_with(".dot") || name.ends_with(".gv")) return write_dot;
  if (name.ends_with(".graphml")) return write_graphml;
  throw nfold::InputError(fmt::format(
      "--output is {}; expected a name that ends in .csv, .dot or .graphml", base::quote(path)));
}

}  // namespace

void check_output_format(const std::string& path) {
  writer_for(path);
}

void write_output(std::ostream& out, const std::string& path, const NamedGraph& named,
                  const Coloring& coloring) {
  writer_for(path)(out, named, coloring);
}

}  // namespace nfold::coloring
