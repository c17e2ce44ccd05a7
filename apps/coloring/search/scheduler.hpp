// Shares short turns among the searches, on any number of threads.
//
// A lane is one technique with its aim, a number of colors in the open range. The next turn goes to
// the lane that has had the least work for its share. When its aim moves, a lane starts anew.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <vector>

#include "base/core/random.hpp"
#include "coloring/search/open_range.hpp"
#include "coloring/search/search.hpp"

namespace nfold::coloring {

struct Lane {
  // The number just below the best coloring may be impossible while a smaller one is easy, so
  // `roving` tries the least and others in turn, and `near_most` only the next few below the most.
  enum class Aim { least, most, roving, near_most };
  // Further threads get parts that the search splits off, or copies with other seeds.
  enum class Team { parts, copies };

  Aim aim;
  Team team;
  std::int64_t share;
  std::function<std::size_t(std::int64_t classes)> bytes;
  std::function<std::unique_ptr<Search>(const SizeRange& sizes, std::uint64_t seed)> start;
};

class Scheduler {
 public:
  Scheduler(OpenRange& range, const nfold::Options& options, Result& result);

  void add(Lane lane);
  // Both end when the range is settled or a limit is reached. `run_alone` also ends after about so
  // much work, and starts no thread.
  void run_alone(std::int64_t work);
  void run();

 private:
  // A lane's searches for one number of colors.
  struct Attempt {
    std::int64_t colors = 0;
    SizeRange sizes{};
    std::size_t bytes = 0;  // Of each.
    std::int64_t work = 0;
    std::vector<std::unique_ptr<Search>> paused{};
    unsigned alive = 0;   // Paused or taking a turn.
    bool closed = false;  // No further search may start.
  };
  struct Track {
    Lane lane;
    std::int64_t progress = 0;  // Its work, divided by its share.
    std::int64_t attempts = 0;
    std::shared_ptr<Attempt> attempt = std::make_shared<Attempt>();
  };

  [[nodiscard]] bool ended();
  [[nodiscard]] std::int64_t aim_of(const Track& track);
  [[nodiscard]] Track* next_track();
  [[nodiscard]] bool can_start(const Track& track);
  [[nodiscard]] bool has_room_for(std::size_t bytes) const;
  void work_until_ended();
  std::int64_t take_turn(Track& track, std::unique_lock<std::mutex>& lock);
  void record(const Lane& lane, Attempt& attempt, Finding finding);

  OpenRange& range_;
  const nfold::Options& options_;
  Result& result_;
  unsigned threads_ = 1;
  std::atomic<bool> ended_ = false;

  std::mutex mutex_;  // Guards the range, the result and all that follows.
  std::condition_variable turn_ended_;
  std::vector<Track> tracks_;
  std::int64_t clock_ = 0;  // The progress of the lane that had the latest turn.
  unsigned turns_running_ = 0;
  base::Random random_;
  std::int64_t turn_;
};

}  // namespace nfold::coloring
