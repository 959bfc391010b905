"""`disklink methods`."""

from __future__ import annotations

import argparse
from collections.abc import Iterator

from ..methods import DEFAULT_METHOD, METHODS, Group, Method
from .streams import write_lines

SUMMARY = "list the methods of drawing"

_FLAGS = {"pos": "--use-positions", "pinned": "--pin"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It has none."""


def run(arguments: argparse.Namespace) -> int:
    write_lines(_listing())
    return 0


def _listing() -> Iterator[str]:
    for number, group in enumerate(Group):
        if number:
            yield ""
        yield f"{group.value}:"
        for method in METHODS.values():
            if method.group is group:
                yield from _entry(method)


def _entry(method: Method) -> Iterator[str]:
    column = max(map(len, METHODS)) + 2
    default = " (the default)" if method.name == DEFAULT_METHOD else ""
    yield f"{method.name:<{column}}{method.summary}{default}."
    options = [name for name in method.takes if name != "pos" or not method.needs_positions]
    flags = [_FLAGS.get(name, f"--{name}") for name in options]
    flags += ["--textbook"] if method.has_textbook_form else []
    flags += ["--bends"] if method.name == "auto" else []
    takes = f" Takes {', '.join(flags)}." if flags else ""
    yield f"{'':<{column}}For {method.applies_to}.{takes}"
