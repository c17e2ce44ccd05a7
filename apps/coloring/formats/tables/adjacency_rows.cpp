#include "coloring/formats/tables/adjacency_rows.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "coloring/formats/tables/cell_kinds.hpp"

namespace nfold::coloring {
namespace {

void check_all_have_rows(const base::Input& input, const VertexNames& names,
                         const std::vector<bool>& has_row) {
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    if (vertex < has_row.size() && has_row[vertex]) continue;
    throw input.error(fmt::format(
        "this looks like adjacency lists, but {} starts no line; a name with spaces needs quotes, "
        "tabs or commas, and if there is none, give --format adjlist",
        base::quote(names[vertex])));
  }
}

void describe_adjacency(const Body& body, const AdjacencyRules& rules, Listing& listing) {
  listing.inspection = body.inspection("adjlist", "its neighbors");
  listing.inspection.title = "adjacency lists";
  std::vector<base::Inspection::Column>& columns = listing.inspection.columns;
  for (std::size_t at = body.first_column; at < std::min(rules.first_neighbor, body.width); ++at) {
    columns[at].role = at == rules.head ? "a vertex" : "ignored";
  }
}

}  // namespace

std::vector<std::string_view> split_list(std::string_view cell, char mark) {
  if (cell.starts_with('[') && cell.ends_with(']')) cell = cell.substr(1, cell.size() - 2);
  std::vector<std::string_view> names = base::split(cell, mark);
  for (std::string_view& name : names) {
    name = base::trim(name);
    if (name.size() > 1 && name.starts_with('\'') && name.ends_with('\'')) {
      name = name.substr(1, name.size() - 2);
    }
  }
  std::erase(names, "");
  return names;
}

Listing read_adjacency_rows(const Body& body, const AdjacencyRules& rules) {
  const base::Input& input = body.table->input;
  Listing listing{"adjacency lists", VertexNames(input.text().size())};
  const auto is_integer = [](auto cell) { return base::parse_integer(cell).has_value(); };
  const bool has_integers = std::ranges::all_of(body.column(rules.head), is_integer);
  std::vector<bool> has_row;
  for (Rows rows = body.cursor(); rows.next();) {
    const Cells cells = rows.split();
    if (base::count_filled(cells) == 0) continue;
    const base::Lines& lines = rows.lines();
    const std::string_view name = cell_at(cells, rules.head);
    if (name.empty()) throw lines.unexpected(lines.line(), "a vertex before its neighbors");
    const Vertex head = listing.names.add(name);
    has_row.resize(listing.names.size());
    if (rules.one_row_each && has_row[head]) {
      throw lines.error(
          fmt::format("{} starts a second line; expected adjacency lists as above, "
                      "with one line for each vertex",
                      base::quote(name)));
    }
    has_row[head] = true;
    for (const std::string_view cell :
         cells.subspan(std::min(rules.first_neighbor, cells.size()))) {
      if (cell.starts_with('{') && is_attributes(cell)) {
        throw lines.unexpected(cell, "only neighbors, as in adjacency lists");
      }
      if (rules.list_mark != '\0') {
        for (const std::string_view part : split_list(cell, rules.list_mark)) {
          listing.edges.emplace_back(head, listing.names.add(part));
        }
      } else if (!cell.empty()) {
        listing.edges.emplace_back(
            head, listing.names.add(has_integers ? without_zero_fraction(cell) : cell));
      }
    }
  }
  if (listing.names.size() == 0) throw input.empty_error("adjacency lists below the header");
  if (rules.all_have_rows) check_all_have_rows(input, listing.names, has_row);
  describe_adjacency(body, rules, listing);
  return listing;
}

}  // namespace nfold::coloring
