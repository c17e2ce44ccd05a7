"""Threads, Ctrl-C, the callback and the limits. The searches here never end by themselves."""

import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import networkx
import nfold
import pytest

HARD = networkx.gnp_random_graph(300, 0.5, seed=1)


def test_ctrl_c_returns_the_best_solution():
    def press(step):
        if step.value is not None:
            signal.raise_signal(signal.SIGINT)

    result = nfold.coloring.solve(HARD, progress=press, quiet=True)
    assert (result.status, result.stopped) == ("feasible", "interrupt")
    assert all(result.colors[a] != result.colors[b] for a, b in HARD.edges)


def test_an_exception_in_the_callback_ends_the_solve():
    with pytest.raises(ZeroDivisionError):
        nfold.coloring.solve(HARD, progress=lambda step: 1 / 0)
    assert nfold.coloring.solve([(1, 2)]).value == 2


def test_two_threads_solve_at_once():
    both_searching = threading.Barrier(2, timeout=60)

    def meet(step):
        both_searching.wait()
        raise KeyboardInterrupt

    with ThreadPoolExecutor(2) as pool:
        solves = [
            pool.submit(nfold.coloring.solve, HARD, progress=meet, threads=1)
            for _ in "ab"
        ]
    assert [solve.result().stopped for solve in solves] == ["interrupt"] * 2


def test_the_memory_limit_counts_only_the_solve():
    other_data = b"x" * 200_000_000
    result = nfold.coloring.solve(HARD, memory_limit="100M", time_limit=0.1)
    assert result.stopped == "time" and other_data


def test_it_needs_no_other_package():
    script = """if True:
        import sys
        sys.modules.update(dict.fromkeys("numpy pandas scipy networkx Bio typing_extensions".split()))
        import nfold
        print(nfold.lobbying.solve([[0], [0], [1]]).value, nfold.strings.closest(["AA", "CC"]).value,
              nfold.coloring.solve([(1, 2)]).value)"""
    assert subprocess.check_output([sys.executable, "-c", script]).split() == [
        b"1",
        b"1",
        b"2",
    ]
