"""Prints nfold/_options.pyi, the keywords' types, from the options that the tools declare.

After adding an option, build, and then run this from the project's root:

    PYTHONPATH=build/python build/venv/bin/python python/stubs/write_options.py > python/nfold/_options.pyi
"""

from nfold._keywords import OPTIONS, Option

HEAD = """\
# Written by python/stubs/write_options.py from the options that the tools declare. Do not edit.

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias, TypedDict

from ._call import Path
from ._result import ProgressCallback

Value: TypeAlias = str | float | Decimal | Fraction
"""

# These take the caller's own objects as well as a path.
OBJECTS = ("cover", "distance", "fixed")


def type_of(option: Option) -> str:
    if option.keyword in OBJECTS:
        return "Any"
    if option.kind in ("flag", "integer"):
        return "bool | None" if option.kind == "flag" else "int | None"
    if option.placeholder.startswith("FILE"):
        return "Path | None"
    if option.kind == "list" or option.is_comma_list or option.placeholder == "A-B":
        return "Value | Iterable[Value] | None"
    return "Value | None"


def stub() -> str:
    lines = [HEAD]
    for tool, options in OPTIONS.items():
        lines.append(f"class {tool.title()}Options(TypedDict, total=False):")
        lines += [f"    {key}: {type_of(option)}" for key, option in options.items()]
        lines.append("    progress: ProgressCallback | None\n")
    return "\n".join(lines)


if __name__ == "__main__":
    print(stub(), end="")
