"""The figures on what a feature costs the melt or the dam break, and on driving it from Python."""

import os
import pathlib
import subprocess

import harness
import meshes

STEPS = 2400
FEATURES = {
    "a formula": ["model=pair", "pair.energy=4 * (1 / r^12 - 1 / r^6)", "pair.cutoff=2.5"],
    "a chain and a barostat": ["thermostat.method=nose-hoover", "thermostat.temperature=0.7", "barostat.pressure=0.7"],
    "the stress at every tenth step": ["output.stats.extra=stress", "output.stats.every=10"],
    "an rdf": ["measure.g.kind=rdf", "measure.g.range=3"],
    "a profile": ["measure.p.kind=profile", "measure.p.bins=1,1,20"],
}
FROM_PYTHON = """
import statistics, sys, time, numpy, ghostband

def seconds(action, times=1):
    taken = []
    for _ in range(times):
        began = time.perf_counter()
        action()
        taken.append(time.perf_counter() - began)
    return statistics.median(taken)

with ghostband.Simulation(sys.argv[1]) as melt:
    melt.advance(900)
    rate = 300 / seconds(lambda: melt.advance(300), 5)
    change = seconds(lambda: melt.set({"thermostat.temperature": numpy.random.uniform(1, 2)}), 9)
places = dict(zip("xyz", numpy.random.default_rng(1).uniform(0, 100, (3, 10**6))))
settings = {"model": "none", "time.step": 1, "box.max": (100, 100, 100)}
start = seconds(lambda: ghostband.Simulation(settings=settings, particles=places).close(), 3)
with ghostband.Simulation(settings=settings, particles=places) as cloud:
    print(rate, change, start, seconds(lambda: dict(cloud.particles), 3))
"""


def features(folder: pathlib.Path) -> str:
    shares: dict[str, list[float]] = {name: [] for name in FEATURES}
    for _ in range(2):
        plain = harness.rate(harness.MELT, folder, STEPS)
        for name, keys in FEATURES.items():
            shares[name].append(harness.rate(harness.MELT, folder, STEPS, *keys) / plain)
    return "; ".join(f"with {name}, {min(kept):.0%} to {max(kept):.0%} of the speed" for name, kept in shares.items())


def tank(folder: pathlib.Path) -> str:
    """The dam break between the box's own walls, and in a mesh of 12 triangles in their place."""
    corners = [[(x, y, z) for x, y in [(0.0, 0.0), (3.22, 0.0), (3.22, 1.0), (0.0, 1.0), (0.0, 0.0)]] for z in (0.0, 1.0)]
    lids = [triangle for ring in corners for triangle in meshes.between(ring[:2], ring[3:1:-1])]
    meshes.write(folder / "tank.stl", meshes.between(*corners) + lids)
    keys = ["box.boundary=open", f"wall.tank.mesh={folder / 'tank.stl'}"]
    kept = [harness.rate(harness.DAM, folder / "out", 400, *keys) / harness.rate(harness.DAM, folder / "out", 400) for _ in range(2)]
    return f"in a mesh, the dam break keeps {min(kept):.0%} to {max(kept):.0%} of its speed"


def python(folder: pathlib.Path) -> str:
    """Under Debian's Python, with python3-jpype."""
    environment = os.environ | {"PYTHONPATH": str(harness.ROOT / "python" / "src")}
    lines = []
    for _ in range(3):
        said = subprocess.run(["/usr/bin/python3", "-c", FROM_PYTHON, harness.MELT], env=environment, capture_output=True, check=True)
        rate, change, start, copy = map(float, said.stdout.split())
        lines.append(
            f"{rate / harness.rate(harness.MELT, folder, STEPS):.0%} of the command's rate, a change in {change:.3f} s, "
            f"a million particles in {start:.2f} s and out in {copy:.2f} s"
        )
    return "; ".join(lines)


FIGURES = [features, tank, python]
