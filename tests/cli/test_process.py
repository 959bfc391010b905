"""What only a real process shows: locales, pipes, terminals and signals."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

COMMAND = [sys.executable, "-m", "disklink_py"]
ROOT = Path(__file__).parents[2]
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX pipes and terminals")


def test_output_is_utf8_in_an_ascii_locale():
    ascii_only = {
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
        "PYTHONIOENCODING": "ascii",
    }
    run = subprocess.run(
        [*COMMAND, "draw", "-", "-m", "planar"],
        input="東京 Łódź\n".encode(),
        capture_output=True,
        cwd=ROOT,
        env=os.environ | ascii_only,
    )
    assert run.returncode == 0
    assert ">Łódź</text>" in run.stdout.decode("utf-8")


@posix
def test_a_closed_pipe_ends_it_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    run = subprocess.run([*COMMAND, "methods"], stdout=writer, stderr=subprocess.PIPE, cwd=ROOT)
    os.close(writer)
    assert (run.returncode, run.stderr) == (141, b"")


@posix
def test_a_terminal_shows_a_bar_and_ctrl_c_writes_the_best_drawing(tmp_path):
    source, result = tmp_path / "graph.txt", tmp_path / "out.svg"
    nx.write_edgelist(nx.random_regular_graph(3, 120, seed=1), source, data=False)
    screen, terminal = os.openpty()
    with subprocess.Popen(
        [*COMMAND, "draw", source, "--effort", "thorough", "-o", result],
        stderr=terminal,
        cwd=ROOT,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        os.close(terminal)
        shown = b""
        while b"%" not in shown:
            shown += os.read(screen, 4096)
        process.send_signal(signal.SIGINT)
        while b"valid on" not in shown:
            shown += os.read(screen, 4096)
    os.close(screen)
    assert process.returncode == 0
    assert shown.startswith(b"\r[")
    assert b"this is its best so far" in shown
    assert result.read_text("utf-8").count("data-vertex") == 120
