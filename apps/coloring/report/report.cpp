#include "coloring/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ostream>

#include "base/output/table.hpp"
#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

using base::counted;

constexpr std::size_t kClassesShown = 12;
constexpr std::size_t kListWidth = 70;

std::string vertices(std::uint64_t count) {
  return counted(count, "vertex", "vertices");
}

std::string list_names(const VertexNames& names, const std::vector<Vertex>& members, bool verbose) {
  std::string list;
  for (std::size_t index = 0; index < members.size(); ++index) {
    const std::string name = names[members[index]];
    if (!verbose && index > 0 && list.size() + name.size() > kListWidth) {
      return fmt::format("{} and {}", list, counted(members.size() - index, "more", "more"));
    }
    list += (index > 0 ? ", " : "") + (verbose ? name : base::shorten(name, kListWidth));
  }
  return list;
}

std::string explain(const LowerBound& bound, const VertexNames& names, bool verbose) {
  switch (bound.reason) {
    case LowerBound::Reason::clique:
      return "these are all adjacent: " + list_names(names, bound.vertices, verbose);
    case LowerBound::Reason::largest_class:
      return "no class can hold more than " + vertices(bound.class_size);
    case LowerBound::Reason::class_around:
      return fmt::format("the class of {} cannot hold more than {}",
                         base::quote(names[bound.vertices.front()]), vertices(bound.class_size));
    case LowerBound::Reason::clique_classes:
      return "these are all adjacent, and have too few non-neighbors to fill their classes: " +
             list_names(names, bound.vertices, verbose);
    case LowerBound::Reason::mycielski:
      return fmt::format(
          "a clique takes {}, and by Mycielski's argument each of these takes one more: {}",
          counted(bound.colors - bound.vertices.size(), "color"),
          list_names(names, bound.vertices, verbose));
    default:
      break;
  }
  return {};
}

void write_proof(std::ostream& out, const GraphFile& file, const Question& question,
                 const Result& result, bool verbose) {
  const std::int64_t first_searched = result.reason.colors;
  if (first_searched > 1) {
    out << "Fewer than " << counted(first_searched, "color")
        << " cannot work: " << base::printable(explain(result.reason, file.names, verbose))
        << ".\n";
  }
  std::string searched;
  if (result.bound > first_searched + 1) {
    searched = fmt::format("{} to {} colors", first_searched, result.bound - 1);
  } else if (result.bound > first_searched) {
    searched = counted(first_searched, "color");
  } else if (result.status == nfold::Status::infeasible && question.colors >= first_searched) {
    searched = counted(question.colors, "color");
  }
  if (!searched.empty()) {
    out << "With " << searched << ", no coloring of the cover extends to equal classes.\n";
  }
}

void write_classes(std::ostream& out, const VertexNames& names, const Coloring& coloring,
                   bool verbose) {
  const std::size_t filled = std::min<std::size_t>(coloring.color_count, names.size());
  std::vector<std::vector<Vertex>> classes(verbose ? filled : std::min(filled, kClassesShown));
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    const Color color = coloring.color_of[vertex];
    if (color < classes.size()) classes[color].push_back(vertex);
  }
  base::Table table({{"color", base::Align::right}, {"size", base::Align::right}, {"members"}});
  for (std::size_t color = 0; color < classes.size(); ++color) {
    table.add_row({std::to_string(color + 1), std::to_string(classes[color].size()),
                   list_names(names, classes[color], verbose)});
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

void write_report(std::ostream& out, const GraphFile& file, const Question& question,
                  const Result& result, bool verbose) {
  out << fmt::format("Read {} and {} ({}). The vertex cover has {} ({}).\n",
                     vertices(file.graph.vertex_count()), counted(file.graph.edge_count(), "edge"),
                     file.format, vertices(result.cover->vertices.size()),
                     result.cover->is_minimum() ? "proved least" : "not proved least");
  write_proof(out, file, question, result, verbose);
  if (result.coloring) write_classes(out, file.names, *result.coloring, verbose);
}

void write_json(base::JsonWriter& json, const GraphFile& file, const Result& result) {
  json.member("vertices", file.graph.vertex_count());
  json.member("edges", file.graph.edge_count());
  json.member("cover_size", result.cover->vertices.size());
  json.member("cover_minimum", result.cover->is_minimum());
  if (!result.coloring) {
    json.member("colors", nullptr);
    return;
  }
  json.key("colors").begin_object();
  for (Vertex vertex = 0; vertex < file.names.size(); ++vertex) {
    json.member(file.names[vertex], result.coloring->color_of[vertex] + 1);
  }
  json.end_object();
}

}  // namespace nfold::coloring
