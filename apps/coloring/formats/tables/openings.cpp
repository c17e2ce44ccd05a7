#include "coloring/formats/tables/openings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/tables/headings.hpp"
#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/header.hpp"
#include "coloring/formats/tables/heading_words.hpp"

namespace nfold::coloring {
namespace {

// How far down a header is sought, below titles.
constexpr std::size_t kOpeningRows = 6;

// R leaves out the heading of its row names. A column of weights may lack one too.
bool lacks_first_heading(const Body& body) {
  const auto is_one_wider = [&](const SampleRow& row) {
    return row.cells.size() == body.headings.size() + 1;
  };
  if (body.rows().empty() || !std::ranges::all_of(body.rows(), is_one_wider)) return false;
  const auto first = body.column(0);
  if (first.size() < body.rows().size() || count_distinct(first) < first.size() ||
      !std::ranges::all_of(first, is_whole)) {
    return false;
  }
  const auto second = body.column(1);
  const auto third = body.column(2);
  if (!std::ranges::all_of(second, is_number)) return true;
  if (!std::ranges::all_of(third, is_whole) || second.size() < first.size()) return false;
  const bool is_path = std::equal(first.begin() + 1, first.end(), second.begin());
  const bool is_quoted = body.rows()[0].from_here.starts_with('"');
  return is_quoted || (!is_path && base::counts_rows(body.table->sample, body.first_row, 0, 1));
}

Opening under_header(const Table& table, std::size_t top) {
  Body body(table, top, true);
  if (lacks_first_heading(body)) body.headings.emplace(body.headings.begin());
  return {std::move(body), "under a header", "--header yes"};
}

// The row that holds the headings that the options name, or else such as `source` and `target`.
std::optional<std::size_t> find_known_header(const Table& table, const ReadOptions& options) {
  std::vector<std::string> named = options.columns;
  if (!options.shared.empty()) named = {options.shared};
  std::erase_if(named, [](const std::string& name) { return base::parse_integer(name); });
  const std::vector<SampleRow>& rows = table.sample.rows;
  for (std::size_t top = 0; top < std::min(rows.size(), kOpeningRows); ++top) {
    const std::vector<std::string>& cells = rows[top].cells;
    const auto heads = [&](const auto& name) {
      return base::find_heading(cells, name).has_value();
    };
    if (!named.empty() && std::ranges::all_of(named, heads)) return top;
    // Words between spaces could be a title, which may well hold "from" and "to".
    const bool is_prose = !table.is_delimited() && top + 1 < rows.size() &&
                          cells.size() > rows[top + 1].cells.size() + 1;
    if (find_end_headings(cells) && !is_prose) return top;
    if (rows[top].filled() > 1 && recurs_below(table, top) && named.empty()) break;
  }
  // The message then lists the headings that there are.
  if (named.empty()) return std::nullopt;
  return std::min(table.lone_rows_at_top(), rows.size() - 1);
}

// pandas heads unnamed columns 0, 1. Byte for byte that is an edge, and so it stays. If the edge
// comes again, both readings agree.
bool may_be_column_numbers(const Table& table) {
  const std::vector<SampleRow>& rows = table.sample.rows;
  const std::vector<std::string>& top = rows[0].cells;
  for (std::size_t column = 0; column < top.size(); ++column) {
    if (top[column] != std::to_string(column)) return false;
  }
  const auto speaks_against = [&](const SampleRow& row) {
    return row.cells.size() != top.size() ||
           std::is_permutation(top.begin(), top.begin() + 2, row.cells.begin());
  };
  return table.is_delimited() && top.size() > 1 && rows.size() > 1 &&
         std::none_of(rows.begin() + 1, rows.end(), speaks_against);
}

// A row with one name at the top of a table without a header: a title, or a vertex without edges?
std::vector<Opening> without_header(const Table& table, std::size_t lone) {
  Opening all{Body(table, 0, false), "from the first line on", "--header no"};
  const std::vector<SampleRow>& rows = table.sample.rows;
  if (may_be_column_numbers(table)) {
    all.warning = fmt::format(
        "{}:{}: 0 and 1 were read as an edge; if they head the columns, as from pandas, give "
        "--header yes",
        table.input.name(), rows[0].line);
  }
  if (lone == 0 || lone == rows.size() || recurs_below(table, 0)) return {all};
  const auto is_lone = [](const SampleRow& row) { return row.filled() == 1; };
  const bool has_more = std::ranges::any_of(std::span(rows).subspan(lone), is_lone);
  const bool is_set_apart = rows[lone].line > rows[lone - 1].line + 1;
  if (has_more && !is_set_apart) return {all};
  Opening titled{Body(table, lone, false), "below a title",
                 fmt::format("--skip-rows {} --header no", rows[lone - 1].line)};
  if (has_more || !is_set_apart) return {all, titled};
  titled.warning = fmt::format("{}:{}: {} was read as a title; if it is a vertex, give --header no",
                               table.input.name(), rows[0].line, base::quote(rows[0].cells.back()));
  return {titled};
}

}  // namespace

std::vector<Opening> find_openings(const Table& table, const ReadOptions& options, bool only_data) {
  if (!options.header.value_or(!only_data)) return {{Body(table, 0, false)}};
  if (const auto top = find_known_header(table, options)) return {under_header(table, *top)};
  const std::size_t lone = table.lone_rows_at_top();
  if (options.header) return {under_header(table, lone < table.sample.rows.size() ? lone : 0)};

  const Verdict verdict = judge_header(table, lone);
  const std::string extension = base::extension_of(table.input.name());
  // NetworkX and igraph write these without a header.
  const bool is_bare = !table.is_delimited() && (extension == ".edgelist" || extension == ".ncol");
  if (verdict == Verdict::data || (verdict == Verdict::unsure && is_bare))
    return without_header(table, lone);
  Opening headed = under_header(table, lone);
  if (verdict == Verdict::header) return {headed};
  std::vector<std::string> shown;
  for (const std::string& heading : headed.body.headings) {
    if (!heading.empty() && shown.size() < 2) shown.push_back(base::quote(heading));
  }
  headed.warning =
      fmt::format("{}:{}: {} were read as headings; if they are vertices, give --header no",
                  table.input.name(), headed.body.header_line, base::join(shown, " and "));
  std::vector<Opening> openings;
  if (verdict == Verdict::unsure) openings = without_header(table, lone);
  openings.insert(openings.begin(), std::move(headed));
  return openings;
}

}  // namespace nfold::coloring
