"""The figures on contacts between grains."""

import collections
import itertools
import math
import os
import pathlib
import random
import statistics
from collections.abc import Iterator

import harness
import meshes

BEADS = "particles.radius=0.0018,0.0022"
JAMMED = """model = granular
granular.kn = 2e4
granular.restitution = 0.05
particles.file = start.csv
time.step = 0.002
"""
GLASS = """model = granular
material.glass.young = 7e10
material.glass.density = 2500
granular.restitution = 0.3
particles.file = start.csv
box.min = -0.01, -0.01, -0.01
box.max = 0.01, 0.01, 0.01
box.boundary = open
"""


def jam(folder: pathlib.Path, ratio: float) -> pathlib.Path:
    """Scatters 30,000 spheres, which then push each other apart. Each octave of size has the same volume."""
    draw = random.Random(1).random
    radii = [(1 - draw() * (1 - ratio**-3)) ** (-1 / 3) for _ in range(30_000)]
    side = (sum(4 / 3 * math.pi * r**3 for r in radii) / (0.68 if ratio == 1 else 0.82)) ** (1 / 3)
    rows = "".join(f"{side * draw()},{side * draw()},{side * draw()},{r},{r**3}\n" for r in radii)
    (folder / "start.csv").write_text("x,y,z,radius,mass\n" + rows)
    (folder / "run.properties").write_text(f"{JAMMED}box.max = {side}, {side}, {side}\n")
    return folder / "run.properties"


def contacts(table: pathlib.Path) -> int:
    """Counts the pairs that touch, leaving out those across the periodic faces."""
    spheres = list(zip(*(harness.column(table, name) for name in ("x", "y", "z", "radius")), strict=True))
    cells = collections.defaultdict(list)
    for k, (*centre, radius) in enumerate(spheres):
        for cell in itertools.product(*(range(int((c - radius) // 3), int((c + radius) // 3) + 1) for c in centre)):
            cells[cell].append(k)
    near = {pair for members in cells.values() for pair in itertools.combinations(members, 2)}
    return sum(math.dist(spheres[a][:3], spheres[b][:3]) < spheres[a][3] + spheres[b][3] for a, b in near)


def spread(folder: pathlib.Path) -> str:
    def nanos(ratio: float) -> float:
        speed = float(harness.rate(jam(folder, ratio), folder / "out", 3200))
        return 1e9 / speed / contacts(folder / "out" / "final.csv")

    ratios = sorted(nanos(10) / nanos(1) for _ in range(3))
    return f"with radii spread tenfold, a contact costs {ratios[0]:.2f} to {ratios[-1]:.2f} times as much"


def rolling(folder: pathlib.Path) -> str:
    def speed(friction: float) -> float:
        return float(harness.rate(harness.SCENES / "bed.properties", folder, 2400, f"granular.rolling-friction={friction}"))

    return f"with rolling resistance, the bed runs at {harness.ratio(lambda: speed(0.1), lambda: speed(0)):.0%} of its speed"


def materials(folder: pathlib.Path) -> str:
    """The four are alike in all but their names, so both runs do the same work."""

    def speed(names: str) -> float:
        keys = [f"material.{name}.{key}" for name in names for key in ("young=2e7", "density=2500")]
        types = "particles.types=" + ",".join(f"{name}:1" for name in names)
        return float(harness.rate(harness.SCENES / "tray.properties", folder, 8000, BEADS, *keys, types))

    return f"four materials run at {harness.ratio(lambda: speed('abcd'), lambda: speed('a')):.0%} of the speed of one"


def facets(folder: pathlib.Path) -> str:
    """The floor of the tray is cut ever finer."""

    def floor(cuts: int) -> list[str]:
        lines = [[(0.2 * i / cuts, 0.2 * j / cuts, 0.0) for i in range(cuts + 1)] for j in range(cuts + 1)]
        triangles = (t for near, far in itertools.pairwise(lines) for t in meshes.between(near, far))
        meshes.write(folder / f"{cuts}.stl", list(triangles))
        keys = [BEADS, "plane.floor.enabled=false", "wall.base.material=a", "material.a.young=2e7", "material.a.density=2500"]
        return [*keys, f"wall.base.mesh={folder / f'{cuts}.stl'}"]

    tray, coarse, fine = harness.SCENES / "tray.properties", floor(22), floor(708)
    small = os.environ | {"JAVA_OPTS": "-Xmx300m"}
    load, _ = harness.timed(lambda: harness.run(tray, folder / "out", "time.steps=0", *fine, env=small))
    cost = harness.ratio(lambda: harness.rate(tray, folder / "out", 8000, *coarse), lambda: harness.rate(tray, folder / "out", 8000, *fine))
    return f"a million triangles load in {load:.1f} s in a heap of 300 MB, and a step costs {cost:.2f} times as much as with a thousand"


def clumps(folder: pathlib.Path) -> str:
    """Both beds have 30,000 spheres of one size, and have settled before they are timed."""
    (folder / "three.csv").write_text("x,y,z,radius\n-0.002,0,0,0.002\n0.002,0,0,0.002\n0,0.002,0,0.002\n")
    tray, common = (
        harness.SCENES / "tray.properties",
        ["material.a.young=2e7", "material.a.density=2500", "box.max=0.2,0.2,0.2", "time.step=3e-5"],
    )
    plain = ["particles.count=30000", "particles.radius=0.002"]
    threes = ["particles.count=10000", f"clump.a.spheres={folder / 'three.csv'}"]

    def speed(name: str, keys: list[str], end: int) -> float:
        log = harness.run(tray, folder / name, *common, *keys, f"time.steps={end}", "log.every=500")
        return float(harness.events(log, "progress")[-1]["rate"])

    ratios = [speed("plain", plain, end) / speed("threes", threes, end) for end in (10_000, 12_000, 14_000)]
    return f"in a bed of clumps of three, a sphere costs {min(ratios):.2f} to {max(ratios):.2f} times as much as a plain one"


def accuracy(folder: pathlib.Path) -> str:
    """Glass of 70 GPa in both precisions: beads of 1 mm, and a grain of 0.1 mm on a fixed one of 10 mm."""

    def both(rows: list[str], steps: int, *keys: str) -> Iterator[pathlib.Path]:
        (folder / "start.csv").write_text("\n".join(["type,x,y,z,vz,radius,fixed", *rows, ""]))
        (folder / "run.properties").write_text(GLASS)
        for precision in ("double", "mixed"):
            settings = ["--fresh", f"precision={precision}", f"time.steps={steps}", f"output.stats.every={steps // 1000}", *keys]
            log = harness.run(folder / "run.properties", folder / "out", *settings)
            if harness.events(log, "started")[0]["precision"] != precision:
                raise SystemExit(f"it did not run in {precision}")
            yield folder / "out"

    def impact(rows: list[str], step: float) -> str:
        speeds = [harness.column(out / "final.csv", "vz")[-1] for out in both(rows, 2000, "gravity=0", f"time.step={step}")]
        return f"the rebound differs by {abs(speeds[1] / speeds[0] - 1):.0e}"

    def rest(rows: list[str], step: float) -> str:
        def describe(out: pathlib.Path) -> str:
            mass = sum(harness.column(out / "final.csv", "mass")[1:])
            speed = math.sqrt(2 * statistics.mean(harness.column(out / "stats.csv", "kinetic")[500:]) / mass)
            energy = statistics.mean(harness.column(out / "stats.csv", "potential")[500:])
            return f"{speed:.0e} m/s with an energy of {energy:.6e} J"

        return "at rest " + " and ".join(describe(out) for out in both(rows, 100_000, "gravity=0,0,-9.81", f"time.step={step}"))

    beads = ["glass,0,0,0,0,0.0005,1", *(f"glass,0,0,{0.001 * k},0,0.0005,0" for k in range(1, 6))]
    boulder = "glass,0,0,0,0,0.005,1"
    return (
        f"beads: {impact([beads[0], 'glass,0,0,0.0010000102,-0.01,0.0005,0'], 5e-8)}, {rest(beads, 1e-7)}; "
        f"fine on coarse: {impact([boulder, 'glass,0,0,0.00505001002,-0.01,0.00005,0'], 5e-9)}, "
        f"{rest([boulder, 'glass,0,0,0.00505,0,0.00005,0'], 1e-8)}"
    )


FIGURES = [spread, rolling, materials, facets, clumps, accuracy]
