"""Proved answers for lobbying, closest strings, equitable coloring and n-fold programs.

    nfold.lobbying.solve(votes, budget=3)
    nfold.strings.closest(sequences, iupac=True)
    nfold.coloring.solve(graph, colors=4)
    nfold.solve(model)

Each keyword is an option of the command line, with underscores. Each returns a `Result`.
"""

from . import coloring, lobbying, strings
from ._core import VERSION as __version__
from ._core import InputError
from ._models import solve
from ._result import InputNote, InputWarning, Progress, Result

__all__ = [
    "InputError",
    "InputNote",
    "InputWarning",
    "Progress",
    "Result",
    "__version__",
    "coloring",
    "lobbying",
    "solve",
    "strings",
]
