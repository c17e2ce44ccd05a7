#include "steinitz/inequalities.hpp"

#include <algorithm>
#include <utility>

#include "dense_entries.hpp"
#include "steinitz/reach.hpp"
#include "steinitz/window.hpp"
#include "terms.hpp"

namespace nfold::steinitz {
namespace {

Column idle_column(std::size_t rows) {
  return {.entries = std::vector<Int>(rows)};
}

// The locally uniform constraints. The paper gives every block an idle column and forbids it with
// the cost ψ where the count is exact; leaving it out there does the same.
Block with_exact_count(const Block& block, const Program& program) {
  Block exact{.count = block.count};
  for (const Column& column : block.columns) {
    exact.columns.push_back({.cost = oriented(program, column.cost),
                             .entries = dense_entries(column, program.rows().size())});
  }
  if (block.at_most) exact.columns.push_back(idle_column(program.rows().size()));
  return exact;
}

Int largest_entry(const std::vector<Block>& blocks, std::size_t row) {
  Int largest = 0;
  for (const Block& block : blocks) {
    for (const Column& column : block.columns) {
      largest = std::max(largest, magnitude(column.entries[row]));
    }
  }
  return largest;
}

void keep_rows(const std::vector<std::size_t>& kept, std::vector<Block>& blocks) {
  for (Block& block : blocks) {
    for (Column& column : block.columns) {
      for (std::size_t k = 0; k < kept.size(); ++k) column.entries[k] = column.entries[kept[k]];
      column.entries.resize(kept.size());
    }
  }
}

// The globally uniform constraints. A row's range, cut to what the picks can reach, becomes its
// upper end with a tolerance: none for an equality. A row that no choice can break is left out.
// Returns false if no choice can meet some row.
bool add_equations(const std::vector<Row>& rows, StandardForm& form) {
  const Reach reach(form.blocks, rows.size());
  std::vector<std::size_t> kept;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const auto least = static_cast<Int>(reach.of_row(k).low);
    const auto most = static_cast<Int>(reach.of_row(k).high);
    const Int low = std::max(least, rows[k].min.value_or(least));
    const Int high = std::min(most, rows[k].max.value_or(most));
    if (low > high) return false;
    if (low == least && high == most) continue;
    kept.push_back(k);
    form.rows.push_back(
        {.target = high, .tolerance = high - low, .largest_entry = largest_entry(form.blocks, k)});
  }
  keep_rows(kept, form.blocks);
  return true;
}

// A tolerance widens its row's window, so one that grew with the counts would lose Corollary 7's
// running time. Whatever exceeds the window's own width becomes a slack block. Its column adds Δ
// where the paper's adds 1, which saves that many layers; the tolerance left fills the gaps.
void add_slack_blocks(StandardForm& form) {
  const std::size_t rows = form.rows.size();
  for (std::size_t k = 0; k < rows; ++k) {
    Equation& row = form.rows[k];
    const Wide width = 2 * window_radius(form.origins.size(), rows, row.largest_entry);
    if (row.tolerance <= width) continue;
    Block slack{.count = ceil_div(static_cast<Int>(row.tolerance - width), row.largest_entry),
                .columns = {idle_column(rows), idle_column(rows)}};
    slack.columns.back().entries[k] = row.largest_entry;
    row.tolerance -= slack.count * row.largest_entry;
    form.blocks.push_back(std::move(slack));
  }
}

}  // namespace

std::optional<StandardForm> to_standard_form(const Program& program) {
  StandardForm form;
  for (std::size_t i = 0; i < program.blocks().size(); ++i) {
    const Block& block = program.blocks()[i];
    if (block.count == 0) continue;
    if (block.columns.empty()) {
      if (block.at_most) continue;
      return std::nullopt;
    }
    form.blocks.push_back(with_exact_count(block, program));
    form.origins.push_back(static_cast<BlockId>(i));
  }
  if (!add_equations(program.rows(), form)) return std::nullopt;
  add_slack_blocks(form);
  return form;
}

}  // namespace nfold::steinitz
