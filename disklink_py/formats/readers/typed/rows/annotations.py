"""What follows the names on a line: a weight, a label, or fields such as [color=red]."""

from __future__ import annotations

import re
from collections.abc import Hashable
from typing import Any, TypeAlias

from .....model.fields import EDGE_FIELDS, VERTEX_FIELDS, edge_style, vertex_style
from .....text.numbers import NUMBER, number
from ....builder import Builder
from ....placing import described, edge_described, pair_in, settle_units
from ....values import quoted
from .cells import SPACE, split
from .lines import Line

Looks: TypeAlias = dict[int, dict[str, str]]
"""The fields at the end of each line that has some, by the line's number."""

MISSING = frozenset(["", "na", "n/a", "#n/a", "nan", "null", "none", "nil", "-", "–", "—"])
"""How people and programs write that there is no value."""
ON_EDGES = EDGE_FIELDS | {"weight", "value", "label"}
ON_VERTICES = VERTEX_FIELDS | {"label", "name", "x", "y", "pos", "position"}
PLACES = ("x", "y", "longitude", "lon", "lng", "latitude", "lat")
PLAIN_STYLES = frozenset(["", "solid", "plain", "normal", "filled", "false", "no", "0", "1"])

_VALUE = r""""(?:[^"\\]|\\.|"")*+"|"(?:[^"]|"")*+"|'[^']*+'|[“‘][^”’]*+[”’]|\w*\([^()]*+\)"""
_FIELD = re.compile(
    rf"""['"]?\b([\w-]++)['"]?\s*+[:=]\s*+(?:[\w.]++\(({NUMBER})\)|({_VALUE}|[^\s,;\]}}]++))"""
)
_LIST = re.compile(
    rf"\[\s*+((?:[\w-]++\s*+=\s*+(?:{_VALUE}|[^\s,;\[\]]++)[\s,;]*+)++)\][\s,;]*+(?:(?:#|//).*)?\Z"
)
_ONE_NAME = re.compile(r'\w++|"(?:[^"]|"")++"')
_OPENS_FIELDS = re.compile(r"""\{\s*(?:\}|['"])|\[\w+\s*=""")


def fields_in(text: str) -> dict[str, str]:
    """The fields in 'a=1, b="x"' or in a printed dictionary, by their names in lower case."""
    return {name.lower(): wrapped or _bare(value) for name, wrapped, value in _FIELD.findall(text)}


def _bare(value: str) -> str:
    if value[0] not in "\"'“‘":
        return value
    escapes = {'""': '"', '\\"': '"', "\\n": "\n", "\\\\": "\\"}
    return re.sub(r'""|\\["n\\]', lambda found: escapes[found[0]], value[1:-1])


def annotation(stated: Line, builder: Builder) -> dict[str, Any]:
    """Keywords of `Builder.edge` from 5, (5), likes, color=red or {'weight': 5}."""
    line, text = stated[0], stated[1].strip()
    fields = fields_in(text) if "=" in text or ":" in text else {}
    if not ON_EDGES.isdisjoint(fields) or _OPENS_FIELDS.match(text):
        note_unused(fields, ON_EDGES, builder)
        builder.transcript.explain(line, *(found[0] for found in _FIELD.finditer(text)))
        return edge_described(fields)
    if text[:1] + text[-1:] in ("()", "[]", '""'):
        text = text[1:-1].strip()
    weight = number(text)
    is_label = weight is None and text.lower() not in MISSING
    return {"weight": weight, "label": text if is_label else None}


def without_looks(lines: list[Line]) -> tuple[list[Line], Looks]:
    """The lines without the lists of fields at their ends, and those fields."""
    bare, looks = [], {}
    for line, text in lines:
        found = _LIST.search(text) if "=" in text else None
        if found and (before := text[: found.start()]).strip():
            fields = fields_in(found[1])
            # Without a space before it, a list of unknown fields is part of a name: x[i=1].
            if before[-1].isspace() or not (ON_EDGES | ON_VERTICES).isdisjoint(fields):
                looks[line], text = fields, before.rstrip(" \t,;")
        bare.append((line, text))
    return bare, looks


def note_unused(fields: dict[str, str], known: frozenset[str], builder: Builder) -> None:
    """Tell the user of each field that has no effect."""
    for name, value in fields.items():
        if name not in known:
            builder.left_out(f"the field {quoted(name)}")
        elif name not in ("label", "name") and not is_look(name, value):
            builder.left_out(f"the unknown {name.replace('color', 'colour')} {quoted(value)}")


def is_look(name: str, value: str) -> bool:
    """Whether a field gives a look, a weight or a place, or asks for the usual look."""
    if name in (*PLACES, "weight", "value"):
        return number(re.sub(r"[ ,.'’](?=\d{3}\b)", "", value).replace(",", ".")) is not None
    if name in ("pos", "position"):
        return pair_in(value) is not None
    said = {name: value}
    return value.lower() in PLAIN_STYLES or bool(vertex_style(said) or edge_style(said))


class Styled(Builder):
    """The same graph in the making, in which a line's looks go to the edges of that line.

    A line without an edge gives them to its vertex. So no form of list need know of looks.
    """

    __slots__ = ("_looks", "_unclaimed")

    def __init__(self, builder: Builder, looks: Looks) -> None:
        self.__dict__ = builder.__dict__
        self._looks = looks
        self._unclaimed: dict[int, str] = {}

    def vertex(self, name: str, line: int | None = None, **attributes: Any) -> str:
        if line in self._looks:
            self._unclaimed[line] = name
        return super().vertex(name, line, **attributes)

    def edge(
        self,
        u: str,
        v: str,
        line: int | None = None,
        arrows: int = 0,
        weight: float | None = None,
        label: str | None = None,
        unread: Hashable = None,
        **style: Any,
    ) -> None:
        style |= {"weight": weight, "label": label, "unread": unread}
        if line in self._looks:
            note_unused(self._looks[line], ON_EDGES, self)
            style |= {k: x for k, x in edge_described(self._looks[line]).items() if x is not None}
        super().edge(u, v, line, arrows, **style)
        self._unclaimed.pop(line or 0, None)

    def without_lone_names(self, lines: list[Line]) -> list[Line]:
        """Take out the lines that only give a vertex its looks, which belong to no form of list."""
        others: list[Line] = []
        for line, text in lines:
            if line in self._looks and _ONE_NAME.fullmatch(text):
                self._unclaimed[line] = split((line, text), SPACE)[0]
                if not others:  # Names above the list set the order of the vertices.
                    self.vertex(self._unclaimed[line], line)
            else:
                others.append((line, text))
        return others

    def finish(self) -> None:
        """Give the lone names their looks."""
        for line, name in self._unclaimed.items():
            fields = self._looks[line]
            note_unused(fields, ON_VERTICES, self)
            label = {"label": fields["label"]} if "label" in fields else {}  # It may be empty.
            super().vertex(name, line, **described(fields) | label | {"size": None})
        settle_units(self)
