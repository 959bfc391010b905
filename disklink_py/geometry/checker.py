"""The exact check: no two disks overlap, and no edge cuts the disk of a vertex not its own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil
from typing import TypeAlias

from .budget import Budget
from .certificate import Triangles, certifies
from .index import PointTree
from .predicates import Edges, Point, Points, cuts, squared_distance

Radii: TypeAlias = Fraction | Sequence[Fraction]
"""One radius for all vertices, or one for each. A vertex of radius 0 has no disk."""


def is_valid(
    points: Points, edges: Edges, radius: Fraction, triangles: Triangles | None = None
) -> bool:
    """Whether this is a disk-link drawing. It takes linear time if `triangles` certify it."""
    if next(overlaps(points, radius), None) is not None:
        return False
    if triangles is not None and certifies(points, edges, radius, triangles):
        return True
    return next(cut_disks(points, edges, radius), None) is None


def overlaps(points: Points, radius: Radii) -> Iterator[tuple[int, int]]:
    """Every pair u < v whose disks overlap."""
    radii, greatest = _each_and_greatest(radius, len(points))
    side = ceil(2 * greatest)
    if side <= 1 and len(set(points)) == len(points):
        return
    uniform = isinstance(radius, Fraction | int)
    reach = ceil(4 * greatest**2)
    cells: dict[Point, list[int]] = {}
    for v, (x, y) in enumerate(points):
        if not radii[v]:
            continue
        column, row = x // side, y // side
        for i in (column - 1, column, column + 1):
            for j in (row - 1, row, row + 1):
                for u in cells.get((i, j), ()):
                    apart = (points[u][0] - x) ** 2 + (points[u][1] - y) ** 2
                    if apart < reach and (uniform or apart < (radii[u] + radii[v]) ** 2):
                        yield u, v
        cells.setdefault((column, row), []).append(v)


def cut_disks(points: Points, edges: Edges, radius: Radii) -> Iterator[tuple[int, int]]:
    """Every (edge index, vertex) such that the edge cuts the vertex's disk."""
    if not edges:
        return
    radii, greatest = _each_and_greatest(radius, len(points))
    above, below = greatest.numerator**2, greatest.denominator**2
    tree = PointTree(points, edges)
    for index, (u, v) in enumerate(edges):
        for w in sorted(tree.near(u, v, above, below)):
            if cuts(points[u], points[v], points[w], radii[w]):
                yield index, w


def tightest_pair(
    points: Points, edges: Edges, budget: Budget | None = None
) -> tuple[Fraction, int, int] | None:
    """The squared edge-vertex resolution, with an edge index and a vertex that attain it."""
    if not edges or len(points) < 3:
        return None
    tree = PointTree(points, edges, budget)
    u, v = edges[0]
    pair = 0, min({0, 1, 2} - {u, v})
    above, below = squared_distance(points[u], points[v], points[pair[1]])
    for index, (u, v) in enumerate(edges):
        if above == 0:
            break
        for w in tree.near(u, v, above, below):
            top, bottom = squared_distance(points[u], points[v], points[w])
            if top * below < above * bottom:
                above, below, pair = top, bottom, (index, w)
    return Fraction(above, below), *pair


def boxes_are_empty(points: Points, edges: Edges) -> bool:
    """Whether the closed bounding box of each edge holds no vertex but the edge's ends."""
    tree = PointTree(points, edges)
    return not any(tree.in_box(u, v) for u, v in edges)


def _each_and_greatest(radius: Radii, n: int) -> tuple[Sequence[Fraction], Fraction]:
    if isinstance(radius, Sequence):
        return radius, max(radius, default=Fraction(1))
    return [radius] * n, radius
