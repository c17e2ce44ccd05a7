#!/usr/bin/env python3
"""Measures the nfold tools and prints Markdown tables. It first builds them, and installs what is
missing: CBC and GNU time as Debian packages, and the other peers into build/bench-venv.

modes:
  peers    nfold beside HiGHS, CP-SAT, SCIP and CBC, on equal threads and with a gap of 0, with a
           plot of cases proved against time. Our time includes starting up, reading the input and
           formulating. The peers get the merged program from --export, or for coloring the usual
           assignment model, with as many colors as our best coloring has. A run without a proof
           counts as the time limit, and its ratio is marked > or <.
  threads  two threads against one, on cases that take one thread more than a second
  growth   10^5, 10^6 and 10^7 voters, columns and vertices; block counts of 10^9 against 10^3
  reading  whole runs on large easy files, against `wc -w`
  engine   the engine with each technique switched off in turn
  questions     the probes, the motifs and the lobbying curve, beside their goals
  certificates  whole runs with a certificate against those without, and the time of nfold-check
  resume   runs that are stopped and resumed every 5 s, against one run
  mpi      two ranks against one; it builds the programs with MPI into build/bench-mpi
  replay   a simulation of up to 1,024 ranks on the recorded parts of one, with the same programs

A folder's files go to a tool by their extensions. Tables and plain text need --tool. Beside the
peers, it must ask for an optimum whose value is the cost in the exported program.

The exit status is 1 if two answers contradict each other, a certificate fails or a goal is missed.
"""

import argparse
import fnmatch
import subprocess
import sys
from pathlib import Path

import campaign
import cases
import certificates
import compare
import long_runs
import probes
import scaling
import techniques
from cases import Case
from solvers import ROOT, VENV, Refused, Setup

LONG_MODES = ("resume", "mpi", "replay")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("patterns", nargs="*", help="only the cases with such names, as in 'votes/*'")
    add(
        "--mode",
        choices=[
            "peers",
            "threads",
            "growth",
            "reading",
            "engine",
            "questions",
            "certificates",
            *LONG_MODES,
        ],
        default="peers",
    )
    add("--folder", type=Path, help="take its files in place of the seeded cases")
    add("--tool", help="for all those files, as in 'nfold-lobbying --quota 2/3'")
    add(
        "--time-limit",
        type=float,
        help="seconds (default: 10, or 60 on large files, or 180 for long runs)",
    )
    add("--threads", type=int, help="for each solver (default: 1, or 2 in that mode)")
    add("--plot", type=Path, default=ROOT / "build/solved.svg", help="the SVG to write")
    add("--bin", type=Path, help="take the tools from this folder, and build nothing")
    add("--small", action="store_true", help="tiny inputs, to try the benchmark itself")
    arguments = parser.parse_args()
    if arguments.tool and not arguments.folder:
        parser.error("--tool needs --folder")
    if arguments.folder and not arguments.folder.is_dir():
        parser.error(f"{arguments.folder} is not a folder")
    if arguments.mode == "growth" and (arguments.folder or arguments.patterns):
        parser.error("growth has only its own inputs")
    if arguments.mode == "peers" and not arguments.plot.parent.is_dir():
        arguments.plot.parent.mkdir(parents=True)
    return arguments


def prepare(arguments: argparse.Namespace) -> Setup:
    steps = ["source scripts/setup.sh", "install_packages time"]
    if arguments.mode == "peers":
        steps.append("install_packages coinor-cbc")
        steps.append(f"make_venv {VENV.relative_to(ROOT)} bench/requirements.txt")
    build = "build/bench-mpi" if arguments.mode in ("mpi", "replay") else "build"
    if not arguments.bin and build == "build":
        steps.append("build_programs")
    elif not arguments.bin:
        steps.append("install_packages libopenmpi-dev openmpi-bin")
        steps.append(f"configure {build} -DNFOLD_MPI=ON && cmake --build {build}")
    if not arguments.bin and arguments.mode == "engine":
        steps.append("install_packages libbenchmark-dev")
        steps.append("configure build -DNFOLD_BUILD_BENCHMARKS=ON")
        steps.append("cmake --build build --target technique_bench")
    command = ["bash", "-ec", "\n".join(steps)]
    if subprocess.run(command, cwd=ROOT, stdout=sys.stderr, check=False).returncode:
        sys.exit("The benchmark could not be set up.")
    seconds = {"growth": 60, "reading": 60} | dict.fromkeys(LONG_MODES, 180)
    return Setup(
        arguments.bin.absolute() if arguments.bin else ROOT / build / "bin",
        arguments.time_limit or seconds.get(arguments.mode, 10),
        arguments.threads or (2 if arguments.mode == "threads" else 1),
    )


def choose(arguments: argparse.Namespace, seeded: list[list[Case]]) -> list[list[Case]]:
    """The groups of cases that the arguments ask for. Each file of a folder is a group."""
    groups = seeded
    if arguments.folder:
        groups = [[case] for case in cases.in_folder(arguments.folder, arguments.tool)]
    patterns = arguments.patterns or ["*"]
    chosen = [
        [c for c in group if any(fnmatch.fnmatch(c.name, p) for p in patterns)]
        for group in groups
    ]
    if not any(chosen):
        names = ", ".join(group[0].name for group in groups) or "none"
        raise Refused(f"No case matches. The cases are: {names}")
    return [group for group in chosen if group]


def singles(arguments: argparse.Namespace, seeded: list[Case]) -> list[Case]:
    return [case for [case] in choose(arguments, [[case] for case in seeded])]


def run(arguments: argparse.Namespace) -> bool:
    small = arguments.small
    if arguments.mode == "peers":
        chosen = singles(arguments, cases.SMALL if small else cases.STANDARD)
        return compare.run(chosen, prepare(arguments), arguments.plot)
    if arguments.mode == "threads":
        ladders = choose(arguments, [cases.SMALL] if small else scaling.LADDERS)
        return scaling.threads(ladders, prepare(arguments), 0 if small else 1)
    if arguments.mode == "engine":
        programs = (
            [c for c in cases.SMALL if not c.graph] if small else techniques.STANDARD
        )
        return techniques.run(singles(arguments, programs), prepare(arguments))
    if arguments.mode == "certificates":
        chosen = singles(arguments, cases.SMALL if small else cases.STANDARD)
        return certificates.run(
            [c for c in chosen if c.tool != "nfold-coloring"], prepare(arguments)
        )
    if arguments.mode in LONG_MODES:
        chosen = singles(arguments, cases.SMALL[-3:] if small else long_runs.STANDARD)
        if arguments.mode == "resume":
            return long_runs.resume(chosen, prepare(arguments), small)
        if arguments.mode == "mpi":
            return long_runs.ranks(chosen, prepare(arguments), small)
        long_runs.simulate(chosen, prepare(arguments))
        return True
    if arguments.mode == "questions":
        setup = prepare(arguments)
        strings = setup.programs / "nfold-strings"
        return all(
            [campaign.curve(setup), probes.probes(strings), probes.motifs(strings)]
        )
    sizes = [10**2, 10**3] if small else [10**5, 10**6, 10**7]
    if arguments.mode == "growth":
        setup = prepare(arguments)
        scaling.growth(sizes, setup)
        scaling.counts(10**3, 10**4 if small else 10**9, setup)
    else:
        large = [make(size) for make in scaling.LARGE.values() for size in sizes[1:]]
        scaling.reading(singles(arguments, large), prepare(arguments))
    return True


if __name__ == "__main__":
    try:
        sys.exit(0 if run(parse_arguments()) else 1)
    except Refused as refusal:
        print(refusal, file=sys.stderr)
        sys.exit(2)
