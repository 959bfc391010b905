"""The command works once installed, away from the checkout and its virtual environment."""

import json
import os
import shutil
import subprocess
import sys
import venv

import pytest

from builder import runtime
from builder.system import CACHE, REQUIREMENTS, ROOT, run, step
from tests import judge

PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
WHEEL_GRAPH = [("hub", v) for v in "abcde"] + list(zip("abcde", "bcdea", strict=True))


@pytest.fixture(scope="module")
def index():
    """All that pip may install from, so an undeclared dependency fails and no network is used."""
    folder, pins = CACHE / "index", REQUIREMENTS / "build.txt"
    with step(folder, "download", pins) as needed:
        if needed:
            run(*PIP, "download", "--constraint", pins, "--dest", folder, "flit_core", "networkx")
    return folder


def from_wheel(folder):
    return runtime.build_wheel(folder)


def from_git(folder):
    if not shutil.which("git") or not (ROOT / ".git").exists():
        pytest.skip("needs git and a git checkout")
    listing = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")
    for name in listing.split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--message", "Copy"]):
        run("git", *settings, *command, cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [from_wheel, from_git])
def test_the_installed_command_draws(source, index, tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    (tmp_path / "source").mkdir()
    venv.create(tmp_path / "venv", symlinks=os.name != "nt")
    scripts = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    run(
        *(*PIP, "--python", tmp_path / "venv", "install", "--no-compile"),
        *("--no-index", "--find-links", index, source(tmp_path / "source")),
        cwd=tmp_path,
    )
    shutil.rmtree(tmp_path / "source", ignore_errors=True)

    done = subprocess.run(
        [scripts / "disklink", "draw", "-", "--effort", "quick", "--to", "json"],
        input="".join(f"{u} {v}\n" for u, v in WHEEL_GRAPH),
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )

    assert done.returncode == 0, done.stderr
    pos = {node["label"]: (node["x"], node["y"]) for node in json.loads(done.stdout)["nodes"]}
    assert judge.faults(WHEEL_GRAPH, pos) == []
    assert judge.crossings(WHEEL_GRAPH, pos) == 0
