"""What the scripts here share: starting Ghostband and reading its log."""
import contextlib
import csv
import json
import os
import pathlib
import statistics
import subprocess
import time

ROOT = pathlib.Path(__file__).resolve().parent.parent
LAUNCHER = ROOT / "ghostband"
SCENES = ROOT / "bench" / "scenes"
MELT, PLUMMER, DAM = (SCENES / f"{name}.properties" for name in ("melt", "plummer", "dam"))


def command(scenario, folder, *overrides):
    return [str(LAUNCHER), "run", str(scenario), f"output.dir={folder}", "log.format=json", *overrides]


def events(log, name):
    """The events of one kind in a JSON log, as dictionaries."""
    lines = (json.loads(line) for line in log.splitlines() if line.startswith("{") and line.endswith("}"))
    return [line for line in lines if line["event"] == name]


def run(scenario, folder, *overrides, under=(), **how):
    """Runs to the end, perhaps under a launcher, and returns the log."""
    done = subprocess.run([*under, *command(scenario, folder, *overrides)], stderr=subprocess.PIPE, text=True, **how)
    if done.returncode != 0:
        raise SystemExit(done.stderr)
    return done.stderr


def rate(scenario, folder, steps, *overrides, **how):
    """Steps a second, once warm: the median of the later of eight stretches."""
    log = run(scenario, folder, "--fresh", f"time.steps={steps}", f"log.every={steps // 8}", *overrides, **how)
    return statistics.median(line["rate"] for line in events(log, "progress")[3:])


def ratio(first, second, rounds=3):
    """The median ratio of two measurements that take turns."""
    return statistics.median(first() / second() for _ in range(rounds))


def mpirun(ranks, transport="vader"):
    """Open MPI's launcher, on this host alone."""
    return ["mpirun.openmpi", "-np", str(ranks), "--allow-run-as-root", "--oversubscribe", "--bind-to", "none",
            "--mca", "btl", f"self,{transport}", "--mca", "btl_tcp_if_include", "lo", "--mca", "oob_tcp_if_include", "lo"]


@contextlib.contextmanager
def on_cores(count):
    """Keeps what is started meanwhile to so many CPUs."""
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, sorted(allowed)[:count])
    try:
        yield
    finally:
        os.sched_setaffinity(0, allowed)


def digest(log):
    return events(log, "finished")[-1]["digest"]


def column(table, name):
    with open(table, newline="") as rows:
        return [float(row[name]) for row in csv.DictReader(rows)]


def timed(action):
    began = time.monotonic()
    result = action()
    return time.monotonic() - began, result


def build():
    subprocess.run([LAUNCHER, "--version"], check=True, capture_output=True)
