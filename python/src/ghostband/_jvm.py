"""The JVM in this process: starting it as the launcher would, and passing on its faults and its log."""

import contextlib
import logging
import os
import pathlib
import re
import signal
import subprocess
import threading
from collections.abc import Iterator
from typing import Any

from . import _launcher

_LOG = logging.getLogger("ghostband")
_LEVELS = {"ERROR": logging.ERROR, "WARN": logging.WARNING, "INFO": logging.INFO}
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_DEBIANS_JAR = pathlib.Path("/usr/share/java/org.jpype.jar")

# Re-entrant, as the collector may close a simulation at any moment.
_starting = threading.RLock()
_owner: int | None = None
_log_queue: Any = None


def jpype() -> Any:
    """The module, with its JVM running. It is imported here, as reading a folder needs neither."""
    global _owner, _log_queue
    import jpype

    if _owner not in (None, os.getpid()):
        raise RuntimeError("a JVM does not survive a fork; have multiprocessing start its workers by 'spawn'")
    with _starting:
        if _owner is None:
            if jpype.isJVMStarted():
                raise RuntimeError("a JVM is running already, without Ghostband's flags; make a Simulation first")
            java, class_path, flags = _describe()
            # Debian moves JPype's own jar to where JPype does not look.
            if _DEBIANS_JAR.exists() and pathlib.Path(jpype.__file__).is_relative_to("/usr/lib/python3"):
                class_path.append(str(_DEBIANS_JAR))
            with uninterrupted():
                # -Xrs leaves Ctrl-C and the other signals to Python.
                jpype.startJVM(str(_library(java)), "-Xrs", *flags, classpath=class_path, convertStrings=True, interrupt=False)
                _log_queue = jpype.JClass("dev.ghostband.engine.cli.LogQueue")
                _log_queue.install()
                _owner = os.getpid()
    return jpype


@contextlib.contextmanager
def uninterrupted() -> Iterator[None]:
    """Holds Ctrl-C back until the end. Python would raise it as a call into Java returns, and lose what the call has made."""
    if threading.current_thread() is not threading.main_thread() or not callable(signal.getsignal(signal.SIGINT)):
        yield
        return
    held: list[int] = []
    handler = signal.signal(signal.SIGINT, lambda number, _: held.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
        if held:
            signal.raise_signal(signal.SIGINT)


def _describe() -> tuple[pathlib.Path, list[str], list[str]]:
    """The launcher's Java, class path and flags. In a checkout it first builds the jar."""
    said = subprocess.run(_launcher.command("--describe-jvm"), stdin=subprocess.DEVNULL, capture_output=True, check=False)
    if said.returncode != 0:
        raise RuntimeError(os.fsdecode(said.stderr).strip())
    java, class_path, *words = os.fsdecode(said.stdout).split("\0")[:-1]
    return pathlib.Path(java), class_path.split(os.pathsep), _joined([flag for word in words for flag in _expand(word)])


def _expand(word: str) -> list[str]:
    """Only the java command reads files of flags, and a JVM that is a library does not."""
    if not word.startswith("@"):
        return [word]
    lines = pathlib.Path(word[1:]).read_text(encoding="utf-8").splitlines()
    return [flag for line in lines for flag in line.partition("#")[0].split()]


def _joined(words: list[str]) -> list[str]:
    """The java command takes a long option's value as the next word, and a JVM that is a library only after an equals sign."""
    flags: list[str] = []
    for word in words:
        if flags and flags[-1].startswith("--") and "=" not in flags[-1] and not word.startswith("-"):
            flags[-1] += f"={word}"
        else:
            flags.append(word)
    return flags


def _library(java: pathlib.Path) -> pathlib.Path:
    for home in _homes(java):
        for name in _LIBRARIES:
            if (home / name).is_file():
                return home / name
    raise RuntimeError(f"found no JVM library beside {java}; point JAVA_HOME at a JDK")


def _homes(java: pathlib.Path) -> Iterator[pathlib.Path]:
    yield java.resolve().parent.parent
    # On macOS, and under a version manager, the command is only a stand-in.
    said = subprocess.run([java, "-XshowSettings:properties", "-version"], capture_output=True, check=False).stderr
    yield from map(pathlib.Path, re.findall(r"java\.home = (.*\S)", os.fsdecode(said)))


@contextlib.contextmanager
def calling() -> Iterator[None]:
    """Around calls into Java: turns their exceptions into Python's, and logs what they logged."""
    bridge = jpype()
    try:
        yield
    except bridge.JException as fault:
        kinds = {"IllegalArgumentException": ValueError, "OutOfMemoryError": MemoryError, "IllegalStateException": RuntimeError}
        for name, kind in kinds.items():
            if isinstance(fault, bridge.JClass(f"java.lang.{name}")):
                raise kind(fault.getMessage()) from None
        raise
    finally:
        while (event := _log_queue.poll()) is not None:
            _LOG.log(_LEVELS[event[0]], "%s", event[1])
