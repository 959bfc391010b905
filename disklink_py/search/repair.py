"""`repair`: the valid grid drawing that stays closest to a given picture."""

from __future__ import annotations

from ..problem import Problem, Search
from .keeping import repaired
from .keeping.boxes import BoxEngine
from .keeping.disks import DiskEngine
from .readable import draw_afresh
from .work import Status, reported


def repair(problem: Problem) -> Search:
    """Keep the picture's orientation, and its freedom from crossings.

    Grid positions keep their coordinates where small moves suffice, so that a valid drawing
    comes back unchanged. Other positions are scaled to about ten grid points per vertex, or to
    suit the boxes.
    """
    engine = DiskEngine(problem) if problem.boxes is None else BoxEngine(problem)
    status = Status("repairing", fallback=None if problem.pinned else engine.fallback)
    return reported(repaired(engine, status, draw_afresh), status)
