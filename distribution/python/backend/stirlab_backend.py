"""Builds the wheel and the source archive for pip (PEP 517).

The wheel is the package with Maven's own archive inside it. This needs nothing from an index, so a
checkout installs wherever Maven runs.
"""

from __future__ import annotations

import base64
import hashlib
import os
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Iterator
from xml.etree import ElementTree

PACKAGE = Path(__file__).resolve().parents[1] / "stirlab"
CHECKOUT = PACKAGE.parents[2]
SOURCES = (
    ".mvn api bundles config distribution docs itests LICENSE README.md pom.xml pyproject.toml"
).split()
WHEEL = "Wheel-Version: 1.0\nGenerator: stirlab\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
ENTRY_POINTS = "[console_scripts]\nstirlab = stirlab.__main__:main\n"


def _project(element: str) -> str:
    if not (CHECKOUT / "pom.xml").is_file():
        raise RuntimeError("The Java sources are missing: install from a whole checkout.")
    return ElementTree.parse(CHECKOUT / "pom.xml").findtext("{*}" + element, "")


def _stem() -> str:
    return "stirlab-" + _project("version").replace("-SNAPSHOT", ".dev0")


def _metadata() -> str:
    return f"""\
Metadata-Version: 2.1
Name: stirlab
Version: {_stem().split("-")[1]}
Summary: {_project("description")}
License: Apache-2.0
Classifier: Typing :: Typed
Requires-Python: >=3.9
Requires-External: java (>=17)
Provides-Extra: pandas
Requires-Dist: pandas; extra == "pandas"
"""


def _copy_sources(target: Path) -> None:
    target.mkdir()
    built = shutil.ignore_patterns("target", "dist", "node_modules", "__pycache__", ".*_cache")
    for name in SOURCES:
        if (CHECKOUT / name).is_dir():
            shutil.copytree(CHECKOUT / name, target / name, ignore=built)
        else:
            shutil.copy(CHECKOUT / name, target / name)


def _build_archive(sources: Path) -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError("Building Stirlab needs Maven 3.8 or later and a JDK, 17 or later.")
    # The distribution depends on no model by name, so each is asked for.
    models = sources.glob("bundles/models/*/pom.xml")
    modules = ",".join(["distribution", *(pom.relative_to(sources).as_posix() for pom in models)])
    subprocess.run(
        [maven, "-B", "-q", "verify", "-pl", modules, "-am"]
        + ["-Dquick", "-Parchives", "-Dmaven.test.skip"],
        cwd=sources,
        stdin=subprocess.DEVNULL,
        check=True,
    )
    return sources / "distribution" / "target" / f"stirlab-{_project('version')}.zip"


def _contents(archive: Path) -> Iterator[tuple[str, bytes]]:
    for file in sorted([*PACKAGE.glob("*.py"), PACKAGE / "py.typed"]):
        yield f"stirlab/{file.name}", file.read_bytes()
    with zipfile.ZipFile(archive) as program:
        for entry in program.infolist():
            if not entry.is_dir():
                yield "stirlab/program/" + entry.filename.split("/", 1)[1], program.read(entry)
    information = _stem() + ".dist-info/"
    yield information + "LICENSE", (CHECKOUT / "LICENSE").read_bytes()
    yield information + "METADATA", _metadata().encode()
    yield information + "WHEEL", WHEEL.encode()
    yield information + "entry_points.txt", ENTRY_POINTS.encode()


def _add(wheel: zipfile.ZipFile, name: str, content: bytes) -> str:
    """Adds a file, and gives its line in the wheel's record."""
    entry = zipfile.ZipInfo(name)
    entry.external_attr = (0o100755 if name.endswith("/bin/stirlab") else 0o100644) << 16
    wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    name = _stem() + "-py3-none-any.whl"
    # A copy keeps the leftovers of other builds out of the wheel, and may be written to.
    with tempfile.TemporaryDirectory() as scratch:
        sources = Path(scratch, "sources")
        _copy_sources(sources)
        archive = _build_archive(sources)
        with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
            lines = [_add(wheel, path, content) for path, content in _contents(archive)]
            record = _stem() + ".dist-info/RECORD"
            _add(wheel, record, "".join([*lines, record + ",,\n"]).encode())
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        _copy_sources(Path(scratch, _stem()))
        Path(scratch, _stem(), "PKG-INFO").write_text(_metadata(), encoding="utf-8")
        stem = os.path.abspath(os.path.join(sdist_directory, _stem()))
        return os.path.basename(shutil.make_archive(stem, "gztar", scratch, _stem()))
