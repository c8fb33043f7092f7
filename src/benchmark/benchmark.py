"""Times Planish beside its peers, and prints Markdown tables.

PLANISH_CORPUS names the folder with scans/ and tools/. Needs NumPy and SciPy, and for CGAL also g++,
libcgal-dev and libeigen3-dev. Run it on an idle machine. Exits with 1 if something could not be measured.
"""
import argparse
import os
import platform
import re
import sys
import time
from pathlib import Path

import features
import metal
import orders
import peers
import sewing
from bench import ROOT, Bench, Failed, java_tool
from tables import head, row

TABLES = [peers.PEERS, features.GROWTH, features.MATERIALS, features.PANELS, features.ORDERED_PANELS,
          sewing.SEWING, sewing.CUTS,
          sewing.STUDIO, metal.METAL, orders.NESTING, features.WAITS]
ROWS = [f"{table.name}/{name}" for table in TABLES for name in table.rows]


def hardware(bench):
    processor, details = platform.processor() or platform.machine(), Path("/proc/cpuinfo")
    named = details.exists() and re.search(r"model name\s*: (.*)", details.read_text())
    gigabytes = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2 ** 30
    java = bench.process(java_tool("java"), "--version").output.splitlines()[0]
    return (f"{named[1] if named else processor}, {os.cpu_count()} cores, {gigabytes:.0f} GB, {platform.system()}, "
            f"{java}; load {os.getloadavg()[0]:.1f}")


def measure(bench, table, names):
    """Prints the named rows of a table, and says whether all of them could be measured."""
    head(*table.titles)
    complete = True
    for name in names:
        try:
            table.rows[name](bench)
        except Failed as failure:
            row(f"{name}: **not measured**", *[""] * (len(table.titles) - 1))
            print(f"{table.name}/{name}: {failure}", file=sys.stderr)
            complete = False
    return complete


def main():
    cli = argparse.ArgumentParser(prog="bin/benchmark", description=__doc__, epilog=f"The rows are {', '.join(ROWS)}.")
    cli.add_argument("chosen", nargs="*", metavar="TABLE[/ROW]", help="such as peers or cuts/seat; all by default")
    cli.add_argument("--repeats", type=int, default=3, help="how many times short runs are made (default 3)")
    cli.add_argument("--patience", type=float, default=180, metavar="SECONDS",
                     help="how long one run may take (default 180)")
    cli.add_argument("--work", type=Path, default=ROOT / "target/benchmark", help="where inputs and outputs are kept")
    arguments = cli.parse_args()
    chosen = set(arguments.chosen or ROWS)
    for name in chosen - set(ROWS) - {table.name for table in TABLES}:
        cli.error(f"there is no table or row {name}; choose from {', '.join(ROWS)}")
    corpus = Path(os.environ.get("PLANISH_CORPUS", ""))
    if not (corpus / "tools/check.py").is_file():
        cli.error("set PLANISH_CORPUS to the folder that holds scans/ and tools/")

    start = time.perf_counter()
    bench = Bench(corpus.resolve(), arguments.work.resolve(), arguments.repeats, arguments.patience)
    print(hardware(bench), flush=True)
    bench.build()
    complete = True
    for table in TABLES:
        names = [name for name in table.rows if {table.name, f"{table.name}/{name}"} & chosen]
        if names:
            complete &= measure(bench, table, names)
    print(f"\nThis took {(time.perf_counter() - start) / 60:.1f} minutes.")
    return 0 if complete else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except Failed as failure:
        sys.exit(f"Error: {failure}")
