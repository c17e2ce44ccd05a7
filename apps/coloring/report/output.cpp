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
  out << "vertex,color\n";
  for (Vertex vertex = 0; vertex < named.names.size(); ++vertex) {
    out << base::csv_cell(named.names[vertex]) << ',' << coloring.color_of[vertex] + 1 << '\n';
  }
}

// Graphviz shows a doubled backslash as one, where a single one could start an escape such as \N.
std::string dot_name(std::string_view name) {
  std::string quoted = "\"";
  for (const char letter : name) {
    if (letter == '"' || letter == '\\') quoted += '\\';
    quoted += letter;
  }
  return quoted + '"';
}

void write_dot(std::ostream& out, const NamedGraph& named, const Coloring& coloring) {
  out << "graph coloring {\n  node [style=filled];\n";
  for (Vertex vertex = 0; vertex < named.names.size(); ++vertex) {
    const Color color = coloring.color_of[vertex];
    out << fmt::format("  {} [class={}, fillcolor=\"{}\"];\n", dot_name(named.names[vertex]),
                       color + 1, paint_of(color));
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
  <graph edgedefault="undirected">
)";
  for (Vertex vertex = 0; vertex < named.names.size(); ++vertex) {
    out << fmt::format(R"(    <node id="{}"><data key="color">{}</data></node>)", id_of(vertex),
                       coloring.color_of[vertex] + 1)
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
