"""The star theorem: two rows do for points, but disks need quadratic area, as on a ring."""

from __future__ import annotations

from dataclasses import replace
from itertools import count, pairwise
from math import atan2, degrees, dist, pi, sin, sqrt

from ...constructions.tree import star_ring
from ...geometry.metrics import at_origin
from ...problem import Edge, Point, Problem
from ...render.scene import Paint
from ..findings import Findings, rounded_down
from ..palette import FAULT, FOCUS, FOCUS_WASH, MUTED, SCHNYDER, WASHES
from ..panels import marks
from ..panels.checked import CHECKED_LEGEND, checked_panels
from ..panels.close_up import nearest_on
from ..panels.graph import GraphPanel
from ..panels.plot import Plot, Series
from ..step import Frame, Knob, LegendKey, Settings, Step

SIZES = (9, 13, 18, 25, 35, 50, 70, 100, 150, 200, 300, 500)
_USUAL = 13
_CENTRE = 0


def steps(problem: Problem) -> list[Step]:
    lesson = _Star(1 + max(map(len, problem.adjacency), default=0))
    return [
        Step("points", lesson.points),
        Step("disks", lesson.disks),
        Step("best", lesson.ring),
        Step("triangle", lesson.triangle),
        Step("triangles", lesson.triangles),
        Step("plot", lesson.plot),
    ]


def bound(n: int) -> float:
    """The theorem's formula."""
    return (n - 1) ** 2 / (16 * pi)


class _Star:
    """It starts with the largest star inside the class's graph, if that is of a telling size."""

    def __init__(self, largest: int) -> None:
        self.own = largest if SIZES[0] <= largest <= SIZES[-1] else None
        self.sizes = sorted({*SIZES, self.own or _USUAL})

    def knob(self, settings: Settings) -> Knob:
        known = {"your graph": self.own} if self.own else {}
        usual = Knob("n", "Vertices", self.own or _USUAL, self.sizes, known, lasting=True)
        return usual.turned(settings)

    def points(self, settings: Settings) -> Frame:
        knob = self.knob(settings)
        n, found = knob.value, _two_rows(knob.value)
        star = f"Take a star: a centre c with {n - 1} leaves."
        if n == self.own:
            star = f"Your graph contains a star: a centre c with {n - 1} leaves."
        caption = (
            f"{star} While vertices are points, two rows are enough. No leaf lies on an edge, and "
            f"the area is {found.size} = {found.area:,}, which is linear in n."
        )
        panel = GraphPanel(found.pos, found.edges, star_names(n), radius=0, reach=0)
        return Frame("A star on two rows", caption, [panel], (), [knob])

    def disks(self, settings: Settings) -> Frame:
        knob = self.knob(settings)
        found = _two_rows(knob.value)
        assert found.gap is not None
        caption = (
            f"Give each vertex a disk of diameter 1, and {found.verdict}. The edges to far leaves "
            "are almost parallel: the last passes the leaf before it at "
            f"{rounded_down(found.gap.distance)}, and 0.5 is needed. Could a cleverer drawing keep "
            "the area linear?"
        )
        panels = checked_panels(found, star_names(knob.value), 1)
        return Frame("Points become disks", caption, panels, CHECKED_LEGEND, [knob])

    def ring(self, settings: Settings) -> Frame:
        knob = self.knob(settings)
        found = _ring(knob.value)
        r, _ = found.pos[_CENTRE]
        caption = (
            f"Put the leaves on a square r steps from c. It has 8r points, so r = {r} holds all "
            f"{knob.value - 1}, and no edge comes nearer than 0.7 to another leaf. This ring is "
            f"not in the paper. It takes {found.size} = {found.area:,} points. Is quadratic "
            "area really needed?"
        )
        return Frame("A ring clears the disks", caption, [_panel(found)], (), [knob])

    def triangle(self, settings: Settings) -> Frame:
        knob = self.knob(settings)
        found = _ring(knob.value)
        centre = found.pos[_CENTRE]
        thinnest = min(_triangles(found), key=lambda pair: _angle(centre, *pair))
        near, far = sorted(thinnest, key=lambda point: dist(centre, point))
        foot, side = nearest_on(centre, far, near), dist(centre, far)
        height, angle = dist(near, foot), _angle(centre, *thinnest)
        caption = (
            f"Two neighbouring edges span a triangle. Its height, here {rounded_down(height)}, is "
            "at least 1/2, or an edge would cut a disk. So a small angle θ forces long sides, and "
            "long sides force a large area: at least 1/(8 sin θ). Here θ = "
            f"{degrees(angle):.1f}° asks for {1 / (8 * sin(angle)):.2f}, and the area is "
            f"{side * height / 2:.2f}."
        )
        panel = replace(
            _panel(found),
            under=[marks.area([centre, near, far], Paint(FOCUS_WASH))],
            over=[marks.stroke(near, foot, Paint(stroke=FAULT, width=3)), marks.ring(near, 1, 3)],
            colors={(_CENTRE, v): FOCUS for v in found.pos if found.pos[v] in thinnest},
        )
        legend = [
            LegendKey("band", FOCUS_WASH, "the thinnest triangle"),
            LegendKey("line", FAULT, "height"),
        ]
        return Frame("One triangle", caption, [panel], legend, [knob])

    def triangles(self, settings: Settings) -> Frame:
        knob = self.knob(settings)
        n, found = knob.value, _ring(knob.value)
        centre, pairs = found.pos[_CENTRE], _triangles(found)
        total = sum(_cross(centre, a, b) for a, b in pairs) / 2
        caption = (
            "The triangles don't overlap, and their angles share one full turn. The sum of their "
            f"bounds is least when all {n - 1} angles are equal, at 2π/{n - 1} each. So every "
            f"drawing with straight edges has an area of at least (n − 1)²/16π = {bound(n):,.1f}. "
            f"Here the triangles cover {total:,g}."
        )
        under = [
            marks.area([centre, *pair], Paint(WASHES[i % 2], opacity=0.8))
            for i, pair in enumerate(pairs)
        ]
        panel = replace(_panel(found), under=under)
        legend = [LegendKey("band", WASHES[0], "triangles between neighbouring edges")]
        return Frame("All the triangles", caption, [panel], legend, [knob])

    def plot(self, settings: Settings) -> Frame:
        knob = self.knob(settings)
        n, found, blue = knob.value, _ring(knob.value), SCHNYDER["blue"]
        series = [
            Series([(size, _two_rows(size).area) for size in self.sizes], MUTED),
            Series([(size, bound(size)) for size in self.sizes], FOCUS),
            Series([(size, _ring(size).area) for size in self.sizes], blue, measured=True),
        ]
        overtakes = next(size for size in count(SIZES[0]) if bound(size) > _two_rows(size).area)
        caption = (
            f"From n = {overtakes} on, the bound is above the area of two rows: no linear area "
            f"can do. At n = {n} the bound is {bound(n):,.1f}, and the ring takes {found.area:,} "
            f"points, or {found.area / bound(n):.2f} times as much. That ratio tends to π, so "
            "together they settle the star's area to within a factor of about π."
        )
        legend = [
            LegendKey("line", blue, "the ring"),
            LegendKey("dashed", FOCUS, "the bound (n − 1)²/16π"),
            LegendKey("dashed", MUTED, "two rows of points"),
        ]
        (x, y), half = found.pos[_CENTRE], sqrt(bound(n)) / 2
        corners = [(x + i * half, y + j * half) for i, j in ((1, 1), (-1, 1), (-1, -1), (1, -1))]
        ring = replace(
            _panel(found),
            heading="The ring and the bound's area",
            share=0.7,
            under=[marks.area(corners, Paint(FOCUS_WASH))],
            over=[marks.area(corners, marks.DASHED._replace(fill="none"))],
        )
        plot = Plot(series, n, ((overtakes, bound(overtakes)), f"n = {overtakes}"))
        return Frame("The bound and the ring", caption, [plot, ring], legend, [knob])


def _ring(n: int) -> Findings:
    return Findings(dict(enumerate(at_origin(star_ring(n - 1)))), spokes(n))


def _two_rows(n: int) -> Findings:
    """The paper's drawing with points."""
    points = [(0, 0), *((x, 1) for x in range(n - 2)), (1, 0)]
    return Findings(dict(enumerate(points)), spokes(n))


def spokes(n: int) -> list[Edge]:
    return [(_CENTRE, leaf) for leaf in range(1, n)]


def star_names(n: int) -> list[str]:
    return ["c"] + [""] * (n - 1)


def _panel(found: Findings) -> GraphPanel:
    return GraphPanel(found.pos, found.edges, star_names(len(found.pos)), reach=0.16)


def _triangles(found: Findings) -> list[tuple[Point, Point]]:
    """Each leaf with the next one around the centre, unless that takes half a turn or more."""
    (x, y), *leaves = found.pos.values()
    leaves.sort(key=lambda leaf: atan2(leaf[1] - y, leaf[0] - x))
    return [(a, b) for a, b in pairwise([*leaves, leaves[0]]) if _cross((x, y), a, b) > 0]


def _cross(centre: Point, a: Point, b: Point) -> int:
    return (a[0] - centre[0]) * (b[1] - centre[1]) - (a[1] - centre[1]) * (b[0] - centre[0])


def _angle(centre: Point, a: Point, b: Point) -> float:
    dot = (a[0] - centre[0]) * (b[0] - centre[0]) + (a[1] - centre[1]) * (b[1] - centre[1])
    return atan2(_cross(centre, a, b), dot)
