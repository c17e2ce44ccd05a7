// The specialists that suit a program, and their turns.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "engine/search/subproblem.hpp"
#include "engine/specialist.hpp"

namespace nfold::engine {

class Specialists {
 public:
  // A solution within a trial cutoff is rare, so there the specialists that only find are left out.
  enum class Cutoff { incumbent, trial };

  Specialists(const Techniques& techniques, Cutoff cutoff);

  // Gives each about this effort. The worker's cutoff must never rise between turns.
  void take_turn(const Subproblem& whole, Work effort, Worker& worker);

 private:
  struct Seat {
    std::function<std::unique_ptr<Specialist>(const Domain&, const Subproblem&)> make;
    std::unique_ptr<Specialist> specialist{};
    int free_columns = 0;  // When it was last made; 0 if it never was.
    Work credit = 0;       // A long step is paid off over the next turns.
  };

  void fill_seats(const Subproblem& whole, Worker& worker);

  std::vector<Seat> seats_;
  std::optional<Int> seen_cutoff_;
};

}  // namespace nfold::engine
