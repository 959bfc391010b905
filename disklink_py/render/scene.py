"""A picture as plain shapes, which every backend can write. Units are pixels; y points down."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import dist
from typing import Literal, NamedTuple, TypeAlias

from ..text.measure import BASELINE, LINE_HEIGHT, extent_of, width_of
from ..text.styled import align_of, set_like

Spot: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[float, float, float, float]
"""Left, top, right, bottom."""
Anchor: TypeAlias = Literal["start", "middle", "end"]
"""Whether a text's left end, middle or right end is at its place."""
ANCHOR_SHARES = {"start": 0, "middle": 0.5, "end": 1}
DASHES = {"dashed": (3.2, 3.2), "dotted": (0.05, 2.2)}
"""The lengths of a dash and of a gap, in line widths."""
_ANCHORS: dict[str, Anchor] = {"left": "start", "right": "end"}


class Paint(NamedTuple):
    """Colours are `#rrggbb`, or "none". What a shape leaves as None comes from its layer."""

    fill: str | None = None
    stroke: str | None = None
    width: float | None = None
    opacity: float | None = None
    dash: tuple[float, float] | None = None

    def over(self, layer: Paint) -> Paint:
        """This paint, with the layer's wherever it is silent."""
        return layer._replace(**{k: v for k, v in self._asdict().items() if v is not None})


@dataclass(slots=True, kw_only=True)
class _Shape:
    paint: Paint | None = None
    role: str = ""
    """The shape's classes in SVG."""
    data: Mapping[str, object] | None = None
    """The shape's `data-` attributes in SVG."""
    title: str = ""
    """A tooltip in SVG."""


@dataclass(slots=True)
class Line(_Shape):
    start: Spot
    end: Spot


@dataclass(slots=True)
class Lines(_Shape):
    """Many segments as one shape, which is cheap to pan."""

    segments: Sequence[tuple[Spot, Spot]]


@dataclass(slots=True)
class Curve(_Shape):
    """Cubic Bézier curves end to end: a start, and then two controls and an end for each."""

    points: Sequence[Spot]


@dataclass(slots=True)
class Circle(_Shape):
    centre: Spot
    radius: float


@dataclass(slots=True)
class Polygon(_Shape):
    corners: Sequence[Spot]


@dataclass(slots=True)
class Rectangle(_Shape):
    box: Box
    rounding: float = 0


@dataclass(slots=True)
class Text(_Shape):
    """Lines of text, perhaps `Styled` or with formulas. `at` is level with the block's middle."""

    at: Spot
    lines: Sequence[str]
    size: float
    anchor: Anchor = "middle"
    width: float | None = None
    """Of the block whose sides aligned lines keep to; by default that of the longest line."""

    def placed_lines(self) -> Iterator[tuple[Spot, Anchor, str]]:
        """Each line that is not blank, after its place on the baseline. An indent moves that."""
        for i, line in enumerate(self.lines):
            (x, y), anchor = self.at, _ANCHORS.get(align_of(line))
            if anchor:
                width = self.width or extent_of(self.lines)[0] * self.size
                x += width * (ANCHOR_SHARES[anchor] - ANCHOR_SHARES[self.anchor])
                x += width_of(" ") * self.size * (len(line) - len(line.lstrip()))
                line = set_like(line.lstrip(), line)
            drop = BASELINE + LINE_HEIGHT * (i - (len(self.lines) - 1) / 2)
            if line:
                yield (x, y + drop * self.size), anchor or self.anchor, line


Shape: TypeAlias = Line | Lines | Curve | Circle | Polygon | Rectangle | Text


@dataclass
class Layer:
    """Shapes that belong together. In SVG it is a group whose class is `name`."""

    name: str
    paint: Paint
    shapes: Sequence[Shape]


@dataclass
class Scene:
    """A whole picture. Later layers cover earlier ones."""

    box: Box
    layers: list[Layer]
    title: str = ""
    description: str = ""
    background: str | None = None
    zoom: float = 1
    """The size at which to show the picture, relative to its own units."""
    decimals: int = 2
    """How many decimals a position needs."""
    data: Mapping[str, object] = field(default_factory=dict)

    @property
    def size(self) -> tuple[float, float]:
        left, top, right, bottom = self.box
        return right - left, bottom - top


def towards(start: Spot, end: Spot, distance: float) -> Spot:
    """The spot at a distance from start, on the way to end."""
    share = distance / (dist(start, end) or 1)
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def numeral(value: float, decimals: int = 2) -> str:
    """A number without an exponent or needless zeros, as both SVG and TeX read it."""
    text = f"{value:.{decimals}f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text
