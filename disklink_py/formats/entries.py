"""The entries of a matrix as edges."""

from __future__ import annotations

from typing import TypeAlias

from .builder import Builder

Entries: TypeAlias = dict[tuple[str, str], tuple[int, float | None]]
"""The line and value of each entry, by its row's and its column's vertex."""


def add_entries(entries: Entries, builder: Builder, directed: bool = True) -> None:
    """A symmetric matrix is an undirected graph, and one of ones has no weights."""
    place = {name: i for i, name in enumerate(builder.vertices)}
    symmetric = all(
        entries.get((v, u), (0, ""))[1] == value for (u, v), (_, value) in entries.items()
    )
    weighted = any(value != 1 for (u, v), (_, value) in entries.items() if u != v)
    arrows = int(directed and not symmetric)
    for (u, v), (line, value) in entries.items():
        if not symmetric or place[u] <= place[v]:
            builder.edge(u, v, line, arrows, value if weighted else None)
