"""The runner of the examples must notice a page that is wrong."""

import tempfile
import unittest
from pathlib import Path

from examples import page_faults


def count_faults(text: str) -> int:
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder, "page.md")
        page.write_text(text)
        return len(list(page_faults(page)))


class Examples(unittest.TestCase):
    def test_output_must_match_but_for_the_dots(self) -> None:
        for shown, faults in [
            ("1\n2\n3\n", 0),
            ("1\n...\n", 0),
            ("...\n2\n...\n3\n", 0),
            ("1\n2\n", 1),
            ("1\n...\n2\n", 1),
            ("1\n.\n3\n", 1),
            ("", 1),
        ]:
            with self.subTest(shown):
                page = f"```console\n$ seq 3\n{shown}```\n"
                self.assertEqual(count_faults(page), faults)

    def test_a_refusal_must_be_shown(self) -> None:
        page = "```console\n$ nfold-solve missing.yaml\n...\n```\n"
        self.assertEqual(count_faults(page), 1)

    def test_other_blocks_and_links_are_checked(self) -> None:
        for page in [
            "```yaml\nblocks: 3\n```\n",
            "```sh\nnfold-solve missing.yaml\n```\n",
            "```cmake\nfind_package(other)\n```\n",
            "```cpp\nint main() {}\n```\n",
            "[gone](gone.md)\n",
            "# Here\n[here](#here) and [gone](#gone)\n",
        ]:
            with self.subTest(page):
                self.assertEqual(count_faults(page), 1)


if __name__ == "__main__":
    unittest.main()
