#include "engine/prove/cardinality.hpp"

#include "engine/model/builder.hpp"

namespace nfold::engine {
namespace {

// With smaller entries, as of votes or letters, the rows themselves count the picks.
constexpr Int kLeastWeight = 8;
// A number closer than this to an integer leaves one side as it was.
constexpr double kLeastFraction = 1e-3;

// Each block chooses between nothing and items, and an item weighs on most rows.
bool is_knapsack(const Model& model) {
  Wide picks = 0;
  for (const int block : indices(model.block_count())) {
    int idle = 0;
    for (const int j : model.columns(block)) idle += model.column(j).empty() ? 1 : 0;
    if (idle != 1) return false;
    picks += model.counts[block];
  }
  const std::size_t items = model.column_count() - model.block_count();
  return picks < kMagnitudeLimit && 4 * model.entries.size() >= 3 * items * model.rows.size() &&
         std::ranges::all_of(model.entries, [](const Entry& entry) { return entry.value > 0; }) &&
         std::ranges::any_of(model.entries,
                             [](const Entry& entry) { return entry.value >= kLeastWeight; });
}

Model with_item_count(const Model& model, Range items) {
  std::vector<Range> rows = model.rows;
  rows.push_back(items);
  ModelBuilder builder(rows, model.column_count(), &model);
  for (const int block : indices(model.block_count())) {
    for (const int j : model.columns(block)) {
      const std::span<Int> values = builder.add_column(j, model.costs[j]);
      for (const auto [k, value] : model.column(j)) values[k] = value;
      values.back() = model.column(j).empty() ? 0 : 1;
    }
    builder.close_block(model.counts[block], model.branch_first[block] != 0);
  }
  return std::move(builder).finish();
}

}  // namespace

std::vector<Model> split_by_cardinality(const Model& model, const Simplex& simplex) {
  if (!is_knapsack(model)) return {};
  std::vector<Wide> wholes = simplex.state().anchors;
  double fraction = 0;
  for (const Simplex::Level& level : simplex.levels()) {
    wholes[level.column] = level.whole;
    fraction += model.column(level.column).empty() ? 0 : level.fraction;
  }
  if (!(std::abs(fraction - std::round(fraction)) > kLeastFraction)) return {};
  Wide items = to_integer(std::floor(fraction));
  for (const int j : indices(model.column_count()))
    items += model.column(j).empty() ? 0 : wholes[j];
  // Any number gives a true disjunction.
  const auto most = static_cast<Int>(std::clamp<Wide>(items, 0, kMagnitudeLimit - 1));
  return {with_item_count(model, {0, most}), with_item_count(model, {most + 1, kMagnitudeLimit})};
}

}  // namespace nfold::engine
