"""The way in: bytes to text, text to a format, and that format's reader to a graph."""

from __future__ import annotations

import os
from collections.abc import Sequence
from importlib import import_module

from ..collector import collector_paused
from ..errors import ReadError
from ..model import Graph
from ..model.vetting import vet
from .builder import Builder
from .choices import Overrides
from .decoding import decode
from .detection import locate
from .inputs import input_named
from .limits import MAX_BYTES
from .transcript import Transcript


def parse(
    content: str | bytes,
    format: str | None = None,
    *,
    encoding: str | None = None,
    count_line: bool | None = None,
    header: bool | None = None,
    matrix: bool | None = None,
    index: int | None = None,
    directed: bool | None = None,
    units: str | None = None,
    columns: str | Sequence[str | int] | None = None,
) -> Graph:
    """Read the graph in some text or bytes. Every option left at None is decided from the content.

    Parameters
    ----------
    content
        Text, or the bytes of a file, which may be gzipped.
    format
        A name in `INPUTS`, such as "dot", or a file ending, such as "gv".
    encoding
        For bytes: any text encoding that Python knows.
    count_line
        Whether the first line gives the numbers of vertices and edges.
    header
        Whether the first line names the columns.
    matrix
        Whether the rows are an adjacency matrix.
    index
        Which of several graphs to read, counting from 1. By default it is the first.
    directed
        True gives each edge that has no arrow one from its first end to its second. False takes
        all arrows away.
    units
        "grid" or "pixels": what the positions are measured in. A saved drawing's are grid units.
    columns
        For a table: the columns of an edge's start, its end and perhaps its value, each by its
        name or by its number from 1. A list, or one text with commas.

    Returns
    -------
    networkx.Graph
        Simple and undirected, with the input's vertices in their order. Ids are strings, apart
        from a saved drawing's integers. Arrows, loops, parallel edges, looks, positions and the
        lines of edges travel as the attributes that `disklink_py.model` lists, and `multigraph`
        unpacks the edges. `graph.graph["notes"]` says what was assumed, merged or left out.

    Raises
    ------
    ReadError
        If the content is no graph, is damaged, or exceeds a limit on size. It has the `cause`, and
        the `line` where there is one. No part of a faulty input is returned.
    OptionError
        If `format`, `encoding` or `units` is unknown, `index` is no whole number from 1 up, or
        `columns` has not two or three.

    Examples
    --------
    >>> graph = parse("mill -> quay 3\\nquay -> fort 2")
    >>> list(graph), graph.edges["mill", "quay"]
    (['mill', 'quay', 'fort'], {'head': 'quay', 'weight': 3})
    """
    overrides = Overrides.of(
        format=format,
        count_line=count_line,
        header=header,
        matrix=matrix,
        index=index,
        directed=directed,
        units=units,
        columns=columns,
    )
    with collector_paused():  # Until the transcript is gone.
        return transcribed(content, overrides, encoding)[0]


def transcribed(
    content: str | bytes, overrides: Overrides, encoding: str | None = None
) -> tuple[Graph, Transcript]:
    """The graph, and how it was read."""
    decoded = decode(content, encoding)
    builder = Builder("text", overrides)
    builder.notes += decoded.notes
    builder.choices += decoded.choices
    text, name = locate(decoded.text, builder)
    entry = input_named(name)
    if overrides.columns and entry.module != "typed":
        raise ReadError(f"columns can be chosen only in a table, and this is {entry.title}")
    with collector_paused():
        import_module(f"{__package__}.readers.{entry.module}").read(text, builder)
        graph = builder.graph()
        if "radius" in graph.graph:  # A saved drawing gives its frames and looks as they stand.
            vet(graph)
        return graph, builder.transcript


def read(
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    encoding: str | None = None,
    count_line: bool | None = None,
    header: bool | None = None,
    matrix: bool | None = None,
    index: int | None = None,
    directed: bool | None = None,
    units: str | None = None,
    columns: str | Sequence[str | int] | None = None,
) -> Graph:
    """Read the graph in a file. Its format is found from its content, never from its name.

    Parameters
    ----------
    path
        The file, which may be gzipped. For text that is already in hand, use `parse`.
    format, encoding, count_line, header, matrix, index, directed, units, columns
        As for `parse`. Each is decided from the content unless it is given.

    Returns
    -------
    networkx.Graph
        As from `parse`. Pass it to `draw` for a new drawing, or to `check` for the file's own.

    Raises
    ------
    ReadError
        If `path` is no path or the file cannot be read, and for any fault that `parse` finds.
    OptionError
        As from `parse`.

    Examples
    --------
    >>> graph = read("roads.csv", header=True)  # doctest: +SKIP
    >>> print(*graph.graph["notes"], sep="\\n")  # doctest: +SKIP
    """
    if not isinstance(path, str | bytes | os.PathLike):
        raise ReadError(f"read() takes a path, not {type(path).__name__}; parse() takes content")
    name = os.fspath(path)
    try:
        with open(name, "rb") as file:
            content = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        if "\n" in str(name):
            raise ReadError("read() takes a path; use parse() for the text itself") from None
        raise ReadError(f"cannot read {name}: {getattr(error, 'strerror', error)}") from None
    return parse(
        content,
        format,
        encoding=encoding,
        count_line=count_line,
        header=header,
        matrix=matrix,
        index=index,
        directed=directed,
        units=units,
        columns=columns,
    )
