"""The licence notices of everything that the site and the single file carry."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from zipfile import ZipFile

from .runtime import library_wheels, pyodide_info
from .system import NODE_MODULES, ROOT, BuildError

INSIDE_PYODIDE = ROOT / "builder" / "licenses"
"""Pyodide's npm package has no licence files, so those of it and its parts are kept here."""
RULE = "=" * 78


def collect(npm_packages: list[str]) -> str:
    sections = [
        ("DiskLink", (ROOT / "LICENSE").read_text("utf-8")),
        *_pyodide(),
        *(section for wheel in library_wheels() for section in _wheel(wheel)),
        *(_npm_package(name) for name in sorted(npm_packages)),
    ]
    return "\n".join(f"{RULE}\n{title}\n{RULE}\n\n{text.strip()}\n" for title, text in sections)


def _pyodide() -> Iterator[tuple[str, str]]:
    """Each file's first line is its title."""
    versions = {"pyodide": _version("pyodide"), "python": pyodide_info()["python"]}
    for path in sorted(INSIDE_PYODIDE.glob("*.txt")):
        title, _, text = path.read_text("utf-8").partition("\n")
        yield title.format(**versions), text


def _wheel(path: Path) -> Iterator[tuple[str, str]]:
    project, version = path.name.split("-")[:2]
    with ZipFile(path) as wheel:
        for name in sorted(wheel.namelist()):
            if _is_licence(PurePosixPath(name).name):
                yield f"{project} {version} (source on PyPI): {name}", wheel.read(name).decode()


def _npm_package(name: str) -> tuple[str, str]:
    files = sorted(path for path in (NODE_MODULES / name).iterdir() if _is_licence(path.name))
    if not files:
        raise BuildError(f"the page bundles {name}, which has no licence file")
    return f"{name} {_version(name)}", "\n".join(path.read_text("utf-8") for path in files)


def _version(npm_package: str) -> str:
    return str(json.loads((NODE_MODULES / npm_package / "package.json").read_bytes())["version"])


def _is_licence(name: str) -> bool:
    return name.upper().startswith(("LICENSE", "LICENCE", "COPYING", "NOTICE"))
