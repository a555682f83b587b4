"""An output folder, read without a JVM."""

import functools
import pathlib
import re
import struct
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence

from . import _frames, _text
from ._settings import Path
from ._table import Box, Particles, Table

_LOCK = "ghostband.lock"
_PRINT_FILE = "import sys; sys.stdout.buffer.write(open(sys.argv[1], 'rb').read())"
_ROW_KEYS = ["step", "time"]
_FLAT = (-0.5, 0.5, "open")
"""The third axis of a box in two dimensions, as frames have it."""


def read(folder: Path) -> "Output":
    """Opens the output folder of a run, which may still be going."""
    return Output(folder)


class Output:
    """A run's files. Each is read when it is first used; call read again for what has been written since."""

    def __init__(self, folder: Path) -> None:
        self.path = pathlib.Path(folder).absolute()
        if not self.path.is_dir():
            raise FileNotFoundError(f"there is no folder {folder}")
        if not any((self.path / name).exists() for name in (_LOCK, "stats.csv", "final.csv")):
            raise FileNotFoundError(f"{folder} is no output folder: it has no stats.csv")

    @functools.cached_property
    def statistics(self) -> Table:
        """The columns of stats.csv."""
        return _read_rows(self._current("stats", "csv"))

    @functools.cached_property
    def final(self) -> Particles:
        """The particles at the end or stop, with the step and the box of the checkpoint that was written with them."""
        file = self._current("final", "csv")
        if not file.exists():
            raise FileNotFoundError(f"there is no {file}; a run writes it when it ends or stops")
        step, box = _step_and_box(max(self.path.glob("checkpoints/step-*.ckpt"), default=None))
        columns = _text.read_csv(file, ["id", "type"], growing=False)
        # A spreadsheet may have sorted the rows.
        order = columns["id"].argsort(kind="stable")
        return Particles(columns, {name: column[order] for name, column in columns.items()}.__getitem__, step, None, box)

    @functools.cached_property
    def measures(self) -> Mapping[str, Table]:
        """Every sample of each measure, by its name, and the mergers."""
        names = {file.name.partition(".")[0] for file in self.path.glob("*.csv")} - {"stats", "final"}
        files = {name: self._current(name, "csv") for name in sorted(names)}
        return _Measures({name: file for name, file in files.items() if file.is_file() and _text.header_of(file)[:2] == _ROW_KEYS})

    @functools.cached_property
    def frames(self) -> Sequence[Particles]:
        """In the order of their steps."""
        readers = {"xyz": _frames.of_text, "lammpstrj": _frames.of_text, "pvd": _frames.of_vtk}
        files = {self._current("frames", extension): reader for extension, reader in readers.items()}
        found = [frame for file, reader in files.items() if file.exists() for frame in reader(file)]
        return _frames.Frames(sorted(found, key=lambda frame: frame.step))

    @functools.cached_property
    def _written(self) -> list[str]:
        """The names that the lock file lists as Ghostband's, newest last. A minus takes one off the list."""
        names: dict[str, None] = {}
        lock = self.path / _LOCK
        # Closing the file in this process would release the lock of a Simulation that is writing here, so another reads it.
        said = subprocess.run([sys.executable, "-I", "-S", "-c", _PRINT_FILE, lock], capture_output=True, check=False).stdout
        for line in said.decode(errors="replace").splitlines():
            name = line.partition(" ")[0]
            names.pop(name.removeprefix("-"), None)
            if not name.startswith("-"):
                names[name] = None
        return list(names)

    def _current(self, stem: str, extension: str) -> pathlib.Path:
        """Where a user's file has an output's name, the run writes to one with a number, such as final.1.csv."""
        numbered = re.compile(rf"{re.escape(stem)}(\.\d+)?\.{extension}")
        present = [file.name for file in self.path.glob(f"*.{extension}") if numbered.fullmatch(file.name)]
        plain = f"{stem}.{extension}"
        names = [name for name in self._written if name in present] if set(present) - {plain} else []
        return self.path / (names[-1] if names else plain)

    def __repr__(self) -> str:
        return f"<Output in {self.path}>"


class _Measures(Mapping[str, Table]):
    """Each file is read when it is first asked for."""

    def __init__(self, files: Mapping[str, pathlib.Path]) -> None:
        self._files = files
        self._read = functools.cache(_read_rows)

    def __getitem__(self, name: str) -> Table:
        if name not in self._files:
            raise KeyError(f"there is no measure {name!r}; the folder has {', '.join(self) or 'none'}")
        return self._read(self._files[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)

    def __repr__(self) -> str:
        return f"<measures {', '.join(self)}>"


def _read_rows(file: pathlib.Path) -> Table:
    columns = _text.read_csv(file, _ROW_KEYS, growing=True)
    return Table(columns, columns.__getitem__)


def _step_and_box(checkpoint: pathlib.Path | None) -> tuple[int | None, Box | None]:
    """From the start of the second record, which formats 1 to 3 have in common."""
    if checkpoint is None:
        return None, None
    with checkpoint.open("rb") as opened:
        data = opened.read(256).ljust(256, b"\xff")
    start = struct.Struct("<8s4xq4x4xq8xq")
    signature, version, step, dimensions = start.unpack_from(data)
    if signature != b"GHOSTCKP" or version not in (1, 2, 3) or dimensions not in (2, 3):
        return None, None
    axes, at = [], start.size
    for _ in range(dimensions):
        low, high, length = struct.unpack_from("<ddq", data, at)
        if not 0 < length <= len("periodic"):
            return None, None
        axes.append((low, high, data[at + 24 : at + 24 + length].decode(errors="replace").lower()))
        at += 24 + length
    return step, Box(*zip(*[*axes, _FLAT][:3], strict=True))
