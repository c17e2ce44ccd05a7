#include "engine/search/specialists.hpp"

#include "engine/find/closest_vector.hpp"
#include "engine/find/lattice_core.hpp"
#include "engine/prove/lattice_search.hpp"
#include "engine/prove/single_row.hpp"

namespace nfold::engine {

Specialists::Specialists(const Techniques& techniques, Cutoff cutoff) {
  const auto add = [&](std::unique_ptr<Specialist> (*make)(const Domain&)) {
    seats_.push_back({[make](const Domain& domain, const Subproblem&) { return make(domain); }});
  };
  if (techniques.enumeration && cutoff == Cutoff::incumbent) {
    add([](const Domain& domain) {
      // The exact path settles 30 variables of 0 or 1 in the time that a first reduction takes.
      constexpr int kMostPathColumns = 2 * 30;
      return domain.free_columns() > kMostPathColumns ? closest_vector_search(domain) : nullptr;
    });
  }
  if (techniques.lattice) add(lattice_search);
  if (techniques.lattice && cutoff == Cutoff::incumbent) {
    seats_.push_back({[](const Domain& domain, const Subproblem& whole) {
      return whole.relaxation() == nullptr ? nullptr
                                           : lattice_core_search(domain, *whole.relaxation());
    }});
  }
  if (techniques.pareto) add(single_row_search);
}

// A better solution fixes more columns, which may bring the rest within a specialist's reach. One
// that has begun starts afresh only with a domain of half the size.
void Specialists::fill_seats(const Subproblem& whole, Worker& worker) {
  const Int cutoff = worker.cutoff(whole.model());
  if (std::exchange(seen_cutoff_, cutoff) == cutoff) return;
  const std::optional<Domain> domain = whole.fixed_domain(worker);
  if (!domain) return;
  const int free_columns = domain->free_columns();
  for (Seat& seat : seats_) {
    if (seat.free_columns > 0 && 2 * free_columns > seat.free_columns) continue;
    std::unique_ptr<Specialist> made = seat.make(*domain, whole);
    if (!made) continue;
    seat.specialist = std::move(made);
    seat.free_columns = free_columns;
  }
}

void Specialists::take_turn(const Subproblem& whole, Work effort, Worker& worker) {
  fill_seats(whole, worker);
  for (Seat& seat : seats_) {
    if (!seat.specialist) continue;
    const Work end = worker.work + seat.credit + effort;
    while (seat.specialist && worker.may_work_until(end)) {
      if (!seat.specialist->step(worker)) seat.specialist.reset();
    }
    seat.credit = std::min<Work>(0, end - worker.work);
  }
}

}  // namespace nfold::engine
