#include "engine/prove/congruence.hpp"

namespace nfold::engine {
namespace {

// Each class is a copy of the model with a tree of its own, and they share one turn.
constexpr int kMostClasses = 8;

using Remainders = std::vector<Int>;

void add_modulo(Remainders& target, Int factor, const Remainders& source, Int prime) {
  for (const int k : indices(size_of(target))) target[k] = (target[k] + factor * source[k]) % prime;
}

Remainders remainders_of(const Model& model, int j, Int prime) {
  Remainders remainders(model.rows.size());
  for (const auto [k, value] : model.column(j)) remainders[k] = floor_mod(value, prime);
  return remainders;
}

// All that the row sums can be modulo the prime, or nothing if that is too many.
std::optional<std::vector<Remainders>> classes_of(const Model& model, Int prime) {
  std::vector<Remainders> span{Remainders(model.rows.size())};
  Remainders base(model.rows.size());
  for (const int block : indices(model.block_count())) {
    const Indices columns = model.columns(block);
    const Remainders first = remainders_of(model, columns.first, prime);
    add_modulo(base, model.counts[block] % prime, first, prime);
    for (const int j : Indices{columns.first + 1, columns.last}) {
      Remainders difference = remainders_of(model, j, prime);
      add_modulo(difference, prime - 1, first, prime);
      if (std::ranges::find(span, difference) != span.end()) continue;
      const int known = size_of(span);
      if (known * prime > kMostClasses) return std::nullopt;
      for (const int at : indices(known * static_cast<int>(prime - 1))) {
        Remainders next = span[at];
        add_modulo(next, 1, difference, prime);
        span.push_back(std::move(next));
      }
    }
  }
  for (Remainders& remainders : span) add_modulo(remainders, 1, base, prime);
  return span;
}

// Only a side that can bind is worth rounding.
std::optional<RowRanges> rounded_rows(const Model& model, const Remainders& remainders, Int prime) {
  RowRanges rows = model.rows;
  for (const int k : indices(model.row_count())) {
    const Wide low = rows[k].low + floor_mod<Wide>(Wide{remainders[k]} - rows[k].low, prime);
    const Wide high = rows[k].high - floor_mod<Wide>(Wide{rows[k].high} - remainders[k], prime);
    if (low > high) return std::nullopt;
    if (model.min_can_bind(k)) rows[k].low = static_cast<Int>(low);
    if (model.max_can_bind(k)) rows[k].high = static_cast<Int>(high);
  }
  return rows;
}

}  // namespace

std::optional<Split> split_by_congruence(const Model& model) {
  for (const int prime : {2, 3, 5, 7}) {
    const std::optional<std::vector<Remainders>> classes = classes_of(model, prime);
    if (!classes) continue;
    std::vector<RowRanges> split;
    for (const Remainders& remainders : *classes) {
      std::optional<RowRanges> rows = rounded_rows(model, remainders, prime);
      if (rows) split.push_back(std::move(*rows));
    }
    if (std::ranges::find(split, model.rows) == split.end()) return Split{prime, std::move(split)};
  }
  return std::nullopt;
}

}  // namespace nfold::engine
