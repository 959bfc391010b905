import io
import sys
from typing import NamedTuple

import pytest

from disklink_py.cli import main


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def disklink(capsys, monkeypatch, tmp_path):
    """Runs the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin="a b\nb c\nc a\nc d\n"):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return Run(main(arguments), *capsys.readouterr())

    return run
