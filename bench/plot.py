"""Draws cases proved against time: plot.py FILE.svg, with the arguments of `draw` as JSON input."""

import json
import sys

import matplotlib as mpl
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

# Told apart by dashes too, for readers who cannot tell the colors apart.
STYLES = [
    ("#0072b2", "-", 2.6),
    ("#d55e00", "--", 1.5),
    ("#009e73", "-.", 1.5),
    ("#cc79a7", "-", 1.5),
    ("#555555", ":", 1.8),
]


def draw(
    times: dict[str, list[float]], cases: int, limit: float, threads: int
) -> Figure:
    figure = Figure(figsize=(7.2, 4), layout="constrained")
    axes = figure.subplots()
    start = min(min(seconds, default=limit) for seconds in times.values()) / 2
    for (name, seconds), (color, dashes, width) in zip(times.items(), STYLES):
        axes.step(
            [start, *sorted(seconds), limit],
            [*range(len(seconds) + 1), len(seconds)],
            where="post",
            label=f"{name} ({len(seconds)})",
            color=color,
            linestyle=dashes,
            linewidth=width,
        )
    unit = "thread" if threads == 1 else "threads"
    axes.set_title(f"Cases proved within a given time, on {threads} {unit}", loc="left")
    axes.set(xscale="log", xlim=(start, limit), ylim=(0, cases * 1.04))
    axes.set(xlabel="seconds for a case", ylabel=f"cases proved, of {cases}")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    axes.grid(color="#e5e5e5")
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside right center", frameon=False)
    return figure


if __name__ == "__main__":
    mpl.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "nfold"})
    draw(*json.load(sys.stdin)).savefig(sys.argv[1], metadata={"Date": None})
