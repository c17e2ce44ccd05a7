"""Starts a tool, waits for it where Ctrl-C and the callback can reach, and takes its answer."""

from __future__ import annotations

import os
import time
import warnings
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from . import _core
from ._core import InputError
from ._keywords import as_bytes, as_options, file_keywords
from ._result import InputNote, InputWarning, Number, Progress, ProgressCallback, Result

Path = str | os.PathLike[str]

# Well below the 0.2 s within which Ctrl-C must act, and too rare to cost anything.
_TICK = 0.02


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def has_type(value: object, package: str, name: str) -> bool:
    """Like isinstance, without importing a package that the user may not have."""
    return any(
        kind.__name__ == name and kind.__module__.partition(".")[0] == package
        for kind in type(value).__mro__
    )


class Call:
    """One use of a tool, put together from the caller's objects."""

    def __init__(
        self, tool: str, keywords: Mapping[str, Any], problem: str = ""
    ) -> None:
        self.tool = tool
        self.problem = problem
        self.keywords = dict(keywords)
        self._paths: list[bytes] = []
        self._memory: list[tuple[str, bytes]] = []
        self._given: object = None

    def add_path(self, path: Path) -> None:
        self._paths.append(as_bytes("the path", os.fsdecode(path)))

    def as_file(self, name: str, content: bytes) -> str:
        """A path under which the tool finds these bytes."""
        self._memory.append((f"<{name}>", content))
        return f"<{name}>"

    def set_default(self, keyword: str, value: object) -> None:
        if self.keywords.get(keyword) is None:
            self.keywords[keyword] = value

    def supply(self, given: object, *, beside_files: bool = False) -> None:
        """The object stands in for the tool's input."""
        idle = file_keywords(self.tool, self.keywords)
        if (
            self.tool == "strings"
        ):  # It reads sequences in memory by the rules of a file's.
            idle = [keyword for keyword in idle if keyword not in ("dots", "inspect")]
        if idle and not beside_files:
            raise InputError(
                f"{idle[0]} says how to read a file or a table, and this is neither"
            )
        self._given = given

    def run(self, stacklevel: int = 3) -> Result:
        progress = self.keywords.pop("progress", None)
        if progress is not None and not callable(progress):
            raise InputError(f"progress is {progress!r}; expected a function")
        options = list(as_options(self.tool, self.keywords))
        start = getattr(_core, f"start_{self.tool}")
        run: _core.Run = start(
            self.problem, self._paths, options, self._memory, self._given
        )
        try:
            _watch(run, progress)
        except BaseException as reason:
            run.cancel()
            _watch(run, None)
            if not isinstance(reason, KeyboardInterrupt):
                raise
        data, report, plot, heard = run.record()
        for text, is_note in [] if self.keywords.get("quiet") else heard:
            warnings.warn(text, InputNote if is_note else InputWarning, stacklevel)
        return Result(data, report, plot)


def _number(units: int | None, decimals: int) -> Number | None:
    return Decimal(f"{units}e-{decimals}") if decimals and units is not None else units


def _watch(run: _core.Run, progress: ProgressCallback | None) -> None:
    start = time.monotonic()
    told: tuple[Number | None, Number | None] = (None, None)
    ended = False
    while not ended:
        ended = run.wait(_TICK)
        if progress is None:
            continue
        value, bound, decimals = run.standing()
        now = (_number(value, decimals), _number(bound, decimals))
        if now != told:
            told = now
            progress(Progress(*now, time.monotonic() - start))
