"""Puts the jars into the Python package, and has Maven build them first if they are outdated."""

import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SOURCES = ("pom.xml", "src/main", "src/assembly")

# The rest of the Weka package is for workbooks and ELKI, and would make the wheel three times
# as large.
JARS = (
    "cohortClustering.jar",
    "commons-io-",
    "ejml-",
    "gson-",
    "jfreechart-",
    "jgrapht-",
    "jheaps-",
    "jts-",
    "org.jfree.svg-",
    "univocity-",
)


class JarsHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        package = root / "target" / f"cohortClustering-{self.metadata.version}.zip"
        if is_outdated(package, root):
            build(root)
        folder = root / "src" / "python" / "cohort" / "jars"
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        with zipfile.ZipFile(package) as archive:
            for entry in archive.namelist():
                if Path(entry).name.startswith(JARS):
                    (folder / Path(entry).name).write_bytes(archive.read(entry))


def is_outdated(package: Path, root: Path) -> bool:
    sources = (path for name in SOURCES for path in (root / name, *(root / name).rglob("*")))
    return not package.exists() or package.stat().st_mtime < max(
        path.stat().st_mtime for path in sources
    )


def build(root: Path) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError(
            "Building Cohort needs JDK 17 or later and Maven; install them and put mvn on the "
            "PATH, or install a wheel, which holds the jars."
        )
    subprocess.run([maven, "-B", "-q", "-Dmaven.test.skip=true", "package"], cwd=root, check=True)
