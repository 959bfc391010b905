"""Set-up: the virtual environment and the npm packages, each installed once for its pins."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

from .system import (
    NODE_MODULES,
    REQUIREMENTS,
    VENV,
    WEB,
    Argument,
    BuildError,
    run,
    say,
    step,
    tool,
)


def inside_venv() -> bool:
    return Path(sys.prefix).resolve() == VENV.resolve()


def pip(*arguments: Argument) -> None:
    run(tool("python"), "-m", "pip", "--disable-pip-version-check", *arguments)


def install_python_packages(*groups: str) -> None:
    """Make the virtual environment, and install the named files of `requirements/` in it."""
    # Its scripts hold its own path, so a checkout that has moved needs a new one.
    with step(VENV, "venv", bytes(VENV)) as needed:
        if needed or not tool("python").exists():
            _create_venv()
    for group in groups:
        pins = REQUIREMENTS / f"{group}.txt"
        with step(VENV, group, pins) as needed:
            if needed:
                say(f"Installing the {group} tools with pip")
                pip("install", "--no-deps", "--requirement", pins)


def _create_venv() -> None:
    say(f"Creating {VENV}")
    # One of ours that has gone stale is replaced; one that the user made is only added to.
    clear = ["--clear"] if any(VENV.glob(".*.done")) else []
    if subprocess.run([sys.executable, "-m", "venv", *clear, VENV]).returncode:
        raise BuildError(
            "cannot create a virtual environment. On Debian or Ubuntu: apt install python3-venv"
        )


def install_npm_packages() -> None:
    with step(NODE_MODULES, "npm", WEB / "package.json", WEB / "package-lock.json") as needed:
        if needed:
            say("Installing the page's packages with npm")
            run(tool("npm"), "ci", "--prefer-offline", "--no-audit", "--no-fund", cwd=WEB)
