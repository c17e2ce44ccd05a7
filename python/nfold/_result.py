"""What a solve gives back, during the search and after it."""

from __future__ import annotations

import json
from collections.abc import Callable, Hashable, Mapping
from copy import deepcopy
from decimal import Decimal
from functools import cached_property
from html import escape
from typing import Any, NamedTuple

Number = int | Decimal


class InputWarning(UserWarning):
    """A doubt about the input or the answer."""


class InputNote(InputWarning):
    """A hint, such as an option that asks a sharper question."""


class Progress(NamedTuple):
    """The best value so far and the proved bound, after so many seconds."""

    value: Number | None
    bound: Number | None
    seconds: float


ProgressCallback = Callable[[Progress], object]


class Result:
    """An answer. It prints as the program's report, and each JSON key is an attribute.

    `status` is "optimal" or "infeasible" if proved, "feasible" for a yes or for the best
    solution of a stopped run, and else "unknown". `stopped` names the limit, if one ended
    the run. Decimal prices give a `value` and a `bound` of type Decimal.
    """

    status: str
    value: Number | None
    bound: Number | None
    stopped: str | None
    warnings: list[str]

    def __init__(self, data: bytes, report: bytes, plot: bytes) -> None:
        self._json = data
        self._report = report.decode(errors="replace")
        self._vertices: Mapping[str, Hashable] = {}
        self.svg = plot.decode(errors="replace") or None
        """The picture of `plot=`, if there is one."""

    @cached_property
    def _data(self) -> dict[str, Any]:
        data: dict[str, Any] = json.loads(self._json, parse_float=Decimal)
        if self._vertices:
            own = self._vertices.get
            if data.get("colors"):
                data["colors"] = {own(n, n): c for n, c in data["colors"].items()}
            if data.get("reason"):
                data["reason"]["vertices"] = [
                    own(n, n) for n in data["reason"]["vertices"]
                ]
        return data

    @cached_property
    def _outcome(self) -> dict[str, Any]:
        """The first four keys, without the cost of parsing a plan of a million voters."""
        end = self._json.find(b", ", self._json.find(b'"stopped": '))
        if not self._json.startswith(b'{"status"'):
            return {}
        outcome: dict[str, Any] = json.loads(
            self._json[:end] + b"}", parse_float=Decimal
        )
        return outcome

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_"):
            raise AttributeError(key)
        if key in self._outcome:
            return self._outcome[key]
        if key in self._data:
            return self._data[key]
        raise AttributeError(
            f"this result has no {key!r}; it has {', '.join(self._data)}"
        )

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._data]

    def __repr__(self) -> str:
        return self._report.rstrip("\n")

    def _repr_html_(self) -> str:
        return f"<pre>{escape(repr(self))}</pre>{self.svg or ''}"

    def to_dict(self) -> dict[str, Any]:
        """A copy of the JSON object."""
        data = dict(self._data)
        # The caller's vertices may be objects that are equal only to themselves.
        kept = {id(vertex): vertex for vertex in self._vertices.values()}
        return deepcopy(data, kept)

    def to_frame(self, key: str | None = None) -> Any:
        """A table of the answer as a pandas DataFrame.

        `key` names a list, such as "tallies", "curve" or "windows". The default is the
        solution: the lobbied voters, each sequence's distance, each vertex's color, or the
        picks of a model.
        """
        import pandas

        data = self._data
        if key is None and "lobbied" in data:
            key = "lobbied"
        if key is not None:
            return pandas.json_normalize(getattr(self, key) or [], sep="_")
        if "colors" in data:
            return pandas.DataFrame(
                list((data["colors"] or {}).items()), columns=["vertex", "color"]
            )
        if "x" in data:
            picks = [
                (block, column, count)
                for block, counts in enumerate(data["x"] or [], 1)
                for column, count in enumerate(counts, 1)
                if count
            ]
            return pandas.DataFrame(picks, columns=["block", "column", "picks"])
        keys = {
            "names": "name",
            "distances": "distance",
            "positions": "position",
            "strands": "strand",
        }
        return pandas.DataFrame(
            {title: data[k] for k, title in keys.items() if data.get(k)}
        )
