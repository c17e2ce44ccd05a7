# Written by python/stubs/write_options.py from the options that the tools declare. Do not edit.

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias, TypedDict

from ._call import Path
from ._result import ProgressCallback

Value: TypeAlias = str | float | Decimal | Fraction

class SolveOptions(TypedDict, total=False):
    inspect: bool | None
    time_limit: Value | None
    memory_limit: Value | None
    threads: int | None
    method: Value | None
    format: Value | None
    export: Path | None
    certificate: Path | None
    checkpoint: Path | None
    seed: int | None
    quiet: bool | None
    verbose: bool | None
    progress: ProgressCallback | None

class LobbyingOptions(TypedDict, total=False):
    output: Path | None
    plot: Path | None
    budget: Value | None
    issues: Value | Iterable[Value] | None
    agenda: Value | Iterable[Value] | None
    win_at_least: Value | None
    curve: bool | None
    essential: bool | None
    majority: Value | None
    quota: Value | None
    threshold: Value | None
    weight_column: Value | None
    price_column: Value | None
    unbribable: Value | Iterable[Value] | None
    drop_voter: Value | Iterable[Value] | None
    yes: Value | Iterable[Value] | None
    no: Value | Iterable[Value] | None
    abstain: Value | Iterable[Value] | None
    ineligible: Value | Iterable[Value] | None
    yes_category: Value | None
    as_recorded: bool | None
    ignore_columns: Value | Iterable[Value] | None
    transpose: bool | None
    voter_column: Value | Iterable[Value] | None
    issue_column: Value | Iterable[Value] | None
    vote_column: Value | None
    header: Value | None
    decimal_mark: Value | None
    sheet: Value | None
    skip_rows: int | None
    inspect: bool | None
    time_limit: Value | None
    memory_limit: Value | None
    threads: int | None
    method: Value | None
    format: Value | None
    export: Path | None
    certificate: Path | None
    checkpoint: Path | None
    seed: int | None
    quiet: bool | None
    verbose: bool | None
    progress: ProgressCallback | None

class StringsOptions(TypedDict, total=False):
    radius: int | None
    apart: int | None
    radii: Value | Iterable[Value] | None
    outliers: int | None
    clusters: int | None
    length: int | None
    top: int | None
    range: Value | Iterable[Value] | None
    min_coverage: Value | None
    reference: Value | None
    both_strands: bool | None
    wildcard: Value | None
    free_ends: bool | None
    iupac: bool | None
    max_degeneracy: int | None
    alphabet: Value | None
    distance: Any
    output: Path | None
    plot: Path | None
    dots: Value | None
    header: Value | None
    sequence_column: Value | None
    name_column: Value | None
    sheet: Value | None
    skip_rows: int | None
    inspect: bool | None
    time_limit: Value | None
    memory_limit: Value | None
    threads: int | None
    method: Value | None
    format: Value | None
    export: Path | None
    certificate: Path | None
    checkpoint: Path | None
    seed: int | None
    quiet: bool | None
    verbose: bool | None
    progress: ProgressCallback | None

class ColoringOptions(TypedDict, total=False):
    colors: int | None
    at_most: int | None
    tolerance: int | None
    capacity: int | None
    fixed: Any
    cover: Any
    columns: Value | Iterable[Value] | None
    items: Value | None
    shared: Value | None
    header: Value | None
    sheet: Value | None
    skip_rows: int | None
    output: Path | None
    plot: Path | None
    inspect: bool | None
    time_limit: Value | None
    memory_limit: Value | None
    threads: int | None
    method: Value | None
    format: Value | None
    export: Path | None
    certificate: Path | None
    checkpoint: Path | None
    seed: int | None
    quiet: bool | None
    verbose: bool | None
    progress: ProgressCallback | None
