"""What each technique of the engine gains: the same programs, with it switched off."""

import statistics
import subprocess
from collections import defaultdict
from pathlib import Path
from tempfile import TemporaryDirectory

import cases
import families
import solvers
import table
from cases import Case, model
from solvers import Setup

# The coloring tool settles its programs by a flow, and reading is no technique.
STANDARD = [
    cases.votes(2_000, 30),
    cases.votes(3_000, 50),
    cases.strings("dna", 12, 20_000),
    cases.strings("protein", 40, 1_000),
    cases.strings("unrelated", 24, 1_000),
    cases.strings("binary", 24, 1_000),
    cases.strings("binary", 30, 1_000),
    model(families.blending, 3, 200, 6, 100_000),
    model(families.blending, 5, 40, 6, 1_000),
    model(families.scheduling, 6, 15, 5_000),
    model(families.order_book, 6, 15, 100),
    model(families.knapsack, 4, 40, 6),
    model(families.assignment, 10, 100),
    model(families.market_split, 5, 38),
    model(families.planted_split, 7, 60),
    model(families.coins, 8, 100_000),
    model(families.halving_knapsack, 8, 300, 10**8),
    model(families.similar_items, 2, 60, 5_000),
    model(families.branches, 12, 8),
    model(families.equal_machines, 5, 12),
]


def _run_all_switches(case: Case, setup: Setup) -> list[list[str]]:
    with case.input_file() as source, TemporaryDirectory() as folder:
        program = Path(folder, "model.yaml")
        solvers.run_tool(case.tool, source, setup, "--export", str(program))
        runner = setup.programs.parent / "bench" / "technique_bench"
        command = [str(runner), str(program), str(setup.seconds)]
        lines = subprocess.check_output(command, text=True).splitlines()
    return [line.split() for line in lines]


def run(chosen: list[Case], setup: Setup) -> bool:
    """Whether every proved answer was the same."""
    ratios: dict[str, dict[str, float]] = defaultdict(dict)
    unproved: dict[str, int] = defaultdict(int)
    agreed = True
    for case in chosen:
        runs = _run_all_switches(case, setup)
        agreed &= len({bound for _, end, _, bound in runs if end == "proved"}) <= 1
        for name, end, seconds, _ in runs:
            ratios[name][case.name] = float(seconds) / float(runs[0][2])
            unproved[name] += end != "proved"
    table.heading("switched off", "not proved", "time factor", "greatest factor", "on")
    for name, own in ratios.items():
        mean = statistics.geometric_mean(own.values())
        worst = max(own, key=own.__getitem__)
        technique = name.removeprefix("auto").removeprefix("_without_")
        extreme = [f"{own[worst]:.1f}", worst] if technique else ["", ""]
        table.row(technique or "none", unproved[name], f"{mean:.2f}", *extreme)
    return agreed
