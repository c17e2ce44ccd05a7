// What all threads of a solve share: the best solution, the proved bound and the reason to stop.
//
// Values here are those of the minimized program. Every member is thread-safe, unless it says
// otherwise. In a long run it keeps in step with the ledger, and so with the other ranks.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>

#include "engine/model/model.hpp"
#include "nfold/solve.hpp"

namespace nfold::base {
class SharedSearch;
}

namespace nfold::engine {

class Incumbent {
 public:
  // Takes in the options' cutoff and start.
  Incumbent(const Program& program, const Options& options);
  // For a part of a program. It minimizes, has no cutoff or start, and keeps points, not picks.
  Incumbent(const Model& part, const Options& options);
  ~Incumbent();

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

  // Only while no thread searches, and with Options::long_run. Throws InputError if what the ledger
  // has is no solution.
  void join_long_run();
  // Likewise, but in any run. If it was stopped, the ledger and it learn what the other knows.
  void end_long_run();
  // Null until it has joined.
  [[nodiscard]] base::SharedSearch* shared() const { return shared_.get(); }
  // Takes over the ledger's solution and bound, where they are better.
  void hear();
  // The length of a lifted point, once it has joined.
  [[nodiscard]] int lifted_columns() const { return lifted_columns_; }

  // Only once no thread searches any more.
  [[nodiscard]] Result result() const;
  // Likewise, and only for a part. The point is lifted.
  [[nodiscard]] const std::optional<Point>& best_point() const { return best_point_; }

 private:
  [[nodiscard]] std::optional<Int> evaluate(const Point& lifted) const;
  void keep(Point lifted, Int value);
  void keep_bound(Int bound);
  [[nodiscard]] Int in_own_sense(Int value) const;
  [[nodiscard]] bool answered() const;
  [[nodiscard]] Progress progress() const;
  void report() const;

  const Program* program_ = nullptr;
  std::optional<Model> part_;  // In its place, and only in a long run.
  const Options& options_;
  std::unique_ptr<base::SharedSearch> shared_;
  int lifted_columns_ = 0;
  std::mutex mutex_;
  std::atomic<Int> cutoff_;
  std::atomic<Int> bound_{-kMagnitudeLimit};
  std::atomic<bool> ended_{false};
  std::optional<Solution> best_;
  std::optional<Point> best_point_;
  std::optional<Limit> stopped_;
};

}  // namespace nfold::engine
