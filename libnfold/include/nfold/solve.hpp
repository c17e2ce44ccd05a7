// The solver's one entry point.
//
// `optimal`, `infeasible` and every bound are proved in integers, and every solution has been
// checked against the program. Values and bounds are in the program's own sense.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "nfold/limits.hpp"
#include "nfold/program.hpp"

namespace nfold {

namespace base {
class Link;
}

enum class Method {
  automatic,  // The tuned engine.
  steinitz,   // The paper's shortest path alone.
};

// Parts of Method::automatic. Switching any off changes the time, never the status or the value.
struct Techniques {
  bool presolve = true;
  bool relaxation = true;     // Bounds from the dual simplex.
  bool fixing = true;         // Column limits from reduced costs and from single rows.
  bool repair = true;         // Local search from the rounded relaxation.
  bool walk = true;           // Beam search along the relaxation's path.
  bool residues = true;       // The group relaxation.
  bool congruence = true;     // Rows tightened for each class of their sums.
  bool exact_path = true;     // Small nodes finished by a path from both ends.
  bool decomposition = true;  // Rows as separate knapsacks, in programs of assignment type.
  bool components = true;     // Independent parts solved apart.
  bool symmetry = true;       // Identical rows used in a fixed order.
  bool cardinality = true;    // Bounds on the number of picks that rows can hold.
  bool lattice = true;        // Branching on the thin directions of a reduced lattice.
  bool enumeration = true;    // Lattice enumeration for solutions of 0/1 equations.
  bool pareto = true;         // Undominated sums, in programs of one row.
};

struct Progress {
  std::optional<std::int64_t> value{};
  std::optional<std::int64_t> bound{};
};

struct Options {
  Method method = Method::automatic;
  Limits limits{};
  unsigned threads = 1;  // 0 takes all cores.
  std::uint64_t seed = 0;
  Techniques techniques{};

  // Only solutions at least this good count; `infeasible` then says that none is.
  std::optional<std::int64_t> cutoff{};
  // Ends at the first solution that counts. With `cutoff`, this asks a yes/no question.
  bool first_solution = false;
  // A solution to improve on. It is ignored if it breaks the program or misses `cutoff`.
  std::optional<std::vector<Pick>> start{};
  // Blocks to decide before the others, such as switches that the relaxation judges poorly.
  std::vector<BlockId> branch_first{};

  // Called when the value or the bound improves: from any of the solver's threads, one at a time.
  std::function<void(const Progress&)> on_progress{};

  // For nfold's own programs, under --checkpoint or --mpi.
  base::Link* long_run = nullptr;
};

enum class Status {
  optimal,     // Proved best.
  feasible,    // A solution, not proved best: a limit or `first_solution` ended the run.
  infeasible,  // Proved that no solution counts.
  unknown,     // A limit came before either.
};

// Work done, for logs and tests. The figures may change between versions.
struct Statistics {
  std::int64_t nodes = 0;
  std::int64_t simplex_iterations = 0;
  std::int64_t columns_fixed = 0;
  std::int64_t repair_solutions = 0;
  std::int64_t walk_solutions = 0;
  std::int64_t residue_searches = 0;
  std::int64_t congruence_classes = 0;
  std::int64_t exact_paths = 0;
  std::int64_t path_states = 0;
  std::int64_t decompositions = 0;
  std::int64_t components = 0;
  std::int64_t symmetric_rows = 0;
  std::int64_t cardinality_bounds = 0;
  std::int64_t lattice_nodes = 0;
  std::int64_t enumeration_solutions = 0;
  std::int64_t pareto_states = 0;
};

struct Result {
  Status status = Status::unknown;
  std::optional<Solution> best{};       // Set if optimal or feasible.
  std::optional<std::int64_t> bound{};  // Proved: no solution beats it. Not set if infeasible.
  std::optional<Limit> stopped{};       // Set if a limit ended the run before its answer.
  Statistics statistics{};
};

// With one thread and no limit, the same program and options give the same result.
[[nodiscard]] Result solve(const Program& program, const Options& options = {});

}  // namespace nfold
