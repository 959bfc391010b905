"""Edges as Graphviz's splines. It paints those as they are, without clipping them."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from math import dist, hypot

from ....model.lines import Pair
from ...courses import clipped
from ..exported import Link, Node
from ..painting import SHAPES, Figure

SECOND_OUTLINE = 8
"""What Graphviz adds to the width and height of a node with two outlines."""
ARROW_SIZE = 0.7
_ARROW = 10 * ARROW_SIZE
"""The length of an arrowhead, in points."""
_CORNER = 12
"""The radius of a rounded box's corners, unless it is small."""
_GAP, _WIDEST = 8, 24
"""Between parallel edges at a bend, and across all: within the room round a painted disk."""


def spline(link: Link, figures: tuple[Figure, Figure], unit: int) -> list[str]:
    """The attributes that lead a link from the outline of one figure or frame to the other's."""
    ends = link.source, link.target
    start, end = ((node.x * unit, node.y * unit) for node in ends)
    points: list[Pair] = [start, *((x * unit, y * unit) for x, y in link.bends), end]
    first, last = (stop is not None for stop in link.stops)
    points = _beside(points[first : len(points) - last], link)
    tips = []
    for mark, node, figure, least, stop in zip(
        "se", ends, figures, (2, 1), link.stops, strict=True
    ):
        if stop is None:
            points = clipped(points, _within(node, figure, unit))
        if link.arrows >= least:
            tips.append(f"{mark},{_written(points[0])}")
            points[0] = _towards(points[0], points[1], _ARROW)
        points.reverse()
    controls = [points[0], *(point for a, b in pairwise(points) for point in (a, b, b))]
    # They count from the source, so that they stay right if a tool shifts the whole drawing.
    steps = " ".join(f"{x - link.source.x},{y - link.source.y}" for x, y in link.bends)
    pos = " ".join((*tips, *map(_written, controls)))
    return [f'pos="{pos}"', *[f'disklink_bends="{steps}"'] * bool(steps)]


def _beside(line: list[Pair], link: Link) -> list[Pair]:
    """The line with its bends moved aside, by the link's place among its pair's."""
    place, count = link.among
    aside = (place - (count - 1) / 2) * min(_GAP, _WIDEST / max(count - 1, 1))
    if link.source.id > link.target.id:  # Opposite edges must agree on which side is which.
        aside = -aside
    if len(line) == 2 and aside:
        line = [line[0], _towards(line[0], line[1], dist(*line) / 2), line[1]]
    moved = []
    for before, (x, y), after in zip(line, line[1:], line[2:], strict=False):
        (ax, ay), (bx, by) = _towards((x, y), before, 1), _towards((x, y), after, 1)
        scale = aside / (dist((ax, ay), (bx, by)) or 1)
        moved.append((x + (ay - by) * scale, y + (bx - ax) * scale))
    return [line[0], *moved, line[-1]]


def _within(node: Node, figure: Figure, unit: int) -> Callable[[Pair], bool]:
    """The inside of a figure: of a curve, or all within a radius of a box."""
    shape, (width, height) = SHAPES[figure.form], _size(figure)
    radius = min(_CORNER, width / 3, height / 3) * shape.is_rounded

    def is_inside(point: Pair) -> bool:
        dx, dy = abs(point[0] - node.x * unit), abs(point[1] - node.y * unit)
        if shape.power:
            return max(dx / width, dy / height) <= 1 and bool(
                (2 * dx / width) ** shape.power + (2 * dy / height) ** shape.power <= 1
            )
        return hypot(max(dx + radius - width / 2, 0), max(dy + radius - height / 2, 0)) <= radius

    return is_inside


def _size(figure: Figure) -> Pair:
    """A disk's second outline lies outside it."""
    more = SECOND_OUTLINE * (figure.is_double and figure.is_disk)
    return figure.width + more, figure.height + more


def _towards(a: Pair, b: Pair, length: float) -> Pair:
    """The point so far from a on the way to b, but not beyond b."""
    share = length / max(dist(a, b), length)
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def _written(point: Pair) -> str:
    return ",".join(f"{c:.2f}".rstrip("0").removesuffix(".") for c in point)
