"""What `cmake --install` leaves under a prefix: install_test.py CMAKE BUILD_FOLDER."""

import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = [
    "nfold-check",
    "nfold-coloring",
    "nfold-lobbying",
    "nfold-solve",
    "nfold-strings",
]


class Install(unittest.TestCase):
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.prefix = Path(folder.name)
        cmake, build = sys.argv[1:]
        # Naming the one component spares the install_manifest.txt of a real installation.
        options = ["--prefix", folder.name, "--component", "Unspecified"]
        subprocess.check_output([cmake, "--install", build, *options])

    def names(self, pattern: str) -> list[str]:
        return sorted(path.name for path in self.prefix.glob(pattern))

    def test_holds_the_programs_and_the_library(self) -> None:
        folders = ["libnfold", "base", "apps/*"]
        public = [
            path
            for folder in folders
            for path in ROOT.glob(f"{folder}/include/nfold/*")
        ]
        headers = sorted(path.name for path in public)
        self.assertEqual(self.names("bin/*"), PROGRAMS)
        self.assertEqual(self.names("include/nfold/*"), headers)
        self.assertEqual(
            self.names("**/*.a"),
            [
                f"libnfold{end}.a"
                for end in ("", "_base", "_coloring", "_lobbying", "_strings")
            ],
        )
        self.assertIn("nfold-config.cmake", self.names("**/cmake/nfold/*"))

    def test_the_cmake_package_does_not_point_into_the_checkout(self) -> None:
        for path in self.prefix.glob("**/*.cmake"):
            self.assertNotIn(f"{ROOT}/", path.read_text())

    def test_each_entry_of_the_help_is_one_of_the_man_page(self) -> None:
        for program in PROGRAMS:
            command = [str(self.prefix / "bin" / program), "--help"]
            text = subprocess.check_output(command, encoding="utf-8")
            entries = re.findall(r"^  (\S+)", text.split("Examples:")[0], re.MULTILINE)
            page = (self.prefix / f"share/man/man1/{program}.1").read_text("utf-8")
            tags = re.findall(r"\.TP\n\\fB([^ \\]+).*\n[^.]", page.replace("\\-", "-"))
            self.assertIn("--version", tags)
            self.assertEqual(tags, entries)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
