// The partial sums that the walk keeps, from one layer to the next.
#pragma once

#include <cstdint>
#include <vector>

#include "engine/find/layers.hpp"

namespace nfold::engine {

class Beam {
 public:
  // Starts with one state, in which nothing has moved.
  Beam(const Window& window, Worker& worker);

  [[nodiscard]] int lanes() const { return lanes_; }
  // What one state takes, in all and at each layer. Most of the first is its share of the trail.
  [[nodiscard]] int state_bytes() const { return 20 * lanes_ + counters_ + 200; }
  [[nodiscard]] Work state_work() const { return 14 + lanes_ / 5; }

  // Keeps about `width` states: those with the best chance.
  void advance(const Layer& layer, int width);

  // The cheapest few states that keep to the window's rows, as points of the model.
  [[nodiscard]] std::vector<Point> solutions(int most);

 private:
  struct State {
    float score = 0;     // The negative logarithm of its chance.
    int last_step = -1;  // Into the trail.
  };
  // An arc takes at least one pick. A state that takes none stays where it is, uncopied.
  struct Arc {
    float score;
    int from;
    int picks;
  };
  struct Step {
    int previous;
    std::int16_t move;
    std::int16_t picks;
  };

  [[nodiscard]] float* sums(int state) { return &sums_[std::size_t{1} * state * lanes_]; }
  [[nodiscard]] std::uint8_t* taken(int state) {
    return taken_.data() + std::size_t{1} * state * counters_;
  }
  void resize(std::size_t states);
  void copy_state(int from, int to);
  void list_arcs(const Layer& layer);
  [[nodiscard]] float threshold_for(int width);
  void follow_arcs(const Layer& layer);

  const Window& window_;
  Worker& worker_;
  int lanes_;                    // The rows, and zeros up to a whole number of vectors.
  std::vector<int> counter_of_;  // Of each pool with several moves.
  int counters_ = 0;

  std::vector<State> states_;
  std::vector<float> sums_;
  std::vector<std::uint8_t> taken_;  // The picks that have left each such pool's home.
  std::vector<Step> trail_;

  std::vector<float> scratch_;
  std::vector<Arc> arcs_;
  std::vector<int> vacant_;
};

}  // namespace nfold::engine
