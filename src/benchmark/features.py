"""Whole cold runs of each feature against its own target, and how they grow with their size."""
from functools import partial

from peers import LEATHER, closeness
from tables import duration, head, judged, memory, percent, row

SEWN = "--cuts auto --max-strain 2% --tolerance 0.5%"
ALL_TYPES = "--panel-types plane,cylinder,cone"
MOST_MEGABYTES = 2000


def materials(bench):
    def measure(name, scan, bench):
        run = bench.run(scan, "--max-strain 0.5%")
        row(name, duration(run.seconds), judged("5 s", run.seconds < 5), memory(run.megabytes),
            closeness(bench.checked(run)))

    head("At `--max-strain 0.5%`", "Time", "Target", "Peak memory", "Quality")
    scans = ("paper_two_folds.obj", "roof_wave.obj", "curved_fold.obj")
    return [partial(measure, "Simulated patch", bench.shape("patch"))] + [
        partial(measure, f"`{name}`", bench.scan(name)) for name in scans]


def cuts(bench):
    def measure(name, scan, options, bench):
        run = bench.run(scan, options)
        summary = run.summary
        row(name, duration(run.seconds), memory(run.megabytes),
            judged("60 s, 2 GB", run.seconds < 60 and run.megabytes < MOST_MEGABYTES), summary["pieces"],
            percent(summary["strain"]["max"]), summary["verdict"])

    head("With `--cuts auto`", "Time", "Peak memory", "Target", "Pieces", "Worst strain", "Verdict")
    jobs = [("Simulated cap", bench.shape("cap"), SEWN)]
    jobs += [(f"`{name}`", bench.scan(name), SEWN) for name in ("tube_skirt.obj", "roof_lilium.obj", "shirt_front.obj")]
    for name, material, unit in (("hull_kcs.stl", "steel", "m"), ("roof_yas_island.obj", "leather", "cm"),
                                 ("face.obj", "leather", "m"), ("car_beetle_nonmanifold.obj", "leather", "m"),
                                 ("closed_boot.obj", "leather", "m")):
        jobs.append((f"`{name}`, {material}", bench.scan(name), f"--cuts auto --material {material} --units {unit}"))
    return [partial(measure, *job) for job in jobs]


def panels(bench):
    def measure(bench):
        roof = bench.shape("roof", 200)

        def report(name, run, target):
            quality = bench.checked(run)
            row(name, duration(run.seconds), memory(run.megabytes), target, percent(quality["deviation_rms"]),
                percent(quality["gap_max"]))

        few = bench.run(roof, f"--panels 20x15 {ALL_TYPES}")
        report("300", few, judged("10 s", few.seconds < 10))
        many = bench.run(roof, f"--panels 60x50 {ALL_TYPES}")
        growth = many.seconds / few.seconds
        report(f"3,000 ({growth:.1f} times as long)", many,
               judged("15 times, 2 GB", growth <= 15 and many.megabytes < MOST_MEGABYTES))

    head("Panels on the simulated roof", "Time", "Peak memory", "Target", "Deviation, rms", "Widest gap")
    return [measure]


def growth(bench):
    def report(name, run, before=None, most=None):
        ratio = run.seconds / before.seconds if before else None
        row(name, duration(run.seconds), memory(run.megabytes), f"{ratio:.1f}" if ratio else "",
            judged(f"{most:g}", ratio <= most) if most else "")
        return run

    def text_scans(bench):
        small = report("100k triangles, OBJ", bench.run(bench.shape("patch", 240), LEATHER, "1g"))
        report("1M triangles, OBJ, 1 GB heap", bench.run(bench.shape("patch", 752), LEATHER, "1g"), small, 2.5)
        large_net = "--method gauss-image --net 22x41 --samples 95x190 --iterations 60"
        report("100k triangles, ten times the net and the samples", bench.run(small.scan, large_net), small)

    def binary_scans(bench):
        small = report("1M triangles, PLY", bench.run(bench.shape("patch", 752, "ply"), LEATHER))
        report("10M triangles, PLY, 2 GB heap", bench.run(bench.shape("patch", 2376, "ply"), LEATHER), small, 10)

    head("Leather set-up on the simulated patch", "Time", "Peak memory", "Growth in time", "Target")
    return [text_scans, binary_scans]
