"""Marks for what the checker found. Dashes and crosses carry the message without the colour."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from itertools import islice, pairwise

from ..geometry.report import Report
from ..text.palette import FAULT, TIGHTEST
from .edges.bends import BentRoutes
from .edges.routes import straight
from .outline import Outline, heading, moved
from .scene import Curve, Layer, Line, Lines, Paint, Shape
from .sheets import Sheet
from .vertices import shape_of

MOST_MARKED = 2000
LEAST_RING = 6
"""A ring with a smaller radius, in pixels, would be missed."""
CROSS = 4
"""Half the side of a cross."""
TIGHT_PAINT, TIGHT_DASH = Paint("none", TIGHTEST, 1.8), (3, 4)
FAULT_PAINT, FAULT_DASH = Paint("none", FAULT, 2.6), (6, 6)
GLOW = 4, 7
"""The least and the greatest width of the tightest edge's mark."""


def tightest_layer(
    report: Report, index: Mapping[Hashable, int], sheet: Sheet, bent: BentRoutes
) -> Layer:
    """The tightest piece of an edge, and the widest outline round the vertex that it clears."""
    shapes: list[Shape] = []
    if report.tightest is not None:
        u, v = (index[end] for end in report.tightest.edge)
        w = index[report.tightest.vertex]
        vertex = sheet.outlines[w].grown(0)
        a, b = min(pairwise(bent.line((u, v))), key=lambda piece: vertex.gap_to(*piece))
        title = f"Resolution {report.resolution:.3g}"
        glow = Paint(width=min(max(vertex.down / 1.5, GLOW[0]), GLOW[1]), opacity=0.5)
        shapes.append(Line(a, b, paint=glow, data={"u": u, "v": v}, title=title))
        rings = [vertex.grown(vertex.gap_to(a, b))]
        if rings[0].down < LEAST_RING:
            rings.append(Outline.disk(vertex.centre, 2 * LEAST_RING))
        for ring in rings:
            shapes.append(shape_of(ring, not ring.is_disk, {"index": w}))
            shapes[-1].paint, shapes[-1].title = Paint(dash=TIGHT_DASH), title
    return Layer("tightest", TIGHT_PAINT, shapes)


def violations_layer(
    report: Report, index: Mapping[Hashable, int], sheet: Sheet, bent: BentRoutes
) -> Layer:
    """Each offending edge dashed, and each offended vertex ringed at its true size and crossed."""
    edges: dict[tuple[int, int], str] = {}
    vertices: dict[int, str] = {}
    for violation in islice(report.iter_violations(), MOST_MARKED):
        for u, v in filter(None, (violation.edge, violation.other_edge)):
            edges.setdefault((index[u], index[v]), violation.message)
        for vertex in violation.vertices:
            vertices.setdefault(index[vertex], violation.message)

    shapes: list[Shape] = []
    for (u, v), message in edges.items():
        if (u, v) in bent.bends:
            route = bent.routes((u, v), 1, 0, sheet.pen.arrow)[0]
        else:
            route = straight(sheet.outlines[u], sheet.outlines[v])
        shape = Curve(route) if len(route) > 2 else Line(route[0], route[1])
        shape.paint, shape.data, shape.title = Paint(dash=FAULT_DASH), {"u": u, "v": v}, message
        shapes.append(shape)
    for w, message in vertices.items():
        ring = sheet.guaranteed[w]
        if ring.is_disk:
            ring = Outline.disk(
                ring.centre, max(ring.corner, sheet.outlines[w].corner + 2, LEAST_RING)
            )
        shapes += fault_mark(ring, w, message)
    return Layer("violations", FAULT_PAINT, shapes)


def fault_mark(ring: Outline, v: int, message: str = "", cross: float = CROSS) -> list[Shape]:
    """A ring round a vertex, and a cross by its top right corner."""
    way = heading((0, 0), (ring.across, -ring.down))
    x, y = moved(ring.exit(way), way, 2.5 * cross)
    strokes = [((x - cross, y - sign * cross), (x + cross, y + sign * cross)) for sign in (1, -1)]
    shape = shape_of(ring, not ring.is_disk, {"index": v})
    shape.title = message
    return [shape, Lines(strokes, data={"index": v})]
