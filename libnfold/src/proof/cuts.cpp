#include "proof/cuts.hpp"

namespace nfold::proof {
namespace {

constexpr double kTolerance = 1e-6;
constexpr double kLeastEfficacy = 0.01;  // The point's distance from a cut that is worth a row.
constexpr int kMostDivisors = 24;        // Each takes a pass over the row.

struct Cut {
  Form form{};  // Its high end is to be derived.
  Int divisor = 1;
  double efficacy = 0;
};

// One end of a row, turned so that it reads "... <= side", as the point meets it.
class Knapsack {
 public:
  Knapsack(const Node& node, int row, int sign, std::span<const double> point);

  [[nodiscard]] Cut best_cut() const;

 private:
  struct Item {
    int column;
    Int entry;
    double level;
    double above_low;
    double below_high;
  };
  // Sums over the items of one rounding. The cut's side is `left + loss`, rounded down.
  struct Tally {
    double left = 0;
    double loss = 0;
    double squared_norm = 0;

    void add(const Item& item, Int divisor, bool rounds_up, double times);
    [[nodiscard]] double efficacy() const {
      return (left - std::floor(left + loss + kTolerance)) / std::sqrt(std::max(squared_norm, 1.0));
    }
  };

  [[nodiscard]] Cut rounded(Int divisor) const;

  std::vector<Item> items_;
  double slack_;
};

Knapsack::Knapsack(const Node& node, int row, int sign, std::span<const double> point)
    : slack_(-sign * static_cast<double>(node.rows[row].toward(sign).value)) {
  for (const auto& [j, entry] : node.core->rows[row]) {
    slack_ += sign * static_cast<double>(entry) * point[j];
    const auto& [low, high] = node.columns[j];
    const Int most = high.is_known ? high.value : node.core->blocks[node.core->block_of[j]].count;
    if (most == low.value) continue;
    items_.push_back({j, -sign * entry, point[j], point[j] - static_cast<double>(low.value),
                      static_cast<double>(most) - point[j]});
  }
}

void Knapsack::Tally::add(const Item& item, Int divisor, bool rounds_up, double times) {
  const auto value = static_cast<double>(floor_div(item.entry, divisor) + (rounds_up ? 1 : 0));
  const double rest =
      static_cast<double>(floor_mod(item.entry, divisor)) / static_cast<double>(divisor);
  left += times * value * item.level;
  loss += times * (rounds_up ? (1 - rest) * item.below_high : rest * item.above_low);
  squared_norm += times * value * value;
}

Cut Knapsack::rounded(Int divisor) const {
  Tally tally{.loss = slack_ / static_cast<double>(divisor)};
  std::vector<char> rounds_up;
  for (const Item& item : items_) {
    const auto rest = static_cast<double>(floor_mod(item.entry, divisor));
    const bool up =
        rest > 0 && (static_cast<double>(divisor) - rest) * item.below_high < rest * item.above_low;
    rounds_up.push_back(up ? 1 : 0);
    tally.add(item, divisor, up, 1);
  }
  // The other rounding of a fractional column loses more, but may leave a greater fraction to gain.
  for (const int i : indices(size_of(items_))) {
    if (std::min(items_[i].above_low, items_[i].below_high) < kTolerance) continue;
    Tally other = tally;
    other.add(items_[i], divisor, rounds_up[i] != 0, -1);
    other.add(items_[i], divisor, rounds_up[i] == 0, 1);
    if (other.efficacy() <= tally.efficacy()) continue;
    tally = other;
    rounds_up[i] ^= 1;
  }
  Cut cut{.divisor = divisor, .efficacy = tally.efficacy()};
  for (const int i : indices(size_of(items_))) {
    const Int value = floor_div(items_[i].entry, divisor) + rounds_up[i];
    if (value != 0) cut.form.push_back({items_[i].column, value});
  }
  return cut;
}

Cut Knapsack::best_cut() const {
  std::vector<Int> divisors;
  for (const Item& item : items_) {
    const Int size = magnitude(item.entry);
    if (item.above_low < kTolerance || size < 2 || static_cast<double>(size) <= slack_) continue;
    divisors.push_back(size);
    if (size > 2) divisors.push_back((size + 1) / 2);
  }
  std::ranges::sort(divisors, std::greater{});
  divisors.erase(std::unique(divisors.begin(), divisors.end()), divisors.end());
  divisors.resize(std::min(size_of(divisors), kMostDivisors));
  Cut best;
  for (const Int divisor : divisors) {
    Cut cut = rounded(divisor);
    if (cut.efficacy > best.efficacy) best = std::move(cut);
  }
  return best;
}

}  // namespace

bool add_cuts(Node& node, std::span<const double> point, Deriver& deriver) {
  std::vector<std::pair<Form, End>> cuts;
  for (const int k : Indices{1, size_of(node.rows)}) {
    for (const int sign : {1, -1}) {
      if (!node.rows[k].toward(sign).is_known) continue;
      Cut cut = Knapsack(node, k, sign, point).best_cut();
      if (cut.efficacy < kLeastEfficacy) continue;
      Multipliers unit(node.rows.size());
      unit[k] = sign;
      const End high = deriver.derive(node, unit, cut.form, -cut.divisor);
      cuts.emplace_back(std::move(cut.form), high);
    }
  }
  if (cuts.empty()) return false;
  auto core = std::make_shared<Core>(*node.core);
  for (auto& [form, high] : cuts) {
    core->rows.push_back(std::move(form));
    core->roles.push_back(Core::Role::cut);
    node.rows.push_back({.high = high});
  }
  node.core = std::move(core);
  return true;
}

}  // namespace nfold::proof
