"""The project's folders, and running programs and guarding files on any operating system."""

from __future__ import annotations

import hashlib
import os
import shlex
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WEB = ROOT / "web"
CACHE = ROOT / ".cache"
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
NODE_MODULES = WEB / "node_modules"
REQUIREMENTS = ROOT / "builder" / "requirements"

Argument = str | Path


class BuildError(Exception):
    """A failure that one message explains."""


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def tool(name: str) -> Path:
    """A program of the project's virtual environment."""
    return SCRIPTS / (f"{name}.exe" if os.name == "nt" else name)


def run(*command: Argument, cwd: Path = ROOT) -> str:
    """Run a step quietly and give its output, which is shown only if it fails."""
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=cwd, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise BuildError(f"this step failed: {shlex.join(words)}\n{done.stdout}{done.stderr}")
    return done.stdout


def digest(*parts: bytes | Path) -> str:
    """A short name for some contents, which changes when any of them does."""
    total = hashlib.sha256()
    for part in parts:
        total.update(hashlib.sha256(part.read_bytes() if isinstance(part, Path) else part).digest())
    return total.hexdigest()[:12]


@contextmanager
def locked(name: str) -> Iterator[None]:
    """Let one build at a time through. The system frees the lock if its holder dies."""
    CACHE.mkdir(exist_ok=True)
    with (CACHE / f"{name}.lock").open("a") as file:
        while not _try_lock(file.fileno()):
            time.sleep(0.1)
        yield


def _try_lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True


@contextmanager
def step(folder: Path, name: str, *inputs: bytes | Path) -> Iterator[bool]:
    """Say whether a step has to run: it has unless it once finished with these same inputs.

    The record lives in the folder that the step fills, so deleting that folder repeats the step.
    """
    stamp, wanted = folder / f".{name}.done", digest(*inputs)
    with locked(folder.name.lstrip(".")):
        needed = not stamp.is_file() or stamp.read_text() != wanted
        if needed:
            stamp.unlink(missing_ok=True)
        yield needed
        if not stamp.is_file():
            stamp.write_text(wanted)
