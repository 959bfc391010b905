"""Drop the bends that a crossing-free drawing does not need."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from math import dist

from ...geometry.budget import Budget
from ...geometry.cells import Cells
from ...geometry.predicates import cuts, segments_cross, squared_distance
from ...problem import Edge
from .bent import Bent

_CELLS_AN_EDGE = 4
"""Along an edge of the mean length. More take longer to fill, and fewer hold more to test."""
_WORK_TO_FILE_AN_EDGE, _WORK_TO_LOOK, _WORK_A_TEST = 40, 40, 4
"""Rough costs in the unit of `squeeze`."""


def straightened(drawing: Bent, edges: Sequence[Edge], radius: Fraction, budget: Budget) -> Bent:
    """Make each edge straight that then cuts no disk and meets no other edge.

    The radius is at most ½, and the edges have their lesser end first.
    """
    if not drawing.bends:
        return drawing
    result = Bent(drawing.points, dict(drawing.bends))
    length = sum(dist(result.points[u], result.points[v]) for u, v in edges)
    cells = Cells[Edge](max(int(length / len(edges) / _CELLS_AN_EDGE), 2))

    def file(edge: Edge) -> None:
        budget.charge(_WORK_TO_FILE_AN_EDGE)
        for a, b in pairwise(result.line(edge)):
            for box in cells.cover(a, b):
                cells.add(edge, box)

    # A vertex is filed as an edge from itself to itself.
    for edge in [*((v, v) for v in range(len(result.points))), *edges]:
        file(edge)
    pending = list(result.bends)
    waiting: dict[Edge, list[Edge]] = {}
    for edge in pending:
        if not budget.lasts:
            break
        if obstacle := _obstacle(result, edge, cells, radius, budget):
            waiting.setdefault(obstacle, []).append(edge)
        else:
            del result.bends[edge]
            file(edge)
            pending += waiting.pop(edge, ())
    return result.moved_to(result.corners)


def _obstacle(
    drawing: Bent, edge: Edge, cells: Cells[Edge], radius: Fraction, budget: Budget
) -> Edge | None:
    """A vertex or another edge that is in the way of the straight line."""
    a, _, b = drawing.line(edge)
    budget.charge(_WORK_TO_LOOK)
    for other in cells.near(*cells.cover(a, b, margin=1)):
        budget.charge(_WORK_A_TEST)
        line = drawing.line(other)
        if other[0] == other[1]:
            if other[0] not in edge and cuts(a, b, line[0], radius):
                return other
        elif other != edge and (
            any(segments_cross(a, b, c, d) for c, d in pairwise(line))
            or any(not squared_distance(a, b, bend)[0] for bend in line[1:-1])
        ):
            return other
    return None
