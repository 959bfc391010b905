"""Every check of the project: linters, type checkers and tests."""

from __future__ import annotations

import os
import subprocess
import time
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor

from .system import NODE_MODULES, ROOT, WEB, Argument, BuildError, run, say, tool

MOST_WORKERS = 4
"""Each pytest worker runs a browser of its own."""

STATIC_CHECKS: dict[str, list[Argument]] = {
    "mypy": [tool("mypy")],
    "import-linter": [tool("lint-imports"), "--no-cache", "--no-logo"],
    "ruff check": [tool("ruff"), "check"],
    "ruff format": [tool("ruff"), "format", "--check"],
    "Biome": [tool("node"), NODE_MODULES / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings"],
    "tsc": [tool("node"), NODE_MODULES / "typescript/bin/tsc", "--project", WEB],
    "tsc (workers)": [
        *(tool("node"), NODE_MODULES / "typescript/bin/tsc"),
        *("--project", WEB / "tsconfig.workers.json"),
    ],
}
STATE_TESTS: dict[str, list[Argument]] = {
    "node:test": [tool("node"), "--test", *sorted((WEB / "tests").glob("*.test.js"))]
}
"""The page's state logic, without a browser or Python."""


def failing(checks: Mapping[str, list[Argument]]) -> list[str]:
    """Run some checks side by side, and name those that failed."""
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(_passes, checks, checks.values()))
    return [name for name, ok in zip(checks, passed, strict=True) if not ok]


def _passes(name: str, command: list[Argument]) -> bool:
    start = time.monotonic()
    try:
        run(*command)
    except BuildError as error:
        say(f"{name}: {error}")
        return False
    say(f"{name}: ok ({time.monotonic() - start:.0f} s)")
    return True


def test(arguments: Sequence[str]) -> list[str]:
    """Run pytest on several cores, and name it if it failed."""
    workers = ["--numprocesses=auto", f"--maxprocesses={MOST_WORKERS}", "--dist=worksteal"]
    # Many tests start a Python of their own, and each would compile the whole package again.
    caching = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    command: list[Argument] = [tool("python"), "-m", "pytest", *workers, *arguments]
    done = subprocess.run(command, cwd=ROOT, env=caching)
    return ["pytest"] if done.returncode else []
