"""The programs under a real mpirun. The argument is the folder of those that are built with MPI."""

import json
import os
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

import problems
import stored
from problems import TINY_SLICES, run

PROGRAMS = Path(sys.argv.pop())
# All ranks are on this machine, and talk through shared memory alone.
MPIRUN = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--mca", "pml", "ob1"]
MPIRUN += ["--mca", "btl", "self,vader", "--mca", "odls_base_sigkill_timeout", "0"]
ENDLESS = problems.knapsack(1, 1500)


def children_of(pid):
    lists = Path(f"/proc/{pid}/task").glob("*/children")
    return [int(child) for file in lists for child in file.read_text().split()]


def rank_of(pid):
    names = Path(f"/proc/{pid}/environ").read_bytes().split(b"\0")
    return next(
        int(n.split(b"=")[1]) for n in names if n.startswith(b"OMPI_COMM_WORLD_RANK=")
    )


class Mpi(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.path = self.folder / "state"

    def words(self, problem, *options):
        program, *rest = problem.words(self.folder)
        return [PROGRAMS / program, *rest, "--mpi", *options]

    def start(self, ranks, problem, env=None):
        """Returns once the checkpoint has open parts: the job, and the process of each rank."""
        words = [
            *MPIRUN,
            "-n",
            str(ranks),
            *self.words(problem, "--checkpoint", self.path),
        ]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        job = subprocess.Popen(words, env=env, text=True, **pipes)
        self.addCleanup(job.communicate)
        self.addCleanup(job.terminate)
        while not (self.path.exists() and stored.open_parts(self.checkpoint())):
            self.assertIsNone(job.poll())
            time.sleep(0.01)
        return job, sorted(children_of(job.pid), key=rank_of)

    def checkpoint(self):
        return stored.decode(self.path.read_bytes())

    def test_one_two_and_five_ranks_agree_with_brute_force(self):
        trace = self.folder / "trace"
        helped = set()
        for kind in problems.KINDS:
            found = problems.with_trees(kind)
            for ranks, threads in [(1, 1), (2, 1), (5, 1), (2, 2)]:
                with self.subTest(kind.__name__, ranks=ranks, threads=threads):
                    problem = next(found)
                    words = self.words(problem, "--threads", str(threads))
                    ended = run(
                        [*MPIRUN, "-n", str(ranks), *words],
                        TINY_SLICES
                        | {"NFOLD_TRACE": str(trace), "NFOLD_LAG": "100000"},
                    )
                    self.assertEqual(ended.returncode, 0, ended.stderr)
                    self.assertNotIn("has left", ended.stderr)
                    answer = json.loads(ended.stdout)
                    self.assertEqual(answer["status"], "optimal")
                    self.assertEqual(answer["value"], problem.brute_force())
                    steps = [line.split() for line in trace.read_text().splitlines()]
                    if any(step[1] == "lent" and step[-1] != "0" for step in steps):
                        helped.add(kind)
        # Nearly always all of them, but a busy machine can keep a rank from its turn.
        self.assertGreater(len(helped), len(problems.KINDS) // 2)

    def test_only_rank_0_needs_the_files_and_writes_any(self):
        problem = problems.coloring(1)
        problem.words(self.folder)
        (self.folder / "fixed.csv").write_text("vertex,color\n1,2\n")
        elsewhere = self.folder / "elsewhere"
        elsewhere.mkdir()
        words = [
            PROGRAMS / "nfold-coloring",
            "input",
            "--fixed",
            "fixed.csv",
            "--mpi",
            "--json",
        ]
        words += ["--output", "colors.csv", "--checkpoint", "state"]
        head = ["-n", "1", "--wdir", self.folder, *words]
        ended = run(
            [*MPIRUN, *head, ":", "-n", "2", "--wdir", elsewhere, *words], TINY_SLICES
        )
        answer = json.loads(ended.stdout)
        self.assertEqual(
            (answer["value"], answer["warnings"]), (problem.brute_force(), [])
        )
        self.assertTrue((self.folder / "colors.csv").exists())
        self.assertEqual(list(elsewhere.iterdir()), [])

    def test_standard_input_reaches_all_ranks(self):
        problem = problems.knapsack(2)
        words = [*MPIRUN, "-n", "2", PROGRAMS / "nfold-solve", "-", "--mpi", "--json"]
        answer = json.loads(run(words, TINY_SLICES, input=problem.text).stdout)
        self.assertEqual(
            (answer["value"], answer["warnings"]), (problem.brute_force(), [])
        )

    def test_bad_input_is_told_once_and_a_limit_gives_3(self):
        ended = run(
            [*MPIRUN, "-n", "3", PROGRAMS / "nfold-solve", self.folder / "no", "--mpi"]
        )
        self.assertEqual((ended.returncode, ended.stderr.count("cannot read")), (2, 1))
        ended = run([*MPIRUN, "-n", "3", *self.words(ENDLESS, "--time-limit", "1")])
        self.assertEqual(
            (ended.returncode, json.loads(ended.stdout)["stopped"]), (3, "time")
        )

    def test_progress_shows_on_the_terminal_of_mpirun(self):
        ours, theirs = os.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        words = [*MPIRUN, "-n", "2", *self.words(ENDLESS, "--time-limit", "30")]
        with subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=theirs) as job:
            shown = b""
            while b" s: best " not in shown and b"time:" not in shown:
                shown += os.read(ours, 4096)
            job.terminate()
        self.assertIn(b" s: best ", shown)

    def test_a_signal_to_any_rank_stops_all_with_the_best_so_far(self):
        for rank, number in [(0, signal.SIGINT), (2, signal.SIGTERM)]:
            self.path.unlink(missing_ok=True)
            job, processes = self.start(
                3, ENDLESS, os.environ | {"NFOLD_SLICE": "100000"}
            )
            os.kill(processes[rank], number)
            answer = json.loads(job.communicate()[0])
            self.assertEqual((job.returncode, answer["stopped"]), (3, "interrupt"))
            [search] = self.checkpoint()["searches"]
            self.assertGreaterEqual(-search["best"][0]["value"], answer["value"])

    def test_after_a_rank_dies_the_job_goes_on_with_other_ranks(self):
        problem = problems.knapsack(3, 60)
        optimum = json.loads(run(problem.words(self.folder)).stdout)["value"]
        for rank in (0, 1):
            self.path.unlink(missing_ok=True)
            job, processes = self.start(3, problem, TINY_SLICES)
            os.kill(processes[rank], signal.SIGKILL)
            job.communicate()
            self.assertNotEqual(job.returncode, 0)
            self.assertTrue(stored.open_parts(self.checkpoint()))
            ended = run(
                [*MPIRUN, "-n", "2", *self.words(problem, "--checkpoint", self.path)]
            )
            answer = json.loads(ended.stdout)
            self.assertEqual((answer["status"], answer["value"]), ("optimal", optimum))


if __name__ == "__main__":
    unittest.main()
