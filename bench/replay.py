"""Replays a ledger's trace on simulated ranks.

The trace has each part with its time and the part that it came from. The ranks borrow and return
them by the ledger's own rules, from one server that answers one message at a time. A rank spends the
same share of its time outside the trees as the recorded one did. A tree's root waits for all trees
that had ended before it began. The tree is taken as fixed, though more ranks would prune another.
"""

import heapq
from dataclasses import dataclass, field
from pathlib import Path

# As in base/ledger/ and base/tool/long_run.cpp.
SLICE, SCARCE_HURRY, MOST_LENT, RANKS_AT_USUAL_SLICE = 0.05, 16, 64, 128
# Assumed: a message's way there and back with the polls, and the server's time to take and send one.
ROUND_TRIP, SERVING = 500e-6, 10e-6


@dataclass
class Part:
    tree: int
    seconds: float = 0
    children: list["Part"] = field(default_factory=list)


@dataclass
class Recording:
    parts: list[Part]
    phases: list[list[Part]]  # The roots that wait for the same trees.
    lead_in: float  # Until the first loan.
    seconds_per_part: float  # The server's, for each part that a message holds.


def read(trace: Path, plain_seconds: float) -> Recording:
    """Tracing slows a run, so the parts are scaled to the time of a plain one."""
    parts: dict[int, Part] = {}
    lent: dict[int, float] = {}
    roots: list[tuple[float, Part]] = []
    last_seen: dict[int, float] = {}
    asked = serving = now = 0.0
    for line in trace.read_text().splitlines():
        time, step, *numbers = line.split()
        now = int(time) * 1e-9
        if step == "asked":
            asked = now
        elif step == "served":
            serving += now - asked
        elif step == "lent":
            loan, parent, tree, _ = map(int, numbers)
            parts[loan], lent[loan], last_seen[tree] = Part(tree), now, now
            if parent in parts:
                parts[parent].children.append(parts[loan])
            else:
                roots.append((now, parts[loan]))
        elif step == "returned":
            parts[int(numbers[0])].seconds = now - lent[int(numbers[0])]
    if not parts:
        return Recording([], [], plain_seconds, 0)
    lead_in = min(roots[0][0], plain_seconds)
    stretch = (plain_seconds - lead_in) / sum(part.seconds for part in parts.values())
    for part in parts.values():
        part.seconds *= stretch
    phases: list[list[Part]] = []
    for start, root in roots:
        if not phases or all(last_seen[other.tree] < start for other in phases[-1]):
            phases.append([])
        phases[-1].append(root)
    return Recording(list(parts.values()), phases, lead_in, serving / (2 * len(parts)))


def _work(loan: list[Part], allowed: float) -> float:
    """Goes depth first for about so long, and leaves what is open in `loan`."""
    spent = 0.0
    while loan and spent < allowed:
        part = loan.pop()
        spent += part.seconds
        loan += part.children
    return spent


def _phase(roots: list[Part], ranks: int, seconds_per_part: float) -> float:
    full_slice = SLICE * max(1, ranks // RANKS_AT_USUAL_SLICE)
    waiting = list(roots)
    # When a rank's next message arrives, the rank, and the parts that it gives back, if it had any.
    arrivals: list[tuple[float, int, list[Part] | None]] = [
        (0, r, None) for r in range(ranks)
    ]
    server = 0.0
    loans = 0
    while waiting or loans:
        time, rank, returned = heapq.heappop(arrivals)
        loans -= returned is not None
        waiting += returned or []
        size = min(MOST_LENT, 1 + len(waiting) // (2 * ranks))
        loan = waiting[:size]
        del waiting[:size]
        server = (
            max(server, time)
            + SERVING
            + seconds_per_part * (len(loan) + len(returned or []))
        )
        if not loan:
            heapq.heappush(
                arrivals, (server + ROUND_TRIP + full_slice / SCARCE_HURRY, rank, None)
            )
            continue
        loans += 1
        spent = _work(
            loan, full_slice / (SCARCE_HURRY if len(waiting) < 2 * ranks else 1)
        )
        heapq.heappush(arrivals, (server + ROUND_TRIP + spent, rank, loan))
    return server


def seconds(recording: Recording, ranks: int) -> float:
    phases = (
        _phase(roots, ranks, recording.seconds_per_part) for roots in recording.phases
    )
    return recording.lead_in + sum(phases)
