"""Stored checkpoints keep opening, and their work keeps counting.

checkpoints/ has one for each kind of search and each format version, taken in the midst of a run.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SAMPLES = Path(__file__).parent / "checkpoints"
sys.path.append(str(SAMPLES.parents[1] / "long_runs"))

import stored


class Checkpoints(unittest.TestCase):
    def test_each_goes_on_to_the_optimum(self):
        for line in (SAMPLES / "samples.tsv").read_text().splitlines()[1:]:
            name, optimum, command = line.split("\t")
            with self.subTest(name), tempfile.TemporaryDirectory() as folder:
                path = Path(shutil.copy(SAMPLES / name, folder))
                before = stored.decode(path.read_bytes())
                self.assertTrue(stored.open_parts(before))
                # The slices of the stored run, without which these small problems need no ledger.
                variables = os.environ | {"NFOLD_SLICE": "16"}
                words = [
                    *command.split(),
                    "--json",
                    "--threads",
                    "1",
                    "--checkpoint",
                    path,
                ]
                answer = json.loads(
                    subprocess.check_output(words, cwd=SAMPLES, env=variables)
                )
                self.assertEqual(
                    (answer["status"], answer["value"]), ("optimal", int(optimum))
                )
                # Only the search that a key names can change what is stored under it.
                after = stored.decode(path.read_bytes())["searches"]
                self.assertTrue(
                    any(s["forests"] and s not in after for s in before["searches"])
                )


if __name__ == "__main__":
    unittest.main()
