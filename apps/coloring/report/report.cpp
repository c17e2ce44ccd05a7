#include "coloring/report/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ostream>

#include "base/output/table.hpp"
#include "base/text/text.hpp"
#include "coloring/report/classes.hpp"
#include "coloring/report/names.hpp"
#include "coloring/report/reason.hpp"

namespace nfold::coloring {
namespace {

using base::counted;

constexpr std::size_t kClassesShown = 12;  // With the lines above them, they fit a screen of 24.

void write_classes(std::ostream& out, const NamedGraph& named, const Coloring& coloring,
                   bool verbose) {
  const FilledClasses filled(coloring);
  const std::size_t count = filled.colors.size();
  std::vector<std::vector<Vertex>> members(verbose ? count : std::min(count, kClassesShown));
  for (Vertex vertex = 0; vertex < named.names.size(); ++vertex) {
    const Color place = filled.place_of[coloring.color_of[vertex]];
    if (place < members.size()) members[place].push_back(vertex);
  }
  base::Table table({{"color", base::Align::right}, {"size", base::Align::right}, {"members"}});
  for (std::size_t place = 0; place < members.size(); ++place) {
    table.add_row({std::to_string(filled.colors[place] + 1), std::to_string(filled.sizes[place]),
                   list_labels(named, members[place], verbose)});
  }
  out << '\n';
  table.write(out);
  if (members.size() < count) {
    out << "... and " << counted(count - members.size(), "more class", "more classes")
        << "; --verbose, --json and --output give all.\n";
  }
  if (const std::int64_t empty = coloring.color_count - std::ssize(filled.colors); empty > 0) {
    out << counted(empty, "class is", "classes are") << " empty.\n";
  }
}

void write_reason(base::JsonWriter& json, const NamedGraph& named, const Reason& reason) {
  if (reason.kind.empty()) {
    json.value(nullptr);
    return;
  }
  json.begin_object().member("kind", reason.kind).member("text", reason.text);
  json.key("vertices").begin_array();
  for (const Vertex vertex : reason.vertices) json.value(named.names[vertex]);
  json.end_array().end_object();
}

// An object with a member for each vertex, or null.
template <typename ValueOf>
void write_by_name(base::JsonWriter& json, const VertexNames& names, bool is_known,
                   ValueOf value_of) {
  if (!is_known) {
    json.value(nullptr);
    return;
  }
  json.begin_object();
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    json.member(names[vertex], value_of(vertex));
  }
  json.end_object();
}

}  // namespace

std::string finding(const Question& question, const Result& result) {
  if (result.coloring) {
    const FilledClasses filled(*result.coloring);
    const bool has_empty = std::ssize(filled.sizes) < result.coloring->color_count;
    const Vertex least = has_empty ? 0 : std::ranges::min(filled.sizes);
    const Vertex most = std::ranges::max(filled.sizes);
    const std::string size = least == most ? vertices(most)
                                           : fmt::format("{} {} {} vertices", least,
                                                         least + 1 == most ? "or" : "to", most);
    return fmt::format("{}, with {} in each class", counted(result.coloring->color_count, "color"),
                       size);
  }
  const std::string sought = coloring_sought(question);
  if (result.status != nfold::Status::infeasible) return fmt::format("no {} was found", sought);
  if (question.kind == Question::Kind::fewest) return fmt::format("there is no {}", sought);
  return fmt::format("no {} has {} {}", sought,
                     question.kind == Question::Kind::exactly ? "exactly" : "at most",
                     counted(question.colors, "color"));
}

std::string coloring_sought(const Question& question) {
  return conditions(question).empty() ? "equitable coloring" : "coloring under these conditions";
}

std::string conditions(const Question& question) {
  std::vector<std::string> parts;
  if (question.tolerance == 0) parts.emplace_back("classes of one size");
  if (question.tolerance > 1) {
    parts.push_back(fmt::format("class sizes differ by up to {}", question.tolerance));
  }
  if (question.capacity) parts.push_back("at most " + vertices(*question.capacity) + " in a class");
  if (!question.fixed.empty()) parts.push_back(vertices(question.fixed.size()) + " fixed");
  return base::join(parts, "; ");
}

void write_report(std::ostream& out, const NamedGraph& named, const Question& question,
                  const Result& result, bool verbose) {
  out << fmt::format("Read {} and {}{}.", vertices(named.graph.vertex_count()),
                     counted(named.graph.edge_count(), "edge"),
                     named.format.empty() ? "" : " (" + base::printable(named.format) + ")");
  if (result.cover) {
    out << fmt::format(" The vertex cover has {} ({}).", vertices(result.cover->vertices.size()),
                       result.cover->is_minimum() ? "proved least" : "not proved least");
  }
  out << '\n';
  if (const std::string asked = conditions(question); !asked.empty()) {
    out << "Conditions: " << asked << ".\n";
  }
  const Reason reason = reason_of(named, question, result, verbose);
  if (!reason.text.empty()) out << reason.text << '\n';
  if (result.coloring) write_classes(out, named, *result.coloring, verbose);
}

void write_json(base::JsonWriter& json, const NamedGraph& named, const Question& question,
                const Result& result) {
  const std::optional<Cover>& cover = result.cover;
  json.member("vertices", named.graph.vertex_count());
  json.member("edges", named.graph.edge_count());
  json.member("cover_size", cover ? std::optional(cover->vertices.size()) : std::nullopt);
  json.member("cover_minimum", cover && cover->is_minimum());
  json.member("tolerance", question.tolerance).member("capacity", question.capacity);
  json.member("fixed", question.fixed.size());
  write_reason(json.key("reason"), named, reason_of(named, question, result));
  write_by_name(json.key("colors"), named.names, result.coloring.has_value(),
                [&](Vertex vertex) { return result.coloring->color_of[vertex] + 1; });
  write_by_name(json.key("labels"), named.names, !named.labels.empty(),
                [&](Vertex vertex) { return named.label(vertex); });
}

}  // namespace nfold::coloring
