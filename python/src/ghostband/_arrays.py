"""Columns between NumPy and Java, each as one block of memory."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _jvm
from ._table import Array, Box, Particles, Table, dtype_of

_RESULTS = re.compile(r"[fi][xyz]|pressure|coordination|stress_\w+")
"""Columns that a run works out, and does not start from."""

_EXACT_IN_A_DOUBLE = 2**53


def give_particles(builder: Any, particles: Mapping[str, ArrayLike]) -> None:
    jpype = _jvm.jpype()
    for name in particles:
        if isinstance(particles, Particles) and _RESULTS.fullmatch(name):
            continue
        column = np.asarray(particles[name])
        if column.ndim != 1:
            raise ValueError(f"the column {name} must have one value for each particle, not the shape {column.shape}")
        if name == "type":
            names, indices = np.unique(column.astype(np.str_), return_inverse=True)
            builder.types(jpype.JClass("java.util.ArrayList")(names.tolist()), jpype.JArray.of(indices.astype(np.int32)))
        elif name == "id":
            builder.ids(jpype.JArray(jpype.JLong)(_converted(name, column, np.int64)))
        else:
            builder.column(name, jpype.JArray(jpype.JDouble)(_converted(name, column, np.float64)))


def _converted(name: str, column: Array, dtype: type[np.number[Any]]) -> Array:
    if column.dtype.kind in "biuf":
        converted = np.array(column, dtype)
        if dtype is np.float64 or np.array_equal(converted, column):
            return converted
    raise ValueError(f"the column {name} must hold {'real' if dtype is np.float64 else 'whole'} numbers")


def _copied(array: Any) -> Array:
    return np.array(memoryview(array)) if len(array) else np.empty(0)


def particles_of(table: Any, step: int, time: float) -> Particles:
    def fetch(name: str) -> Array:
        with _jvm.calling():
            if name == "type":
                return np.array(list(table.typeNames()), np.str_).take(_copied(table.typeIndices()).astype(np.intp))
            return _copied(table.ids() if name == "id" else table.column(name))

    corners = _copied(table.box()).tolist()
    box = Box(tuple(corners[:3]), tuple(corners[3:]), tuple(table.boundaries()))
    return Particles(["id", "type", *table.columnNames()], fetch, step, time, box)


def measure_of(table: Any) -> Table:
    def fetch(name: str) -> Array:
        with _jvm.calling():
            if name in ("step", "time"):
                return np.full(table.size(), getattr(table, name)())
            if dtype_of(name) is not np.str_:
                numbers = _copied(table.column(name))
                if dtype_of(name) is np.float64 or np.all(np.abs(numbers) < _EXACT_IN_A_DOUBLE):
                    return numbers
            # One string crosses far faster than one for each row. No name holds a line break.
            joined = _jvm.jpype().JClass("java.lang.String").join("\n", table.text(name))
            return np.array(joined.split("\n")[: table.size()], np.str_)

    return Table(["step", "time", *table.columnNames()], fetch)
