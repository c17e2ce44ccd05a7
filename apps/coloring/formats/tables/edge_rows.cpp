#include "coloring/formats/tables/edge_rows.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/whole_number.hpp"
#include "coloring/formats/number_pair.hpp"
#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/columns.hpp"
#include "coloring/formats/tables/edge_checks.hpp"

namespace nfold::coloring {
namespace {

constexpr std::size_t kNoColumn = SIZE_MAX;

bool is_weightless(std::string_view cell) {
  return is_zero(cell) || base::equals_ignoring_case(cell, "no");
}

// The one column after the ends that holds numbers or truth values.
std::size_t find_weights(const Body& body, ColumnPair ends) {
  const std::size_t after = std::max(ends.first, ends.second) + 1;
  const auto is_weight = [](std::string_view cell) {
    return is_number(cell) || is_weightless(cell) || base::equals_ignoring_case(cell, "true") ||
           base::equals_ignoring_case(cell, "yes");
  };
  const bool fits = body.width == after + 1 && std::ranges::all_of(body.column(after), is_weight);
  return fits ? after : kNoColumn;
}

// Whether one end's column has 7 where the other's has 7.0 or 7E+00.
bool mixes_number_styles(const Body& body, ColumnPair ends) {
  const auto has_fractions = [&](std::size_t column) {
    return std::ranges::any_of(body.column(column), [](std::string_view cell) {
      return without_zero_fraction(cell) != cell ||
             (cell.find('+') != cell.npos && base::respell_whole_number(cell));
    });
  };
  return has_fractions(ends.first) != has_fractions(ends.second) &&
         std::ranges::all_of(body.column(ends.first), is_whole) &&
         std::ranges::all_of(body.column(ends.second), is_whole);
}

class EdgeReader {
 public:
  // `missing` stands in place of the second name on the row of a vertex without edges.
  EdgeReader(const Body& body, const EdgeRules& rules, std::string_view missing)
      : body_(body),
        rules_(rules),
        missing_(missing),
        weights_(rules.is_literal ? kNoColumn : find_weights(body, rules.ends)),
        unifies_numbers_(mixes_number_styles(body, rules.ends)),
        has_exact_header_(find_end_headings(body.headings) || find_paired_headings(body.headings)),
        rows_(body.cursor()),
        found_{{"", VertexNames(body.table->input.text().size())}} {}

  EdgeRows read() && {
    const char separator = body_.table->separator();
    const bool may_be_pairs = rules_.ends == ColumnPair{0, 1} && separator != kColon;
    bool after_pair = false;  // A row of two cells passed all checks, so the next will too.
    Listing& listing = found_.listing;
    while (rows_.next()) {
      if (const auto pair =
              after_pair ? parse_number_pair(rows_.lines().line(), separator) : std::nullopt) {
        const Vertex first = listing.names.add_number(pair->first);
        listing.edges.emplace_back(first, listing.names.add_number(pair->second));
        continue;
      }
      const Cells cells = rows_.split();
      read_row(cells);
      after_pair = may_be_pairs && cells.size() == 2;
    }
    return std::move(found_);
  }

 private:
  void read_row(Cells cells) {
    const std::string_view source = cell_at(cells, rules_.ends.first);
    const std::string_view target = cell_at(cells, rules_.ends.second);
    if (base::count_filled(cells) == 0) return;
    if (source.empty()) throw unexpected("an edge: two vertex names");
    if (body_.header_line > 0) {
      // Files that were joined repeat their header.
      if (has_exact_header_ && std::ranges::equal(cells, body_.headings)) return;
      check_under_headings(cells);
    }
    Listing& listing = found_.listing;
    const Vertex first = add(source);
    if (target.empty() || target == missing_) {
      found_.lone.push_back({first, rows_.lines().number()});
      return;
    }
    if (rules_.only_numbers_beside) check_further_words(cells);
    if (weights_ < cells.size() && is_weightless(cells[weights_])) {
      found_.weightless.push_back(listing.edges.size());
    }
    listing.edges.emplace_back(first, add(target));
  }

  // A line end within a name means that two stray quotes have swallowed rows.
  Vertex add(std::string_view name) {
    VertexNames& names = found_.listing.names;
    const Vertex before = names.size();
    const auto number = unifies_numbers_ ? base::respell_whole_number(name) : std::nullopt;
    const Vertex vertex = names.add(number             ? *number
                                    : unifies_numbers_ ? without_zero_fraction(name)
                                                       : name);
    if (vertex == before && name.find('\n') != std::string_view::npos) {
      throw rows_.lines().unexpected(name, "a name's closing quote on the same line");
    }
    return vertex;
  }

  // Row names without a heading, or an empty cell among blanks, would shift the columns.
  void check_under_headings(Cells cells) const {
    const std::size_t width = body_.headings.size();
    const bool may_be_short =
        body_.table->is_delimited() || rules_.ends.first + rules_.ends.second == 1;
    if (!has_exact_header_ || cells.size() == width || (cells.size() < width && may_be_short))
      return;
    throw unexpected(fmt::format("{} cells, one for each heading", width));
  }

  void check_further_words(Cells cells) {
    const std::size_t after = rules_.ends.second + 1;
    if (cell_at(cells, after).starts_with('{')) return;
    if (width_ == 0) width_ = cells.size();
    if (cells.size() == width_ && std::ranges::all_of(cells.subspan(after), is_number)) return;
    throw unexpected(
        "two vertex names, and then the same count of numbers on every line (a name with spaces "
        "needs quotes, tabs or commas; otherwise --columns names the two ends, and --format "
        "adjlist reads adjacency lists)");
  }

  [[nodiscard]] InputError unexpected(std::string_view what) const {
    return rows_.lines().unexpected(base::trim(rows_.lines().line()), what);
  }

  const Body& body_;
  EdgeRules rules_;
  std::string_view missing_;
  std::size_t weights_;
  bool unifies_numbers_;
  bool has_exact_header_;
  Rows rows_;
  EdgeRows found_;
  std::size_t width_ = 0;
};

void describe(const Body& body, ColumnPair ends, Listing& listing) {
  const Table& table = *body.table;
  listing.inspection = body.inspection(table.edge_format(), "ignored");
  listing.inspection.title = "an edge list";
  std::vector<base::Inspection::Column>& columns = listing.inspection.columns;
  for (const std::size_t end : {ends.first, ends.second}) {
    if (end < columns.size()) columns[end].role = "an end of each edge";
  }
  const bool is_csv = table.edge_format() == "csv" && table.input.sheet().empty();
  listing.format = is_csv ? "CSV edge list" : "edge list";
  if (!find_end_headings(body.headings) && (body.header_line > 0 || ends != ColumnPair{0, 1})) {
    listing.format += fmt::format(" from {} to {}", column_title(body, ends.first),
                                  column_title(body, ends.second));
  }
}

}  // namespace

Listing read_edge_rows(const Body& body, const EdgeRules& rules) {
  if (!rules.is_literal) refuse_second_header(body, rules.ends);
  EdgeRows found = EdgeReader(body, rules, "").read();
  const std::string missing = rules.is_literal ? "" : find_mark_for_nothing(found.listing);
  if (!missing.empty()) {
    found = EdgeReader(body, rules, missing).read();
    found.listing.warnings.push_back(
        {fmt::format("{}: {} was read as no vertex; if it is one, give --format {}",
                     body.table->input.name(), base::quote(missing), body.table->edge_format())});
  }
  check_lone_names(body, rules.is_literal, found);
  if (!rules.is_literal) warn_of_a_word_among_numbers(body.table->input, found.listing);
  drop_weightless_pairs(*body.table, found);
  describe(body, rules.ends, found.listing);
  return std::move(found.listing);
}

}  // namespace nfold::coloring
