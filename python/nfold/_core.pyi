VERSION: str
# By tool: each option's name, kind, placeholder, help and group; and the subcommands.
OPTIONS: dict[str, list[tuple[str, str, str, str, str]]]
PROBLEMS: dict[str, list[str]]

class InputError(ValueError): ...

class Election:
    def __init__(
        self, votes: bytes, issues: int, voters: list[str], titles: list[str], /
    ) -> None: ...

class Graph:
    def __init__(self, names: list[str], ends: bytes, /) -> None: ...

class Run:
    def wait(self, seconds: float, /) -> bool: ...
    def cancel(self) -> None: ...
    def standing(self) -> tuple[int | None, int | None, int]: ...
    def record(self) -> tuple[bytes, bytes, bytes, list[tuple[str, bool]]]: ...

def start_solve(
    problem: str,
    paths: list[bytes],
    options: list[tuple[str, bytes]],
    memory: list[tuple[str, bytes]],
    given: object,
    /,
) -> Run: ...

start_lobbying = start_solve
start_strings = start_solve
start_coloring = start_solve
