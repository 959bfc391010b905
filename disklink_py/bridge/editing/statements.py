"""Which line of a typed list says what, as its own reader tells."""

from __future__ import annotations

import re

from ...model import edges_between, oriented
from ...model.repeats import turned
from ..sources import Source
from .contents import Edge

_QUOTED = r'"(?:[^"]|"")*"'
_PARTS = re.compile(
    rf"(?P<indent>\s*(?:[-*•] +)?)(?P<body>(?:{_QUOTED}|.)*?)"
    rf"(?P<looks>\s+\[\s*\w+\s*=(?:{_QUOTED}|[^\]])*\])?(?P<remark>\s+(?:#|//|%)\s.*)?"
)


class Line:
    """A line in its parts: what stands before and after it, and the looks at its end."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.edges: list[Edge] = []
        self.names: list[str] = []
        """The vertices that it declares."""

    def part(self, name: str) -> str:
        found = _PARTS.fullmatch(self.text)
        return (found[name] or "") if found else ""

    @property
    def lone_name(self) -> str | None:
        return self.names[0] if len(self.names) == 1 and not self.edges else None


class Statements:
    """A text's lines, each with the vertices and edges that its reader found there."""

    def __init__(self, text: str, source: Source) -> None:
        transcript, place = source.transcript, source.index
        self.format, self.table = source.graph.graph.get("format"), transcript.table
        self.vertex_count = len(source.graph)
        self.lines = [Line(line) for line in re.split(r"\r\n?|\n", text)]
        by_number: dict[int | None, Line] = dict(enumerate(self.lines, 1))
        self.count_line = by_number.get(transcript.count_line)
        for number, u, v, data in transcript.statements:
            line = by_number.get(number, Line(""))
            if v is None:
                line.names += [u] * (u not in line.names)
                continue
            own = edges_between(data)[0]
            *_, arrows = oriented(u, v, own)
            is_turned = arrows != 1 and place[u] > place[v]
            line.edges.append(Edge.of(u, v, arrows, turned(dict(own)) if is_turned else own))


def mention_of(name: str) -> re.Pattern[str]:
    """Finds a name as a whole word, with its quotes if it has any."""
    plain, doubled = re.escape(name), re.escape(name.replace('"', '""'))
    return re.compile(rf""""{doubled}"|'{plain}'|(?<![\w.]){plain}(?!\w|\.\w)""")
