"""Conversions to and from ASE's Atoms, which are in ångströms, daltons and electronvolts."""

import math
from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np

from ._settings import Value
from ._table import Array, Particles

if TYPE_CHECKING:
    import ase

Units = Literal["metal", "real", "si", "reduced"]

_ROUND_OFF = 1e-10
"""A tilt up to this share of the cell is none."""


class _Scale(NamedTuple):
    """ASE's units in those of a run."""

    length: float
    mass: float
    speed: float


_METAL_SPEED = math.sqrt(1 / 1.0364269e-4)
_SCALES = {
    "metal": _Scale(1, 1, _METAL_SPEED),
    "real": _Scale(1, 1, _METAL_SPEED / 1000),
    "si": _Scale(1e-10, 1.66053906660e-27, _METAL_SPEED * 100),
    "reduced": _Scale(1, 1, 1),
}


def _scale(units: str) -> _Scale:
    if units not in _SCALES:
        raise ValueError(f"units must be one of {', '.join(_SCALES)}, not {units!r}")
    return _SCALES[units]


def to_ase(particles: Particles, units: Units) -> "ase.Atoms":
    """The particles of a run in these units. A type that is no element is X; the arrays id, type and radius keep the rest."""
    import ase.constraints
    import ase.data

    scale = _scale(units)
    names, indices = np.unique(particles["type"], return_inverse=True)
    numbers = np.array([ase.data.atomic_numbers.get(name, 0) for name in names.tolist()], int)[indices]
    atoms = ase.Atoms(numbers=numbers, positions=np.column_stack([particles[axis] for axis in "xyz"]) / scale.length)
    atoms.new_array("id", particles["id"].copy())
    atoms.new_array("type", particles["type"].copy())
    if "radius" in particles:
        atoms.new_array("radius", particles["radius"] / scale.length)
    if "mass" in particles:
        atoms.set_masses(particles["mass"] / scale.mass)
    if all(name in particles for name in ("vx", "vy", "vz")):
        atoms.set_velocities(np.column_stack([particles[f"v{axis}"] for axis in "xyz"]) / scale.speed)
    if "fixed" in particles and particles["fixed"].any():
        atoms.set_constraint(ase.constraints.FixAtoms(mask=particles["fixed"] != 0))
    if particles.box is not None:
        atoms.set_cell(np.subtract(particles.box.max, particles.box.min) / scale.length)
        atoms.set_celldisp(np.divide(particles.box.min, scale.length))
        # ASE's XYZ files drop the displacement, but keep this.
        atoms.info["Origin"] = atoms.get_celldisp().ravel()
        atoms.set_pbc([boundary == "periodic" for boundary in particles.box.boundary])
        atoms.info["walls"] = [boundary == "wall" for boundary in particles.box.boundary]
    return atoms


def from_ase(atoms: "ase.Atoms", units: Units) -> tuple[dict[str, Value], dict[str, Array]]:
    """The settings for the units and the box, and the particles, for a Simulation. Each atom's type is its element."""
    scale = _scale(units)
    if atoms.get_initial_charges().any():
        raise ValueError("the atoms have charges, which are not built; to leave them out, call atoms.set_initial_charges(None)")
    particles = dict(zip("xyz", (atoms.get_positions() * scale.length).T, strict=True))
    particles |= zip(("vx", "vy", "vz"), (atoms.get_velocities() * scale.speed).T, strict=True)
    particles |= {"type": _types(atoms), "mass": atoms.get_masses() * scale.mass, "fixed": _fixed(atoms)}
    if atoms.has("radius"):
        particles["radius"] = atoms.get_array("radius") * scale.length
    # Atoms that were repeated or added in ASE share their ids, and get new ones.
    if atoms.has("id") and len(np.unique(atoms.get_array("id"))) == len(atoms):
        particles["id"] = atoms.get_array("id")
    return {"units": units, **_box(atoms, scale.length)}, particles


def _types(atoms: "ase.Atoms") -> Array:
    import ase.data

    elements: Array = np.array(ase.data.chemical_symbols)[atoms.numbers]
    return np.where(atoms.numbers == 0, atoms.get_array("type").astype(np.str_), elements) if atoms.has("type") else elements


def _fixed(atoms: "ase.Atoms") -> Array:
    import ase.constraints

    fixed = np.zeros(len(atoms))
    for constraint in atoms.constraints:
        if not isinstance(constraint, ase.constraints.FixAtoms):
            raise ValueError(f"Ghostband has no {type(constraint).__name__}; the only constraint is FixAtoms")  # noqa: TRY004
        fixed[constraint.get_indices()] = 1
    return fixed


def _box(atoms: "ase.Atoms", length: float) -> dict[str, Value]:
    cell = np.array(atoms.cell)
    sides = cell.diagonal()
    if np.abs(cell - np.diag(sides)).max() > _ROUND_OFF * np.abs(cell).max() or (sides < 0).any():
        raise ValueError("the cell is tilted; Ghostband's boxes have their edges along x, y and z")
    if (atoms.pbc & (sides == 0)).any():
        raise ValueError("the cell has no length along a periodic axis")
    corner = atoms.get_celldisp().ravel()
    if not corner.any():
        corner = np.array(atoms.info.get("Origin", corner), float)
    # An open axis needs bounds only to be cut into regions, so the atoms' own serve where the cell has none.
    low = np.where(sides > 0, corner, atoms.positions.min(axis=0, initial=np.inf) - 1)
    high = np.where(sides > 0, corner + sides, atoms.positions.max(axis=0, initial=-np.inf) + 1)
    faces = zip(atoms.pbc, atoms.info.get("walls", [False] * 3), strict=True)
    boundary = ["periodic" if periodic else "wall" if wall else "open" for periodic, wall in faces]
    return {"box.min": low * length, "box.max": high * length, "box.boundary": boundary}
