"""What a certificate costs: the time to write it, its size, and the time to check it."""

import json
import statistics
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import solvers
import table
from cases import Case
from solvers import Process, Setup

REPEATS = 3


def _median(run: Callable[[], Process]) -> Process:
    runs = [run()]
    if json.loads(runs[0].output).get("certified") is False:
        return runs[0]
    runs += [run() for _ in range(REPEATS - 1)]
    return sorted(runs, key=lambda process: process.seconds)[REPEATS // 2]


def _measure(case: Case, setup: Setup, folder: Path) -> tuple[float, bool]:
    """Prints the case's row. Returns its time factor, and whether the checker found no fault."""
    proof = folder / "proof.vipr"
    with case.input_file() as source:
        run = partial(solvers.run_tool, case.tool, source, setup, "--json")
        without = _median(run)
        proving = _median(partial(run, "--certificate", str(proof)))
    seconds = (f"{process.seconds:.3f} s" for process in (without, proving))
    if not json.loads(proving.output)["certified"]:
        table.row(case.name, *seconds, "no certificate", "", "")
        return float("inf"), True
    check = solvers.measure([str(setup.programs / "nfold-check"), str(proof)])
    holds = check.status == solvers.SETTLED
    verdict = table.cost(check.seconds, check.megabytes)
    factor = proving.seconds / without.seconds
    table.row(
        case.name,
        *seconds,
        f"{factor:.1f}",
        f"{proof.stat().st_size / 2**20:.2f} MB",
        verdict if holds else f"FAULT: {check.errors.strip()}",
    )
    return factor, holds


def run(chosen: Iterable[Case], setup: Setup) -> bool:
    """Whether every certificate held. A case without one counts as infinitely slow."""
    table.heading("case", "without", "with", "time factor", "size", "`nfold-check`")
    results = []
    for case in chosen:
        with TemporaryDirectory() as folder:
            results.append(_measure(case, setup, Path(folder)))
    median = statistics.median(factor for factor, _ in results)
    table.row(f"median of {len(results)}", "", "", f"{median:.1f}", "", "")
    return all(holds for _, holds in results)
