#!/usr/bin/python3
"""Reads the VTK files of the measures wall, contacts and profile with the VTK library, and compares them with the CSV files.

Needs python3-vtk9.
"""

import csv
import pathlib
import tempfile
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkFiltersCore import vtkCellCenters, vtkImplicitPolyDataDistance
from vtkmodules.vtkIOXML import vtkXMLImageDataReader, vtkXMLPolyDataReader

import harness

Array = NDArray[Any]
Rows = list[dict[str, str]]

STEPS, EVERY = 6000, 2000
SCENE = f"""
include = {harness.ROOT / "examples" / "beads.include"}
box.min = -0.065, -0.02, -0.065
box.max = 0.065, 0.02, 0.065
box.boundary = open
wall.drum.mesh = {harness.ROOT / "examples" / "meshes" / "drum.stl"}
wall.drum.scale = 0.001
wall.drum.turn = 90, 0, 0
wall.drum.material = glass
wall.drum.rotation.center = 0
wall.drum.rotation.axis = 0, 1, 0
wall.drum.rotation.period = 2
particles.generator = random
particles.inside = drum
particles.radius = 0.004
particles.count = 100
measure.drum.kind = wall
measure.drum.every = {EVERY}
measure.chains.kind = contacts
measure.chains.every = {EVERY}
measure.chains.vtk = true
measure.bed.kind = profile
measure.bed.bins = 4, 2, 3
measure.bed.every = {EVERY}
measure.bed.vtk = true
time.steps = {STEPS}
regions = 1x1
"""


def samples(folder: pathlib.Path, name: str, table: str) -> Iterator[tuple[Any, Rows]]:
    """Each data set of a series, with the rows that a table has for its time."""
    with open(folder / f"{table}.csv", newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    entries = list(ElementTree.parse(folder / f"{name}.pvd").iter("DataSet"))
    assert len(entries) == STEPS // EVERY + 1
    for entry in entries:
        time, path = float(entry.attrib["timestep"]), folder / entry.attrib["file"]
        reader = vtkXMLImageDataReader() if path.suffix == ".vti" else vtkXMLPolyDataReader()
        reader.SetFileName(str(path))
        reader.Update()
        assert reader.GetOutput().GetFieldData().GetArray("TimeValue").GetValue(0) == time
        yield reader.GetOutput(), [row for row in rows if float(row["time"]) == time]


def columns(rows: Rows, *names: str) -> Array:
    return np.array([[float(row[name]) for name in names] for row in rows]).reshape(len(rows), len(names))


def cells(data: Any, name: str) -> Array:
    return np.asarray(vtk_to_numpy(data.GetCellData().GetArray(name))).reshape(data.GetNumberOfCells(), -1)


def corners(data: Any, shapes: Any) -> Array:
    """By cell, corner and axis."""
    points = np.asarray(vtk_to_numpy(data.GetPoints().GetData()))
    return np.reshape(points[vtk_to_numpy(shapes.GetConnectivityArray())], (shapes.GetNumberOfCells(), -1, 3))


def profile(folder: pathlib.Path) -> str:
    for data, rows in samples(folder, "bed", "bed"):
        middles = vtkCellCenters()
        middles.SetInputData(data)
        middles.Update()
        assert np.allclose(vtk_to_numpy(middles.GetOutput().GetPoints().GetData()), columns(rows, "x", "y", "z"))
        assert np.array_equal(cells(data, "velocity"), columns(rows, "vx", "vy", "vz"))
        for name in rows[0].keys() - {"step", "time", "x", "y", "z", "vx", "vy", "vz"}:
            assert np.array_equal(cells(data, name), columns(rows, name)), name
    return f"{len(rows)} cells have the places and the numbers of the table's bins"


def contacts(folder: pathlib.Path) -> str:
    """The first sample has none."""
    for data, rows in samples(folder, "chains", "chains"):
        assert data.GetNumberOfLines() == len(rows)
        if rows:
            assert np.array_equal(cells(data, "force"), columns(rows, "fx", "fy", "fz"))
            for name in ("normal", "tangential", "overlap"):
                assert np.array_equal(cells(data, name), columns(rows, name)), name
            starts, ends = corners(data, data.GetLines()).swapaxes(0, 1)
            assert np.allclose(np.cross(columns(rows, "x", "y", "z") - starts, ends - starts), 0, atol=1e-15)
    assert rows
    return f"{len(rows)} lines pass through the table's contacts, and have their numbers"


def wall(folder: pathlib.Path) -> str:
    """A wall has no table of its own, but lies where its contacts are listed, and bears their forces."""
    for data, rows in samples(folder, "drum", "chains"):
        a, b, c = corners(data, data.GetPolys()).swapaxes(0, 1)
        areas = np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2
        touching = [row for row in rows if row["wall"] == "drum"]
        distance = vtkImplicitPolyDataDistance()
        distance.SetInput(data)
        assert all(abs(distance.EvaluateFunction(*place)) <= overlap for *place, overlap in columns(touching, "x", "y", "z", "overlap"))
        normal, tangential = columns(touching, "normal", "tangential").sum(axis=0)
        pressure, shear, sliding, impact = (
            (areas @ cells(data, name)).item() for name in ("pressure", "shear", "sliding_wear", "impact_wear")
        )
        assert np.isclose(pressure, normal, rtol=1e-9, atol=0)
        # Tangential forces on one facet may cancel.
        assert shear <= tangential * (1 + 1e-9)
    assert min(pressure, shear, sliding, impact) > 0
    return f"{len(areas)} facets bear the {normal:.4g} N of the table's contacts"


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        scenario, folder = pathlib.Path(scratch) / "drum.properties", pathlib.Path(scratch) / "out"
        scenario.write_text(SCENE, encoding="utf-8")
        harness.run(scenario, folder)
        for check in (profile, contacts, wall):
            print(f"{check.__name__}: {check(folder)}")


if __name__ == "__main__":
    main()
