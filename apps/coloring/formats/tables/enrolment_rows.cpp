#include "coloring/formats/tables/enrolment_rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/columns.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/look_alikes.hpp"

namespace nfold::coloring {
namespace {

// The items of a cell. A plural heading, such as `courses`, announces a list.
std::vector<std::string_view> items_in(std::string_view cell, bool is_list) {
  std::vector<std::string_view> items;
  while (!cell.empty()) {
    const std::size_t end =
        is_list ? std::min(cell.find_first_of(",;|"), cell.size()) : cell.size();
    const std::string_view item = base::trim(cell.substr(0, end));
    if (!item.empty() && !is_missing(item)) items.push_back(item);
    cell.remove_prefix(std::min(end + 1, cell.size()));
  }
  return items;
}

}  // namespace

bool lists_sharers(const Body& body, std::size_t column) {
  const std::string heading = base::to_lower(body.heading(column));
  const std::string word = sharer_word(heading);
  return !word.empty() && word != heading && heading.ends_with('s') &&
         std::ranges::any_of(body.column(column), [](std::string_view cell) {
           return cell.find_first_of(",;|") != std::string_view::npos;
         });
}

void join_items(const base::Input& input, std::vector<Edge> enrolments, Listing& listing) {
  std::ranges::sort(enrolments);
  enrolments.erase(std::unique(enrolments.begin(), enrolments.end()), enrolments.end());
  std::size_t pairs = 0;
  for (std::size_t first = 0, at = 0; at < enrolments.size(); ++at) {
    if (enrolments[at].first != enrolments[first].first) first = at;
    pairs += at - first;
  }
  if (pairs > kMostJoinedPairs) {
    throw input.error(
        fmt::format("the graph is too large: {} pairs of items share a value; expected at most {}",
                    pairs, kMostJoinedPairs));
  }
  listing.edges.reserve(pairs);
  for (std::size_t first = 0, at = 0; at < enrolments.size(); ++at) {
    if (at % base::kLinesBetweenLimitChecks == 0) base::heed_reading_limits();
    if (enrolments[at].first != enrolments[first].first) first = at;
    for (std::size_t earlier = first; earlier < at; ++earlier) {
      listing.edges.emplace_back(enrolments[earlier].second, enrolments[at].second);
    }
  }
}

Listing read_enrolment(const Body& body, const Roles& roles) {
  const base::Input& input = body.table->input;
  Listing listing{fmt::format("enrolment table: {} by {}", column_title(body, roles.items[0]),
                              column_title(body, roles.shared)),
                  VertexNames(input.text().size())};
  const std::string heading = base::to_lower(body.heading(roles.items[0]));
  const bool is_list =
      heading.ends_with('s') && !item_word(heading).empty() && item_word(heading) != heading;
  // Such a list may also spill over into columns without a heading.
  const bool spills =
      roles.items.back() + 1 == body.headings.size() && (is_list || roles.items.size() > 1);
  const bool has_sharer_lists = lists_sharers(body, roles.shared);
  VertexNames sharers(input.text().size());
  std::vector<Edge> enrolments;
  for (Rows rows = body.cursor(); rows.next();) {
    const Cells cells = rows.split();
    if (std::ranges::equal(cells, body.headings)) continue;
    if (body.header_line > 0 && cells.size() > body.headings.size() && !spills) {
      throw rows.lines().unexpected(
          rows.lines().line(), fmt::format("{} cells, one for each heading", body.headings.size()));
    }
    const std::string_view sharer = cell_at(cells, roles.shared);
    const bool is_shared = !sharer.empty() && !is_missing(sharer);
    const auto add = [&](std::string_view cell) {
      for (const std::string_view item : items_in(cell, is_list)) {
        const Vertex before = listing.names.size();
        const Vertex vertex =
            listing.names.add(roles.items.size() > 1 ? without_zero_fraction(item) : item);
        if (has_sharer_lists) {
          for (const std::string_view one : items_in(sharer, true))
            enrolments.emplace_back(sharers.add(one), vertex);
        } else if (is_shared) {
          enrolments.emplace_back(sharers.add(sharer), vertex);
        }
        // An item that nobody takes has one row. Another empty cell may mean "as above".
        if (is_shared || vertex == before) continue;
        throw rows.lines().unexpected(rows.lines().line(),
                                      "a value under " + column_title(body, roles.shared));
      }
    };
    for (const std::size_t column : roles.items) add(cell_at(cells, column));
    for (std::size_t at = body.headings.size(); spills && at < cells.size(); ++at) add(cells[at]);
  }
  if (listing.names.size() == 0) throw input.empty_error("items below the header");
  warn_of_look_alikes(input, sharers, "values of " + column_title(body, roles.shared),
                      listing.warnings);
  join_items(input, std::move(enrolments), listing);
  listing.inspection = body.inspection(body.table->edge_format(), "ignored");
  listing.inspection.title = "an enrolment table";
  for (const std::size_t column : roles.items)
    listing.inspection.columns[column].role = "the vertices";
  listing.inspection.columns[roles.shared].role = "shared: joins the vertices on its rows";
  return listing;
}

}  // namespace nfold::coloring
