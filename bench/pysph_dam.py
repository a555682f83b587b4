#!/usr/bin/env python3
"""Particle-steps a second of a three-dimensional dam break, beside PySPH's own example of the same tank, on the same cores."""
import os
import pathlib
import re
import subprocess
import tempfile

import figures
import harness

PEER_STEPS = 40


def pysph(folder):
    """By PySPH's own clock, which leaves out setting up and compiling. Only the water counts, for both."""
    done = subprocess.run(
        ["/usr/bin/python3", "-m", "pysph.examples.dam_break_3d", "--dx", "0.0188", "--hdx", "1.5", "--max-steps", str(PEER_STEPS),
         "--openmp", "--no-adaptive-timestep", "--disable-output", "-d", folder],
        env=os.environ | {"OMP_NUM_THREADS": str(len(os.sched_getaffinity(0)))}, capture_output=True, text=True, check=True)
    return int(re.search(r"fluid: (\d+)", done.stdout)[1]) * PEER_STEPS / float(re.search(r"Run took: ([\d.]+)", done.stdout)[1])


def main():
    harness.build()
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch)
        theirs = pysph(folder / "pysph")
        ours = figures.rate(figures.DAM, folder / "ours", 400) * harness.column(folder / "ours" / "final.csv", "fixed").count(0)
    print(f"PySPH {theirs / 1e6:.2f} M, Ghostband {ours / 1e6:.2f} M particle-steps a second: {ours / theirs:.1f} times")


if __name__ == "__main__":
    main()
