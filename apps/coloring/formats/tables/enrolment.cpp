// An enrolment table, such as `student,course`: the vertices are the items, and two are adjacent if
// they share a value of another column. A row may hold several items, in columns of their own.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/columns.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

struct Roles {
  std::vector<std::size_t> items;
  std::size_t shared = 0;
};

// Each enrolment is a sharer and an item.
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

// Whether its cells name several sharers each, as under `students`.
bool lists_sharers(const Body& body, std::size_t column) {
  const std::string heading = base::to_lower(body.heading(column));
  const std::string word = sharer_word(heading);
  return !word.empty() && word != heading && heading.ends_with('s') &&
         std::ranges::any_of(body.column(column), [](std::string_view cell) {
           return cell.find_first_of(",;|") != std::string_view::npos;
         });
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
  join_items(input, std::move(enrolments), listing);
  listing.inspection = body.inspection(body.table->edge_format(), "ignored");
  listing.inspection.title = "an enrolment table";
  for (const std::size_t column : roles.items)
    listing.inspection.columns[column].role = "the vertices";
  listing.inspection.columns[roles.shared].role = "shared: joins the vertices on its rows";
  return listing;
}

Reading reading_of(const Body& body, const Roles& roles, std::vector<std::string> evidence) {
  return {{fmt::format("an enrolment table of {}", column_title(body, roles.items[0])),
           fmt::format("--items {} --shared {}", option_value(body, roles.items),
                       option_value(body, {roles.shared})),
           std::move(evidence)},
          [body, roles] { return read_enrolment(body, roles); }};
}

// For each word that heads columns: the first of them, or all that are numbered, as exam1 is.
std::map<std::string, std::vector<std::size_t>> columns_by_word(
    const Body& body, std::string (*word_of)(std::string_view)) {
  std::map<std::string, std::vector<std::size_t>> found;
  for (std::size_t column = 0; column < body.headings.size(); ++column) {
    const std::string& heading = body.headings[column];
    const std::string word = word_of(heading);
    if (word.empty() || (is_value_heading(heading) && !lists_sharers(body, column))) continue;
    if (!found.contains(word) || has_digit(heading)) found[word].push_back(column);
  }
  return found;
}

bool are_disjoint(const Body& body, std::size_t first, std::size_t second) {
  std::vector<std::string_view> left = body.column(first);
  const std::vector<std::string_view> right = body.column(second);
  const std::size_t apart = count_distinct(left) + count_distinct(right);
  left.insert(left.end(), right.begin(), right.end());
  return count_distinct(left) == apart;
}

bool repeats_a_name(const Body& body, std::size_t column) {
  const std::vector<std::string_view> names = body.column(column);
  return count_distinct(names) < names.size();
}

// Headings that we do not know, above two kinds of names: either may be the items, or neither.
std::vector<Reading> weigh_unknown_headings(const Body& body) {
  std::size_t first = body.first_column;
  if (body.heading(first).empty()) ++first;
  const std::size_t second = first + 1;
  if (body.headings.size() <= second || !are_disjoint(body, first, second)) return {};
  const std::string_view left = body.heading(first);
  const std::string_view right = body.heading(second);
  if (find_paired_headings(body.headings) || is_relation_heading(left) ||
      is_relation_heading(right) || is_number(left))
    return {};
  const auto is_known = [](std::string_view heading) {
    return !item_word(heading).empty() || !sharer_word(heading).empty();
  };
  const bool is_half_known = is_known(left) != is_known(right);
  const int repeating =
      (repeats_a_name(body, first) ? 1 : 0) + (repeats_a_name(body, second) ? 1 : 0);
  if (repeating < (is_half_known ? 1 : 2)) return {};
  const auto has_numbers = [&](std::size_t column) {
    return std::ranges::all_of(body.column(column), is_number);
  };
  // Between numbers or beside a weight, it is the usual way to write a bipartite graph.
  const bool is_usual = (has_numbers(first) && has_numbers(second)) ||
                        (body.width > second + 1 && has_numbers(body.width - 1));
  const bool names_ends = has_heading_word(left) && has_heading_word(right);
  std::vector<Reading> readings{reading_of(body, {{second}, first}, {}),
                                reading_of(body, {{first}, second}, {})};
  for (Reading& reading : readings) {
    reading.candidate.is_default = is_half_known || (!is_usual && !names_ends);
  }
  return readings;
}

}  // namespace

std::vector<Reading> enrolment_readings(const Body& body, const ReadOptions& options) {
  if (!options.items.empty()) {
    const bool is_heading = std::ranges::count(body.headings, options.items) > 0;
    const Roles roles{
        find_columns(body, "--items",
                     is_heading ? std::vector{options.items} : base::split_lists({options.items})),
        find_columns(body, "--shared", {options.shared})[0]};
    if (roles.items.empty() || std::ranges::count(roles.items, roles.shared) > 0) {
      throw body.table->input.error("--items and --shared must name different columns");
    }
    return {reading_of(body, roles, {})};
  }
  if (body.header_line == 0 || find_end_headings(body.headings)) return {};
  const auto all_items = columns_by_word(body, item_word);
  const auto all_sharers = columns_by_word(body, sharer_word);
  const auto paired = find_paired_headings(body.headings);
  const bool has_relation = std::ranges::any_of(body.headings, is_relation_heading);
  std::vector<Reading> readings;
  for (const auto& items : all_items) {
    for (const auto& sharers : all_sharers) {
      // Two ends and a remark, as in exam1,exam2,teacher.
      const bool is_edge = paired && body.headings.size() > 2 && items.second.size() < 3 &&
                           sharers.second[0] > items.second[0];
      if (has_relation || is_edge || sharers.second.size() > 1) continue;
      readings.push_back(reading_of(body, {items.second, sharers.second[0]},
                                    {"its headings say so", "they name two kinds"}));
    }
  }
  return readings.empty() ? weigh_unknown_headings(body) : readings;
}

}  // namespace nfold::coloring
