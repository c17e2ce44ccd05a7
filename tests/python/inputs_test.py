"""Odd input gets the right answer, or an InputError that names the cause."""

import itertools
import math
import pickle

import networkx
import nfold
import numpy
import pandas
import pytest
import scipy.sparse

pytestmark = pytest.mark.filterwarnings("ignore::nfold.InputNote")
lobby, closest, color = (
    nfold.lobbying.solve,
    nfold.strings.closest,
    nfold.coloring.solve,
)
NAN = math.nan


def model(cost):
    return {"blocks": [{"count": 1, "columns": [{"cost": cost}]}]}


def endless():
    inner = {}
    inner["blocks"] = [inner]
    return inner


@pytest.mark.parametrize(
    ("solve", "given", "keywords", "cause"),
    [
        (lobby, [[1, 0], [1]], {}, "ragged"),
        (lobby, [], {}, "empty"),
        (lobby, None, {}, "NoneType"),
        (lobby, {"a": [1]}, {}, "dict"),
        (lobby, [[1, [0]]], {}, "list"),
        (lobby, pandas.DataFrame(), {}, "empty"),
        (lobby, pandas.DataFrame(columns=["a"]), {}, "empty"),
        (lobby, numpy.zeros((0, 3)), {}, "shape"),
        (lobby, numpy.zeros(3), {}, "shape"),
        (lobby, numpy.array([[1, 257]]), {}, "column 2 holds 257"),
        (lobby, numpy.array([[0.5, math.inf]]), {}, "holds 0.5"),
        (lobby, [[1, 10**5000]], {}, "huge"),
        (lobby, [[1]], {"budget": 2**64, "quota": NAN}, "--quota|--budget"),
        (lobby, [[1]], {"seed": 10**5000}, "--seed"),
        (lobby, [[1]], {"issues": []}, "empty"),
        (lobby, [[1]], {"curve": "no"}, "True or False"),
        (lobby, [[1]], {"progress": 1}, "function"),
        (lobby, "no\0file", {}, "NUL"),
        (lobby, "no\udcfffile", {}, "cannot read"),
        (closest, ["AC", "A"], {}, "length|letter"),
        (closest, [], {}, "no sequences"),
        (closest, ["AC", NAN], {}, "float"),
        (closest, ["Aé", "A\udcff"], {}, "letter"),
        (closest, ["", ""], {}, "empty|letter"),
        (closest, ["AC"], {"radius": -1}, "--radius"),
        (closest, ["AC"], {"clusters": 2}, "does not take"),
        (closest, ["AC"], {"sheet": "x"}, "file"),
        (color, networkx.Graph(), {}, "empty"),
        (color, [(1, 2), (3,)], {}, "edge 2"),
        (color, ["ab"], {}, "no pair"),
        (color, [(1, NAN)], {}, "NaN"),
        (color, [([1], 2)], {}, "cannot be a vertex"),
        (color, numpy.ones((2, 2)), {}, "matrix or two edges"),
        (color, scipy.sparse.csr_array((2, 3)), {}, "square"),
        (color, scipy.sparse.csr_array([[0, NAN], [1, 0]]), {}, "NaN"),
        (color, [(1, 2)], {"fixed": {"1": 1}}, "no vertex"),
        (color, [(1, 2)], {"colors": 0}, "--colors"),
        (color, [(1, 2)], {"colors": 2, "at_most": 2}, "excludes"),
        (nfold.solve, model(2**64), {}, "too large"),
        (nfold.solve, model(2**62), {}, "too large"),
        (nfold.solve, model(1e18), {}, "exact"),
        (nfold.solve, model(NAN), {}, "NaN"),
        (nfold.solve, model(2.5), {}, "integer"),
        (nfold.solve, model(object()), {}, "expected a number"),
        (nfold.solve, endless(), {}, "nested"),
        (nfold.solve, [], {}, "list"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isprintable() else "",
)
def test_refusal(solve, given, keywords, cause):
    with pytest.raises(nfold.InputError, match=cause):
        solve(given, **keywords)


def test_errors_are_of_pythons_usual_kinds():
    assert issubclass(nfold.InputError, ValueError)
    with pytest.raises(TypeError, match="budget"):
        lobby([[1]], budgte=1)
    with pytest.raises(OSError, match="No space"):
        closest(["A"], output="/dev/full")


def test_a_missing_vote_abstains_in_every_form():
    rows = [[1, NAN], [NAN, NAN], [1, 0], [0, 1], [1, 1], [1, NAN]]
    frame = pandas.DataFrame(rows, columns=["a", "b"])
    masked = numpy.ma.masked_invalid(rows)
    for form in (
        rows,
        numpy.array(rows),
        masked,
        frame,
        frame.astype("Int64"),
        frame.astype("boolean"),
    ):
        result = lobby(form, quiet=True)
        assert (result.voters, result.value) == (6, 2)
        assert [tally["before"]["abstain"] for tally in result.tallies] == [1, 3]


def test_any_objects_are_vertices():
    odd = [
        1,
        "1",
        (0, 1),
        frozenset(),
        object(),
        "",
        " a",
        'b,"\n',
        "\udcff",
        2**70,
        1.5,
    ]
    for vertices in (odd, odd[2:5], [object, type("object", (), {})]):
        graph = networkx.DiGraph(itertools.pairwise(vertices))
        result = color(graph, fixed={vertices[0]: 2}, cover=vertices[1:])
        assert list(result.colors) == list(result.to_dict()["colors"]) == vertices
        assert result.colors[vertices[0]] == 2
        assert all(result.colors[a] != result.colors[b] for a, b in graph.edges)


def test_warnings_go_through_warnings_and_name_the_callers_line():
    with pytest.warns(nfold.InputWarning, match="loops") as heard:
        assert color([(1, 1), (1, 2)]).value == 2
    with pytest.warns(nfold.InputNote, match="wildcard") as more:
        assert closest(["ACGTN", "ACGTT"]).warnings
    assert {warning.filename for warning in [*heard, *more]} == {__file__}


def test_a_result_shows_itself():
    result = color([("<b>", "a"), ("a", "c")])
    assert str(result).startswith("Optimal (proved): 2 colors")
    assert "<svg" in result._repr_html_() and "<b>" not in result._repr_html_()
    assert result.to_frame().set_index("vertex")["color"].to_dict() == result.colors
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    assert "colors" in dir(result) and not hasattr(result, "solution")
    assert closest({"x": "AC", "y": "AC"}).to_frame().to_dict("list") == {
        "name": ["x", "y"],
        "distance": [0, 0],
    }
    assert list(lobby([[0], [0], [1]]).to_frame("tallies")["after_for"]) == [2]
    assert nfold.solve(model(3)).to_frame().to_numpy().tolist() == [[1, 1, 1]]
    assert nfold.solve(model(3), inspect=True).files[0]["sizes"]["blocks"] == 1
