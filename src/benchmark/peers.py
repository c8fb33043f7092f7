"""Planish and its peers, side by side on the same work."""
import json
import os
import statistics
import sys

from bench import HERE, seconds_per_iteration
from tables import Table, duration, percent, row

LEATHER = "--method gauss-image --net 7x13 --samples 30x60 --iterations 60"

# Python's BLAS is often quicker on one thread than on all. Each peer gets whichever suits it.
THREADS = [{"OPENBLAS_NUM_THREADS": str(count)} for count in sorted({1, os.cpu_count()})]


def compare(work, ours, theirs, quality=""):
    row(work, duration(ours), duration(theirs), f"{theirs / ours:.1f}", quality)


def closeness(quality):
    return f"{percent(quality['deviation_rms'])} rms at {percent(quality['strain_max'])} strain"


def leather(bench):
    scan, surface = bench.shape("patch", 240), bench.work / "baseline.obj"
    baselines = [bench.tool("baseline.py", scan, surface, environment=threads) for threads in THREADS]
    their_iteration = min(stages["develop"] / stages["iterations"]
                          for stages in (json.loads(baseline.output) for baseline in baselines))
    runs = bench.runs(scan, LEATHER, "1g")
    run = runs[len(runs) // 2]
    compare("Leather set-up, whole cold run (baseline)", run.seconds, min(b.seconds for b in baselines),
            f"{closeness(bench.checked(run))}; {closeness(bench.quality(scan, surface))}")
    cold = statistics.median(seconds_per_iteration(each.summary) for each in runs)
    compare("One iteration of it, cold", cold, their_iteration)
    compare("One iteration of it, warm", bench.warm_iteration(scan, LEATHER), their_iteration)


def flattening(bench):
    scan, surface = bench.shape("patch", 240), bench.work / "cgal.obj"
    theirs = float(bench.process(bench.cgal(), scan, surface, patience=1200).output)
    run = bench.run(scan, "--method none")
    strains = bench.checked(run)["strain_max"], bench.quality(scan, surface)["strain_max"]
    compare("Flattening 100k triangles, cold, fit included (CGAL)", run.stage("fit", "develop", "flatten"), theirs,
            f"worst strain {percent(strains[0])}; {percent(strains[1])}")
    compare("The same as a whole run, against CGAL's flattening alone", run.seconds, theirs)


def scipy_peer(bench, name, environment=None):
    return json.loads(
        bench.process(sys.executable, HERE / "scipy_peers.py", name, bench.work, environment=environment).output)


def closest_points(bench):
    theirs = scipy_peer(bench, "closest")
    for name, words in (("near", "near"), ("far", "far from")):
        build, seconds, distance = bench.warm("closest", bench.work / "points.bin", bench.work / f"{name}.bin")
        same = abs(distance / theirs[name]["distance"] - 1) < 1e-9
        compare(f"{theirs[name]['count']:,} queries {words} 1M points, one thread (cKDTree)", seconds,
                theirs[name]["seconds"], "same distances" if same else "**different distances**")
    compare("Building that tree", build, theirs["build"])


def factorisation(bench):
    theirs = min((scipy_peer(bench, "factor", threads) for threads in THREADS), key=lambda peer: peer["seconds"])
    analysis, seconds, error = bench.warm("factor", bench.work / "matrix.bin")
    compare("Factorising a 60 x 60 net (LAPACK)", seconds, theirs["seconds"],
            f"error {error:.0e}; {theirs['error']:.0e}")
    compare("The same with its one-off analysis", seconds + analysis, theirs["seconds"])


PEERS = Table("peers", ["Work (peer)", "Planish", "Peer", "Times faster", "Quality: ours; the peer's"],
              {"leather": leather, "flatten": flattening, "closest": closest_points, "factor": factorisation})
