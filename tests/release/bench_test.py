"""The benchmark must notice solvers that disagree, and its families must be repeatable."""

import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "bench"))

import cases
from compare import Outcome
from solvers import Measurement


def answer(proved: bool, value: int | None, bound: int | None = None) -> Measurement:
    return Measurement(proved, value, seconds=2, megabytes=1, bound=bound)


def disagree(ours: Measurement, theirs: Measurement, maximize: bool = False) -> bool:
    return Outcome({"nfold": ours, "CBC": theirs}, maximize, limit=10).disagrees()


class Benchmark(unittest.TestCase):
    def test_proofs_must_be_equal(self) -> None:
        self.assertFalse(disagree(answer(True, 5), answer(True, 5)))
        self.assertFalse(disagree(answer(True, None), answer(True, None)))
        self.assertTrue(disagree(answer(True, 5), answer(True, 6)))
        self.assertTrue(disagree(answer(True, 6), answer(True, 5)))
        self.assertTrue(disagree(answer(True, None), answer(True, 0)))

    def test_no_solution_may_beat_a_proof(self) -> None:
        self.assertFalse(disagree(answer(True, 5), answer(False, 6)))
        self.assertTrue(disagree(answer(True, 5), answer(False, 6), maximize=True))
        self.assertTrue(disagree(answer(False, 5), answer(True, None)))
        self.assertFalse(disagree(answer(False, 9, bound=5), answer(False, 5)))
        self.assertTrue(disagree(answer(False, 9, bound=5), answer(False, 4)))

    def test_a_run_without_a_proof_counts_as_the_limit(self) -> None:
        results = {"nfold": answer(True, 5), "CBC": answer(False, 5)}
        self.assertEqual(Outcome(results, False, limit=10).speedup(["CBC"]), 5)

    def test_a_seed_gives_the_same_file_again(self) -> None:
        for case in cases.SMALL:
            with case.input_file() as first, case.input_file() as second:
                self.assertEqual(first.read_bytes(), second.read_bytes(), case.name)


if __name__ == "__main__":
    unittest.main()
