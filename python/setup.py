"""Builds the release archive with Maven, and puts what runs of it into the package."""

import pathlib
import shutil
import subprocess
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = pathlib.Path(__file__).resolve().parent
# A source distribution carries the Java sources, as a wheel is built from it alone.
IN_SDIST = "checkout"
ROOT = HERE / IN_SDIST if (HERE / IN_SDIST).is_dir() else HERE.parent
SOURCES = ("templates", "config", "transport", "regions", "physics", "engine", "release", "docs", "examples", ".mvn")
if not (ROOT / "pom.xml").is_file():
    raise SystemExit("the package is built from a whole checkout, as by: pip wheel ./python")
VERSION = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")


class BuildWithEngine(build_py):
    def run(self) -> None:
        super().run()
        # An editable package runs from the checkout, which builds itself.
        if self.editable_mode:
            return
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("found no Maven to build with; install it, version 3.8 or newer")
        subprocess.run([maven, "-q", "-B", "package", "-Dmaven.test.skip", "-Dmaven.javadoc.skip"], cwd=ROOT, check=True)
        package = pathlib.Path(self.build_lib) / "ghostband"
        home = package / "home"
        shutil.rmtree(home, ignore_errors=True)
        shutil.unpack_archive(ROOT / "release" / "target" / f"ghostband-{VERSION}.tar.gz", package)
        (package / f"ghostband-{VERSION}").rename(home)
        shutil.rmtree(home / "docs")


class SdistWithEngine(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        copy = pathlib.Path(base_dir) / IN_SDIST
        for name in SOURCES:
            shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("target", "test", "out", "__pycache__"))
        for file in (*ROOT.glob("*.md"), ROOT / "pom.xml", ROOT / "jvm.options", ROOT / "LICENSE"):
            shutil.copy(file, copy)


setup(version=VERSION, license="Apache-2.0", cmdclass={"build_py": BuildWithEngine, "sdist": SdistWithEngine})
