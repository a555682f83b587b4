#!/usr/bin/env python3
"""Kills a run at random moments, on a different grid each time, and compares its folder with an unbroken run's."""
import argparse
import filecmp
import pathlib
import random
import subprocess
import tempfile
import time

import harness

MELT = harness.ROOT / "examples" / "melt.properties"
BUSY = ["particles.cells=6,6,6", "output.stats.every=2", "output.frames.every=9"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=100)
    args = parser.parse_args()
    harness.build()
    dice = random.Random(1)
    with tempfile.TemporaryDirectory() as scratch:
        broken, whole = pathlib.Path(scratch) / "broken", pathlib.Path(scratch) / "whole"
        for _ in range(args.kills):
            grid = f"regions={dice.randint(1, 3)}x{dice.randint(1, 2)}"
            command = harness.command(MELT, broken, *BUSY, grid, "time.steps=forever", "checkpoint.every=5")
            with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
                # Most kills fall among the steps and the writes, and the rest in the start-up.
                if dice.random() < 0.8:
                    next(line for line in server.stderr if harness.events(line, "checkpoint"))
                time.sleep(dice.uniform(0, 0.5))
                if server.poll() is not None:
                    raise SystemExit(server.stderr.read())
                server.kill()
        steps = int(max((broken / "checkpoints").iterdir()).stem.split("-")[1]) + 20
        digests = {harness.digest(harness.run(MELT, folder, *BUSY, f"time.steps={steps}")) for folder in (broken, whole)}
        same = filecmp.cmpfiles(broken, whole, ["stats.csv", "frames.xyz", "final.csv"], shallow=False)[0]
        print(f"{args.kills} kills over {steps} steps; digests: {', '.join(digests)}; the same bytes: {', '.join(same)}")
        raise SystemExit(len(digests) != 1 or len(same) != 3)


if __name__ == "__main__":
    main()
