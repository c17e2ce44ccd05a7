// Delimited tables as people keep them: with titles, totals, and either way round.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/footnotes.hpp"
#include "lobbying/formats/grid.hpp"
#include "lobbying/formats/headings.hpp"
#include "lobbying/formats/readers.hpp"
#include "lobbying/formats/summaries.hpp"

namespace nfold::lobbying {
namespace {

// Rows whose votes are all left empty. They may be voters, or headings of sections.
struct SilentRows {
  std::size_t count = 0;
  std::size_t first_line = 0;
  std::size_t last_line = 0;
  std::string first_label;
};

// A row that holds no voter, or in a transposed table no issue.
struct SideRow {
  std::vector<std::string> cells;
  bool totals = false;
};

class Table {
 public:
  Table(const base::Input& input, Layout layout, const Vocabulary& words,
        const ReadOptions& options)
      : input_(input), options_(options), words_(words), layout_(std::move(layout)) {
    const std::string_view body = without_footnotes(layout_, words_);
    has_footnotes_ = body.size() < layout_.body.size();
    layout_.body = body;
    const std::size_t end =
        body.find_last_not_of(std::string(" \t\n\"") + layout_.dialect.delimiter);
    const std::string_view filled = body.substr(0, end + 1);
    last_line_ = layout_.body_line + std::count(filled.begin(), filled.end(), '\n');
    std::erase_if(layout_.likely_votes,
                  [&](std::size_t column) { return column >= layout_.width; });
  }

  ElectionData read() {
    const Grid grid{.headings = layout_.headings,
                    .width = layout_.width,
                    .delimiter = layout_.dialect.delimiter,
                    .scan = [&](const RowVisitor& visit) { scan(visit); },
                    .most_rows = last_line_ - layout_.body_line + 1,
                    .metadata = layout_.metadata,
                    .id_column = layout_.id_column};
    ElectionData election = read_grid(input_, grid, words_, options_);
    describe(election);
    for (const std::size_t column : election.reading.vote_columns) {
      if (!layout_.subheadings.empty()) election.issue_names.push_back(layout_.subheadings[column]);
    }
    if (options_.transpose) turn_over(election);
    return election;
  }

 private:
  void scan(const RowVisitor& visit) {
    const std::size_t bare_rows = scan_rows(input_, layout_, [&](Cells cells, std::size_t line) {
      const bool totals = summaries_.skips(cells, line, line == last_line_);
      if (totals || (options_.transpose && describes_voters(cells))) {
        side_rows_[line] = {{cells.begin(), cells.end()}, totals};
        return true;
      }
      if (is_silent(cells)) note_silent(cells, line);
      return visit(cells, line);
    });
    bare_rows_ = std::max(bare_rows_, bare_rows);
  }

  [[nodiscard]] static bool is_named(std::string_view label,
                                     const std::optional<std::string>& name) {
    return name && base::equals_ignoring_case(label, base::trim(*name));
  }

  // In a transposed table: weights, prices, or labels such as each voter's party.
  [[nodiscard]] bool describes_voters(Cells cells) const {
    const std::string_view label = first_filled(cells);
    if (is_named(label, options_.weight_column) || is_named(label, options_.price_column)) {
      return true;
    }
    bool has_text = false;
    for (const std::size_t column : layout_.likely_votes) {
      const std::string_view cell = cells[column];
      if (cell.empty() || is_missing_mark(cell)) continue;
      if (words_.find(cell)) return false;
      has_text = true;
    }
    return has_text;
  }

  [[nodiscard]] bool is_silent(Cells cells) const {
    const std::vector<std::size_t>& votes = layout_.likely_votes;
    const auto is_empty = [&](std::size_t column) { return cells[column].empty(); };
    const auto is_vote = [&](std::string_view cell) { return !cell.empty() && words_.find(cell); };
    return !votes.empty() && std::all_of(votes.begin(), votes.end(), is_empty) &&
           std::ranges::none_of(cells.subspan(1), is_vote);
  }

  void note_silent(Cells cells, std::size_t line) {
    if (line <= silent_.last_line) return;  // Seen in an earlier pass.
    silent_.last_line = line;
    if (silent_.count++ > 0) return;
    silent_.first_line = line;
    silent_.first_label = first_filled(cells);
  }

  void describe(ElectionData& election) const {
    Reading& reading = election.reading;
    reading.format = "table";
    reading.header_line = layout_.headings.empty() ? 0 : layout_.first_line;
    reading.notes.emplace_back(layout_.headings.empty()
                                   ? "no header"
                                   : fmt::format("header on line {}", layout_.first_line));
    if (layout_.headings.empty() && layout_.first_line > 1) {
      reading.notes.push_back(fmt::format("votes from line {}", layout_.first_line));
    }
    for (const std::size_t line : layout_.subheading_lines) {
      reading.notes.push_back(fmt::format("further headings on line {}", line));
    }
    for (const auto& [line, row] : side_rows_) {
      if (row.totals) reading.notes.push_back(fmt::format("line {} skipped as totals", line));
    }
    summaries_.warn(reading.warnings);
    if (has_footnotes_) {
      reading.notes.push_back(fmt::format("notes below line {} skipped", last_line_));
    }
    if (bare_rows_ > 0 && reading.label_columns.empty()) {
      reading.warnings.push_back(
          fmt::format("skipped {} with no filled cell; write ? in one that should count",
                      base::counted(bare_rows_, "row")));
    }
    if (silent_.count > 0) {
      reading.warnings.push_back(fmt::format(
          "counted {} with every vote left empty, the first {} on line {}; delete any that is a "
          "heading, a sum or a note",
          base::counted(silent_.count, "row"), base::quote(silent_.first_label),
          silent_.first_line));
    }
  }

  // Until here the election's voters were the file's rows, which are issues.
  void turn_over(ElectionData& election) const {
    election.ballots = election.ballots.transposed();
    std::swap(election.voter_ids, election.issue_ids);
    std::swap(election.voter_names, election.issue_names);
    election.reading.notes.emplace_back("a row for each issue");
    for (const auto& [line, row] : side_rows_) {
      const std::string label(first_filled(views_of(row)));
      if (!row.totals && !is_named(label, options_.weight_column) &&
          !is_named(label, options_.price_column)) {
        election.reading.notes.push_back(fmt::format("line {} ({}) taken as labels", line, label));
      }
    }
    if (options_.weight_column) {
      election.weights = read_amounts("--weight-column", *options_.weight_column, election);
    }
    if (options_.price_column) {
      election.prices = read_amounts("--price-column", *options_.price_column, election);
    }
  }

  [[nodiscard]] static std::vector<std::string_view> views_of(const SideRow& row) {
    return {row.cells.begin(), row.cells.end()};
  }

  [[nodiscard]] Amounts read_amounts(std::string_view option, const std::string& name,
                                     const ElectionData& election) const {
    for (const auto& [line, row] : side_rows_) {
      if (!is_named(first_filled(views_of(row)), name)) continue;
      AmountColumn amounts(input_, name, options_.decimal_mark, layout_.dialect.delimiter);
      for (const std::size_t column : election.reading.vote_columns) {
        amounts.add(row.cells[column], line);
      }
      return std::move(amounts).finish();
    }
    throw input_.error(fmt::format("{} {} is no row; with --transpose, expected a row's label",
                                   option, base::quote(name)));
  }

  const base::Input& input_;
  const ReadOptions& options_;
  const Vocabulary& words_;
  Layout layout_;
  Summaries summaries_{layout_, words_, options_.transpose};
  std::size_t last_line_ = 0;
  std::map<std::size_t, SideRow> side_rows_;  // By line.
  std::size_t bare_rows_ = 0;
  SilentRows silent_;
  bool has_footnotes_ = false;
};

}  // namespace

ElectionData read_table(const base::Input& input, const Layout& layout, const Vocabulary& words,
                        const ReadOptions& options) {
  return Table(input, layout, words, options).read();
}

}  // namespace nfold::lobbying
