"""Keeps a given picture and makes it valid: after an edit, or for `repair`.

The steps are here, and are the same for disks, boxes and rows. An `Engine` makes the moves.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from ...problem import Layout, Point, Problem
from ..inspection import faults_among
from ..rules import is_too_large, past_the_limit
from ..work import Status, Work, staged
from .engine import Aim, Engine, ScalingEngine
from .moves import is_faithful, mean_move, unscaled_layout
from .pins import check_pins, pin_error

_IN_PLACE_PROGRESS = 0.3
_FEW_MOVES = 2
"""This many vertices may move however far: the picture is still the user's."""


def continued(engine: Engine) -> Work[list[Point] | None]:
    """The earlier picture, mended. None if too much of it is new or at fault, or mending fails."""
    n, old = engine.problem.n, engine.given.places.keys()
    if not old or is_too_large(engine.problem) or not is_few(n - len(old), n):
        return None
    faults = yield from engine.faults()
    if faults is None or not is_few(len({fault[0] for fault in faults if old >= set(fault)}), n):
        return None
    return (yield from engine.in_place(Aim.EDIT))


def is_few(count: int, whole: float) -> bool:
    """Whether a picture is worth keeping with so much of it changed: a third, and one more."""
    return count <= whole / 3 + 1


def repaired(
    engine: ScalingEngine, status: Status, draw: Callable[[Problem, Status], Work[Layout]]
) -> Work[Layout]:
    """The valid drawing that is closest to the picture. If there is no picture, `draw` makes it."""
    problem, given = engine.problem, engine.given
    if layout := (yield from _unchanged(engine)):
        return layout
    yield from check_pins(problem, given)
    if is_too_large(problem) and not problem.pinned:
        return past_the_limit(problem, apart=False)
    near = yield from staged(_in_place(engine), status, "repairing", _IN_PLACE_PROGRESS)
    if near and (
        given.is_fixed or len(given.moved_in(near.points)) <= _FEW_MOVES or is_faithful(near)
    ):
        return near
    if given.span:
        layout = (yield from engine.rescaled(status)) or (yield from engine.enlarged())
        if near and mean_move(near) <= mean_move(layout):
            return near
    else:
        loose = replace(problem, pos=None, pinned=frozenset())
        layout = yield from draw(loose, Status() if problem.pinned else status)
        if problem.n > 1:
            layout.notes.append("The positions make no picture to keep, so readable drew one.")
    for v in given.grid_pins:  # There is one at most, or it would have fixed the scale.
        (x, y), (to_x, to_y) = layout.points[v], given.points[v]
        layout.geometry = layout.geometry.shifted(to_x - x, to_y - y)
    return layout


def _unchanged(engine: Engine) -> Work[Layout | None]:
    problem, given = engine.problem, engine.given
    if len(given.points) < problem.n or (yield from faults_among(problem, given.points, 0)):
        return None
    return unscaled_layout(problem, given, list(given.points.values()))


def _in_place(engine: Engine) -> Work[Layout | None]:
    """Grid positions, mended in their own coordinates. If pins fix those, there is no other way."""
    problem, given = engine.problem, engine.given
    yield
    if given.is_fixed:
        if points := (yield from engine.in_place(Aim.HOLD_PINS)):
            return unscaled_layout(problem, given, points)
        raise pin_error("no valid drawing was found around the pinned vertices; pin fewer")
    if given.span and given.is_on_grid and (points := (yield from engine.in_place(Aim.REPAIR))):
        return unscaled_layout(problem, given, points)
    return None
