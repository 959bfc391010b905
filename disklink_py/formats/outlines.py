"""What is certain to lie inside the shapes that Graphviz and yEd paint, and their sizes."""

from __future__ import annotations

import re

from ..model.lines import Pair
from .builder import Builder
from .placing import FRAME_SIZE

_CORNER = 13
"""Graphviz rounds with a curve that starts 12 points from the corner, and cuts off a little less
than an arc of this radius. yEd's arcs are smaller."""
_CORNER_SHARE = 0.37
"""The same for a small box, where the curve starts a third of the shorter side from the corner."""
_POINTED = re.compile(r"triangle|star|arrow|promoter|polygon")
_POINTED_CORE, _CORE = 0.33, 0.65
"""The shares of their size that an ellipse inside a star, and inside a diamond, a trapezium or a
house, can have."""


def inner_outline(
    shape: str, outline: str | None, size: Pair, is_rounded: bool
) -> dict[str, float]:
    """The model's `corner` or `core`, for a shape that fills neither its box nor its ellipse."""
    if outline is None:
        return (
            {} if shape == "image" else {"core": _POINTED_CORE if _POINTED.search(shape) else _CORE}
        )
    if outline == "box" and is_rounded:
        return {"corner": round(min(_CORNER, _CORNER_SHARE * min(size)), 2)}
    return {}


def note_sizes(builder: Builder) -> None:
    """Say so if a file's vertices differ in size, and not just as boxes do round their names."""
    drawn = [d for d in builder.vertices.values() if d.get("size", FRAME_SIZE) != FRAME_SIZE]
    if len({d["size"] for d in drawn}) > 1 and all(d.get("outline") != "box" for d in drawn):
        builder.left_out("vertex sizes")
