"""Other people's writers save random votes in every way they can, and nfold-lobbying reads them.

    python votes.py [COUNT]

Each file must give the same votes, or a refusal whose options give them. Two things that no file
can show are left out. Headings 0 and 1 above votes 0 and 1 are a voter like any other, so a table
has three or more voters and issues. A table is only turned over if its words say so.
"""

import csv
import json
import random
import re
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd

NAMES = [
    "Ash",
    "Birch",
    "Cedar",
    "De Wit",
    "Élm",
    "Fir, Jr.",
    "Gum",
    "O'Hazel",
    "Ivy",
    "Larch",
]
TOPICS = ["park", "road tax", "dam", "fees", "HB 12", "pier, north", "zoo"]
# No, yes, and an abstention.
WORDS = [
    (0, 1, None),
    (False, True, None),
    ("n", "y", "?"),
    ("No", "Yes", "Abstain"),
    ("AGAINST", "FOR", "DID_NOT_VOTE"),
    ("Nay", "Yea", None),
    ("Nein", "Ja", "Enthaltung"),
    ("contre", "pour", "abstention"),
    ("No", "Sí", "Abstención"),
    ("✗", "✓", None),
]
NO, YES, ABSTAIN = range(3)


def draw_votes(rng):
    voters, issues = rng.randint(3, len(NAMES)), rng.randint(3, len(TOPICS))
    urn = [NO] * 4 + [YES] * 3 + [ABSTAIN] * rng.randint(0, 1)
    while True:
        votes = [[rng.choice(urn) for _ in range(issues)] for _ in range(voters)]
        lines = [*votes, *zip(*votes, strict=True)]
        # An empty row or column is not there at all in a file without labels.
        if all(set(line) != {ABSTAIN} for line in lines) and {NO, YES} <= set(
            np.ravel(votes)
        ):
            return votes


def frame_of(votes, rng):
    words = rng.choice(WORDS)
    frame = pd.DataFrame([[words[vote] for vote in row] for row in votes])
    if rng.random() < 0.7:
        frame.columns = TOPICS[: frame.shape[1]]
    if rng.random() < 0.7:
        frame.index = pd.Index(
            NAMES[: len(frame)], name=rng.choice([None, "member", "who"])
        )
    return frame


def reshape(frame, rng):
    shape = rng.choice(
        ["wide", "wide", "labelled", "melted", "stacked", "turned", "two headers"]
    )
    if shape == "labelled":
        frame.insert(0, "party", [rng.choice(["red", "blue"]) for _ in frame.index])
        frame = frame.reset_index()
    elif shape == "melted":
        names = rng.choice(
            [{}, {"var_name": "bill", "value_name": "cast"}, {"var_name": "on"}]
        )
        frame = frame.reset_index()
        frame = frame.melt(id_vars=frame.columns[0], **names)
    elif shape == "stacked":
        rows = [
            (voter, *cell) for voter, row in frame.iterrows() for cell in row.items()
        ]
        headings = rng.choice(
            [None, ["senator", "motion", "vote"], ["voter_id", "item", "v"]]
        )
        frame = pd.DataFrame(rows, columns=headings)
    elif shape == "turned":
        frame = frame.T.rename_axis(index="motion", columns=None)
    elif shape == "two headers":
        numbers = [f"M{issue + 1}" for issue in range(frame.shape[1])]
        frame.columns = pd.MultiIndex.from_arrays([numbers, TOPICS[: len(numbers)]])
        frame = frame.rename_axis(index=rng.choice([None, "member"]))
    return shape, frame


def by_pandas(votes, rng, folder):
    shape, frame = reshape(frame_of(votes, rng), rng)
    needs_both = shape in ("turned", "two headers")
    index, header = (needs_both or rng.random() < 0.6 for _ in range(2))
    if rng.random() < 0.25:
        writer, path = "to_excel", folder / "votes.xlsx"
        frame.to_excel(path, index=index, header=header)
    else:
        writer, path = "to_csv", folder / "votes.csv"
        quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL, csv.QUOTE_NONNUMERIC])
        frame.to_csv(
            path, index=index, header=header, sep=rng.choice(",,;\t"), quoting=quoting
        )
    return f"pandas {writer}, {shape}, {'a' if header else 'no'} header", path


def by_numpy(votes, rng, folder):
    matrix = np.where(np.array(votes) == ABSTAIN, np.nan, votes)
    formats = ["%.18e", "%g", "%.1f", "%.3f", "%f"]
    delimiter = rng.choice([" ", ",", "\t"])
    header = delimiter.join(f"q{issue}" for issue in range(matrix.shape[1]))
    path = folder / "votes.txt"
    np.savetxt(
        path, matrix, rng.choice(formats), delimiter, header=rng.choice(["", header])
    )
    return "NumPy savetxt", path


def by_openpyxl(votes, rng, folder):
    frame = frame_of(votes, rng)
    book = openpyxl.Workbook()
    top, left = rng.randint(1, 4), rng.randint(1, 3)
    if top > 2:
        book.active.cell(1, left, "Minutes of the board")
    rows = [["name", *TOPICS[: frame.shape[1]]]]
    rows += [
        [name, *row]
        for name, row in zip(NAMES, frame.to_numpy().tolist(), strict=False)
    ]
    for row, cells in enumerate(rows, top):
        for column, cell in enumerate(cells, left):
            book.active.cell(row, column, None if pd.isna(cell) else cell)
    book.save(folder / "votes.xlsx")
    return "openpyxl", folder / "votes.xlsx"


def read_back(path, options):
    """The votes as the tool sees them, or else its refusal.

    With a threshold that takes everybody, the plan's file shows each vote that is not yes.
    """

    def run(*more):
        command = [
            "nfold-lobbying",
            str(path),
            "--json",
            "--threads",
            "1",
            *options,
            *more,
        ]
        return subprocess.run(command, capture_output=True, text=True, check=False)

    first = run()
    if first.returncode != 0:
        return first.stderr
    answer = json.loads(first.stdout)
    plan = path.with_name("plan.csv")
    second = run("--threshold", str(answer["voters"]), "--output", str(plan))
    votes = [[YES] * answer["issues"] for _ in range(answer["voters"])]
    changes = {"": YES, "no to yes": NO, "abstain to yes": ABSTAIN}
    with plan.open(encoding="utf-8", newline="") as lines:
        rows = list(csv.reader(lines))[1:]
    for lobbied, row in zip(json.loads(second.stdout)["lobbied"], rows, strict=True):
        votes[lobbied["row"] - 1] = [changes[cell] for cell in row[3:]]
    return votes


def main():
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    refused, faults = Counter(), 0
    for seed in range(count):
        rng = random.Random(seed)
        votes = draw_votes(rng)
        with tempfile.TemporaryDirectory() as folder:
            write = rng.choice([by_pandas] * 8 + [by_numpy, by_openpyxl])
            kind, path = write(votes, rng, Path(folder))
            found = read_back(path, [])
            if isinstance(found, str):
                offers = re.findall(r"(?:give|, or) (--.*?) for ", found)
                if any(
                    read_back(path, shlex.split(offer)) == votes for offer in offers
                ):
                    refused[kind] += 1
                    continue
            if found != votes:
                faults += 1
                text = (
                    "" if path.suffix == ".xlsx" else path.read_text(encoding="utf-8")
                )
                print(f"seed {seed}, {kind}: wrote {votes}\nbut got {found}\n{text}")
    print(
        f"{count} round trips: {faults} faults, {refused.total()} refused with the right options"
    )
    for kind, times in sorted(refused.items()):
        print(f"  {times} of {kind}")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
