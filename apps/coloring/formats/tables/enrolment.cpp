// Whether a table is an enrolment table, such as `student,course`, and which of its columns hold
// the items and the sharers. The options say so, or else the headings.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/columns.hpp"
#include "coloring/formats/tables/enrolment_grid.hpp"
#include "coloring/formats/tables/enrolment_rows.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

Reading reading_of(const Body& body, const Roles& roles, std::vector<std::string> evidence) {
  return {{fmt::format("an enrolment table of {}", column_title(body, roles.items[0])),
           fmt::format("--items {} --shared {}", option_value(body, roles.items),
                       option_value(body, {roles.shared})),
           std::move(evidence)},
          [body, roles] { return read_enrolment(body, roles); }};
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
    return mark_grid_reading(body, MarkGrid{items[0], shared, true}, {});
  if (shared.size() > 1) {
    throw body.table->input.error(
        "--shared takes one column, or else several that hold marks such as 1 or x below a header");
  }
  return are_marks(items) ? mark_grid_reading(body, MarkGrid{shared[0], items, false}, {})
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
