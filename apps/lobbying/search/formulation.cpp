#include "lobbying/search/formulation.hpp"

#include <algorithm>
#include <utility>

#include "base/core/limit_check.hpp"
#include "lobbying/search/shortfall.hpp"

namespace nfold::lobbying {
namespace {

constexpr std::size_t kMostExtraRows = 2;  // Those of the switches.

// Votes beyond a gap do nothing for it, so clipping a gain keeps the solutions and tightens the
// relaxation. Likewise a kind needs no more voters than close all of its gaps unaided.
nfold::Block block_of_kind(const Kinds& kinds, std::size_t kind, std::span<const Gap> gaps) {
  nfold::Column column{.cost = kinds[kind].price};
  column.entries.reserve(gaps.size() + kMostExtraRows);
  std::int64_t useful = 0;
  for (const Gap& gap : gaps) {
    const std::int64_t gain = std::min(kinds.gain(kind, gap.issue), gap.votes);
    column.entries.push_back(gain);
    if (useful < kinds[kind].count && gain > 0) {
      useful = std::max(useful, divide_up(gap.votes, gain));
    }
  }
  nfold::Block block{.count = std::min(kinds[kind].count, useful), .at_most = true};
  block.columns.push_back(std::move(column));
  return block;
}

void add_price_row(nfold::Row row, std::vector<nfold::Row>& rows,
                   std::vector<nfold::Block>& blocks) {
  rows.push_back(std::move(row));
  for (nfold::Block& block : blocks) block.columns[0].entries.push_back(block.columns[0].cost);
}

// The switches alone relax badly: a fraction of each issue is given up for next to nothing. So the
// price gets a row too. It is at least the `least_price` of the dearest gap that is closed, which
// falls by one step for each gap given up from the dear end (a mixing inequality).
void add_switches(std::span<const Gap> gaps, std::size_t to_close, std::vector<nfold::Row>& rows,
                  std::vector<nfold::Block>& blocks) {
  add_price_row({.name = "least price", .min = gaps.back().least_price}, rows, blocks);
  rows.push_back({.name = "given up", .max = static_cast<std::int64_t>(gaps.size() - to_close)});
  for (nfold::Block& block : blocks) block.columns[0].entries.push_back(0);
  for (std::size_t row = 0; row < gaps.size(); ++row) {
    nfold::Column give_up{.entries = std::vector<std::int64_t>(rows.size())};
    give_up.entries[row] = gaps[row].votes;
    if (row >= to_close) {
      give_up.entries[gaps.size()] = gaps[row].least_price - gaps[row - 1].least_price;
    }
    give_up.entries.back() = 1;
    blocks.push_back({.count = 1, .at_most = true, .columns = {std::move(give_up)}});
  }
}

void poll(const nfold::Limits& limits) {
  if (const auto limit = limits.reached()) throw Stopped(*limit);
}

nfold::Program build_program(const Kinds& kinds, std::span<const Gap> gaps, std::size_t to_close,
                             const nfold::Limits& limits = {}) {
  constexpr std::size_t kKindsPerPoll = 64;
  std::vector<nfold::Row> rows;
  for (const Gap& gap : gaps) rows.push_back({.min = gap.votes});
  std::vector<nfold::Block> blocks;
  blocks.reserve(kinds.size() + gaps.size());
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    if (kind % kKindsPerPoll == 0) poll(limits);
    blocks.push_back(block_of_kind(kinds, kind, gaps));
  }
  if (to_close < gaps.size()) add_switches(gaps, to_close, rows, blocks);
  poll(limits);
  return {nfold::Sense::minimize, std::move(rows), std::move(blocks)};
}

}  // namespace

Formulation::Formulation(const Kinds& kinds, std::span<const Gap> gaps, std::size_t to_close,
                         const nfold::Limits& limits)
    : kinds_(kinds.size()),
      to_close_(to_close),
      program_(build_program(kinds, gaps, to_close, limits)) {}

std::vector<nfold::BlockId> Formulation::switches() const {
  std::vector<nfold::BlockId> blocks;
  for (std::size_t block = kinds_; block < program_.blocks().size(); ++block) {
    blocks.push_back(static_cast<nfold::BlockId>(block));
  }
  return blocks;
}

std::vector<nfold::Pick> Formulation::encode(const Selection& selection) const {
  std::vector<nfold::Pick> picks;
  for (std::size_t block = 0; block < program_.blocks().size(); ++block) {
    const std::int64_t given_up = block >= kinds_ + to_close_ ? 1 : 0;
    const std::int64_t count = block < kinds_ ? selection[block] : given_up;
    if (count > 0) picks.push_back({static_cast<nfold::BlockId>(block), nfold::ColumnId{}, count});
  }
  return picks;
}

Selection Formulation::decode(const nfold::Solution& solution) const {
  Selection selection(kinds_);
  for (const nfold::Pick& pick : solution.picks) {
    const auto block = static_cast<std::size_t>(pick.block);
    if (block < kinds_) selection[block] += pick.count;
  }
  return selection;
}

nfold::Program program_for_export(const Election& election, const Question& question) {
  Shortfall shortfall(election, question, count_votes(election, question));
  shortfall.keep_affordable(kUnaffordable - 1);
  const Kinds& kinds = shortfall.kinds();
  const std::span<const Gap> gaps = shortfall.gaps();
  const nfold::Program bare = build_program(kinds, gaps, shortfall.to_close());
  std::vector<nfold::Row> rows = bare.rows();
  std::vector<nfold::Block> blocks = bare.blocks();
  for (std::size_t row = 0; row < gaps.size(); ++row) {
    rows[row].name = election.issue_title(gaps[row].issue);
  }
  for (std::size_t block = 0; block < blocks.size(); ++block) {
    blocks[block].name = block < kinds.size()
                             ? "like " + election.voter_title(kinds[block].first_row)
                             : "give up " + rows[block - kinds.size()].name;
  }
  if (question.budget) add_price_row({.name = "budget", .max = question.budget}, rows, blocks);
  return {nfold::Sense::minimize, std::move(rows), std::move(blocks)};
}

}  // namespace nfold::lobbying
