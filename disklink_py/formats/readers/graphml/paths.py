"""The ways of the edges that yEd, yEd Live and yFiles draw."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ....model.lines import Pair
from ....text.numbers import number
from ...builder import Builder
from ...courses import CENTRES, Course
from ...placing import pair, pair_in
from ...xml_tree import Element
from .yed import graphics

CURVED = re.compile(r"(?i)arc|bezier|spline|quadcurve|bridge")
"""The start of the name of a style that paints a curve, which the edge's points only steer."""
_ANCHOR = re.compile(r"Node(Top|Bottom|)(Left|Right|)Anchored")
_RATIOS = {"Top": 0, "Left": 0, "": 0.5, "Bottom": 1, "Right": 1}


def ports_of(node: Element, size: Pair | None, builder: Builder) -> dict[tuple[str, str], Pair]:
    """yEd Live's ports by their node and name, measured from the centre with y pointing up."""
    if frame := builder.courses.frames.get(node.get("id")):
        size = 2 * frame[0], -2 * frame[1]
    found = {}
    for port in node.all("port"):
        for part in graphics(port):
            ratio = pair_in(part.get("Ratio"))
            if anchor := _ANCHOR.search(part.get("Member")):
                ratio = _RATIOS[anchor[2]], _RATIOS[anchor[1]]
            if ratio and size:
                dx, dy = pair_in(part.get("Offset")) or (0, 0)
                offset = pair((ratio[0] - 0.5) * size[0] + dx, (0.5 - ratio[1]) * size[1] - dy)
                found[node.get("id"), port.get("name")] = offset or (0, 0)
    return found


def add_course(
    edge: Element, ports: Mapping[tuple[str, str], Pair] | None, builder: Builder
) -> None:
    """Add an edge's way. Without `ports` it runs from centre to centre, as all of ours do."""
    u, v = edge.need("source"), edge.need("target")
    if "pos" not in builder.vertices[u] or "pos" not in builder.vertices[v]:
        return
    if u == v and ports is None:
        return  # yEd gives our loops bends of its own.
    parts = graphics(edge)
    points = [_point(part) for part in parts if part.tag in ("Point", "Bend")]
    if None in points:
        builder.note_unread_way(edge.line)
        points = []
    course = Course(u, v, list(filter(None, points)))
    if ports is not None:
        start = ports.get((u, edge.get("sourceport")), CENTRES[0])
        end = ports.get((v, edge.get("targetport")), CENTRES[1])
        for path in (part for part in parts if part.tag == "Path"):
            start, end = (
                _up(path.get(f"{e}x", "0"), path.get(f"{e}y", "0")) or (0, 0) for e in "st"
            )
        course.ports = start, end
    course.is_exact = not any(_is_curved(part, bool(points)) for part in parts)
    builder.courses.all.append(course)


def _up(x: object, y: object) -> Pair | None:
    point = pair(x, y)
    return point and (point[0], 0 - point[1])


def _point(part: Element) -> Pair | None:
    return _up(*(pair_in(part.get("Location")) or (part.get("x"), part.get("y"))))


def _is_curved(part: Element, has_bends: bool) -> bool:
    if part.tag in ("Arc", "ArcEdgeStyle", "BridgeEdgeStyle"):
        return bool(number(part.get("height")))
    is_smoothed = part.get("smoothed") == "true" or number(part.get("smoothingLength"))
    return has_bends and bool(is_smoothed or CURVED.match(part.tag))
