"""The package beside the programs: the same options, and on seeded input the same answers."""

import itertools
import json
import random
import re
import runpy
import subprocess
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import networkx
import nfold
import numpy
import pandas
import pytest
from Bio import Align, AlignIO, SeqIO
from nfold._core import PROBLEMS
from nfold._keywords import OPTIONS

ROOT = Path(__file__).resolve().parents[2]
pytestmark = pytest.mark.filterwarnings("ignore::nfold.InputWarning")
SEEDS = range(12)


def program(tool, *words):
    command = [f"nfold-{tool}", *map(str, words), "--json", "--quiet", "--threads", "1"]
    return json.loads(subprocess.check_output(command), parse_float=Decimal)


def assert_same(result, expected, *keys):
    for key in ("status", "value", "bound", "stopped", *keys):
        assert getattr(result, key) == expected[key], key


@pytest.mark.parametrize("tool", OPTIONS)
def test_each_option_is_a_keyword(tool):
    text = subprocess.check_output([f"nfold-{tool}", "--help"], encoding="utf-8")
    flags = set(re.findall(r"^  (--[\w-]+)", text, re.MULTILINE)) - {
        "--json",
        "--mpi",
        "--version",
    }
    assert {flag[2:].replace("-", "_") for flag in flags} == set(OPTIONS[tool])


def test_each_problem_is_a_function():
    problems = sorted(name.replace("-", "_") for name in PROBLEMS["strings"])
    assert problems == nfold.strings.__all__
    assert all(
        "iupac=True" in getattr(nfold.strings, name).__doc__ for name in problems
    )


def test_the_keywords_types_are_up_to_date():
    script = runpy.run_path(str(ROOT / "python/stubs/write_options.py"))
    stub = (ROOT / "python/nfold/_options.pyi").read_text()
    assert stub == script["stub"](), script["__doc__"]


@pytest.mark.parametrize("seed", SEEDS)
def test_votes(seed, tmp_path):
    draw = numpy.random.default_rng(seed)
    votes = (draw.random((draw.integers(1, 30), draw.integers(1, 6))) < 0.4).astype(int)
    frame = (
        pandas.DataFrame(votes)
        .add_prefix("issue ", axis=1)
        .add_prefix("voter ", axis=0)
    )
    path = tmp_path / "votes.csv"
    frame.to_csv(path)
    expected = program("lobbying", path, "--quota", "2/3")
    long = (
        frame.rename_axis("voter")
        .reset_index()
        .melt("voter", var_name="issue", value_name="vote")
    )
    words = frame.replace({0: "no", 1: "yes"})
    forms = [
        path,
        str(path),
        votes,
        votes > 0,
        votes * 1.0,
        numpy.asfortranarray(votes),
        votes.tolist(),
    ]
    forms += [
        frame,
        frame * 1.0,
        frame > 0,
        frame.astype("Int8"),
        pandas.DataFrame(votes),
        words,
        words.to_numpy(),
        long,
    ]
    for form in forms:
        result = nfold.lobbying.solve(form, quota=Fraction(2, 3))
        assert_same(result, expected, "voters", "issues")
    assert nfold.lobbying.solve(path, quota="2/3", threads=1).to_dict() == expected
    assert (
        nfold.lobbying.solve(frame, quota="2/3", threads=1).lobbied
        == expected["lobbied"]
    )


def test_prices_stay_exact():
    path = ROOT / "examples/lobbying/shareholders.csv"
    expected = program(
        "lobbying", path, "--weight-column", "shares", "--price-column", "price"
    )
    heard = []
    result = nfold.lobbying.solve(
        pandas.read_csv(path),
        weight_column="shares",
        price_column="price",
        progress=heard.append,
    )
    assert_same(result, expected)
    assert isinstance(result.value, Decimal)
    assert all(
        step.value is None or step.value >= result.value >= (step.bound or 0)
        for step in heard
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_sequences(seed, tmp_path):
    draw = random.Random(seed)
    named = {
        f"s{at}": "".join(draw.choices("ACGT", k=12))
        for at in range(draw.randint(3, 6))
    }
    path, far = tmp_path / "close.fasta", tmp_path / "far.fasta"
    path.write_text("".join(f">{name}\n{text}\n" for name, text in named.items()))
    far.write_text(">far\nACGTACGTACGT\n")
    forms = [
        path,
        [path],
        named,
        list(named.values()),
        pandas.Series(named),
        AlignIO.read(path, "fasta"),
    ]
    forms += [
        Align.read(path, "fasta"),
        list(SeqIO.parse(path, "fasta")),
        numpy.array([list(s) for s in named.values()]),
    ]
    forms.append(
        pandas.DataFrame({"name": list(named), "sequence": list(named.values())})
    )
    expected = program("strings", "closest", path)
    for form in forms:
        assert_same(
            nfold.strings.closest(form, threads=1), expected, "solution", "distances"
        )
    questions = {
        "farthest": {},
        "consensus": {"radius": 9},
        "closest_to_most": {"outliers": 1},
        "mismatch": {"length": 4, "top": 2, "range": "2-11"},
        "cluster": {"clusters": 2},
        "substring": {"length": 4},
        "neighbor": {"radii": ",".join("8" * len(named))},
    }
    for name, keywords in questions.items():
        words = itertools.chain(
            *((f"--{key}", value) for key, value in keywords.items())
        )
        expected = program("strings", name.replace("_", "-"), path, *words)
        assert_same(
            getattr(nfold.strings, name)(named, threads=1, **keywords),
            expected,
            "names",
        )
    for other in (far, ["ACGTACGTACGT"]):
        assert_same(
            nfold.strings.distinguish(named, other),
            program("strings", "distinguish", path, far),
        )


@pytest.mark.parametrize("seed", SEEDS)
def test_graphs(seed, tmp_path):
    graph = networkx.gnp_random_graph(6 + seed, 0.4, seed)
    networkx.add_path(graph, list(graph))
    networkx.write_graphml(graph, tmp_path / "graph.graphml")
    expected = program("coloring", tmp_path / "graph.graphml")
    forms = [
        graph,
        graph.to_directed(),
        networkx.MultiGraph(graph),
        graph.edges,
        list(graph.edges(data=True)),
    ]
    forms += [
        networkx.to_scipy_sparse_array(graph),
        networkx.to_numpy_array(graph),
        numpy.array(graph.edges),
    ]
    forms += [
        networkx.to_dict_of_lists(graph),
        networkx.to_pandas_adjacency(graph),
        networkx.to_pandas_edgelist(graph),
    ]
    for form in forms:
        result = nfold.coloring.solve(form)
        assert_same(result, expected, "vertices", "edges")
        assert set(result.colors) == set(graph)
        assert all(result.colors[a] != result.colors[b] for a, b in graph.edges)


@pytest.mark.parametrize("seed", SEEDS)
def test_models(seed, tmp_path):
    draw = numpy.random.default_rng(seed)
    columns = [
        {"cost": draw.integers(9), "entries": draw.integers(-3, 9, 2)} for _ in range(4)
    ]
    model = {
        "rows": [{"min": 7, "max": float("inf")}, {"equals": 12.0}],
        "blocks": [{"at_most": 9, "columns": columns}],
    }
    path = tmp_path / "model.json"
    path.write_text(
        json.dumps(model, default=lambda item: item.tolist()).replace(
            "Infinity", '".inf"'
        )
    )
    assert nfold.solve(model, threads=1).to_dict() == program("solve", path)
    assert nfold.solve(path, certificate=tmp_path / "proof.vipr").certified
    subprocess.run(
        ["nfold-check", tmp_path / "proof.vipr", "--model", path], check=True
    )
