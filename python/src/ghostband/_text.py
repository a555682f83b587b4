"""Rows of text as columns, and the CSV files of an output folder."""

import csv
import pathlib
import re
import warnings
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from ._table import Array, dtype_of

_GUARDED = re.compile(r"'('*[-=+@].*)", re.DOTALL)
_UNDECODED = re.compile(r"[\udc80-\udcff]")
_NUMBER = re.compile(r"[-+](\d+\.?\d*|\.\d+)([eEdD][-+]?\d+)?")


def parse(lines: Iterable[str], names: Sequence[str], separator: str, unescape: Callable[[str], str], place: object) -> dict[str, Array]:
    """Of two columns with one name, the later counts."""
    kinds = [object if dtype_of(name) is np.str_ else dtype_of(name) for name in names]
    dtype = np.dtype([(str(cell), kind) for cell, kind in enumerate(kinds)])
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*input contained no data")
            rows = np.loadtxt(lines, dtype, comments=None, delimiter=separator, quotechar='"', ndmin=1, encoding=None)
        columns = {name: rows[str(cell)] for cell, name in enumerate(names)}
        return {name: _unescaped(column, unescape) if column.dtype == object else column for name, column in columns.items()}
    except ValueError as fault:
        raise ValueError(f"{place} is not as Ghostband wrote it: {fault}") from None


def _unescaped(column: Array, unescape: Callable[[str], str]) -> Array:
    names, indices = np.unique(column.astype(np.str_), return_inverse=True)
    if any(_UNDECODED.search(name) for name in names.tolist()):
        raise ValueError("a name is not in UTF-8")
    return np.array([unescape(name) for name in names.tolist()], np.str_)[indices]


def _unguarded(name: str) -> str:
    """A name that a spreadsheet would take for a formula is written behind an apostrophe."""
    guarded = _GUARDED.fullmatch(name)
    return guarded[1] if guarded and not _NUMBER.fullmatch(guarded[1]) else name


def header_of(file: pathlib.Path) -> list[str]:
    with file.open(encoding="utf-8-sig", errors="replace", newline="") as lines:
        return next(csv.reader([lines.readline()]), [])


def read_csv(file: pathlib.Path, first: Sequence[str], *, growing: bool) -> dict[str, Array]:
    """Its columns must begin with these."""
    with file.open(encoding="utf-8-sig", errors="surrogateescape") as lines:
        names = next(csv.reader([lines.readline()]), [])
        if names[: len(first)] != list(first):
            raise ValueError(f"{file} is not as Ghostband wrote it: it does not begin with {','.join(first)}")
        return parse(_whole(lines, file) if growing else lines, names, ",", _unguarded, file)


def _whole(lines: Iterable[str], file: pathlib.Path) -> Iterable[str]:
    """A run may be in the middle of the last row."""
    for line in lines:
        if line.endswith("\n"):
            yield line
        else:
            warnings.warn(f"{file}: the last row has no line end, and is left out as unfinished", stacklevel=2)
