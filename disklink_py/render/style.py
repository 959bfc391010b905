"""What a picture shows, and in which colours."""

from __future__ import annotations

from dataclasses import dataclass, fields
from numbers import Real
from typing import Any

from ..errors import OptionError

USUAL_FONT = 13


@dataclass(frozen=True)
class Style:
    """The options of a picture. None of them moves a vertex."""

    grid: bool | None = None
    """By default it shows, except behind frames or a drawing by `diagram`."""
    labels: bool = True
    rings: bool = False
    """Show each guaranteed disk as a faint ring, and paint the vertices inside them."""
    arrows: bool = True
    colors: bool = True
    """Use the colours of vertices, edges and groups."""
    weights: bool | None = None
    """By default they show unless they are all equal or too many to read."""
    edge_labels: bool | None = None
    """By default they show unless they are too many to read."""
    tightest: bool = False
    """Mark the edge and the vertex that attain the resolution."""
    violations: bool = True
    """Mark what makes a drawing invalid. One that comes from `draw` has nothing to mark."""
    background: bool = True
    """Paint the paper white. Without it the picture is transparent."""
    title: str | None = None
    """The title in the file, for screen readers and tabs; by default the graph's name."""
    width: float | None = None
    """The picture's width in CSS pixels, of which 96 make an inch; by default it is chosen."""
    label_size: float = USUAL_FONT
    """The font size of names, where a usual disk is 30 across. Crowding lowers it."""
    standalone: bool = True
    """For TikZ: a whole document, or else just the `tikzpicture` to include in one."""
    black_and_white: bool = False
    """For print: hollow vertices, black lines, and greys for groups."""
    magnification: float = 1
    """How far the viewer has zoomed in. Crowded names get that much smaller, so more fit."""

    def __post_init__(self) -> None:
        if self.width is not None:
            _require_between("width", self.width, 16, 100_000)
        _require_between("label size", self.label_size, 4, 64)
        _require_between("magnification", self.magnification, 1, 1_000_000)

    @classmethod
    def of(cls, **options: Any) -> Style:
        """A style from a caller's keywords, with a clear error for an unknown one."""
        known = [field.name for field in fields(cls)]
        for name in options:
            if name not in known:
                raise OptionError(f"unknown style option {name!r}; choose from {', '.join(known)}")
        return cls(**options)


def _require_between(name: str, value: object, least: int, most: int) -> None:
    if not isinstance(value, Real) or not least <= float(value) <= most:
        raise OptionError(f"the {name} must be a number from {least} to {most:,}, not {value!r}")
