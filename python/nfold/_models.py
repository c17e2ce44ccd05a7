"""A program of the user's own."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from decimal import Decimal
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any

from ._call import Call, Path, is_path
from ._core import InputError
from ._keywords import encode, is_bool, is_collection, with_keywords
from ._result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import SolveOptions

# The reader's own limit is lower. This one only ends a dict that holds itself.
_MOST_NESTING = 64


def _plain(value: Any, place: str, depth: int) -> Any:
    """The value in JSON's types. The reader then judges it, as it would a file."""
    if type(value) is int and value.bit_length() < 64 or isinstance(value, str):
        return value
    if depth > _MOST_NESTING:
        raise InputError(f"{place} is nested too deeply")
    if is_path(value):
        return str(value)
    if isinstance(value, Mapping):
        given = {str(key): item for key, item in value.items() if item is not None}
        return {
            k: _plain(item, f"{place}[{k!r}]", depth + 1) for k, item in given.items()
        }
    if hasattr(value, "tolist"):
        return _plain(value.tolist(), place, depth + 1)
    if is_collection(value):
        return [
            _plain(item, f"{place}[{at}]", depth + 1) for at, item in enumerate(value)
        ]
    if is_bool(value):
        return bool(value)
    if isinstance(value, Integral):
        if not -(2**63) <= int(value) < 2**63:
            raise InputError(
                f"{place} is too large; expected an integer that fits in 64 bits"
            )
        return int(value)
    if isinstance(value, (Real, Decimal)):
        if math.isnan(value):
            raise InputError(f"{place} is NaN; expected an integer")
        if math.isinf(value):
            return ".inf" if float(value) > 0 else "-.inf"
        # Beyond 2^53 a float may not be the integer that was meant.
        if isinstance(value, float) and abs(value) > 2**53:
            raise InputError(
                f"{place} is a float too large to be exact; expected an int"
            )
        whole = math.floor(value)
        return _plain(whole, place, depth + 1) if whole == value else str(float(value))
    raise InputError(
        f"{place} is {value!r}; expected a number, a text, a list or a dict"
    )


def as_json(document: object, name: str) -> bytes:
    if not isinstance(document, Mapping):
        raise InputError(
            f"the {name} is a {type(document).__name__}; expected a path or a dict"
        )
    return encode(json.dumps(_plain(document, name, 0), ensure_ascii=False))


@with_keywords("solve")
def solve(
    model: Path | Mapping[str, Any], /, **options: Unpack[SolveOptions]
) -> Result:
    """The optimum of a combinatorial n-fold integer program.

    `model` is the path of a YAML or JSON file, or a dict of that shape, whose lists may be
    arrays. The result's `x` has, for each block, how often each column is picked.
    """
    call = Call("solve", options)
    if isinstance(model, Mapping) or not is_path(model):
        model = call.as_file("model", as_json(model, "model"))
    call.add_path(model)
    return call.run()
