"""Fails on an include that points against the arrows of docs/architecture.md."""

import re
import unittest
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DOMAIN = "apps/(lobbying|strings|coloring|solve)"
ENGINE = "libnfold/src/engine"
PUBLIC = "[^ ]*/include/nfold/"

# Each rule is a reason, and a pattern over "FILE HEADER" that no include may match.
RULES = {
    "a public header includes only public ones": f"{PUBLIC}[^ ]* (?!{PUBLIC})",
    "base/core needs no other room": "base/core/[^ ]* base/(?!core/|include/)",
    "base knows no tool": "base/[^ ]* (apps|python)/",
    "base/ledger needs only base/core": "base/ledger/[^ ]* base/(?!ledger/|core/|include/)",
    "libnfold uses only those two": "libnfold/[^ ]* (apps/|base/(?!core/|ledger/|include/))",
    "libnfold's public headers stand alone": "libnfold/include/[^ ]* base/",
    "only libnfold sees its private headers": "(?!libnfold/)[^ ]* libnfold/src/",
    "only the engine's top uses its search": f"{ENGINE}/(?!search/)\\w+/[^ ]* {ENGINE}/search/",
    "apps/cli knows no tool": "apps/cli/[^ ]* apps/(?!cli/)",
    "a tool knows no other tool": r"apps/(\w+)/[^ ]* apps/(?!\1/|cli/)",
    "only a cli room knows apps/cli": f"{DOMAIN}/(?!cli/)[^ ]* apps/cli/",
    "only a command uses a session": f"{DOMAIN}/(?!cli/|command/)[^ ]* base/tool/",
    "only cli uses a command": f"{DOMAIN}/(?!cli/|command/)[^ ]* {DOMAIN}/command/",
    "a domain's top uses no room": f"{DOMAIN}/[^ /]* {DOMAIN}/(formats|search|report)/",
    "readers neither search nor report": f"{DOMAIN}/formats/[^ ]* {DOMAIN}/(search|report)/",
    "a search neither reads nor reports": f"{DOMAIN}/search/[^ ]* {DOMAIN}/(formats|report)/",
    "the checker uses none of the solver": (
        f"apps/check/(?!cli/|main)[^ ]* {PUBLIC}(solve|certificate)"
    ),
}


def broken_rules(file: str, header: str) -> list[str]:
    return [why for why, rule in RULES.items() if re.match(rule, f"{file} {header}")]


def includes() -> Iterator[tuple[str, str]]:
    roots = [ROOT, ROOT / "apps", ROOT / "libnfold/src"]
    roots += [*ROOT.glob("*/include"), *ROOT.glob("apps/*/include")]
    for folder in ("base", "libnfold", "apps", "python"):
        for file in (ROOT / folder).rglob("*.[ch]pp"):
            text = file.read_text("utf-8")
            for name in re.findall(r'^#include ["<](.*\.hpp)[">]', text, re.MULTILINE):
                places = [root / name for root in [file.parent, *roots]]
                for header in [place for place in places if place.exists()][:1]:
                    yield (
                        file.relative_to(ROOT).as_posix(),
                        header.resolve().relative_to(ROOT).as_posix(),
                    )


class Includes(unittest.TestCase):
    def test_all_point_the_right_way(self) -> None:
        found = list(includes())
        self.assertGreater(len(found), 100)
        faults = [
            f"{file} includes {header}, but {why}"
            for file, header in found
            for why in broken_rules(file, header)
        ]
        self.assertFalse(faults, "\n" + "\n".join(faults))

    def test_the_rules_catch_a_wrong_one(self) -> None:
        for file, header in [
            (f"{ENGINE}/prove/join.cpp", f"{ENGINE}/search/explorer.hpp"),
            ("apps/strings/search/radius.cpp", "apps/cli/terminal.hpp"),
            ("apps/strings/search/radius.cpp", "base/tool/session.hpp"),
            ("apps/strings/metric.cpp", "apps/lobbying/tally.hpp"),
            ("apps/coloring/include/nfold/coloring.hpp", "apps/coloring/graph.hpp"),
            ("libnfold/src/solve.cpp", "base/text/text.hpp"),
        ]:
            self.assertTrue(broken_rules(file, header), file)


if __name__ == "__main__":
    unittest.main()
