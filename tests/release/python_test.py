"""What users of the Python package rely on. It needs no other package, and no file of the checkout."""

import subprocess
import unittest
from importlib.resources import files

import nfold


class Package(unittest.TestCase):
    def test_solves_a_problem_of_each_domain(self):
        plan = nfold.lobbying.solve([[1, 0], [0, 1], [0, 0]], quiet=True)
        self.assertEqual((plan.status, plan.value, plan.bound), ("optimal", 1, 1))
        probe = nfold.strings.closest({"a": "TCG", "b": "AAG", "c": "ACC"})
        self.assertEqual(
            (probe.solution, probe.to_dict()["distances"]), ("ACG", [1, 1, 1])
        )
        split = nfold.coloring.solve([(0, 1), (0, 2), (0, 3)], at_most=3)
        self.assertEqual((split.status, set(split.colors)), ("feasible", {0, 1, 2, 3}))
        block = {"at_most": 9, "columns": [{"cost": 3, "entries": [2]}]}
        self.assertEqual(
            nfold.solve({"rows": [{"min": 7}], "blocks": [block]}).x, [[4]]
        )

    def test_keeps_its_names(self):
        self.assertTrue(issubclass(nfold.InputError, ValueError))
        self.assertTrue(issubclass(nfold.InputNote, nfold.InputWarning))
        self.assertEqual(nfold.Progress._fields[:3], ("value", "bound", "seconds"))
        self.assertTrue(callable(nfold.Result.to_frame))
        self.assertTrue((files(nfold) / "py.typed").is_file())

    def test_brings_the_programs(self):
        for tool in ("lobbying", "strings", "coloring", "solve", "check"):
            printed = subprocess.check_output([f"nfold-{tool}", "--version"], text=True)
            self.assertEqual(printed, f"nfold-{tool} {nfold.__version__}\n")


if __name__ == "__main__":
    unittest.main()
