"""Finds the launcher: the wheel's own, or else that of the checkout that this file is in."""

import os
import pathlib
import shutil
import sys

_PACKAGE = pathlib.Path(__file__).resolve().parent
_IN_WHEEL = (_PACKAGE / "home").is_dir()
_HOME = _PACKAGE / "home" if _IN_WHEEL else _PACKAGE.parents[2]

EXAMPLES = _HOME / "examples"
"""The folder of the example scenarios."""


def command(*arguments: str) -> list[str]:
    """What runs the command line. Bash is named, as an installer may drop the script's permissions."""
    bash = shutil.which("bash")
    if bash is None:
        raise RuntimeError("found no Bash, which Ghostband's launcher needs")
    return [bash, str(_HOME / "bin" / "ghostband" if _IN_WHEEL else _HOME / "ghostband"), *arguments]


def main() -> None:
    """Becomes the launcher, so that signals reach the run."""
    try:
        words = command(*sys.argv[1:])
    except RuntimeError as missing:
        sys.exit(f"ghostband: {missing}")
    os.execv(words[0], words)
