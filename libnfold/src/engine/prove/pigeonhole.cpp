#include "engine/prove/pigeonhole.hpp"

namespace nfold::engine {
namespace {

// The running totals of the items, from the heaviest down, with the weight of the last.
struct Total {
  Int last_weight = 0;
  Wide items = 0;
  Wide weight = 0;
};

bool is_item(const Model& model, int j) {
  return model.column(j).size() == 1 && model.column(j)[0].value > 0;
}

// The least weight of the block's free columns, or 0 unless all are items.
Int item_weight(const Domain& domain, int block) {
  const Model& model = domain.model();
  Int least = 0;
  for (const int j : model.columns(block)) {
    if (!domain.is_free(j)) continue;
    if (!is_item(model, j)) return 0;
    const Int weight = model.column(j)[0].value;
    least = least == 0 ? weight : std::min(least, weight);
  }
  return least;
}

// How many of the items up to `last` fit, from the lightest up.
Wide most_that_fit(const std::vector<Total>& totals, int last, Wide room) {
  const Wide excess = totals[last].weight - room;
  if (excess <= 0) return totals[last].items;
  const auto cut = std::ranges::lower_bound(totals, excess, {}, &Total::weight);
  return totals[last].items - cut->items + (cut->weight - excess) / cut->last_weight;
}

}  // namespace

bool has_items(const Model& model) {
  for (const int block : indices(model.block_count())) {
    bool all = true;
    for (const int j : model.columns(block)) all = all && is_item(model, j);
    if (all) return true;
  }
  return false;
}

bool has_too_many_items(const Domain& domain, Worker& worker) {
  const Model& model = domain.model();
  std::vector<Wide> rooms;
  for (const int k : indices(model.row_count())) {
    rooms.push_back(Wide{domain.row(k).high} - domain.decided_sums()[k]);
  }
  std::vector<char> takes_items(rooms.size());
  std::vector<Total> totals(1);
  for (const int block : indices(model.block_count())) {
    const Int weight = item_weight(domain, block);
    if (weight > 0)
      totals.push_back({weight, domain.spare(block), Wide{weight} * domain.spare(block)});
    for (const int j : model.columns(block)) {
      if (!domain.is_free(j)) continue;
      for (const auto [k, value] : model.column(j)) {
        if (weight > 0) takes_items[k] = 1;
        // Every column that makes room is credited with all that it could.
        if (value < 0) rooms[k] -= Wide{value} * domain.column(j).width();
      }
    }
  }
  std::ranges::sort(totals.begin() + 1, totals.end(), std::greater{}, &Total::last_weight);
  worker.work += 200 + 5 * model.column_count() + 2 * Work{size_of(model.entries)};
  for (const int last : Indices{1, size_of(totals)}) {
    totals[last].items += totals[last - 1].items;
    totals[last].weight += totals[last - 1].weight;
  }
  for (const int last : Indices{1, size_of(totals)}) {
    Wide held = 0;
    for (int k = 0; k < model.row_count() && held < totals[last].items; ++k) {
      if (takes_items[k] != 0 && rooms[k] > 0) held += most_that_fit(totals, last, rooms[k]);
      worker.work += 25;
    }
    if (held < totals[last].items) return true;
  }
  return false;
}

}  // namespace nfold::engine
