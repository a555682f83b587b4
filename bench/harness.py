"""What the scripts here share: starting Ghostband and reading its log."""
import csv
import json
import pathlib
import subprocess
import time

ROOT = pathlib.Path(__file__).resolve().parent.parent
LAUNCHER = ROOT / "ghostband"
SCENES = ROOT / "bench" / "scenes"


def command(scenario, folder, *overrides):
    return [str(LAUNCHER), "run", str(scenario), f"output.dir={folder}", "log.format=json", *overrides]


def events(log, name):
    """The events of one kind in a JSON log, as dictionaries."""
    lines = (json.loads(line) for line in log.splitlines() if line.startswith("{") and line.endswith("}"))
    return [line for line in lines if line["event"] == name]


def run(scenario, folder, *overrides, **how):
    """Runs to the end, and returns the log."""
    done = subprocess.run(command(scenario, folder, *overrides), stderr=subprocess.PIPE, text=True, **how)
    if done.returncode != 0:
        raise SystemExit(done.stderr)
    return done.stderr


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
