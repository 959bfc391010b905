"""The tight form: stop counting a face wherever the drawing stays valid and convex without it.

Each face that is left out takes one row and one column off the drawing. Sets of faces are the
bits of an integer.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from random import Random

from ...geometry.budget import Budget
from ...geometry.checker import is_valid
from ...geometry.figure import Geometry
from ...geometry.predicates import cuts, is_convex
from ...graphs.schnyder import Wood
from ...problem import Point
from .counting import face_counts

_FEW_CORNERS = 12
"""Up to this many, trying all pairs is quicker than building the checker's index."""
_WORK_A_CORNER, _FACES_SCANNED_A_UNIT = 14, 2
"""Rough costs in the unit of `squeeze`, so that both take about as long for one budget."""


def with_fewer_faces(wood: Wood, radius: Fraction, budget: Budget, random: Random) -> list[Point]:
    """The drawing of a wood for a radius of at most ½, counting only the faces that it needs."""
    # With a bit for a weight, the count of a region is the set of its faces.
    regions = face_counts(wood, [1 << f for f in range(len(wood.faces))])
    inner = [f for f in range(len(wood.faces)) if f != wood.outer]
    counted = sum(1 << f for f in inner)
    watched = [(_reshaping(wood.faces[f], regions), wood.faces[f]) for f in inner]

    def placed(vertices: Sequence[int], faces: int) -> list[Point]:
        return [
            ((regions[v][0] & faces).bit_count(), (regions[v][1] & faces).bit_count())
            for v in vertices
        ]

    def survives(face: Sequence[int], faces: int) -> bool:
        budget.charge(_WORK_A_CORNER * len(face))
        return _is_convex_and_clear(placed(face, faces), radius)

    for f in random.sample(inner, len(inner)):
        if not budget.lasts:
            break
        bit = 1 << f
        if survives(wood.faces[f], counted ^ bit):
            budget.charge(len(watched) // _FACES_SCANNED_A_UNIT)
            if all(survives(face, counted ^ bit) for cause, face in watched if cause & bit):
                counted ^= bit
    return placed(range(len(regions)), counted)


def _reshaping(face: Sequence[int], regions: Sequence[tuple[int, int]]) -> int:
    """The faces that this one's corners count differently. Leaving out another only moves it."""
    first_x, first_y = regions[face[0]]
    differing = 0
    for v in face:
        differing |= regions[v][0] ^ first_x | regions[v][1] ^ first_y
    return differing


def _is_convex_and_clear(polygon: list[Point], radius: Fraction) -> bool:
    k = len(polygon)
    if not is_convex(polygon):
        return False
    if k > _FEW_CORNERS:
        return is_valid(Geometry.of_disks(polygon, [(i, (i + 1) % k) for i in range(k)], radius))
    return not any(
        cuts(polygon[i], polygon[i - 1], polygon[i - back], radius)
        for i in range(k)
        for back in range(2, k)
    )
