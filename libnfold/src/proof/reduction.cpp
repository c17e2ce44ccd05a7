#include "proof/reduction.hpp"

#include "base/core/limit_check.hpp"

namespace nfold::proof {
namespace {

// Fine enough to lose next to nothing of the bound, unless the counts exceed about a million.
constexpr int kFixingBits = 30;

// The part of the form on the columns that have a place, in the old numbering and in the new.
std::pair<Form, Form> kept_part(const Form& form, const std::vector<int>& places) {
  std::pair<Form, Form> parts;
  for (const auto& [j, value] : form) {
    if (places[j] < 0) continue;
    parts.first.push_back({j, value});
    parts.second.push_back({places[j], value});
  }
  return parts;
}

// The fixings, as one over the columns that have a place.
void carry_fixings(const Node& node, const std::vector<int>& places, Deriver& deriver,
                   Node& small) {
  Form all;
  for (const auto& fixing : node.fixings) {
    all.insert(all.end(), fixing->form.begin(), fixing->form.end());
  }
  std::ranges::sort(all, {}, &Term::column);
  auto [before, after] = kept_part(all, places);
  if (before.empty()) return;
  const Fact fact = deriver.derive(node, {}, before, 1).fact;
  small.fixings.push_back(std::make_shared<const Fixing>(Fixing{std::move(after), fact}));
}

// The ends of a row's divided form that can still bind.
Ends carry_ends(const Node& node, int row, const Congruence& congruence, const Form& form,
                Deriver& deriver) {
  Ends ends;
  for (const int sign : {1, -1}) {
    const End& end = node.rows[row].toward(sign);
    if (!end.is_known) continue;
    // An equation keeps both ends, for the sake of the rows that it has been taken from.
    const bool can_bind =
        node.rows[row].is_fixed() ||
        deriver.evaluate(node, {}, node.core->rows[row], sign) < Wide{sign} * end.value;
    if (!can_bind && row != Core::kObjective) continue;
    Multipliers multipliers(node.rows.size());
    if (can_bind) {
      multipliers[congruence.pivot] = -sign * congruence.multiple;
      multipliers[row] = sign;
    }
    ends.toward(sign) = deriver.derive(node, multipliers, form, sign * congruence.modulus);
  }
  return ends;
}

// The multipliers that give the divided rows the same prices.
std::vector<double> carry_multipliers(std::span<const double> multipliers,
                                      std::span<const Congruence> congruences, int rows) {
  std::vector<double> carried(multipliers.begin(), multipliers.end());
  carried.resize(rows);
  for (const int k : indices(size_of(congruences))) {
    carried[congruences[k].pivot] += static_cast<double>(congruences[k].multiple) * carried[k];
  }
  for (const int k : indices(size_of(congruences))) {
    carried[k] *= static_cast<double>(congruences[k].modulus) /
                  static_cast<double>(congruences[Core::kObjective].modulus);
  }
  return carried;
}

}  // namespace

bool fix_columns(Node& node, std::span<const double> multipliers, Deriver& deriver) {
  const Multipliers integers =
      reconstructed(multipliers, node).value_or(rounded(multipliers, node, kFixingBits));
  const Wide too_dear = minus(1, deriver.evaluate(node, integers));
  if (too_dear <= 0 || !fits_int(too_dear)) return false;
  Form form;
  for (const Core::Block& block : node.core->blocks) {
    if (!node.is_open(block)) continue;
    for (const int j : block.columns) {
      if (node.columns[j].is_fixed()) continue;
      if (deriver.price(j) >= too_dear) form.push_back({j, -1});
      if (deriver.price(j) <= -too_dear) form.push_back({j, 1});
    }
  }
  if (form.empty()) return false;
  // With this weight the form takes from no price more than it has. The bound then falls short of
  // the form's greatest value by less than 1.
  const Fact fact = deriver.derive(node, integers, form, static_cast<Int>(too_dear)).fact;
  for (const auto& [j, sign] : form) {
    node.columns[j].toward(sign) = {true, node.columns[j].toward(-sign).value};
  }
  node.fixings.push_back(std::make_shared<const Fixing>(Fixing{std::move(form), fact}));
  return true;
}

Start reduced(const Node& node, std::span<const double> multipliers,
              std::span<const Congruence> congruences, Deriver& deriver, const Limits& limits) {
  const Core& old = *node.core;
  auto core = std::make_shared<Core>();
  core->orientation = old.orientation;
  Start small;
  std::vector<int> places(old.column_count(), -1);
  for (const Core::Block& block : old.blocks) {
    if (!node.is_open(block)) continue;
    core->add_block(block, block.columns.size());
    for (const int j : block.columns) {
      places[j] = size_of(small.node.columns);
      small.node.columns.push_back(node.columns[j]);
    }
  }
  carry_fixings(node, places, deriver, small.node);

  for (const int j : indices(old.column_count())) {
    if (node.columns[j].is_fixed()) places[j] = -1;
  }
  const std::vector<double> carried =
      carry_multipliers(multipliers, congruences, size_of(old.rows));
  for (const int k : indices(size_of(old.rows))) {
    base::heed(limits);
    const bool is_new = k >= size_of(multipliers);
    if (old.roles[k] == Core::Role::cut && !is_new && carried[k] == 0) continue;
    const Congruence congruence = congruences.empty() ? Congruence{} : congruences[k];
    auto [before, after] = kept_part(divided_row(old, k, congruence), places);
    const Ends ends = carry_ends(node, k, congruence, before, deriver);
    if (!ends.low.is_known && !ends.high.is_known && !is_new) continue;
    small.node.rows.push_back(ends);
    small.multipliers.push_back(carried[k]);
    core->rows.push_back(std::move(after));
    core->roles.push_back(old.roles[k]);
  }
  small.node.core = std::move(core);
  return small;
}

}  // namespace nfold::proof
