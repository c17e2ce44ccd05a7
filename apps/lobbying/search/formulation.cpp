#include "lobbying/search/formulation.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "base/core/limit_check.hpp"

namespace nfold::lobbying {
namespace {

constexpr std::size_t kMostExtraRows = 3;  // Two for the switches, and one for sparing.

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
// falls by one step for each gap given up from the dear end (a mixing inequality, after Günlük and
// Pochet, 2001).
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

void add_sparing(const Kinds& kinds, const Sparing& sparing, std::vector<Row>& rows,
                 std::vector<Block>& blocks) {
  rows.push_back({.max = static_cast<std::int64_t>(sparing.kinds.size() - sparing.at_least)});
  for (Block& block : blocks) block.columns[0].entries.push_back(0);
  for (const std::size_t kind : sparing.kinds) {
    Block last = blocks[kind];
    last.count = 1;
    last.columns[0].entries.back() = 1;
    blocks[kind].count = std::min(blocks[kind].count, kinds[kind].count - 1);
    blocks.push_back(std::move(last));
  }
}

std::size_t count_switches(const Shortfall& shortfall) {
  return shortfall.to_close() < shortfall.gaps().size() ? shortfall.gaps().size() : 0;
}

Program build_program(const Shortfall& shortfall, const Sparing& sparing, const Limits& limits) {
  const Kinds& kinds = shortfall.kinds();
  const std::span<const Gap> gaps = shortfall.gaps();
  std::vector<Row> rows;
  for (const Gap& gap : gaps) rows.push_back({.min = gap.votes});
  std::vector<Block> blocks;
  blocks.reserve(kinds.size() + gaps.size() + sparing.kinds.size());
  base::LimitCheck check(limits);
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    check.pass(gaps.size());
    blocks.push_back(block_of_kind(kinds, kind, gaps));
  }
  if (count_switches(shortfall) > 0) add_switches(gaps, shortfall.to_close(), rows, blocks);
  if (!sparing.kinds.empty()) add_sparing(kinds, sparing, rows, blocks);
  base::heed(limits);
  return {Sense::minimize, std::move(rows), std::move(blocks)};
}

// For other solvers and for certificates.
Program named_program(const Program& bare, const Shortfall& shortfall,
                      std::optional<std::int64_t> budget) {
  const ElectionData& election = shortfall.election();
  const Kinds& kinds = shortfall.kinds();
  const std::span<const Gap> gaps = shortfall.gaps();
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
  if (budget) add_price_row({.name = "budget", .max = budget}, rows, blocks);
  return {nfold::Sense::minimize, std::move(rows), std::move(blocks)};
}

}  // namespace

Formulation::Formulation(const Shortfall& shortfall, const Sparing& sparing, const Limits& limits)
    : kinds_(shortfall.kinds().size()),
      switches_(count_switches(shortfall)),
      spared_kinds_(sparing.kinds),
      program_(build_program(shortfall, sparing, limits)) {}

std::vector<BlockId> Formulation::switches() const {
  std::vector<BlockId> blocks;
  for (std::size_t block = kinds_; block < kinds_ + switches_; ++block) {
    blocks.push_back(static_cast<BlockId>(block));
  }
  return blocks;
}

std::vector<Pick> Formulation::encode(const Shortfall& shortfall,
                                      const Selection& selection) const {
  std::vector<Pick> picks;
  std::vector<std::int64_t> closed(switches_);
  for (std::size_t kind = 0; kind < kinds_; ++kind) {
    if (selection[kind] == 0) continue;
    const auto block = static_cast<BlockId>(kind);
    picks.push_back({block, ColumnId{}, std::min(selection[kind], program_.block(block).count)});
    for (std::size_t gap = 0; gap < switches_; ++gap) {
      closed[gap] += selection[kind] * shortfall.kinds().gain(kind, shortfall.gaps()[gap].issue);
    }
  }
  for (std::size_t gap = 0; gap < switches_; ++gap) {
    if (closed[gap] >= shortfall.gaps()[gap].votes) continue;
    picks.push_back({static_cast<BlockId>(kinds_ + gap), ColumnId{}, 1});
  }
  return picks;
}

Selection Formulation::decode(const Solution& solution) const {
  Selection selection(kinds_);
  for (const Pick& pick : solution.picks) {
    const auto block = static_cast<std::size_t>(pick.block);
    if (block < kinds_) {
      selection[block] += pick.count;
    } else if (block >= kinds_ + switches_) {
      selection[spared_kinds_[block - kinds_ - switches_]] += pick.count;
    }
  }
  return selection;
}

// No limit interrupts the checks of a program and of its solution, or its freeing. Together they
// take about as long as building it.
Formulation formulate(const Shortfall& shortfall, const Sparing& sparing, Limits& limits) {
  using Clock = std::chrono::steady_clock;
  // With what the allocator adds to a block's two lists.
  constexpr std::size_t kBlockBytes = sizeof(Block) + sizeof(Column) + 48;
  const std::size_t blocks =
      shortfall.kinds().size() + count_switches(shortfall) + sparing.kinds.size();
  const std::size_t entry_bytes = shortfall.gaps().size() * sizeof(std::int64_t);
  if (!limits.has_room_for(blocks * (kBlockBytes + entry_bytes))) throw Stopped(Limit::memory);

  const auto start = Clock::now();
  const Clock::duration left = limits.deadline.value_or(start) - start;
  Formulation model(shortfall, sparing, base::keeping_back(limits, left / 2));
  limits = base::keeping_back(limits, (Clock::now() - start) / 2);
  return model;
}

Model model_of(const Election& election, const Question& question, const Answer& answer) {
  const Question whole = completed(election.data(), question);
  if (whole.curve || whole.essential) {
    throw InputError("a curve and the essential voters each take many programs, not one");
  }
  const std::vector<Tally> tallies = count_votes(election.data(), whole, Limits{});
  const Shortfall shortfall = Shortfall(election.data(), whole, tallies, wins_needed(whole), {})
                                  .affordable(kUnaffordable - 1, {});
  const Formulation bare(shortfall, {}, {});
  Model model{named_program(bare.program(), shortfall, whole.budget)};
  if (answer.value)
    model.picks = bare.encode(shortfall, shortfall.kinds().to_selection(answer.plan));
  return model;
}

}  // namespace nfold::lobbying
