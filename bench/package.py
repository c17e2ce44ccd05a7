"""The Python package beside the program: a million voters, and the time of a tiny solve.

PYTHONPATH=build/python build/venv/bin/python bench/package.py [build/bin]
"""

import statistics
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Callable
from pathlib import Path

import networkx
import nfold
import numpy
import table


def median_time(action: Callable[[], object], runs: int) -> float:
    return statistics.median(timeit.repeat(action, number=1, repeat=runs))


def million_voters(programs: Path) -> None:
    votes = (numpy.random.default_rng(1).random((10**6, 8)) < 0.4).astype(int)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "votes.csv"
        numpy.savetxt(path, votes, fmt="%d", delimiter=",")
        command = [str(programs / "nfold-lobbying"), str(path), "--quiet"]

        def program(*options: str) -> float:
            words = [*command, *options]
            return median_time(
                lambda: subprocess.run(words, stdout=subprocess.DEVNULL, check=True), 7
            )

        times = [program(), program("--json")]
    times.append(median_time(lambda: nfold.lobbying.solve(votes, quiet=True).value, 7))
    table.heading("input", "the program", "with `--json`", "a NumPy array")
    table.row("1,000,000 voters on 8 issues", *(f"{time:.3f} s" for time in times))


def tiny_solves() -> None:
    graph = networkx.cycle_graph(5)
    block = {"at_most": 9, "columns": [{"cost": 3, "entries": [2]}]}
    solves: dict[str, Callable[[], object]] = {
        "3 voters": lambda: (
            nfold.lobbying.solve([[1, 0], [0, 1], [0, 0]], quiet=True).value
        ),
        "3 strings": lambda: nfold.strings.closest(["TCG", "AAG", "ACC"]).value,
        "5 vertices": lambda: nfold.coloring.solve(graph).value,
        "1 column": lambda: (
            nfold.solve({"rows": [{"min": 7}], "blocks": [block]}).value
        ),
    }
    table.heading("tiny solve", "time")
    for name, solve in solves.items():
        table.row(name, f"{1000 * median_time(solve, 200):.2f} ms")


if __name__ == "__main__":
    million_voters(Path(sys.argv[1] if sys.argv[1:] else "build/bin"))
    tiny_solves()
