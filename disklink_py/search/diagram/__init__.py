"""`diagram`: rows as the text asks for them, frames, and lanes for the edges that need them."""

from __future__ import annotations

from collections.abc import Mapping
from math import dist

from ...geometry.frames import FrameBox, span_of
from ...geometry.predicates import Point
from ...options import EFFORT_FACTOR
from ...problem import Layout, Problem, Search
from ..keeping.earlier import aligning_shift, earlier_points
from ..work import Status, Work, at_once, reported, staged
from .brief import Brief
from .figures import Figure, zoom_of
from .ranks import MOST_SPANS
from .scopes import Scopes

_WORK_AN_EDGE, _MOST_WORK, _WORK_A_FURTHER_EDGE = 12_000, 1_500_000, 3_000
"""For ordering, at normal effort. From 170 edges on it grows only slowly."""
_WORTH_TURNING = 1.12
"""Frames that may run across the flow do so for a font that is so many times as large."""
_SNUG_WINDOW = 150, 100
"""For that choice. It is a little smaller than usual, as a diagram seldom gets a whole window."""
_MOST_COMPARED = 150
"""With more vertices, a picture that is kept is not compared with a new one."""


def diagram(problem: Problem) -> Search:
    """Given `pos`, it keeps the rows of that picture and their order."""
    status = Status("setting out rows")
    return reported(_diagram(problem, status), status)


def _diagram(problem: Problem, status: Status) -> Work[Layout]:
    brief, edges = Brief(problem), len(problem.edges)
    work = min(_WORK_AN_EDGE * edges, _MOST_WORK + _WORK_A_FURTHER_EDGE * edges)
    work = int(work * EFFORT_FACTOR[problem.effort])
    known = earlier_points(problem)

    def attempt(work: int, turns: bool = False, keeps: bool = False) -> Work[tuple[Layout, float]]:
        scopes = Scopes(
            brief, work, problem.seed, turns, {v: (x, -y) for v, (x, y) in known.items() if keeps}
        )
        figure = yield from scopes.figure()
        layout = _layout(problem, brief, figure, known)
        if scopes.is_squashed:
            layout.notes.append(
                f"The edges span over {MOST_SPANS:,} rows, so some rows were merged."
            )
        return layout, zoom_of(figure.size, _SNUG_WINDOW) * (_WORTH_TURNING if turns else 1)

    status.fallback = lambda: at_once(attempt(0))[0]
    yield
    specs = brief.diagram.frames
    may_turn = any(
        f is not None and specs[f].may_turn and _has_edges(brief, f) for f in brief.members
    )
    keeping = [True, False][: 1 + (problem.n <= _MOST_COMPARED)] if known else [False]
    plans = [(turns, keeps) for keeps in keeping for turns in (False, True)[: 1 + may_turn]]
    found = []
    for i, (turns, keeps) in enumerate(plans, 1):
        found.append(
            (yield from staged(attempt(work, turns, keeps), status, "untangling", i / len(plans)))
        )
    if known:
        return min(
            (layout for layout, _ in found[::-1]), key=lambda layout: _movement(layout, known)
        )
    return min(found, key=lambda pair: pair[1])[0]


def _has_edges(brief: Brief, scope: int) -> bool:
    return any(brief.incident[key] for key in brief.members[scope])


def _movement(layout: Layout, known: Mapping[int, Point]) -> float:
    return sum(dist(layout.points[v], point) for v, point in known.items())


def _layout(problem: Problem, brief: Brief, drawn: Figure, known: Mapping[int, Point]) -> Layout:
    """With y up, and where the earlier picture was. A frame's own vertex stands at its corner."""
    nesting, figure = brief.nesting, Figure(drawn.size)
    drawn.points.update((v, drawn.frames[nesting.homes[v]][:2]) for v in nesting.bodiless)
    upright = [(drawn.points[v][0], -drawn.points[v][1]) for v in range(problem.n)]
    corners = [*upright, *((x, -y) for bends in drawn.bends.values() for x, y in bends)]
    left, bottom, *_ = span_of(corners or [(0, 0)])
    dx, dy = aligning_shift(upright, known) if known else (-left, -bottom)
    figure.add(drawn, lambda point: (point[0] + dx, dy - point[1]))
    frames = [
        FrameBox.of(figure.frames[f], figure.titles.get(f)) for f in range(len(nesting.names))
    ]
    geometry = problem.geometry([figure.points[v] for v in range(problem.n)], figure.bends)
    return Layout(geometry.framed(nesting, frames, figure.values))
