"""Frames: titled rectangles that hold vertices and further frames."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, Self, TypeAlias

from .predicates import Edge, Point

Rect: TypeAlias = tuple[int, int, int, int]
"""Least x, least y, greatest x, greatest y."""
PADDING = 3
"""In grid units: from a frame's border to what it holds, and to what stands beside it."""
TITLE_MARGIN, TITLE_INDENT = 1, 2
"""Above and below a title, and from it to the frame's left and right sides."""


class _Sides(NamedTuple):
    left: int
    bottom: int
    right: int
    top: int


class FrameBox(_Sides):
    """A frame's four sides. Its title's are an attribute, so that it stays a tuple of four."""

    title: Rect | None = None

    @classmethod
    def of(cls, box: Rect, title: Rect | None = None) -> Self:
        frame = cls(*box)
        frame.title = title
        return frame


@dataclass(frozen=True)
class Nesting:
    """What a graph says about its frames, which are numbered so that a parent comes first."""

    names: Sequence[str] = ()
    parents: Sequence[int | None] = ()
    homes: Mapping[int, int] = field(default_factory=dict)
    """The innermost frame of each vertex that is in one."""
    ends: Mapping[int, tuple[int | None, int | None]] = field(default_factory=dict)
    """For the index of an edge, the frames on whose borders it stops short of its two ends."""
    bodiless: frozenset[int] = frozenset()
    """The vertices that are nothing but their frame, and take no room."""

    @cached_property
    def _paths(self) -> dict[int | None, tuple[int, ...]]:
        paths: dict[int | None, tuple[int, ...]] = {None: ()}
        for frame, parent in enumerate(self.parents):
            paths[frame] = (*paths[parent], frame)
        return paths

    def path(self, frame: int | None) -> tuple[int, ...]:
        """The frame and all round it, the outermost first."""
        return self._paths[frame]

    def around(self, v: int) -> tuple[int, ...]:
        return self._paths[self.homes.get(v)]

    def around_ends(self, edge: int, ends: Edge) -> tuple[tuple[int, ...], ...]:
        """The frames round each end of an edge. They are the only ones that it may enter."""
        stops = zip(ends, self.ends.get(edge, (None, None)), strict=True)
        return tuple(self.around(v) if f is None else self.path(f)[:-1] for v, f in stops)


def overlap(a: Sequence[float], b: Sequence[float]) -> bool:
    """Whether two rectangles share more than a border."""
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def holds(outer: Sequence[float], inner: Sequence[float]) -> bool:
    return all(outer[i] <= inner[i] and inner[i + 2] <= outer[i + 2] for i in (0, 1))


def is_on_border(point: Point, box: Rect) -> bool:
    return holds(box, 2 * point) and not overlap(box, 2 * point)


def grown(box: Rect, by: int) -> Rect:
    return box[0] - by, box[1] - by, box[2] + by, box[3] + by


def around_point(point: Point, across: int, up: int) -> Rect:
    return point[0] - across, point[1] - up, point[0] + across, point[1] + up


def span_of(points: Iterable[Point]) -> Rect:
    """The least rectangle that holds the points."""
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def span_of_boxes(boxes: Iterable[Rect]) -> Rect:
    return span_of(corner for box in boxes for corner in corners_of(box))


def corners_of(box: Rect) -> tuple[Point, Point]:
    return box[:2], box[2:]
