"""What stopping and resuming costs, and what more ranks gain: measured for two, simulated beyond."""

import json
import shlex
import statistics
import sys
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import cases
import families
import replay
import solvers
import table
from cases import Case, graph, model
from solvers import Process, Setup

MPIRUN = ["mpirun", "--allow-run-as-root", "--oversubscribe"]
MOST_RESUMED, LEAST_GAIN = 2, 1.5  # The goals.
LEG_SECONDS = 5
SIMULATED_RANKS = [2, 8, 64, 256, 1024]
# Parts of about this many nanoseconds are fine enough to keep a thousand ranks busy.
TRACED_SLICE = 1_000_000


def _strings(question: str, count: int, length: int) -> Case:
    plain = cases.strings("unrelated", count, length)
    name = plain.name.replace("unrelated", question.split()[0])
    return replace(plain, name=name, tool=f"nfold-strings {question}")


# Tree searches that take 20 to 60 s on the machine of docs/performance.md.
STANDARD = [
    model(families.knapsack, 10, 26, 5),
    model(families.multidimensional, 10, 120),
    _strings("cluster --clusters 2", 27, 60),
    graph(families.dense, 70),
]


def _value(process: Process) -> object:
    return json.loads(process.output)["value"]


def _verdict(ratio: float, first: Process, second: Process) -> tuple[str, bool]:
    """The cell for the ratio, and whether both runs proved the same value."""
    if solvers.STOPPED in (first.status, second.status):
        return "not proved", False
    if _value(first) != _value(second):
        return f"DISAGREE: {_value(first)}, {_value(second)}", False
    return f"{ratio:.2f}", True


def _in_legs(case: Case, source: Path, setup: Setup) -> list[Process]:
    legs: list[Process] = []
    with TemporaryDirectory() as folder:
        options = ["--json", "--checkpoint", str(Path(folder, "state"))]
        while len(legs) * LEG_SECONDS < MOST_RESUMED * setup.seconds:
            legs.append(
                solvers.run_tool(
                    case.tool, source, replace(setup, seconds=LEG_SECONDS), *options
                )
            )
            if legs[-1].status == solvers.SETTLED:
                break
    return legs


def resume(chosen: Iterable[Case], setup: Setup, small: bool) -> bool:
    table.heading(
        "case", "in one run", f"stopped every {LEG_SECONDS} s", "runs", "time factor"
    )
    held = True
    for case in chosen:
        with case.input_file() as source:
            whole = solvers.run_tool(case.tool, source, setup, "--json")
            legs = _in_legs(case, source, setup)
        seconds = sum(process.seconds for process in legs)
        factor = seconds / whole.seconds
        cell, agreed = _verdict(factor, whole, legs[-1])
        table.row(
            case.name, f"{whole.seconds:.1f} s", f"{seconds:.1f} s", len(legs), cell
        )
        held = held and agreed and (small or factor <= MOST_RESUMED)
    return held


def _on_ranks(
    ranks: int, case: Case, source: Path, setup: Setup, *variables: str
) -> Process:
    program, *arguments = shlex.split(case.tool)
    command = [
        "env",
        *variables,
        *MPIRUN,
        "-n",
        str(ranks),
        str(setup.programs / program),
    ]
    command += [
        *arguments,
        str(source),
        "--mpi",
        "--json",
        "--threads",
        str(setup.threads),
    ]
    process = solvers.measure([*command, "--time-limit", str(setup.seconds)])
    if process.status not in (solvers.SETTLED, solvers.STOPPED):
        sys.exit(f"{shlex.join(command)}: status {process.status}\n{process.errors}")
    return process


def ranks(chosen: Iterable[Case], setup: Setup, small: bool) -> bool:
    """One rank is a plain run, so the second must also pay for starting MPI and for sharing."""
    table.heading("case", "1 rank", "2 ranks", "speed-up")
    ratios = []
    held = True
    for case in chosen:
        with case.input_file() as source:
            one = solvers.run_tool(case.tool, source, setup, "--json")
            two = _on_ranks(2, case, source, setup)
        ratios.append(one.seconds / two.seconds)
        cell, agreed = _verdict(ratios[-1], one, two)
        table.row(case.name, f"{one.seconds:.1f} s", f"{two.seconds:.1f} s", cell)
        held = held and agreed
    mean = statistics.geometric_mean(ratios)
    table.row(f"geometric mean of {len(ratios)}", "", "", f"{mean:.2f}")
    return held and (small or mean >= LEAST_GAIN)


def simulate(chosen: Iterable[Case], setup: Setup) -> None:
    counts = (f"{count:,} ranks" for count in SIMULATED_RANKS)
    table.heading("case", "plain run", "parts", *counts)
    for case in chosen:
        with case.input_file() as source, TemporaryDirectory() as folder:
            plain = solvers.run_tool(case.tool, source, setup, "--json")
            trace = Path(folder, "trace")
            _on_ranks(
                1,
                case,
                source,
                setup,
                f"NFOLD_TRACE={trace}",
                f"NFOLD_SLICE={TRACED_SLICE}",
            )
            recording = replay.read(trace, plain.seconds)
        times = (replay.seconds(recording, count) for count in SIMULATED_RANKS)
        gains = (f"{plain.seconds / seconds:.1f}" for seconds in times)
        table.row(
            case.name, f"{plain.seconds:.1f} s", f"{len(recording.parts):,}", *gains
        )
