"""Nesting, on public benchmarks. The corpus's own tool measures the yield and looks for faults."""
import json
from dataclasses import dataclass
from functools import partial

from bench import LAUNCHER, Failed
from tables import Table, duration, memory, row


@dataclass
class Nested:
    seconds: float
    megabytes: float
    summary: dict
    drawing: object


def nest(bench, name, *more):
    folder = bench.work / "runs" / "-".join(["nest", name, *more])
    options = bench.tool("nesting.py", bench.corpus / f"nesting/{name}.json", folder).output.split()
    done = bench.process(LAUNCHER, "nest", folder / "pieces.dxf", "--out", folder / "out", *options, *more,
                         environment={"PLANISH_JAVA_OPTS": "-Xmx1g"}, patience=5 * bench.patience)
    return Nested(done.seconds, done.megabytes, json.loads((folder / "out/summary.json").read_text()),
                  folder / "out/pattern.dxf")


def show(title, nested, percent):
    row(title, nested.summary["pieces"], duration(nested.seconds), memory(nested.megabytes), f"{percent:.2f}%",
        nested.summary["pattern"]["sheets"])


def public(name, bench):
    nested = nest(bench, name)
    measured = json.loads(
        bench.tool("nesting.py", bench.corpus / f"nesting/{name}.json", "--measure", nested.drawing).output)
    if measured["faults"]:
        raise Failed("; ".join(measured["faults"]))
    show(f"`{name}`", nested, measured["yield"])


def large(bench):
    nested = nest(bench, "shirts", "--copies", "10")
    show("`shirts`, ten times", nested, nested.summary["pattern"]["yield"])


NESTING = Table("nesting", ["Order", "Pieces", "Time", "Peak memory", "Yield", "Rolls or hides"],
                {name: partial(public, name) for name in ("shirts", "trousers", "swim", "baldacci1")} | {"large": large})
