"""The fewest voters to win over so that every issue passes."""

from __future__ import annotations

from collections.abc import Iterator
from numbers import Real
from typing import TYPE_CHECKING, Any

from . import _core, _tables
from ._call import Call, is_path
from ._core import InputError
from ._keywords import encode, file_keywords, is_bool, with_keywords
from ._result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import LobbyingOptions

__all__ = ["solve"]

_NO, _YES, _ABSTAIN = 0, 1, 2
_EXPECTED = "a path, a DataFrame, or an array or lists with a row for each voter"


def _no_vote(row: int, column: int, cell: object) -> InputError:
    shown = (
        "a huge number" if isinstance(cell, int) and cell.bit_length() > 64 else cell
    )
    return InputError(
        f"row {row + 1}, column {column + 1} holds {shown}; expected 1, 0 or NaN, or else "
        "say what the values mean with yes=, no= and abstain="
    )


def _array_votes(array: Any) -> bytes:
    import numpy

    if array.dtype.kind == "f":
        missing = numpy.isnan(array)
        wrong = ~(missing | (array == 0) | (array == 1))
        votes = numpy.where(missing, _ABSTAIN, array)
    else:
        fits = array.dtype.kind == "b" or (array.min() >= 0 and array.max() <= 1)
        wrong = None if fits else (array < 0) | (array > 1)
        votes = array
    if wrong is not None and wrong.any():
        row, column = numpy.argwhere(wrong)[0]
        raise _no_vote(row, column, array[row, column])
    return bytes(votes.astype(numpy.uint8, copy=False).tobytes())


def _list_votes(rows: list[list[Any]]) -> Iterator[int]:
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if type(cell) is not int and _tables.is_missing(cell):
                yield _ABSTAIN
            elif cell in (0, 1):
                yield _YES if cell else _NO
            else:
                raise _no_vote(row, column, cell)


def _is_number(cell: object) -> bool:
    return isinstance(cell, (int, Real)) or is_bool(cell) or _tables.is_missing(cell)


def _add_frame(call: Call, frame: Any, *, as_text: bool) -> None:
    _tables.check_frame(frame)
    named = _tables.has_own_index(frame)
    # With ids of 0 and 1 alone, a table that has a row for each vote has at most four.
    flat = len(frame) > 4 and frame.index.nlevels == frame.columns.nlevels == 1
    if (
        not as_text
        and flat
        and frame.index.is_unique
        and all(t.kind in "biu" for t in frame.dtypes)
    ):
        array = frame.to_numpy(
            dtype=float if frame.isna().any(axis=None) else "int64", na_value=None
        )
        if ((array == 0) | (array == 1)).all():
            voters = (
                [encode(str(name)).decode() for name in frame.index] if named else []
            )
            titles = [encode(str(title)).decode() for title in frame.columns]
            return call.supply(
                _core.Election(_array_votes(array), len(titles), voters, titles),
            )
    call.set_default("header", True)
    # A row of empty cells would be no voter.
    missing = "NA" if not named and frame.isna().all(axis="columns").any() else ""
    table = _tables.frame_as_csv(frame, index=named, missing=missing)
    call.add_path(call.as_file("votes", table))


def _add_rows(call: Call, votes: Any, *, as_text: bool) -> None:
    if _tables.is_array(votes):
        if votes.ndim != 2 or votes.size == 0:
            raise InputError(
                f"the array has the shape {votes.shape}; expected voters by issues"
            )
        if not as_text and votes.dtype.kind in "biuf" and not hasattr(votes, "mask"):
            election = _core.Election(_array_votes(votes), votes.shape[1], [], [])
            return call.supply(election)
        votes = votes.tolist()
    rows = _tables.as_rows(votes, _EXPECTED)
    if not as_text and all(_is_number(cell) for row in rows for cell in row):
        election = _core.Election(bytes(_list_votes(rows)), len(rows[0]), [], [])
        return call.supply(election)
    for number, row in enumerate(rows, 1):
        for cell in row:
            if not isinstance(cell, str) and not _is_number(cell):
                raise InputError(
                    f"row {number} holds a {type(cell).__name__}; expected a vote"
                )
    if any(all(map(_tables.is_missing, row)) for row in rows):
        rows = [
            ["NA" if _tables.is_missing(cell) else cell for cell in row] for row in rows
        ]
    call.add_path(call.as_file("votes", _tables.rows_as_csv(rows)))


@with_keywords("lobbying")
def solve(votes: Any, /, **options: Unpack[LobbyingOptions]) -> Result:
    """The fewest, or cheapest, voters to win over so that every issue passes.

    `votes` is a path, a DataFrame, or an array or lists with a row for each voter, in which 1
    is yes, 0 is no and NaN abstains. A DataFrame is read as its saved file would be, wide or
    long, and its index names the voters. Issues and columns count from 1.
    """
    call = Call("lobbying", options)
    columns = (call.keywords.get("weight_column"), call.keywords.get("price_column"))
    as_text = bool(file_keywords("lobbying", call.keywords)) or columns != (None, None)
    if is_path(votes):
        call.add_path(votes)
    elif _tables.is_frame(votes):
        _add_frame(call, votes, as_text=as_text)
    else:
        _add_rows(call, votes, as_text=as_text)
    return call.run()
