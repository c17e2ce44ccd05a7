"""Graphs in the forms that Python has them, as vertices and pairs of their numbers."""

from __future__ import annotations

from array import array
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, NamedTuple

from . import _tables
from ._call import has_type
from ._core import InputError
from ._keywords import is_collection

_EXPECTED = (
    "a path, a NetworkX graph, a matrix, a DataFrame, pairs, or a dict of neighbors"
)


class Graph(NamedTuple):
    vertices: list[Hashable]
    ends: bytes  # Two 32-bit numbers for each edge.
    loops: int


def _from_pairs(pairs: Iterable[Any], vertices: Iterable[Hashable] = ()) -> Graph:
    numbers: dict[Hashable, int] = {vertex: at for at, vertex in enumerate(vertices)}
    ends = array("I")
    loops = 0
    for at, pair in enumerate(pairs, 1):
        if type(pair) is not tuple:
            pair = tuple(pair) if is_collection(pair) else ()
        if len(pair) != 2 and not (len(pair) == 3 and isinstance(pair[2], Mapping)):
            raise InputError(f"edge {at} is no pair of vertices; expected {_EXPECTED}")
        try:
            ends.append(numbers.setdefault(pair[0], len(numbers)))
            ends.append(numbers.setdefault(pair[1], len(numbers)))
        except TypeError as error:
            raise InputError(
                f"edge {at} has an end that cannot be a vertex: {error}"
            ) from None
        loops += ends[-1] == ends[-2]
    if any(type(v) not in (int, str) and _tables.is_missing(v) for v in numbers):
        raise InputError("a vertex is None or NaN; expected a name or a number")
    return Graph(list(numbers), ends.tobytes(), loops)


def _from_matrix(matrix: Any, vertices: Iterable[Hashable] | None = None) -> Graph:
    import numpy

    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(
            f"the matrix has the shape {matrix.shape}; expected a square one"
        )
    if matrix.dtype.kind not in "biuf":
        raise InputError(f"the matrix holds {matrix.dtype}; expected numbers")
    if not _tables.is_array(matrix):
        matrix = matrix.tocsr(copy=True)
        matrix.sum_duplicates()
    if numpy.isnan(matrix if _tables.is_array(matrix) else matrix.data).any():
        raise InputError("the matrix holds NaN; expected 0 where there is no edge")
    ends = numpy.column_stack(matrix.nonzero()).astype(numpy.uint32)
    loops = int((ends[:, 0] == ends[:, 1]).sum())
    return Graph(
        list(range(matrix.shape[0]) if vertices is None else vertices),
        ends.tobytes(),
        loops,
    )


def is_adjacency(frame: Any) -> bool:
    """Whether the DataFrame's rows and columns are the same vertices."""
    if frame.shape == (2, 2) and not _tables.has_own_index(frame):
        return False  # Or two edges.
    return len(frame) == len(frame.columns) and set(frame.index) == set(frame.columns)


def as_graph(graph: Any) -> Graph:
    if has_type(graph, "networkx", "Graph"):
        return _from_pairs(graph.edges(), graph.nodes)
    if _tables.is_frame(graph):
        if not graph.index.is_unique:
            raise InputError("the matrix names a vertex twice")
        return _from_matrix(
            graph[list(graph.index)].infer_objects().to_numpy(), graph.index
        )
    if hasattr(graph, "tocsr"):
        return _from_matrix(graph)
    if _tables.is_array(graph):
        if graph.shape == (2, 2):
            raise InputError(
                "a 2 by 2 array may be a matrix or two edges; give a list of pairs"
            )
        is_pairs = graph.ndim == 2 and graph.shape[1] == 2
        return _from_pairs(graph.tolist()) if is_pairs else _from_matrix(graph)
    if isinstance(graph, Mapping) and not has_type(graph, "networkx", "OutEdgeView"):
        for vertex, neighbors in graph.items():
            if not is_collection(neighbors):
                raise InputError(
                    f"{vertex!r} has no list of neighbors; expected {_EXPECTED}"
                )
        return _from_pairs(((v, w) for v in graph for w in graph[v]), graph)
    if not is_collection(graph):
        raise InputError(f"found a {type(graph).__name__}; expected {_EXPECTED}")
    return _from_pairs(graph)


def names_of(vertices: list[Hashable]) -> list[str]:
    """A different text for each, and one that survives in a table's cell."""

    def fit(names: list[str]) -> bool:
        plain = all(
            name and name == name.strip() and name.isprintable() for name in names
        )
        return plain and len(set(names)) == len(names)

    try:
        names = [str(vertex) for vertex in vertices]
        if not fit(names):
            names = [repr(vertex) for vertex in vertices]
    except ValueError as error:
        raise InputError(f"a vertex has no name: {error}") from None
    if not fit(names):
        names = [f"{at}: {name!a}" for at, name in enumerate(names, 1)]
    return names
