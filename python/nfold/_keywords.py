"""From Python's keywords and values to the options and texts of a tool."""

from __future__ import annotations

import os
import textwrap
from collections.abc import Callable, Iterable, Iterator, Mapping
from decimal import Decimal
from numbers import Integral, Rational, Real
from typing import Any, NamedTuple, TypeVar

from . import _core
from ._core import InputError

Function = TypeVar("Function", bound=Callable[..., Any])


class Option(NamedTuple):
    name: str
    kind: str
    placeholder: str
    help: str
    group: str

    @property
    def keyword(self) -> str:
        return self.name.removeprefix("--").replace("-", "_")

    @property
    def is_comma_list(self) -> bool:
        return "," in self.placeholder or self.placeholder in ("LIST", "WORDS")

    @property
    def is_for_files(self) -> bool:
        shared = ("--format", "--inspect", "--sheet", "--skip-rows")
        return self.group.startswith("Reading") or self.name in shared


# A result has both the report and the JSON, so there is no keyword to choose between them. The
# package is built without MPI.
OPTIONS = {
    tool: {
        o.keyword: o
        for o in map(Option._make, options)
        if o.name not in ("--json", "--mpi")
    }
    for tool, options in _core.OPTIONS.items()
}


def is_bool(value: object) -> bool:
    return isinstance(value, bool) or type(value).__name__ in ("bool", "bool_")


def is_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def encode(text: str) -> bytes:
    return text.encode(errors="backslashreplace")


def quoted(cell: str) -> str:
    plain = not any(mark in cell for mark in ",\"'\n")
    return cell if plain else '"' + cell.replace('"', '""') + '"'


def file_keywords(tool: str, keywords: Mapping[str, object]) -> list[str]:
    """Those that say how to read a file."""
    return [
        keyword
        for keyword, value in keywords.items()
        if keyword in OPTIONS[tool] and OPTIONS[tool][keyword].is_for_files
        if value is not None
        and not (value is False and OPTIONS[tool][keyword].kind == "flag")
    ]


def _text(keyword: str, value: object) -> str:
    if isinstance(value, (str, bytes, os.PathLike)):
        return os.fsdecode(value)
    if is_bool(value):
        return "yes" if value else "no"
    if isinstance(value, Integral):
        return format(Decimal(int(value)), "f")
    if isinstance(value, Rational):
        return str(value)
    if isinstance(value, (Real, Decimal)):
        return format(Decimal(str(value)), "f").removesuffix(".0")
    raise InputError(
        f"{keyword} is a {type(value).__name__}; expected a text or a number"
    )


def _texts(option: Option, value: Any) -> list[str]:
    if option.kind == "flag":
        if not is_bool(value):
            raise InputError(f"{option.keyword} is {value!r}; expected True or False")
        return [""] if value else []
    if not is_collection(value):
        return [_text(option.keyword, value)]
    items = [_text(option.keyword, item) for item in value]
    if option.is_comma_list:
        if not items and option.keyword in ("issues", "agenda", "radii"):
            raise InputError(f"{option.keyword} is empty; expected at least one entry")
        return [",".join(map(quoted, items))] if items else []
    if option.kind == "list":
        return items
    if option.placeholder == "A-B" and len(items) == 2:
        return ["-".join(items)]
    raise InputError(
        f"{option.keyword} is a {type(value).__name__}; expected one value"
    )


def as_options(
    tool: str, keywords: Mapping[str, object]
) -> Iterator[tuple[str, bytes]]:
    for keyword, value in keywords.items():
        if keyword not in OPTIONS[tool]:
            known = ", ".join(OPTIONS[tool])
            raise TypeError(
                f"unexpected keyword {keyword!r}; expected progress, {known}"
            )
        if value is not None:
            option = OPTIONS[tool][keyword]
            for text in _texts(option, value):
                yield option.name, as_bytes(keyword, text)


def as_bytes(what: str, text: str) -> bytes:
    """As the system would pass the text to a program."""
    if "\0" in text:
        raise InputError(f"{what} holds a NUL character")
    try:
        return os.fsencode(text)
    except UnicodeEncodeError as error:
        raise InputError(f"{what} is no valid text: {error}") from None


def with_keywords(tool: str) -> Callable[[Function], Function]:
    """Ends a docstring with the tool's keywords, as --help describes them."""
    lines = [
        "progress: called with a Progress whenever the value or the bound improves"
    ]
    for keyword, option in OPTIONS[tool].items():
        lines.append(f"{keyword}={option.placeholder or True}: {option.help}")
    listing = textwrap.indent("\n".join(lines), "    ")

    def document(function: Function) -> Function:
        first, _, rest = (function.__doc__ or "").partition("\n")
        function.__doc__ = (
            f"{first}\n{textwrap.dedent(rest).rstrip()}\n\nKeywords:\n{listing}"
        )
        return function

    return document
