"""Solves one MPS file and prints JSON: peer.py HiGHS|CP-SAT|SCIP MODEL SECONDS THREADS.

Each run has a process of its own, so that its memory can be measured, and because highspy and
ortools carry copies of HiGHS that clash. The clock covers reading and solving. The time and the
memory that Python and the imports take are not held against the solver.
"""

import importlib
import json
import resource
import signal
import sys
import time
from typing import Any

from solvers import GRACE_SECONDS

# Whether the answer is proved, and the best objective if there is a solution.
Answer = tuple[bool, float | None]


def highs(module: Any, path: str, seconds: float, threads: int) -> Answer:
    solver = module.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("mip_rel_gap", 0.0)
    solver.setOptionValue("time_limit", seconds)
    solver.setOptionValue("threads", threads)
    deadline = time.perf_counter() + seconds
    if solver.readModel(path) == module.HighsStatus.kError:
        if time.perf_counter() >= deadline:
            return False, None
        sys.exit(f"HiGHS cannot read {path}")
    solver.run()
    proofs = (module.HighsModelStatus.kOptimal, module.HighsModelStatus.kInfeasible)
    found = solver.getInfo().primal_solution_status == module.kSolutionStatusFeasible
    value = solver.getObjectiveValue() if found else None
    return solver.getModelStatus() in proofs, value


def cp_sat(module: Any, path: str, seconds: float, threads: int) -> Answer:
    model = module.Model()
    if not model.import_from_mps_file(path):
        sys.exit(f"CP-SAT cannot read {path}")
    solver = module.Solver("sat")
    solver.set_time_limit_in_seconds(seconds)
    # By default every variable would be cut off at 10^7.
    solver.set_solver_specific_parameters(
        f"num_workers:{threads} relative_gap_limit:0 mip_max_bound:1e15"
    )
    status = solver.solve(model).name
    value = solver.objective_value if status in ("OPTIMAL", "FEASIBLE") else None
    return status in ("OPTIMAL", "INFEASIBLE"), value


def scip(module: Any, path: str, seconds: float, threads: int) -> Answer:
    model = module.Model()
    model.hideOutput()
    model.readProblem(path)
    model.setParams({"limits/time": seconds, "limits/gap": 0.0})
    # The default of 10^-6 is relative, and gives wrong optima where a row adds up to millions.
    model.setParam("numerics/feastol", 1e-8)
    if threads == 1:
        model.optimize()
    else:
        model.setParams({f"parallel/{end}nthreads": threads for end in ("min", "max")})
        model.solveConcurrent()
    value = model.getObjVal() if model.getNSols() > 0 else None
    return model.getStatus() in ("optimal", "infeasible"), value


PEERS = {
    "HiGHS": ("highspy", highs),
    "CP-SAT": ("ortools.linear_solver.python.model_builder", cp_sat),
    "SCIP": ("pyscipopt", scip),
}


def main(name: str, path: str, seconds: str, threads: str) -> None:
    module_name, solve = PEERS[name]
    module = importlib.import_module(module_name)
    baseline = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    print(json.dumps({"baseline_kilobytes": baseline}), flush=True)
    signal.setitimer(signal.ITIMER_REAL, float(seconds) + GRACE_SECONDS)
    start = time.perf_counter()
    proved, value = solve(module, path, float(seconds), int(threads))
    elapsed = time.perf_counter() - start
    print(json.dumps({"proved": proved, "value": value, "seconds": elapsed}))


if __name__ == "__main__":
    main(*sys.argv[1:])
