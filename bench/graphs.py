"""Graphs, and the usual assignment model of equitable coloring that the peers solve."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree


@dataclass(frozen=True)
class Graph:
    vertices: int
    edges: list[tuple[int, int]]  # Vertices count from 0.

    def dimacs(self) -> str:
        lines = (f"e {u + 1} {v + 1}\n" for u, v in self.edges)
        return f"p edge {self.vertices} {len(self.edges)}\n" + "".join(lines)

    def enough_colors(self) -> int:
        """One more than the largest degree, by the theorem of Hajnal and Szemerédi."""
        degrees = Counter(vertex for edge in self.edges for vertex in edge)
        return max(degrees.values(), default=0) + 1


def read_graphml(path: Path) -> Graph:
    root = ElementTree.parse(path)
    index = {node.get("id"): i for i, node in enumerate(root.iterfind(".//{*}node"))}
    edges = root.iterfind(".//{*}edge")
    ends = [(index[edge.get("source")], index[edge.get("target")]) for edge in edges]
    return Graph(len(index), ends)


class _BinaryProgram:
    def __init__(self, costs: dict[str, int]) -> None:
        self._rows = [" N cost"]
        self._sides: list[str] = []
        self._columns = defaultdict(list, {v: [f"cost {c}"] for v, c in costs.items()})

    def add(self, terms: Iterable[tuple[str, int]], relation: str, side: int) -> None:
        row = f"r{len(self._rows)}"
        self._rows.append(f" {relation} {row}")
        if side != 0:
            self._sides.append(f" RHS {row} {side}")
        for variable, coefficient in terms:
            self._columns[variable].append(f"{row} {coefficient}")

    def mps(self) -> str:
        lines = ["NAME coloring FREE", "ROWS", *self._rows]
        lines += ["COLUMNS", " MARKER 'MARKER' 'INTORG'"]
        for variable, entries in self._columns.items():
            lines += (f" {variable} {entry}" for entry in entries)
        lines += [" MARKER 'MARKER' 'INTEND'", "RHS", *self._sides, "BOUNDS"]
        lines += (f" UP BOUND {variable} 1" for variable in self._columns)
        return "\n".join([*lines, "ENDATA\n"])


def assignment_model(graph: Graph, most_colors: int) -> str:
    """MPS. x{v}_{c} gives v the color c, w{c} says c is used, and k{h} that exactly h are."""
    n = graph.vertices
    colors = range(1, most_colors + 1)
    program = _BinaryProgram({f"k{h}": h for h in colors})
    program.add(((f"k{h}", 1) for h in colors), "E", 1)
    for v in range(n):
        program.add(((f"x{v}_{c}", 1) for c in colors), "E", 1)
    for c in colors:
        counts = range(c, most_colors + 1)
        program.add([(f"w{c}", -1), *((f"k{h}", 1) for h in counts)], "E", 0)
        for u, v in graph.edges:
            program.add([(f"x{u}_{c}", 1), (f"x{v}_{c}", 1), (f"w{c}", -1)], "L", 0)
        size = [(f"x{v}_{c}", 1) for v in range(n)]
        program.add(size + [(f"k{h}", -(n // h)) for h in counts], "G", 0)
        program.add(size + [(f"k{h}", -n // h) for h in counts], "L", 0)
    return program.mps()
