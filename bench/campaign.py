"""The speed of lobbying's --curve, on a chamber of the size of the US House."""

import json
import random
from functools import partial

import solvers
import table
from cases import Case
from solvers import Setup

MEMBERS, ISSUES = 435, 16
SEEDS = range(1, 6)


def chamber(members: int, issues: int, seed: int) -> str:
    """Two parties, of which the larger has three fifths. On each issue they lean opposite ways."""
    rng = random.Random(seed)
    leanings = [rng.uniform(0.05, 0.95) for _ in range(issues)]
    lines = [",".join(["party", *(f"issue {issue + 1}" for issue in range(issues))])]
    for member in range(members):
        larger = 5 * member < 3 * members
        supports = [
            rng.random() < (leaning if larger else 1 - leaning) for leaning in leanings
        ]
        votes = ["?" if rng.random() < 0.05 else "ny"[support] for support in supports]
        lines.append(",".join(["red" if larger else "blue", *votes]))
    return "\n".join(lines) + "\n"


def curve(setup: Setup) -> bool:
    """Whether each curve was proved within the time limit."""
    table.heading("case", "whole curve", "voters for all issues")
    all_proved = True
    for seed in SEEDS:
        name = f"votes/chamber-{MEMBERS}x{ISSUES}, seed {seed}"
        case = Case(
            name, "nfold-lobbying --curve", partial(chamber, MEMBERS, ISSUES, seed)
        )
        with case.input_file() as source:
            process = solvers.run_tool(case.tool, source, setup, "--json")
        proved = process.status == solvers.SETTLED
        cost = table.cost(process.seconds, process.megabytes, proved)
        table.row(case.name, cost, str(json.loads(process.output)["value"]))
        all_proved = all_proved and proved
    return all_proved
