"""One bend per edge: a star in three rows, and a complete graph in (n + 1)²."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise

from ...constructions.onebend.bent import Bent
from ...constructions.onebend.comb import comb
from ...constructions.onebend.diagonal import diagonal
from ...constructions.polygon import Polygon
from ...constructions.tree import star_ring
from ...geometry.metrics import area_of, at_origin, grid_size
from ...options import HALF
from ...problem import Edge, Problem
from ...render.scene import Paint
from ..palette import EDGE, FOCUS, FOCUS_WASH, MUTED, SCHNYDER
from ..panels import marks
from ..panels.graph import GraphPanel
from ..panels.plot import Plot, Series
from ..panels.viewport import window_around
from ..step import Frame, Knob, LegendKey, Settings, Step
from .star import SIZES, spokes, star_names

_STAR = Knob("n", "Vertices of the star", 13, SIZES, lasting=True)
_COMPLETE = Knob("k", "Vertices of Kₙ", 7, (5, 7, 10, 12, 14, 17, 20, 25, 35, 50), lasting=True)
_BEND = LegendKey("dot", EDGE, "bend")
_BOXES = LegendKey("band", FOCUS_WASH, "the boxes of one edge's pieces")


def steps(_: Problem) -> list[Step]:
    return [
        Step("straight", _straight),
        Step("star", _three_rows),
        Step("boxes", _boxes),
        Step("diagonal", _one_edge),
        Step("complete", _all_edges),
        Step("plot", _plots),
    ]


def _straight(settings: Settings) -> Frame:
    knob = _STAR.turned(settings)
    n, ring = knob.value, Bent(at_origin(star_ring(knob.value - 1)), {})
    caption = (
        f"While its edges are straight, a star needs quadratic area. These {n - 1} leaves stand on "
        f"a ring, in {_size(ring)} points. The paper's third open problem asks what changes if "
        "edges may bend."
    )
    return Frame("A star with straight edges", caption, [_star_panel(ring)], (), [knob])


def _three_rows(settings: Settings) -> Frame:
    knob = _STAR.turned(settings)
    star = _star(knob.value)
    caption = (
        "Let an edge bend once, at a grid point of its own. The edges now fan out to an empty row, "
        "and from there go straight down to their leaves. The last leaf stands in the row of c. "
        f"Three rows do for any n, so the area is linear: here {_size(star)}. The ring takes "
        f"{_ring_area(knob.value):,}, and grows faster."
    )
    return Frame("A star on three rows", caption, [_star_panel(star)], [_BEND], [knob])


def _boxes(settings: Settings) -> Frame:
    knob = _STAR.turned(settings)
    star = _star(knob.value)
    caption = (
        "Why is no disk cut? Draw the bounding box of each piece of an edge. It holds no vertex "
        "but the edge's own ends. Coordinates are whole numbers, so every other vertex is at "
        "least 1 away, and 0.5 is needed. That holds however flat the fan gets."
    )
    panel = _with_boxes(_star_panel(star), star, (0, 2 * knob.value // 3))
    return Frame("Empty boxes", caption, [panel], [_BEND, _BOXES], [knob])


def _one_edge(settings: Settings) -> Frame:
    knob = _COMPLETE.turned(settings)
    n, complete = knob.value, _complete(knob.value)
    i, j = 2, n - 1
    caption = (
        "Now take any graph, and put vertex i at (i, i). The edge from i to i + 1 is straight. The "
        "edge from i to a later j bends at (j + 1, i − 1): here, from "
        f"{i} to {j}, at {complete.bends[i - 1, j - 1]}. Again no other vertex is in the box of "
        "either piece."
    )
    edge = i - 1, j - 1
    panel = replace(_complete_panel(complete), edges=[*pairwise(range(n)), edge])
    panel = _with_boxes(panel, complete, edge)
    return Frame("Vertices on a diagonal", caption, [panel], [_BEND, _BOXES], [knob])


def _all_edges(settings: Settings) -> Frame:
    knob = _COMPLETE.turned(settings)
    complete = _complete(knob.value)
    caption = (
        "No two edges share a bend. A piece spans just one row or one column, so it has no "
        "grid point inside it, and passes through no other bend. So even the complete graph fits "
        f"in (n + 1)², here {_size(complete)}. Edges may cross, as they must in any drawing of it."
    )
    return Frame("The complete graph", caption, [_complete_panel(complete)], [_BEND], [knob])


def _plots(settings: Settings) -> Frame:
    knobs = [_STAR.turned(settings), _COMPLETE.turned(settings)]
    star = _plot("Star", knobs[0], _ring_area, _star)
    complete = _plot("Kₙ", knobs[1], _polygon_area, _complete)
    caption = (
        "One bend takes Kₙ to (n + 1)², from the least polygon of the Convex lesson, and the star "
        "from quadratic to linear area. Small graphs are better off straight: in these plots, "
        f"bends win from {star.landmark[1]} and from {complete.landmark[1]}. The method onebend "
        "also draws any planar graph, without crossings."
    )
    legend = [LegendKey("line", MUTED, "straight"), LegendKey("line", SCHNYDER["blue"], "one bend")]
    return Frame("What one bend saves", caption, [star, complete], legend, knobs)


def _plot(
    name: str, knob: Knob, straight_area: Callable[[int], int], bent: Callable[[int], Bent]
) -> Plot:
    straight = {n: straight_area(n) for n in knob.stops}
    areas = {n: bent(n).area for n in knob.stops}
    last_loss = max(n for n in knob.stops if areas[n] >= straight[n])
    wins = min(n for n in knob.stops if n > last_loss)
    series = [
        Series([*straight.items()], MUTED, measured=True),
        Series([*areas.items()], SCHNYDER["blue"], measured=True),
    ]
    landmark = (wins, areas[wins]), f"n = {wins}"
    return Plot(series, knob.value, landmark, f"{name}: area against n, log–log")


@cache
def _star(n: int) -> Bent:
    return comb([range(1, n), *[[0]] * (n - 1)], 0)


@cache
def _complete(n: int) -> Bent:
    """Moved, so that the vertex named i is at (i, i)."""
    points, bends = diagonal([[u for u in range(n) if u != v] for v in range(n)], range(n))
    return Bent([(x + 1, y) for x, y in points], {e: (x + 1, y) for e, (x, y) in bends.items()})


def _ring_area(n: int) -> int:
    return area_of(star_ring(n - 1))


@cache
def _polygon_area(n: int) -> int:
    polygon = Polygon(n)
    return area_of(polygon.rounded(polygon.least_radius([*combinations(range(n), 2)], HALF)))


def _size(drawing: Bent) -> str:
    return "{:,} × {:,} = {:,}".format(*grid_size(drawing.corners), drawing.area)


def _panel(drawing: Bent, edges: Sequence[Edge], names: Sequence[str], reach: float) -> GraphPanel:
    pos, window = dict(enumerate(drawing.points)), window_around(drawing.corners)
    return GraphPanel(pos, edges, names, reach=reach, window=window, bends=drawing.bends)


def _star_panel(drawing: Bent) -> GraphPanel:
    n = len(drawing.points)
    return _panel(drawing, spokes(n), star_names(n), reach=0.16)


def _complete_panel(drawing: Bent) -> GraphPanel:
    n = len(drawing.points)
    names = [str(v + 1) for v in range(n)]
    return _panel(drawing, [*combinations(range(n), 2)], names, reach=0.3)


def _with_boxes(panel: GraphPanel, drawing: Bent, edge: Edge) -> GraphPanel:
    paint = Paint(FOCUS_WASH, FOCUS, 1.2, opacity=0.7, dash=(4, 4))
    boxes = [
        marks.area([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], paint)
        for (x0, y0), (x1, y1) in pairwise(drawing.line(edge))
    ]
    return replace(panel, under=boxes, colors={edge: FOCUS})
