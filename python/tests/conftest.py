import pathlib
import re
import signal
import subprocess
import sys

import pytest

import ghostband

SOURCE = pathlib.Path(ghostband.__file__).parent.parent
LIQUID = """model=lj particles.generator=fcc particles.cells=5,5,4 particles.density=0.8 particles.temperature=2
    time.step=0.005 time.steps=40 output.stats.every=5"""


# A job in the background of a shell starts with Ctrl-C ignored, and so would the children that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)


class Scenario:
    """A properties file of key=value words, which the command line can run."""

    def __init__(self, folder, words):
        self.folder = folder
        self.file = folder / "run.properties"
        self.file.write_text("\n".join(words.split()), encoding="utf-8")

    def run(self, name, *overrides):
        """Returns the digest and the output."""
        command = [sys.executable, "-m", "ghostband", "run", self.file, f"output.dir={self.folder / name}", *overrides]
        done = subprocess.run(command, cwd=SOURCE, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        return re.findall(r"digest=(\w+)", done.stderr)[0], ghostband.read(self.folder / name)


@pytest.fixture
def scenario(tmp_path):
    return lambda words: Scenario(tmp_path, words)


@pytest.fixture
def liquid(scenario):
    return scenario(LIQUID)


@pytest.fixture
def script(tmp_path):
    """Starts Python in a process of its own."""

    def start(text, *arguments):
        command = [sys.executable, "-c", f"import ghostband, sys\n{text}", *arguments]
        return subprocess.Popen(command, cwd=SOURCE, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)

    return start
