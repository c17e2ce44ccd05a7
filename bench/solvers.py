"""Runs one solver on one file, and measures its wall time and peak memory."""

import json
import re
import shlex
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / "build" / "bench-venv"
PEERS = ["HiGHS", "CP-SAT", "SCIP", "CBC"]

GRACE_SECONDS = 3  # A peer that overruns its limit by this much is ended.
KILLED = (124, 137, 142)  # The status then, from `timeout` or from peer.py's own alarm.
SETTLED, REFUSED, STOPPED = 0, 2, 3


class Refused(Exception):
    """One of our programs took the input or the options for bad."""


@dataclass(frozen=True)
class Setup:
    programs: Path
    seconds: float
    threads: int


@dataclass(frozen=True)
class Measurement:
    proved: bool  # Optimal, or infeasible if there is no value.
    value: float | None
    seconds: float
    megabytes: float
    bound: float | None = None  # Only nfold's is recorded.


@dataclass(frozen=True)
class Process:
    status: int
    output: str
    errors: str
    seconds: float
    megabytes: float


def measure(command: list[str]) -> Process:
    # GNU time, because a direct child's peak memory would start from this script's own.
    with tempfile.NamedTemporaryFile("r") as peak:
        timed = ["time", "--quiet", "--format=%M", f"--output={peak.name}", *command]
        start = time.perf_counter()
        run = subprocess.run(timed, capture_output=True, check=False)
        seconds = time.perf_counter() - start
        output, errors = (s.decode(errors="replace") for s in (run.stdout, run.stderr))
        return Process(run.returncode, output, errors, seconds, int(peak.read()) / 1024)


def run_tool(tool: str, source: Path, setup: Setup, *options: str) -> Process:
    program, *arguments = shlex.split(tool)
    command = [str(setup.programs / program), *arguments, str(source), *options]
    command += ["--time-limit", str(setup.seconds), "--threads", str(setup.threads)]
    process = measure(command)
    if process.status == REFUSED:
        raise Refused(process.errors.strip())
    if process.status not in (SETTLED, STOPPED):
        sys.exit(f"{shlex.join(command)}: status {process.status}\n{process.errors}")
    return process


def nfold(tool: str, source: Path, setup: Setup) -> Measurement:
    process = run_tool(tool, source, setup, "--json")
    answer = json.loads(process.output)
    proved = answer["status"] in ("optimal", "infeasible")
    return Measurement(
        proved, answer["value"], process.seconds, process.megabytes, answer["bound"]
    )


def maximizes(model: Path) -> bool:
    return b"\nOBJSENSE\n MAX\n" in model.read_bytes()


def peer(name: str, model: Path, setup: Setup) -> Measurement:
    return _cbc(model, setup) if name == "CBC" else _python_peer(name, model, setup)


def _measure_peer(name: str, command: list[str]) -> Process:
    process = measure(command)
    if process.status in (0, *KILLED):
        return process
    message = f"{name} ended with status {process.status}:\n{process.errors}"
    if process.status < 128:
        sys.exit(message)
    print(message, file=sys.stderr)  # A crash costs that peer this case only.
    return process


def _python_peer(name: str, model: Path, setup: Setup) -> Measurement:
    command = [VENV / "bin" / "python", ROOT / "bench" / "peer.py", name, model]
    words = list(map(str, [*command, setup.seconds, setup.threads]))
    process = _measure_peer(name, words)
    answer = {"baseline_kilobytes": 0, "seconds": process.seconds}
    for line in process.output.splitlines():
        if line.startswith("{"):
            answer |= json.loads(line)
    value = answer.get("value")
    return Measurement(
        bool(answer.get("proved")),
        None if value is None else round(value),
        answer["seconds"],
        process.megabytes - answer["baseline_kilobytes"] / 1024,
    )


def _cbc(model: Path, setup: Setup) -> Measurement:
    command = ["cbc", str(model), "-ratio", "0", "-seconds", str(setup.seconds)]
    command += ["-timeMode", "elapsed"]
    if maximizes(model):
        command.append("-max")
    if setup.threads > 1:
        command += ["-threads", str(setup.threads)]
    guard = ["timeout", "--foreground", "-sKILL", str(setup.seconds + GRACE_SECONDS)]
    process = _measure_peer("CBC", [*guard, *command, "solve"])
    verdict = r"^(Result - Optimal|Result - .*infeasible|Problem is infeasible|Pre-processing says)"
    # Past its limit, CBC can call a model infeasible that it has only not finished preprocessing.
    in_time = process.seconds < setup.seconds
    proved = in_time and re.search(verdict, process.output, re.MULTILINE) is not None
    found = re.search(r"^Objective value:\s+(\S+)", process.output, re.MULTILINE)
    value = round(float(found[1])) if found else None
    return Measurement(proved, value, process.seconds, process.megabytes)
