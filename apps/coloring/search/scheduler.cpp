#include "coloring/search/scheduler.hpp"

#include <algorithm>
#include <future>
#include <system_error>
#include <thread>

#include "base/ledger/link.hpp"

namespace nfold::coloring {
namespace {

// A few tenths of a millisecond: long against taking the lock, and short against any limit.
constexpr std::int64_t kTurn = 100'000;
// Enough to get past a run of numbers whose sizes are tight, without trying hopeless ones.
constexpr std::int64_t kNearMost = 4;
// Asking the system for its memory takes longer than a search of this size.
constexpr std::size_t kSmallBytes = 1 << 20;

// Tests shorten a long run's slices, and the turns with them, so that small graphs need its parts.
std::int64_t turn_for(const nfold::Options& options) {
  if (options.long_run == nullptr) return kTurn;
  return std::min<std::int64_t>(kTurn, 10 * options.long_run->slice().count() + 100);
}

}  // namespace

Scheduler::Scheduler(OpenRange& range, const nfold::Options& options, Result& result)
    : range_(range),
      options_(options),
      result_(result),
      random_(options.seed ^ (options.long_run != nullptr ? options.long_run->salt() : 0)),
      turn_(turn_for(options)) {}

void Scheduler::add(Lane lane) {
  tracks_.push_back({std::move(lane), clock_});
}

void Scheduler::run_alone(std::int64_t work) {
  std::unique_lock lock(mutex_);
  while (work > 0 && !ended()) {
    Track* const track = next_track();
    if (track == nullptr) return;
    work -= take_turn(*track, lock);
  }
}

void Scheduler::run() {
  if (ended()) return;
  threads_ = options_.threads > 0 ? options_.threads : std::thread::hardware_concurrency();
  const auto work = [this] {
    try {
      work_until_ended();
    } catch (...) {
      const std::lock_guard lock(mutex_);
      ended_ = true;
      turn_ended_.notify_all();
      throw;
    }
  };
  std::vector<std::future<void>> helpers;
  try {
    while (helpers.size() + 1 < threads_) helpers.push_back(std::async(std::launch::async, work));
  } catch (const std::system_error&) {
    // The system gives no more threads, and the search is as correct on fewer.
  }
  work();
  for (auto& helper : helpers) helper.get();
}

void Scheduler::work_until_ended() {
  std::unique_lock lock(mutex_);
  while (!ended()) {
    if (Track* const track = next_track()) {
      take_turn(*track, lock);
    } else if (turns_running_ > 0) {
      turn_ended_.wait(lock);
    } else {
      // The enumeration would always have work, if there were room for it.
      result_.stopped = nfold::Limit::memory;
    }
  }
}

bool Scheduler::ended() {
  range_.take_news();
  if (!result_.stopped) result_.stopped = options_.limits.reached();
  if (range_.settled() || result_.stopped) ended_ = true;
  return ended_;
}

std::int64_t Scheduler::aim_of(const Track& track) {
  const std::int64_t least = range_.least();
  const std::int64_t most = range_.most();
  if (track.lane.aim == Lane::Aim::least) return least;
  if (track.lane.aim == Lane::Aim::most) return most;
  const bool roving = track.lane.aim == Lane::Aim::roving;
  const Attempt& attempt = *track.attempt;
  // Each stay is long enough to set up, and a fixed part of the time so far.
  const auto stay = std::max(static_cast<std::int64_t>(2 * attempt.bytes) + 2 * kTurn,
                             track.progress * track.lane.share / 4);
  if (attempt.colors >= least && attempt.colors <= most && attempt.work < stay) {
    return attempt.colors;
  }
  if ((roving && track.attempts % 2 == 0) || least == most) return least;
  const std::int64_t half = (most - least + 1) / 2;
  std::int64_t colors = most - 1 - random_.below(roving ? half : std::min(half, kNearMost));
  while (range_.is_ruled_out(colors)) --colors;
  return colors;
}

Scheduler::Track* Scheduler::next_track() {
  Track* next = nullptr;
  for (Track& track : tracks_) {
    if (const std::int64_t aim = aim_of(track); aim != track.attempt->colors) {
      const SizeRange sizes = range_.problem().sizes(aim);
      track.attempt =
          std::make_shared<Attempt>(Attempt{aim, sizes, track.lane.bytes(sizes.classes)});
      ++track.attempts;
      // A lane that was idle has no claim to catch up.
      track.progress = std::max(track.progress, clock_);
    }
    if (next != nullptr && next->progress <= track.progress) continue;
    if (!track.attempt->paused.empty() || can_start(track)) next = &track;
  }
  return next;
}

bool Scheduler::can_start(const Track& track) {
  Attempt& attempt = *track.attempt;
  if (attempt.closed || (attempt.alive > 0 && track.lane.team == Lane::Team::parts)) return false;
  attempt.closed = !has_room_for(attempt.bytes);
  return !attempt.closed;
}

// The searches that are alive may not yet have touched their memory.
bool Scheduler::has_room_for(std::size_t bytes) const {
  if (bytes <= kSmallBytes) return true;
  for (const Track& track : tracks_) bytes += track.attempt->alive * track.attempt->bytes;
  return options_.limits.has_room_for(bytes);
}

// Returns the work that it took.
std::int64_t Scheduler::take_turn(Track& track, std::unique_lock<std::mutex>& lock) {
  const std::shared_ptr<Attempt> attempt = track.attempt;
  clock_ = track.progress;
  std::unique_ptr<Search> search;
  if (attempt->paused.empty()) {
    ++attempt->alive;
  } else {
    search = std::move(attempt->paused.back());
    attempt->paused.pop_back();
  }
  const bool may_split = track.lane.team == Lane::Team::parts && attempt->alive < threads_ &&
                         has_room_for(attempt->bytes);
  const std::uint64_t seed = random_.bits();
  ++turns_running_;
  lock.unlock();

  Budget budget(turn_, options_.limits, &ended_);
  if (!search) {
    search = track.lane.start(attempt->sizes, seed);
    budget.spend(attempt->bytes / 16);
  }
  Finding finding = search->advance(budget);
  std::unique_ptr<Search> part = may_split && !finding.is_final() ? search->split() : nullptr;
  const std::int64_t work = std::max(turn_ - budget.left(), turn_ / 100);

  lock.lock();
  --turns_running_;
  attempt->work += work;
  track.progress += work / track.lane.share;
  if (part) {
    ++attempt->alive;
    attempt->paused.push_back(std::move(part));
  }
  if (!finding.is_final()) attempt->paused.push_back(std::move(search));
  record(track.lane, *attempt, std::move(finding));
  turn_ended_.notify_all();
  return work;
}

void Scheduler::record(const Lane& lane, Attempt& attempt, Finding finding) {
  result_.branches += finding.branches;
  result_.programs += finding.programs;
  if (finding.stopped) result_.stopped = finding.stopped;
  if (finding.gave_up) attempt.closed = true;
  // A part that ends in any other way stays counted, so the others prove nothing.
  if (finding.ruled_out && (--attempt.alive == 0 || lane.team == Lane::Team::copies)) {
    attempt.closed = true;
    range_.rule_out(attempt.colors);
  }
  if (!finding.coloring) return;
  finding.coloring->color_count = attempt.colors;
  range_.add_coloring(std::move(finding.coloring));
}

}  // namespace nfold::coloring
