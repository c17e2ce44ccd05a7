"""Runs the examples of a Markdown page or of a program's --help: examples.py PAGE|PROGRAM.

A page's blocks run in order, in a scratch folder that holds a copy of examples/.

console  Each `$ command` must print the lines that follow it; `...` stands for any lines.
         One that is refused must show its error, and only then does standard error count.
sh       Lines that start with one of our programs must succeed.
yaml     Must be solved: by `nfold-strings general` on the strings page, else by nfold-solve.
cmake    Must be part of a project in tests/release/consumer, which CI builds.
cpp      Must be on the library's page, whose examples Docs.Library compiles.

Links to other pages and to their headings must lead somewhere.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n", re.MULTILINE)
SETTLED, REFUSED, STOPPED = 0, 2, 3


@contextmanager
def scratch_folder() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copytree(ROOT / "examples", folder / "examples")
        (folder / "build").mkdir()
        programs = Path(shutil.which("nfold-solve") or sys.exit("no nfold-solve"))
        (folder / "build" / "bin").symlink_to(programs.parent)
        yield folder


def matches(shown: str, printed: str) -> bool:
    pattern = "".join(
        r"(?:.*\n)*" if line.strip() == "..." else re.escape(line.rstrip()) + r" *\n"
        for line in shown.splitlines()
    )
    return re.fullmatch(pattern, printed) is not None


def command_faults(command: str, shown: str, folder: Path) -> Iterator[str]:
    run = subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if re.search(r"^error: ", shown, re.MULTILINE):
        passed = run.returncode == REFUSED and matches(shown, run.stdout + run.stderr)
    else:
        statuses = (SETTLED, STOPPED) if "-limit" in command else (SETTLED,)
        passed = run.returncode in statuses and matches(shown, run.stdout)
    if not passed:
        yield (
            f"$ {command}\n--- shown\n{shown}\n--- printed, with status {run.returncode}\n"
            f"{run.stdout}--- standard error\n{run.stderr}"
        )


def block_faults(page: Path, language: str, text: str, folder: Path) -> Iterator[str]:
    if language == "console":
        before, *parts = COMMAND.split(text)
        if before or not parts:
            yield f"a console block must start with `$ `:\n{text}"
        for command, shown in zip(parts[::2], parts[1::2], strict=True):
            yield from command_faults(command, shown, folder)
    elif language in ("sh", "bash", ""):
        for line in text.replace("\\\n", " ").splitlines():
            if re.match(r"(build/bin/)?nfold-", line):
                yield from command_faults(line, "...", folder)
    elif language == "yaml":
        (folder / "block.yaml").write_text(text, encoding="utf-8")
        tool = "nfold-strings general" if page.stem == "strings" else "nfold-solve"
        yield from command_faults(f"{tool} block.yaml", "...", folder)
    elif language == "cmake":
        projects = ROOT.glob("tests/release/consumer/*/CMakeLists.txt")
        if not any(text in project.read_text() for project in projects):
            yield f"no project in tests/release/consumer holds:\n{text}"
    elif language == "cpp" and page.stem != "library":
        yield f"no test compiles:\n{text}"


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings}


def link_faults(page: Path, prose: str) -> Iterator[str]:
    for name, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", prose):
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield f"the link to {name}#{anchor} leads nowhere"


def page_faults(page: Path) -> Iterator[str]:
    text = page.read_text("utf-8")
    yield from link_faults(page, BLOCK.sub("", text))
    with scratch_folder() as folder:
        for block in BLOCK.finditer(text):
            indent, language, body = block.groups()
            body = re.sub(f"^{indent}", "", body, flags=re.MULTILINE)
            line = text.count("\n", 0, block.start()) + 1
            for fault in block_faults(page, language, body, folder):
                yield f"{page}:{line}: {fault}"


def help_faults(program: str) -> Iterator[str]:
    text = subprocess.check_output([program, "--help"], encoding="utf-8")
    examples = text.partition("\nExamples:\n")[2].replace("\\\n", " ").strip()
    if not examples:
        yield f"{program} --help has no examples"
    with scratch_folder() as folder:
        for command in examples.splitlines():
            yield from command_faults(command, "...", folder)


def main(name: str) -> int:
    faults = list(
        page_faults(Path(name)) if name.endswith(".md") else help_faults(name)
    )
    print("\n".join(faults))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
