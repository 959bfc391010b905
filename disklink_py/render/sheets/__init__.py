"""From grid units to pixels: the scale, the vertices' outlines, and the grid's lines."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import floor, log10, sqrt

from ...geometry.figure import Geometry
from ...geometry.metrics import grid_size
from ...geometry.predicates import Edge, Point, Points
from ...text.palette import CAPTION
from ..bodies import Figure
from ..edges import Pen
from ..fences import NO_FENCES, Fences
from ..outline import Outline
from ..scene import Box, Layer, Lines, Paint, Spot, Text

WINDOW = 830
"""The side of a square picture that just fills a usual window, in pixels."""
FINEST_GRID = 7
COARSE_GRID = 28
"""Grid lines closer than the first, in pixels, are a blur. Those kept are the second apart."""
QUIET_GRID = 40
QUIET_OPACITY = 0.45
MOST_QUIET_LINES = 100
"""Behind boxes the grid is only a hint: its lines are further apart, fainter and few."""


@dataclass(frozen=True)
class Scale:
    """A uniform scale and a flip of y. The top left grid point of the drawing is at (0, 0)."""

    left: int
    top: int
    columns: int
    rows: int
    unit: float
    """Pixels for a grid step."""

    @classmethod
    def of(cls, points: Points, unit: float) -> Scale:
        columns, rows = (max(side, 1) for side in grid_size(points))
        left = min((x for x, _ in points), default=0)
        top = max((y for _, y in points), default=0)
        return cls(left, top, columns, rows, float(f"{unit:.3g}"))

    def spot(self, point: Point) -> Spot:
        return (point[0] - self.left) * self.unit, (self.top - point[1]) * self.unit

    def bends_of(self, geometry: Geometry) -> dict[Edge, list[Spot]]:
        edges = geometry.edges
        return {edges[e]: list(map(self.spot, bends)) for e, bends in geometry.bends.items()}

    @property
    def decimals(self) -> int:
        """Enough to write every multiple of the unit exactly."""
        return max(2, 2 - floor(log10(self.unit)))

    @property
    def box(self) -> Box:
        return 0, 0, (self.columns - 1) * self.unit, (self.rows - 1) * self.unit


@dataclass(frozen=True)
class Sheet:
    """How large everything is in one picture, with disks or with boxes."""

    scale: Scale
    box: Box
    """The grid, with a rim that holds the outer vertices."""
    outlines: Sequence[Outline]
    """The vertices as painted."""
    guaranteed: Sequence[Outline]
    """Their true disks or boxes."""
    lines: Mapping[int, Sequence[str]]
    """The names that show, wrapped."""
    font_inside: float | None
    """The names' font size, or None if they stand beside their vertices."""
    pen: Pen
    bends: Mapping[Edge, Sequence[Spot]]
    """For each pair of vertices whose edges bend, from the first to the second."""
    fences: Fences = NO_FENCES
    figures: Sequence[Figure] = ()
    """With boxes: what stands in each outline."""

    def sides_of(self, v: int, port: str, place: Spot) -> list[tuple[Spot, Spot]]:
        return self.figures[v].sides_of(port, place)

    def grid(self, color: str, is_quiet: bool) -> Layer:
        """The lines of the grid. When some are left out, a caption says so, unless it is quiet."""
        scale, unit = self.scale, self.scale.unit
        if is_quiet:
            step = grid_step(unit, max(QUIET_GRID, max(scale.box) / MOST_QUIET_LINES))
        else:
            step = 1 if unit >= FINEST_GRID else grid_step(unit, COARSE_GRID)
        lowest = scale.top - scale.rows + 1
        xs = range(scale.left + -scale.left % step, scale.left + scale.columns, step)
        ys = range(lowest + -lowest % step, scale.top + 1, step)
        lines = grid_lines(
            self.box, (scale.spot((x, 0))[0] for x in xs), (scale.spot((0, y))[1] for y in ys)
        )
        lines.data = {"step": step}
        shapes: list[Lines | Text] = [lines]
        if step > 1 and not is_quiet:
            size = max(11, side_of(self.box) / 110)
            caption, paint = [f"Grid lines every {step:,} units"], Paint(CAPTION, "none")
            shapes.append(Text((0, self.box[3] + 2.6 * size), caption, size, "start", paint=paint))
        width = 1 if step > 1 or unit > 24 else 0.7
        return Layer(
            "grid", Paint("none", color, width, QUIET_OPACITY if is_quiet else None), shapes
        )


def side_of(box: Box) -> float:
    """The side of a square as large as a box: the larger, the further off the viewer."""
    return sqrt((box[2] - box[0]) * (box[3] - box[1]))


def grid_step(unit: float, apart: float) -> int:
    """The first of 1, 2, 5, 10, … grid units that spans at least so many pixels."""
    decade: int = 10 ** max(floor(log10(apart / unit)), 0)
    return next(k * decade for k in (1, 2, 5, 10, 20) if k * decade * unit >= apart)


def grid_lines(box: Box, columns: Iterable[float], rows: Iterable[float]) -> Lines:
    """Lines across a box, given their places in pixels."""
    left, top, right, bottom = box
    upright = [((x, top), (x, bottom)) for x in columns]
    return Lines(upright + [((left, y), (right, y)) for y in rows])
