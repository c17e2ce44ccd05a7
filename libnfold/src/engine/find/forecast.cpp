#include "engine/find/forecast.hpp"

#include <numbers>

#include "engine/kernels.hpp"

namespace nfold::engine {
namespace {

// Ends a fit that does not converge, as where the window barely has a solution.
constexpr int kMostNewtonSteps = 30;
// That of rounding to an integer. Without it an equality would leave no room at all.
constexpr double kLeastVariance = 1.0 / 12;

double coin_entropy(double chance) {
  chance = std::clamp(chance, 1e-9, 1 - 1e-9);
  return -chance * std::log(chance) - (1 - chance) * std::log1p(-chance);
}

// The weights exp(-tilt * sum) over a row's range. Returns the logarithm of their total.
double weigh_row(const Window::Row& row, double tilt, Forecast::Spread& spread) {
  const double values = row.high - row.low + 1;
  const double rate = std::abs(tilt);
  double log_total = std::log(values);
  spread = {(values - 1) / 2, (values * values - 1) / 12};
  if (rate * values > 1e-3) {
    const double first = 1 / std::expm1(rate);
    const double last = 1 / std::expm1(rate * values);
    log_total = std::log1p(first) - std::log1p(last);
    spread = {first - values * last, first * (1 + first) - values * values * last * (1 + last)};
  }
  const double end = tilt > 0 ? row.low : row.high;
  spread = {end + (tilt > 0 ? spread.mean : -spread.mean),
            std::max(spread.variance, kLeastVariance)};
  return log_total - tilt * end;
}

// Fills in the forecast for a tilt. Returns a convex function of it, whose least is the entropy.
double weigh(const Window& window, const std::vector<double>& tilt, Forecast& made,
             Worker& worker) {
  double total = 0;
  for (const int k : indices(window.row_count())) {
    total += made.ease * weigh_row(window.rows[k], tilt[k] / made.ease, made.rows[k]);
  }
  for (const Window::Pool& pool : window.pools) {
    double greatest = 0;
    for (const int m : pool.moves) {
      made.log_odds[m] = kernels::dot(tilt.data(), window.change(m), window.row_count());
      greatest = std::max(greatest, made.log_odds[m]);
    }
    double sum = std::exp(-greatest);
    for (const int m : pool.moves)
      sum += made.moves[m].mean = std::exp(made.log_odds[m] - greatest);
    for (const int m : pool.moves) {
      const double chance = made.moves[m].mean / sum;
      made.moves[m] = {pool.picks * chance, pool.picks * chance * (1 - chance)};
    }
    total += pool.picks * (greatest + std::log(sum));
  }
  worker.work += Work{size_of(window.moves)} * (40 + window.row_count() / 4);
  return total;
}

// The covariance of the picks' sums less the rows' sums, as its lower triangle.
std::vector<double> covariance(const Window& window, const Forecast& made, Worker& worker) {
  const int size = window.row_count();
  std::vector<double> matrix(std::size_t{1} * size * size);
  const auto add_square = [&](double weight, const double* vector) {
    for (const int k : indices(size)) {
      if (vector[k] == 0) continue;
      kernels::add_multiple(&matrix[k * size], weight * vector[k], vector, k + 1);
    }
    worker.work += size * (3 + size / 16);
  };
  std::vector<double> mean;
  for (const Window::Pool& pool : window.pools) {
    if (pool.moves.size() == 1) {
      add_square(made.moves[pool.moves.first].variance, window.change(pool.moves.first));
      continue;
    }
    mean.assign(size, 0);
    for (const int m : pool.moves) {
      add_square(made.moves[m].mean, window.change(m));
      kernels::add_multiple(mean.data(), made.moves[m].mean, window.change(m), size);
    }
    add_square(-1.0 / pool.picks, mean.data());
  }
  for (const int k : indices(size)) {
    matrix[k * size + k] = matrix[k * size + k] * (1 + 1e-10) + made.rows[k].variance / made.ease;
  }
  return matrix;
}

// Solves matrix * x = vector in place, by Cholesky's factors. Returns half the logarithm of the
// determinant.
double solve(std::vector<double> matrix, std::vector<double>& vector) {
  const int size = size_of(vector);
  double log_volume = 0;
  for (const int i : indices(size)) {
    double* row = &matrix[i * size];
    for (const int k : indices(i + 1)) {
      const double rest = row[k] - kernels::dot(row, &matrix[k * size], k);
      row[k] = k < i ? rest / matrix[k * size + k] : std::sqrt(std::max(rest, kLeastVariance));
    }
    vector[i] = (vector[i] - kernels::dot(row, vector.data(), i)) / row[i];
    log_volume += std::log(row[i]);
  }
  for (int i = size - 1; i >= 0; --i) {
    vector[i] /= matrix[i * size + i];
    kernels::add_multiple(vector.data(), -vector[i], &matrix[i * size], i);
  }
  return log_volume;
}

// `weigh` tells a pool's picks apart, and so counts a solution once for each order of them.
double log_orders(const Window& window, const Forecast& made) {
  double total = 0;
  for (const Window::Pool& pool : window.pools) {
    for (const int m : pool.picks > 1 ? pool.moves : Indices{}) {
      total += pool.picks * coin_entropy(made.moves[m].mean / pool.picks) -
               made.moves[m].entropy(pool.picks);
    }
  }
  return total;
}

}  // namespace

double Forecast::Spread::entropy(int picks) const {
  const double of_all = picks * coin_entropy(mean / picks);
  return picks == 1
             ? of_all
             : std::min(of_all, std::log1p(2 * std::numbers::pi * std::numbers::e * variance) / 2);
}

std::optional<Forecast> forecast(const Window& window, double allowance, double ease,
                                 Worker& worker) {
  const int size = window.row_count();
  Forecast made{.ease = ease};
  made.log_odds.resize(window.moves.size());
  made.moves.resize(window.moves.size());
  made.rows.resize(size);

  // The relaxation's multipliers give the right direction, so only their scale is unknown.
  std::vector<double> tilt, trial;
  for (const Window::Row& row : window.rows) trial.push_back(row.multiplier / allowance);
  double entropy = std::numeric_limits<double>::infinity();
  for (int doubling = 0; doubling < 20; ++doubling) {
    const double own = weigh(window, trial, made, worker);
    if (!(own < entropy - 0.01)) break;
    entropy = own;
    tilt = trial;
    for (double& value : trial) value *= 2;
  }
  if (tilt.empty()) return std::nullopt;
  weigh(window, tilt, made, worker);

  for (int step = 0; step < kMostNewtonSteps; ++step) {
    if (!(entropy >= 0) || worker.incumbent->finished()) return std::nullopt;
    std::vector<double> miss;
    for (const Forecast::Spread& row : made.rows) miss.push_back(row.mean);
    for (const int m : indices(size_of(window.moves))) {
      kernels::add_multiple(miss.data(), -made.moves[m].mean, window.change(m), size);
    }
    std::vector<double> direction = miss;
    made.log_solutions = entropy - solve(covariance(window, made, worker), direction) -
                         size * std::log(2 * std::numbers::pi) / 2;
    if (kernels::dot(miss.data(), direction.data(), size) < 0.2) break;
    for (double length = 1;; length /= 3) {
      if (length < 1e-6) return std::nullopt;
      trial = tilt;
      kernels::add_multiple(trial.data(), length, direction.data(), size);
      const double own = weigh(window, trial, made, worker);
      if (!(own < entropy)) continue;
      entropy = own;
      tilt = trial;
      break;
    }
  }
  made.log_solutions -= log_orders(window, made);
  return made;
}

}  // namespace nfold::engine
