#!/usr/bin/python3
"""Reads each frame format with the library that viewers use, and compares it with final.csv (Debian: python3-ase, python3-vtk9)."""
import csv
import pathlib
import tempfile
import xml.etree.ElementTree

import ase.io
import numpy
import vtk
from vtk.util.numpy_support import vtk_to_numpy

import harness

# More particles than one piece of a snapshot holds.
SCENE = ["particles.cells=13,13,13", "box.min=-3,0,1", "time.steps=4", "output.frames.every=2"]


def frames(folder, form, types):
    harness.run(harness.ROOT / "examples" / "melt.properties", folder, *SCENE, f"output.frames.format={form}", f"particles.types={types}", "--fresh")
    with open(folder / "final.csv", newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    vector = lambda prefix: numpy.array([[float(row[prefix + axis]) for axis in "xyz"] for row in rows])
    return vector(""), vector("v"), [row["type"] for row in rows]


def check_ase(folder, types):
    positions, velocities, names = frames(folder, "xyz", types)
    *earlier, atoms = ase.io.read(folder / "frames.xyz", ":")
    assert len(earlier) == 2 and atoms.info["step"] == 4 and atoms.pbc.all()
    assert (atoms.positions == positions).all() and (atoms.arrays["velo"] == velocities).all()
    read = atoms.arrays["type"] if "type" in atoms.arrays else atoms.get_chemical_symbols()
    assert len(set(zip(read, names))) == len(set(names)) == 2


def check_ase_dump(folder):
    """Recent versions take no column of names."""
    positions, _, names = frames(folder, "lammps", "1:1,2:1")
    *earlier, dumped = ase.io.read(folder / "frames.lammpstrj", ":", format="lammps-dump-text")
    assert len(earlier) == 2 and (dumped.positions == positions).all() and numpy.allclose(dumped.cell.lengths(), 13 * (4 / 0.8442) ** (1 / 3))
    assert len(set(zip(dumped.arrays.get("type", dumped.numbers), names))) == 2


def check_vtk(folder, types):
    positions, velocities, names = frames(folder, "vtk", types)
    series = list(xml.etree.ElementTree.parse(folder / "frames.pvd").iter("DataSet"))
    assert [float(entry.get("timestep")) for entry in series] == [0, 0.01, 0.02]
    reader = vtk.vtkXMLPolyDataReader()
    reader.SetFileName(str(folder / series[-1].get("file")))
    reader.Update()
    data = reader.GetOutput()
    assert (vtk_to_numpy(data.GetPoints().GetData()) == positions).all() and data.GetNumberOfVerts() == len(names)
    assert (vtk_to_numpy(data.GetPointData().GetArray("velocity")) == velocities).all()
    known = data.GetFieldData().GetAbstractArray("type_names")
    assert [known.GetValue(int(k)) for k in vtk_to_numpy(data.GetPointData().GetArray("type"))] == names


def main():
    with tempfile.TemporaryDirectory() as scratch:
        for types in ("Ar:1,Ne:1", "1:1,2:1", "coarse sand:1,<µ>\":1"):
            check_ase(pathlib.Path(scratch), types)
            check_vtk(pathlib.Path(scratch), types)
            print(f"types {types}: ASE read the XYZ, and VTK the series, with the numbers of final.csv")
        check_ase_dump(pathlib.Path(scratch))
        print("ASE read the dump")


if __name__ == "__main__":
    main()
