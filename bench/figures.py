#!/usr/bin/env python3
"""Measures the figures of docs/performance.md and docs/cluster.md. Each compares runs that are made one after another."""
import argparse
import itertools
import os
import pathlib
import statistics
import subprocess
import tempfile
import threading
import urllib.request

import features
import grains
import harness
import peers
from harness import DAM, MELT, PLUMMER, rate

SPHERES = harness.ROOT / "examples" / "spheres.properties"


def heap(megabytes):
    return {"env": os.environ | {"JAVA_OPTS": f"-Xmx{megabytes}m"}}


def sample(scenario, folder, lines, *overrides):
    """The first progress lines of an endless run, and then the heap in use per particle after a full collection."""
    command = harness.command(scenario, folder, "--fresh", "time.steps=forever", *overrides)
    # Otherwise the collector leaves some garbage in place.
    environment = os.environ | {"JAVA_OPTS": "-XX:MarkSweepDeadRatio=0"}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=environment) as run:
        progress = list(itertools.islice((event for line in run.stderr for event in harness.events(line, "progress")), lines))
        histogram = subprocess.run(["jcmd", str(run.pid), "GC.class_histogram"], capture_output=True, text=True, check=True)
        run.kill()
    return progress, int(histogram.stdout.split()[-1]) / progress[0]["particles"]


def live_bytes(scenario, folder, *overrides):
    return sample(scenario, folder, 1, *overrides)[1]


def sizes(folder):
    def measure(cells, stretch):
        progress, size = sample(MELT, folder, 5, f"particles.cells={cells},{cells},{cells}", f"log.every={stretch}")
        atoms, speed = progress[0]["particles"], statistics.median(line["rate"] for line in progress[2:])
        return f"{atoms:,} atoms: {1e9 / (atoms * speed):.0f} ns and {size:.0f} bytes"

    return "; ".join(measure(*size) for size in [(14, 2000), (29, 200), (63, 30), (136, 20)])


def million(folder):
    """The bed without its weight and its losses, so that both sizes keep the same contacts."""
    def measure(cells, stretch, precision):
        side = cells * 2 ** 0.5
        progress, size = sample(harness.SCENES / "bed.properties", folder, 6, f"particles.cells={cells},{cells},{cells}", f"box.max={side},{side},{side + 2}",
                                "gravity=0", "granular.gamma-n=0", "granular.gamma-t=0", "granular.friction=0", f"precision={precision}", f"log.every={stretch}")
        grains, speed = progress[0]["particles"], statistics.median(line["rate"] for line in progress[2:])
        return f"{grains:,} grains in {precision}: {1e9 / (grains * speed):.0f} ns and {size:.0f} bytes"

    return "; ".join(measure(*size, precision) for precision in ("double", "mixed") for size in [(20, 600), (63, 40)])


def memory(folder):
    harness.run(MELT, folder, "--fresh", "particles.cells=63,63,63", "time.steps=40", "checkpoint.every=20", **heap(550))
    return "a million atoms run and are checkpointed in a heap of 550 MB, which is 577 bytes each"


def checkpoints(folder):
    million = ["particles.cells=63,63,63", "time.steps=40", "checkpoint.every=15"]
    pauses = [line["pause_seconds"] for line in harness.events(harness.run(MELT, folder, "--fresh", *million), "checkpoint")]
    log = harness.run(MELT, folder, *million, "time.steps=41", "log.level=debug")
    return f"a million atoms: pauses of {pauses[:-1]} s; stepping again {harness.events(log, 'stepping')[0]['seconds']} s after a resume began"


def balance(folder):
    scene = harness.SCENES / "lopsided.properties"
    gain = harness.ratio(lambda: rate(scene, folder, 1600), lambda: rate(scene, folder, 1600, "regions.balance=false"))
    return f"balanced regions run {gain:.2f} times as fast"


def mixture(folder):
    mixed = rate(MELT, folder, 1600, "particles.types=A:0.8,B:0.2", "lj.pair.A.B=1.1,0.98,2.5")
    return f"two types run at {mixed / rate(MELT, folder, 1600):.0%} of the speed of one"


def boulder(folder):
    def speed(*overrides):
        return rate(harness.SCENES / "boulder.properties", folder, 16_000, *overrides, **heap(256))

    return f"with a boulder, the sand runs at {harness.ratio(speed, lambda: speed('group.boulder.radius=0.5')):.0%} of its speed without"


def spheres(folder):
    def collisions(steps, *overrides):
        """Collisions a second once warm, and the last progress line."""
        speed = rate(SPHERES, folder, steps, f"output.stats.every={steps // 2}", *overrides)
        half, whole = harness.column(folder / "stats.csv", "collisions")[1:]
        return speed * (whole - half) / (steps // 2), harness.events((folder / "ghostband.log").read_text(), "progress")[-1]

    (one, _), (two, line), (large, _) = collisions(400, "regions=1x1"), collisions(400), collisions(48, "particles.cells=43,43,43")
    size = live_bytes(SPHERES, folder, "particles.cells=63,63,63", "log.every=3")
    return (f"{two / 1e6:.2f} M collisions a second, {two / one:.2f} times one region, and {large / 1e6:.2f} M at 318,000 spheres; "
            f"{line['rounds_per_window']} rounds a window, {line['shortened_pct']}% of windows cut short, {line['undone_pct']}% of events undone; "
            f"{size:.0f} bytes a sphere at a million")


def water(folder):
    def speed(steps, *overrides):
        """Particle-steps a second."""
        return rate(DAM, folder, steps, *overrides) * harness.column(folder / "stats.csv", "particles")[0]

    two, one, scalar = speed(400), speed(400, "regions=1x1"), speed(80, "kernels=scalar")
    million = speed(64, "sph.spacing=0.00877", "time.step=9e-5")
    size = live_bytes(DAM, folder, "sph.spacing=0.00877", "time.step=9e-5", "log.every=30")
    return (f"{two / 1e6:.1f} M particle-steps a second, {two / one:.2f} times one region and {two / scalar:.1f} times the scalar kernels; "
            f"{million / 1e6:.1f} M at a million, in {size:.0f} bytes each")


def gravity(folder):
    def seconds(count, steps, *overrides):
        return 1 / rate(PLUMMER, folder, steps, f"particles.count={count}", f"particles.mass={1 / count}", *overrides)

    tree, one, million = seconds(100_000, 80), seconds(100_000, 40, "regions=1x1"), seconds(1_000_000, 8)
    stray = seconds(100_000, 80, "group.far.generator=plummer", "group.far.count=1", "group.far.ball.center=1e12,0,0")
    direct, scalar = seconds(20_000, 24, "nbody.theta=0"), seconds(20_000, 8, "nbody.theta=0", "kernels=scalar")
    size = live_bytes(PLUMMER, folder, "particles.count=1000000", "particles.mass=1e-6", "log.every=2")
    return (f"100,000 bodies take {tree:.3f} s a step, {one:.3f} s on one region and {stray:.3f} s with a body at 1e12; a million take "
            f"{million / tree:.1f} times as long, in {size:.0f} bytes each; the direct sum's vectors are {scalar / direct:.1f} times its scalars")


def monitor(folder):
    """The page's cost is under the noise between runs, so one run is watched in every other stretch."""
    watching = threading.Event()

    def ask_as_the_page_does(url):
        try:
            while watching.wait():
                urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url).read()
        except OSError:
            pass  # The run has ended.

    rates = []
    command = harness.command(MELT, folder, "--fresh", "time.steps=24000", "log.every=400", "monitor.port=0", "monitor.public=true")
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as run:
        for line in run.stderr:
            for event, route in itertools.product(harness.events(line, "monitor"), ["page/picture", "page/status?wait=1"]):
                threading.Thread(target=ask_as_the_page_does, args=[event["url"] + route], daemon=True).start()
            for event in harness.events(line, "progress"):
                rates.append(event["rate"])
                (watching.set if len(rates) % 2 else watching.clear)()
    page = statistics.mean(rates[7::2]) / statistics.mean(rates[6::2])
    idle = harness.ratio(lambda: rate(MELT, folder, 2400, "monitor.port=0"), lambda: rate(MELT, folder, 2400), 9)
    return f"the melt keeps {idle:.0%} of its rate with nobody watching, and {page:.0%} with a page"


def ranks(folder):
    def share(transport):
        return harness.ratio(lambda: rate(MELT, folder, 1600, under=harness.mpirun(2, transport)), lambda: rate(MELT, folder, 1600))

    def least_heap(under, low, high):
        while high - low > high / 16:
            middle = (low + high) // 2
            command = harness.command(MELT, folder, "--fresh", "particles.cells=80,80,80", "time.steps=16", "checkpoint.every=8")
            fits = subprocess.run([*under, *command], capture_output=True, **heap(middle)).returncode == 0
            low, high = (low, middle) if fits else (middle, high)
        return high

    return (f"2 ranks have {share('vader'):.0%} of one process's rate through shared memory, and {share('tcp'):.0%} over TCP; 2 million "
            f"atoms need {least_heap([], 500, 1000)} MB in one process, and {least_heap(harness.mpirun(4), 150, 400)} MB on each of 4 ranks")


def column(folder):
    """What a ghost costs: a cube of atoms, two such cubes, and two thin columns in one process and on two ranks."""
    def step(cells, *overrides, **how):
        return 1000 / rate(MELT, folder, 800, f"particles.cells={cells}", *overrides, **how)

    def medians(*measures):
        return map(statistics.median, zip(*([measure() for measure in measures] for _ in range(3))))

    with harness.on_cores(1):
        cube, = medians(lambda: step("21,22,22"))
    cubes, rings, messages = medians(lambda: step("42,22,22", "regions=2x1"), lambda: step("8,4,630", "regions=2x1"),
                                     lambda: step("8,4,630", "regions=2x1", under=harness.mpirun(2, "tcp")))
    return (f"a step takes {cube:.1f} ms in a cube of 40,000 atoms, and {cubes:.1f} ms in two; "
            f"two columns take {rings:.1f} ms in one process and {messages:.1f} ms on two ranks over TCP")


def main():
    alone = [sizes, million, memory, checkpoints, balance, mixture, boulder, spheres, water, gravity, monitor, ranks, column]
    figures = {figure.__name__: figure for figure in peers.FIGURES + grains.FIGURES + features.FIGURES + alone}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(figures)}; none means all")
    harness.build()
    for name in parser.parse_args().names or figures:
        with tempfile.TemporaryDirectory() as scratch:
            print(f"{name}: {figures[name](pathlib.Path(scratch))}", flush=True)


if __name__ == "__main__":
    main()
