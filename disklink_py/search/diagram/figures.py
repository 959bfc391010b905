"""Finished pieces of a diagram, with y down, and how they are framed and set side by side."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from math import ceil, sqrt

from ...geometry.frames import PADDING, TITLE_INDENT, TITLE_MARGIN, Rect, corners_of, span_of
from ...geometry.packing import packed
from ...geometry.predicates import Point
from ...options import runs_across
from ...problem import Framed
from ..boxes.draft import WINDOW
from .spacing import BOX_GAP, PART_GAP

_WORTH_PACKING = 1.1
"""Figures leave their one line, and the order of the text, for a font so many times as large."""


@dataclass
class Figure:
    """All lies between (0, 0) and `size`."""

    size: tuple[int, int]
    points: dict[int, Point] = field(default_factory=dict)
    bends: dict[int, list[Point]] = field(default_factory=dict)
    frames: dict[int, Rect] = field(default_factory=dict)
    titles: dict[int, Rect] = field(default_factory=dict)
    values: dict[int, Rect] = field(default_factory=dict)

    def add(self, other: Figure, move: Callable[[Point], Point]) -> None:
        self.points.update((v, move(point)) for v, point in other.points.items())
        self.bends.update((e, list(map(move, bends))) for e, bends in other.bends.items())
        for own, boxes in (
            (self.frames, other.frames),
            (self.titles, other.titles),
            (self.values, other.values),
        ):
            own.update((i, span_of(map(move, corners_of(box)))) for i, box in boxes.items())

    def put(self, other: Figure, left: int, top: int) -> None:
        self.add(other, lambda point: (point[0] + left, point[1] + top))


def zoom_of(size: tuple[int, int], window: tuple[float, float] = WINDOW) -> float:
    """By how much it is too large for a window."""
    return max(1, size[0] / window[0], size[1] / window[1])


def framed(inner: Figure, frame: int, spec: Framed, ports: Sequence[int]) -> Figure:
    """A closed frame round a figure, with even sides that have room for so many edges."""
    padding = PADDING * spec.is_visible
    title_width, title_height = spec.title or (0, 0)
    top = title_height + 2 * TITLE_MARGIN if spec.title else padding
    least = [count + 2 * PADDING if count else 2 for count in ports]
    width = max(inner.size[0] + 2 * padding, title_width + 2 * TITLE_INDENT, least[0])
    height = max(inner.size[1] + top + padding, least[1])
    figure = Figure((width + width % 2, height + height % 2))
    figure.put(
        inner,
        (figure.size[0] - inner.size[0]) // 2,
        top + (height - top - padding - inner.size[1]) // 2,
    )
    figure.frames[frame] = 0, 0, *figure.size
    if spec.title:
        figure.titles[frame] = (
            TITLE_INDENT,
            TITLE_MARGIN,
            TITLE_INDENT + title_width,
            TITLE_MARGIN + title_height,
        )
    return figure


def table(cells: Sequence[Figure], is_wide: bool, window: tuple[float, float]) -> Figure:
    """In rows if it `is_wide`, or else in columns, as long as the window or as its shape allows."""
    long, short = (0, 1) if is_wide else (1, 0)
    area = sum((cell.size[0] + BOX_GAP) * (cell.size[1] + BOX_GAP) for cell in cells)
    limit = max(window[long], sqrt(area * window[long] / window[short]))
    for lines in range(1, len(cells) + 1):
        count = ceil(len(cells) / lines)
        lengths = [max(cell.size[long] for cell in cells[i::count]) + BOX_GAP for i in range(count)]
        if sum(lengths) <= limit:
            break
    depths = [
        max(cell.size[short] for cell in cells[i : i + count]) + BOX_GAP
        for i in range(0, len(cells), count)
    ]
    starts, tops = [0, *accumulate(lengths)], [0, *accumulate(depths)]
    size = starts[-1] - BOX_GAP, tops[-1] - BOX_GAP
    figure = Figure((size[long], size[short]))
    for i, cell in enumerate(cells):
        line, place = divmod(i, count)
        at = (
            starts[place] + (lengths[place] - BOX_GAP - cell.size[long]) // 2,
            tops[line] + (depths[line] - BOX_GAP - cell.size[short]) // 2,
        )
        figure.put(cell, at[long], at[short])
    return figure


def side_by_side(
    figures: Sequence[Figure], direction: str, window: tuple[float, float], in_line: bool
) -> Figure:
    """In one line across the flow, starting level; or packed, unless they must stay `in_line`."""
    if len(figures) <= 1:
        return figures[0] if figures else Figure((0, 0))
    long, short = (1, 0) if runs_across(direction) else (0, 1)
    starts = [0, *accumulate(figure.size[long] + PART_GAP for figure in figures)]
    depth = max(figure.size[short] for figure in figures)
    corners = []
    for start, figure in zip(starts, figures, strict=False):
        at = start, (depth - figure.size[short]) * (direction in ("up", "left"))
        corners.append((at[long], at[short]))
    whole = _assembled(figures, corners)
    if in_line or zoom_of(whole.size, window) == 1:
        return whole
    pairs = [(2 * i, 2 * i + 1) for i in range(len(figures))]
    points = packed(
        pairs,
        [[(0, own.size[1]), (own.size[0], 0)] for own in figures],
        PART_GAP,
        window[0] / window[1],
    )
    top = max(y for _, y in points)
    tight = _assembled(figures, [(x, top - y) for x, y in points[::2]])
    return (
        tight
        if zoom_of(tight.size, window) * _WORTH_PACKING < zoom_of(whole.size, window)
        else whole
    )


def _assembled(figures: Sequence[Figure], corners: Sequence[Point]) -> Figure:
    placed = list(zip(figures, corners, strict=True))
    width, height = (max(at[i] + figure.size[i] for figure, at in placed) for i in (0, 1))
    whole = Figure((width, height))
    for figure, corner in placed:
        whole.put(figure, *corner)
    return whole
