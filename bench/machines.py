#!/usr/bin/env python3
"""Sets the drum's torque, the silo's rate and the angle of repose beside Debian's liggghts, from the same particles and meshes."""

import argparse
import math
import pathlib
import statistics
import struct
import subprocess
import tempfile
from collections.abc import Callable

import harness

EXAMPLES = harness.ROOT / "examples"
LAW = "model hertz tangential history rolling_friction epsd2"
Grains = list[tuple[float, ...]]


def ours(name: str, folder: pathlib.Path, *overrides: str) -> Grains:
    harness.run(EXAMPLES / f"{name}.properties", folder / "out", "--fresh", *overrides)
    return list(zip(*(harness.column(folder / "out" / "final.csv", c) for c in ("x", "y", "z", "radius")), strict=True))


def as_text(mesh: str, folder: pathlib.Path) -> None:
    """Debian's liggghts reads text STL files only."""
    records = struct.iter_unpack("<12fH", (EXAMPLES / "meshes" / f"{mesh}.stl").read_bytes()[84:])
    facets = ("".join(f"vertex {r[k]} {r[k + 1]} {r[k + 2]}\n" for k in (3, 6, 9)) for r in records)
    text = "".join(f"facet normal 0 0 0\nouter loop\n{facet}endloop\nendfacet\n" for facet in facets)
    (folder / "mesh.stl").write_text(f"solid\n{text}endsolid\n")


def theirs(name: str, mesh: str, folder: pathlib.Path, friction: float, rolling: float, script: str, place: str = "") -> list[list[float]]:
    """Runs from the example's step 0 with the constants of beads.include, and returns the rows that liggghts prints."""
    grains = ours(name, folder, "time.steps=0")
    as_text(mesh, folder)
    bounds = "".join(f"-0.2 0.3 {axis}lo {axis}hi\n" for axis in "xyz")
    atoms = "".join(f"{k + 1} 1 {2 * r} 2500 {x} {y} {z}\n" for k, (x, y, z, r) in enumerate(grains))
    (folder / "data").write_text(f"\n{len(grains)} atoms\n1 atom types\n{bounds}\nAtoms\n\n{atoms}")
    (folder / "in").write_text(f"""atom_style granular
atom_modify map array
boundary f f f
newton off
communicate single vel yes
units si
read_data data
neighbor 0.001 bin
neigh_modify delay 0
fix e all property/global youngsModulus peratomtype 2e7
fix p all property/global poissonsRatio peratomtype 0.3
fix r all property/global coefficientRestitution peratomtypepair 1 0.5
fix f all property/global coefficientFriction peratomtypepair 1 {friction}
fix o all property/global coefficientRollingFriction peratomtypepair 1 {rolling}
pair_style gran {LAW}
pair_coeff * *
timestep 2e-5
fix g all gravity 9.81 vector 0 0 -1
fix mesh all mesh/surface file mesh.stl type 1 scale 0.001 {place}
fix wall all wall/gran {LAW} mesh n_meshes 1 meshes mesh
fix move all nve/sphere
variable torque equal -9.81*mass(all)*xcm(all,x)
thermo_style custom step atoms v_torque
thermo_modify norm no lost ignore
thermo 500
{script}
write_dump all custom dump x y z radius
""")
    said = subprocess.run(["liggghts", "-in", "in", "-log", "none"], cwd=folder, capture_output=True, text=True, check=True).stdout
    rows = (line.split() for line in said.splitlines())
    return [[float(cell) for cell in row] for row in rows if len(row) == 3 and row[0].isdigit() and row[1].isdigit()]


def drum(folder: pathlib.Path) -> str:
    ours("drum", folder, "time.steps=75000")
    torque = -statistics.mean(harness.column(folder / "out" / "stats.csv", "ty_drum")[75:])
    turning = "fix turn all move/mesh mesh mesh rotate origin 0 0 0 axis 0 1 0 period 2\nrun 75000"
    rows = theirs("drum", "drum", folder, 0.5, 0.05, turning, "rotate axis 1 0 0 angle 90")
    return f"torque {torque:.5f} N m; LIGGGHTS {statistics.mean(row[2] for row in rows[75:]):.5f}"


def silo(folder: pathlib.Path) -> str:
    """Beverloo's law, with his constants 0.58 and 1.4, at the bulk density of the filled silo."""
    bead = 2500 * math.pi / 6 * 0.004**3
    filled = ours("silo", folder, "time.steps=15000")
    bulk = bead * sum(0.01 < z < 0.07 for _, _, z, _ in filled) / (math.pi * 0.04**2 * 0.06)
    law = 0.58 * bulk * math.sqrt(9.81) * (0.032 - 1.4 * 0.004) ** 2.5
    ours("silo", folder, "time.steps=55000")
    left = harness.column(folder / "out" / "stats.csv", "particles")
    rate = (left[60] - left[110]) * bead / 0.5
    rows = theirs(
        "silo", "silo", folder, 0.25, 0.01, f"fix gate all wall/gran {LAW} primitive type 1 zplane -1e-6\nrun 15000\nunfix gate\nrun 40000"
    )
    count = {row[0]: row[1] for row in rows}
    summary = f"{rate:.3f} kg/s; Beverloo {law:.3f}; LIGGGHTS {(count[30_000] - count[55_000]) * bead / 0.5:.3f}"
    if abs(rate / law - 1) > 0.1:
        raise SystemExit(f"the silo misses Beverloo's law by over 10%: {summary}")
    return summary


def angle(grains: Grains) -> float:
    """Of the line through the highest grain of each ring, from a fifth to four fifths of the heap's height."""
    tops: dict[int, float] = {}
    # Moist beads that stick to the lifted tube are not part of the heap.
    for x, y, z, radius in (grain for grain in grains if grain[2] < 0.06):
        ring = int(math.hypot(x, y) / 0.004)
        tops[ring] = max(tops.get(ring, 0), z + radius)
    flank = [(0.004 * ring, top) for ring, top in tops.items() if 0.2 < top / max(tops.values()) < 0.8]
    return math.degrees(math.atan(-statistics.linear_regression(*zip(*flank, strict=True)).slope))


def repose(folder: pathlib.Path) -> str:
    dry, moist = angle(ours("repose", folder)), angle(ours("moist", folder))
    lifting = "fix lift all move/mesh mesh mesh linear 0 0 0.05\nrun 75000"
    theirs("repose", "tube", folder, 0.5, 0.2, f"fix floor all wall/gran {LAW} primitive type 1 zplane 0\nrun 15000\n{lifting}")
    dump = [tuple(map(float, line.split())) for line in (folder / "dump").read_text().splitlines()[9:]]
    return f"{dry:.1f} degrees; LIGGGHTS {angle(dump):.1f}; with cohesion {moist:.1f}"


def main() -> None:
    machines: dict[str, Callable[[pathlib.Path], str]] = {"drum": drum, "repose": repose, "silo": silo}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(machines)}; none means all")
    harness.build()
    for name in parser.parse_args().names or machines:
        with tempfile.TemporaryDirectory() as scratch:
            print(f"{name}: {machines[name](pathlib.Path(scratch))}", flush=True)


if __name__ == "__main__":
    main()
