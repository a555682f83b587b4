"""Named columns of equal length."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, NoReturn

import numpy as np
from numpy.typing import DTypeLike, NDArray

Array = NDArray[Any]

_TEXT = frozenset({"type", "stage", "wall"})
_WHOLE = frozenset({"id", "step", "a", "b", "survivor", "absorbed"})


def dtype_of(column: str) -> DTypeLike:
    """Names are text, and ids and steps are 64-bit integers. All else is a float, wherever it is read from."""
    return np.str_ if column in _TEXT else np.int64 if column in _WHOLE else np.float64


if TYPE_CHECKING:
    _DictInName = object
else:
    _DictInName = dict


class _ReadOnlyDict(Mapping[str, Array], _DictInName):
    """A mapping that is also a dict in name, as pandas takes the columns of nothing else."""

    def _refuse(self, *args: object, **keywords: object) -> NoReturn:
        raise TypeError("a table is read-only; make a dict of it first")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def copy(self) -> dict[str, Array]:
        return dict(self)

    def __or__(self, other: Mapping[str, Array]) -> dict[str, Array]:
        return {**self, **other}

    def __ror__(self, other: Mapping[str, Array]) -> dict[str, Array]:
        return {**other, **self}

    def __ne__(self, other: object) -> bool:
        return not self == other


class Table(_ReadOnlyDict):
    """Columns by name, each a read-only NumPy array that is fetched when it is first asked for."""

    def __init__(self, names: Iterable[str], fetch: Callable[[str], Array]) -> None:
        self._columns: dict[str, Array | None] = dict.fromkeys(names)
        self._fetch = fetch

    def __getitem__(self, name: str) -> Array:
        if name not in self._columns:
            raise KeyError(f"there is no column {name!r}; there are {', '.join(self)}")
        column = self._columns[name]
        if column is None:
            column = self._columns[name] = np.ascontiguousarray(self._fetch(name), dtype_of(name))
            column.flags.writeable = False
        return column

    def __contains__(self, name: object) -> bool:
        return name in self._columns

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Table) and set(self) == set(other) and all(np.array_equal(self[name], other[name]) for name in self)

    def __reduce__(self) -> tuple[object, ...]:
        """For pickling, and so for the workers of multiprocessing."""
        columns = dict(self)
        return dict.__new__, (type(self),), {**vars(self), "_columns": columns, "_fetch": columns.__getitem__}

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {', '.join(self)}>"


class Box(NamedTuple):
    """The corners of the box, and for x, y and z its boundary: periodic, wall or open."""

    min: tuple[float, ...]
    max: tuple[float, ...]
    boundary: tuple[str, ...]


class Particles(Table):
    """All particles at one step, in the order of their ids, with the columns of final.csv.

    The step, the time and the box are None where the files do not hold them.
    """

    def __init__(self, names: Iterable[str], fetch: Callable[[str], Array], step: int | None, time: float | None, box: Box | None) -> None:
        super().__init__(names, fetch)
        self.step = step
        self.time = time
        self.box = box
