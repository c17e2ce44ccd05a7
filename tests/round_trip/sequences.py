"""Other people's writers save random alignments, and nfold-strings reads them: sequences.py [COUNT].

Each trip must give the alignment back, or a refusal that names options which do. The writers take
turns, and trip N is the same in every run.
"""

import json
import random
import re
import subprocess
import sys
import tempfile
import warnings
from collections import Counter
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
from Bio import Align, AlignIO, SeqIO
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord

LETTERS = {"DNA": "ACGT", "RNA": "ACGU", "protein": "ACDEFGHIKLMNPQRSTVWY"}
NAMES = ["iso{}", "K{}_b", "clone-{}", "AB1234{}", "Mus{}x"]
HEADINGS = [
    ("name", "sequence"),
    ("id", "seq"),
    ("sample", "haplotype"),
    ("Stamm", "Abfolge"),
]
ROWS_SHOWN = 5


class Sample:
    def __init__(self, rng, gaps):
        self.rng = rng
        self.molecule = rng.choice(list(LETTERS))
        letters = LETTERS[self.molecule]
        root = rng.choices(letters, k=rng.choice([8, 9, 12, 30, 61, 75]))
        pattern = rng.choice(NAMES)
        self.names = [
            pattern.format(h + 1) for h in range(rng.choice([3, 4, 5, 5, 12]))
        ]
        changes = letters + "-" * gaps
        self.rows = [
            "".join(rng.choice(changes) if rng.random() < 0.2 else c for c in root)
            for _ in self.names
        ]

    def records(self):
        records = []
        for name, row in zip(self.names, self.rows, strict=True):
            record = SeqRecord(Seq(row), id=name, name=name, description="")
            record.annotations["molecule_type"] = self.molecule
            record.letter_annotations["phred_quality"] = self.rng.choices(
                range(41), k=len(row)
            )
            records.append(record)
        return records

    def frame(self, shape):
        name, sequence = self.rng.choice(HEADINGS)
        if shape == "column":
            return pd.DataFrame({sequence: self.rows})
        if shape == "indexed":
            return pd.DataFrame({sequence: self.rows}, index=self.names)
        if shape == "unheaded":
            return pd.DataFrame(zip(self.names, self.rows, strict=True))
        if shape in ("named", "reversed", "annotated"):
            frame = pd.DataFrame({name: self.names, sequence: self.rows})
            if shape == "annotated":
                frame.insert(
                    1, "host", self.rng.choices(["Homo sapiens", "bat"], k=len(frame))
                )
                frame["year"] = self.rng.choices(range(1990, 2025), k=len(frame))
            return frame[[sequence, name]] if shape == "reversed" else frame
        wide = pd.DataFrame(map(list, self.rows), index=self.names)
        if shape == "melted":
            return wide.rename_axis(name).reset_index().melt(id_vars=name)
        return wide.T if shape == "transposed" else wide


def with_alignio(form, sample, path):
    AlignIO.write(Align.MultipleSeqAlignment(sample.records()), path, form)


def with_seqio(form, sample, path):
    SeqIO.write(sample.records(), path, form)


def with_align(form, sample, path):
    bare, coordinates = Align.Alignment.parse_printed_alignment(
        [r.encode() for r in sample.rows]
    )
    records = sample.records()
    for record, letters in zip(records, bare, strict=True):
        record.letter_annotations = {}
        record.seq = Seq(letters)
    alignment = Align.Alignment(records, coordinates)
    alignment.column_annotations = {}
    Align.write(alignment, path, form)


def with_pandas(shape, index, header, sample, path):
    frame = sample.frame(shape)
    if path.suffix == ".xlsx":
        frame.to_excel(path, index=index, header=header)
    else:
        frame.to_csv(path, index=index, header=header, sep=sample.rng.choice(",;\t"))


def with_numpy(sample, path):
    np.savetxt(path, np.array([list(row) for row in sample.rows]), fmt="%s")


def with_openpyxl(sample, path):
    book = openpyxl.Workbook()
    book.active["A1"] = "Sequences of the spring survey"
    for r, row in enumerate(
        [("Name", "Sequence"), *zip(sample.names, sample.rows, strict=True)]
    ):
        for c, text in enumerate(row):
            book.active.cell(r + 3, c + 2, text)
    book.save(path)


def writers():
    """(kind, extension, whether it can hold gaps, the writer)."""
    both = ["clustal", "nexus", "phylip", "stockholm"]
    for form in [*both, "fasta", "maf", "mauve", "phylip-sequential", "phylip-relaxed"]:
        yield f"AlignIO {form}", ".txt", True, partial(with_alignio, form)
    for form in ["fasta-2line", "pir", "tab", "genbank", "embl", "imgt", "fastq"]:
        yield f"SeqIO {form}", ".txt", form in ("pir", "tab"), partial(with_seqio, form)
    for form in both:
        yield f"Align {form}", ".txt", True, partial(with_align, form)
    yield "NumPy savetxt", ".txt", True, with_numpy
    yield "openpyxl under a title", ".xlsx", True, with_openpyxl
    shapes = ["column", "indexed", "unheaded", "named", "reversed", "annotated"]
    shapes += ["wide", "transposed", "melted"]
    for shape, index, header in product(shapes, (True, False), (True, False)):
        for extension in (".csv", ".xlsx"):
            kind = f"pandas {shape}{extension}, index={index}, header={header}"
            yield kind, extension, True, partial(with_pandas, shape, index, header)


def reads_back(sample, path, options):
    """Whether the reading is the sample, or else the message of the refusal."""
    command = ["nfold-strings", "closest", path, "--inspect", "--json", *options]
    run = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if run.returncode != 0:
        return run.stderr
    (file,) = json.loads(run.stdout)["files"]
    sizes = {"strings": len(sample.rows), "length": len(sample.rows[0])}
    rows = [row.rpartition(": ")[2] for row in file["rows"]]
    return file["sizes"] == sizes and rows == sample.rows[:ROWS_SHOWN]


def trip(sample, path):
    result = reads_back(sample, path, [])
    if isinstance(result, bool):
        return "read" if result else "MISREAD"
    offers = re.findall(r"((?:--[a-z-]+ [\w-]+ )+)for ", result)
    helped = any(reads_back(sample, path, offer.split()) is True for offer in offers)
    return "refused" if helped else f"REFUSED WITHOUT A WAY OUT: {result.strip()}"


def main(count):
    warnings.simplefilter("ignore")
    kinds = list(writers())
    count = count or len(kinds)
    refused, faults = Counter(), 0
    with tempfile.TemporaryDirectory() as folder:
        for number in range(count):
            kind, extension, gaps, write = kinds[number % len(kinds)]
            sample = Sample(random.Random(number), gaps)
            path = Path(folder) / f"trip{extension}"
            write(sample, path)
            verdict = trip(sample, path)
            if verdict == "refused":
                refused[kind] += 1
            elif verdict != "read":
                faults += 1
                print(
                    f"trip {number}, {kind}: {verdict}\n  {sample.names[0]} {sample.rows[0]}"
                )
    print(
        f"{count} trips, {faults} faults, {refused.total()} refusals that name the options"
    )
    for kind, times in sorted(refused.items()):
        print(f"  {times} refused: {kind}")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 0))
