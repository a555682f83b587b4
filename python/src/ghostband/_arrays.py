"""Columns between NumPy and Java, each as one block of memory."""

import math
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _jvm
from ._table import Array, Box, Particles, Table, dtype_of

_RESULTS = re.compile(r"[fi][xyz]|pressure|coordination|stress_\w+")
"""Columns that a run works out, and does not start from."""

_OF_EVERY_RUN = frozenset({"fx", "fy", "fz", "ix", "iy", "iz"})
"""By these a run's particles are known after they have been copied, filtered or edited."""

_EXACT_IN_A_DOUBLE = 2**53


def give_particles(builder: Any, particles: Mapping[str, ArrayLike]) -> None:
    jpype = _jvm.jpype()
    for name, values in _inputs(particles).items():
        column = _column(name, values)
        if name == "type":
            names, indices = np.unique(_names(column), return_inverse=True)
            builder.types(jpype.JClass("java.util.ArrayList")(names.tolist()), jpype.JArray.of(indices.astype(np.int32)))
        elif name == "id":
            builder.ids(jpype.JArray(jpype.JLong)(_converted(name, column, np.int64)))
        else:
            builder.column(name, jpype.JArray(jpype.JDouble)(_converted(name, column, np.float64)))


def _inputs(particles: Mapping[str, ArrayLike]) -> dict[str, ArrayLike]:
    if not hasattr(particles, "keys") or not all(isinstance(name, str) for name in particles):
        raise TypeError("particles must map the names of columns to arrays, as in {'x': ..., 'y': ...}")
    of_a_run = isinstance(particles, Particles) or _OF_EVERY_RUN.issubset(particles)
    inputs = {name: particles[name] for name in particles if not (of_a_run and _RESULTS.fullmatch(name))}
    if not inputs:
        raise ValueError("particles need the columns x and y")
    # A data frame may have its ids as its index.
    index: Any = getattr(particles, "index", None)
    return {"id": index} | inputs if getattr(index, "name", None) == "id" else inputs


def _column(name: str, values: ArrayLike) -> Array:
    column = np.asarray(values)
    if column.ndim != 1:
        raise ValueError(f"the column {name} must have one value for each particle, not the shape {column.shape}")
    missing = np.ma.getmaskarray(values) if isinstance(values, np.ma.MaskedArray) else np.zeros(len(column), bool)
    # So pandas hands over text, and numbers of its own types.
    if column.dtype == object:
        missing = missing | np.array([_is_missing(item) for item in column], bool)
        column = np.array(column.tolist())
    elif name == "type" and column.dtype.kind == "f":
        missing = missing | np.isnan(column)
    if missing.any():
        raise ValueError(f"index {missing.argmax()}: the column {name} has no value")
    return column


def _is_missing(item: object) -> bool:
    return item is None or (isinstance(item, float) and math.isnan(item)) or type(item).__name__ == "NAType"


def _names(column: Array) -> Array:
    """The type 2.0, from a table of floats, is the one that settings call 2."""
    if column.dtype.kind == "S":
        return np.char.decode(column, "utf-8")
    return (_converted("type", column, np.int64) if column.dtype.kind == "f" else column).astype(np.str_)


def _converted(name: str, column: Array, dtype: type[np.number[Any]]) -> Array:
    if column.dtype.kind in "biuf":
        with np.errstate(invalid="ignore"):
            converted = np.array(column, dtype)
        if dtype is np.float64 or np.array_equal(converted, column):
            return converted
    raise ValueError(f"the column {name} must hold {'real numbers' if dtype is np.float64 else 'whole numbers, below 2**63'}")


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
