"""The ways of DOT's edges, after https://graphviz.org/docs/attr-types/splineType/."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ....model.graphviz.edges import is_true
from ....model.lines import Pair
from ... import limits
from ...builder import Builder
from ...courses import Course
from ...placing import grid_unit, pair_in
from ...saved_parts import bends_in
from .attributes import Edge, Statements

_COMMA = re.compile(r"(?<!\s)\s*+,\s*")


def add_courses(edges: Sequence[Edge], stated: Statements, builder: Builder) -> None:
    """Give the edges their splines, or in our own files their bends."""
    key = "disklink_bends" if stated.is_ours else "pos"
    total = sum(len(edge.attributes.get(key, "")) for edge in edges)
    limits.check_bytes(total)  # One long default can expand to very many.
    about = stated.graph.attributes
    is_merging = is_true(about.get("concentrate"))
    for edge in edges if total else ():
        u, v, operator, attributes = edge
        start, text = builder.vertices[u].get("pos"), attributes.get(key, "")
        if not start:
            continue
        course = Course(u, v)
        if stated.is_ours:
            unit = grid_unit(about.get("disklink_unit"))
            steps = bends_in(_words(text), u, v, operator.line) if u != v else []
            course.bends = [(start[0] + x * unit, start[1] + y * unit) for x, y in steps]
        elif "invis" in attributes.get("style", "") or (is_merging and not text):
            course.pieces = ()  # It only steers the layout, or has become part of another edge.
        elif text.strip():
            course.pieces = _pieces(text)
            if course.pieces is None:
                builder.note_unread_way(operator.line)
        builder.courses.all.append(course)


def _words(text: str) -> list[str]:
    return _COMMA.sub(",", text).split()


def _pieces(text: str) -> tuple[tuple[Pair, ...], ...] | None:
    """The curves of all splines, with a segment for each arrowhead; None if there is a fault."""
    pieces: list[tuple[Pair, ...]] = []
    for spline in filter(str.strip, text.split(";")):
        found: dict[str, list[Pair]] = {"s,": [], "e,": [], "": []}
        for word in _words(spline):
            mark = word[:2] if word[:2] in found else ""
            if (point := pair_in(word.removeprefix(mark))) is None:
                return None
            found[mark].append(point)
        points = found[""]
        if len(points) < 4 or len(points) % 3 != 1:
            return None
        pieces += ((tip, points[0]) for tip in found["s,"])
        pieces += (tuple(points[i : i + 4]) for i in range(0, len(points) - 1, 3))
        pieces += ((points[-1], tip) for tip in found["e,"])
    return tuple(pieces) or None
