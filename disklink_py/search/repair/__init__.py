"""`repair`: the valid grid drawing that stays closest to a given picture."""

from __future__ import annotations

from random import Random

from ...errors import NotApplicableError
from ...problem import Layout, Problem, Search
from ..inspection import passes_check
from ..readable import draw_afresh
from ..rules import TOO_LARGE, construction, is_too_large
from ..sketch.positions import GivenPicture
from ..work import Status, Work, reported, staged
from .in_place import InPlace
from .moves import measured
from .pins import check_pins
from .rescaling import Rescaling

_IN_PLACE_PROGRESS = 0.3


def repair(problem: Problem) -> Search:
    """Keep the picture's orientation, and its freedom from crossings.

    Grid positions keep their coordinates where small moves suffice, so that a valid drawing
    comes back unchanged. Other positions are scaled to about ten grid points a vertex.
    """
    status = Status("repairing")
    if not problem.pinned:
        status.fallback = lambda: Layout(problem.geometry(construction(problem)[0]))
    return reported(_repair(problem, status), status)


def _repair(problem: Problem, status: Status) -> Work[Layout]:
    given, rng = GivenPicture(problem), Random(problem.seed)
    if layout := (yield from _unchanged(problem, given)):
        return layout
    check_pins(problem, given)
    return (
        _past_the_limit(problem)
        or (yield from _in_place(problem, given, rng, status))
        or (yield from _at_a_new_scale(problem, given, rng, status))
    )


def _unchanged(problem: Problem, given: GivenPicture) -> Work[Layout | None]:
    points = list(given.points.values())
    if len(points) == problem.n and (yield from passes_check(points, problem)):
        return measured(problem, given, points, [0.0] * problem.n, given.side)
    return None


def _past_the_limit(problem: Problem) -> Layout | None:
    if not is_too_large(problem) or problem.pinned:
        return None
    points, name = construction(problem)
    return Layout(
        problem.geometry(points), notes=[f"The graph has {TOO_LARGE}, so {name} drew it afresh."]
    )


def _in_place(
    problem: Problem, given: GivenPicture, rng: Random, status: Status
) -> Work[Layout | None]:
    """Grid positions keep their coordinates if small moves do, and in any case if pins fix them."""
    yield
    is_fixed = len(problem.pinned) > 1 and problem.pinned <= given.points.keys()
    if not is_fixed and not (given.span and given.is_on_grid):
        return None
    work = InPlace(problem, given, rng, insist=is_fixed).run()
    layout = yield from staged(work, status, "repairing", _IN_PLACE_PROGRESS)
    if layout is None and is_fixed:
        raise NotApplicableError("no valid drawing was found around the pinned vertices; pin fewer")
    return layout


def _at_a_new_scale(
    problem: Problem, given: GivenPicture, rng: Random, status: Status
) -> Work[Layout]:
    """Scale the picture, or draw one if there is none, and shift it to a pin on the grid."""
    held = min(problem.pinned & given.points.keys(), default=None)
    if given.span:
        layout = yield from Rescaling(problem, given, rng, status).run()
    else:
        layout = yield from draw_afresh(problem, status if held is None else Status())
        if problem.n > 1:
            layout.notes.append("The positions make no picture to keep, so readable drew one.")
    if held is not None:
        (x, y), (to_x, to_y) = layout.points[held], given.points[held]
        layout.geometry = layout.geometry.shifted(to_x - x, to_y - y)
    return layout
