// Edges below their counts, as in courses and contests: `N M`, or `N N M` as in Matrix Market, or
// N and perhaps M on lines of their own. Vertices are numbered from 1, or from 0 if any is 0.

#include <fmt/core.h>

#include <algorithm>

#include "coloring/formats/number_pair.hpp"
#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/edge_rows.hpp"
#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

struct Counts {
  std::size_t rows = 1;  // That they take.
  std::int64_t vertices = 0;
  std::optional<std::int64_t> edges{};
};

std::optional<Counts> find_counts(const Table& table) {
  const std::vector<SampleRow>& rows = table.sample.rows;
  Counts counts{std::max<std::size_t>(table.lone_rows_at_top(), 1)};
  if (counts.rows > 2 || counts.rows >= rows.size()) return std::nullopt;
  std::vector<std::int64_t> numbers;
  for (const SampleRow& row : std::span(rows).first(counts.rows)) {
    for (const std::string& cell : row.cells)
      numbers.push_back(base::parse_integer(cell).value_or(0));
  }
  if (numbers.size() == 3 && numbers[0] == numbers[1]) numbers.erase(numbers.begin());
  if (numbers.size() > 2 || std::ranges::min(numbers) < 1) return std::nullopt;
  counts.vertices = numbers[0];
  if (numbers.size() == 2) counts.edges = numbers[1];
  return counts;
}

// Of the rows below the counts.
struct Tally {
  std::int64_t rows = 0;
  std::int64_t least = INT64_MAX;
  std::int64_t most = -1;  // Stays so if the vertices have names.
};

// None as soon as the rows cannot be those that were counted.
std::optional<Tally> tally_of(const Body& body, const Counts& counts) {
  const bool has_numbers = std::ranges::all_of(body.column(0), is_number);
  if (!has_numbers && !counts.edges) return std::nullopt;
  Tally tally;
  for (Rows rows = body.cursor(); rows.next();) {
    if (++tally.rows / 2 > counts.edges.value_or(INT64_MAX)) return std::nullopt;
    std::int64_t first = 0;
    std::int64_t second = 0;
    if (const auto pair = parse_number_pair(rows.lines().line(), body.table->separator())) {
      first = pair->first;
      second = pair->second;
    } else {
      const Cells cells = rows.split();
      if (cells.size() != body.rows()[0].cells.size() || cells.size() < 2) return std::nullopt;
      first = base::parse_integer(cells[0]).value_or(-1);
      second = base::parse_integer(cells[1]).value_or(-1);
    }
    if (!has_numbers) continue;
    tally.least = std::min({tally.least, first, second});
    tally.most = std::max({tally.most, first, second});
    if (tally.least < 0 || tally.most > counts.vertices) return std::nullopt;
  }
  return tally;
}

Listing read_counted(const Body& body, const Counts& counts, const Tally& tally) {
  const base::Input& input = body.table->input;
  base::Lines lines(input);
  while (lines.number() < body.table->sample.rows[0].line) lines.next();
  const Vertex count = parse_vertex_count(lines, std::to_string(counts.vertices));
  Listing listing =
      read_edge_rows(body, {.ends = {0, 1}, .only_numbers_beside = true, .is_literal = true});
  listing.format = "edge list below its counts";
  listing.inspection.title = "an " + listing.format;
  listing.inspection.header_line = lines.number();
  if (counts.edges && tally.rows != *counts.edges && 2 * *counts.edges != tally.rows &&
      *counts.edges != 2 * tally.rows) {
    warn_of_edge_count(input, *counts.edges, listing);
  }
  if (listing.names.size() > count || (tally.least == 0 && tally.most == count)) {
    throw lines.error(
        fmt::format("found more vertices below than the {} that this line counts", count));
  }
  for (Vertex number = tally.least == 0 ? 0 : 1; listing.names.size() < count; ++number) {
    if (number % base::kLinesBetweenLimitChecks == 0) base::heed_reading_limits();
    tally.most < 0 ? add_unnamed(listing.names) : listing.names.add(std::to_string(number));
  }
  return listing;
}

}  // namespace

std::optional<Reading> counted_reading(const Table& table, const ReadOptions& options) {
  const auto counts = find_counts(table);
  if (!counts) return std::nullopt;
  const Body body(table, counts->rows, false);
  const auto tally = tally_of(body, *counts);
  if (!tally) return std::nullopt;
  const std::int64_t edges = counts->edges.value_or(tally->rows);
  const auto refusal = [&](const std::string& problem) {
    return table.input.error(
        table.sample.rows[0].line,
        problem + "; give --header yes if it counts them, or --header no if it is an edge");
  };
  if (!options.header && edges != tally->rows) {
    // As an edge, its second end would lie well beyond all others.
    if (tally->most < 0 || edges <= counts->vertices + 1 || edges / 2 > tally->rows ||
        counts->vertices > 2 * tally->most) {
      return std::nullopt;
    }
    throw refusal(fmt::format("this line seems to count {} and {}, but {} follow",
                              base::counted(counts->vertices, "vertex", "vertices"),
                              base::counted(edges, "edge"), tally->rows));
  }
  // In a forest, the first edge may pass for the counts by chance. Programs that write counts put
  // blanks between numbers, and leave no end beyond them.
  const bool may_be_edge = table.sample.rows[0].cells.size() == 2 && edges <= tally->most;
  const bool is_odd =
      table.edge_format() == "csv" || (tally->least == 0 && tally->most == counts->vertices);
  if (!options.header && may_be_edge && is_odd) {
    throw refusal("this line may count the vertices and edges");
  }
  return Reading{{"edges below their counts",
                  "--header yes",
                  {"the first line counts the vertices", "the rows fit it"}},
                 [body, counts, tally] { return read_counted(body, *counts, *tally); }};
}

}  // namespace nfold::coloring
