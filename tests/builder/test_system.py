import sys

import pytest

from builder.system import BuildError, run, step


def ran(folder, *inputs):
    with step(folder, "work", *inputs) as needed:
        return needed


def test_a_step_runs_once_for_its_inputs(tmp_path):
    runs = [ran(tmp_path, pins) for pins in (b"one", b"one", b"two", b"two", b"one")]
    assert runs == [True, False, True, False, True]


def test_a_failed_step_spoils_the_earlier_result_too(tmp_path):
    ran(tmp_path, b"old")
    with pytest.raises(BuildError), step(tmp_path, "work", b"new"):
        raise BuildError("half done")
    assert ran(tmp_path, b"old")


def test_a_failed_program_shows_its_output():
    with pytest.raises(BuildError, match="no 42 here"):
        run(sys.executable, "-c", "raise SystemExit(f'no {6 * 7} here')")
