"""Prepares inputs and peers, runs programs, and takes their time, memory and quality."""
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
WARM_TIMES = ROOT / "src/test/java/org/planish/benchmark/WarmTimes.java"
LAUNCHER = ROOT / "bin/planish"
JAR = ROOT / "target/launcher/planish.jar"

# Runs that take longer than this are not repeated: their noise is small beside their time.
LONG_RUN_SECONDS = 7


class Failed(Exception):
    """A program that was to be measured did not finish."""


@dataclass
class Process:
    seconds: float
    megabytes: float
    output: str


@dataclass
class Run:
    """A whole run of Planish in a process of its own."""
    seconds: float
    megabytes: float
    summary: dict
    scan: Path
    folder: Path

    def stage(self, *names):
        return stage_seconds(self.summary, *names)


def stage_seconds(summary, *names):
    return sum(stage["seconds"] for stage in summary["stages"] if stage["name"] in names)


def seconds_per_iteration(summary):
    stage = next(stage for stage in summary["stages"] if stage["name"] == "develop")
    return stage["seconds"] / stage["iterations"]


def java_tool(name):
    home = os.environ.get("JAVA_HOME")
    return Path(home, "bin", name) if home else name


class Bench:
    def __init__(self, corpus, work, repeats, patience):
        self.corpus, self.work, self.repeats, self.patience = corpus, work, repeats, patience
        self.made = {}
        shutil.rmtree(work / "runs", ignore_errors=True)
        (work / "runs").mkdir(parents=True)

    def process(self, *command, environment=None, good=(0,), patience=None):
        """Runs a command alone, and takes its wall time and its peak resident memory."""
        command = [str(word) for word in command]
        patience = patience or self.patience
        out, err = self.work / "stdout.txt", self.work / "stderr.txt"
        with out.open("w") as stdout, err.open("w") as stderr:
            start = time.perf_counter()
            try:
                child = subprocess.Popen(command, stdout=stdout, stderr=stderr, env=os.environ | (environment or {}))
            except FileNotFoundError:
                raise Failed(f"{command[0]} is not installed") from None
            watchdog = threading.Timer(patience, child.terminate)
            watchdog.daemon = True
            watchdog.start()
            _, status, usage = os.wait4(child.pid, 0)
            watchdog.cancel()
            seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        if seconds >= patience:
            raise Failed(f"{' '.join(command)} took more than {patience:g} s; see --patience")
        if child.returncode not in good:
            raise Failed(f"{' '.join(command)} ended with {child.returncode}: {err.read_text()[-400:].strip()}")
        return Process(seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3), out.read_text())

    def repeated(self, measure):
        """All the results of a measurement that has `seconds`, quickest first."""
        results = [measure()]
        while len(results) < self.repeats and results[0].seconds < LONG_RUN_SECONDS:
            results.append(measure())
        return sorted(results, key=lambda result: result.seconds)

    def median(self, measure):
        results = self.repeated(measure)
        return results[len(results) // 2]

    def tool(self, name, *arguments, environment=None):
        return self.process(sys.executable, self.corpus / "tools" / name, *arguments, environment=environment)

    def shape(self, name, grid=120, suffix="obj"):
        """A simulated shape, made once and kept."""
        path = self.work / f"{name}-{grid}.{suffix}"
        if not path.exists():
            partial = path.with_stem("partial")
            self.tool("shapes.py", name, partial, "--grid", grid)
            partial.rename(path)
        return path

    def scan(self, name):
        return self.corpus / "scans" / name

    def runs(self, scan, options, heap="2g"):
        """Cold runs of a job, quickest first. Tables that ask for the same job share them."""
        def once():
            folder = Path(tempfile.mkdtemp(dir=self.work / "runs"))
            done = self.process(LAUNCHER, "run", scan, "--out", folder, *options.split(),
                                environment={"PLANISH_JAVA_OPTS": f"-Xmx{heap}"}, good=(0, 3))
            return Run(done.seconds, done.megabytes, json.loads((folder / "summary.json").read_text()), scan, folder)

        if (scan, options, heap) not in self.made:
            self.made[scan, options, heap] = self.repeated(once)
        return self.made[scan, options, heap]

    def run(self, scan, options, heap="2g"):
        """The run of median time."""
        runs = self.runs(scan, options, heap)
        return runs[len(runs) // 2]

    def quality(self, scan, surface):
        return json.loads(self.tool("check.py", scan, surface).output)

    def checked(self, run):
        return self.quality(run.scan, run.folder / "surface.obj")

    def build(self):
        """Lets the launcher build the jar and its class archive, so that no timed run does."""
        self.process(LAUNCHER, "run", "--help", patience=1200)
        self.process(java_tool("javac"), "-proc:none", "-cp", JAR, "-sourcepath", ROOT / "src/test/java",
                     "-d", self.work / "classes", WARM_TIMES)

    def warm(self, *arguments):
        """The numbers that WarmTimes prints."""
        done = self.process(java_tool("java"), f"@{ROOT}/bin/java.options", "-Xmx2g", "-XX:+UseSerialGC", "-cp",
                            f"{JAR}{os.pathsep}{self.work / 'classes'}", "org.planish.benchmark.WarmTimes", *arguments)
        return [float(word) for word in done.output.split()]

    def warm_iteration(self, scan, options, warm_ups=5, measured=3):
        folders = [self.work / f"runs/warm-{i}" for i in range(warm_ups + measured)]
        self.warm("job", scan, *options.split(), "--skip", "export,report", *folders)
        return statistics.median(seconds_per_iteration(json.loads((folder / "summary.json").read_text()))
                                 for folder in folders[warm_ups:])

    def cgal(self):
        program, source = self.work / "cgal_arap", HERE / "cgal_arap.cpp"
        if not program.exists() or program.stat().st_mtime < source.stat().st_mtime:
            self.process("g++", "-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-DCGAL_EIGEN3_ENABLED",
                         "-I/usr/include/eigen3", source, "-o", program, "-lgmp", "-lmpfr", patience=1200)
        return program
