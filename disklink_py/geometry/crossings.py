"""Counting the pairs of edges that cross, in a time that does not depend on how many do."""

from __future__ import annotations

from collections.abc import Iterator

from .budget import Budget
from .chords import crossing_chords
from .figure import Geometry
from .metrics import area_of, at_origin
from .packed_segments import PackedSegments
from .predicates import Edges, Points, is_convex, orientation
from .sweep import Segment, is_plane

BUNDLE_SIZE = 256
"""Larger bundles rule out fewer segments by their boxes; smaller ones waste Python's steps."""
_STEPS_A_TEST, _BITS_A_STEP = 4, 600
"""What testing one segment against a bundle costs, in the steps of a `Budget`."""


def crossing_edges(geometry: Geometry, budget: Budget | None = None) -> int:
    """`count_crossings` for edges that may bend. A pair that crosses twice counts once."""
    budget, bends = budget or Budget(), geometry.bends
    if not bends:
        return count_crossings(geometry.points, geometry.edges, budget)
    corners, pieces, owners = geometry.pieces
    corners = at_origin(corners)
    own: dict[int, list[Segment]] = {}
    edges_of: dict[Segment, list[int]] = {}
    for piece, edge in zip(pieces, owners, strict=True):
        for segment in _segments(corners, [piece]):
            own.setdefault(edge, []).append(segment)
            edges_of.setdefault(segment, []).append(edge)
    if is_plane(list(edges_of), budget):
        return 0
    straight = [ends for edge, ends in enumerate(geometry.edges) if edge not in bends]
    total, area = count_crossings(geometry.points, straight, budget), area_of(corners)
    bundles = [_Bundle(part, area) for part in _split(list(edges_of))]
    for edge in bends:
        crossed: set[int] = set()
        for bundle in bundles:
            near = bundle.within_reach(own.get(edge, []))
            lanes = [lane for segment in near for lane in bundle.crossed_lanes(*segment)]
            budget.spend(1 + len(near) * bundle.cost + len(lanes))
            crossed.update(other for lane in lanes for other in edges_of[bundle.segments[lane]])
        total += sum(other > edge or other not in bends for other in crossed)
    return total


def count_crossings(points: Points, edges: Edges, budget: Budget | None = None) -> int:
    """The pairs of edges that cross properly, each in a point inside both."""
    budget = budget or Budget()
    budget.spend(len(points) + 2 * len(edges))
    segments = _segments(points, edges)
    if is_plane(segments, budget):
        return 0
    chords = _count_if_convex(points, segments, budget)
    return sum(crossings_in_parts(points, edges, budget)) if chords is None else chords


def crossings_in_parts(points: Points, edges: Edges, budget: Budget | None = None) -> Iterator[int]:
    """Numbers that add up to `count_crossings`, each from at most a few milliseconds of work.

    All the work is taken from the budget before most of it is done.
    """
    budget = budget or Budget()
    budget.spend(len(edges) * len(edges).bit_length())
    area, bundles, pairs = area_of(points), [], []
    for part in _split(_segments(at_origin(points), edges)):
        bundles.append(_Bundle(part, area))
        yield 0
    for i, first in enumerate(bundles):
        budget.spend(len(bundles) - i)
        for second in filter(first.meets, bundles[i:]):
            candidates = second.within_reach(first.segments)
            budget.spend(len(first.segments) // 2 + len(candidates) * second.cost)
            pairs.append((candidates, second, 2 if first is second else 1))
        yield 0
    for candidates, bundle, times in pairs:
        yield sum(map(bundle.crossed_by, candidates)) // times


def _segments(points: Points, edges: Edges) -> list[Segment]:
    ends = ((points[u], points[v]) for u, v in edges)
    return [(a, b) if a < b else (b, a) for a, b in ends if a != b]


def _count_if_convex(points: Points, segments: list[Segment], budget: Budget) -> int | None:
    """In strictly convex position two chords cross exactly when their ends alternate."""
    budget.spend(len(points))
    first, last = min(points), max(points)
    inner = sorted(set(points) - {first, last})
    lower = [p for p in inner if orientation(first, last, p) < 0]
    upper = [p for p in inner if orientation(first, last, p) >= 0]
    polygon = [first, *lower, last, *reversed(upper)]
    if not is_convex(polygon) or not all(
        orientation(polygon[i - 2], polygon[i - 1], p) for i, p in enumerate(polygon)
    ):
        return None
    budget.spend(len(segments) * (6 + len(segments) // 10_000))
    rank = {p: i for i, p in enumerate(polygon)}
    return crossing_chords((rank[a], rank[b]) for a, b in segments)


def _split(segments: list[Segment]) -> Iterator[list[Segment]]:
    """Groups of segments that lie alike, by halving along the most spread of four coordinates."""
    pending = [segments] if segments else []
    while pending:
        part = pending.pop()
        if len(part) <= BUNDLE_SIZE:
            yield part
            continue
        columns = zip(*(a + b for a, b in part), strict=True)
        keys = max(columns, key=lambda column: max(column) - min(column))
        part = [part[i] for i in sorted(range(len(part)), key=keys.__getitem__)]
        pending += part[: len(part) // 2], part[len(part) // 2 :]


class _Bundle(PackedSegments):
    """Segments that lie alike, so that their bounding box rules out most others."""

    def __init__(self, segments: list[Segment], area: int) -> None:
        super().__init__(segments, area, exact=True)
        self.segments = segments
        self.cost = _STEPS_A_TEST + self.bits // _BITS_A_STEP
        xs, ys = zip(*(p for segment in segments for p in segment), strict=True)
        self._box: tuple[int, int, int, int] = min(xs), min(ys), max(xs), max(ys)

    def meets(self, other: _Bundle) -> bool:
        (x0, y0, x1, y1), (left, bottom, right, top) = self._box, other._box
        return x0 <= right and left <= x1 and y0 <= top and bottom <= y1

    def within_reach(self, segments: list[Segment]) -> list[Segment]:
        """Those segments whose bounding box meets the bundle's."""
        left, bottom, right, top = self._box
        return [
            s
            for s in segments
            if s[0][0] <= right
            and s[1][0] >= left
            and (s[0][1] <= top or s[1][1] <= top)
            and (s[0][1] >= bottom or s[1][1] >= bottom)
        ]

    def crossed_by(self, segment: Segment) -> int:
        """How many of the bundle the segment crosses."""
        start, (x, y) = segment
        return self.crossings([(x, y, self.sides(x, y), self.tops)], *start)
