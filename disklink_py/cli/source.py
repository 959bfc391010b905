"""The input file and the flags that say how to read it, which the subcommands share."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable

from .. import formats
from ..errors import ReadError
from ..formats.choices import UNITS
from ..formats.limits import MAX_BYTES
from ..model import Graph
from .streams import say

_SWITCHES = {
    "count_line": "the first line gives the numbers of vertices and edges",
    "header": "the first line names the columns",
    "matrix": "the rows are an adjacency matrix",
    "directed": "each edge points from its first end to its second",
}
_FLAGS = {"format": "from", "count_line": "count-line"}


def add_source(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the graph, or - for standard input")
    group = parser.add_argument_group("reading (decided from the content unless given)")
    group.add_argument("--from", dest="format", metavar="F", help=", ".join(formats.INPUTS))
    group.add_argument("--encoding", metavar="NAME", help="such as utf-8 or cp1252")
    for option, meaning in _SWITCHES.items():
        flag = f"--{_FLAGS.get(option, option)}"
        group.add_argument(flag, action=argparse.BooleanOptionalAction, help=meaning)
    group.add_argument(
        "--columns", metavar="START,END[,VALUE]", help="a table's columns, by name or from 1"
    )
    group.add_argument("--index", type=int, metavar="N", help="which of several graphs, from 1")
    group.add_argument("--units", choices=UNITS, help="what the positions are measured in")


def read_graph(arguments: argparse.Namespace) -> Graph:
    options = {
        name: getattr(arguments, name)
        for name in ("format", "encoding", "index", "units", "columns", *_SWITCHES)
    }
    if arguments.file != "-":
        return formats.read(arguments.file, **options)
    if sys.stdin is None:
        raise ReadError("standard input is closed")
    if sys.stdin.isatty():
        end = "Ctrl-Z and Enter" if sys.platform == "win32" else "Ctrl-D"
        say(f"Type or paste the graph, then press {end} on an empty line.")
    return formats.parse(sys.stdin.buffer.read(MAX_BYTES + 1), **options)


def with_flags(notes: Iterable[str], graph: Graph) -> list[str]:
    """The notes, each followed by the flags that overrule the reading it tells of."""
    hints = {choice["note"]: _hint(choice) for choice in graph.graph.get("choices", ())}
    return [note + hints.get(note, "") for note in notes]


def say_notes(notes: Iterable[str], graph: Graph) -> None:
    for note in with_flags(notes, graph):
        say(f"note: {note}")


def _hint(choice: formats.Choice) -> str:
    flag = _FLAGS.get(choice["option"], choice["option"])
    values = [other["value"] for other in choice["alternatives"]]
    if flag == "index":
        return " [override: --index N]"
    flags = [
        f"--{flag}" if value is True else f"--no-{flag}" if value is False else f"--{flag} {value}"
        for value in values[:3]
    ]
    return f" [override: {' or '.join(flags)}]" if flags else ""
