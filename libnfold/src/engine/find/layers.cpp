#include "engine/find/layers.hpp"

#include "engine/kernels.hpp"

namespace nfold::engine {
namespace {

// A sum just beyond its row's end is no solution, so the rows are held closer than their variance.
constexpr double kRowCaution = 0.45;

struct Candidate {
  int move;
  double mean;
  double variance;
  double entropy;
  double merit;     // The entropy, a little disturbed so that no two plans are the same.
  double leverage;  // change · precision · change
  [[nodiscard]] double demand() const { return std::log1p(variance * leverage) / 2; }
};

}  // namespace

// Plans from the last layer back. The last layers must meet the rows almost alone, so they get the
// moves that offer the most choice for the least disturbance.
std::vector<Layer> plan_layers(const Window& window, const Forecast& forecast, Worker& worker) {
  const int size = window.row_count();
  std::vector<double> precision(std::size_t{1} * size * size);
  std::vector<double> aim;
  for (const int k : indices(size)) {
    precision[k * size + k] = 1 / (kRowCaution * forecast.rows[k].variance);
    aim.push_back(forecast.rows[k].mean);
  }
  // Unlikely moves mostly waste the effort, but some programs have no solution without them.
  const double least_mean = 0.02 * std::pow(0.05, worker.random.fraction());
  std::vector<Candidate> candidates;
  for (const int m : indices(size_of(window.moves))) {
    const Forecast::Spread spread = forecast.moves[m];
    if (spread.mean < least_mean) continue;
    double leverage = 0;
    for (const int k : indices(size)) {
      leverage += window.change(m)[k] * window.change(m)[k] * precision[k * size + k];
    }
    const double entropy = spread.entropy(window.pools[window.moves[m].pool].picks);
    candidates.push_back({m, spread.mean, std::max(spread.variance, 1e-4), entropy,
                          entropy * (1 + 0.02 * worker.random.fraction()), leverage});
  }

  std::vector<Layer> layers;
  std::vector<double> pull(size);
  while (!candidates.empty() && !worker.incumbent->finished()) {
    const auto chosen = std::ranges::min_element(
        candidates, {}, [](const Candidate& one) { return one.demand() / one.merit; });
    const Candidate own = std::exchange(*chosen, candidates.back());
    candidates.pop_back();
    const double* change = window.change(own.move);
    for (const int k : indices(size)) pull[k] = kernels::dot(&precision[k * size], change, size);
    const double stiffness =
        std::max(kernels::dot(pull.data(), change, size), 0.0) + 1 / own.variance;

    Layer layer{
        own.move,
        static_cast<float>((kernels::dot(pull.data(), aim.data(), size) + own.mean / own.variance) /
                           stiffness),
        std::vector<float>(size),
        static_cast<float>(stiffness / 2),
        {},
        own.demand() - own.entropy};
    for (const int k : indices(size)) layer.slopes[k] = static_cast<float>(pull[k] / stiffness);
    for (const int picks : indices(window.pools[window.moves[own.move].pool].picks + 1)) {
      layer.tolls.push_back(
          static_cast<float>(-picks * forecast.log_odds[own.move] -
                             (picks - own.mean) * (picks - own.mean) / own.variance / 2));
    }
    layers.push_back(std::move(layer));

    kernels::add_multiple(aim.data(), -own.mean, change, size);
    for (const int k : indices(size)) {
      kernels::add_multiple(&precision[k * size], -pull[k] / stiffness, pull.data(), size);
    }
    for (Candidate& other : candidates) {
      const double shared = kernels::dot(pull.data(), window.change(other.move), size);
      other.leverage = std::max(other.leverage - shared * shared / stiffness, 0.0);
    }
    worker.work += size * (10 + size / 3) + size_of(candidates) * (25 + size / 6);
  }
  std::ranges::reverse(layers);
  return layers;
}

}  // namespace nfold::engine
