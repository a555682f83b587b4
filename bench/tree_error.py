#!/usr/bin/env python3
"""Draws docs/images/tree.png: the tree's force error against its time, beside the direct sum. Needs Matplotlib."""
import math
import pathlib
import tempfile

import harness
import matplotlib.pyplot as plt

THETAS = (0.2, 0.3, 0.4, 0.5, 0.7, 1)


def forces(folder, theta):
    harness.run(harness.PLUMMER, folder, "--fresh", "time.steps=0", f"nbody.theta={theta}")
    return list(zip(*(harness.column(folder / "final.csv", name) for name in ("fx", "fy", "fz"))))


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch)
        exact = forces(folder, 0)
        errors = [math.sqrt(sum((math.dist(a, b) / math.hypot(*a)) ** 2 for a, b in zip(exact, forces(folder, theta))) / len(exact))
                  for theta in THETAS]
        times = [1 / harness.rate(harness.PLUMMER, folder, 32, f"nbody.theta={theta}") for theta in THETAS]
        direct = 1 / harness.rate(harness.PLUMMER, folder, 8, "nbody.theta=0")
    figure, axes = plt.subplots(figsize=(6, 3.6), layout="constrained")
    axes.loglog(times, errors, "o-", label="tree")
    axes.axvline(direct, color="gray", linestyle="--", label="direct sum")
    for theta, time, error in zip(THETAS, times, errors):
        axes.annotate(f"θ = {theta}", (time, error), xytext=(8, 0), textcoords="offset points")
        print(f"theta {theta}: error {error:.3%} in {time:.3f} s")
    print(f"direct sum: {direct:.2f} s")
    axes.set(xlabel="seconds a step, 100,000 bodies", ylabel="RMS relative force error")
    axes.legend()
    figure.savefig(harness.ROOT / "docs" / "images" / "tree.png", dpi=100)


if __name__ == "__main__":
    main()
