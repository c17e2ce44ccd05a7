"""Saves random graphs with other people's writers, and reads each back: graphs.py [COUNT].

nfold-coloring, found on PATH, must read the same graph, or refuse with an option that gives it.
"""

import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import networkx as nx
from graph_writers import WRITERS

WORDS = [
    "Art",
    "Botany",
    "Civics",
    "Drama",
    "Ethics",
    "French",
    "Greek",
    "History",
    "Italian",
    "Law",
    "Music",
    "Nursing",
]
NAMES = {
    "from 0": lambda number: number,
    "from 1": lambda number: number + 1,
    "large numbers": lambda number: 101 + 7 * number,
    "letters": lambda number: "abcdefghijkl"[number],
    "words": lambda number: WORDS[number],
    "words with spaces": lambda number: WORDS[number] + " of Łódź" * (number % 2),
    "codes": lambda number: f"CS{100 + number}",
    "pairs": lambda number: (number // 3, number % 3),
}
OPTIONS = re.compile(r"(?:--[a-z-]+ [\w,]+ ?)+")
REFUSED = 2


def random_graph(rng, style):
    count = rng.randint(4, len(WORDS))
    pairs = [(first, second) for first in range(count) for second in range(first)]
    edges = rng.sample(pairs, rng.randint(3, min(len(pairs), 3 * count)))
    order = rng.sample(range(count), count) if rng.random() < 0.5 else range(count)
    graph = nx.Graph()
    graph.add_nodes_from(order)
    graph.add_edges_from(edges)
    if weights := rng.choice([None, None, [1, 2, 3, 4], [0.5, 1.0, 2.25]]):
        nx.set_edge_attributes(
            graph, {edge: rng.choice(weights) for edge in edges}, "weight"
        )
    return nx.relabel_nodes(graph, NAMES[style])


def plain(name):
    """NumPy and pandas may write 7 as 7.0, which names the vertex just as well."""
    is_whole = re.fullmatch(r"\d\.\d+e\+\d+|\d+\.0", str(name))
    return str(round(float(name))) if is_whole else str(name)


def essence(graph):
    name = {
        vertex: plain(label or vertex) for vertex, label in graph.nodes(data="label")
    }
    return sorted(name.values()), {
        frozenset(map(name.get, edge)) for edge in graph.edges
    }


def read(path, options):
    """The graph that the program read, or its refusal."""
    copy = path.with_name("read.graphml")
    # With more colors than vertices there is nothing to search for.
    command = ["nfold-coloring", path, *options, "--colors", "1000", "--output", copy]
    run = subprocess.run(
        [*command, "--threads", "1"], capture_output=True, text=True, check=False
    )
    if run.returncode == REFUSED:
        return run.stderr.strip()
    run.check_returncode()
    return essence(nx.read_graphml(copy))


def try_writer(kind, rng, folder):
    """One of "same", "refused" and "wrong"."""
    written = None
    while written is None:
        style = rng.choice(list(NAMES))
        written = WRITERS[kind](random_graph(rng, style), folder / "graph", rng)
    path, expected = written[0], essence(written[1])
    found = read(path, [])
    if found == expected:
        return "same"
    if isinstance(found, str) and any(
        read(path, options.split()) == expected for options in OPTIONS.findall(found)
    ):
        return "refused"
    print(f"{kind}, names {style}: expected {expected[0]} and {len(expected[1])} edges")
    print(
        "  found",
        found if isinstance(found, str) else f"{found[0]} and {len(found[1])} edges",
    )
    print(
        " ",
        path.read_text()[:300].splitlines() if path.suffix != ".xlsx" else "a workbook",
    )
    return "wrong"


def main():
    count = int(sys.argv[1]) if len(sys.argv) > 1 else len(WRITERS)
    kinds = [list(WRITERS)[trial % len(WRITERS)] for trial in range(count)]
    with tempfile.TemporaryDirectory() as folder:
        ends = [
            (try_writer(kind, random.Random(seed), Path(folder)), kind)
            for seed, kind in enumerate(kinds)
        ]
    totals = Counter(end for end, _ in ends)
    print(
        f"{totals['same']} same, {totals['refused']} refused, {totals['wrong']} wrong"
    )
    for kind, times in sorted(
        Counter(kind for end, kind in ends if end == "refused").items()
    ):
        print(
            f"  refused with an option that works, {times} of {kinds.count(kind)}: {kind}"
        )
    return 1 if totals["wrong"] else 0


if __name__ == "__main__":
    sys.exit(main())
