import ase.build
import ase.constraints
import ase.io
import numpy as np
import pytest
from ase.calculators.lj import LennardJones

from ghostband import Simulation, from_ase, to_ase

# An ångström and an electronvolt in each system.
SYSTEMS = {"metal": (1, 1), "real": (1, 23.060548), "si": (1e-10, 1.602177e-19), "reduced": (1, 1)}


@pytest.fixture
def argon():
    atoms = ase.build.bulk("Ar", "fcc", a=5.3, cubic=True).repeat(3)
    atoms.rattle(0.05, seed=1)
    atoms.set_velocities(np.random.default_rng(1).normal(0, 0.02, (len(atoms), 3)))
    atoms.wrap()
    return atoms


@pytest.mark.parametrize("units", SYSTEMS)
def test_energies_are_ases_own_and_atoms_come_back(argon, units):
    length, energy = SYSTEMS[units]
    argon.calc = LennardJones(sigma=3.4, epsilon=0.01, rc=7)
    settings, particles = from_ase(argon, units)
    law = {"model": "lj", "lj.sigma": 3.4 * length, "lj.epsilon": 0.01 * energy, "lj.cutoff": 7 * length, "lj.shift": True}
    with Simulation(settings=settings | law | {"time.step": 1e-15}, particles=particles) as simulation:
        assert simulation.statistics["kinetic"] / energy == pytest.approx(argon.get_kinetic_energy(), rel=1e-5)
        assert simulation.statistics["potential"] / energy == pytest.approx(argon.get_potential_energy(), rel=1e-9)
        back = to_ase(simulation.particles, units)
    assert back.get_chemical_symbols() == argon.get_chemical_symbols()
    assert back.pbc.all()
    for quantity in ("get_positions", "get_velocities", "get_masses", "get_cell"):
        np.testing.assert_allclose(getattr(back, quantity)(), getattr(argon, quantity)(), rtol=1e-14, atol=1e-13)


def test_other_types_walls_and_fixed_particles_survive_ase():
    settings = {"model": "none", "time.step": 1, "box.min": (-4, 0, 0), "box.max": (4, 8, 8), "box.boundary": ("wall", "open", "periodic")}
    given = {"id": [5, 9], "x": [-1, 1], "y": [1, 1], "vx": [0, 3], "type": ["sand", "Cu"], "fixed": [1, 0], "radius": [0.5, 0.25]}
    with Simulation(settings=settings, particles=given) as first:
        atoms = to_ase(first.particles, "reduced")
        box, particles = from_ase(atoms, "reduced")
        with Simulation(settings={"model": "none", "time.step": 1} | box, particles=particles) as second:
            assert second.particles == first.particles
            assert second.particles.box == first.particles.box
    assert atoms.get_chemical_symbols() == ["X", "Cu"]
    assert "id" not in from_ase(atoms.repeat(2), "reduced")[1]


def test_the_box_keeps_its_corner_through_xyz_files(tmp_path):
    settings = {"model": "none", "time.step": 1, "box.min": (-4, -2, 0), "box.max": (4, 8, 8), "output.frames.every": 1}
    with Simulation(settings=settings, particles={"x": [-1], "y": [1]}, output=tmp_path) as simulation:
        ase.io.write(tmp_path / "ases.xyz", to_ase(simulation.particles, "reduced"))
    for name in ("ases.xyz", "frames.xyz"):
        box, _ = from_ase(ase.io.read(tmp_path / name), "reduced")
        assert (box["box.min"].tolist(), box["box.max"].tolist()) == ([-4, -2, 0], [4, 8, 8])


def test_a_molecule_without_a_cell_is_in_open_space():
    settings, particles = from_ase(ase.build.molecule("H2O"), "metal")
    with Simulation(settings=settings | {"model": "lj", "lj.epsilon": 0, "time.step": 1}, particles=particles) as water:
        assert water.particles.box.boundary == ("open",) * 3
        assert water.particles["type"].tolist() == ["O", "H", "H"]


def test_what_has_no_counterpart_is_named(argon):
    with pytest.raises(ValueError, match="tilted"):
        from_ase(ase.build.bulk("Cu"), "metal")
    argon.set_initial_charges(np.ones(len(argon)))
    with pytest.raises(ValueError, match="set_initial_charges"):
        from_ase(argon, "metal")
    argon.set_initial_charges(None)
    argon.set_constraint(ase.constraints.FixBondLength(0, 1))
    with pytest.raises(ValueError, match="FixBondLength"):
        from_ase(argon, "metal")
