"""Refuses pinned vertices that contradict each other."""

from __future__ import annotations

from ...errors import NotApplicableError
from ...problem import Problem
from ..inspection import faults_among
from ..sketch.positions import GivenPicture
from ..work import Work


def check_pins(problem: Problem, given: GivenPicture) -> Work[None]:
    """Refuse pins that no moves of the other vertices can make valid."""
    names, pins = problem.names, sorted(problem.pinned)
    for v in pins:
        if v not in given.places:
            raise pin_error(f"{names[v]!r} is pinned but has no position")
    # While the scale is free, only a fault that every scale has counts.
    points = {v: given.rounded[v] if given.is_fixed else given.fine[v] for v in pins}
    for fault in (yield from faults_among(problem, points, 0)):
        first, *others = (repr(names[v]) for v in fault)
        if len(others) == 1:
            raise pin_error(f"the pinned vertices {first} and {others[0]} overlap; unpin one")
        cuts = "cuts the disk" if problem.boxes is None else "enters the box"
        edge = " to ".join(others)
        raise pin_error(f"the edge from {edge} {cuts} of {first}, and all are pinned; unpin one")


def pin_error(cause: str) -> NotApplicableError:
    return NotApplicableError(
        f"{cause}. If all vertices have positions and none overlap, "
        "the method route leaves them in place and bends the edges instead"
    )
