#include "coloring/search/exact/transport.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace nfold::coloring {
namespace {

constexpr Sink kNoSink = std::numeric_limits<Sink>::max();
// Few enough to keep the search near breadth first, and enough to pay for queueing a sink again.
constexpr int kSendersPerTurn = 16;
constexpr std::int32_t kNoSender = 0;

enum SinkSet { kNotFull, kFreeForFiller, kHopeful, kUnreached, kSinkSetCount };

}  // namespace

Sink count_sinks(const TwinGraph& twins, std::int64_t classes) {
  return static_cast<Sink>(std::min(classes, std::int64_t{twins.most_cover_colors} + 1));
}

Transport::Transport(const TwinGraph& twins, const SizeRange& sizes, const BitMatrix& free)
    : free_(free),
      vertex_count_(twins.vertex_count()),
      sizes_(sizes),
      untried_(sizes),
      filler_(twins.node_count()),
      capacity_(count_sinks(twins, sizes.classes)),
      filler_capacity_(capacity_.size()),
      unsent_(twins.weight.begin(), twins.weight.end()),
      waiting_(filler_),
      missing_(capacity_.size()),
      amounts_((std::size_t{filler_} + 1) * capacity_.size()),
      senders_(capacity_.size()),
      scans_(capacity_.size()),
      sets_(kSinkSetCount, capacity_.size()),
      reached_by_(capacity_.size()) {
  std::iota(waiting_.begin(), waiting_.end(), 0);
  unsent_.push_back(0);
  set_floor(sizes.central_floor(vertex_count_));
}

void Transport::set_floor(std::int64_t floor) {
  floor_ = floor;
  const auto last = static_cast<Sink>(capacity_.size() - 1);
  std::int64_t padding = -vertex_count_;
  for (Sink sink = 0; sink <= last; ++sink) {
    evict(filler_, sink);
    const std::int64_t classes = sink < last ? 1 : sizes_.classes - last;
    // No sink could use more, and every amount then fits its 32 bits.
    const std::int64_t capacity = std::min(classes * (floor + sizes_.width), vertex_count_);
    missing_[sink] += capacity - std::exchange(capacity_[sink], capacity);
    for (std::size_t index = 0; missing_[sink] < 0; ++index) evict(senders_[sink][index], sink);
    filler_capacity_[sink] = capacity - classes * floor;
    sets_.assign(kNotFull, sink, missing_[sink] > 0);
    sets_.assign(kFreeForFiller, sink, filler_capacity_[sink] > 0);
    padding += capacity;
  }
  std::erase(waiting_, filler_);
  unsent_[filler_] = padding;
  if (padding > 0) waiting_.push_back(filler_);
}

Transport::Outcome Transport::fill(Budget& budget) {
  sets_.set_first(kHopeful, missing_.size());
  while (!waiting_.empty()) {
    if (budget.exhausted()) return Outcome::paused;
    const Node node = waiting_.back();
    if (const Sink end = find_path(node, budget); end != kNoSink) {
      augment(node, end);
      if (unsent_[node] == 0) waiting_.pop_back();
    } else if (!slide_window(node, budget)) {
      break;
    }
  }
  untried_ = sizes_;
  return waiting_.empty() ? Outcome::filled : Outcome::impossible;
}

// The sinks in reach of the node are full of nodes that can go nowhere else: Hall's condition
// fails. If the filler is not among those, the sinks are too small. If it is, it pads all other
// sinks as far as it may, and too few vertices are left to bring them up to the floor.
bool Transport::slide_window(Node stuck, Budget& budget) {
  if (untried_.has_one_window()) return false;
  bool too_empty = stuck == filler_;
  for (Sink sink = 0; sink < missing_.size() && !too_empty; ++sink) {
    too_empty = !sets_.test(kUnreached, sink) && amount(filler_, sink) > 0;
  }
  if (too_empty) {
    untried_.most_floor = floor_ - 1;
  } else {
    untried_.least_floor = floor_ + 1;
  }
  if (untried_.empty()) return false;
  budget.spend(10 * missing_.size() + waiting_.size());
  set_floor(std::midpoint(untried_.least_floor, untried_.most_floor));
  return true;
}

std::int64_t Transport::left_out(std::int64_t most, Budget& budget) {
  sets_.set_first(kHopeful, missing_.size());
  std::int64_t stuck = 0;
  for (std::size_t index = waiting_.size(); index > 0 && stuck <= most;) {
    if (budget.stopped()) return most + 1;
    const Node node = waiting_[index - 1];
    if (const Sink end = find_path(node, budget); end != kNoSink) {
      augment(node, end);
      if (unsent_[node] > 0) continue;
      waiting_[index - 1] = waiting_.back();
      waiting_.pop_back();
    } else {
      // No later path can get out of the sinks that this search reached.
      std::ranges::copy(sets_[kUnreached], sets_[kHopeful].begin());
      stuck += unsent_[node];
    }
    --index;
  }
  return stuck;
}

void Transport::withdraw(Node node, Sink sink) {
  if (unsent_[node] == 0) waiting_.push_back(node);
  add(node, sink, -amount(node, sink));
}

void Transport::add(Node node, Sink sink, std::int64_t change) {
  std::int32_t& stored = amounts_[cell(node, sink)];
  if (stored == kNoSender) senders_[sink].push_back(node);
  stored = static_cast<std::int32_t>(amount(node, sink) + change + 1);
  unsent_[node] -= change;
  missing_[sink] -= change;
  sets_.assign(kNotFull, sink, missing_[sink] > 0);
  if (node == filler_) {
    sets_.assign(kFreeForFiller, sink, amount(node, sink) < filler_capacity_[sink]);
  }
}

// Queues the new sinks that `node` can move to. Returns one that is not full, if there is one.
Sink Transport::reach_from(Node node, Sink from) {
  const std::span<const Word> free = node == filler_ ? sets_[kFreeForFiller] : free_[node];
  const auto unreached = sets_[kUnreached];
  for (std::size_t position = 0; position < free.size(); ++position) {
    Word fresh = free[position] & unreached[position];
    if (const Word ends = fresh & sets_[kNotFull][position]; ends != 0) {
      const Sink end = lowest_bit(position, ends);
      reached_by_[end] = {node, from};
      return end;
    }
    unreached[position] &= ~fresh;
    for (; fresh != 0; fresh &= fresh - 1) {
      const Sink sink = lowest_bit(position, fresh);
      queue_.push_back(sink);
      reached_by_[sink] = {node, from};
      scans_[sink] = {scans_[sink].cursor, scans_[sink].cursor, false};
    }
  }
  return kNoSink;
}

// Looks at the next few senders, and queues the sink again if there are more. Short turns keep a
// long list of stuck senders from delaying a path through another sink.
Sink Transport::reach_from_senders(Sink sink, Budget& budget) {
  std::vector<Node>& senders = senders_[sink];
  Scan& scan = scans_[sink];
  for (int turn = 0; turn < kSendersPerTurn; ++turn) {
    if (scan.cursor >= senders.size() && !scan.wrapped) scan = {0, scan.start, true};
    if (scan.wrapped && scan.cursor >= std::min(scan.start, senders.size())) return kNoSink;
    const Node sender = senders[scan.cursor];
    budget.spend(2);
    if (amount(sender, sink) == 0) {
      amounts_[cell(sender, sink)] = kNoSender;
      senders[scan.cursor] = senders.back();
      senders.pop_back();
    } else if (const Sink end = reach_from(sender, sink); end != kNoSink) {
      return end;
    } else {
      ++scan.cursor;
    }
  }
  queue_.push_back(sink);
  return kNoSink;
}

Sink Transport::find_path(Node node, Budget& budget) {
  std::ranges::copy(sets_[kHopeful], sets_[kUnreached].begin());
  queue_.clear();
  Sink end = reach_from(node, kNoSink);
  for (std::size_t next = 0; end == kNoSink && next < queue_.size(); ++next) {
    end = reach_from_senders(queue_[next], budget);
  }
  budget.spend(8 + queue_.size());
  return end;
}

void Transport::augment(Node node, Sink end) {
  std::int64_t units = std::min(unsent_[node], missing_[end]);
  for (Sink sink = end; sink != kNoSink; sink = reached_by_[sink].from) {
    const Step step = reached_by_[sink];
    if (step.from != kNoSink) units = std::min(units, amount(step.node, step.from));
    if (step.node == filler_) {
      units = std::min(units, filler_capacity_[sink] - amount(filler_, sink));
    }
  }
  for (Sink sink = end; sink != kNoSink; sink = reached_by_[sink].from) {
    const Step step = reached_by_[sink];
    add(step.node, sink, units);
    if (step.from != kNoSink) add(step.node, step.from, -units);
  }
}

}  // namespace nfold::coloring
