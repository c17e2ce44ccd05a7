#include "engine/prove/fillings.hpp"

namespace nfold::engine {
namespace {

// Holds the list of a wide block to 2 MB.
constexpr std::size_t kMostListedPicks = 1 << 18;

struct Listing {
  const Domain& domain;
  const DualBound& dual_bound;
  Wide allowance;
  Work end;
  Worker& worker;
  Fillings listed;
  std::vector<Int> picks{};

  // Extends `picks`, for the block's first columns, in all ways. The others have so much room.
  bool extend(Int spare, Wide room, Wide price) {
    worker.work += 20;
    if (price > allowance) return true;
    if (picks.size() == listed.columns.size()) {
      add(price);
      return listed.sums.size() <= kMostFillings && listed.picks.size() <= kMostListedPicks;
    }
    if (worker.work > end || picks.size() > kMostFillings) return false;
    const int j = listed.columns[picks.size()];
    const Int most = domain.column(j).width();
    const Wide unit_price = dual_bound.price(j);
    room -= most;
    for (auto taken = static_cast<Int>(std::max<Wide>(0, spare - room));
         taken <= std::min(most, spare); ++taken) {
      picks.push_back(taken);
      const Wide added = unit_price * (unit_price > 0 ? taken : taken - most);
      if (!extend(spare - taken, room, price + added)) return false;
      picks.pop_back();
    }
    return true;
  }

  void add(Wide price) {
    const Model& model = domain.model();
    std::vector<Int> sums(listed.sums.width);
    for (const int c : indices(size_of(picks))) {
      if (picks[c] == 0) continue;
      for (const auto [k, value] : model.column(listed.columns[c])) sums[k] += picks[c] * value;
      sums.back() += picks[c] * model.costs[listed.columns[c]];
    }
    for (const int k : indices(model.row_count())) {
      Range& reach = listed.reach[k];
      if (listed.sums.size() == 0) reach = {sums[k], sums[k]};
      reach = {std::min(reach.low, sums[k]), std::max(reach.high, sums[k])};
    }
    listed.sums.push(sums, price);
    listed.picks.insert(listed.picks.end(), picks.begin(), picks.end());
    worker.work += work_per_sum(model);
  }
};

}  // namespace

std::optional<Fillings> list_fillings(const Domain& domain, int block, const DualBound& dual_bound,
                                      Wide allowance, Work end, Worker& worker) {
  const Model& model = domain.model();
  Listing listing{domain, dual_bound, allowance, end, worker, {{}, Sums{model.rows.size() + 1}}};
  listing.listed.reach.resize(model.rows.size());
  Wide room = 0;
  for (const int j : model.columns(block)) {
    if (!domain.is_free(j)) continue;
    listing.listed.columns.push_back(j);
    room += domain.column(j).width();
  }
  if (!listing.extend(domain.spare(block), room, 0)) return std::nullopt;
  return std::move(listing.listed);
}

}  // namespace nfold::engine
