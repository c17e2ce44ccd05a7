// An enrolment table, such as `student,course`: the vertices are the items, and two are adjacent if
// they share a value of another column. A row may hold several items, in columns of their own.
// In a grid the headings name the items or the sharers, and a mark enrols.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/columns.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/look_alikes.hpp"
#include "coloring/formats/tables/matrix_rows.hpp"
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

Reading reading_of(const Body& body, const Roles& roles, std::vector<std::string> evidence) {
  return {{fmt::format("an enrolment table of {}", column_title(body, roles.items[0])),
           fmt::format("--items {} --shared {}", option_value(body, roles.items),
                       option_value(body, {roles.shared})),
           std::move(evidence)},
          [body, roles] { return read_enrolment(body, roles); }};
}

struct MarkGrid {
  std::size_t labels = 0;
  std::vector<std::size_t> marks;
  bool rows_are_items = false;
};

Listing read_mark_grid(const Body& body, const MarkGrid& grid) {
  const base::Input& input = body.table->input;
  Listing listing{grid.rows_are_items ? "enrolment grid: a row for each item"
                                      : "enrolment grid: a column for each item",
                  VertexNames()};
  VertexNames sharers;
  VertexNames& across = grid.rows_are_items ? sharers : listing.names;
  VertexNames& down = grid.rows_are_items ? listing.names : sharers;
  for (const std::size_t column : grid.marks) {
    const Vertex next = across.size();
    if (!body.heading(column).empty() && across.add(body.heading(column)) == next) continue;
    throw input.error(body.header_line,
                      fmt::format("expected a heading of its own for column {}", column + 1));
  }
  std::vector<Edge> enrolments;
  for (Rows rows = body.cursor(); rows.next();) {
    const Cells cells = rows.split();
    const base::Lines& lines = rows.lines();
    const std::string_view label = cell_at(cells, grid.labels);
    if (is_total_heading(label)) continue;
    const bool is_cut = !body.table->is_delimited() && cells.size() < body.headings.size();
    const Vertex row = down.size();
    if (label.empty() || down.add(label) != row || is_cut || cells.size() > body.headings.size())
      throw lines.unexpected(lines.line(), "a new name, and a cell for each heading");
    for (Vertex at = 0; at < grid.marks.size(); ++at) {
      const std::string_view cell = cell_at(cells, grid.marks[at]);
      if (!is_mark(cell)) throw lines.unexpected(cell, "a mark: 1 or x, or else 0 or nothing");
      if (entry_of(cell) == true)
        enrolments.push_back(grid.rows_are_items ? Edge{at, row} : Edge{row, at});
    }
  }
  if (down.size() == 0) throw input.empty_error("rows below the header");
  join_items(input, std::move(enrolments), listing);
  listing.inspection = body.inspection(body.table->edge_format(), "ignored");
  listing.inspection.title = "an enrolment grid";
  std::vector<base::Inspection::Column>& columns = listing.inspection.columns;
  const std::string shared = "shared: joins the vertices that it marks";
  columns[grid.labels].role = grid.rows_are_items ? "the vertices" : shared;
  for (const std::size_t column : grid.marks)
    columns[column].role = grid.rows_are_items ? shared : "a vertex";
  return listing;
}

Reading reading_of(const Body& body, const MarkGrid& grid, std::vector<std::string> evidence) {
  const std::string labels = std::to_string(grid.labels + 1);
  const std::string marks = fmt::format("{}-{}", grid.marks.front() + 1, grid.marks.back() + 1);
  return {{grid.rows_are_items ? "a vertex in each row" : "a vertex in each column",
           fmt::format("--header yes --items {} --shared {}", grid.rows_are_items ? labels : marks,
                       grid.rows_are_items ? marks : labels),
           std::move(evidence)},
          [body, grid] { return read_mark_grid(body, grid); }};
}

bool holds_marks(const Body& body, std::size_t column) {
  return std::ranges::all_of(body.rows(), [&](const SampleRow& row) {
    return is_mark(cell_at(row, column)) || is_total_heading(cell_at(row, body.first_column));
  });
}

// One heading, or a list of headings, numbers and ranges such as 2-9.
std::vector<std::size_t> find_listed(const Body& body, std::string_view option,
                                     const std::string& list) {
  const auto is_heading = [&](const std::string& text) {
    return std::ranges::count(body.headings, text) > 0;
  };
  std::vector<std::string> names;
  for (const std::string& entry :
       is_heading(list) ? std::vector{list} : base::split_lists({list})) {
    const std::size_t dash = std::min(entry.find('-'), entry.size());
    const std::int64_t first = base::parse_integer(entry.substr(0, dash)).value_or(0);
    const std::int64_t last =
        dash < entry.size() ? base::parse_integer(entry.substr(dash + 1)).value_or(0) : 0;
    if (is_heading(entry) || first < 1 || first >= last || std::cmp_greater(last, body.width)) {
      names.push_back(entry);
      continue;
    }
    for (std::int64_t number = first; number <= last; ++number)
      names.push_back(std::to_string(number));
  }
  return find_columns(body, option, names);
}

Reading given_reading(const Body& body, const ReadOptions& options) {
  const std::vector<std::size_t> items = find_listed(body, "--items", options.items);
  const std::vector<std::size_t> shared = find_listed(body, "--shared", options.shared);
  if (items.empty() || shared.empty() || std::ranges::find_first_of(items, shared) != items.end())
    throw body.table->input.error("--items and --shared must name different columns");
  const auto are_marks = [&](const std::vector<std::size_t>& columns) {
    return body.header_line > 0 && columns.size() > 1 &&
           std::ranges::all_of(columns,
                               [&](std::size_t column) { return holds_marks(body, column); });
  };
  if (items.size() == 1 && are_marks(shared))
    return reading_of(body, MarkGrid{items[0], shared, true}, {});
  if (shared.size() > 1) {
    throw body.table->input.error(
        "--shared takes one column, or else several that hold marks such as 1 or x below a header");
  }
  return are_marks(items) ? reading_of(body, MarkGrid{shared[0], items, false}, {})
                          : reading_of(body, Roles{items, shared[0]}, {});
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
  std::vector<Reading> readings{reading_of(body, Roles{{second}, first}, {}),
                                reading_of(body, Roles{{first}, second}, {})};
  for (Reading& reading : readings) {
    reading.candidate.is_default = is_half_known || (!is_usual && !names_ends);
  }
  return readings;
}

}  // namespace

std::vector<Reading> enrolment_grid_readings(const Body& body, bool is_grid) {
  const std::vector<std::string>& headings = body.headings;
  if (body.rows().size() < 2 || body.width != headings.size() || find_end_headings(headings))
    return {};
  MarkGrid grid;
  std::size_t first = body.width - (is_total_heading(headings.back()) ? 1 : 0);
  for (; first > body.first_column + 1 && holds_marks(body, first - 1); --first) {
    const std::string& heading = headings[first - 1];
    if (heading.empty() || is_mark(heading) || is_value_heading(heading)) return {};
    grid.marks.push_back(first - 1);
  }
  std::ranges::reverse(grid.marks);
  if (grid.marks.size() < 2) return {};
  // Several labels may name a row, but an item beside a sharer is a plain enrolment table.
  const std::set<std::string_view> across(headings.begin() + static_cast<std::ptrdiff_t>(first),
                                          headings.end());
  bool has_sharers = false;
  bool has_items = false;
  grid.labels = body.first_column;
  for (std::size_t column = body.first_column; column < first; ++column) {
    const auto labels = body.column(column);
    const bool is_sharer = !sharer_word(headings[column]).empty();
    const bool is_item = !item_word(headings[column]).empty();
    const bool is_id = headings[column].empty() || is_index_heading(headings[column]);
    const auto heads = [&](std::string_view label) {
      return across.contains(label) && !is_total_heading(label);
    };
    if (repeats_a_name(body, column) || std::ranges::any_of(labels, heads)) return {};
    if (column > body.first_column && !is_id && !is_sharer && !is_item &&
        !base::equals_ignoring_case(headings[column], "name")) {
      return {};
    }
    if ((is_sharer || is_item) && !has_sharers && !has_items) grid.labels = column;
    has_sharers = has_sharers || is_sharer;
    has_items = has_items || is_item;
  }
  if (has_sharers == has_items && (has_items || !is_grid)) return {};
  // Two columns of 0 and 1 beside an item may as well list its neighbors.
  if (has_items && !is_grid) return {};
  std::vector<Reading> readings;
  for (const bool rows_are_items : {false, true}) {
    grid.rows_are_items = rows_are_items;
    std::vector<std::string> evidence{"it is a grid", "its cells are marks"};
    if (rows_are_items ? has_items : has_sharers) evidence.emplace_back("its heading says so");
    readings.push_back(reading_of(body, grid, std::move(evidence)));
  }
  return readings;
}

std::vector<Reading> enrolment_readings(const Body& body, const ReadOptions& options) {
  if (!options.items.empty()) return {given_reading(body, options)};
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
      readings.push_back(reading_of(body, Roles{items.second, sharers.second[0]},
                                    {"its headings say so", "they name two kinds"}));
    }
  }
  return readings.empty() ? weigh_unknown_headings(body) : readings;
}

}  // namespace nfold::coloring
