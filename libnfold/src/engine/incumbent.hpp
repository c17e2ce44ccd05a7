// What all threads of a solve share: the best solution, the proved bound and the reason to stop.
//
// Values here are those of the minimized program. Every member is thread-safe.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>

#include "engine/model/model.hpp"
#include "nfold/solve.hpp"

namespace nfold::engine {

class Incumbent {
 public:
  // Takes in the options' cutoff and start.
  Incumbent(const Program& program, const Options& options);
  // For a part of a program. It minimizes, has no cutoff or start, and keeps points, not picks.
  explicit Incumbent(const Options& options);

  // The greatest value that would still be news.
  [[nodiscard]] Int cutoff() const { return cutoff_.load(std::memory_order_relaxed); }
  [[nodiscard]] Int bound() const { return bound_.load(std::memory_order_relaxed); }

  // Keeps the point if it solves the model and is within the cutoff. Returns whether it did.
  bool offer(const Model& model, const Point& point);

  // The caller has proved that no solution within the cutoff has a value below this.
  void raise_bound(Int bound);

  void stop(Limit limit);

  // Whether the question is answered or a limit is reached.
  [[nodiscard]] bool finished();
  // For work that has nothing to show until it is whole, such as building a model.
  struct Finished {};
  void throw_if_finished() {
    if (finished()) throw Finished{};
  }

  // Only once no thread searches any more.
  [[nodiscard]] Result result() const;
  // Likewise, and only for a part. The point is lifted.
  [[nodiscard]] const std::optional<Point>& best_point() const { return best_point_; }

 private:
  [[nodiscard]] Int in_own_sense(Int value) const;
  [[nodiscard]] bool answered() const;
  [[nodiscard]] Progress progress() const;
  void report() const;

  const Program* program_ = nullptr;
  const Options& options_;
  std::mutex mutex_;
  std::atomic<Int> cutoff_;
  std::atomic<Int> bound_{-kMagnitudeLimit};
  std::atomic<bool> ended_{false};
  std::optional<Solution> best_;
  std::optional<Point> best_point_;
  std::optional<Limit> stopped_;
};

}  // namespace nfold::engine
