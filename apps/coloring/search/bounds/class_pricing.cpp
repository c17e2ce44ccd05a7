#include "coloring/search/bounds/class_pricing.hpp"

#include <algorithm>
#include <numeric>

namespace nfold::coloring {
namespace {

enum Set { kInCover, kSingle, kLeft, kClique, kSetCount };

}  // namespace

ClassPricing::ClassPricing(const TwinGraph& twins, const std::vector<std::int64_t>& prices)
    : node_at_(twins.node_count()),
      adjacency_(twins.node_count(), twins.node_count()),
      sets_(kSetCount, twins.node_count()),
      candidates_(twins.cover_size + 1, twins.node_count()) {
  std::iota(node_at_.begin(), node_at_.end(), 0);
  std::ranges::stable_sort(node_at_, std::greater<>(), [&](Node node) { return prices[node]; });
  std::vector<Node> place_of(node_at_.size());
  for (Node place = 0; place < node_at_.size(); ++place) place_of[node_at_[place]] = place;
  for (Node place = 0; place < node_at_.size(); ++place) {
    const Node node = node_at_[place];
    price_at_.push_back(prices[node]);
    weight_at_.push_back(twins.weight[node]);
    sets_.assign(kInCover, place, node < twins.cover_size);
    sets_.assign(kSingle, place, twins.weight[node] == 1);
    for (const Node neighbor : twins.graph.neighbors(node)) {
      adjacency_.set(place, place_of[neighbor]);
    }
  }
}

ClassPricing::Result ClassPricing::find(std::int64_t size, std::int64_t slack, std::int64_t floor,
                                        std::int64_t steps, Budget& budget) {
  Result result{.dearest = floor};
  budget_ = &budget;
  slack_ = slack;
  candidates_.set_first(0, node_at_.size());
  for (Node place = 0; place != kNoVertex;) {
    best_price_ = floor;
    steps_left_ = steps;
    if (!may_beat_best(0, size, 0)) break;
    place = first_in_cover(0);
    place == kNoVertex ? finish_with_twins(size, 0) : include(place, size, 0);
    if (best_price_ > floor) result.classes.push_back(best_);
    result.dearest = std::max(result.dearest, best_price_);
    result.complete = result.complete && steps_left_ >= 0;
  }
  return result;
}

// How many more vertices of this price a class would take. It takes a loss only if it must.
std::int64_t ClassPricing::wanted(Node place, std::int64_t missing) const {
  return price_at_[place] > 0 ? missing : std::max<std::int64_t>(missing - slack_, 0);
}

// A class takes at most one vertex from a clique. So split the candidates into cliques, each led by
// the dearest that is left: no class is dearer than the first leaders.
bool ClassPricing::may_beat_best(std::size_t depth, std::int64_t missing, std::int64_t price) {
  const auto left = sets_[kLeft];
  std::ranges::copy(candidates_[depth], left.begin());
  budget_->spend(6 + left.size());
  for (std::size_t position = 0; position < left.size(); ++position) {
    while (left[position] != 0 && missing > 0) {
      const Node leader = lowest_bit(position, left[position]);
      // The leaders only get cheaper.
      const std::int64_t room = wanted(leader, missing);
      if (price + room * price_at_[leader] <= best_price_) return false;
      if (room == 0) return true;
      left[position] &= left[position] - 1;
      const std::int64_t count = std::min<std::int64_t>(weight_at_[leader], room);
      price += count * price_at_[leader];
      missing -= count;
      budget_->spend(1);
      if (weight_at_[leader] == 1) remove_clique(leader);
    }
  }
  return missing <= slack_ && price > best_price_;
}

void ClassPricing::remove_clique(Node leader) {
  const auto left = sets_[kLeft];
  const auto open = sets_[kClique];
  const std::size_t width = left.size();
  const std::size_t first = leader / kWordBits;
  for (std::size_t position = first; position < width; ++position) {
    open[position] = left[position] & adjacency_[leader][position] & sets_[kSingle][position];
  }
  std::size_t members = 1;
  for (std::size_t position = first; position < width; ++position) {
    for (; open[position] != 0; ++members) {
      const Node member = lowest_bit(position, open[position]);
      left[position] &= ~bit_of(member);
      const auto row = adjacency_[member];
      for (std::size_t rest = position; rest < width; ++rest) open[rest] &= row[rest];
    }
  }
  budget_->spend(members * (2 + width / 4));
}

Node ClassPricing::first_in_cover(std::size_t depth) const {
  const auto candidates = candidates_[depth];
  for (std::size_t position = 0; position < candidates.size(); ++position) {
    const Word word = candidates[position] & sets_[kInCover][position];
    if (word != 0) return lowest_bit(position, word);
  }
  return kNoVertex;
}

// Searches the classes with that candidate, and then drops it.
void ClassPricing::include(Node place, std::int64_t missing, std::int64_t price) {
  const std::size_t depth = chosen_.size();
  candidates_.clear(depth, place);
  const Vertex count = weight_at_[place];
  if (count > missing) return;
  std::ranges::transform(candidates_[depth], adjacency_[place], candidates_[depth + 1].begin(),
                         [](Word candidates, Word neighbors) { return candidates & ~neighbors; });
  chosen_.push_back({node_at_[place], count});
  expand(missing - count, price + count * price_at_[place]);
  chosen_.pop_back();
}

void ClassPricing::expand(std::int64_t missing, std::int64_t price) {
  while (may_beat_best(chosen_.size(), missing, price)) {
    const Node place = missing > 0 ? first_in_cover(chosen_.size()) : kNoVertex;
    if (place == kNoVertex) return finish_with_twins(missing, price);
    steps_left_ = budget_->stopped() ? -1 : steps_left_ - 1;
    if (steps_left_ < 0) return;
    include(place, missing, price);
  }
}

// Outside the cover there are no edges, so the bound that has just beaten the best is a class.
void ClassPricing::finish_with_twins(std::int64_t missing, std::int64_t price) {
  best_ = chosen_;
  for_each_bit(candidates_[chosen_.size()], [&](Node place) {
    const auto count =
        static_cast<Vertex>(std::min<std::int64_t>(weight_at_[place], wanted(place, missing)));
    if (count == 0) return;
    best_.push_back({node_at_[place], count});
    price += count * price_at_[place];
    missing -= count;
  });
  budget_->spend(10 + 2 * best_.size());
  best_price_ = price;
}

}  // namespace nfold::coloring
