"""Markdown tables, printed row by row as the figures come in."""


def row(*cells: object) -> None:
    texts = (str(cell).replace("|", "\\|") for cell in cells)
    print("| " + " | ".join(texts) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row("---", *["---:"] * (len(cells) - 1))


def cost(seconds: float, megabytes: float, proved: bool = True) -> str:
    return f"{f'{seconds:.3f} s' if proved else 'not proved'}, {megabytes:.0f} MB"
