"""Builds the release archive with Maven, and puts what runs of it into the package."""

import pathlib
import shutil
import subprocess
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = pathlib.Path(__file__).resolve().parent.parent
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


setup(version=VERSION, cmdclass={"build_py": BuildWithEngine})
