"""Pins what scripts rely on: each program's flags, subcommands, format names and JSON keys.

interface.txt lists them. A line that no longer holds is a broken promise, so restore the name. A
new name must be listed too: `interface_test.py --add`, with build/bin on the PATH, does that.
"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from types import NoneType

HERE = Path(__file__).resolve().parent
PINS = HERE / "interface.txt"

VOTES = "examples/lobbying/water-board.csv"
STRINGS = "examples/strings/probe-sites.fasta"
GRAPH = "examples/coloring/maintenance.csv"
EXAMS = "examples/coloring/enrolments.csv"
VIRUS = "examples/strings/virus.fasta"
MODEL = "examples/models/bakery.yaml"

# Between them, these runs print every key. Keys are pinned for each subcommand.
RUNS = {
    "nfold-solve": [
        MODEL,
        f"{MODEL} --export SCRATCH/model.lp",
        f"{MODEL} --certificate SCRATCH/proof.vipr",
        f"{MODEL} --inspect",
    ],
    "nfold-lobbying": [
        VOTES,
        f"{VOTES} --budget 0",
        f"{VOTES} --curve --essential",
        f"{VOTES} --inspect",
        "SCRATCH/votes.csv --unbribable a",
    ],
    "nfold-coloring": [
        GRAPH,
        f"{GRAPH} --colors 2",
        f"{EXAMS} --capacity 3 --tolerance 2 --fixed examples/coloring/placed.csv",
        "SCRATCH/labelled.gml",
        f"{EXAMS} --inspect",
    ],
    "nfold-strings closest": [STRINGS, f"{STRINGS} --radius 0"],
    "nfold-strings farthest": [STRINGS],
    "nfold-strings consensus": [STRINGS],
    "nfold-strings neighbor": [f"{STRINGS} --radii 9,9,9,9,9,9,9,9"],
    "nfold-strings distinguish": [
        f"{STRINGS} examples/strings/relatives.aln",
        f"{VIRUS} examples/strings/virus-relatives.fasta --length 20 --top 2",
    ],
    "nfold-strings closest-to-most": [f"{STRINGS} --outliers 1"],
    "nfold-strings mismatch": [
        f"{STRINGS} --length 20",
        f"{VIRUS} --length 20 --top 2 --max-degeneracy 2 --reference A-1",
    ],
    "nfold-strings cluster": [f"{STRINGS} --clusters 2"],
    "nfold-strings substring": [
        "examples/strings/promoters.fasta --length 6 --both-strands"
    ],
    "nfold-strings general": ["examples/strings/probe.yaml"],
}
SCRATCH_FILES = {
    "labelled.gml": 'graph [ node [ id 1 label "a" ] node [ id 2 label "b" ] ]',
    "votes.csv": "voter,dam,road\na,yes,no\nb,no,yes\nc,no,no\n",
}
KEYED_BY_USERS_NAMES = {".colors", ".labels"}
TYPES = {
    bool: "boolean",
    int: "number",
    float: "number",
    str: "string",
    NoneType: "null",
}


def output(command: str) -> str:
    words = command.split()
    return subprocess.check_output(words, cwd=HERE.parents[1], encoding="utf-8")


def names_in_help(program: str) -> Iterator[str]:
    text = output(f"{program} --help").split("\nExamples:")[0]
    for names, placeholder in re.findall(r"^  (-\S+)( \S)?", text, re.MULTILINE):
        for name in names.split(","):
            yield f"{program} flag {name}{' VALUE' if placeholder else ''}"
    for name in re.findall(r"^  ([a-z][\w-]*)", text, re.MULTILINE):
        yield f"{program} subcommand {name}"


def format_names(program: str) -> Iterator[str]:
    command = [program, "--format", "?"]
    run = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    for name in run.stderr.partition("expected ")[2].strip().split(", "):
        yield f"{program} format {name}"


def keys(value: object, path: str = "") -> Iterator[str]:
    """The path to each value, with its type."""
    if isinstance(value, dict):
        for key, member in value.items():
            name = "NAME" if path in KEYED_BY_USERS_NAMES else key
            yield from keys(member, f"{path}.{name}")
    elif isinstance(value, list):
        for item in value:
            yield from keys(item, f"{path}[]")
    else:
        yield f"{path} {TYPES[type(value)]}"


def current() -> set[str]:
    names: set[str] = set()
    for program in {tool.split()[0] for tool in RUNS}:
        names.update(names_in_help(program), format_names(program))
    names.update(names_in_help("nfold-check"))
    with TemporaryDirectory() as scratch:
        for name, text in SCRATCH_FILES.items():
            Path(scratch, name).write_text(text)
        for tool, runs in RUNS.items():
            for arguments in runs:
                command = f"{tool} {arguments.replace('SCRATCH', scratch)}"
                answer = json.loads(output(f"{command} --json --quiet --threads 1"))
                names.update(f"{tool} key {key}" for key in keys(answer))
    return names


def main() -> int:
    pinned, found = set(PINS.read_text().splitlines()), current()
    if sys.argv[1:] == ["--add"]:
        pinned |= found
        PINS.write_text("".join(f"{line}\n" for line in sorted(pinned)))
    faults = [f"gone: {line}" for line in sorted(pinned - found)]
    faults += [f"not pinned: {line}" for line in sorted(found - pinned)]
    for line in found:
        tool = line.replace(" subcommand ", " ")
        if tool != line and tool not in RUNS:
            faults.append(f"not in RUNS: {tool}")
    print("\n".join([*faults, __doc__]) if faults else f"{len(pinned)} names hold.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
