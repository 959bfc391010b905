"""The room that each form of vertex needs round its text. `render.forms` has their outlines.

Lengths are in ems, and widths and heights are halves, from the centre.
"""

from __future__ import annotations

from collections.abc import Callable
from math import sqrt
from typing import NamedTuple

from ..geometry.predicates import HalfSize

LID = 0.3
"""Half the height of a cylinder's lid."""
FOLD = 0.5
"""The side of a note's turned corner."""
_STEEPEST, _MOST_SLANT = 0.62, 1.1


def slant(down: float) -> float:
    """How far across the sloping side of a hexagon or a parallelogram runs, given its height."""
    return min(_STEEPEST * down, _MOST_SLANT)


class Form(NamedTuple):
    across: Callable[[float, float, float], float] = lambda x, y, down: x
    """The width at which the form holds the point (x, y), given its height."""
    headroom: float = 0
    """How much higher it is than a box."""
    drop: float = 0
    """How far below its centre the text stands."""
    flatness: float = 0
    """If the form tapers, so that it can trade width for height: what height costs, in widths."""
    mark: HalfSize | None = None
    """If it shows no text: its guaranteed box in grid units, where the flow runs down."""


def _in_ellipse(x: float, y: float, down: float) -> float:
    return x / sqrt(1 - (y / down) ** 2)


BOX = Form()
FORMS = {
    "rectangle": BOX,
    "rounded": BOX,
    "plain": BOX,
    "stadium": Form(lambda x, y, down: x + 0.15 + down - sqrt(down**2 - y**2)),
    "hexagon": Form(lambda x, y, down: x + slant(down) * y / down),
    "parallelogram": Form(lambda x, y, down: x + slant(down) * (down + y) / (2 * down)),
    "cylinder": Form(headroom=1.2 * LID, drop=0.75 * LID),
    "note": Form(lambda x, y, down: x + FOLD / 3),
    "ellipse": Form(_in_ellipse, flatness=2.0),
    "circle": Form(_in_ellipse, flatness=1.0),
    "diamond": Form(lambda x, y, down: x / (1 - y / down), flatness=1.4),
    "start": Form(mark=(2, 2)),
    "end": Form(mark=(2, 2)),
    "choice": Form(mark=(3, 3)),
    "bar": Form(mark=(8, 1)),
}
