#!/usr/bin/env python3
"""Makes the meshes in examples/meshes. Lengths are in millimetres, as CAD programs mostly write them."""

import itertools
import math
import pathlib
import struct

Point = tuple[float, float, float]
Triangle = tuple[Point, Point, Point]
FOLDER = pathlib.Path(__file__).resolve().parent.parent / "examples" / "meshes"


def between(first: list[Point], second: list[Point]) -> list[Triangle]:
    """The strip that joins two lines, without the triangles that have no area."""
    pairs = zip(first, first[1:], second, second[1:], strict=False)
    return [t for a, b, c, d in pairs for t in ((a, b, d), (a, d, c)) if len(set(t)) == 3]


def revolved(outline: list[tuple[float, float]], facets: int) -> list[Triangle]:
    """An outline of radii and heights, turned about z."""
    angles = [2 * math.pi * (k % facets) / facets for k in range(facets + 1)]
    rings = [[(round(r * math.cos(a), 4), round(r * math.sin(a), 4), z) for a in angles] for r, z in outline]
    return [t for low, high in itertools.pairwise(rings) for t in between(low, high)]


def trough(path: list[tuple[float, float]], width: float, side: float) -> list[Triangle]:
    """A channel with upright sides along a path of x and z."""
    section = [(-width / 2, side), (-width / 2, 0), (width / 2, 0), (width / 2, side)]
    ribs = [[(x, y, z + rise) for y, rise in section] for x, z in path]
    return [t for near, far in itertools.pairwise(ribs) for t in between(near, far)]


def write(file: pathlib.Path, triangles: list[Triangle]) -> None:
    records = (struct.pack("<12fH", 0, 0, 0, *t[0], *t[1], *t[2], 0) for t in triangles)
    file.write_bytes(file.stem.encode().ljust(80) + struct.pack("<I", len(triangles)) + b"".join(records))


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    write(FOLDER / "drum.stl", revolved([(0, -15), (30, -15), (60, -15), (60, 0), (60, 15), (30, 15), (0, 15)], 60))
    write(FOLDER / "silo.stl", revolved([(16, 0), (40, 0), (40, 50), (40, 100), (40, 150)], 48))
    write(FOLDER / "tube.stl", revolved([(25, 0), (25, 120)], 36))
    write(FOLDER / "chute.stl", trough([(200 + 15 * k, -30 - 20 * k + 0.8 * k * k) for k in range(9)], 60, 25))


if __name__ == "__main__":
    main()
