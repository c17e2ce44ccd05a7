#include "proof/congruence.hpp"

#include <numeric>

#include "proof/exact.hpp"

namespace nfold::proof {
namespace {

// Each pivot takes a pass over all rows.
constexpr int kMostPivots = 8;

Int common_divisor(std::span<const Int> values) {
  Int divisor = 0;
  for (const Int value : values) {
    if ((divisor = std::gcd(divisor, value)) == 1) break;
  }
  return divisor;
}

// The pairs (pivot's change, row's change) span a lattice, whose Hermite basis is (lead, multiple)
// and (0, modulus). With a lead of 1, the row's change is that multiple of the pivot's.
Congruence congruence_of(std::span<const Int> row, int pivot, std::span<const Int> pivot_changes) {
  Int lead = 0;
  Wide multiple = 0;
  Int modulus = 0;
  for (const int move : indices(size_of(row))) {
    Int first = pivot_changes[move];
    Wide second = row[move];
    while (first != 0) {
      const Int quotient = lead / first;
      lead = std::exchange(first, lead - quotient * first);
      multiple = std::exchange(second, multiple - quotient * second);
      if (modulus != 0) second %= modulus;
      if (magnitude(second) >= kMagnitudeLimit) return {};
    }
    modulus = std::gcd(modulus, static_cast<Int>(second));
    if (modulus == 1) return {};
  }
  if (magnitude(lead) != 1 || modulus == 0) return {};
  // The multiple nearest to 0 keeps the divided row within the range of the two.
  const Wide least = floor_mod<Wide>(multiple * lead, modulus);
  return {modulus, pivot, static_cast<Int>(2 * least > modulus ? least - modulus : least)};
}

}  // namespace

std::vector<Congruence> find_congruences(const Node& node) {
  const std::vector<Move> moves = node.moves();
  std::vector<std::pair<int, std::vector<Int>>> pivots;
  for (const int k : Indices{1, size_of(node.rows)}) {
    if (node.rows[k].is_fixed() && size_of(pivots) < kMostPivots) {
      pivots.emplace_back(k, node.changes(moves, k));
    }
  }
  std::vector<Congruence> congruences(node.rows.size());
  std::vector<char> is_used(node.rows.size());
  bool is_any = false;
  for (const int k : indices(size_of(node.rows))) {
    if (!node.rows[k].low.is_known && !node.rows[k].high.is_known) continue;
    const std::vector<Int> changes = node.changes(moves, k);
    Congruence& best = congruences[k];
    best.modulus = std::max<Int>(common_divisor(changes), 1);
    // A row that serves as a pivot must stay, or two equations could both become their difference.
    for (const auto& [pivot, pivot_changes] : pivots) {
      if (is_used[k] != 0 || pivot == k || congruences[pivot].multiple != 0) continue;
      const Congruence other = congruence_of(changes, pivot, pivot_changes);
      if (other.modulus > best.modulus) best = other;
    }
    if (best.multiple != 0) is_used[best.pivot] = 1;
    is_any = is_any || best.modulus > 1;
  }
  if (!is_any) congruences.clear();
  return congruences;
}

Form divided_row(const Core& core, int row, const Congruence& congruence) {
  if (congruence.modulus == 1) return core.rows[row];
  std::vector<Wide> entries(core.column_count());
  for (const auto& [j, value] : core.rows[row]) entries[j] = value;
  for (const auto& [j, value] : core.rows[congruence.pivot]) {
    entries[j] -= Wide{congruence.multiple} * value;
  }
  Form form;
  for (const int j : indices(core.column_count())) {
    const auto value = static_cast<Int>(floor_div<Wide>(entries[j], congruence.modulus));
    if (value != 0) form.push_back({j, value});
  }
  return form;
}

std::optional<int> row_worth_fixing(const Node& node, std::span<const double> multipliers,
                                    double gap) {
  std::vector<int> tight;
  for (const int k : Indices{1, size_of(node.rows)}) {
    const Ends& ends = node.rows[k];
    if (std::abs(multipliers[k]) > 1e-9 && !ends.is_fixed() &&
        ends.toward(multipliers[k] > 0 ? 1 : -1).is_known) {
      tight.push_back(k);
    }
  }
  if (tight.size() < 2) return std::nullopt;
  const int pivot = std::ranges::max(tight, {}, [&](int k) { return std::abs(multipliers[k]); });
  // Strings have a gap below 1, and multipliers that add up to 1.
  if (gap > std::abs(multipliers[pivot]) * size_of(tight)) return std::nullopt;
  const std::vector<Move> moves = node.moves();
  const std::vector<Int> pivot_changes = node.changes(moves, pivot);
  const auto helped = std::ranges::count_if(tight, [&](int k) {
    return congruence_of(node.changes(moves, k), pivot, pivot_changes).modulus > 1;
  });
  // A third, since the distances to two sets of strings are two families.
  return 3 * helped >= size_of(tight) ? std::optional(pivot) : std::nullopt;
}

}  // namespace nfold::proof
