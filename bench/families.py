"""Seeded instance families. Each returns the text of an input file; all data is invented.

The families of `referendums`, `relatives`, `hubs`, `blending` and `scheduling` keep their structure
when only their size changes, so that growth can be measured on them.
"""

import json
import random
from collections.abc import Callable, Sequence
from itertools import accumulate, combinations, pairwise

from graphs import Graph

DNA = "ACGT"
PROTEIN = "ACDEFGHIKLMNPQRSTVWY"


def _coins(rng: random.Random, count: int, chance: float, sides: bytes) -> bytes:
    """Each byte is sides[0] with that chance, else sides[1]. Millions take milliseconds."""
    table = bytes(sides[0 if byte < 256 * chance else 1] for byte in range(256))
    return rng.randbytes(count).translate(table)


def _mix(rng: random.Random, first: bytes, chance: float, second: bytes) -> bytes:
    """Each byte comes from `first` with that chance, else from `second`."""
    mask = _coins(rng, len(first), chance, b"\xff\0")
    one, other, chosen = (int.from_bytes(x, "big") for x in (first, second, mask))
    return (one & chosen | other & ~chosen).to_bytes(len(first), "big")


def referendums(voters: int, issues: int, seed: int) -> str:
    """A y/n table of two camps, each with its own support for each issue."""
    rng = random.Random(seed)
    support = [[rng.uniform(0.2, 0.55) for _ in range(2)] for _ in range(issues)]
    table = bytearray((b"?," * (issues - 1) + b"?\n") * voters)
    for issue, chances in enumerate(support):
        left, right = (_coins(rng, voters, chance, b"yn") for chance in chances)
        # One seed for all issues keeps each voter in one camp.
        table[2 * issue :: 2 * issues] = _mix(random.Random(seed + 1), left, 0.5, right)
    return ",".join(f"issue {i + 1}" for i in range(issues)) + "\n" + table.decode()


def participatory_budget(voters: int, projects: int, seed: int) -> str:
    """A Pabulib file. Voters approve up to five projects, mostly popular ones near their home."""
    rng = random.Random(seed)
    districts = []
    for home in range(8):
        appeal = [(6 if p % 8 == home else 1) / (3 + p) for p in range(projects)]
        districts.append(list(accumulate(appeal)))
    lines = ["META", "key;value", f"num_projects;{projects}", f"num_votes;{voters}"]
    lines += ["vote_type;approval", "PROJECTS", "project_id;cost"]
    lines += [f"P{p};{1000 * rng.randint(5, 900)}" for p in range(projects)]
    lines += ["VOTES", "voter_id;vote"]
    for voter in range(voters):
        ballot = rng.choices(
            range(projects), cum_weights=rng.choice(districts), k=rng.randint(1, 5)
        )
        lines.append(f"{voter + 1};" + ",".join(f"P{p}" for p in sorted(set(ballot))))
    return "\n".join(lines) + "\n"


def relatives(
    alphabet: str, count: int, length: int, mutation: float, seed: int
) -> str:
    """FASTA. Each sequence is a copy of an earlier one, with that share of letters drawn anew."""
    rng = random.Random(seed)
    parents = [rng.randrange(child) for child in range(1, count)]
    letters = (alphabet.encode() * 256)[:256]
    family = [rng.randbytes(length).translate(letters)]
    for parent in parents:
        fresh = rng.randbytes(length).translate(letters)
        family.append(_mix(rng, fresh, mutation, family[parent]))
    lines = []
    for index, sequence in enumerate(family):
        lines.append(b">taxon%d" % (index + 1))
        lines += (sequence[at : at + 70] for at in range(0, length, 70))
    return b"\n".join(lines).decode() + "\n"


def _model(rows: Sequence[object], blocks: Sequence[object], sense: str = "min") -> str:
    return json.dumps({"sense": sense, "rows": rows, "blocks": blocks}) + "\n"


def _unit(size: int, index: int, value: int) -> list[int]:
    return [value if k == index else 0 for k in range(size)]


def _share(rng: random.Random, whole: int, least: float = 0) -> int:
    """Unlike randint, this draws the same fraction whatever `whole` is."""
    return round(rng.uniform(least, 1) * whole)


def blending(rows: int, plants: int, recipes: int, batches: int, seed: int) -> str:
    """Plants share their batches among recipes to meet exact totals, which are planted."""
    rng = random.Random(seed)
    totals = [0] * rows
    blocks = []
    for _ in range(plants):
        count = _share(rng, batches, 0.5)
        marks = [0, *sorted(_share(rng, count) for _ in range(recipes - 1)), count]
        columns = []
        for start, end in pairwise(marks):
            yields = [rng.randint(0, 6) for _ in range(rows)]
            totals = [
                t + (end - start) * y for t, y in zip(totals, yields, strict=True)
            ]
            columns.append({"cost": rng.randint(10, 90), "entries": yields})
        blocks.append({"count": count, "columns": columns})
    return _model([{"equals": total} for total in totals], blocks)


def scheduling(machines: int, products: int, orders: int, seed: int) -> str:
    """The earliest finish of many orders of few products on unequal machines."""
    rng = random.Random(seed)
    blocks: list[object] = []
    for _ in range(products):
        columns = [
            {"entries": _unit(machines, m, rng.randint(5, 60))} for m in range(machines)
        ]
        blocks.append({"count": _share(rng, orders, 0.5), "columns": columns})
    clock = {"cost": 1, "entries": [-1] * machines}
    blocks.append({"at_most": 60 * orders * products, "columns": [clock]})
    return _model([{"max": 0}] * machines, blocks)


def order_book(machines: int, products: int, orders: int, seed: int) -> str:
    """Scheduling with a block for each order, as a user's script might write it."""
    model = json.loads(scheduling(machines, products, orders, seed))
    *kinds, clock = model["blocks"]
    singles = [kind | {"count": 1} for kind in kinds for _ in range(kind["count"])]
    return _model(model["rows"], [*singles, clock])


def knapsack(budgets: int, projects: int, variants: int, seed: int) -> str:
    """Multiple-choice and multidimensional: at most one variant of each project, in all budgets."""
    rng = random.Random(seed)
    blocks = []
    for _ in range(projects):
        needs = [[rng.randint(1, 50) for _ in range(budgets)] for _ in range(variants)]
        columns = [
            {"cost": sum(need) + rng.randint(0, 120), "entries": need} for need in needs
        ]
        blocks.append({"at_most": 1, "columns": columns})
    return _model([{"max": 14 * projects}] * budgets, blocks, "max")


def _assignment(hours: list[list[int]], price: Callable[[int], int]) -> str:
    """Each job goes to one agent, who has time for 80% of an even share."""
    agents = len(hours[0])
    blocks = []
    for job in hours:
        columns = [
            {"cost": price(h), "entries": _unit(agents, a, h)}
            for a, h in enumerate(job)
        ]
        blocks.append({"count": 1, "columns": columns})
    capacities = [4 * sum(agent) // (5 * agents) for agent in zip(*hours, strict=True)]
    return _model([{"max": capacity} for capacity in capacities], blocks)


def assignment(agents: int, jobs: int, seed: int) -> str:
    """Generalized assignment, with costs that do not depend on the hours."""
    rng = random.Random(seed)
    hours = [[rng.randint(5, 25) for _ in range(agents)] for _ in range(jobs)]
    return _assignment(hours, lambda _: rng.randint(10, 50))


def inverse_assignment(agents: int, jobs: int, seed: int) -> str:
    """Generalized assignment in which slow agents are cheap, which makes it far harder."""
    rng = random.Random(seed)
    hours = [[rng.randint(1, 100) for _ in range(agents)] for _ in range(jobs)]
    return _assignment(hours, lambda h: 101 - h + rng.randint(0, 20))


def market_split(products: int, retailers: int, seed: int) -> str:
    """Is there a set of retailers with exactly half the demand for each product?"""
    rng = random.Random(seed)
    demands = [[rng.randint(0, 99) for _ in range(products)] for _ in range(retailers)]
    rows = [{"equals": sum(product) // 2} for product in zip(*demands, strict=True)]
    return _model(rows, [{"at_most": 1, "columns": [{"entries": d}]} for d in demands])


def _items(profits: Sequence[int], weights: Sequence[Sequence[int]]) -> list[object]:
    return [
        {"at_most": 1, "columns": [{"cost": profit, "entries": entries}]}
        for profit, entries in zip(profits, weights, strict=True)
    ]


def planted_split(products: int, retailers: int, seed: int) -> str:
    """Market split whose targets are the demands of half the retailers, so the answer is yes."""
    model = json.loads(market_split(products, retailers, seed))
    chosen = random.Random(seed).sample(model["blocks"], retailers // 2)
    demands = (block["columns"][0]["entries"] for block in chosen)
    rows = [{"equals": sum(product)} for product in zip(*demands, strict=True)]
    return _model(rows, model["blocks"])


def multidimensional(budgets: int, items: int, seed: int) -> str:
    """Chu and Beasley's knapsacks: profits follow the weights, and half of all weight fits."""
    rng = random.Random(seed)
    weights = [[rng.randint(1, 1000) for _ in range(budgets)] for _ in range(items)]
    profits = [sum(own) // budgets + rng.randint(0, 500) for own in weights]
    rows = [{"max": sum(budget) // 2} for budget in zip(*weights, strict=True)]
    return _model(rows, _items(profits, weights), "max")


def halving_knapsack(groups: int, items: int, capacity: int, seed: int) -> str:
    """After Jooken et al.: each group's items take a little over half as much as the last's."""
    rng = random.Random(seed)
    sizes = [(capacity >> group) + capacity // 10_000 for group in range(1, groups)]
    bases = [[*sizes, 0][item % groups] for item in range(items)]
    weights = [[base + rng.randint(1, 200)] for base in bases]
    profits = [base + rng.randint(1, 200) for base in bases]
    return _model([{"max": capacity}], _items(profits, weights), "max")


def coins(kinds: int, size: int, seed: int) -> str:
    """After Aardal and Lenstra: the fewest coins for an amount, of values near multiples of one."""
    rng = random.Random(seed)
    values = [size * rng.randint(1, 9) + rng.randint(-9, 9) for _ in range(kinds)]
    amount = size * size // 50 + rng.randrange(size)
    blocks = [
        {"at_most": amount // value, "columns": [{"cost": 1, "entries": [value]}]}
        for value in values
    ]
    return _model([{"equals": amount}], blocks)


def similar_items(budgets: int, kinds: int, stock: int, seed: int) -> str:
    """A knapsack whose items weigh nearly the same, so that it mostly limits their number."""
    rng = random.Random(seed)
    blocks = []
    for _ in range(kinds):
        weights = [10**7 + rng.randint(0, 50) for _ in range(budgets)]
        column = {"cost": weights[0] + rng.randint(0, 9), "entries": weights}
        blocks.append({"at_most": stock, "columns": [column]})
    room = (10**7 + 25) * (kinds * stock // 3) + 10**7 // 2
    return _model([{"max": room}] * budgets, blocks, "max")


def branches(offices: int, projects: int, seed: int) -> str:
    """Each office has a knapsack of its own with two budgets, and all stand in one model."""
    rng = random.Random(seed)
    weights = []
    for office in range(offices):
        for _ in range(projects):
            weights.append([0] * (2 * offices))
            weights[-1][2 * office : 2 * office + 2] = rng.sample(range(100, 1000), 2)
    profits = [sum(own) // 2 + rng.randint(0, 100) for own in weights]
    rows = [{"max": sum(budget) // 2} for budget in zip(*weights, strict=True)]
    return _model(rows, _items(profits, weights), "max")


def equal_machines(machines: int, jobs: int, seed: int) -> str:
    """The earliest finish of long jobs of similar length on identical machines."""
    rng = random.Random(seed)
    lengths = [rng.randint(1_000_000, 1_200_000) for _ in range(jobs)]
    blocks: list[object] = [
        {
            "count": 1,
            "columns": [{"entries": _unit(machines, m, own)} for m in range(machines)],
        }
        for own in lengths
    ]
    clock = {"cost": 1, "entries": [-1] * machines}
    blocks.append({"at_most": sum(lengths), "columns": [clock]})
    return _model([{"max": 0}] * machines, blocks)


def conflicts(cover: int, vertices: int, colors: int, seed: int) -> Graph:
    """Edges that all touch the cover, and that some equitable coloring with `colors` allows."""
    rng = random.Random(seed)
    planted = [v % colors for v in range(vertices)]
    rng.shuffle(planted)
    pairs = ((u, v) for u in range(cover) for v in range(u + 1, vertices))
    edges = [
        (u, v) for u, v in pairs if planted[u] != planted[v] and rng.random() < 0.9
    ]
    return Graph(vertices, edges)


def dense(vertices: int, seed: int) -> Graph:
    """Each pair is an edge with a chance of one half, so nearly all vertices are in the cover."""
    rng = random.Random(seed)
    pairs = combinations(range(vertices), 2)
    return Graph(vertices, [pair for pair in pairs if rng.random() < 0.5])


def hubs(cover: int, others: int, seed: int) -> str:
    """DIMACS. The cover is a ring, and each other vertex is joined to two of its vertices."""
    rng = random.Random(seed)
    ring = range(1, cover + 1)
    lines = [f"p edge {cover + others} {cover + 2 * others}\n"]
    lines += (f"e {u} {u % cover + 1}\n" for u in ring)
    kinds = [f"e {u} @\ne {v} @\n" for u, v in combinations(ring, 2)]
    for vertex, kind in enumerate(rng.choices(kinds, k=others), cover + 1):
        lines.append(kind.replace("@", str(vertex)))
    return "".join(lines)
