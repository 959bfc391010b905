"""The planar theorem: no crossings, within sides 3n − 7 and ⌈(3n − 7)/2⌉."""

from __future__ import annotations

from ..errors import NotApplicableError
from ..problem import Layout, Problem
from .canonical import CanonicalOrder, canonical_order
from .scale import radius_factor
from .shift import draw_plane, shift
from .triangulation import Triangulation, triangulate


def planar(problem: Problem) -> Layout:
    """Draw a planar graph by the modified shift method."""
    s = radius_factor(problem.radius)
    if problem.n < 3:
        points, triangles = draw_plane(problem.adjacency), None
    else:
        _, order = prepare(problem)
        points, triangles = shift(order), order.triangles()
    points = [(s * x, s * y) for x, y in points]
    return Layout(points, planar_bound(problem.n, s), triangles=triangles)


def prepare(problem: Problem) -> tuple[Triangulation, CanonicalOrder]:
    """The helper edges and the canonical order of the textbook drawing, for n ≥ 3."""
    if problem.rotation is None:
        raise NotApplicableError(
            "the graph is not planar, so planar cannot draw it; "
            "readable, compact and coloring draw any graph"
        )
    triangulation = triangulate(problem.rotation)
    return triangulation, canonical_order(triangulation.rotation, triangulation.outer)


def planar_bound(n: int, s: int = 1) -> int:
    """The theorem's area in grid points, for a drawing scaled by s."""
    if n < 3:
        return s * (n - 1) + 1 if n else 0
    side = 3 * n - 7
    return (s * side + 1) * (s * ((side + 1) // 2) + 1)
