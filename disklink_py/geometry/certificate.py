"""The linear check of a planar drawing, face by face on a triangulation that contains it.

If counterclockwise triangles are glued side to side, and the unglued sides go once around a
convex polygon, then the triangles tile that polygon. A segment from a vertex p to any edge
stays in the polygon, so it leaves the triangles at p through a side opposite p. Hence a disk
that clears those sides clears every edge that does not end at p, whatever its radius.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import chain
from typing import TypeAlias

from .predicates import Edges, Points, is_convex

Triangles: TypeAlias = Sequence[tuple[int, int, int]]


def certifies(points: Points, edges: Edges, radius: Fraction, triangles: Triangles) -> bool:
    """Whether the triangles prove that no edge cuts a disk. False proves nothing."""
    n = len(points)
    if not triangles or set(chain.from_iterable(triangles)) != set(range(n)):
        return False
    sides = {side for a, b, c in triangles for side in (a * n + b, b * n + c, c * n + a)}
    return (
        len(sides) == 3 * len(triangles)
        and all(u * n + v in sides or v * n + u in sides for u, v in edges)
        and _has_convex_boundary(points, sides)
        and _corners_clear_their_sides(points, radius, triangles)
    )


def _has_convex_boundary(points: Points, sides: set[int]) -> bool:
    n = len(points)
    unglued = [divmod(side, n) for side in sides if side % n * n + side // n not in sides]
    if not unglued:
        return False
    following = dict(unglued)
    vertex, boundary = unglued[0][0], []
    while vertex in following:
        boundary.append(points[vertex])
        vertex = following.pop(vertex)
    return len(boundary) == len(unglued) and is_convex(boundary)


def _corners_clear_their_sides(points: Points, radius: Fraction, triangles: Triangles) -> bool:
    above, below = radius.numerator**2, radius.denominator**2
    for i, j, k in triangles:
        (ax, ay), (bx, by), (cx, cy) = points[i], points[j], points[k]
        px, py, qx, qy = bx - ax, by - ay, cx - ax, cy - ay
        doubled_area = px * qy - py * qx
        if doubled_area <= 0:
            return False
        # Only the corner opposite the longest side can be nearest, and its distance is its height.
        longest = max(px * px + py * py, qx * qx + qy * qy, (px - qx) ** 2 + (py - qy) ** 2)
        if doubled_area * doubled_area * below < longest * above:
            return False
    return True
