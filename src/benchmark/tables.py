"""Markdown tables, printed a row at a time so that a long benchmark shows its progress."""
from dataclasses import dataclass


@dataclass
class Table:
    """`rows` holds, by the name that selects it, each measurement: a function that prints one row or a few."""
    name: str
    titles: list
    rows: dict


def head(*titles):
    print()
    row(*titles)
    print("|" + "---|" * len(titles))


def row(*cells):
    print("| " + " | ".join(str(cell) for cell in cells) + " |", flush=True)


def figure(value):
    """Three significant digits, without an exponent for whole numbers."""
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def duration(seconds):
    return f"{figure(seconds)} s" if seconds >= 0.9995 else f"{figure(1000 * seconds)} ms"


def percent(value):
    return f"{round(value, 4):.3g}%"


def memory(megabytes):
    return f"{megabytes:,.0f} MB"
