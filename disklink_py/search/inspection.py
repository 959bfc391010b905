"""The exact checks of `geometry`, with the pauses that a search needs on a large graph."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import islice
from typing import TypeAlias

from ..geometry.checker import cuts_by_piece, overlaps
from ..geometry.crossings import crossings_in_parts
from ..geometry.figure import Geometry
from ..problem import Edge, Point, Problem
from .rules import touching_disks
from .work import Work

Culprits: TypeAlias = tuple[int, ...]
"""A fault: two vertices that are too close, or a vertex and the ends of an edge that cuts it."""

_EDGES_A_SLICE = 64
_FEW_EDGES = 300
"""Their crossings take a millisecond or two in all."""


def crossings_of(points: Sequence[Point], edges: Sequence[Edge]) -> Work[int]:
    total = 0
    for count in crossings_in_parts(points, edges):
        total += count
        if len(edges) > _FEW_EDGES:
            yield
    return total


def faults_among(
    problem: Problem, points: Mapping[int, Point], most: int, apart: bool = False
) -> Work[list[Culprits]]:
    """Those of some vertices, until there are more than `most`. With `apart`, touching is one."""
    vertices, index = list(points), {v: i for i, v in enumerate(points)}
    edges = [(index[u], index[v]) for u, v in problem.edges if u in index and v in index]
    geometry = Geometry(list(points.values()), edges, [problem.footprints[v] for v in vertices])
    close = touching_disks(geometry.points, problem) if apart else overlaps(geometry)
    found: list[Culprits] = list(islice(close, most + 1))
    for edge, cut in cuts_by_piece(geometry) if len(found) <= most else ():
        found += [(w, *edges[edge]) for w in cut]
        if len(found) > most:
            break
        if edge % _EDGES_A_SLICE == 0:
            yield
    return [tuple(vertices[i] for i in fault) for fault in found]


def passes_check(points: Sequence[Point], problem: Problem) -> Work[bool]:
    """Whether this is a valid drawing."""
    return not (yield from faults_among(problem, dict(enumerate(points)), 0))
