"""Python for the page: Pyodide, its libraries as bytecode, our wheel, and the worker's script."""

from __future__ import annotations

import contextlib
import json
import shutil
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from zipfile import ZipFile

from .bundling import bundle
from .environment import pip
from .system import CACHE, NODE_MODULES, REQUIREMENTS, ROOT, WEB, Argument, run, say, step, tool

PYODIDE = NODE_MODULES / "pyodide"
WHEELS = CACHE / "wheels"
LIBRARIES = CACHE / "libraries"
OUR_WHEEL = CACHE / "wheel"
STDLIB = "python_stdlib.zip"
PINS = REQUIREMENTS / "page.txt"
COMPILER = WEB / "tools" / "compile.js"
RECIPE = COMPILER, ROOT / "builder" / "bytecode.py"
SITE_CUSTOMIZE = ROOT / "builder" / "quick_imports.py"


@dataclass(frozen=True)
class Part:
    """A file that Python needs to start. `web/src/runtime/` knows what to do with each role."""

    role: str
    name: str
    data: bytes

    def entry(self, **place: str) -> dict[str, object]:
        """How the page is told of it."""
        return {"role": self.role, "name": self.name, "size": len(self.data), **place}


def pyodide_info() -> dict[str, str]:
    """Pyodide's description of itself: the versions of its Python and its platform."""
    info: dict[str, str] = json.loads((PYODIDE / "pyodide-lock.json").read_bytes())["info"]
    return info


def library_wheels() -> list[Path]:
    """The wheels of micropip and NetworkX, as PyPI has them."""
    with step(WHEELS, "download", PINS) as needed:
        if needed:
            say("Downloading the page's wheels with pip")
            shutil.rmtree(WHEELS, ignore_errors=True)
            pure = ["--python-version", pyodide_info()["python"], "--only-binary", ":all:"]
            pip("download", "--no-deps", *pure, "--requirement", PINS, "--dest", WHEELS)
    return sorted(WHEELS.glob("*.whl"))


def build_wheel(folder: Path) -> Path:
    """Build our own wheel with the backend that pyproject.toml names."""
    with contextlib.chdir(ROOT):
        name: str = import_module("flit_core.buildapi").build_wheel(str(folder))
    return folder / name


def parts(wheel: Path) -> list[Part]:
    """Everything that the worker starts from."""
    libraries = _compiled_libraries()
    worker = bundle("src/runtime/worker.js", PYODIDE_INFO=pyodide_info())
    return [
        Part("worker", "worker.js", worker.code.encode()),
        Part("pyodide", "pyodide.asm.wasm", (PYODIDE / "pyodide.asm.wasm").read_bytes()),
        *libraries,
        Part("wheel", wheel.name, _compiled_wheel(wheel)),
    ]


def _compiled_wheel(wheel: Path) -> bytes:
    compiled = OUR_WHEEL / "compiled.whl"
    with step(OUR_WHEEL, "compile", *RECIPE, LIBRARIES / STDLIB, wheel) as needed:
        if needed:
            OUR_WHEEL.mkdir(exist_ok=True)
            run(tool("node"), COMPILER, LIBRARIES / STDLIB, "wheel", wheel, compiled)
        return compiled.read_bytes()


def _compiled_libraries() -> list[Part]:
    sources = {STDLIB: PYODIDE / STDLIB}
    sources |= {"-".join(path.name.split("-")[:2]) + ".zip": path for path in library_wheels()}
    with step(LIBRARIES, "compile", *RECIPE, SITE_CUSTOMIZE, *sources.values()) as needed:
        if needed:
            say("Compiling the standard library, micropip and NetworkX to bytecode")
            LIBRARIES.mkdir(exist_ok=True)
            sources[STDLIB] = shutil.copyfile(PYODIDE / STDLIB, LIBRARIES / "source.zip")
            with ZipFile(sources[STDLIB], "a") as stdlib:
                stdlib.writestr("sitecustomize.py", SITE_CUSTOMIZE.read_bytes())
            jobs: list[Argument] = []
            for name, source in sources.items():
                jobs += ["library", source, LIBRARIES / name]
            run(tool("node"), COMPILER, PYODIDE / STDLIB, *jobs)
        return [
            Part("pyodide" if name == STDLIB else "library", name, (LIBRARIES / name).read_bytes())
            for name in sources
        ]
