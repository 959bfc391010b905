"""The colour behind a spot of a picture, which frames may have tinted."""

from __future__ import annotations

from ..geometry.frames import holds
from ..text.palette import PAPER
from .scene import Layer, Rectangle, Spot


class Backdrop:
    def __init__(self, frames: Layer) -> None:
        self._fills = [
            (shape.box, shape.paint.fill)
            for shape in reversed(frames.shapes)
            if isinstance(shape, Rectangle) and shape.paint and shape.paint.fill != "none"
        ]

    def at(self, spot: Spot) -> str:
        return next((fill for box, fill in self._fills if fill and holds(box, 2 * spot)), PAPER)
