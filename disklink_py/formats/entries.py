"""The entries of a matrix as edges."""

from __future__ import annotations

from typing import TypeAlias

from .builder import Builder

Entries: TypeAlias = dict[tuple[str, str], tuple[int, float | str | None]]
"""The line and value of each entry, by its row's and its column's vertex."""


def add_entries(
    entries: Entries, builder: Builder, directed: bool = True, always: bool = False
) -> None:
    """A symmetric matrix has no arrows, unless `always`, and one of ones has no weights."""
    place = {name: i for i, name in enumerate(builder.vertices)}
    symmetric = all(
        entries.get((v, u), (0, ""))[1] == value for (u, v), (_, value) in entries.items()
    )
    # An undirected loop adds two to its vertex's degree, so many books write it as a 2.
    plain_loop = (1, 2) if symmetric else (1,)
    weighted = any(
        value not in (plain_loop if u == v else (1,)) for (u, v), (_, value) in entries.items()
    )
    symmetric = symmetric and not (always or (directed and builder.is_directed))
    arrows = int(always or (directed and not symmetric))
    for (u, v), (line, value) in entries.items():
        if not symmetric or place[u] <= place[v]:
            weight, label = (None, value) if isinstance(value, str) else (value, None)
            builder.edge(u, v, line, arrows, weight if weighted else None, label)
