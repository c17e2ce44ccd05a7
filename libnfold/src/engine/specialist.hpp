// A method for one kind of program, which works on the whole of it beside the tree.
#pragma once

#include "engine/worker.hpp"

namespace nfold::engine {

// It is made from a domain that holds every solution within the worker's cutoff, which must never
// rise afterwards. So it gives its solutions and its bounds straight to the incumbent.
class Specialist {
 public:
  virtual ~Specialist() = default;

  // Does a short piece of work, and counts it. Returns false if it has nothing more to give.
  virtual bool step(Worker& worker) = 0;
};

}  // namespace nfold::engine
