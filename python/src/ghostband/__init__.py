"""Prepares, steers and reads Ghostband's particle simulations."""

from ._ase import from_ase, to_ase
from ._folder import Output, read
from ._launcher import EXAMPLES
from ._simulation import Simulation
from ._table import Box, Particles, Table

__all__ = ["EXAMPLES", "Box", "Output", "Particles", "Simulation", "Table", "from_ase", "read", "to_ase"]
