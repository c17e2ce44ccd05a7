#include "coloring/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ostream>

#include "base/output/table.hpp"
#include "base/text/text.hpp"
#include "coloring/report/names.hpp"
#include "coloring/report/reason.hpp"

namespace nfold::coloring {
namespace {

using base::counted;

constexpr std::size_t kClassesShown = 12;

void write_classes(std::ostream& out, const NamedGraph& named, const Coloring& coloring,
                   bool verbose) {
  const VertexNames& names = named.names;
  const std::size_t filled = std::min<std::size_t>(coloring.color_count, names.size());
  std::vector<std::vector<Vertex>> classes(verbose ? filled : std::min(filled, kClassesShown));
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    const Color color = coloring.color_of[vertex];
    if (color < classes.size()) classes[color].push_back(vertex);
  }
  base::Table table({{"color", base::Align::right}, {"size", base::Align::right}, {"members"}});
  for (std::size_t color = 0; color < classes.size(); ++color) {
    table.add_row({std::to_string(color + 1), std::to_string(classes[color].size()),
                   list_labels(named, classes[color], verbose)});
  }
  out << '\n';
  table.write(out);
  if (classes.size() < filled) {
    out << "... and " << counted(filled - classes.size(), "more class", "more classes")
        << "; --verbose, --json and --output give all.\n";
  }
}

}  // namespace

std::string finding(const Question& question, const Result& result) {
  if (result.coloring) {
    const ClassSizes sizes(std::ssize(result.coloring->color_of), result.coloring->color_count);
    const std::string size = sizes.large > sizes.small
                                 ? fmt::format("{} or {} vertices", sizes.small, sizes.large)
                                 : vertices(sizes.large);
    return fmt::format("{}, with {} in each class", counted(result.coloring->color_count, "color"),
                       size);
  }
  if (result.status != nfold::Status::infeasible) return "no equitable coloring was found";
  return fmt::format("no equitable coloring has {} {}",
                     question.kind == Question::Kind::exactly ? "exactly" : "at most",
                     counted(question.colors, "color"));
}

void write_report(std::ostream& out, const NamedGraph& named, const Question& question,
                  const Result& result, bool verbose) {
  out << fmt::format(
      "Read {} and {}{}. The vertex cover has {} ({}).\n", vertices(named.graph.vertex_count()),
      counted(named.graph.edge_count(), "edge"),
      named.format.empty() ? "" : " (" + named.format + ")", vertices(result.cover.vertices.size()),
      result.cover.is_minimum() ? "proved least" : "not proved least");
  const Reason reason = reason_of(named, question, result, verbose);
  if (!reason.text.empty()) out << reason.text << '\n';
  if (result.coloring) write_classes(out, named, *result.coloring, verbose);
}

void write_json(base::JsonWriter& json, const NamedGraph& named, const Result& result) {
  json.member("vertices", named.graph.vertex_count());
  json.member("edges", named.graph.edge_count());
  json.member("cover_size", result.cover.vertices.size());
  json.member("cover_minimum", result.cover.is_minimum());
  if (!result.coloring) {
    json.member("colors", nullptr);
    return;
  }
  json.key("colors").begin_object();
  for (Vertex vertex = 0; vertex < named.names.size(); ++vertex) {
    json.member(named.names[vertex], result.coloring->color_of[vertex] + 1);
  }
  json.end_object();
}

}  // namespace nfold::coloring
