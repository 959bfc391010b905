"""Graphs as people type and paste them."""

from __future__ import annotations

from ..builder import Builder
from ..values import number


def read(text: str, builder: Builder) -> None:
    """Read a plain edge list."""
    builder.attributes["format"] = "edgelist"
    for line, content in enumerate(text.split("\n"), 1):
        cells = content.partition(" #")[0].split()
        if not cells or cells[0][0] in "#%":
            continue
        if len(cells) == 1:
            builder.vertex(cells[0], line)
        else:
            builder.edge(cells[0], cells[1], line, 0, number(cells[2]) if cells[2:] else None)
