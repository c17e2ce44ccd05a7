// Gathers the readings of a table that the options allow, and lets base::choose_reading decide.

#include <fmt/core.h>

#include <algorithm>

#include "base/core/hashing.hpp"
#include "coloring/formats/tables/look_alikes.hpp"
#include "coloring/formats/tables/openings.hpp"
#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

base::Gist gist_of(Listing listing) {
  const Graph graph(listing.names.size(), std::move(listing.edges));
  std::vector<std::uint64_t> hashes(graph.vertex_count());
  std::uint64_t digest = 0;
  for (Vertex vertex = 0; vertex < hashes.size(); ++vertex) {
    digest += hashes[vertex] = std::hash<std::string>()(listing.names[vertex]);
  }
  graph.for_each_edge(
      [&](Vertex first, Vertex second) { digest += base::mix(hashes[first] + hashes[second]); });
  return {fmt::format("{} and {}", base::counted(graph.vertex_count(), "vertex", "vertices"),
                      base::counted(graph.edge_count(), "edge")),
          digest};
}

void append(std::vector<Reading>& readings, std::optional<Reading> reading) {
  if (reading) readings.push_back(std::move(*reading));
}

std::vector<Reading> readings_of(const Body& body, const ReadOptions& options) {
  if (!options.items.empty()) return enrolment_readings(body, options);
  if (options.format == "adjlist") return {adjacency_reading(body, options).value()};
  std::vector<Reading> readings = edge_readings(body, options);
  if (!options.format.empty() || !options.columns.empty()) return readings;
  append(readings, adjacency_reading(body, options));
  std::ranges::move(enrolment_readings(body, options), std::back_inserter(readings));
  return readings;
}

// The shape of the rows cannot tell where they begin, so each opening's best readings tie.
void level(std::vector<Reading>& readings, const Opening& opening) {
  const auto balance = [](const Reading& reading) {
    const base::Candidate& candidate = reading.candidate;
    return 2 * (std::ssize(candidate.evidence) - std::ssize(candidate.doubts)) +
           (candidate.is_default && candidate.doubts.empty() ? 1 : 0);
  };
  const auto best = balance(*std::ranges::max_element(readings, {}, balance));
  std::erase_if(readings, [&](const Reading& reading) { return balance(reading) < best; });
  for (Reading& reading : readings) {
    const base::Candidate& old = reading.candidate;
    reading.candidate = {old.title + " " + opening.title,
                         readings.size() == 1 ? opening.option : opening.option + " " + old.option};
  }
}

std::vector<Reading> all_readings(const Table& table, const ReadOptions& options) {
  if (options.format == "matrix") return {matrix_reading(table, options).value()};
  const bool has_roles = !options.columns.empty() || !options.items.empty();
  const bool is_open = options.format.empty() && !has_roles;
  const bool has_lists = options.format == "adjlist" || (is_open && declares_adjacency(table));
  if (is_open || has_lists) {
    if (auto multiline = multiline_reading(table)) return {std::move(*multiline)};
  }
  std::vector<Reading> readings;
  if (is_open) append(readings, matrix_reading(table, options));
  if (is_open && readings.empty()) readings = grid_readings(table, options);
  const bool is_grid = !readings.empty();
  if (!is_grid && !has_roles && !has_lists && options.header.value_or(is_open)) {
    append(readings, counted_reading(table, options));
  }
  const bool only_data = has_lists && (!table.is_delimited() || table.separator() == kColon ||
                                       declares_adjacency(table));
  const std::vector<Opening> openings = find_openings(table, options, only_data);
  for (const Opening& opening : openings) {
    std::vector<Reading> found = readings_of(opening.body, options);
    if (openings.size() > 1) level(found, opening);
    for (Reading& reading : found) {
      if (!opening.warning.empty() && options.items.empty() &&
          reading.candidate.evidence.size() < 2) {
        reading.read = [read = std::move(reading.read), warning = opening.warning] {
          Listing listing = read();
          listing.warnings.push_back({warning, true});
          return listing;
        };
      }
      readings.push_back(std::move(reading));
    }
  }
  return readings;
}

// For --inspect: the other answer to whether there is a header.
std::optional<Reading> with_other_header(const Table& table, ReadOptions options, bool has_header) {
  if (options.header) return std::nullopt;
  options.header = !has_header;
  return Reading{{has_header ? "without a header" : "under a header",
                  has_header ? "--header no" : "--header yes"},
                 [&table, options] { return read_table(table.input, options, false); }};
}

std::vector<base::Candidate> candidates_of(const std::vector<Reading>& readings) {
  std::vector<base::Candidate> candidates;
  for (const Reading& reading : readings) {
    candidates.push_back(reading.candidate);
    candidates.back().read = [&reading] { return gist_of(reading.read()); };
  }
  return candidates;
}

}  // namespace

Listing read_table(const base::Input& input, const ReadOptions& options, bool with_alternatives) {
  const Table table(input, options.format);
  std::vector<Reading> readings = all_readings(table, options);
  const std::size_t chosen = base::choose_reading(input, candidates_of(readings));
  Listing listing = readings[chosen].read();
  warn_of_look_alikes(input, listing.names, "vertices", listing.warnings);
  if (!with_alternatives) return listing;
  append(readings, with_other_header(table, options, listing.inspection.header_line > 0));
  listing.inspection.alternatives = base::other_readings(candidates_of(readings), chosen);
  return listing;
}

}  // namespace nfold::coloring
