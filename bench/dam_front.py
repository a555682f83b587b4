#!/usr/bin/env python3
"""Draws docs/images/dam.png: the dam break example, and its front against the experiment. Needs Matplotlib."""
import math
import pathlib
import tempfile

import harness
import matplotlib.pyplot as plt

WIDTH, SPACING, STEP = 0.2, 0.005, 3e-5
TIME_UNIT = math.sqrt(WIDTH / (2 * 9.81))

# J. C. Martin and W. J. Moyce, Phil. Trans. R. Soc. A 244 (1952), table 2: the time, and the front in widths of the column.
EXPERIMENT = [(1.19, 1.44), (2.20, 2.56), (3.11, 3.89)]


def advance(folder, time, *overrides):
    harness.run(harness.ROOT / "examples" / "dam.properties", folder, f"time.steps={round(time / STEP)}", *overrides)
    return [harness.column(folder / "final.csv", name) for name in ("x", "y", "pressure")]


def main():
    figure, axes = plt.subplots(1, 4, figsize=(13, 3.3), layout="constrained")
    with tempfile.TemporaryDirectory() as scratch:
        for panel, time in zip(axes, (0.15, 0.45, 0.9)):
            x, y, pressure = advance(pathlib.Path(scratch, "tank"), time)
            dots = panel.scatter(x, y, c=pressure, s=2, linewidths=0, vmin=0, vmax=2500)
            panel.set(xlim=(0, 0.8), ylim=(0, 0.8), aspect="equal", title=f"{time} s", xlabel="m")
        figure.colorbar(dots, ax=axes[2], label="pressure, Pa")
        times = sorted([0.25 * k for k in range(14)] + [time for time, _ in EXPERIMENT])
        fronts = {time: (max(advance(pathlib.Path(scratch, "long"), time * TIME_UNIT, "box.max=1.2,0.8")[0]) + SPACING / 2) / WIDTH
                  for time in times}
    axes[3].plot(times, list(fronts.values()), label="Ghostband")
    axes[3].plot(*zip(*EXPERIMENT), "ko", label="Martin and Moyce")
    axes[3].set(xlabel="t √(2g / a)", ylabel="front / a")
    axes[3].legend()
    figure.savefig(harness.ROOT / "docs" / "images" / "dam.png", dpi=100)
    print("the front leads by", ", ".join(f"{fronts[time] / front - 1:.0%}" for time, front in EXPERIMENT))


if __name__ == "__main__":
    main()
