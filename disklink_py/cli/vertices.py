"""Lists of vertices on the command line: `a,b,c`, or `@FILE` with one entry a line."""

from __future__ import annotations

import csv
import re
from collections.abc import Hashable, Sequence
from pathlib import Path

from .. import formats
from ..errors import OptionError
from ..model import Graph, Vertex, label_of


class Names:
    """Finds the vertex that a user means: by its id, or else by its label."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._meanings: dict[str, list[Vertex]] = {}
        for vertex in graph:
            self._meanings.setdefault(label_of(graph, vertex), []).append(vertex)
        self._meanings.update({str(vertex): [vertex] for vertex in graph})

    def vertices(self, values: Sequence[str] | None, flag: str) -> list[Vertex] | None:
        if values is None:
            return None
        return [
            self.vertex(entry, flag) for value in values for entry in self._entries(value, flag)
        ]

    def coloring(self, value: str | None) -> dict[Vertex, Hashable] | None:
        """Entries `name=colour`. The word `file` takes the vertices' own fills or borders."""
        if value is None:
            return None
        if value == "file":
            own = {v: d.get("color", d.get("border")) for v, d in self._graph.nodes(data=True)}
            return {v: color for v, color in own.items() if color not in (None, "none")}
        colors: dict[Vertex, Hashable] = {}
        for entry in self._entries(value, "--coloring"):
            match = re.fullmatch(r"(.+)=(.+)", entry) or re.fullmatch(
                r"(.+?)[\s,]+([^\s,]+)", entry
            )
            if match is None:
                raise OptionError(f"--coloring takes entries such as a=red, not {entry!r}")
            colors[self.vertex(match[1].strip(), "--coloring")] = match[2].strip()
        return colors

    def _entries(self, value: str, flag: str) -> list[str]:
        if value in self._meanings:
            return [value]
        if value.startswith("@"):
            try:
                entries = formats.decode(Path(value[1:]).read_bytes()).text.splitlines()
            except OSError as error:
                raise OptionError(f"{flag}: cannot read {value[1:]}: {error.strerror}") from None
        else:
            rows = csv.reader(value.splitlines(), skipinitialspace=True)
            entries = [entry for row in rows for entry in row]
        return [entry.strip() for entry in entries if entry.strip()]

    def vertex(self, name: str, flag: str) -> Vertex:
        meanings = self._meanings.get(name, [])
        if not meanings:
            raise OptionError(f"{flag} names {name!r}, which is no vertex")
        if len(meanings) > 1:
            ids = ", ".join(repr(str(vertex)) for vertex in meanings[:5])
            raise OptionError(f"{flag}: several vertices are labelled {name!r}; give an id: {ids}")
        return meanings[0]
