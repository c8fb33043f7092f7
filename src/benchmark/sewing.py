"""The sewing solve, on simulated things with their true seams and on folded sheets."""
import csv
import json
from functools import partial

from tables import Table, duration, memory, percent, row

THINGS = {
    "cushion": "--max-strain 1% --tolerance 2mm",
    "boat": "--max-strain 0.1% --bends-only true --tolerance 3mm",
    "ball": "--max-strain 0.2% --tolerance 1mm",
    "elbow": "--material steel --thickness 1mm --scanned-side middle --tolerance 1mm",
    "sphere": "--max-strain 2% --tolerance 0.5%",
    "seat": "--material leather --tolerance 0.5%"}


def thing(bench, name):
    """Its scan, its file of seams, and what is known of it."""
    scan, seams = bench.work / f"{name}.ply", bench.work / f"{name}.yaml"
    return scan, seams, json.loads(bench.tool("objects.py", name, scan, "--seams", seams).output)


def sewn(name, bench):
    scan, seams, known = thing(bench, name)
    run = bench.run(scan, f"{THINGS[name]} --seams {seams}", "1g")
    measured = json.loads(bench.tool("seams.py", run.folder / "surface.obj").output)
    errors = [abs(area / true - 1) for area, true in zip(measured["areas"], known.get("areas", []))]
    with (run.folder / "seams.csv").open(encoding="utf-8-sig") as table:
        mismatch = max(float(seam["mismatch_percent"]) for seam in csv.DictReader(table))
    row(name.capitalize(), duration(run.seconds), memory(run.megabytes), run.summary["pieces"],
        percent(100 * max(errors)) if errors else "", f"{mismatch:.4f}%", f"{measured['wobble']:.3f}%",
        run.summary["verdict"])


def edited(bench):
    scan, seams, _ = thing(bench, "seat")
    seconds, = bench.warm("edit", scan, seams, *THINGS["seat"].split())
    row("Seat again, after one point has moved", duration(seconds), *[""] * 6)


def folded(name, bench):
    scan = bench.work / f"{name}.obj"
    known = json.loads(bench.tool("blanks.py", name, scan).output)
    run = bench.run(scan, known["options"], "1g")
    measured = json.loads(bench.tool("blanks.py", "--measure", scan, run.folder / "surface.obj").output)
    row(name.capitalize(), duration(run.seconds), memory(run.megabytes), run.summary["pieces"],
        f"{100 * abs(measured['area'] / known['area'] - 1):.3f}%", "", "", run.summary["verdict"])


SEWING = Table("sewing", ["Simulated thing", "Time", "Peak memory", "Pieces", "Error in area", "Sides differ by",
                          "Wobble", "Verdict"],
               {name: partial(sewn, name) for name in THINGS} | {"edit": edited}
               | {name: partial(folded, name) for name in ("pleat", "rib", "lip", "tip")})


def followed(name, triangles, bench):
    scan, seams = bench.work / f"{name}-{triangles}.ply", bench.work / f"{name}-{triangles}.yaml"
    bench.tool("objects.py", name, scan, "--seams", seams, "--points", triangles // 2)
    row(f"{name.capitalize()}, {triangles:,} triangles",
        *map(duration, bench.warm("studio", scan, seams, *THINGS[name].split())))


STUDIO = Table("studio", ["Simulated scan", "Opening", "First edit", "Line deleted", "Line drawn", "Exact after that"],
               {f"{name}-{size}": partial(followed, name, triangles) for name, size, triangles in
                [("seat", "100k", 100_000), ("boat", "100k", 100_000), ("seat", "1m", 1_000_000)]})


def planned(name, options, bench):
    public = "." in name
    run = bench.run(bench.scan(name) if public else thing(bench, name)[0], f"{options} --cuts auto", "1g")
    measured = json.loads(bench.tool("seams.py", run.folder / "surface.obj").output)
    row(f"`{name.split('/')[-1]}`" if public else f"Simulated {name}", duration(run.seconds), memory(run.megabytes),
        run.summary["pieces"], *(f"{measured.get(key, 0):.2f}" for key in ("seam_length", "wobble", "asymmetry")),
        run.summary["verdict"])


CLOTH = "--max-strain 2% --tolerance 0.5%"
LEATHER_IN_METRES = "--units m --material leather --tolerance 0.5%"
CUTS = Table("cuts", ["Scan", "Time", "Peak memory", "Pieces", "Seam length", "Wobble", "Asymmetry", "Verdict"],
             {name: partial(planned, name, options) for name, options in THINGS.items()} | {
                 "skirt": partial(planned, "tube_skirt.obj", CLOTH),
                 "lilium": partial(planned, "roof_lilium.obj", CLOTH),
                 "shirt": partial(planned, "shirt_front.obj", f"{CLOTH} --symmetry x"),
                 "limb": partial(planned, "../scanners/ampscan_stl_file.stl", "--material leather --tolerance 1.5mm"),
                 "face": partial(planned, "face.obj", LEATHER_IN_METRES),
                 "car": partial(planned, "car_beetle_nonmanifold.obj", LEATHER_IN_METRES),
                 "bunny": partial(planned, "bunny.obj",
                                  "--max-strain 0.2% --tolerance 1.2% --max-deviation 1.7% --max-pieces 18")})
