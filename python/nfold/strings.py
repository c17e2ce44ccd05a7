"""Closest strings and their relatives.

Sequences are a path, a list of pathlib paths, a Biopython alignment or records, a dict or
Series from names to sequences, a list of sequences, or a DataFrame. Positions count from 1.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from . import _tables
from ._call import Call, Path, has_type, is_path
from ._core import InputError
from ._keywords import encode, is_collection, with_keywords
from ._models import as_json
from ._result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import StringsOptions

__all__ = [
    "closest",
    "closest_to_most",
    "cluster",
    "consensus",
    "distinguish",
    "farthest",
    "general",
    "mismatch",
    "neighbor",
    "substring",
]

_EXPECTED = (
    "a path, an alignment, a dict from names to sequences, or a list of sequences"
)


def _letters(name: str, sequence: Any) -> bytes:
    if has_type(sequence, "Bio", "SeqRecord"):
        sequence = sequence.seq
    if isinstance(sequence, str):
        return encode(sequence)
    if isinstance(sequence, bytes) or has_type(
        sequence, "Bio", "_SeqAbstractBaseClass"
    ):
        try:
            return bytes(sequence)
        except ValueError as error:
            raise InputError(f"the sequence {name!r} has no letters: {error}") from None
    if not is_collection(sequence) or isinstance(sequence, (Mapping, set)):
        raise InputError(
            f"the sequence {name!r} is a {type(sequence).__name__}; expected a text"
        )
    letters = [
        chr(s[0]) if isinstance(s, bytes) and len(s) == 1 else str(s) for s in sequence
    ]
    for letter in letters:
        if len(letter) != 1:
            raise InputError(
                f"the sequence {name!r} holds {letter!r}; expected single letters"
            )
    return encode("".join(letters))


def _named(sequences: Any) -> list[tuple[str, bytes]]:
    if has_type(sequences, "Bio", "Alignment"):
        ids = [getattr(s, "id", at) for at, s in enumerate(sequences.sequences, 1)]
        pairs = [(name, sequences[at]) for at, name in enumerate(ids)]
    elif hasattr(sequences, "items"):
        pairs = list(sequences.items())
    elif is_collection(sequences) and not any(
        has_type(sequences, "Bio", kind)
        for kind in ("SeqRecord", "_SeqAbstractBaseClass")
    ):
        pairs = [(getattr(s, "id", at), s) for at, s in enumerate(sequences, 1)]
    else:
        raise InputError(f"found a {type(sequences).__name__}; expected {_EXPECTED}")
    if not pairs:
        raise InputError(f"there are no sequences; expected {_EXPECTED}")
    return [(encode(str(name)).decode(), _letters(str(name), s)) for name, s in pairs]


def _add_distance(call: Call) -> None:
    table = call.keywords.get("distance")
    if table is not None and _tables.is_frame(table):
        call.keywords["distance"] = call.as_file("distance", encode(table.to_csv()))


def _solve(problem: str, options: Mapping[str, Any], **sets: Any) -> Result:
    call = Call("strings", options, problem)
    _add_distance(call)
    first = next(iter(sets.values()))
    if (
        len(sets) == 1
        and isinstance(first, (list, tuple))
        and first
        and all(isinstance(item, os.PathLike) for item in first)
    ):
        sets = {str(at): path for at, path in enumerate(first)}
    in_memory: list[list[tuple[str, bytes]] | None] = []
    for name, given in sets.items():
        if _tables.is_frame(given):
            call.set_default("header", True)
            table = _tables.frame_as_csv(given, index=_tables.has_own_index(given))
            given = call.as_file(name, table)
        call.add_path(given if is_path(given) else f"<{name}>")
        in_memory.append(None if is_path(given) else _named(given))
    call.supply(in_memory, beside_files=None in in_memory)
    return call.run(stacklevel=4)


@with_keywords("strings")
def closest(sequences: Any, /, **options: Unpack[StringsOptions]) -> Result:
    """The string with the least largest distance; with `radius`, whether one is that near."""
    return _solve("closest", options, sequences=sequences)


@with_keywords("strings")
def farthest(sequences: Any, /, **options: Unpack[StringsOptions]) -> Result:
    """The string with the greatest least distance; with `radius`, whether one is that far."""
    return _solve("farthest", options, sequences=sequences)


@with_keywords("strings")
def consensus(sequences: Any, /, **options: Unpack[StringsOptions]) -> Result:
    """The string with the least sum of distances, within `radius` or the least radius."""
    return _solve("consensus", options, sequences=sequences)


@with_keywords("strings")
def neighbor(sequences: Any, /, **options: Unpack[StringsOptions]) -> Result:
    """A string within each sequence's own radius, from `radii`."""
    return _solve("neighbor", options, sequences=sequences)


@with_keywords("strings")
def closest_to_most(sequences: Any, /, **options: Unpack[StringsOptions]) -> Result:
    """The closest string when `outliers` may be left out, or the fewest outside `radius`."""
    return _solve("closest-to-most", options, sequences=sequences)


@with_keywords("strings")
def mismatch(sequences: Any, /, **options: Unpack[StringsOptions]) -> Result:
    """The window of `length` columns with the least radius, or the `top` few."""
    return _solve("mismatch", options, sequences=sequences)


@with_keywords("strings")
def cluster(sequences: Any, /, **options: Unpack[StringsOptions]) -> Result:
    """Up to `clusters` centers, with the least largest distance to the nearest."""
    return _solve("cluster", options, sequences=sequences)


@with_keywords("strings")
def substring(sequences: Any, /, **options: Unpack[StringsOptions]) -> Result:
    """The string of `length` letters that is closest to some window of each sequence."""
    return _solve("substring", options, sequences=sequences)


@with_keywords("strings")
def distinguish(close: Any, far: Any, /, **options: Unpack[StringsOptions]) -> Result:
    """A string near all of `close` and far from all of `far`; with `length`, the best window."""
    return _solve("distinguish", options, close=close, far=far)


@with_keywords("strings")
def general(
    specification: Path | Mapping[str, Any], /, **options: Unpack[StringsOptions]
) -> Result:
    """A string within each sequence's own bounds, from a YAML file or a dict of that shape."""
    call = Call("strings", options, "general")
    _add_distance(call)
    if isinstance(specification, Mapping) or not is_path(specification):
        specification = call.as_file(
            "specification", as_json(specification, "specification")
        )
    call.add_path(specification)
    return call.run()
