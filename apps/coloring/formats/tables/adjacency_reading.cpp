// Whether a table holds adjacency lists. An edge list with weights has rows of one length, and
// mostly starts several with the same name. Adjacency lists do neither.

#include <algorithm>
#include <set>

#include "coloring/formats/tables/adjacency_rows.hpp"
#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

using Names = std::set<std::string_view>;

// NetworkX opens both its list forms with the command line, the time and the graph's name.
bool has_networkx_banner(const base::Input& input) {
  base::Lines lines(input);
  return lines.next_filled() && lines.line().starts_with('#') && lines.next() &&
         lines.line().starts_with("# GMT ");
}

// The mark of a column whose cells list several vertices, if they do.
char find_list_mark(const Body& body, std::size_t head, const Names& heads) {
  if (body.width != head + 2 || !body.table->is_delimited()) return '\0';
  for (const char mark : {',', ';', '|', ' '}) {
    const auto has_mark = [&](std::string_view name) { return name.find(mark) != name.npos; };
    if (std::ranges::any_of(heads, has_mark)) continue;
    std::size_t lists = 0;
    std::size_t known = 0;
    for (const std::string_view cell : body.column(head + 1)) {
      if (!has_mark(cell) && !cell.starts_with('[')) continue;
      ++lists;
      const auto is_head = [&](std::string_view name) { return heads.contains(name); };
      const auto parts = split_list(cell, mark);
      const bool is_known =
          mark == ' ' ? std::ranges::all_of(parts, is_head) : std::ranges::any_of(parts, is_head);
      known += is_known || parts.empty() ? 1 : 0;
    }
    if (2 * known > lists) return mark;
  }
  return '\0';
}

// Whether the second cell counts those after it, and not by being always the same.
bool has_degrees(const Body& body, std::size_t head) {
  return count_distinct(body.column(head + 1)) > 1 &&
         std::ranges::all_of(body.rows(), [&](const SampleRow& row) {
           return cell_at(row, head + 1) == std::to_string(row.cells.size() - head - 2);
         });
}

// What the sample shows, if it is read as lists.
struct Lists {
  Lists(const Body& body, const AdjacencyRules& rules) {
    const auto first = body.column(rules.head);
    heads.insert(first.begin(), first.end());
    has_one_row_each = heads.size() == body.rows().size();
    const bool has_numbered_vertices = std::ranges::any_of(heads, is_number);
    Names paired = heads;
    for (const std::string_view name : body.column(rules.first_neighbor)) paired.insert(name);
    for (const SampleRow& row : body.rows()) {
      const std::size_t count =
          std::max(row.cells.size(), rules.first_neighbor) - rules.first_neighbor;
      longest = std::max(longest, count);
      if (count > 0) shortest = std::min(shortest, count);
      has_lone_rows = has_lone_rows || count == 0;
      for (std::size_t at = rules.first_neighbor; at < row.cells.size(); ++at) {
        const std::string_view name = without_zero_fraction(row.cells[at]);
        if (name.empty()) continue;
        has_weights = has_weights || is_attributes(name) ||
                      (is_number(name) && !(is_whole(name) && has_numbered_vertices));
        has_words = has_words || !is_number(name);
        has_long_words = has_long_words || (!is_number(name) && name.size() > 1);
        is_closed = is_closed && heads.contains(name);
        names_vertices_further_on =
            names_vertices_further_on || (at > rules.first_neighbor && paired.contains(name));
        const std::string_view head = cell_at(row, rules.head);
        has_repeats = !arcs.emplace(head, name).second || head == name || has_repeats;
      }
    }
  }

  [[nodiscard]] bool is_ragged() const { return shortest < longest; }
  [[nodiscard]] bool may_be_symmetric() const {
    return std::ranges::all_of(arcs, [&](const auto& arc) {
      return !heads.contains(arc.second) || arcs.contains({arc.second, arc.first});
    });
  }

  Names heads;
  std::set<std::pair<std::string_view, std::string_view>> arcs;
  std::size_t longest = 0;
  std::size_t shortest = SIZE_MAX;  // Of the lists that are not empty.
  bool has_one_row_each = false;
  bool has_lone_rows = false;
  bool has_weights = false;
  bool has_words = false;
  bool has_long_words = false;
  bool has_repeats = false;  // A list holds its own vertex, or a neighbor twice.
  bool is_closed = true;     // Each neighbor has a list.
  bool names_vertices_further_on = false;
};

// Whether, in the whole file, each edge stands in the lists of both its ends.
bool is_symmetric(const Body& body, AdjacencyRules rules) {
  rules.one_row_each = true;
  try {
    Listing listing = read_adjacency_rows(body, rules);
    const auto arcs = std::ssize(listing.edges);
    return arcs == 2 * Graph(listing.names.size(), std::move(listing.edges)).edge_count();
  } catch (const InputError&) {
    return false;
  }
}

// False if the table holds no lists.
bool weigh(const Body& body, const AdjacencyRules& rules, const Lists& lists,
           base::Candidate& candidate) {
  if (lists.has_weights || lists.longest == 0) return false;
  if (!lists.has_one_row_each) {
    candidate.doubts.emplace_back("a vertex starts two rows");
    const bool is_uneven = lists.is_ragged() && lists.longest > 2;
    return lists.names_vertices_further_on && (lists.has_words || is_uneven);
  }
  if (is_relation_heading(body.heading(rules.first_neighbor)) &&
      is_relation_heading(body.heading(rules.first_neighbor + 1)) &&
      has_digit(body.heading(rules.first_neighbor)) &&
      !is_index_heading(body.heading(rules.head))) {
    candidate.evidence.emplace_back("its headings number the neighbors");
  } else if (lists.is_closed && (lists.is_ragged() || lists.has_lone_rows)) {
    candidate.evidence.emplace_back("each neighbor has a row");
  } else if (lists.longest < 2) {
    return false;
  } else if (!lists.is_ragged() && !lists.has_repeats && lists.may_be_symmetric() &&
             (lists.is_closed || !body.table->is_whole) && is_symmetric(body, rules)) {
    candidate.evidence.emplace_back("each edge stands in the rows of both its ends");
  } else if (lists.has_words ? !lists.names_vertices_further_on
                             : !lists.is_ragged() || lists.longest == 2) {
    candidate.doubts.emplace_back("the further cells may describe an edge");
  }
  if (candidate.evidence.empty() && !lists.is_ragged() && lists.has_words &&
      body.rows().size() > 1 && count_distinct(body.column(rules.first_neighbor)) == 1) {
    candidate.doubts.emplace_back("the second cell is always the same");
  }
  if (lists.has_repeats) candidate.doubts.emplace_back("a row repeats a name");
  return true;
}

}  // namespace

bool declares_adjacency(const Table& table) {
  const std::string extension = base::extension_of(table.input.name());
  return extension == ".adjlist" || extension == ".adj" || table.separator() == kColon ||
         has_networkx_banner(table.input);
}

std::optional<Reading> adjacency_reading(const Body& body, const ReadOptions& options) {
  const Table& table = *body.table;
  const bool is_asked = options.format == "adjlist";
  if (!is_asked && find_end_headings(body.headings)) return std::nullopt;
  AdjacencyRules rules{body.first_column};
  // Under pandas's empty heading stand row numbers, or else the vertices themselves.
  if (body.header_line > 0 && body.heading(rules.head).empty() &&
      base::counts_rows(table.sample, body.first_row, rules.head, 0) &&
      (!is_number(body.heading(rules.head + 1)) ||
       !std::ranges::all_of(body.column(rules.head + 1), is_number))) {
    ++rules.head;
  }
  rules.first_neighbor = rules.head + (has_degrees(body, rules.head) && body.width > 3 ? 2 : 1);
  const Lists lists(body, rules);
  if (lists.has_one_row_each) rules.list_mark = find_list_mark(body, rules.head, lists.heads);

  base::Candidate candidate{"adjacency lists", "--format adjlist"};
  const bool is_declared = declares_adjacency(table) && !lists.has_weights;
  if (is_declared) {
    candidate.evidence = {"the file says so", "it has no other form"};
    rules.all_have_rows = !is_asked && !table.is_delimited() && has_networkx_banner(table.input);
  } else if (rules.list_mark != '\0') {
    candidate.evidence = {"its cells list vertices"};
  } else if (!is_asked) {
    if (!weigh(body, rules, lists, candidate)) return std::nullopt;
    // Between blanks, the edge list's own message says more than a doubtful reading.
    if (!table.is_delimited() && !candidate.doubts.empty()) return std::nullopt;
    rules.one_row_each = lists.has_one_row_each;
    const auto has_tab = [](const SampleRow& row) {
      return row.from_here.find('\t') != std::string_view::npos;
    };
    rules.all_have_rows =
        !table.is_delimited() && lists.has_long_words && std::ranges::none_of(body.rows(), has_tab);
  }
  return Reading{candidate, [body, rules] { return read_adjacency_rows(body, rules); }};
}

}  // namespace nfold::coloring
