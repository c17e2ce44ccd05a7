#include "engine/find/beam.hpp"

#include <limits>

#include "engine/kernels.hpp"

namespace nfold::engine {

Beam::Beam(const Window& window, Worker& worker)
    : window_(window),
      worker_(worker),
      lanes_(ceil_div(window.row_count(), kernels::kLanes) * kernels::kLanes) {
  for (const Window::Pool& pool : window.pools) {
    counter_of_.push_back(pool.moves.size() > 1 ? counters_++ : -1);
  }
  resize(1);
}

void Beam::resize(std::size_t states) {
  states_.resize(states);
  sums_.resize(states * lanes_);
  taken_.resize(states * counters_);
}

void Beam::copy_state(int from, int to) {
  std::copy_n(sums(from), lanes_, sums(to));
  std::copy_n(taken(from), counters_, taken(to));
  states_[to] = states_[from];
}

void Beam::advance(const Layer& layer, int width) {
  list_arcs(layer);
  const float threshold = threshold_for(width);
  // These two loops write every element and keep only some, as no branch here can be predicted.
  int kept = 0;
  for (const Arc arc : arcs_) {
    arcs_[kept] = arc;
    kept += arc.score <= threshold ? 1 : 0;
  }
  vacant_.resize(states_.size());
  int dead = 0;
  for (const int state : indices(size_of(states_))) {
    vacant_[dead] = state;
    dead += states_[state].score <= threshold ? 0 : 1;
  }
  vacant_.resize(dead);
  // Ties at the threshold would let the beam grow without end.
  arcs_.resize(std::clamp(width + width / 4 + 8 - (size_of(states_) - dead), 0, kept));
  follow_arcs(layer);
}

// Gives each state the score of taking no pick, and lists the likeliest other numbers.
void Beam::list_arcs(const Layer& layer) {
  // The score is a parabola in the number of picks, so only the few around its best can survive.
  constexpr int kMostArcs = 4;
  const int count = size_of(states_);
  const int counter = counter_of_[window_.moves[layer.move].pool];
  const int all_picks = size_of(layer.tolls) - 1;
  scratch_.resize(count);
  kernels::project(scratch_.data(), sums_.data(), layer.slopes.data(), lanes_, count);
  arcs_.resize(std::size_t{1} * count * std::min(all_picks, kMostArcs));
  int listed = 0;
  for (const int state : indices(count)) {
    const float best = layer.center - scratch_[state];
    const auto score_of = [&](int picks) {
      const float distance = static_cast<float>(picks) - best;
      return states_[state].score + layer.stiffness * distance * distance + layer.tolls[picks];
    };
    Indices numbers{1, 1 + all_picks - (counter < 0 ? 0 : taken(state)[counter])};
    if (numbers.size() > kMostArcs) {
      const auto most = static_cast<float>(numbers.last - kMostArcs);
      numbers.first = best > 2 ? static_cast<int>(std::min(best - 1, most)) : 1;
      numbers.last = numbers.first + kMostArcs;
    }
    for (const int picks : numbers) arcs_[listed++] = {score_of(picks), state, picks};
    states_[state].score = score_of(0);
  }
  arcs_.resize(listed);
  worker_.work += 200 + count * state_work();
}

// About `width` scores are at most this. A sample is exact enough.
float Beam::threshold_for(int width) {
  constexpr float kWorst = std::numeric_limits<float>::max();
  const int states = size_of(states_);
  if (states + size_of(arcs_) <= width) return kWorst;
  const int stride = 1 + width / 256;
  scratch_.clear();
  for (int at = 0; at < states + size_of(arcs_); at += stride) {
    const float score = at < states ? states_[at].score : arcs_[at - states].score;
    scratch_.push_back(score < kWorst ? score : kWorst);
  }
  const auto last = scratch_.begin() + (width - 1) / stride;
  std::ranges::nth_element(scratch_, last);
  worker_.work += 15 * size_of(scratch_);
  return *last;
}

// The arcs' ends take the places of dead states.
void Beam::follow_arcs(const Layer& layer) {
  scratch_.assign(lanes_, 0);
  for (const int k : indices(window_.row_count())) {
    scratch_[k] = static_cast<float>(window_.change(layer.move)[k]);
  }
  const int counter = counter_of_[window_.moves[layer.move].pool];
  // Arcs come by rising state, so a dead state below the current one has no arcs left.
  std::size_t filled = 0;
  for (const int at : indices(size_of(arcs_))) {
    const Arc& arc = arcs_[at];
    const bool is_last = at + 1 == size_of(arcs_) || arcs_[at + 1].from != arc.from;
    int to = size_of(states_);
    if (filled < vacant_.size() && vacant_[filled] < arc.from + (is_last ? 1 : 0)) {
      to = vacant_[filled++];
    } else {
      resize(to + 1);
    }
    if (to != arc.from) copy_state(arc.from, to);
    kernels::add_multiple(sums(to), static_cast<float>(arc.picks), scratch_.data(), lanes_);
    if (counter >= 0)
      taken(to)[counter] = static_cast<std::uint8_t>(taken(to)[counter] + arc.picks);
    trail_.push_back({states_[to].last_step, static_cast<std::int16_t>(layer.move),
                      static_cast<std::int16_t>(arc.picks)});
    states_[to] = {arc.score, size_of(trail_) - 1};
  }
  int count = size_of(states_);
  for (; vacant_.size() > filled; vacant_.pop_back()) {
    if (vacant_.back() != --count) copy_state(count, vacant_.back());
  }
  resize(count);
  worker_.work += size_of(arcs_) * state_work();
}

std::vector<Point> Beam::solutions(int most) {
  // Covers the error of sums in single precision. A false hit fails the check in integers.
  constexpr double kRounding = 0.01;
  std::vector<std::pair<float, int>> ranked;
  for (const int state : indices(size_of(states_))) {
    const std::span<const float> own(sums(state), window_.rows.size());
    const auto holds = [](const Window::Row& row, float sum) {
      return row.low - kRounding <= sum && sum <= row.high + kRounding;
    };
    if (std::equal(window_.rows.begin(), window_.rows.end(), own.begin(), holds)) {
      ranked.emplace_back(own.back(), state);
    }
  }
  std::ranges::sort(ranked);
  std::vector<Point> points(std::min(size_of(ranked), most), window_.start);
  for (const int rank : indices(size_of(points))) {
    for (int at = states_[ranked[rank].second].last_step; at >= 0; at = trail_[at].previous) {
      const Window::Move& move = window_.moves[trail_[at].move];
      points[rank][move.column] += trail_[at].picks;
      points[rank][window_.pools[move.pool].home] -= trail_[at].picks;
    }
  }
  return points;
}

}  // namespace nfold::engine
