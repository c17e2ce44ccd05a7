"""The benchmark's cases: members of the seeded families, or the files of a folder."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import families
from graphs import Graph

# Tables and plain text can be meant for any tool, so those need --tool.
EXTENSIONS = {
    "nfold-solve": "yaml yml json",
    "nfold-lobbying": "arff cat ord pb",
    "nfold-strings closest": "a2m a3m afa aln csp fa faa fas fasta fna nex nexus phy phylip sto",
    "nfold-coloring": "clq col dot edgelist edges g6 gml gr graph graphml gv mtx",
}


@dataclass(frozen=True)
class Case:
    name: str
    tool: str  # With its subcommand and options.
    source: Path | Callable[[], str]
    graph: Callable[[], Graph] | None = None

    @contextmanager
    def input_file(self) -> Iterator[Path]:
        if isinstance(self.source, Path):
            yield self.source
            return
        with TemporaryDirectory() as folder:
            path = Path(folder, "input")
            path.write_text(self.source())
            yield path


def _name(kind: str, *sizes: int) -> str:
    return f"{kind}-{'x'.join(map(str, sizes))}"


def votes(voters: int, issues: int) -> Case:
    make = partial(families.referendums, voters, issues, seed=1)
    return Case(_name("votes/referendums", voters, issues), "nfold-lobbying", make)


def budget_vote(voters: int, projects: int) -> Case:
    make = partial(families.participatory_budget, voters, projects, seed=1)
    return Case(_name("votes/budget", voters, projects), "nfold-lobbying", make)


def strings(kind: str, count: int, length: int) -> Case:
    alphabet, mutation = {
        "dna": (families.DNA, 0.3),
        "protein": (families.PROTEIN, 0.3),
        "unrelated": (families.DNA, 1.0),
        "binary": ("01", 1.0),
    }[kind]
    make = partial(families.relatives, alphabet, count, length, mutation, seed=1)
    return Case(_name(f"strings/{kind}", count, length), "nfold-strings closest", make)


def model(family: Callable[..., str], *sizes: int, seed: int = 1) -> Case:
    name = _name(f"models/{family.__name__}", *sizes)
    return Case(name, "nfold-solve", partial(family, *sizes, seed=seed))


def graph(family: Callable[..., Graph], *sizes: int) -> Case:
    make = partial(family, *sizes, seed=1)
    name = _name(f"coloring/{family.__name__}", *sizes)
    return Case(name, "nfold-coloring", lambda: make().dimacs(), make)


def hubs(cover: int, others: int) -> Case:
    make = partial(families.hubs, cover, others, seed=1)
    return Case(_name("coloring/hubs", cover, others), "nfold-coloring", make)


def in_folder(folder: Path, tool: str | None) -> list[Case]:
    tools = {f".{end}": key for key, ends in EXTENSIONS.items() for end in ends.split()}
    cases = []
    for path in sorted(path for path in folder.rglob("*") if path.is_file()):
        extension = Path(path.name.lower().removesuffix(".gz")).suffix
        if chosen := tool or tools.get(extension):
            cases.append(Case(str(path.relative_to(folder)), chosen, path.absolute()))
        else:
            print(f"Skipping {path}: name its program with --tool", file=sys.stderr)
    return cases


STANDARD = [
    votes(1_000_000, 8),
    votes(2_000, 30),
    budget_vote(66_000, 160),
    strings("dna", 6, 1_000_000),
    strings("dna", 12, 20_000),
    strings("protein", 40, 1_000),
    model(families.blending, 3, 200, 6, 100_000),
    model(families.blending, 5, 40, 6, 1_000),
    model(families.scheduling, 6, 15, 5_000),
    graph(families.conflicts, 5, 40, 6),
    graph(families.conflicts, 12, 1_500, 10),
    # Kinds that do not suit nfold: counts of one, large entries, or a large cover.
    model(families.knapsack, 4, 40, 6),
    model(families.knapsack, 10, 15, 5),
    model(families.assignment, 10, 100),
    model(families.inverse_assignment, 5, 30),
    model(families.market_split, 4, 28),
    model(families.planted_split, 6, 50),
    model(families.multidimensional, 5, 80),
    model(families.halving_knapsack, 8, 300, 10**8),
    model(families.coins, 8, 100_000),
    model(families.equal_machines, 5, 12),
    graph(families.dense, 50),
]

# Every solver settles each of these at once.
SMALL = [
    votes(60, 5),
    budget_vote(50, 6),
    strings("dna", 5, 40),
    model(families.blending, 2, 4, 3, 20),
    model(families.scheduling, 2, 3, 20),
    model(families.knapsack, 2, 6, 3),
    model(families.assignment, 3, 9),
    model(families.market_split, 3, 10),
    graph(families.conflicts, 3, 12, 4),
    graph(families.dense, 9),
]
