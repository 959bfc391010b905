"""Moves all vertices sideways at once, to shorten the edges within the limits.

This is position-based dynamics (Müller, Heidelberger, Hennix and Ratcliff, 2007): the vertices
coast, springs pull them, and each broken limit is put right in turn. The springs fade, so that the
limits have the last word.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from ..work import Work
from .draft import Draft
from .limits import Limit, Limits, ValueLimit

Spring: TypeAlias = tuple[int, int, float, float]
"""(u, v, grip, stiffness) pulls two vertices into line. Grip is a force that does not fall off as
they come near, which makes edges upright. Stiffness centres a vertex among its neighbours."""

_MOMENTUM = 0.8
"""Coasting carries a push along a full row in tens of steps, where it would take hundreds."""
_FADED = 0.04
"""What is left of the springs at the last step."""
_GREATEST_PUSH = 3
"""In units. Limits that contradict each other then settle on a middle way."""
_WATCHED = 6
_REWATCH = 6
"""Only limits with fewer units to spare are watched. They are picked anew after so many steps."""
_BETWEEN_PAUSES = 20_000
"""Limits and springs looked at, which is a few milliseconds' work."""


@dataclass
class Pulls:
    """What moves the vertices, and how far they may go."""

    springs: Sequence[Spring] = ()
    anchors: Sequence[float] = ()
    """Where each vertex would like to be, if anywhere."""
    anchor_stiffness: float = 0
    walls: tuple[float, float] | None = None
    pins: Mapping[int, float] = field(default_factory=dict)


def space(draft: Draft, limits: Limits, pulls: Pulls, steps: int) -> Work[None]:
    """Change the x of every vertex."""
    unit, xs, before = draft.unit, list(draft.xs), draft.xs
    ranges = _ranges(draft, pulls)
    watched: list[Limit] = []
    looked = 0
    for step in range(steps):
        strength = _FADED ** (step / steps)
        xs, before = [x + _MOMENTUM * (x - old) for x, old in zip(xs, before, strict=True)], xs
        if pulls.anchors:
            share = strength * pulls.anchor_stiffness
            xs = [x + share * (want - x) for x, want in zip(xs, pulls.anchors, strict=True)]
        _pull(xs, pulls.springs, strength, unit)
        if step % _REWATCH == 0:
            slack = _WATCHED * unit
            watched = [
                limit
                for limit in limits.of_vertices
                if limit.side * (xs[limit.v] - xs[limit.a] - limit.t * (xs[limit.b] - xs[limit.a]))
                < limit.least + slack
            ]
            looked += len(limits.of_vertices)
        watched.reverse()  # Always going one way would favour one side.
        _push(xs, watched, _GREATEST_PUSH * unit)
        _push_values(xs, limits.of_values, _GREATEST_PUSH * unit)
        if ranges:
            xs = [
                low if x < low else high if x > high else x
                for x, (low, high) in zip(xs, ranges, strict=True)
            ]
        looked += 2 * (len(watched) + len(pulls.springs) + len(limits.of_values)) + draft.n
        if looked > _BETWEEN_PAUSES:
            draft.budget.charge(looked)
            looked = 0
            yield
    draft.budget.charge(looked)
    draft.xs[:] = xs


def _ranges(draft: Draft, pulls: Pulls) -> list[tuple[float, float]]:
    if pulls.walls is None and not pulls.pins:
        return []
    left, right = pulls.walls or (float("-inf"), float("inf"))
    pins = pulls.pins
    return [(pins.get(v, left + w), pins.get(v, right - w)) for v, w in enumerate(draft.ws)]


def _pull(xs: list[float], springs: Sequence[Spring], strength: float, unit: float) -> None:
    for u, v, grip, stiffness in springs:
        apart = xs[v] - xs[u]
        share = strength * (grip / (abs(apart) / unit + 1) + stiffness)
        pull = apart * (share if share < 0.5 else 0.5)
        xs[u] += pull
        xs[v] -= pull


def _push(xs: list[float], limits: Sequence[Limit], most: float) -> None:
    for limit in limits:
        start = xs[limit.a]
        lack = limit.least - limit.side * (xs[limit.v] - start - limit.t * (xs[limit.b] - start))
        if lack > 0:
            push = limit.side * limit.stiffness * (lack if lack < most else most)
            xs[limit.v] += push
            xs[limit.a] -= push - push * limit.t
            xs[limit.b] -= push * limit.t


def _push_values(xs: list[float], limits: Sequence[ValueLimit], most: float) -> None:
    for limit in limits:
        x, start = xs[limit.v] + limit.share * (xs[limit.end] - xs[limit.v]), xs[limit.a]
        lack = limit.least - limit.side * (x - start - limit.t * (xs[limit.b] - start))
        if lack > 0:
            push = limit.side * limit.stiffness * (lack if lack < most else most)
            xs[limit.v] += push - push * limit.share
            xs[limit.end] += push * limit.share
            xs[limit.a] -= push - push * limit.t
            xs[limit.b] -= push * limit.t
