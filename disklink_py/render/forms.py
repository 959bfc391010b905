"""The outline of each form of vertex. `sizes.forms` has the room that each needs.

A trace takes half the width and half the height in ems, and gives spots from the centre,
clockwise as seen. Every outline is convex.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple, TypeAlias

from ..sizes.forms import FOLD, LID, slant
from .edges.routes import flattened
from .outline import Outline
from .scene import Curve, Lines, Polygon, Rectangle, Shape, Spot

Trace: TypeAlias = Callable[[float, float], Sequence[Spot]]

_KAPPA = 0.5523
"""Where the controls lie that make a cubic curve a quarter of a circle."""


def _half_ellipse(across: float, down: float, y: float) -> list[Spot]:
    """From (across, y) through (0, y + down), without its start."""
    quarter = [(across, y + _KAPPA * down), (_KAPPA * across, y + down)]
    return [*quarter, (0, y + down), *((-x, y) for x, y in quarter[::-1]), (-across, y)]


def _ellipse(across: float, down: float) -> list[Spot]:
    return [(across, 0), *_half_ellipse(across, down, 0), *_half_ellipse(-across, -down, 0)]


def _cylinder(across: float, down: float) -> list[Spot]:
    y = down - LID
    half = [(across, -y / 3), (across, y / 3), (across, y), *_half_ellipse(across, LID, y)]
    return [(across, -y), *half, *((-x, -y) for x, y in half)]


def _lid(across: float, down: float) -> list[Spot]:
    return [(across, LID - down), *_half_ellipse(across, LID, LID - down)]


def _diamond(across: float, down: float) -> list[Spot]:
    return [(0, -down), (across, 0), (0, down), (-across, 0)]


def _hexagon(across: float, down: float) -> list[Spot]:
    x = across - slant(down)
    return [(-x, -down), (x, -down), (across, 0), (x, down), (-x, down), (-across, 0)]


def _parallelogram(across: float, down: float) -> list[Spot]:
    x = across - slant(down)
    return [(-x, -down), (across, -down), (x, down), (-across, down)]


def _note(across: float, down: float) -> list[Spot]:
    start, _, end = _fold(across, down)
    return [(-across, -down), start, end, (across, down), (-across, down)]


def _fold(across: float, down: float) -> list[Spot]:
    return [(across - FOLD, -down), (across - FOLD, FOLD - down), (across, FOLD - down)]


def _core(across: float, down: float) -> list[Spot]:
    return _ellipse(0.58 * across, 0.58 * down)


class Look(NamedTuple):
    corner: float = 0
    """For a box: the radius of its corners, in ems."""
    trace: Trace | None = None
    """For any other outline."""
    detail: Trace | None = None
    """A line inside it."""
    is_curved: bool = False
    """Whether the spots of its traces are those of a `Curve`."""
    is_solid: bool = False
    has_core: bool = False
    """Whether its detail is solid, in a hollow outline."""
    is_bare: bool = False
    """Whether its outline is left unpainted."""

    def outline(self, centre: Spot, across: float, down: float, em: float) -> Outline:
        box = Outline(*centre, across, down, min(self.corner * em, across, down))
        if self.trace is None:
            return box
        spots = _placed(self.trace, box, em)
        return box._replace(hull=tuple(flattened(spots)[:-1] if self.is_curved else spots))

    def shape(self, box: Outline, em: float) -> Shape:
        """The form that just fills a box."""
        if self.trace is None:
            return Rectangle(box.box, box.corner)
        return (Curve if self.is_curved else Polygon)(_placed(self.trace, box, em))

    def details(self, box: Outline, em: float) -> list[Shape]:
        if self.detail is None:
            return []
        spots = _placed(self.detail, box, em)
        return [Curve(spots) if self.is_curved else Lines(list(pairwise(spots)))]


def _placed(trace: Trace, box: Outline, em: float) -> list[Spot]:
    return [(box.x + x * em, box.y + y * em) for x, y in trace(box.across / em, box.down / em)]


USUAL = Look(0.42)
LOOKS = {
    "": USUAL,
    "rectangle": Look(0.08),
    "rounded": Look(0.5),
    "plain": Look(0.42, is_bare=True),
    "stadium": Look(inf),
    "hexagon": Look(trace=_hexagon),
    "parallelogram": Look(trace=_parallelogram),
    "cylinder": Look(trace=_cylinder, detail=_lid, is_curved=True),
    "note": Look(trace=_note, detail=_fold),
    "ellipse": Look(trace=_ellipse, is_curved=True),
    "circle": Look(inf),
    "diamond": Look(trace=_diamond),
    "start": Look(inf, is_solid=True),
    "end": Look(inf, detail=_core, is_curved=True, has_core=True),
    "choice": Look(trace=_diamond),
    "bar": Look(0.08, is_solid=True),
}
