"""Seeded problems for each search of the four programs, with their optima by brute force."""

import itertools
import json
import os
import random
import subprocess
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

# Slices of this many nanoseconds leave a tree after each node, and starve all else.
TINY_SLICES = os.environ | {"NFOLD_SLICE": "16"}


@dataclass
class Problem:
    command: str
    text: str
    brute_force: object  # Called without arguments, and only for a small problem.

    def words(self, folder):
        """Writes the input there, and gives the command line."""
        path = Path(folder, "input")
        path.write_text(self.text)
        return [*self.command.split(), str(path), "--json"]


def run(words, env=None, **options):
    return subprocess.run(
        words,
        env=env,
        capture_output=True,
        text=True,
        check=False,
        timeout=60,
        **options,
    )


def subset_sums(vectors):
    sums = [[0] * len(vectors[0])]
    for vector in vectors:
        sums += [[a + b for a, b in zip(known, vector)] for known in sums]
    return sums


def knapsack(seed, items=13):
    rng = random.Random(seed)
    weights = [[rng.randint(100, 999) for _ in range(5)] for _ in range(items)]
    profits = [sum(own) // 5 + rng.randint(0, 150) for own in weights]
    room = [sum(row) // 2 for row in zip(*weights)]
    blocks = [
        {"at_most": 1, "columns": [{"cost": profit, "entries": own}]}
        for profit, own in zip(profits, weights)
    ]
    model = {"sense": "max", "rows": [{"max": r} for r in room], "blocks": blocks}

    def best():
        sums = subset_sums([[p, *own] for p, own in zip(profits, weights)])
        return max(s[0] for s in sums if all(a <= b for a, b in zip(s[1:], room)))

    return Problem("nfold-solve", json.dumps(model), best)


def lobbying(seed, voters=15, issues=200):
    rng = random.Random(seed)
    votes = [[int(rng.random() < 0.3) for _ in range(issues)] for _ in range(voters)]
    prices = [rng.randint(50, 99) for _ in range(voters)]
    lines = [",".join(["price", *(f"issue{k}" for k in range(issues))])]
    lines += [",".join(map(str, [price, *own])) for price, own in zip(prices, votes)]

    def best():
        against = [
            sum((1 - vote) << v for v, vote in enumerate(issue))
            for issue in zip(*votes)
        ]
        return min(
            sum(price for v, price in enumerate(prices) if lobbied >> v & 1)
            for lobbied in range(2**voters)
            if all(2 * (no & ~lobbied).bit_count() < voters for no in against)
        )

    return Problem("nfold-lobbying --price-column price", "\n".join(lines) + "\n", best)


def _strings(command, seed, count, length, best):
    """Strings of two letters, which `best` gets as numbers."""
    rng = random.Random(seed)
    rows = [rng.getrandbits(length) for _ in range(count)]
    spelled = [f"{row:0{length}b}".translate({48: "A", 49: "C"}) for row in rows]
    text = "".join(f">s{h}\n{letters}\n" for h, letters in enumerate(spelled))
    return Problem(f"nfold-strings {command}", text, lambda: best(rows))


def _radius(rows, length, left_out=0):
    return min(
        sorted((center ^ row).bit_count() for row in rows)[-1 - left_out]
        for center in range(2**length)
    )


def closest(seed, count=60, length=13):
    return _strings("closest", seed, count, length, lambda rows: _radius(rows, length))


def outliers(seed, count=14, length=11, left_out=3):
    command = f"closest-to-most --outliers {left_out}"
    return _strings(
        command, seed, count, length, lambda rows: _radius(rows, length, left_out)
    )


def clusters(seed, count=14, length=8):
    def best(rows):
        far = [
            [(center ^ row).bit_count() for row in rows] for center in range(2**length)
        ]
        return min(max(map(min, a, b)) for a, b in itertools.combinations(far, 2))

    return _strings("cluster --clusters 2", seed, count, length, best)


def _windows(row, length, width):
    return [row >> shift & (2**width - 1) for shift in range(length - width + 1)]


def mismatch(seed, count=10, length=30, width=8):
    def best(rows):
        windows = zip(*(_windows(row, length, width) for row in rows))
        return min(_radius(window, width) for window in windows)

    return _strings(f"mismatch --length {width}", seed, count, length, best)


def motif(seed, count=8, length=18, width=11):
    def best(rows):
        sites = [_windows(row, length, width) for row in rows]
        return min(
            max(min((center ^ site).bit_count() for site in own) for own in sites)
            for center in range(2**width)
        )

    return _strings(f"substring --length {width}", seed, count, length, best)


def coloring(seed, vertices=25):
    rng = random.Random(seed)
    edges = [
        e for e in itertools.combinations(range(vertices), 2) if rng.random() < 0.5
    ]
    text = f"p edge {vertices} {len(edges)}\n"
    text += "".join(f"e {a + 1} {b + 1}\n" for a, b in edges)
    earlier = [{a for a, b in edges if b == vertex} for vertex in range(vertices)]

    def fits(classes, vertex):
        if vertex == vertices:
            return min(map(len, classes)) >= vertices // len(classes)
        for members in classes:
            if len(members) * len(classes) < vertices and not members & earlier[vertex]:
                members.add(vertex)
                if fits(classes, vertex + 1):
                    return True
                members.remove(vertex)
            if not members:
                break
        return False

    def best():
        return next(k for k in itertools.count(1) if fits([set() for _ in range(k)], 0))

    return Problem("nfold-coloring", text, best)


def with_trees(kind):
    """Those of the kind's problems that take ten loans or more. Many are solved at the root."""
    for seed in range(1000):
        with TemporaryDirectory() as folder:
            trace = Path(folder, "trace")
            options = ["--threads", "1", "--checkpoint", Path(folder, "state")]
            run(
                [*kind(seed).words(folder), *options],
                TINY_SLICES | {"NFOLD_TRACE": str(trace)},
            )
            if trace.read_text().count("lent") >= 10:
                yield kind(seed)


KINDS = [knapsack, lobbying, closest, outliers, clusters, mismatch, motif, coloring]
