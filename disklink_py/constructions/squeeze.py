"""Drop the rows and columns that a crossing-free drawing does not need.

Dropping the line after c moves all that lies beyond c one step back. No two vertices swap
sides, so an edge can only be met by a vertex in its bounding box, and first by one on a face of
its own. Sets of vertices are the bits of an integer, which makes finding those few cheap.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate
from operator import or_
from typing import NamedTuple

from ..geometry.budget import Budget
from ..graphs.embedding import Rotation, faces
from ..problem import Point

_Side = tuple[int, int, int]
"""An edge's two ends, and the set of other vertices on its faces."""

# Work is counted in looks at one side. These are the rough costs of the other steps in that unit.
_WORK_TO_SORT_A_SIDE, _WORK_A_LINE, _WORK_A_VERTEX_TEST = 4, 5, 2
_SIDES_FILTERED_A_UNIT, _VERTICES_MOVED_A_UNIT = 4, 10


class _Disks(NamedTuple):
    radius: Fraction
    end: int
    """The points from this one on have no disk."""


def squeeze(
    points: Sequence[Point], rotation: Rotation, radius: Fraction, budget: Budget, bends: int = 0
) -> list[Point]:
    """Shrink a valid drawing of a connected plane graph, keeping it valid and its embedding.

    The points start at (0, 0), and the radius is at most ½. Rows and columns take turns,
    because using up all the slack of one kind leaves none for the other. The last `bends`
    points are no vertices: an edge may come as near to them as it likes, but not touch them.
    """
    sides, disks = _sides(rotation), _Disks(radius, len(points) - bends)
    columns, rows = _Axis([x for x, _ in points]), _Axis([y for _, y in points])
    afresh = True
    while budget.lasts:
        dropped = _sweep(columns, rows, sides, disks, budget)
        dropped |= _sweep(rows, columns, sides, disks, budget)
        if afresh and not dropped:
            break
        # A line that had to stay seldom goes later, so it is tried again only at a standstill.
        if afresh := not dropped:
            columns.needed = [False] * len(columns.needed)
            rows.needed = [False] * len(rows.needed)
    return list(zip(columns.at, rows.at, strict=True))


class _Axis:
    def __init__(self, at: list[int]) -> None:
        self.at = at
        lines = [0] * (max(at) + 2)
        for v, c in enumerate(at):
            lines[c + 1] |= 1 << v
        self.before = list(accumulate(lines, or_))
        """By coordinate, the set of vertices with a smaller one."""
        self.needed = [False] * len(lines)


def _sides(rotation: Rotation) -> list[_Side]:
    seen: dict[tuple[int, int], int] = {}
    for face in faces(rotation):
        members = sum(1 << v for v in set(face))
        for u, v in zip(face, face[1:] + face[:1], strict=True):
            edge = (u, v) if u < v else (v, u)
            seen[edge] = seen.get(edge, 0) | members
    return [(u, v, members & ~(1 << u | 1 << v)) for (u, v), members in seen.items()]


def _sweep(axis: _Axis, other: _Axis, sides: list[_Side], disks: _Disks, budget: Budget) -> bool:
    """Try every second line, or after a failure the next, and say whether any went."""
    y = other.at
    # From here on, x is the axis that shrinks.
    strips = [
        (u, v, near & (other.before[max(y[u], y[v]) + 1] ^ other.before[min(y[u], y[v])]))
        for u, v, near in sides
    ]
    starts = sorted(((min(axis.at[u], axis.at[v]), u, v, near) for u, v, near in strips if near))
    starts.reverse()
    budget.charge(_WORK_TO_SORT_A_SIDE * len(sides))
    active: list[_Side] = []
    c = gone = 0
    while c + 2 < len(axis.before) and budget.lasts:
        if axis.needed[c]:
            c += 1
            continue
        x = axis.at
        while starts and starts[-1][0] - gone <= c + 1:
            active.append(starts.pop()[1:])
        active = [side for side in active if x[side[0]] >= c or x[side[1]] >= c]
        if _can_drop(c, axis, y, active, disks, budget):
            axis.at = [value - 1 if value > c else value for value in x]
            del axis.before[c + 1], axis.needed[c]
            budget.charge(len(x) // _VERTICES_MOVED_A_UNIT)
            gone += 1
        else:
            axis.needed[c] = True
        c += 1
    return gone > 0


def _can_drop(
    c: int, axis: _Axis, y: list[int], active: list[_Side], disks: _Disks, budget: Budget
) -> bool:
    x, before = axis.at, axis.before
    here, beyond = before[c + 1] ^ before[c], before[c + 2] ^ before[c + 1]
    if here and beyond and _heights(here, y) & _heights(beyond, y):
        return False
    top, bottom = disks.radius.numerator**2, disks.radius.denominator**2
    work = _WORK_A_LINE + len(active) // _SIDES_FILTERED_A_UNIT
    for i, (u, v, near) in enumerate(active):
        if x[u] > x[v]:
            u, v = v, u
        xu, xv, yu = x[u], x[v], y[u]
        near &= before[c + 2 if xv == c else xv + 1] ^ before[c if xu == c + 1 else xu]
        work += 1
        if not near:
            continue
        moved_u = xu - (xu > c)
        old_dx, dx, dy = xv - xu, xv - (xv > c) - moved_u, y[v] - yu
        least = top * (dx * dx + dy * dy)
        while near:
            p = near.bit_length() - 1
            near ^= 1 << p
            work += _WORK_A_VERTEX_TEST
            xp, wy = x[p], y[p] - yu
            cross = dx * wy - dy * (xp - (xp > c) - moved_u)
            is_cut = cross * cross * bottom < least and p < disks.end
            if is_cut or cross * (old_dx * wy - dy * (xp - xu)) <= 0:
                # The edge that bars this line is the likeliest to bar the next.
                active[0], active[i] = active[i], active[0]
                budget.charge(work)
                return False
    budget.charge(work)
    return True


def _heights(members: int, y: list[int]) -> set[int]:
    found = set()
    while members:
        v = members.bit_length() - 1
        members ^= 1 << v
        found.add(y[v])
    return found
