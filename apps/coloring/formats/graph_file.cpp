#include "coloring/formats/graph_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/input/input.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/detect.hpp"
#include "coloring/formats/readers.hpp"
#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

using base::Input;

struct Format {
  std::string_view name;
  Listing (*read)(const Input&) = nullptr;  // None for a table.
  std::array<std::string_view, 2> extensions{};
};

constexpr std::array kFormats{
    Format{"dimacs", read_dimacs, {".col"}},
    Format{"pace", read_dimacs, {".gr"}},
    Format{"edges"},
    Format{"csv"},
    Format{"adjlist"},
    Format{"matrix"},
    Format{"konect", read_konect},
    Format{"metis", read_metis, {".metis"}},
    Format{"mtx", read_matrix_market, {".mtx"}},
    Format{"gml", read_gml, {".gml"}},
    Format{"graphml", read_graphml, {".graphml"}},
    Format{"gexf", read_gexf, {".gexf"}},
    Format{"dot", read_dot, {".dot", ".gv"}},
    Format{"pajek", read_pajek, {".paj"}},
    Format{"json", read_json, {".json"}},
    Format{"tgf", read_tgf},
    Format{"graph6", read_graph6, {".g6"}},
    Format{"sparse6", read_sparse6, {".s6"}},
};

void check(const ReadOptions& options) {
  const std::string& format = options.format;
  if (!format.empty() && std::ranges::count(kFormats, format, &Format::name) == 0) {
    throw InputError(fmt::format("--format is {}; expected one of {}", base::quote(format),
                                 base::join(format_names(), ", ")));
  }
  if (!options.columns.empty() && options.columns.size() != 2) {
    throw InputError(fmt::format("--columns names {}; expected two, as in --columns from,to",
                                 base::counted(options.columns.size(), "column")));
  }
  if (options.items.empty() != options.shared.empty()) {
    throw InputError("--items and --shared go together, as in --items course --shared student");
  }
  if (!options.columns.empty() && !options.items.empty()) {
    throw InputError("--columns is for a table of edges, and --items for one of enrolments");
  }
  const bool has_roles = !options.columns.empty() || !options.items.empty();
  if (has_roles && (format == "adjlist" || format == "matrix")) {
    throw InputError(fmt::format("--format {} takes neither --columns nor --items", format));
  }
}

// If the file is no table either, its name tells which format's message will help.
Listing read_unmarked(const Input& input, const ReadOptions& options, bool with_alternatives) {
  try {
    return read_table(input, options, with_alternatives);
  } catch (const InputError&) {
    const std::string extension = base::extension_of(input.name());
    for (const Format& format : kFormats) {
      if (extension.empty() || std::ranges::count(format.extensions, extension) == 0) continue;
      Listing listing = format.read(input);
      listing.inspection.format = format.name;
      return listing;
    }
    throw;
  }
}

Listing read_text(const Input& input, const ReadOptions& options, bool with_alternatives) {
  const std::string_view name = options.format.empty() ? detect_format(input) : options.format;
  if (name.empty()) return read_unmarked(input, options, with_alternatives);
  const Format& format = *std::ranges::find(kFormats, name, &Format::name);
  if (format.read == nullptr) return read_table(input, options, with_alternatives);
  if (options.header || !options.columns.empty() || !options.items.empty()) {
    throw input.error(fmt::format(
        "--header, --columns and --items are for tables, but the file's format is {}", name));
  }
  Listing listing = format.read(input);
  listing.inspection.format = listing.format == "PACE" ? "pace" : name;
  return listing;
}

Listing read_listing(const Source& source, const ReadOptions& options, bool with_alternatives) {
  const std::string name = base::name_of(source);
  std::string bytes = base::read_bytes(source);
  if ((options.format.empty() || options.format == "dimacs") && is_binary_dimacs(bytes)) {
    Listing listing = read_binary_dimacs(name, bytes);
    listing.inspection.format = "dimacs";
    return listing;
  }
  const Input input(source, recode_xml(name, std::move(bytes)));
  Listing listing = read_text(input, options, with_alternatives);
  if (!input.warning().empty()) listing.warnings.push_back({input.warning()});
  listing.inspection.sheet = input.sheet();
  return listing;
}

void warn_of_loops(const std::string& name, Listing& listing) {
  const auto is_loop = [](const Edge& edge) { return edge.first == edge.second; };
  const auto first = std::ranges::find_if(listing.edges, is_loop);
  if (first == listing.edges.end()) return;
  listing.warnings.push_back(
      {fmt::format("{}: dropped {}, the first at vertex {}", name,
                   base::counted(std::count_if(first, listing.edges.end(), is_loop), "loop"),
                   base::quote(listing.names[first->first]))});
}

// Completes what the reader said of itself.
void describe(const std::string& name, const std::vector<Edge>& first_edges, GraphFile& file) {
  base::Inspection& inspection = file.inspection;
  inspection.file = name;
  if (inspection.title.empty()) inspection.title = file.format;
  inspection.sizes = {{"vertices", file.graph.vertex_count()}, {"edges", file.graph.edge_count()}};
  for (const auto& [first, second] : first_edges) {
    inspection.first_rows.push_back(file.label(first) + " -- " + file.label(second));
  }
  if (!file.labels.empty())
    inspection.notes.emplace_back("Its vertices have labels beside their ids.");
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names(kFormats.size());
  std::ranges::transform(kFormats, names.begin(), &Format::name);
  return names;
}

GraphFile read_graph(const Source& source, const ReadOptions& options, const Limits& limits,
                     bool with_alternatives) {
  check(options);
  const base::ReadingLimits scope(limits);
  base::heed_reading_limits();
  Listing listing = read_listing(source, options, with_alternatives);
  const std::string name = base::name_of(source);
  warn_of_loops(name, listing);
  if (!listing.labels.empty()) listing.labels.resize(listing.names.size());
  std::vector<Edge> first_edges;
  std::copy_n(listing.edges.begin(), std::min(listing.edges.size(), base::Inspection::kRowsShown),
              std::back_inserter(first_edges));
  Graph graph(listing.names.size(), std::move(listing.edges), limits);
  GraphFile file{{std::move(graph), std::move(listing.names), std::move(listing.format),
                  std::move(listing.labels)},
                 std::move(listing.warnings),
                 std::move(listing.inspection)};
  describe(name, first_edges, file);
  return file;
}

Loaded read(const Source& source, const ReadOptions& options, const Limits& limits) {
  GraphFile file = read_graph(source, options, limits);
  std::vector<Warning> warnings = std::move(file.warnings);
  return {Instance(std::make_shared<const NamedGraph>(std::move(file))), std::move(warnings)};
}

}  // namespace nfold::coloring
