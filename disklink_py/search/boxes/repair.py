"""`repair` with boxes: the valid drawing that stays closest to a given picture."""

from __future__ import annotations

from dataclasses import replace
from random import Random

from ...errors import NotApplicableError
from ...geometry.checker import cut_footprints, is_valid, overlaps
from ...geometry.figure import Geometry
from ...problem import Layout, Problem, Search
from ..repair.moves import is_faithful, measured
from ..sketch.positions import GivenPicture
from ..work import Status, Work, at_once, reported
from .draft import LARGEST, Draft
from .enlarging import enlarge
from .faults import find_faults
from .fitting import Fitter
from .keeping import completed, easy_scales, enlarged_to_fit, kept_in_place
from .readable import afresh

_TRIES = 2
_TRIES_WITH_PINS = 12
"""Rounds of mending at the given scale. Pins leave no other scale to try."""


def repair(problem: Problem) -> Search:
    """Grid positions keep their coordinates, and a file's boxes their scale, where they can."""
    status = Status("repairing")
    return reported(_repair(problem, status), status)


def _repair(problem: Problem, status: Status) -> Work[Layout]:
    given, rng = GivenPicture(problem), Random(problem.seed)
    points = list(given.points.values())
    if len(points) == problem.n and is_valid(problem.geometry(points)):
        return measured(problem, given, points, [0.0] * problem.n, given.side)
    held = _checked_pins(problem, given)
    if not given.span:
        layout = yield from afresh(replace(problem, pos=None), Status() if held else status)
        layout.notes.append("The positions make no picture to keep, so readable drew one.")
    else:
        if not problem.pinned:
            status.fallback = lambda: at_once(_plainly_enlarged(problem, given))
        yield
        in_place = (given.is_on_grid and given.span < LARGEST) or len(held) > 1
        if in_place and (kept := (yield from _in_place(problem, given, rng, len(held) > 1))):
            return kept
        if len(held) > 1:
            raise NotApplicableError(
                "no valid drawing was found around the pinned vertices; pin fewer"
            )
        layout = yield from _rescaled(problem, given, rng)
    if held:
        (x, y), (to_x, to_y) = layout.points[held[0]], given.points[held[0]]
        layout.geometry = layout.geometry.shifted(to_x - x, to_y - y)
    return layout


def _checked_pins(problem: Problem, given: GivenPicture) -> list[int]:
    """The pinned vertices on grid points, unless they are at fault among themselves."""
    for v in problem.pinned - given.places.keys():
        raise NotApplicableError(f"{problem.names[v]!r} is pinned but has no position")
    held = sorted(problem.pinned & given.points.keys())
    index = {v: i for i, v in enumerate(held)}
    points, own = [given.points[v] for v in held], [problem.footprints[v] for v in held]
    edges = [(index[u], index[v]) for u, v in problem.edges if u in index and v in index]
    pinned = Geometry(points, edges, own)
    cuts = ((*edges[e], w) for e, w in cut_footprints(pinned))
    for fault in (*overlaps(pinned), *cuts):
        names = ", ".join(repr(problem.names[held[i]]) for i in fault)
        raise NotApplicableError(f"the pinned vertices {names} leave no room for a box; unpin one")
    return held


def _in_place(
    problem: Problem, given: GivenPicture, rng: Random, insist: bool
) -> Work[Layout | None]:
    """Without `insist`, give up on more than small moves."""
    left, bottom = map(int, given.corner)
    known = {v: complex(x - left, y - bottom) for v, (x, y) in given.places.items()}
    draft, newcomers = Draft.of(problem), [v for v in range(problem.n) if v not in known]
    for is_plane in dict.fromkeys((given.is_crossing_free, given.is_crossing_free and not insist)):
        fitter = Fitter(draft, completed(problem, known, rng), rng, is_plane, problem.pinned)
        if (yield from kept_in_place(fitter, newcomers, _TRIES_WITH_PINS if insist else _TRIES)):
            points = [(x + left, y + bottom) for x, y in draft.points]
            moves = [abs(complex(draft.xs[v], draft.ys[v]) - z) for v, z in known.items()]
            layout = measured(problem, given, points, moves, given.side)
            few = sum(move > 0 for move in moves) <= 2
            return layout if insist or few or is_faithful(layout) else None
    return None


def _rescaled(problem: Problem, given: GivenPicture, rng: Random) -> Work[Layout]:
    draft, side, wishes = _at_first_scale(problem, given)
    is_plane = given.is_crossing_free and not given.is_degenerate
    fitter = Fitter(draft, wishes, rng, is_plane, problem.pinned)
    draft.place(draft.points)
    if (yield from find_faults(draft)) or fitter.has_crossed():
        fitter.restart()
        side *= yield from enlarged_to_fit(fitter, rng)
    return _scaled_layout(problem, given, draft, side)


def _plainly_enlarged(problem: Problem, given: GivenPicture) -> Work[Layout]:
    draft, side, wishes = _at_first_scale(problem, given)
    draft.place([(z.real, z.imag) for z in wishes])
    side *= yield from enlarge(draft, Random(problem.seed), in_rows=False)
    return _scaled_layout(problem, given, draft, side)


def _at_first_scale(problem: Problem, given: GivenPicture) -> tuple[Draft, float, list[complex]]:
    """An empty draft, the side of the given positions' square on it, and the positions there."""
    draft = Draft.of(problem)
    if problem.pos_scale is not None:
        side = given.side * float(problem.pos_scale)
    else:
        spots = [given.spots.get(v, 0j) for v in range(problem.n)]
        side = sum(easy_scales(draft, spots)) / 2
    side = min(side, LARGEST**0.5)
    known = {v: z * side for v, z in given.spots.items()}
    return draft, side, completed(problem, known, Random(problem.seed))


def _scaled_layout(problem: Problem, given: GivenPicture, draft: Draft, side: float) -> Layout:
    moves = [abs(complex(draft.xs[v], draft.ys[v]) - z * side) for v, z in given.spots.items()]
    layout = measured(problem, given, draft.points, moves, side)
    layout.details["scale"] = float(f"{side / given.side:.4g}")
    return layout
