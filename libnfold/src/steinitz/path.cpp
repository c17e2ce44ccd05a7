#include "steinitz/path.hpp"

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <new>
#include <span>
#include <utility>

#include "base/core/limit_check.hpp"
#include "steinitz/balance.hpp"
#include "steinitz/reach.hpp"
#include "steinitz/records.hpp"
#include "steinitz/window.hpp"

namespace nfold::steinitz {
namespace {

constexpr std::size_t kArcsBetweenLimitChecks = 4096;
// What the system takes to get a megabyte back, which is part of the run.
constexpr std::chrono::microseconds kFreeingPerMegabyte{100};

// The last arc of the cheapest path to a vertex. It is all that is kept of a past layer.
struct Arc {
  std::size_t from = 0;
  std::uint32_t block = 0;
  std::uint32_t column = 0;
};

// Vertices in lexicographic order of their sums. Each is a record of r sums and then the cost.
struct Layer {
  Records<Int> records;
  std::size_t first_vertex = 0;  // Vertices are numbered through all layers.
};

// Runs through the arcs of one column in the order of their heads: adding a column keeps the order.
struct Cursor {
  Arc arc;
  std::vector<Int> head;
};

bool comes_later(const Cursor* first, const Cursor* second) {
  return first->head > second->head;
}

class LayeredGraph {
 public:
  LayeredGraph(const StandardForm& form, Int ceiling, const Limits& limits)
      : form_(form),
        ceiling_(ceiling),
        limits_(limits),
        rows_(form.rows.size()),
        reach_(form.blocks, rows_),
        window_(form),
        allowed_(rows_),
        layer_{Records<Int>(rows_ + 1)},
        next_{Records<Int>(rows_ + 1)} {}

  [[nodiscard]] std::size_t vertices() const { return arcs_.size(); }

  // All paths have q arcs, so relaxing layer by layer is exact for negative costs too. The paper's
  // breadth-first search would ignore the costs.
  std::optional<Path> search() {
    if (reach_.least_cost() > ceiling_) return std::nullopt;
    add_vertex({{}, std::vector<Int>(rows_ + 1)});
    std::swap(layer_, next_);
    BalancedOrder order(form_);
    const Wide layers = form_.total_count();
    for (Int picks = 1; picks <= layers; ++picks) {
      check_limits();
      const std::size_t block = order.next();
      reach_.remove_pick(block);
      set_allowed_sums(picks);
      add_layer(block);
      if (layer_.records.size() == 0) return std::nullopt;
    }
    return trace_cheapest();
  }

 private:
  void check_limits() const {
    const auto megabytes = static_cast<Int>(
        (arcs_.bytes_held() + layer_.records.bytes_held() + next_.records.bytes_held()) >> 20);
    base::heed(base::keeping_back(limits_, megabytes * kFreeingPerMegabyte));
  }

  [[nodiscard]] std::span<const Int> record(std::size_t vertex) const {
    return layer_.records[vertex - layer_.first_vertex];
  }

  // An allowed sum fits in 64 bits: the target is below 2^62, and so is what the rest can subtract.
  void set_allowed_sums(Int picks) {
    for (std::size_t k = 0; k < rows_; ++k) {
      const Equation& row = form_.rows[k];
      const Interval window = window_.at(picks, k);
      const Interval rest = reach_.of_row(k);
      allowed_[k] = {.low = std::max(window.low, row.target - row.tolerance - rest.high),
                     .high = std::min(window.high, row.target - rest.low)};
    }
  }

  // Sets the cursor's head, if its arc leads to a vertex worth keeping.
  bool follow(Cursor& cursor) const {
    const Column& column = form_.blocks[cursor.arc.block].columns[cursor.arc.column];
    const std::span<const Int> tail = record(cursor.arc.from);
    for (std::size_t k = 0; k < rows_; ++k) {
      const Wide sum = Wide{tail[k]} + column.entries[k];
      if (sum < allowed_[k].low || sum > allowed_[k].high) return false;
      cursor.head[k] = static_cast<Int>(sum);
    }
    cursor.head[rows_] = tail[rows_] + column.cost;
    return cursor.head[rows_] + reach_.least_cost() <= ceiling_;
  }

  // Moves on to the first arc worth keeping, or returns false at the end of the layer.
  bool seek(Cursor& cursor) {
    for (; cursor.arc.from < next_.first_vertex; ++cursor.arc.from) {
      if (++arcs_tried_ % kArcsBetweenLimitChecks == 0) check_limits();
      if (follow(cursor)) return true;
    }
    return false;
  }

  // Merges one sorted run for each column. Of the arcs into a vertex, the cheapest comes first.
  void add_layer(std::size_t block) {
    next_.records.clear();
    next_.first_vertex = arcs_.size();
    const std::size_t columns = form_.blocks[block].columns.size();
    while (cursors_.size() < columns) cursors_.push_back({{}, std::vector<Int>(rows_ + 1)});
    for (std::size_t c = 0; c < columns; ++c) {
      cursors_[c].arc = {.from = layer_.first_vertex,
                         .block = static_cast<std::uint32_t>(block),
                         .column = static_cast<std::uint32_t>(c)};
      enqueue(cursors_[c]);
    }
    while (!queue_.empty()) {
      std::pop_heap(queue_.begin(), queue_.end(), comes_later);
      Cursor& cursor = *queue_.back();
      queue_.pop_back();
      if (!repeats_last_vertex(cursor.head)) add_vertex(cursor);
      ++cursor.arc.from;
      enqueue(cursor);
    }
    std::swap(layer_, next_);
  }

  void enqueue(Cursor& cursor) {
    if (!seek(cursor)) return;
    queue_.push_back(&cursor);
    std::push_heap(queue_.begin(), queue_.end(), comes_later);
  }

  [[nodiscard]] bool repeats_last_vertex(const std::vector<Int>& head) const {
    const std::size_t size = next_.records.size();
    return size > 0 && std::equal(head.begin(), head.end() - 1, next_.records[size - 1].begin());
  }

  void add_vertex(const Cursor& cursor) {
    next_.records.push_back(cursor.head);
    arcs_.push_back({&cursor.arc, 1});
  }

  // No picks remain, so every vertex of the last layer meets the target within the tolerances.
  [[nodiscard]] Path trace_cheapest() const {
    std::size_t end = layer_.first_vertex;
    for (std::size_t vertex = end; vertex < arcs_.size(); ++vertex) {
      if (record(vertex).back() < record(end).back()) end = vertex;
    }
    Path path{.cost = record(end).back(), .times_picked = {}};
    for (const Block& block : form_.blocks) path.times_picked.emplace_back(block.columns.size());
    for (std::size_t vertex = end; vertex != 0;) {
      const Arc& arc = arcs_[vertex].front();
      ++path.times_picked[arc.block][arc.column];
      vertex = arc.from;
    }
    return path;
  }

  const StandardForm& form_;
  Int ceiling_;
  const Limits& limits_;
  std::size_t rows_;
  Reach reach_;
  Window window_;
  std::vector<Interval> allowed_;  // The sums that `next_` may hold, row by row.
  Layer layer_;
  Layer next_;
  Records<Arc> arcs_{1};  // Vertex 0 is the source.
  std::vector<Cursor> cursors_;
  std::vector<Cursor*> queue_;
  std::size_t arcs_tried_ = 0;
};

}  // namespace

PathSearch cheapest_path(const StandardForm& form, Int ceiling, const Limits& limits) {
  PathSearch outcome;
  LayeredGraph graph(form, ceiling, limits);
  try {
    outcome.path = graph.search();
  } catch (const Stopped& reached) {
    outcome.stopped = reached.limit();
  } catch (const std::bad_alloc&) {
    outcome.stopped = Limit::memory;
  }
  outcome.vertices = static_cast<Int>(graph.vertices());
  return outcome;
}

}  // namespace nfold::steinitz
