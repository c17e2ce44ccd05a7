#include "proof/thin_forms.hpp"

#include "engine/lattice/reduction.hpp"

namespace nfold::proof {
namespace {

constexpr int kMostMoves = 150;  // The reduction takes time in about the fourth power of this.
// Each is a row of the relaxation. With 12, a schedule on 8 machines took eight times the steps.
constexpr int kMostForms = 30;
constexpr Int kManyPicks = 4;
// The widths that the reduction tells apart. Their ratio must leave some of a double's digits.
constexpr double kWidthOfEquation = 1e-2;
constexpr double kMostWidth = 1e9;

Int range_of_form(const Node& node, int j) {
  const auto& [low, high] = node.columns[j];
  return (high.is_known ? high.value : node.core->blocks[node.core->block_of[j]].count) - low.value;
}

// The lattice of the moves. Its values are the picks of each move's own column, those of each first
// column, and then the sums of the rows. Each value is weighed by the inverse of its width.
std::pair<engine::Lattice, std::vector<double>> embed(const Node& node, std::span<const Move> moves,
                                                      std::span<const double> multipliers,
                                                      Deriver& deriver) {
  const Multipliers integers = rounded(multipliers, node, 40);
  const double budget = -engine::to_double(deriver.evaluate(node, integers));
  std::vector<double> weights;
  const auto weigh = [&](double range, Wide price) {
    const double affordable = price == 0 ? range : budget / std::abs(engine::to_double(price));
    weights.push_back(1 / std::clamp(std::min(range, affordable), 1.0, kMostWidth));
  };
  engine::Lattice lattice;
  lattice.basis.resize(moves.size());
  std::vector<int> columns;
  for (const Move& move : moves) columns.push_back(move.to);
  for (const Move& move : moves) {
    if (columns.back() != move.from) columns.push_back(move.from);
  }
  for (const int column : columns) {
    for (const int m : indices(size_of(moves))) {
      lattice.basis[m].push_back((moves[m].to == column ? 1 : 0) -
                                 (moves[m].from == column ? 1 : 0));
    }
    weigh(static_cast<double>(range_of_form(node, column)), deriver.price(column));
  }
  for (const int k : indices(size_of(node.rows))) {
    const auto& [low, high] = node.rows[k];
    const bool has_both = low.is_known && high.is_known;
    if (!has_both && integers[k] == 0) continue;
    const std::vector<Int> changes = node.changes(moves, k);
    for (const int m : indices(size_of(moves))) lattice.basis[m].push_back(changes[m]);
    weigh(has_both ? engine::to_double(Wide{high.value} - low.value)
                   : std::numeric_limits<double>::infinity(),
          integers[k]);
    if (node.rows[k].is_fixed()) weights.back() = 1 / kWidthOfEquation;
  }
  lattice.origin.resize(weights.size());
  return {std::move(lattice), std::move(weights)};
}

// Row i of the result counts how often a point takes vector i of the basis, by Gauss-Jordan
// elimination. Any integers would make a valid form, so rounding errors do no harm.
std::vector<std::vector<double>> dual_basis(const engine::Lattice& lattice) {
  const int size = lattice.dimension();
  std::vector<std::vector<double>> rows(size, std::vector<double>(2 * size));
  for (const int m : indices(size)) {
    for (const int i : indices(size)) rows[m][i] = engine::to_double(lattice.basis[i][m]);
    rows[m][size + m] = 1;
  }
  for (const int i : indices(size)) {
    std::swap(rows[i], *std::max_element(rows.begin() + i, rows.end(), [&](auto& a, auto& b) {
                return std::abs(a[i]) < std::abs(b[i]);
              }));
    const double pivot = rows[i][i];
    if (pivot == 0) return {};
    for (double& value : rows[i]) value /= pivot;
    for (const int m : indices(size)) {
      const double factor = rows[m][i];
      if (m == i || factor == 0) continue;
      for (const int c : Indices{i, 2 * size}) rows[m][c] -= factor * rows[i][c];
    }
  }
  for (std::vector<double>& row : rows) row.erase(row.begin(), row.begin() + size);
  return rows;
}

// Empty if its sums could be too large for a row.
Form form_of(std::span<const double> coefficients, std::span<const Move> moves, const Core& core) {
  Form form;
  double reach = 0;
  for (const int m : indices(size_of(moves))) {
    const double value = std::round(coefficients[m]);
    reach += std::abs(value) * static_cast<double>(core.blocks[core.block_of[moves[m].to]].count);
    if (!(reach < 0x1p61)) return {};
    if (value != 0) form.push_back({moves[m].to, static_cast<Int>(value)});
  }
  return form;
}

}  // namespace

bool suits_thin_forms(const Node& node) {
  const std::vector<Move> moves = node.moves();
  if (size_of(moves) < 2 || size_of(moves) > kMostMoves) return false;
  return std::any_of(node.rows.begin() + 1, node.rows.end(), std::mem_fn(&Ends::is_fixed)) ||
         std::ranges::any_of(moves,
                             [&](Move move) { return range_of_form(node, move.to) >= kManyPicks; });
}

bool add_thin_forms(Node& node, std::span<const double> multipliers, Deriver& deriver,
                    engine::Worker& worker) {
  const std::vector<Move> moves = node.moves();
  auto [lattice, weights] = embed(node, moves, multipliers, deriver);
  try {
    engine::Reduction(lattice, std::move(weights)).reduce(0, lattice.dimension(), worker);
  } catch (const engine::Overflow&) {
    return false;
  }
  auto core = std::make_shared<Core>(*node.core);
  const std::vector<std::vector<double>> duals = dual_basis(lattice);
  // The last vectors are the longest, so the fewest of them fit into the node.
  int added = 0;
  for (int i = size_of(duals) - 1; i >= 0 && added < kMostForms; --i) {
    Form form = form_of(duals[i], moves, *core);
    if (form.size() < 2) continue;
    core->rows.push_back(std::move(form));
    core->roles.push_back(Core::Role::thin_form);
    node.rows.emplace_back();
    ++added;
  }
  node.core = std::move(core);
  return added > 0;
}

}  // namespace nfold::proof
