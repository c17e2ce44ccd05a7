// Which two columns hold the ends of the edges. The first two do, unless headings name others, the
// first counts the rows, or a further column holds the same names.

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/columns.hpp"
#include "coloring/formats/tables/edge_rows.hpp"
#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

constexpr std::size_t kMostColumnsWeighed = 16;  // Ends further right need --columns or headings.

bool holds_words(const Body& body, std::size_t column) {
  const auto cells = body.column(column);
  return std::ranges::any_of(cells, [](std::string_view cell) {
    return !is_number(cell) && !is_missing(cell) && !is_attributes(cell);
  });
}

bool holds_integers(const Body& body, std::size_t column) {
  return std::ranges::all_of(body.column(column), is_whole);
}

bool share_words(const Body& body, std::size_t first, std::size_t second) {
  const auto cells = body.column(first);
  const std::set<std::string_view> names(cells.begin(), cells.end());
  return std::ranges::any_of(body.column(second), [&](std::string_view cell) {
    return names.contains(cell) && !is_number(cell) && !is_missing(cell);
  });
}

// How many different cells of `second` stand in `first` too.
std::size_t count_shared(const Body& body, std::size_t first, std::size_t second) {
  std::vector<std::string_view> both = body.column(first);
  const std::vector<std::string_view> others = body.column(second);
  const std::size_t apart = count_distinct(both) + count_distinct(others);
  both.insert(both.end(), others.begin(), others.end());
  return apart - count_distinct(both);
}

bool counts_rows(const Body& body, std::size_t column, std::size_t start) {
  return base::counts_rows(body.table->sample, body.first_row, column, start);
}

// Whether each row but the last ends where the next starts, as along a path or a cycle.
bool is_chain(const Body& body, ColumnPair ends) {
  const auto breaks = [&](const SampleRow& row, const SampleRow& next) {
    return cell_at(row, ends.second) != cell_at(next, ends.first);
  };
  return std::ranges::adjacent_find(body.rows(), breaks) == body.rows().end();
}

// Whether `columns` starts with row numbers or row names, as their heading shows.
bool starts_with_index(const Body& body, std::span<const std::size_t> columns) {
  if (body.header_line == 0 || columns.size() < 3 || body.heading(columns[1]).empty()) return false;
  const std::size_t index = columns[0];
  const std::string_view heading = body.heading(index);
  const bool counts = counts_rows(body, index, 0) || counts_rows(body, index, 1);
  if (is_value_heading(body.heading(columns[2]))) return false;
  const auto cells = body.column(index);
  const bool is_unique = count_distinct(cells) == cells.size();
  const bool has_words = holds_words(body, columns[1]);
  const bool has_weights =
      !holds_words(body, columns[2]) && (has_words || !holds_integers(body, columns[2]));
  if (heading.empty()) return !share_words(body, index, columns[1]) && (is_unique || !has_weights);
  return is_index_heading(heading) && holds_integers(body, index) && !has_weights &&
         (heading.starts_with("Unnamed") || counts || (has_words && is_unique));
}

// The filled columns, without those that a heading shows to be an index.
std::vector<std::size_t> name_columns(const Body& body) {
  std::vector<std::size_t> columns;
  for (std::size_t column = body.first_column;
       column < body.width && columns.size() < kMostColumnsWeighed; ++column) {
    if (!body.heading(column).empty() || !body.column(column).empty()) columns.push_back(column);
  }
  while (starts_with_index(body, columns)) columns.erase(columns.begin());
  while (columns.size() < 2) columns.push_back(columns.empty() ? 0 : columns.back() + 1);
  return columns;
}

class EdgeReadings {
 public:
  EdgeReadings(const Body& body, const ReadOptions& options)
      : body_(body),
        is_literal_(!options.format.empty()),
        is_strict_(!is_literal_ && !body.table->is_delimited() && body.header_line == 0 &&
                   options.columns.empty()) {}

  std::vector<Reading> only(ColumnPair ends) && {
    add(ends).evidence.emplace_back("its columns are named");
    return std::move(readings_);
  }

  std::vector<Reading> weigh() && {
    columns_ = name_columns(body_);
    ends_ = find_paired_headings(body_.headings).value_or(ColumnPair{columns_[0], columns_[1]});
    add(ends_).is_default = true;
    if (is_literal_ || columns_.size() == 2) return std::move(readings_);
    if (ends_.first == columns_[0] && (weigh_index() || weigh_link())) return std::move(readings_);
    weigh_further_columns();
    return std::move(readings_);
  }

 private:
  base::Candidate& add(ColumnPair ends, bool is_explained = false) {
    const EdgeRules rules{ends, is_strict_ && !is_explained, is_literal_};
    const std::string title = fmt::format("edges from {} to {}", column_title(body_, ends.first),
                                          column_title(body_, ends.second));
    readings_.push_back({{title, "--columns " + option_value(body_, {ends.first, ends.second})},
                         [body = body_, rules] { return read_edge_rows(body, rules); }});
    return readings_.back().candidate;
  }

  void doubt_default(std::string_view doubt) { readings_[0].candidate.doubts.emplace_back(doubt); }

  // Row numbers under no heading, or under one that we do not know.
  bool weigh_index() {
    const std::size_t index = columns_[0];
    const ColumnPair rest{columns_[1], columns_[2]};
    if (!holds_integers(body_, index) || is_value_heading(body_.heading(rest.second))) return false;
    const bool from_zero = counts_rows(body_, index, 0);
    const std::string doubt = column_title(body_, index) + " counts the rows";
    if (holds_words(body_, rest.first) && holds_words(body_, rest.second)) {
      const bool is_shown =
          from_zero || counts_rows(body_, index, 1) || share_words(body_, rest.first, rest.second);
      if (is_shown) {
        doubt_default(doubt);
        add(rest);
      }
      return is_shown;
    }
    const bool is_path = is_chain(body_, ends_) && !is_chain(body_, rest);
    if (!from_zero || is_path || body_.rows().size() < 2 || !holds_integers(body_, rest.first) ||
        !holds_integers(body_, rest.second) || is_ragged()) {
      return false;
    }
    doubt_default(doubt);
    add(rest).doubts.push_back("no heading says that " + doubt);
    return true;
  }

  // `a -> b`, or Cytoscape's `a binds b`.
  bool weigh_link() {
    const auto is_arrow = [](std::string_view cell) {
      return cell.find_first_not_of("-=<>") == cell.npos || cell == "→" || cell == "–";
    };
    const bool is_sif = base::extension_of(body_.table->input.name()) == ".sif";
    if (columns_.size() > 3 ||
        !(is_sif || std::ranges::all_of(body_.column(columns_[1]), is_arrow))) {
      return false;
    }
    add({columns_[0], columns_[2]}, true).evidence.emplace_back("a link stands between them");
    return true;
  }

  void weigh_further_columns() {
    const bool ends_share = share_words(body_, ends_.first, ends_.second);
    std::optional<std::size_t> dropped;
    for (const std::size_t column : columns_) {
      if (column == ends_.first || column == ends_.second) continue;
      for (const std::size_t end : {ends_.first, ends_.second}) {
        if (!share_words(body_, end, column)) continue;
        dropped = dropped.value_or(column);
        const bool is_full = body_.column(column).size() == body_.column(ends_.second).size();
        if (!ends_share && is_full && !is_strict_) add(std::minmax(end, column));
      }
    }
    if (dropped) {
      doubt_default("it drops the vertices of " + column_title(body_, *dropped));
    } else if (is_ragged() && (body_.header_line == 0 || is_number(body_.headings.back()))) {
      doubt_default("its rows differ in length");
    } else if (ends_ == ColumnPair{columns_[0], columns_[1]}) {
      weigh_numbered_ends();
    }
  }

  // An id or a year may stand before numbered ends, or a weight after those of a bipartite graph.
  void weigh_numbered_ends() {
    const ColumnPair rest{columns_[1], columns_[2]};
    if (body_.heading(rest.second).empty() || is_value_heading(body_.heading(rest.second)) ||
        find_paired_headings(body_.headings) || !holds_integers(body_, rest.first) ||
        !holds_integers(body_, rest.second) || count_shared(body_, ends_.first, ends_.second) > 0) {
      return;
    }
    const auto [fewest, most] = std::minmax(
        {count_distinct(body_.column(rest.first)), count_distinct(body_.column(rest.second))});
    // Small weights lie among the vertices' numbers too, but are far fewer.
    if (2 * count_shared(body_, rest.first, rest.second) <= fewest || most > 2 * fewest) return;
    doubt_default("the next column has the numbers of the second");
    base::Candidate& candidate = add(rest);
    if (!is_index_heading(body_.heading(ends_.first))) {
      candidate.doubts.push_back("it drops " + column_title(body_, ends_.first));
    }
  }

  [[nodiscard]] bool is_ragged() const {
    return std::ranges::any_of(body_.rows(), [&](const SampleRow& row) {
      return row.cells.size() < body_.width && row.cells.size() > ends_.second &&
             !is_attributes(row.cells.back());
    });
  }

  const Body& body_;
  bool is_literal_;
  bool is_strict_;
  std::vector<std::size_t> columns_;
  ColumnPair ends_;  // Of the default reading, which is the first.
  std::vector<Reading> readings_;
};

}  // namespace

std::vector<Reading> edge_readings(const Body& body, const ReadOptions& options) {
  EdgeReadings readings(body, options);
  if (!options.columns.empty()) {
    const auto ends = find_columns(body, "--columns", options.columns);
    if (ends[0] == ends[1]) throw body.table->input.error("--columns names one column twice");
    return std::move(readings).only({ends[0], ends[1]});
  }
  const auto named = find_end_headings(body.headings);
  return named ? std::move(readings).only(*named) : std::move(readings).weigh();
}

}  // namespace nfold::coloring
