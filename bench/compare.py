"""nfold beside its peers: the table, the check that they agree, and the plot."""

import json
import statistics
import subprocess
import sys
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import graphs
import solvers
import table
from cases import Case
from solvers import PEERS, Measurement, Setup

SOLVERS = ["nfold", *PEERS]
PREPARATION_SECONDS = 600
MOST_EDGE_ROWS = 5_000_000  # Writing a larger assignment model takes gigabytes.


@dataclass(frozen=True)
class Outcome:
    results: dict[str, Measurement]
    maximize: bool
    limit: float

    def disagrees(self) -> bool:
        """Whether some solver found a solution better than another proved possible."""
        sign = -1 if self.maximize else 1
        results = self.results.values()
        found = [sign * result.value for result in results if result.value is not None]
        if not found:
            return False
        proofs = [r.value for r in results if r.proved]
        proofs += [r.bound for r in results if r.bound is not None]
        return any(proof is None or min(found) < sign * proof for proof in proofs)

    def in_time(self, solver: str) -> bool:
        result = self.results[solver]
        return result.proved and result.seconds <= self.limit

    def seconds(self, solver: str) -> float:
        return self.results[solver].seconds if self.in_time(solver) else self.limit

    def speedup(self, peers: list[str]) -> float:
        return min(map(self.seconds, peers)) / self.seconds("nfold")

    def cells(self) -> list[str]:
        ours = self.results["nfold"]
        value = str(ours.value)
        if ours.value is None:
            value = "infeasible" if ours.proved else "-"
        if self.disagrees():
            values = (f"{name} {r.value}" for name, r in self.results.items())
            value = f"DISAGREE: bound {ours.bound}, {', '.join(values)}"
        ratio = f"{self.speedup(PEERS):.2f}"
        if not any(map(self.in_time, PEERS)):
            ratio = f">{ratio}" if self.in_time("nfold") else "-"
        elif not self.in_time("nfold"):
            ratio = f"<{ratio}"
        costs = (
            table.cost(result.seconds, result.megabytes, self.in_time(name))
            for name, result in self.results.items()
        )
        return [value, *costs, ratio]


def write_coloring_model(
    case: Case, source: Path, setup: Setup, ours: Measurement, model: Path
) -> None:
    if case.graph:
        graph = case.graph()
    else:
        # With a color for each vertex there is nothing to search for.
        copy = model.with_suffix(".graphml")
        options = ["--at-most", str(10**9), "--output", str(copy)]
        solvers.run_tool(case.tool, source, setup, *options)
        graph = graphs.read_graphml(copy)
    # Our best number of colors keeps the peers' model small. Were it too few, they would say so.
    colors = int(ours.value or graph.enough_colors())
    if colors * len(graph.edges) > MOST_EDGE_ROWS:
        raise solvers.Refused("its assignment model is too large")
    model.write_text(graphs.assignment_model(graph, colors))


def run_case(case: Case, setup: Setup) -> Outcome:
    with case.input_file() as source, TemporaryDirectory() as folder:
        ours = solvers.nfold(case.tool, source, setup)
        model = Path(folder, "model.mps")
        untimed = replace(setup, seconds=PREPARATION_SECONDS)
        if case.tool.startswith("nfold-coloring"):
            write_coloring_model(case, source, untimed, ours, model)
        else:
            solvers.run_tool(case.tool, source, untimed, "--export", str(model))
        results = {name: solvers.peer(name, model, setup) for name in PEERS}
        maximize = solvers.maximizes(model)
        return Outcome({"nfold": ours} | results, maximize, setup.seconds)


def summarize(outcomes: list[Outcome]) -> None:
    def mean_speedup(peers: list[str]) -> str:
        ratios = [outcome.speedup(peers) for outcome in outcomes]
        return f"{statistics.geometric_mean(ratios):.1f}"

    counts = (sum(outcome.in_time(name) for outcome in outcomes) for name in SOLVERS)
    table.row(f"proved, of {len(outcomes)}", "", *counts, "")
    means = (mean_speedup([name]) for name in PEERS)
    table.row("time over nfold's, geometric mean", "", 1, *means, mean_speedup(PEERS))


def plot(outcomes: list[Outcome], setup: Setup, path: Path) -> None:
    times = {
        name: [outcome.seconds(name) for outcome in outcomes if outcome.in_time(name)]
        for name in SOLVERS
    }
    figures = [times, len(outcomes), setup.seconds, setup.threads]
    command = [solvers.VENV / "bin/python", solvers.ROOT / "bench/plot.py", path]
    subprocess.run(command, input=json.dumps(figures), text=True, check=True)
    print(f"Cases proved against time: {path}", file=sys.stderr)


def run(cases: list[Case], setup: Setup, picture: Path) -> bool:
    """Whether there was something to compare, and all solvers agreed on it."""
    table.heading("case", "value", *SOLVERS, "best peer's time over nfold's")
    outcomes = []
    for case in cases:
        try:
            outcomes.append(run_case(case, setup))
            table.row(case.name, *outcomes[-1].cells())
        except solvers.Refused as refusal:
            if not isinstance(case.source, Path):
                raise
            print(f"Skipping {case.name}: {refusal}", file=sys.stderr)
    if not outcomes:
        return False
    summarize(outcomes)
    plot(outcomes, setup, picture)
    return not any(outcome.disagrees() for outcome in outcomes)
