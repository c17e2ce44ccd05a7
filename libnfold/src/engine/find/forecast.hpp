// What a typical solution of a window looks like. It only steers.
//
// Of all distributions in which the picks and the rows' sums are independent, and agree on average,
// this is the one of greatest entropy. It weighs a move by exp(tilt · change), and a row's sum by
// exp(-tilt · sum), which makes all solutions equally likely. See Barvinok and Hartigan, "Maximum
// entropy Gaussian approximations for the number of integer points and volumes of polytopes".
#pragma once

#include <optional>
#include <vector>

#include "engine/find/window.hpp"

namespace nfold::engine {

struct Forecast {
  struct Spread {
    double mean = 0;
    double variance = 0;

    // Of the number of picks that a move takes, out of so many.
    [[nodiscard]] double entropy(int picks) const;
  };

  double ease = 1;
  std::vector<double> log_odds{};  // Of each move, against staying at home.
  std::vector<Spread> moves{};     // Of the number of picks.
  std::vector<Spread> rows{};
  double log_solutions = 0;  // A rough count, if the ease is 1.
};

// `allowance` is what a solution may cost above the relaxation. The rows' entropy counts `ease`
// times: above 1 that favors the solutions that leave the rows room, which are fewer but easier to
// hit. Nothing is returned if the window seems to hold no solution.
[[nodiscard]] std::optional<Forecast> forecast(const Window& window, double allowance, double ease,
                                               Worker& worker);

}  // namespace nfold::engine
