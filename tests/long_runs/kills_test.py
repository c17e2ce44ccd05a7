"""Runs that are killed at random moments, and resumed until they end."""

import json
import os
import random
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

import problems
import stored

# Short enough that a checkpoint is written as often as the disk allows.
SHORT_SLICES = os.environ | {"NFOLD_SLICE": "2000"}
RUNS = 100 * int(os.environ.get("NFOLD_TEST_SCALE", "1"))

# Too large for brute force. The oracle is the same program without a checkpoint.
KINDS = [
    lambda seed: problems.knapsack(seed, 36),
    lambda seed: problems.lobbying(seed, 70, 20),
    lambda seed: problems.closest(seed, 30, 44),
    lambda seed: problems.outliers(seed, 22, 24, 4),
    lambda seed: problems.clusters(seed, 20, 24),
    lambda seed: problems.mismatch(seed, 20, 300, 24),
    lambda seed: problems.motif(seed, 12, 70, 24),
    lambda seed: problems.coloring(seed, 50),
]


def run_until_signal(words, seconds, number):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(words, env=SHORT_SLICES, text=True, **pipes) as process:
        try:
            output, errors = process.communicate(timeout=seconds)
        except subprocess.TimeoutExpired:
            process.send_signal(number)
            output, errors = process.communicate()
    return process.returncode, output, errors


class Kills(unittest.TestCase):
    def finish(self, problem, rng, folder):
        """Returns how often kill -9 came, and how often it left open parts."""
        words, path = problem.words(folder), Path(folder, "state")
        optimum = json.loads(problems.run(words).stdout)["value"]
        kills = with_parts = 0
        patience = 0.02
        while True:
            number = rng.choice([signal.SIGKILL] * 4 + [signal.SIGTERM, signal.SIGINT])
            options = ["--checkpoint", path, "--threads", str(rng.randint(1, 3))]
            status, output, errors = run_until_signal(
                [*words, *options], rng.uniform(0, patience), number
            )
            self.assertIn(status, (0, 3, -number), errors)
            if status >= 0:
                answer = json.loads(output)
                ends = [answer["value"], answer["bound"]]
                if None not in ends:
                    self.assertTrue(min(ends) <= optimum <= max(ends), answer)
            if status == 0:
                self.assertEqual(
                    (answer["status"], answer["value"]), ("optimal", optimum)
                )
                return kills, with_parts
            if status == -signal.SIGKILL:
                kills += 1
                if path.exists() and stored.open_parts(
                    stored.decode(path.read_bytes())
                ):
                    with_parts += 1
            patience *= 1.3

    def test_all_end_with_the_right_answer(self):
        killed = resumed = seed = 0
        while killed < RUNS:
            with tempfile.TemporaryDirectory() as folder:
                problem = KINDS[seed % len(KINDS)](seed)
                kills, with_parts = self.finish(problem, random.Random(seed), folder)
            killed += kills > 0
            resumed += with_parts
            seed += 1
        self.assertGreater(resumed, RUNS // 5)


if __name__ == "__main__":
    unittest.main()
