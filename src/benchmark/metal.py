"""Sheet metal: simulated parts whose blanks are known, and real ones against their maker's."""
import csv
import json
import math
import random
from functools import partial

from tables import Table, duration, memory, row

NOISE = 0.05
CLOUD_POINTS = 100_000


def strewn(mesh, cloud):
    """Writes noisy points that lie at random on a mesh."""
    lines = [line.split() for line in mesh.read_text().splitlines() if line.strip()]
    points = [[float(word) for word in line[1:4]] for line in lines if line[0] == "v"]
    triangles = [[points[int(word) - 1] for word in line[1:]] for line in lines if line[0] == "f"]

    def area(a, b, c):
        u, v = ([p[k] - a[k] for k in range(3)] for p in (b, c))
        return math.hypot(*(u[k - 2] * v[k - 1] - u[k - 1] * v[k - 2] for k in range(3)))

    chance = random.Random(1)
    with cloud.open("w") as out:
        for a, b, c in chance.choices(triangles, [area(*corners) for corners in triangles], k=CLOUD_POINTS):
            s, t = sorted((chance.random(), chance.random()))
            print(*(f"{s * a[k] + (t - s) * b[k] + (1 - t) * c[k] + chance.gauss(0, NOISE):.4f}" for k in range(3)), file=out)
    return cloud


def column(run, table, name):
    path = run.folder / table
    if not path.exists():
        return []
    with path.open(encoding="utf-8-sig") as rows:
        return sorted(abs(float(line[name])) for line in csv.DictReader(rows) if line[name])


def worst(found, true, unit, places):
    if not true:
        return ""
    if len(found) != len(true):
        return f"{len(found)} for {len(true)}"
    return f"{max(abs(a - b) for a, b in zip(sorted(found), sorted(true))):.{places}f}{unit}"


def report(title, bench, run, mesh, known, diameters=()):
    measured = json.loads(bench.tool("blanks.py", "--measure", mesh, run.folder / "surface.obj").output)
    row(title, duration(run.seconds), memory(run.megabytes), worst(measured["sides"], known.get("sides"), " mm", 3),
        f"{100 * abs(measured['area'] / known['area'] - 1):.3f}%" if "area" in known else "",
        worst(column(run, "bends.csv", "angle_deg"), known.get("bends"), "°", 2),
        worst(column(run, "holes.csv", "diameter_mm"), diameters, " mm", 3), run.summary["verdict"])


def simulated(name, diameters, bench):
    noisy, exact = bench.work / f"{name}-noisy.obj", bench.work / f"{name}-posed.obj"
    known = json.loads(bench.tool("blanks.py", name, noisy, "--noise", NOISE, "--seed", 1).output)
    bench.tool("blanks.py", name, exact, "--seed", 1)
    for kind, scan in (("mesh", noisy), ("cloud", strewn(exact, bench.work / f"{name}.xyz"))):
        report(f"Simulated {name}, {kind}", bench, bench.run(scan, known["options"], "1g"), exact, known, diameters)


def real(title, file, sides, bench):
    run = bench.run(bench.corpus / "metal" / file, "--material steel --k-factor 0.47 --tolerance 0.5mm", "1g")
    report(f"{title}, STEP", bench, run, run.folder / "surface.obj", {"sides": sides})


METAL = Table("metal", ["Part", "Time", "Peak memory", "Sides", "Area", "Angles", "Holes", "Verdict"],
              {name: partial(simulated, name, diameters) for name, diameters in {
                  "hat": [6.5] * 4, "hem": [], "tray": [20], "solid": [8, 10], "transition": []}.items()} | {
                  "motor": partial(real, "Motor bracket", "openamr_MMP.03.00.00.003_Motor_bracket.STEP", [175.786, 90]),
                  "front": partial(real, "Front panel", "openamr_MMP.00.00.00.001_Front_panel.STEP", [417.692, 197.892])})
