"""Times Planish beside its peers and against its targets, and prints Markdown tables.

PLANISH_CORPUS names the folder with scans/ and tools/. Needs NumPy and SciPy, and for CGAL also g++,
libcgal-dev and libeigen3-dev. Run it on an idle machine. Exits with 1 if something could not be measured.
"""
import argparse
import os
import platform
import sys
from pathlib import Path

import features
import peers
from bench import ROOT, Bench, Failed

# Each prints its table's head, and returns the measurements that print its rows.
TABLES = {"peers": peers.peers, "growth": features.growth, "materials": features.materials,
          "panels": features.panels, "cuts": features.cuts}


def main():
    cli = argparse.ArgumentParser(prog="bin/benchmark", description=__doc__)
    cli.add_argument("tables", nargs="*", metavar="TABLE", help=f"any of {', '.join(TABLES)}; all by default")
    cli.add_argument("--repeats", type=int, default=3, help="how many times short runs are made (default 3)")
    cli.add_argument("--work", type=Path, default=ROOT / "target/benchmark", help="where inputs and outputs are kept")
    arguments = cli.parse_args()
    for name in set(arguments.tables) - set(TABLES):
        cli.error(f"there is no table {name}; choose from {', '.join(TABLES)}")
    corpus = Path(os.environ.get("PLANISH_CORPUS", ""))
    if not (corpus / "tools/check.py").is_file():
        cli.error("set PLANISH_CORPUS to the folder that holds scans/ and tools/")

    bench = Bench(corpus.resolve(), arguments.work.resolve(), arguments.repeats)
    bench.build()
    print(f"{platform.system()} on {platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
    complete = True
    for name in arguments.tables or TABLES:
        for measure in TABLES[name](bench):
            try:
                measure(bench)
            except Failed as failure:
                print(f"Not measured: {failure}", file=sys.stderr)
                complete = False
    return 0 if complete else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except Failed as failure:
        sys.exit(f"Error: {failure}")
