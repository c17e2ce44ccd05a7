#!/usr/bin/env python3
"""Times nfold-coloring on seeded forests, complete multipartite graphs and timetables.

Each line gives a family's runs, how many were proved, and the most processor time of one.
"""

import argparse
import json
import random
import resource
import subprocess
import tempfile
from collections.abc import Callable
from itertools import combinations
from pathlib import Path

from graphs import Graph

VERTICES = 1_000


def _shuffled(vertices: int, edges: list[tuple[int, int]], rng: random.Random) -> Graph:
    label = rng.sample(range(vertices), vertices)
    return Graph(vertices, [(label[u], label[v]) for u, v in edges])


def forest(rng: random.Random) -> Graph:
    """A mix of hubs, paths, random branches and new roots, in proportions of its own."""
    hubs = rng.choice([1, 1, 2, 3, 10, 50])
    weights = [rng.choice([0, 1, 3, 10, 30]) + 1e-9 for _ in range(4)]
    edges = []
    for v in range(1, rng.randint(VERTICES // 2, VERTICES)):
        parents = [rng.randrange(min(v, hubs)), v - 1, rng.randrange(v), v]
        edges.append((rng.choices(parents, weights)[0], v))
    return _shuffled(len(edges) + 1, [(u, v) for u, v in edges if u != v], rng)


def multipartite(rng: random.Random) -> Graph:
    parts = rng.choice([2, 3, 5, 20, 100, 500])
    part = [rng.randrange(parts) for _ in range(VERTICES)]
    pairs = combinations(range(VERTICES), 2)
    return Graph(VERTICES, [(u, v) for u, v in pairs if part[u] != part[v]])


def timetable(rng: random.Random) -> Graph:
    """400 exams. A student takes four of a subject's 20, and may take one of any subject."""
    edges: set[tuple[int, int]] = set()
    for _ in range(8_000):
        first = 20 * rng.randrange(20)
        exams = {first + min(rng.randrange(20), rng.randrange(20)) for _ in range(4)}
        if rng.random() < 0.5:
            exams.add(rng.randrange(400))
        edges.update(combinations(sorted(exams), 2))
    return Graph(400, sorted(edges))


FAMILIES: dict[str, tuple[Callable[[random.Random], Graph], int, list[str]]] = {
    "forests": (forest, 300, []),
    "multipartite": (multipartite, 12, []),
    "timetables": (timetable, 5, ["--tolerance", "4", "--capacity", "20"]),
}


def _processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--bin", type=Path, default=Path("build/bin"), help="folder of the tools"
    )
    parser.add_argument("--limit", default="2", help="seconds for each run")
    parser.add_argument("--family", choices=FAMILIES, action="append")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "graph.col"
        command = [options.bin / "nfold-coloring", path, "--json", "--threads", "1"]
        for name in options.family or FAMILIES:
            make, runs, flags = FAMILIES[name]
            proved, slowest = 0, (0.0, 0)
            for seed in range(runs):
                path.write_text(make(random.Random(seed)).dimacs())
                before = _processor_seconds()
                run = subprocess.run(
                    [*command, "--time-limit", options.limit, *flags],
                    capture_output=True,
                    check=False,
                )
                slowest = max(slowest, (_processor_seconds() - before, seed))
                proved += json.loads(run.stdout)["status"] == "optimal"
            print(
                f"{name}: {proved} of {runs} proved, in {slowest[0]:.3f} s (seed {slowest[1]})"
            )


if __name__ == "__main__":
    main()
