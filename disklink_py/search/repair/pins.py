"""Refuses pinned vertices that contradict each other."""

from __future__ import annotations

from ...errors import NotApplicableError
from ...geometry.checker import cut_footprints, overlaps
from ...geometry.figure import Geometry
from ...problem import Problem
from ..sketch.positions import GivenPicture


def check_pins(problem: Problem, given: GivenPicture) -> None:
    """Refuse pins that no moves of the other vertices can make valid."""
    names, pins = problem.names, sorted(problem.pinned)
    for v in pins:
        if v not in given.places:
            raise NotApplicableError(f"{names[v]!r} is pinned but has no position")
    if all(v in given.points for v in pins):
        points = [given.points[v] for v in pins]
    else:  # The scale is free, so only a fault that every scale has counts.
        points = [given.fine[v] for v in pins]
    index = {v: i for i, v in enumerate(pins)}
    edges = [(index[u], index[v]) for u, v in problem.edges if u in index and v in index]
    pinned = Geometry.of_disks(points, edges, problem.radius)
    for u, v in overlaps(pinned):
        raise NotApplicableError(
            f"the pinned vertices {names[pins[u]]!r} and {names[pins[v]]!r} overlap; unpin one"
        )
    for edge, w in cut_footprints(pinned):
        a, b, c = (names[pins[v]] for v in (*edges[edge], w))
        raise NotApplicableError(
            f"the edge from {a!r} to {b!r} cuts the disk of {c!r}, and all are pinned; unpin one"
        )
