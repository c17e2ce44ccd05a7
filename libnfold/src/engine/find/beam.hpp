// The partial sums that the walk keeps, from one layer to the next.
//
// A layer needs only one number of a partial sum: the picks that would suit it best. So the layers
// go in stages of eight, and a state holds just those eight numbers. Whole sums are formed for the
// few states that still have descendants a stage later.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/find/layers.hpp"

namespace nfold::engine {

class Beam {
 public:
  // Starts with one state, in which nothing has moved. The layers must outlive the beam.
  Beam(const Window& window, std::span<const Layer> layers, Worker& worker);

  // About what one state takes, in all and at each layer.
  [[nodiscard]] int state_bytes() const { return 3 * lanes_ + counters_ + 200; }
  [[nodiscard]] Work state_work() const { return 10 + lanes_ / 8; }

  // Passes the next layer, and keeps about `width` states: those with the best chance.
  void advance(int width);

  // After the last layer: the cheapest few states that keep to the window's rows, as points of the
  // model.
  [[nodiscard]] std::vector<Point> solutions(int most);

 private:
  static constexpr int kStage = 8;
  static constexpr int kBatch = 64;
  using Lanes = std::array<float, kStage>;  // One for each layer of a stage.
  using Bytes = std::uint64_t;              // Likewise.

  struct State {
    Lanes best{};     // The picks that would suit it, were fractions allowed.
    Bytes picks = 0;  // Taken in the layers passed, and still to be had in the others.
    float score = 0;  // The negative logarithm of its chance.
    int stem = 0;     // What it was when the stage began. They rise from state to state.
  };
  // A batch of the arcs that leave the states.
  struct Arcs {
    std::array<float, kBatch> scores;
    std::array<int, kBatch> from;
    std::array<int, kBatch> picks;
    int size;
  };
  // A path up to the end of a stage.
  struct Path {
    int before;  // Into the trail.
    Bytes picks;
  };
  // What one pick of a layer does to the states of a stage.
  struct Effect {
    Lanes best{};
    Bytes picks = 0;
  };
  // Of the last paths of the trail.
  struct Sums {
    int first_path = 0;
    std::vector<float> rows{};
    std::vector<std::uint8_t> taken{};  // The picks that have left each counted pool's home.
  };

  [[nodiscard]] Indices layers_of(int stage) const;
  [[nodiscard]] const float* change(int layer) const { return &changes_[layer * lanes_]; }
  [[nodiscard]] int pool_of(int layer) const { return window_.moves[layers_[layer].move].pool; }
  [[nodiscard]] Effect effect(int layer, int stage) const;
  void add_picks(int stage, Bytes picks, float* rows, std::uint8_t* taken) const;
  void extend_trail(int stage);
  [[nodiscard]] State start_of(int stage, int path) const;
  void begin_stage(int stage);
  int list_arcs(int first, int stride, Arcs& arcs) const;
  [[nodiscard]] float threshold_for(int width);

  const Window& window_;
  std::span<const Layer> layers_;
  Worker& worker_;
  int lanes_;                    // The rows, and zeros up to a whole number of vectors.
  std::vector<float> changes_;   // Of each layer.
  std::vector<float> slopes_;    // Likewise.
  std::vector<int> counter_of_;  // Of each pool with several moves.
  int counters_ = 0;

  int next_layer_ = 0;
  int count_ = 1;  // The states beyond it are only room.
  std::vector<State> states_, next_states_;
  std::vector<Path> stems_, trail_;
  Sums sums_, older_sums_;
  std::vector<float> sample_;
};

}  // namespace nfold::engine
