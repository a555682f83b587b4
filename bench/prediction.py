#!/usr/bin/env python3
"""How many spheres each method keeps at 60 steps a second: predicting collisions, or testing for them at every step."""
import math
import pathlib
import tempfile

import harness

WANTED_RATE = 60
SCENE = harness.SCENES / "bouncing.properties"
SOFT = ["model=granular", "granular.contact=hooke", "granular.kn=100", "granular.friction=0", "granular.restitution=1", "search.skin=0"]
METHODS = {"all-pairs": SOFT + ["search=all-pairs"], "bvh": SOFT + ["search=bvh"], "prediction": []}


def rate(folder, count, overrides):
    """Steps a second in the later part of a short run."""
    box = ",".join([str((count / 0.1) ** (1 / 3))] * 3)
    log = harness.run(SCENE, folder, "--fresh", f"particles.count={count}", f"box.max={box}", *overrides)
    lines = harness.events(log, "progress")[2:]
    return len(lines) / sum(1 / line["rate"] for line in lines)


def spheres_kept(folder, overrides):
    """Doubles the count until the rate is too low, and interpolates on logarithmic scales."""
    count, fast = 2000, rate(folder, 2000, overrides)
    while (slow := rate(folder, 2 * count, overrides)) > WANTED_RATE:
        count, fast = 2 * count, slow
    return count * 2 ** (math.log(fast / WANTED_RATE) / math.log(fast / slow))


def main():
    harness.build()
    with tempfile.TemporaryDirectory() as scratch:
        for name, overrides in METHODS.items():
            for barrier in ("cyclic", "spin"):
                count = spheres_kept(pathlib.Path(scratch), overrides + [f"regions.barrier={barrier}"])
                print(f"{name}, {barrier} barrier: {float(f'{count:.2g}'):,.0f} spheres", flush=True)


if __name__ == "__main__":
    main()
