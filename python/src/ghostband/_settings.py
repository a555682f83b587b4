"""Python's values, as a properties file spells them."""

import numbers
import os
from collections.abc import Mapping, Sequence
from typing import TypeAlias

import numpy as np

from ._table import Array

Path: TypeAlias = "str | os.PathLike[str]"
Value: TypeAlias = "Path | float | Sequence[str | float] | Array | None"
Settings: TypeAlias = "Mapping[str, Value]"


def spell(key: str, value: object) -> str:
    """None unsets a key that has no default, and a sequence is a list or a vector. A float keeps every bit."""
    match value:
        case None:
            return "none"
        case str():
            return str(value)
        case bool() | np.bool_():
            return "true" if value else "false"
        case numbers.Integral():
            return str(int(value))
        case numbers.Real():
            return repr(float(value))
        case os.PathLike():
            return os.path.abspath(os.fsdecode(value))
        case _ if hasattr(value, "__array__") and not isinstance(value, bytes):
            return spell(key, np.asarray(value).tolist())
        case Sequence() if not isinstance(value, bytes):
            return ", ".join(spell(key, item) for item in value)
    raise TypeError(f"{key}: expected text, a number, a path or a sequence of them, not {type(value).__name__}")
