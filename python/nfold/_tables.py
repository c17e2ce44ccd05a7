"""Tables as the CSV text that the tools read, so that a table and its saved file agree."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from numbers import Rational, Real
from typing import Any

from ._call import has_type
from ._core import InputError
from ._keywords import encode, is_collection


def is_frame(value: object) -> bool:
    return has_type(value, "pandas", "DataFrame")


def is_array(value: object) -> bool:
    return has_type(value, "numpy", "ndarray")


def is_missing(value: Any) -> bool:
    """None, NaN, or pandas' NA."""
    if isinstance(value, Real) and not isinstance(value, Rational):
        return math.isnan(value)
    return value is None or has_type(value, "pandas", "NAType")


def has_own_index(frame: Any) -> bool:
    """Whether the index says more than each row's position."""
    index = frame.index
    counts = has_type(index, "pandas", "RangeIndex") and (index.start, index.step) == (
        0,
        1,
    )
    return not counts or index.name is not None


def check_frame(frame: Any) -> None:
    if frame.empty:
        rows, columns = frame.shape
        raise InputError(
            f"the DataFrame is empty: it has {rows} rows and {columns} columns"
        )


def frame_as_csv(frame: Any, *, index: bool, missing: str = "") -> bytes:
    check_frame(frame)
    if frame.columns.nlevels > 1:
        titles = [
            " ".join(str(part) for part in title).strip() for title in frame.columns
        ]
        frame = frame.set_axis(titles, axis="columns")
    # The first line spares the reader a guess at the delimiter, which names could mislead.
    return encode(
        "sep=,\n" + frame.to_csv(index=index, na_rep=missing, lineterminator="\n")
    )


def rows_as_csv(rows: Iterable[Iterable[object]]) -> bytes:
    def cell(value: object) -> str:
        return "" if is_missing(value) else '"' + str(value).replace('"', '""') + '"'

    return encode("sep=,\n" + "".join(",".join(map(cell, row)) + "\n" for row in rows))


def as_rows(table: Any, what: str) -> list[list[Any]]:
    """Rows of one length, and at least one cell."""
    if not is_collection(table) or isinstance(table, Mapping):
        raise InputError(f"found a {type(table).__name__}; expected {what}")
    rows: list[list[Any]] = []
    for number, row in enumerate(table, 1):
        if not is_collection(row) or isinstance(row, (Mapping, set, frozenset)):
            raise InputError(f"row {number} is a {type(row).__name__}; expected {what}")
        rows.append(list(row))
        if len(rows[-1]) != len(rows[0]):
            raise InputError(
                f"the rows are ragged: row {number} has {len(rows[-1])} cells, and row 1 has {len(rows[0])}"
            )
    if not rows or not rows[0]:
        raise InputError(f"the table is empty; expected {what}")
    return rows
