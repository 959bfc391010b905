"""The planar theorem: no crossings, within sides 3n − 7 and ⌈(3n − 7)/2⌉."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from ...collector import collector_paused
from ...errors import NotApplicableError
from ...geometry.certificate import Triangles, certifies
from ...geometry.checker import overlaps
from ...geometry.metrics import area_of, grid_size, stretched
from ...graphs.canonical import CanonicalOrder, canonical_order
from ...graphs.embedding import Rotation
from ...graphs.traversal import components
from ...graphs.triangulation import Triangulation, triangulate
from ...problem import Layout, Point, Problem
from ..components import least_drawings, scalings, side_by_side, too_large_note
from ..scale import radius_factor
from .outer_faces import attempts, lying
from .shift import draw_plane, shift


@collector_paused()
def planar(problem: Problem) -> Layout:
    """Draw a planar graph by the modified shift method."""
    rotation = _rotation(problem)
    s = radius_factor(problem.radius)
    if problem.n < 3:
        points, triangles = draw_plane(rotation), None
    else:
        _, order = _ordered(rotation)
        points, triangles = shift(order), order.triangles()
    layout = Layout(
        problem.geometry(stretched(points, (s, s))), planar_bound(problem.n, s), triangles=triangles
    )
    if problem.textbook:
        return layout

    parts = components(rotation)
    note = too_large_note(parts)
    if note is None:
        return _tightened(problem, rotation, parts, layout)
    least = _least_scale(problem, points, triangles or ())
    layout.geometry = problem.geometry(stretched(points, (least, least)))
    layout.notes.append(note)
    return layout


def prepare(problem: Problem) -> tuple[Triangulation, CanonicalOrder]:
    """The helper edges and the canonical order of the textbook drawing, for n ≥ 3."""
    return _ordered(_rotation(problem))


def planar_bound(n: int, s: int = 1) -> int:
    """The theorem's area in grid points, for a drawing scaled by s."""
    if n < 3:
        return s * (n - 1) + 1 if n else 0
    side = 3 * n - 7
    return (s * side + 1) * (s * ((side + 1) // 2) + 1)


def _rotation(problem: Problem) -> Rotation:
    rotation = problem.rotation
    if rotation is None:
        raise NotApplicableError(
            "the graph is not planar, so planar cannot draw it; "
            "readable, compact and coloring draw any graph"
        )
    return rotation


def _ordered(rotation: Rotation) -> tuple[Triangulation, CanonicalOrder]:
    triangulation = triangulate(rotation)
    return triangulation, canonical_order(triangulation.rotation, triangulation.outer)


def _tightened(
    problem: Problem, rotation: Rotation, parts: Sequence[Sequence[int]], textbook: Layout
) -> Layout:
    """Squeeze at 1/s of the size and stretch back. Neither side outgrows the textbook's."""
    small = lying(side_by_side(parts, least_drawings(problem, rotation, parts, attempts)))
    most_x, most_y = grid_size(textbook.points)
    best = textbook
    for points in scalings(problem, small):
        width, height = grid_size(points)
        if width <= most_x and height <= most_y and width * height < area_of(best.points):
            best = Layout(problem.geometry(points), textbook.bound)
    return best


def _least_scale(problem: Problem, points: Sequence[Point], triangles: Triangles) -> int:
    """The least whole scale that the linear check accepts."""

    def certified(factor: int) -> bool:
        scaled = stretched(points, (factor, factor))
        return not any(overlaps(problem.geometry(scaled))) and certifies(
            scaled, problem.edges, problem.radius, triangles
        )

    return bisect_left(range(radius_factor(problem.radius)), True, lo=1, key=certified)
