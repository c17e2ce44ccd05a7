#include "engine/find/walk.hpp"

#include "engine/find/beam.hpp"

namespace nfold::engine {
namespace {

// One wide walk does better than several narrow ones, but takes its memory.
constexpr double kMostWidth = 150'000;
// A full window leaves rows out. No width helps to meet those, but a fresh window may.
constexpr double kMostBlindWidth = 1500;
// A narrower beam is hardly more than a greedy pass, and would waste the planning.
constexpr double kLeastWidth = 16;
constexpr double kHopeless = -20;  // As a logarithm of the number of solutions.
// Chosen on random closest strings, where an ease of 2 to 4 did best.
constexpr double kSurplusPerEase = 10;
constexpr double kMostEase = 3;
// With this surplus fewer moves do better, as their prices leave the rows more room.
constexpr double kGlut = 80;
// Each offer is a pass over the model. More than one, as the window leaves some rows out.
constexpr int kMostOffers = 8;

// Each layer's share of the greatest width. The states of a layer matter little if the later layers
// offer more choice than they demand.
std::vector<double> width_shares(const std::vector<Layer>& layers) {
  std::vector<double> shares(layers.size());
  double surplus = 0;
  for (int at = size_of(layers) - 1; at >= 0; --at) {
    surplus = std::max(0.0, surplus - layers[at].deficit);
    shares[at] = std::max(0.03, std::exp(-0.45 * surplus));
  }
  return shares;
}

std::vector<Point> pass_layers(const Window& window, const Forecast& typical, Work end,
                               Worker& worker) {
  const std::vector<Layer> layers = plan_layers(window, typical, worker);
  Beam beam(window, layers, worker);
  const std::vector<double> shares = width_shares(layers);
  double work_per_width = 1;
  for (const double share : shares) {
    work_per_width += share * static_cast<double>(beam.state_work());
  }
  double width = std::clamp(static_cast<double>(end - worker.work) / work_per_width, kLeastWidth,
                            window.row_count() > kMostWindowRows ? kMostBlindWidth : kMostWidth);
  while (width > kLeastWidth &&
         !worker.has_room_for(static_cast<Int>(width) * beam.state_bytes())) {
    width /= 2;
  }
  for (const int at : indices(size_of(layers))) {
    if (worker.incumbent->finished()) return {};
    beam.advance(1 + static_cast<int>(width * shares[at]));
  }
  return beam.solutions(kMostOffers);
}

}  // namespace

Findings walk(const Domain& domain, const Relaxation& relaxation, Int target, Work effort,
              Worker& worker) {
  const Model& model = domain.model();
  const Work end = worker.work + effort;
  const int rows = std::min(model.row_count(), kMostWindowRows) + 1;
  const int tight_rows = std::min(size_of(relaxation.simplex().tight_rows()), rows);
  const Work planning = Work{30 + 4 * tight_rows} * rows * (20 + rows / 2);
  Findings findings;
  bool is_lean = false;
  // Each pass frees other picks. One that the effort could hardly widen is left out.
  for (Work least = planning; !findings.found && worker.may_work_until(end - least);
       least = std::max(planning, effort / 16)) {
    // Large entries call for more moves than the number of rows suggests.
    const int extra = static_cast<int>(std::min<Work>(effort / 20'000, 250));
    const int size =
        is_lean ? 20 + 5 * tight_rows / 2
                : 20 + 3 * tight_rows +
                      worker.random.below(std::max(extra - 4 * tight_rows, 20 + 2 * tight_rows));
    const Neighborhood near(domain, relaxation, target, size, worker);
    const Window window(model, relaxation.dual_bound(), near, target);
    std::optional<Forecast> typical = forecast(window, near.allowance(), 1, worker);
    findings.log_solutions = typical ? typical->log_solutions : kHopeless;
    if (!(findings.log_solutions > kHopeless)) break;
    // Where solutions abound, the walk can afford to aim at the easy ones.
    const bool has_time = end - worker.work > 4 * planning;
    if (has_time && typical->log_solutions > kGlut && !std::exchange(is_lean, true)) continue;
    if (has_time && typical->log_solutions > kSurplusPerEase) {
      const double ease = std::min(1 + typical->log_solutions / kSurplusPerEase, kMostEase);
      if (auto easy = forecast(window, near.allowance(), ease, worker)) typical = std::move(easy);
    }
    for (const Point& point : pass_layers(window, *typical, end, worker)) {
      worker.work += 10 * Work{model.column_count()};
      findings.found = findings.found || worker.incumbent->offer(model, point);
    }
  }
  if (findings.found) ++worker.statistics.walk_solutions;
  return findings;
}

}  // namespace nfold::engine
