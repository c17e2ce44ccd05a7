"""Probes and motifs on seeded input: the best windows of many genomes, and a planted motif."""

import json
import random
import subprocess
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path

import table

BASES = "ACGT"
PROBE_SECONDS, MOTIF_SECONDS = 5.0, 10.0
PROBE_OPTIONS = ["--length", "25", "--top", "10", "--min-coverage", "95%"]
PROBE_OPTIONS += ["--wildcard", "N", "--reference", "s1"]


def _mutated(letters: str, changes: int, rng: random.Random) -> str:
    result = list(letters)
    for at in rng.sample(range(len(letters)), changes):
        result[at] = rng.choice(BASES.replace(letters[at], ""))
    return "".join(result)


def genomes(count: int, length: int, private: float, seed: int = 1) -> list[str]:
    """Twenty lineages, each 1% from its parent. A genome has a `private` share of changes of its
    own, and one in five lacks an amplicon."""
    rng = random.Random(seed)
    lineages = ["".join(rng.choices(BASES, k=length))]
    while len(lineages) < 20:
        lineages.append(_mutated(rng.choice(lineages), length // 100, rng))
    rows = []
    for _ in range(count):
        row = _mutated(rng.choice(lineages), round(private * length), rng)
        if rng.random() < 0.2:
            at = rng.randrange(length - 300)
            row = row[:at] + "N" * 300 + row[at + 300 :]
        rows.append(row)
    return rows


def planted(
    count: int, length: int, motif: int, changes: int, seed: int = 1
) -> list[str]:
    """Uniform sequences, each with one copy of a motif that has so many changes."""
    rng = random.Random(seed)
    letters = "".join(rng.choices(BASES, k=motif))
    rows = []
    for _ in range(count):
        row = "".join(rng.choices(BASES, k=length - motif))
        at = rng.randrange(len(row) + 1)
        rows.append(row[:at] + _mutated(letters, changes, rng) + row[at:])
    return rows


def _row(
    program: Path, name: str, rows: Iterable[str], words: list[str], goal: float
) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input.fasta"
        path.write_text("".join(f">s{h}\n{row}\n" for h, row in enumerate(rows, 1)))
        command = [str(program), *words, str(path), "--json", "--threads", "1"]
        start = time.perf_counter()
        run = subprocess.run(
            [*command, "--time-limit", str(2 * goal)], capture_output=True, check=False
        )
        seconds = time.perf_counter() - start
    answer = json.loads(run.stdout)
    values = [window["value"] for window in answer.get("windows", [answer])]
    met = answer["status"] == "optimal" and seconds < goal
    table.row(
        name, " ".join(map(str, values)), f"{seconds:.2f} s", "met" if met else "MISSED"
    )
    return met


def probes(program: Path) -> bool:
    """The ten best windows of 25 letters in 1,000 genomes of 30,000. Whether all met the goal."""
    table.heading("genomes", "radii", "time", f"under {PROBE_SECONDS:.0f} s")
    met = []
    for private in (0.001, 0.02):
        rows = genomes(1000, 30_000, private)
        for extra in ([], ["--max-degeneracy", "16"]):
            name = " ".join([f"{private:.1%} private changes", *extra])
            words = ["mismatch", *PROBE_OPTIONS, *extra]
            met.append(_row(program, name, rows, words, PROBE_SECONDS))
    return all(met)


def motifs(
    program: Path, shapes: Iterable[tuple[int, int]] = ((11, 3), (15, 4))
) -> bool:
    """Motifs of (letters, changes) in 20 sequences of 600 bases. Whether all met the goal."""
    table.heading("motif", "radius", "time", f"under {MOTIF_SECONDS:.0f} s")
    met = []
    for length, changes in shapes:
        name, words = (
            f"{length} letters, {changes} changes",
            ["substring", "--length", str(length)],
        )
        met.append(
            _row(program, name, planted(20, 600, length, changes), words, MOTIF_SECONDS)
        )
    return all(met)
