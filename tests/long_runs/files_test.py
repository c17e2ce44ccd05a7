"""What the programs do with the file of --checkpoint, and what they refuse."""

import json
import resource
import tempfile
import unittest
from pathlib import Path

import problems
import stored
from problems import TINY_SLICES, run


class Files(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.path = self.folder / "state"

    def solve(self, problem, *options, **how):
        words = [*problem.words(self.folder), "--checkpoint", self.path, *options]
        return run(words, TINY_SLICES, **how)

    def assert_refused(self, problem, cause, *options):
        before = self.path.read_bytes()
        ended = self.solve(problem, *options)
        self.assertEqual((ended.returncode, ended.stdout), (2, ""))
        self.assertIn(cause, ended.stderr)
        self.assertEqual(self.path.read_bytes(), before)

    def test_each_search_is_right_and_again_from_its_finished_file(self):
        for kind in problems.KINDS:
            with self.subTest(kind.__name__):
                self.path.unlink(missing_ok=True)
                problem = next(problems.with_trees(kind))
                first, again = (
                    json.loads(self.solve(problem).stdout) for _ in range(2)
                )
                expected = ("optimal", problem.brute_force())
                self.assertEqual((first["status"], first["value"]), expected)
                self.assertEqual((again["status"], again["value"]), expected)
                self.assertIn(f"going on from {self.path}", again["warnings"])

    def test_another_input_or_question_is_refused(self):
        for kind, option in [
            (problems.knapsack, None),
            (problems.lobbying, "--budget"),
            (problems.closest, "--radius"),
            (problems.coloring, "--colors"),
        ]:
            with self.subTest(kind.__name__):
                self.path.unlink(missing_ok=True)
                self.solve(kind(1))
                self.assert_refused(kind(2), "another input")
                self.assert_refused(problems.motif(1), "another input")
                if option:
                    self.assert_refused(kind(1), "another question", option, "7")
                free = ["--threads", "2", "--seed", "5", "--time-limit", "100"]
                self.assertEqual(self.solve(kind(1), *free).returncode, 0)

    def test_a_damaged_a_newer_and_a_foreign_file_are_refused(self):
        problem = problems.knapsack(1)
        self.solve(problem)
        whole = self.path.read_bytes()
        for data, cause in [
            (b"", "damaged: the file is empty"),
            (whole[:-9], "damaged"),
            (whole[:40] + bytes([whole[40] ^ 1]) + whole[41:], "damaged"),
            (whole.replace(b"checkpoint 1", b"checkpoint 2"), "newer"),
            (b"my notes\n", "no checkpoint"),
        ]:
            self.path.write_bytes(data)
            self.assert_refused(problem, cause)

    def test_a_stored_solution_is_verified(self):
        for kind in problems.KINDS:
            with self.subTest(kind.__name__):
                self.path.unlink(missing_ok=True)
                problem = next(problems.with_trees(kind))
                self.solve(problem)
                checkpoint = stored.decode(self.path.read_bytes())
                for search in checkpoint["searches"]:
                    for best in search["best"]:
                        best["solution"] = best["solution"][:-1] + b"\x7e"
                        best["value"] -= 1
                self.path.write_bytes(stored.encode(checkpoint))
                self.assert_refused(problem, "the checkpoint is damaged")

    def test_a_full_disk_costs_neither_the_answer_nor_the_last_good_file(self):
        problem = problems.knapsack(1)
        self.assertEqual(self.solve(problem).returncode, 0)
        empty = stored.encode(stored.decode(self.path.read_bytes()) | {"searches": []})
        self.path.write_bytes(empty)
        room = (len(empty), len(empty))
        ended = self.solve(
            problem, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, room)
        )
        self.assertEqual(ended.returncode, 1)
        self.assertIn(f"cannot write {self.path}", ended.stderr)
        self.assertEqual(json.loads(ended.stdout)["value"], problem.brute_force())
        self.assertEqual(self.path.read_bytes(), empty)
        self.assertEqual(
            sorted(f.name for f in self.folder.iterdir()), ["input", "state"]
        )

    def test_options_that_do_not_fit_are_refused(self):
        words = problems.coloring(1).words(self.folder)
        self.path = self.folder / "state.svg"
        for options, cause in [
            (["--checkpoint", self.folder / "input"], "an input of this run"),
            (["--checkpoint", self.folder / "no" / "state"], "cannot write"),
            (
                ["--checkpoint", self.path, "--plot", self.path],
                "the checkpoint of this run",
            ),
            (["--checkpoint", self.path, "--method", "steinitz"], "--method auto"),
        ]:
            ended = run([*words, *options])
            self.assertEqual(ended.returncode, 2)
            self.assertIn(cause, ended.stderr)
        self.assertFalse(self.path.exists())

    def test_mpi_works_or_says_how_to_get_it(self):
        ended = run([*problems.coloring(1).words(self.folder), "--mpi"])
        if ended.returncode != 0:
            self.assertEqual(ended.returncode, 2)
            self.assertIn("-DNFOLD_MPI=ON", ended.stderr)
        else:
            self.assertEqual(json.loads(ended.stdout)["status"], "optimal")


if __name__ == "__main__":
    unittest.main()
