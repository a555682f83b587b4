"""A run in this process."""

import atexit
import contextlib
import math
import operator
import os
import threading
import time
import weakref
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from numpy.typing import ArrayLike

from . import _arrays, _jvm
from ._settings import Path, Settings, spell
from ._table import Particles, Table

_SECONDS_IN_JAVA = 0.1
"""Python sees Ctrl-C only between calls into Java, so a call takes about this long, or one step."""

_STEPS_IN_A_STAGED_CALL = 100
"""The next stage may be far slower than the one that was timed."""

_BY_FOLDER: "weakref.WeakValueDictionary[str, Simulation]" = weakref.WeakValueDictionary()
"""A notebook's cell that is run again makes its new simulation while the name still holds the old one."""


class Simulation:
    """A simulation with the command line's bits. Close it, or use it in a with statement.

    Bad settings or particles raise ValueError. A blow-up, or a folder that cannot be written, closes it and raises RuntimeError.
    """

    def __init__(
        self,
        scenario: "Path | None" = None,
        settings: "Settings | None" = None,
        *,
        particles: Mapping[str, ArrayLike] | None = None,
        output: "Path | None" = None,
        fresh: bool = False,
    ) -> None:
        """Makes step 0 and its forces.

        Args:
            scenario: a properties file.
            settings: keys and values, which win over the file's.
            particles: columns as in final.csv, of which x and y are required, in place of particles.file.
            output: a folder for the command line's files. If it has a checkpoint, the run resumes from there.
            fresh: starts over in that folder. An idle simulation of this process that still has it is closed first.
        """
        if isinstance(scenario, Mapping):
            raise TypeError("the first argument is a properties file; give keys and values as settings=")
        self._lock = threading.RLock()
        self._stepping = False
        self._stretch = 1
        folder = None if output is None else os.path.realpath(os.fsdecode(output))
        if fresh and folder is not None and folder in _BY_FOLDER:
            _BY_FOLDER[folder]._close_if_idle()
        with _jvm.calling():
            builder = _jvm.jpype().JClass("dev.ghostband.engine.api.Simulation").builder()
            if scenario is not None:
                builder.settings(_java_path(scenario))
            for key, value in (settings or {}).items():
                builder.set(key, spell(key, value))
            if particles is not None:
                _arrays.give_particles(builder, particles)
            if output is not None:
                builder.output(_java_path(output))
            if fresh:
                builder.fresh()
            with contextlib.ExitStack() as on_fault:
                with _jvm.uninterrupted():
                    self._java = builder.build()
                    self._close = _Closer(self, self._java, self._lock)
                    on_fault.callback(self._close)
                self._java.flush()
                on_fault.pop_all()
        if folder is not None:
            _BY_FOLDER[folder] = self

    def _close_if_idle(self) -> None:
        if not self._stepping:
            self.close()

    @contextlib.contextmanager
    def _calling(self) -> Iterator[Any]:
        with _jvm.calling(), self._lock:
            yield self._java

    def advance(self, steps: int) -> None:
        """Takes so many steps, whatever time.steps says. After Ctrl-C it is at a whole step, and can go on."""
        goal = self.step + operator.index(steps)

        def take(java: Any, most: int) -> bool:
            java.advance(min(most, goal - java.step()))
            return bool(java.step() >= goal)

        self._step_until(take)

    def finish_stage(self) -> None:
        """Steps until the present stage ends, or the next if that has ended already."""
        if self.stage is None:
            self._require_end()
        self._step_until(lambda java, most: java.finishStage(most))

    def finish(self) -> None:
        """Steps until the command line would end: after the last stage, or at time.steps."""
        self._require_end()
        self._step_until(lambda java, most: java.finish(most))

    def _require_end(self) -> None:
        with self._calling() as java:
            if not java.hasEnd():
                raise ValueError("this run has no end; give it time.steps or a last stage that ends, or use advance")

    def _step_until(self, take: Callable[[Any, int], bool]) -> None:
        self._stepping = True
        try:
            while not self._take_stretch(take):
                pass
        finally:
            self._stepping = False

    def _take_stretch(self, take: Callable[[Any, int], bool]) -> bool:
        with self._calling() as java:
            first, began = java.step(), time.perf_counter()
            done = take(java, self._stretch)
            rate = (java.step() - first) / max(time.perf_counter() - began, 1e-6)
            most = _STEPS_IN_A_STAGED_CALL if java.stage().isPresent() else math.inf
            self._stretch = max(1, int(min(4 * self._stretch, rate * _SECONDS_IN_JAVA, most)))
            if done:
                java.flush()
            return done

    def set(self, settings: Settings) -> None:
        """Changes settings from this step on, as a new stage would. After a ValueError it goes on as it was."""
        with self._calling() as java:
            java.set(_jvm.jpype().JClass("java.util.HashMap")({key: spell(key, value) for key, value in settings.items()}))
            self._stretch = 1

    @property
    def step(self) -> int:
        with self._calling() as java:
            return int(java.step())

    @property
    def time(self) -> float:
        with self._calling() as java:
            return float(java.time())

    @property
    def stage(self) -> str | None:
        """The present stage's name, in a run that lists stages."""
        with self._calling() as java:
            return str(java.stage().get()) if java.stage().isPresent() else None

    @property
    def digest(self) -> str:
        """The fingerprint that the command line logs when it finishes at this step."""
        with self._calling() as java:
            return str(java.digest())

    @property
    def statistics(self) -> dict[str, float]:
        """What a row of stats.csv would hold now."""
        with self._calling() as java:
            columns = {str(name): float(value) for name, value in java.statistics().items()}
            return {"step": int(java.step()), "time": float(java.time()), **columns}

    @property
    def particles(self) -> Particles:
        """A copy of the particles, which later steps do not change."""
        with self._calling() as java:
            return _arrays.particles_of(java.particles(), self.step, self.time)

    @property
    def measures(self) -> dict[str, Table]:
        """The newest sample of each measure that has given one, with the columns of its file."""
        with self._calling() as java:
            return {str(name): _arrays.measure_of(table) for name, table in java.measures().items()}

    def close(self) -> None:
        """Writes final.csv and a checkpoint if it has a folder, and ends its threads. Closing again does nothing."""
        self._close()

    def __enter__(self) -> "Simulation":
        return self

    def __exit__(self, *fault: object) -> None:
        self.close()


class _Closer:
    """Closes a simulation once: when called, when the simulation is collected, or as Python exits."""

    def __init__(self, owner: Simulation, java: Any, lock: threading.RLock) -> None:
        self._java = java
        self._lock = lock
        self._process = os.getpid()
        self._finalizer = weakref.finalize(owner, self)
        # weakref's own exit handler may run after JPype's, which ends the JVM. One that is registered now runs before it.
        self._finalizer.atexit = False  # type: ignore[misc]  # The stubs take the property for a slot.
        atexit.register(self)

    def __call__(self) -> None:
        self._finalizer.detach()
        atexit.unregister(self)
        if os.getpid() == self._process:
            with _jvm.calling(), self._lock:
                self._java.close()


def _java_path(path: Path) -> Any:
    """Absolute, as the JVM does not follow Python to another working folder."""
    return _jvm.jpype().JClass("java.io.File")(os.path.abspath(os.fsdecode(path))).toPath()
