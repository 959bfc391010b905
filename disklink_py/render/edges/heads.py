"""Arrowheads. Each kind is one filled polygon, so a hollow one is a ring with a seam.

Corners are given as (back from the tip, aside), in lengths of the usual head.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import cos, dist, sin, tau
from typing import NamedTuple

from ..outline import heading
from ..scene import Spot, towards
from .routes import Route, is_straight, part_until, point_at

HEAD_WIDTH = 0.36
"""Half the usual head's width."""
_STROKE = 0.075
"""Half the width of the lines of a head, which is that of a usual edge."""


class Head(NamedTuple):
    corners: Sequence[Spot]
    line_end: float
    """How far from the tip the line stops: inside the head, or its width would blunt that."""

    @property
    def length(self) -> float:
        return max(back for back, _ in self.corners)

    @property
    def width(self) -> float:
        """Half of it."""
        return max(aside for _, aside in self.corners)


def _hollow(corners: Sequence[Spot], middle: float, radius: float) -> Head:
    """From a polygon whose sides all touch the circle with this middle and radius."""
    share = 1 - 2 * _STROKE / radius
    hole = [(middle + share * (back - middle), share * aside) for back, aside in corners]
    return Head([*corners, corners[0], hole[0], *hole[::-1]], max(corners)[0] - _STROKE / 2)


def _cross(middle: float, reach: float) -> list[Spot]:
    thick, corners = 1.6 * _STROKE, list[Spot]()
    arm = [
        (-thick, 0),
        (-reach - thick / 2, reach - thick / 2),
        (thick / 2 - reach, reach + thick / 2),
    ]
    for _ in range(4):
        corners += ((middle + back, aside) for back, aside in arm)
        arm = [(aside, -back) for back, aside in arm]
    return corners


_DIAMOND = [(0, 0), (0.75, 0.44), (1.5, 0), (0.75, -0.44)]
_DOT = [(0.42 - 0.42 * cos(tau * i / 20), 0.42 * sin(tau * i / 20)) for i in range(20)]
USUAL_HEAD = Head([(0, 0), (1, HEAD_WIDTH), (0.82, 0), (1, -HEAD_WIDTH)], 0.74)
HEADS = {
    "": USUAL_HEAD,
    "hollow": _hollow([(0, 0), (1.2, 0.58), (1.2, -0.58)], 0.836, 0.364),
    "diamond": Head(_DIAMOND, 1.2),
    "hollow diamond": _hollow(_DIAMOND, 0.75, 0.38)._replace(line_end=1.38),
    "bar": Head([(0.2, 0.6), (0.44, 0.6), (0.44, -0.6), (0.2, -0.6)], 0.35),
    "dot": Head(_DOT, 0.6),
    "hollow dot": _hollow(_DOT, 0.42, 0.42),
    "cross": Head(_cross(0.6, 0.42), 0.6),
}


def with_arrowhead(route: Route, size: float, head: Head = USUAL_HEAD) -> tuple[Route, list[Spot]]:
    """What is left of a route, and the corners of a head at its end."""
    x, y = tip = route[-1]
    cut = head.line_end * size
    if len(route) == 2:
        rest: Route = route[0], towards(tip, route[0], cut)
    elif is_straight(route[-4:]) and dist(route[-4], tip) > cut:
        rest = [*route[:-4], *part_until(route[-4:], 1 - cut / dist(route[-4], tip))]
    else:
        low, high = 0.5, 1.0
        for _ in range(12):
            middle = (low + high) / 2
            is_far = dist(point_at(route, middle), tip) > cut
            low, high = (middle, high) if is_far else (low, middle)
        rest = part_until(route, low)
    dx, dy = (size * c for c in heading(tip, rest[-1]))
    return rest, [(x + b * dx - a * dy, y + b * dy + a * dx) for b, a in head.corners]
