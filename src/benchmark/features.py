"""Whole cold runs of each feature, and how they grow with their size."""
from functools import partial

from bench import LAUNCHER, ROOT
from peers import LEATHER, closeness
from tables import Table, duration, memory, percent, row



def scan_named(bench, name):
    """A public scan by its file's name or a simulated shape by its own, and what to call it."""
    return (bench.scan(name), f"`{name}`") if "." in name else (bench.shape(name), f"Simulated {name}")


def grown(name, run, before=None):
    if before is None:
        row(name, duration(run.seconds), memory(run.megabytes), "", "")
        return run
    time, space = run.seconds / before.seconds, run.megabytes / before.megabytes
    row(name, duration(run.seconds), memory(run.megabytes), f"{time:.1f}", f"{space:.1f}")
    return run


def text_scans(bench):
    small = grown("100k triangles, OBJ", bench.run(bench.shape("patch", 240), LEATHER, "1g"))
    grown("1M triangles, OBJ, 1 GB heap", bench.run(bench.shape("patch", 754), LEATHER, "1g"), small)


def binary_scans(bench):
    small = grown("1M triangles, PLY", bench.run(bench.shape("patch", 754, "ply"), LEATHER))
    grown("10M triangles, PLY, 2 GB heap", bench.run(bench.shape("patch", 2380, "ply"), LEATHER), small)


def nets(bench):
    scan = bench.shape("patch", 240)
    small = grown("7 x 13 net, 30 x 60 samples", bench.run(scan, LEATHER, "1g"))
    grown("22 x 41 net, 95 x 190 samples",
          bench.run(scan, "--method gauss-image --net 22x41 --samples 95x190 --iterations 60", "1g"), small)


def material(name, bench):
    scan, title = scan_named(bench, name)
    run = bench.run(scan, "--max-strain 0.5%")
    row(title, duration(run.seconds), memory(run.megabytes), closeness(bench.checked(run)))


def roof(bench):
    def paneled(grid):
        return bench.run(bench.shape("roof", 200), f"--panels {grid} --panel-types plane,cylinder,cone")

    def report(name, run):
        quality = bench.checked(run)
        row(name, duration(run.seconds), memory(run.megabytes), percent(quality["deviation_rms"]),
            percent(quality["gap_max"]))

    report("300", paneled("20x15"))
    report("3,000", paneled("60x50"))


def ordered(name, options, bench, tolerance="--tolerance 50mm"):
    run = bench.run(bench.scan(name), f"--units m {tolerance} {options}")
    row(f"`{name} {options}`", duration(run.seconds), memory(run.megabytes), str(run.summary["pieces"]),
        run.summary["verdict"])


def wait(title, bench, *arguments, heap="2g", good=(0,)):
    done = bench.median(lambda: bench.process(LAUNCHER, *arguments, good=good,
                                              environment={"PLANISH_JAVA_OPTS": f"-Xmx{heap}"}))
    row(title, duration(done.seconds), memory(done.megabytes))


def example(bench):
    wait("`run pipeline-configs/leather.yaml`", bench, "run", ROOT / "pipeline-configs/leather.yaml", "--out",
         bench.work / "example")


def inspection(bench):
    wait("`inspect`, 100k triangles", bench, "inspect", bench.shape("patch", 240))


def refusal(bench):
    scan = bench.work / "boastful.ply"
    scan.write_text("ply\nformat binary_little_endian 1.0\nelement vertex 2000000000\n"
                    "property float x\nproperty float y\nproperty float z\nend_header\n")
    wait("Refusing a header that claims two billion vertices, 256 MB heap", bench, "run", scan, "--out",
         bench.work / "refused", heap="256m", good=(2,))


GROWTH = Table("growth", ["Leather set-up on the simulated patch", "Time", "Peak memory", "Growth in time",
                          "In memory"], {"1m": text_scans, "10m": binary_scans, "net": nets})

MATERIALS = Table("materials", ["At `--max-strain 0.5%`", "Time", "Peak memory", "Quality"], {
    "patch": partial(material, "patch"),
    "folds": partial(material, "paper_two_folds.obj"),
    "wave": partial(material, "roof_wave.obj"),
    "curved-fold": partial(material, "curved_fold.obj")})

PANELS = Table("panels", ["Panels on the simulated roof", "Time", "Peak memory", "Deviation, rms",
                          "Widest gap"], {"roof": roof})

ORDERED_PANELS = Table("sized", ["Roof and options", "Time", "Peak memory", "Panels", "Verdict"], {
    "wave": partial(ordered, "roof_wave.obj", "--panel-types plane --panel-size 2.5x2.5m --max-gap 15mm"),
    "lilium": partial(ordered, "roof_lilium.obj", "--scale 15 --panel-size 2.5x2.5m --max-gap 10mm"),
    "yas": partial(ordered, "roof_yas_island.obj", "--panel-size 2.5x2.5m --max-gap 10mm"),
    "strips": partial(ordered, "roof_wave.obj", "--panel-layout strips --max-strain 0.1% --max-gap 5mm"),
    "many": partial(ordered, "roof_wave.obj", "--panel-size 0.7x0.7m --max-gap 5mm", tolerance="")})

WAITS = Table("waits", ["Everyday command", "Time", "Peak memory"],
              {"example": example, "inspect": inspection, "refusal": refusal})
