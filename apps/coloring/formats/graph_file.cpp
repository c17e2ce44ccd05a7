#include "coloring/formats/graph_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/input/input.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/detect.hpp"
#include "coloring/formats/edge_list.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

using base::Input;

struct Format {
  std::string_view name;
  Listing (*read)(const Input&);
  std::array<std::string_view, 2> extensions{};
};

constexpr std::array kFormats{
    Format{"dimacs", read_dimacs, {".col"}},
    Format{"pace", read_dimacs, {".gr"}},
    Format{"edges", [](const Input& input) { return read_edge_list(input, EdgeListKind::words); }},
    Format{"csv",
           [](const Input& input) { return read_edge_list(input, EdgeListKind::delimited); }},
    Format{"konect", read_konect},
    Format{"metis", read_metis, {".graph", ".metis"}},
    Format{"mtx", read_matrix_market, {".mtx"}},
    Format{"gml", read_gml, {".gml"}},
    Format{"graphml", read_graphml, {".graphml"}},
    Format{"dot", read_dot, {".dot", ".gv"}},
    Format{"graph6", read_graph6, {".g6"}},
};

// A file with no format's mark that is no edge list either is read as its name suggests: a damaged
// METIS file is then told what is wrong with it as METIS.
Listing read_unmarked(const Input& input) {
  try {
    return read_edge_list(input, EdgeListKind::detect);
  } catch (const nfold::InputError&) {
    const std::string extension = base::extension_of(input.name());
    for (const Format& format : kFormats) {
      if (!extension.empty() && std::ranges::count(format.extensions, extension) > 0) {
        return format.read(input);
      }
    }
    throw;
  }
}

Listing read_text(const Input& input, std::string_view name) {
  const auto format =
      std::ranges::find(kFormats, name.empty() ? detect_format(input) : name, &Format::name);
  if (!name.empty() && format == kFormats.end()) {
    throw InputError(fmt::format("the format is {}; expected one of {}", base::quote(name),
                                 base::join(format_names(), ", ")));
  }
  Listing listing = format == kFormats.end() ? read_unmarked(input) : format->read(input);
  if (!input.warning().empty()) listing.warnings.push_back(input.warning());
  return listing;
}

Listing read_listing(const Source& source, std::string_view format) {
  std::string bytes = base::read_bytes(source);
  if ((format.empty() || format == "dimacs") && is_binary_dimacs(bytes)) {
    return read_binary_dimacs(base::name_of(source), bytes);
  }
  return read_text(Input(source, std::move(bytes)), format);
}

void warn_of_loops(const std::string& name, Listing& listing) {
  const auto is_loop = [](const Edge& edge) { return edge.first == edge.second; };
  const auto first = std::ranges::find_if(listing.edges, is_loop);
  if (first == listing.edges.end()) return;
  listing.warnings.push_back(
      fmt::format("{}: dropped {}, the first at vertex {}", name,
                  base::counted(std::count_if(first, listing.edges.end(), is_loop), "loop"),
                  base::quote(listing.names[first->first])));
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names(kFormats.size());
  std::ranges::transform(kFormats, names.begin(), &Format::name);
  return names;
}

GraphFile read_graph(const Source& source, const ReadOptions& options, const Limits& limits) {
  const base::ReadingLimits scope(limits);
  base::heed_reading_limits();
  Listing listing = read_listing(source, options.format);
  warn_of_loops(base::name_of(source), listing);
  Graph graph(listing.names.size(), std::move(listing.edges), limits);
  GraphFile file{{std::move(graph), std::move(listing.names), std::move(listing.format)}};
  for (std::string& warning : listing.warnings) file.warnings.push_back({std::move(warning)});
  return file;
}

Loaded read(const Source& source, const ReadOptions& options, const Limits& limits) {
  GraphFile file = read_graph(source, options, limits);
  std::vector<Warning> warnings = std::move(file.warnings);
  return {Instance(std::make_shared<const NamedGraph>(std::move(file))), std::move(warnings)};
}

}  // namespace nfold::coloring
