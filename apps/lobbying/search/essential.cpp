#include "lobbying/search/essential.hpp"

#include <algorithm>
#include <optional>

#include "lobbying/search/formulation.hpp"

namespace nfold::lobbying {
namespace {

std::optional<Selection> find_sparing(const Shortfall& shortfall, const Sparing& sparing,
                                      Options options) {
  const Formulation model = formulate(shortfall, sparing, options.limits);
  options.branch_first = model.switches();
  const Result result = nfold::solve(model.program(), options);
  if (result.best) return model.decode(*result.best);
  if (result.stopped) throw Stopped(*result.stopped);
  return std::nullopt;
}

}  // namespace

std::vector<std::size_t> find_essential(const Shortfall& shortfall, const Plan& cheapest,
                                        Options options,
                                        const std::function<void(const Plan&)>& check) {
  const ElectionData& election = shortfall.election();
  const std::int64_t price = price_of(election, cheapest);
  const Shortfall kept = shortfall.affordable(price, options.limits);
  const Kinds& kinds = kept.kinds();
  options.cutoff = price;
  options.first_solution = true;
  options.start.reset();
  options.on_progress = nullptr;

  Sparing sparing;
  const Selection taken = kinds.to_selection(cheapest);
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    if (taken[kind] == kinds[kind].count) sparing.kinds.push_back(kind);
  }
  // A refusal stays true for fewer candidates, so the demand never rises again.
  for (std::size_t demand = sparing.kinds.size(); demand > 0 && !sparing.kinds.empty();) {
    sparing.at_least = std::min(demand, sparing.kinds.size());
    const std::optional<Selection> other = find_sparing(kept, sparing, options);
    if (!other) {
      demand = sparing.at_least / 2;
      continue;
    }
    check(kinds.to_plan(election, *other));
    std::erase_if(sparing.kinds,
                  [&](std::size_t kind) { return (*other)[kind] < kinds[kind].count; });
  }

  Selection essential(kinds.size());
  for (const std::size_t kind : sparing.kinds) essential[kind] = kinds[kind].count;
  std::vector<std::size_t> rows;
  for (const Lobbied& voters : kinds.to_plan(election, essential)) rows.push_back(voters.row);
  return rows;
}

}  // namespace nfold::lobbying
