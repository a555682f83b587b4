#!/usr/bin/env python3
"""Runs the examples of water, and draws each against its reference into docs/images. Needs python3-matplotlib and python3-pysph."""

import argparse
import math
import pathlib
import statistics
import tempfile
from collections.abc import Callable

import matplotlib.pyplot as plt
from matplotlib.axes import Axes

import harness

GRAVITY = 9.81


def run(name: str, folder: pathlib.Path, *overrides: str) -> None:
    harness.run(harness.ROOT / "examples" / f"{name}.properties", folder, *overrides)


def series(table: pathlib.Path, name: str) -> tuple[list[float], list[float]]:
    return harness.column(table, "time"), harness.column(table, name)


def compare(axes: Axes, times: list[float], ours: list[float], theirs: list[float], reference: str, label: str) -> None:
    axes.plot(times, ours, label="Ghostband")
    axes.plot(times, theirs, "k--", linewidth=1, label=reference)
    axes.set(xlabel="time, s", ylabel=label)


def laminar(folder: pathlib.Path, axes: Axes) -> str:
    gap, viscosity, drive = 0.1, 0.002, 0.08

    def speed(y: float, time: float) -> float:
        waves = (n * math.pi / gap for n in range(1, 200, 2))
        return sum(4 * drive / (viscosity * gap * k**3) * math.sin(k * y) * (1 - math.exp(-viscosity * k * k * time)) for k in waves)

    run("laminar", folder)
    rows = list(zip(*(harness.column(folder / "flow.csv", name) for name in ("time", "y", "vx")), strict=True))
    for shown in (0.25, 0.5, 1, 3):
        heights, speeds = zip(*((y, vx) for time, y, vx in rows if math.isclose(time, shown)), strict=True)
        axes.plot(heights, speeds, ".", label=f"{shown} s")
        axes.plot(heights, [speed(y, shown) for y in heights], "k-", linewidth=0.7, label="series solution" if shown == 3 else None)
    axes.set(xlabel="y, m", ylabel="speed, m/s")
    return f"the greatest error is {max(abs(vx - speed(y, time)) for time, y, vx in rows) / 0.05:.1%} of the final peak"


def slosh(folder: pathlib.Path, axes: Axes) -> str:
    length, depth, amplitude, shaking = 0.6, 0.2, 0.004, 2 * math.pi / 1.17

    def mode(n: int, time: float) -> float:
        """Of a tank that starts at full speed under still water, at the gauge."""
        k = n * math.pi / length
        own = math.sqrt(GRAVITY * k * math.tanh(k * depth))
        swing = (own * math.sin(own * time) - shaking * math.sin(shaking * time)) / (own**2 - shaking**2)
        return 4 * own**2 / (GRAVITY * length * k * k) * amplitude * shaking * swing * math.cos(0.05 * k)

    run("slosh", folder)
    times, heights = series(folder / "level.csv", "height")
    theory = [depth + sum(mode(n, time) for n in range(1, 12, 2)) for time in times]
    compare(axes, times, heights, theory, "linear theory", "height at the gauge, m")
    error = math.dist(heights, theory) / math.sqrt(len(times)) / (max(theory) - depth)
    share = (max(heights) - min(heights)) / (max(theory) - min(theory))
    return f"the range is {share:.0%} of theory's, and the mean error {error:.0%} of the peak"


def flume(folder: pathlib.Path, axes: Axes) -> str:
    """Biesel's transfer function gives the height of a piston's waves."""
    depth, stroke, frequency, k = 0.3, 0.04, 2 * math.pi, 4.0
    for _ in range(100):
        k = frequency**2 / (GRAVITY * math.tanh(k * depth))
    height = stroke * 2 * (math.cosh(2 * k * depth) - 1) / (math.sinh(2 * k * depth) + 2 * k * depth)
    run("flume", folder)
    times, heights = series(folder / "waves.csv", "height")
    compare(
        axes,
        times,
        heights,
        [depth + height / 2 * math.cos(frequency * t - 0.9 * k) for t in times],
        "steady linear theory",
        "height at the gauge, m",
    )
    steady = [[h for t, h in zip(times, heights, strict=True) if start <= t < start + 1] for start in (3, 4, 5)]
    return f"the waves are {statistics.mean(max(wave) - min(wave) for wave in steady):.4f} m high, against {height:.4f}"


def raft(folder: pathlib.Path, axes: Axes) -> str:
    level = 0.2 + 0.2 * 0.05 / 0.8
    run("raft", folder)
    times, heights = series(folder / "stats.csv", "y_raft")
    compare(axes, times, heights, [level] * len(times), "Archimedes", "height of the centre, m")
    return f"the centre rests at {statistics.mean(heights[len(heights) // 2 :]):.4f} m, against {level:.4f}"


def kleefsman(folder: pathlib.Path, axes: Axes) -> str:
    """PySPH has the measured curve, in units of the water's first depth."""
    from pysph.examples.db_exp_data import get_kleefsman_data

    their_times, _, their_pressures, _ = get_kleefsman_data()
    run("kleefsman", folder)
    times, pressures = series(folder / "p1.csv", "pressure")
    axes.plot(times, [pressure / 1000 for pressure in pressures], label="Ghostband")
    axes.plot(their_times * math.sqrt(0.55 / GRAVITY), their_pressures * GRAVITY * 0.55, "k--", linewidth=1, label="Kleefsman and others")
    axes.set(xlabel="time, s", ylabel="pressure at P1, kPa", xlim=(0, times[-1]))
    mean = statistics.mean(p for t, p in zip(times, pressures, strict=True) if 0.6 <= t <= 1.6)
    peak, when = max(zip(pressures, times, strict=True))
    return f"the mean from 0.6 to 1.6 s is {mean / 1000:.2f} kPa, and the peak {peak / 1000:.1f} kPa at {when:.2f} s"


def main() -> None:
    cases: dict[str, Callable[[pathlib.Path, Axes], str]] = {case.__name__: case for case in (laminar, slosh, flume, raft, kleefsman)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(cases)}; none means all")
    for name in parser.parse_args().names or cases:
        figure, axes = plt.subplots(figsize=(5.2, 3), layout="constrained")
        with tempfile.TemporaryDirectory() as scratch:
            print(f"{name}: {cases[name](pathlib.Path(scratch), axes)}", flush=True)
        axes.legend(fontsize="small")
        figure.savefig(harness.ROOT / "docs" / "images" / f"{name}.png", dpi=90)


if __name__ == "__main__":
    main()
