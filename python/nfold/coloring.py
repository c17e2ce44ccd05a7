"""Equitable colorings: the fewest classes of equal size in which no two neighbors meet."""

from __future__ import annotations

import warnings
from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any

from . import _core, _graphs, _tables
from ._call import Call, is_path
from ._core import InputError
from ._keywords import encode, file_keywords, is_collection, with_keywords
from ._result import InputWarning, Result

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import ColoringOptions

__all__ = ["solve"]


def _add_table(call: Call, frame: Any) -> dict[str, Hashable]:
    named = any(name is not None for name in frame.index.names)
    call.set_default("header", True)
    frame = frame.reset_index() if named else frame
    call.add_path(call.as_file("graph", _tables.frame_as_csv(frame, index=False)))
    cells = (
        cell for at in range(frame.shape[1]) for cell in frame.iloc[:, at].tolist()
    )
    return {str(cell).strip(): cell for cell in cells if isinstance(cell, Hashable)}


def _add_graph(call: Call, given: Any) -> dict[str, Hashable]:
    graph = _graphs.as_graph(given)
    if not graph.vertices:
        raise InputError("the graph is empty; expected at least one vertex")
    if graph.loops and not call.keywords.get("quiet"):
        warnings.warn(
            f"dropped the graph's loops: {graph.loops}", InputWarning, stacklevel=3
        )
    names = _graphs.names_of(graph.vertices)
    call.supply(_core.Graph(names, graph.ends))
    return dict(zip(names, graph.vertices, strict=True))


def _add_vertex_lists(call: Call, vertices: Mapping[str, Hashable]) -> None:
    """`fixed` and `cover` become the files that their options take."""
    fixed, cover = call.keywords.get("fixed"), call.keywords.get("cover")
    if not is_collection(fixed) and not is_collection(cover):
        return
    names = {vertex: name for name, vertex in vertices.items()}

    def name_of(keyword: str, vertex: Any) -> str:
        if vertices and not (isinstance(vertex, Hashable) and vertex in names):
            raise InputError(
                f"{keyword} has {vertex!r}, which is no vertex of the graph"
            )
        return names[vertex] if vertices else str(vertex)

    if fixed is not None and is_collection(fixed):
        if not hasattr(fixed, "items") or _tables.is_frame(fixed):
            raise InputError(
                "fixed is no dict; expected a path, or a color for some vertices"
            )
        rows = [(name_of("fixed", vertex), color) for vertex, color in fixed.items()]
        table = _tables.rows_as_csv([("vertex", "color"), *rows])
        call.keywords["fixed"] = call.as_file("fixed", table) if rows else None
    if cover is not None and is_collection(cover):
        lines = "".join(name_of("cover", vertex) + "\n" for vertex in cover)
        call.keywords["cover"] = call.as_file("cover", encode(lines)) if lines else None


@with_keywords("coloring")
def solve(graph: Any, /, **options: Unpack[ColoringOptions]) -> Result:
    """The fewest colors such that neighbors differ and class sizes differ by at most one.

    `graph` is a path, a NetworkX graph, a SciPy or NumPy matrix, pairs, a dict of neighbors,
    or a DataFrame of edges, of enrolments or of a matrix. Direction, weights and repeated
    edges do not count. The result's `colors` is keyed by the caller's own vertices, and so
    may `fixed` be. `cover` may be a collection of them. Colors count from 1.
    """
    call = Call("coloring", options)
    vertices: dict[str, Hashable] = {}
    if is_path(graph):
        call.add_path(graph)
    elif _tables.is_frame(graph) and (
        file_keywords("coloring", call.keywords) or not _graphs.is_adjacency(graph)
    ):
        vertices = _add_table(call, graph)
    else:
        vertices = _add_graph(call, graph)
    _add_vertex_lists(call, vertices)
    result = call.run()
    result._vertices = vertices
    return result
