#include "engine/lattice/enumeration.hpp"

namespace nfold::engine {
namespace {

constexpr Work kWorkPerNode = 16;
// So many take well under a millisecond.
constexpr int kNodesPerCheck = 1 << 14;

// A depth-first search from the last coordinate to the first, each zigzagging from its center.
class Enumeration {
 public:
  Enumeration(const Reduction& reduction, const Ball& ball)
      : ball_(ball),
        size_(ball.vectors.size()),
        levels_(size_ + 1),
        values_(size_),
        along_(std::size_t{1} * size_ * size_),
        centers_(std::size_t{1} * size_ * (size_ + 1)) {
    const int first = ball.vectors.first;
    for (const int k : indices(size_)) {
      levels_[k].squared_norm = reduction.squared_norm(first + k);
      levels_[k].stale_from = size_ - 1;
      for (const int j : Indices{k + 1, size_}) {
        along_[k * size_ + j] = reduction.coordinates(first + j)[first + k];
      }
      centers_[k * (size_ + 1) + size_] = ball.center.empty() ? 0 : ball.center[k];
    }
    set_radius(ball.squared_radius);
  }

  bool run(const PointVisitor& visit, Work end, Worker& worker) {
    int k = size_ - 1;
    enter(k);
    for (int nodes = 1; k < size_; ++nodes) {
      worker.work += kWorkPerNode;
      if (nodes % kNodesPerCheck == 0 && !worker.may_work_until(end)) return false;
      Level& level = levels_[k];
      const double offset = values_[k] - level.center;
      level.distance = levels_[k + 1].distance + offset * offset * level.squared_norm;
      if (!(level.distance <= level.most_distance)) {
        if (++k < size_) turn(k);
      } else if (k > 0) {
        enter(--k);
      } else {
        set_radius(visit(values_, level.distance));
        turn(0);
      }
    }
    return true;
  }

 private:
  struct Level {
    double squared_norm = 0;
    double most_distance = 0;
    double distance = 0;  // Squared, of this coordinate and the later ones.
    double center = 0;
    double jump = 0;     // To the next value.
    int stale_from = 0;  // The last coordinate that has changed since the center was computed.
  };

  void set_radius(double squared_radius) {
    for (const int k : indices(size_)) {
      const double decided = static_cast<double>(size_ - k) / size_;
      levels_[k].most_distance = squared_radius * std::min(1.0, decided + ball_.leeway);
    }
  }

  void enter(int k) {
    Level& level = levels_[k];
    double* partial = &centers_[k * (size_ + 1)];
    for (int j = level.stale_from; j > k; --j) {
      partial[j] = partial[j + 1] - values_[j] * along_[k * size_ + j];
    }
    if (k > 0) levels_[k - 1].stale_from = std::max(levels_[k - 1].stale_from, level.stale_from);
    level.stale_from = std::min(k + 1, size_ - 1);
    level.center = partial[k + 1];
    values_[k] = std::rint(level.center);
    level.jump = level.center >= values_[k] ? 1 : -1;
  }

  void turn(int k) {
    Level& level = levels_[k];
    if (ball_.center.empty() && levels_[k + 1].distance == 0) {
      ++values_[k];
    } else {
      values_[k] += level.jump;
      level.jump = -level.jump - std::copysign(1.0, level.jump);
    }
  }

  const Ball& ball_;
  int size_;
  std::vector<Level> levels_;
  std::vector<double> values_;
  std::vector<double> along_;
  std::vector<double> centers_;  // For each level, the partial sums from the last coordinate down.
};

}  // namespace

bool enumerate(const Reduction& reduction, const Ball& ball, const PointVisitor& visit, Work end,
               Worker& worker) {
  worker.work += 300 + 2 * ball.vectors.size() * ball.vectors.size();
  return Enumeration(reduction, ball).run(visit, end, worker);
}

void reduce_blocks(Reduction& reduction, int last, int block_size, Worker& worker) {
  // A block is worth a millisecond or so, and a vector must be shorter by more than rounding.
  constexpr Work kBlockEffort = 2'000'000;
  constexpr double kLeastShrink = 0.99;
  // Loses the shortest vector now and then, for a far smaller tree.
  constexpr double kLeeway = 0.2;
  for (int first = 0; first + 1 < last && !worker.incumbent->finished(); ++first) {
    const Indices block{first, std::min(first + block_size, last)};
    reduction.reduce(std::max(first, block.last - 1), block.last, worker);
    Ball ball{block, {}, kLeastShrink * reduction.squared_norm(first), kLeeway};
    std::vector<double> shortest;
    const auto keep = [&](std::span<const double> coefficients, double distance) {
      if (distance > 0) {
        shortest.assign(coefficients.begin(), coefficients.end());
        ball.squared_radius = distance;
      }
      return ball.squared_radius;
    };
    enumerate(reduction, ball, keep, worker.work + kBlockEffort, worker);
    if (shortest.empty()) continue;
    reduction.insert(first, shortest);
    reduction.reduce(first, block.last, worker);
  }
}

}  // namespace nfold::engine
