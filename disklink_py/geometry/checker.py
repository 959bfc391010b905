"""The exact check: footprints lie apart, edges stay out of them, and bends keep off other edges.

That no two edges share a stretch of line follows. A stretch ends at bends or vertices, each of
which then lies on both edges. A bend may not, and a vertex may only if it is an end of both, which
holds for one vertex at most.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from .budget import Budget
from .cells import Cells
from .certificate import Triangles, certifies
from .enclosure import enclosure_faults
from .figure import Geometry
from .footprints import meet
from .index import PointTree
from .predicates import Point, squared_distance


def is_valid(geometry: Geometry, triangles: Triangles | None = None) -> bool:
    """Whether the drawing has no fault. It takes linear time if `triangles` certify it."""
    if any(overlaps(geometry)) or any(enclosure_faults(geometry)):
        return False
    return is_certified(geometry, triangles) or not (
        any(cut_footprints(geometry)) or any(bends_on_edges(geometry))
    )


def is_certified(geometry: Geometry, triangles: Triangles | None) -> bool:
    """Whether the triangles prove that straight edges clear equal disks, and do not cross."""
    if not triangles or geometry.bends or (radius := geometry.radius) is None:
        return False
    return certifies(geometry.points, geometry.edges, radius, triangles)


def overlaps(geometry: Geometry) -> Iterator[tuple[int, int]]:
    """Every pair u < v whose footprints overlap."""
    points, footprints = geometry.points, geometry.footprints
    width, height = (max([1, *(kind.grid_size[i] for kind in geometry.kinds)]) for i in (0, 1))
    if width == height == 1 and len(set(points)) == len(points):
        return
    cells = Cells[int](2 * width, 2 * height)
    for v, (x, y) in enumerate(points):
        for u in cells.near((x - width + 1, y - height + 1, x + width - 1, y + height - 1)):
            p = points[u]
            is_near = abs(p[0] - x) < width and abs(p[1] - y) < height
            if is_near and meet(p, footprints[u], points[v], footprints[v]):
                yield u, v
        cells.add(v, (x, y, x, y))


def cut_footprints(geometry: Geometry) -> Iterator[tuple[int, int]]:
    """Every (edge index, vertex) such that the edge enters a footprint that is not its ends'."""
    for edge, vertices in cuts_by_piece(geometry):
        for w in vertices:
            yield edge, w


def cuts_by_piece(geometry: Geometry) -> Iterator[tuple[int, list[int]]]:
    """The same in short steps: each piece's edge, and the vertices that it is first to cut."""
    if not geometry.edges:
        return
    points, edges, footprints = geometry.points, geometry.edges, geometry.footprints
    corners, segments, owners = geometry.pieces
    reach = max(kind.squared_reach for kind in geometry.kinds)
    above, below = reach.numerator, reach.denominator
    tree = PointTree(corners, segments, count=len(points))
    told: set[tuple[int, int]] = set()
    for (u, v), edge in zip(segments, owners, strict=True):
        if cut := tree.near(u, v, above, below):
            cut = [
                w
                for w in sorted(cut)
                if w not in edges[edge] and (edge, w) not in told
                if footprints[w].is_entered(corners[u], corners[v], points[w])
            ]
            if edge in geometry.bends:
                told.update((edge, w) for w in cut)
        yield edge, cut


def bends_on_edges(geometry: Geometry) -> Iterator[tuple[int, Point, int]]:
    """Every (edge index, bend, other edge's index) such that the bend lies on the other edge."""
    if not geometry.bends:
        return
    corners, segments, owners = geometry.pieces
    edge_at = {v: edge for ends, edge in zip(segments, owners, strict=True) for v in ends}
    tree = PointTree(corners, segments)
    told: set[tuple[int, int]] = set()
    for (u, v), other in zip(segments, owners, strict=True):
        for w in sorted(tree.near(u, v, 0, 1)):
            if w >= len(geometry.points) and edge_at[w] != other and (w, other) not in told:
                told.add((w, other))
                yield edge_at[w], corners[w], other


def tightest_pair(
    geometry: Geometry, budget: Budget | None = None
) -> tuple[Fraction, int, int] | None:
    """The squared edge-vertex resolution, with an edge index and a vertex that attain it."""
    n, edges = len(geometry.points), geometry.edges
    bodiless = geometry.nesting.bodiless
    others = ((e, w) for e, ends in enumerate(edges) for w in range(n) if w not in ends)
    if (pair := next((pair for pair in others if pair[1] not in bodiless), None)) is None:
        return None
    corners, segments, owners = geometry.pieces
    tree = PointTree(corners, segments, budget, n)
    first = segments[owners.index(pair[0])]
    above, below = squared_distance(*(corners[v] for v in (*first, pair[1])))
    for (u, v), edge in zip(segments, owners, strict=True):
        if above == 0:
            break
        for w in tree.near(u, v, above, below):
            top, bottom = squared_distance(corners[u], corners[v], corners[w])
            if top * below < above * bottom and w not in edges[edge] and w not in bodiless:
                above, below, pair = top, bottom, (edge, w)
    return Fraction(above, below), *pair


def boxes_are_empty(geometry: Geometry) -> bool:
    """Whether the closed bounding box of each piece holds no vertex but its edge's ends."""
    corners, segments, owners = geometry.pieces
    tree = PointTree(corners, segments, count=len(geometry.points))
    return not any(
        w not in geometry.edges[edge]
        for segment, edge in zip(segments, owners, strict=True)
        for w in tree.in_box(*segment)
    )
