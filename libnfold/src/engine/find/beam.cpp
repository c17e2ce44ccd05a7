#include "engine/find/beam.hpp"

#include <limits>

#include "engine/kernels.hpp"

namespace nfold::engine {
namespace {

// The score is a parabola in the number of picks, so only the few around its best can survive.
constexpr int kMostArcs = 4;
constexpr float kWorstScore = std::numeric_limits<float>::max();
// Added to the score of one pick, by the picks that are left.
constexpr std::array<float, 2> kBars{std::numeric_limits<float>::infinity(), 0};

int byte_at(std::uint64_t bytes, int place) {
  return static_cast<int>(bytes >> 8 * place & 0xff);
}

// One bit for each of up to 64 scores.
std::uint64_t at_most(const float* scores, float threshold, int size) {
  std::uint64_t bits = 0;
  for (int at = size - 1; at >= 0; --at) bits = 2 * bits + (scores[at] <= threshold ? 1 : 0);
  return bits;
}

}  // namespace

Beam::Beam(const Window& window, std::span<const Layer> layers, Worker& worker)
    : window_(window),
      layers_(layers),
      worker_(worker),
      lanes_(ceil_div(window.row_count(), kernels::kLanes) * kernels::kLanes),
      changes_(layers.size() * lanes_),
      slopes_(changes_.size()),
      states_(1),
      stems_{{0, 0}},
      trail_{{-1, 0}} {
  for (const int at : indices(size_of(layers))) {
    for (const int k : indices(window.row_count())) {
      changes_[at * lanes_ + k] = static_cast<float>(window.change(layers[at].move)[k]);
      slopes_[at * lanes_ + k] = layers[at].slopes[k];
    }
  }
  for (const Window::Pool& pool : window.pools) {
    counter_of_.push_back(pool.moves.size() > 1 ? counters_++ : -1);
  }
  sums_.rows.resize(lanes_);
  sums_.taken.resize(counters_);
}

// The stages before the first have no layers.
Indices Beam::layers_of(int stage) const {
  return {std::max(stage, 0) * kStage, std::clamp((stage + 1) * kStage, 0, size_of(layers_))};
}

// On the layers of that stage that come after it.
Beam::Effect Beam::effect(int layer, int stage) const {
  const Indices later{std::max(layer + 1, stage * kStage), layers_of(stage).last};
  Effect made;
  if (later.size() <= 0) return made;
  kernels::project(&made.best[later.first % kStage], &slopes_[later.first * lanes_], change(layer),
                   lanes_, later.size());
  for (const int at : later) {
    if (pool_of(at) == pool_of(layer)) made.picks |= Bytes{1} << 8 * (at % kStage);
  }
  return made;
}

void Beam::add_picks(int stage, Bytes picks, float* rows, std::uint8_t* taken) const {
  while (picks != 0) {
    const int place = std::countr_zero(picks) / 8;
    const int own = byte_at(picks, place);
    picks ^= Bytes{1} * own << 8 * place;
    const int layer = stage * kStage + place;
    kernels::add_multiple(rows, static_cast<float>(own), change(layer), lanes_);
    const int counter = taken == nullptr ? -1 : counter_of_[pool_of(layer)];
    if (counter >= 0) taken[counter] = static_cast<std::uint8_t>(taken[counter] + own);
  }
}

// At the end of a stage: the stems that still have states join the trail, and get their sums. Each
// state's `stem` then counts into the trail.
void Beam::extend_trail(int stage) {
  std::swap(sums_, older_sums_);
  sums_.first_path = size_of(trail_);
  sums_.rows.clear();
  sums_.taken.clear();
  int last_stem = -1;
  for (State& state : std::span(states_).first(count_)) {
    if (std::exchange(last_stem, state.stem) != state.stem) {
      const Path path = trail_.emplace_back(stems_[state.stem]);
      const auto append = [&](auto& values, const auto& older, std::ptrdiff_t size) {
        const auto from = older.begin() + (path.before - older_sums_.first_path) * size;
        values.insert(values.end(), from, from + size);
        return values.data() + values.size() - size;
      };
      add_picks(stage - 1, path.picks, append(sums_.rows, older_sums_.rows, lanes_),
                append(sums_.taken, older_sums_.taken, counters_));
    }
    state.stem = size_of(trail_) - 1;
  }
}

// The state of one of the trail's last paths, were it to take no pick in the stage before this.
Beam::State Beam::start_of(int stage, int path) const {
  const std::size_t place = path - sums_.first_path;
  const Indices layers = layers_of(stage);
  State state;
  kernels::project(state.best.data(), &slopes_[layers.first * lanes_], &sums_.rows[place * lanes_],
                   lanes_, layers.size());
  for (const int at : layers) {
    state.best[at % kStage] = layers_[at].center - state.best[at % kStage];
    const int counter = counter_of_[pool_of(at)];
    const int taken = counter < 0 ? 0 : sums_.taken[place * counters_ + counter];
    state.picks |= Bytes{1} * (window_.pools[pool_of(at)].picks - taken) << 8 * (at % kStage);
  }
  return state;
}

void Beam::begin_stage(int stage) {
  extend_trail(stage - 1);
  std::array<Effect, kStage> effects;
  for (const int at : layers_of(stage - 1)) effects[at % kStage] = effect(at, stage);
  stems_.resize(count_);
  State start;
  for (const int at : indices(count_)) {
    State& state = states_[at];
    if (at == 0 || state.stem != stems_[at - 1].before) start = start_of(stage, state.stem);
    stems_[at] = {state.stem, state.picks};
    State fresh{start.best, start.picks, state.score, at};
    for (const int place : indices(kStage)) {
      const int picks = byte_at(state.picks, place);
      for (int lane = 0; lane < kStage; ++lane) {
        fresh.best[lane] -= static_cast<float>(picks) * effects[place].best[lane];
      }
      fresh.picks -= picks * effects[place].picks;
    }
    state = fresh;
  }
}

// Lists the arcs of each `stride`th state from `first` on, while they fit: no pick, and the
// likeliest other numbers. Returns the first state that is left.
int Beam::list_arcs(int first, int stride, Arcs& arcs) const {
  const Layer& layer = layers_[next_layer_];
  const int place = next_layer_ % kStage;
  const bool is_single = layer.tolls.size() == 2;
  const float stiffness = layer.stiffness;
  const float* const tolls = layer.tolls.data();
  int listed = 0;
  int at = first;
  for (; at < count_ && listed + kMostArcs < kBatch; at += stride) {
    const float best = states_[at].best[place];
    const float score = states_[at].score;
    const int left = byte_at(states_[at].picks, place);
    const auto list = [&](int picks) {
      const float distance = static_cast<float>(picks) - best;
      arcs.scores[listed] = score + stiffness * distance * distance + tolls[picks];
      arcs.from[listed] = at;
      arcs.picks[listed++] = picks;
    };
    list(0);
    if (is_single) {
      // Without a branch, which could not be predicted.
      list(1);
      arcs.scores[listed - 1] += kBars[left];
      continue;
    }
    Indices numbers{1, 1 + left};
    if (left > kMostArcs) {
      const auto most = static_cast<float>(numbers.last - kMostArcs);
      numbers.first = best > 2 ? static_cast<int>(std::min(best - 1, most)) : 1;
      numbers.last = numbers.first + kMostArcs;
    }
    for (const int picks : numbers) list(picks);
  }
  arcs.size = listed;
  return at;
}

// About `width` arcs have at most this score. A sample is exact enough.
float Beam::threshold_for(int width) {
  const int stride = 1 + width / 128;
  sample_.clear();
  Arcs arcs;
  for (int at = 0; at < count_;) {
    at = list_arcs(at, stride, arcs);
    for (const float score : std::span(arcs.scores).first(arcs.size)) {
      if (score < kWorstScore) sample_.push_back(score);
    }
  }
  worker_.work += 15 * size_of(sample_);
  const int rank = (width - 1) / stride;
  if (rank >= size_of(sample_)) return kWorstScore;
  std::ranges::nth_element(sample_, sample_.begin() + rank);
  return sample_[rank];
}

void Beam::advance(int width) {
  const int place = next_layer_ % kStage;
  if (place == 0) begin_stage(next_layer_ / kStage);
  const float threshold = threshold_for(width);
  const Effect own = effect(next_layer_, next_layer_ / kStage);
  // Ties at the threshold would let the beam grow without end.
  const int most = std::min(width + width / 4 + 8, count_ * (1 + kMostArcs));
  if (size_of(next_states_) < most + kBatch) next_states_.resize(most + kBatch);
  int kept = 0;
  Arcs arcs;
  for (int at = 0; at < count_ && kept < most;) {
    at = list_arcs(at, 1, arcs);
    for (std::uint64_t good = at_most(arcs.scores.data(), threshold, arcs.size); good != 0;
         good &= good - 1) {
      const int arc = std::countr_zero(good);
      const int picks = arcs.picks[arc];
      const State& from = states_[arcs.from[arc]];
      State to{from.best, from.picks - picks * own.picks, arcs.scores[arc], from.stem};
      for (int lane = 0; lane < kStage; ++lane) {
        to.best[lane] -= static_cast<float>(picks) * own.best[lane];
      }
      to.picks = (to.picks & ~(Bytes{0xff} << 8 * place)) | Bytes{1} * picks << 8 * place;
      next_states_[kept++] = to;
    }
  }
  const int numbers = std::min(size_of(layers_[next_layer_].tolls) - 1, kMostArcs);
  worker_.work += 200 + count_ * (state_work() + 2 * (numbers - 1));
  count_ = kept;
  std::swap(states_, next_states_);
  ++next_layer_;
}

std::vector<Point> Beam::solutions(int most) {
  // Covers the error of sums in single precision. A false hit fails the check in integers.
  constexpr double kRounding = 0.01;
  const auto holds = [](const Window::Row& row, float sum) {
    return row.low - kRounding <= sum && sum <= row.high + kRounding;
  };
  const int last_stage = ceil_div(size_of(layers_), kStage) - 1;
  extend_trail(last_stage);
  std::vector<std::pair<float, int>> ranked;
  std::vector<float> rows(lanes_);
  for (const int at : indices(count_)) {
    const std::size_t place = states_[at].stem - sums_.first_path;
    std::copy_n(&sums_.rows[place * lanes_], lanes_, rows.begin());
    add_picks(last_stage, states_[at].picks, rows.data(), nullptr);
    if (std::equal(window_.rows.begin(), window_.rows.end(), rows.begin(), holds)) {
      ranked.emplace_back(rows[window_.row_count() - 1], at);
    }
  }
  std::ranges::sort(ranked);
  std::vector<Point> points(std::min(size_of(ranked), most), window_.start);
  for (const int rank : indices(size_of(points))) {
    Path path{states_[ranked[rank].second].stem, states_[ranked[rank].second].picks};
    for (int stage = last_stage; stage >= 0; --stage, path = trail_[path.before]) {
      for (const int at : layers_of(stage)) {
        const int picks = byte_at(path.picks, at % kStage);
        points[rank][window_.moves[layers_[at].move].column] += picks;
        points[rank][window_.pools[pool_of(at)].home] -= picks;
      }
    }
  }
  return points;
}

}  // namespace nfold::engine
