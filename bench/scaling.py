"""nfold on its own: what threads gain, how cost grows with size, and how near it is to reading."""

import statistics
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial

import cases
import families
import solvers
import table
from cases import Case, graph, model
from solvers import Measurement, Process, Setup

REPEATS = 3
SEEDS = range(1, 6)

# Easy inputs of any size.
LARGE: dict[str, Callable[[int], Case]] = {
    "voters, on 8 issues": lambda size: cases.votes(size, 8),
    "columns, of 6 strings": lambda size: cases.strings("dna", 6, size),
    "vertices, around a cover of 6": lambda size: cases.hubs(6, size),
}

# Models whose last parameter scales the blocks' counts.
COUNTED = {
    "blending, 3 rows": partial(model, families.blending, 3, 200, 6),
    "blending, 5 rows": partial(model, families.blending, 5, 40, 6),
    "scheduling, 4 machines": partial(model, families.scheduling, 4, 15),
}

# Each gets harder step by step, so that some steps take seconds on any machine.
LADDERS = [
    [cases.strings("unrelated", count, 200) for count in range(24, 60)],
    [model(families.scheduling, 7, products, 5_000) for products in range(10, 60, 3)],
    [model(families.knapsack, 5, projects, 6) for projects in range(30, 150, 5)],
    [model(families.knapsack, 10, projects, 5) for projects in range(15, 60)],
    [model(families.inverse_assignment, 5, jobs) for jobs in range(28, 130, 3)],
    [model(families.market_split, 5, retailers) for retailers in range(34, 52)],
    [graph(families.dense, vertices) for vertices in range(55, 90)],
]
MOST_HITS, MOST_MISSES = 3, 2  # Either ends a ladder.


def _climb(
    ladder: list[Case], setup: Setup, least_seconds: float
) -> Iterator[tuple[Case, Measurement, Measurement]]:
    """The cases that one thread proves, but not within `least_seconds`, with both runs."""
    hits = misses = 0
    for case in ladder:
        with case.input_file() as source:
            one = solvers.nfold(case.tool, source, replace(setup, threads=1))
            if not one.proved:
                misses += 1
            elif one.seconds > least_seconds:
                hits += 1
                yield case, one, solvers.nfold(case.tool, source, setup)
        if hits == MOST_HITS or misses == MOST_MISSES:
            return


def threads(ladders: Iterable[list[Case]], setup: Setup, least_seconds: float) -> bool:
    """Whether the values were the same on any number of threads."""
    table.heading("case", "1 thread", f"{setup.threads} threads", "speed-up")
    ratios = []
    agreed = True
    for ladder in ladders:
        for case, one, many in _climb(ladder, setup, least_seconds):
            ratios.append(one.seconds / many.seconds)
            verdict = f"{'' if many.proved else '<'}{ratios[-1]:.2f}"
            if many.proved and many.value != one.value:
                verdict, agreed = f"DISAGREE: {one.value}, {many.value}", False
            costs = (table.cost(r.seconds, r.megabytes, r.proved) for r in (one, many))
            table.row(case.name, *costs, verdict)
    mean = f"{statistics.geometric_mean(ratios):.2f}" if ratios else "-"
    table.row(f"geometric mean of {len(ratios)}", "", "", mean)
    return agreed


def _median(run: Callable[[], Process]) -> Process:
    first = run()
    if first.status != solvers.SETTLED:
        return first
    runs = [first, *(run() for _ in range(REPEATS - 1))]
    return sorted(runs, key=lambda process: process.seconds)[REPEATS // 2]


def _time(case: Case, setup: Setup) -> Process:
    with case.input_file() as source:
        return _median(partial(solvers.run_tool, case.tool, source, setup))


def _cost(process: Process) -> str:
    proved = process.status == solvers.SETTLED
    return table.cost(process.seconds, process.megabytes, proved)


def growth(sizes: list[int], setup: Setup) -> None:
    table.heading("input", "size", "cost", "time factor", "memory factor")
    for name, make in LARGE.items():
        before = None
        for size in sizes:
            now = _time(make(size), setup)
            factors = ["", ""]
            if before:
                factors[0] = f"{now.seconds / before.seconds:.1f}"
                factors[1] = f"{now.megabytes / before.megabytes:.1f}"
            table.row(name, f"{size:,}", _cost(now), *factors)
            before = now


def counts(few: int, many: int, setup: Setup) -> None:
    """One instance says little, since the search differs with the counts: this takes means."""
    headings = (f"counts to {count:,}" for count in (few, many))
    table.heading(f"mean of {len(SEEDS)} seeds", *headings, "time factor")
    for name, make in COUNTED.items():
        means = []
        for count in (few, many):
            runs = [_time(make(count, seed=seed), setup) for seed in SEEDS]
            seconds = statistics.geometric_mean(run.seconds for run in runs)
            megabytes = statistics.geometric_mean(run.megabytes for run in runs)
            status = max(run.status for run in runs)
            means.append(Process(status, "", "", seconds, megabytes))
        factor = means[1].seconds / means[0].seconds
        table.row(name, *map(_cost, means), f"{factor:.2f}")


def reading(chosen: Iterable[Case], setup: Setup) -> None:
    table.heading("case", "file", "`wc -w`", "nfold", "nfold's time over wc's")
    for case in chosen:
        with case.input_file() as source:
            size = f"{source.stat().st_size / 2**20:.0f} MB"
            # The locale decides what a word is, and so wc's speed.
            command = ["env", "LC_ALL=C", "wc", "-w", str(source)]
            words = _median(partial(solvers.measure, command))
            ours = _median(partial(solvers.run_tool, case.tool, source, setup))
        ratio = f"{ours.seconds / words.seconds:.1f}"
        table.row(case.name, size, f"{words.seconds:.3f} s", _cost(ours), ratio)
