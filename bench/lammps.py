#!/usr/bin/env python3
"""Times a scene as a whole process, beside LAMMPS on the same CPUs (Debian: lammps, openmpi-bin)."""
import argparse
import csv
import os
import pathlib
import statistics
import subprocess
import tempfile

import harness

AS_ROOT = {"OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1"}


def lammps(scene, cores, folder):
    """Returns the final kinetic energy."""
    launch = ["mpirun", "-np", str(cores), "--bind-to", "none", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo"]
    said = subprocess.run([*launch, "lmp", "-sf", "opt", "-log", "none", "-in", harness.SCENES / f"{scene}.lammps"], cwd=folder,
                          env=os.environ | AS_ROOT, stdin=subprocess.DEVNULL, check=True, capture_output=True, text=True)
    return float(said.stdout.split("Loop time")[0].split()[-1])


def ghostband(scene, folder):
    harness.run(harness.SCENES / f"{scene}.properties", folder, "--fresh")
    with open(folder / "stats.csv", newline="") as stats:
        return float(list(csv.DictReader(stats))[-1]["kinetic"])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scene", choices=sorted(path.stem for path in harness.SCENES.glob("*.lammps")))
    parser.add_argument("--cores", type=int, default=2)
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()
    harness.build()
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:args.cores])
    ratios = []
    with tempfile.TemporaryDirectory() as scratch:
        for _ in range(args.rounds):
            theirs = harness.timed(lambda: lammps(args.scene, args.cores, scratch))
            ours = harness.timed(lambda: ghostband(args.scene, pathlib.Path(scratch) / "out"))
            print(f"LAMMPS {theirs[0]:.1f} s, Ghostband {ours[0]:.1f} s; kinetic energy {theirs[1]:.5g} and {ours[1]:.5g}", flush=True)
            ratios.append(theirs[0] / ours[0])
    print(f"{args.scene} on {args.cores} core(s): {statistics.median(ratios):.2f} times as fast as LAMMPS")


if __name__ == "__main__":
    main()
