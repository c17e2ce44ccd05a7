#include "strings/search/codes.hpp"

#include <algorithm>
#include <numeric>

namespace nfold::strings {
namespace {

constexpr int kWidths = 3;

// With k codes at most, one that is not among the k best of its width can move to a free one that
// is.
void keep_the_best(std::vector<CodeOffer>& offers, std::size_t most_codes) {
  if (offers.size() <= kWidths * most_codes) return;
  std::vector<bool> wanted(offers.size());
  std::vector<std::size_t> order(offers.size());
  std::iota(order.begin(), order.end(), 0);
  for (int w = 0; w < kWidths; ++w) {
    std::ranges::partial_sort(order, order.begin() + most_codes, {},
                              [&](std::size_t o) { return std::pair(-offers[o].savings[w], o); });
    for (std::size_t rank = 0; rank < most_codes; ++rank) wanted[order[rank]] = true;
  }
  std::size_t kept = 0;
  for (std::size_t o = 0; o < offers.size(); ++o) {
    if (wanted[o]) offers[kept++] = offers[o];
  }
  offers.resize(kept);
}

}  // namespace

std::vector<PlacedCode> place_codes(std::vector<CodeOffer> offers, const DegeneracyLimit& limit) {
  keep_the_best(offers, limit.most_codes());
  const std::int64_t prices = limit.budget() + 1;
  std::vector<std::int64_t> saving(prices);  // The greatest within each price.
  std::vector<std::uint8_t> width_taken(offers.size() * prices);
  for (std::size_t o = 0; o < offers.size(); ++o) {
    for (std::int64_t price = prices; price-- > 0;) {
      for (int w = 0; w < kWidths && limit.price(w + 2) <= price; ++w) {
        const std::int64_t with = saving[price - limit.price(w + 2)] + offers[o].savings[w];
        if (with <= saving[price]) continue;
        saving[price] = with;
        width_taken[o * prices + price] = static_cast<std::uint8_t>(w + 2);
      }
    }
  }
  std::vector<PlacedCode> placed;
  std::int64_t price = std::ranges::find(saving, saving.back()) - saving.begin();
  for (std::size_t o = offers.size(); o-- > 0;) {
    const int width = width_taken[o * prices + price];
    if (width == 0) continue;
    placed.push_back({offers[o].kind, offers[o].codes[width - 2]});
    price -= limit.price(width);
  }
  std::ranges::reverse(placed);
  return placed;
}

}  // namespace nfold::strings
