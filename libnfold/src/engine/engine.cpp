// Method `auto`. docs/algorithm.md describes it.
#include <new>

#include "engine/model/translation.hpp"
#include "engine/search/parts.hpp"
#include "engine/search/schedule.hpp"
#include "methods.hpp"

namespace nfold {
namespace engine {
namespace {

// Then the root alone takes long enough to be worth a look into the ledger before it.
bool is_large(const Program& program) {
  constexpr std::size_t kManyEntries = 1U << 17U;
  std::size_t columns = 0;
  for (const Block& block : program.blocks()) columns += block.columns.size();
  return columns * program.rows().size() >= kManyEntries;
}

void search(const Program& program, const Options& options, Incumbent& incumbent, Team& team) {
  if (options.long_run != nullptr && is_large(program)) incumbent.join_long_run();
  Schedule schedule(to_model(program, options.branch_first, [&] { incumbent.throw_if_finished(); }),
                    team);
  if (options.techniques.components && !incumbent.finished()) {
    solve_parts_apart(schedule.model(), team);
  }
  while (!incumbent.finished()) schedule.run_round();
}

}  // namespace
}  // namespace engine

Result solve_by_engine(const Program& program, const Options& options) {
  engine::Incumbent incumbent(program, options);
  engine::Team team(incumbent, options);
  try {
    engine::search(program, options, incumbent, team);
  } catch (const engine::Incumbent::Finished&) {
    // The incumbent knows why.
  } catch (const std::bad_alloc&) {
    incumbent.stop(Limit::memory);
  }
  try {
    incumbent.end_long_run();
  } catch (const std::bad_alloc&) {
    // That must not cost the caller the answer.
  }
  Result result = incumbent.result();
  result.statistics = team.statistics();
  return result;
}

}  // namespace nfold
