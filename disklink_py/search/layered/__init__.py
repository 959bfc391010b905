"""`layered`: arcs point one way, vertices stand in rows, and every edge is straight."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from random import Random

from ...geometry.budget import Budget
from ...model import counted
from ...options import EFFORT_FACTOR, runs_across
from ...problem import Flow, Layout, Point, Problem, Search
from ..boxes.draft import Draft
from ..keeping import continued
from ..keeping.earlier import aligning_shift, earlier_points
from ..work import Status, Work, at_once, reported
from .attempts import MOST_SPANS, improve, sketch
from .continuation import RowEngine
from .parts import Part, assembled, parts_of, turned_back, window_for
from .trees import draw_tree, tree_rows

_WORK_AN_EDGE = 36_000
_LEAST_WORK = 1_000_000
_MOST_WORK = 4_000_000
_WORK_A_FURTHER_EDGE = 5_000
"""At normal effort: about a second for 70 edges. From 110 edges on it grows only slowly."""
_WORTH_SHOWING = 0.05
"""A better drawing of a part with a smaller share of the edges is not reported by itself."""


def layered(problem: Problem) -> Search:
    """Trees are tidy. Given `pos`, it keeps as much of that drawing as it can."""
    status = Status("setting out rows")
    return reported(_layered(problem, status), status)


def _layered(problem: Problem, status: Status) -> Work[Layout]:
    if not problem.n:
        return Layout(problem.geometry([]))
    flow, rng = problem.flow or Flow((), problem.adjacency), Random(problem.seed)
    draft = Draft.of(problem).transposed() if runs_across(flow.direction) else Draft.of(problem)

    parts = cache(lambda: parts_of(draft, flow))
    known = earlier_points(problem)

    def layout() -> Layout:
        points = assembled(parts(), flow)
        shift = aligning_shift(points, known) if known else (0, 0)
        return Layout(problem.geometry(points).shifted(*shift), notes=_notes(parts()))

    def first_drawings() -> Work[None]:
        for part in parts():
            if not part.drawing:
                yield from _first_drawing(part, rng)

    def fallback() -> Layout:
        at_once(in_hand)
        at_once(first_drawings())  # Ctrl-C may have ended the work in hand.
        return layout()

    in_hand, status.fallback = first_drawings(), fallback
    yield
    if known:
        whole = Part(range(problem.n), draft, flow)
        points = yield from continued(RowEngine(problem, whole, parts(), known))
        if points and _root_leads(points, flow):
            return Layout(problem.geometry(points), notes=_notes(parts()))
    yield from in_hand
    unfinished = [p for p in parts() if p.has_rows and not tree_rows(p.draft, p.hierarchy)]
    if unfinished:
        status.best, status.stage = layout(), "untangling"
    edges = sum(len(part.draft.edges) for part in unfinished)
    work = max(_LEAST_WORK, min(_WORK_AN_EDGE * edges, _MOST_WORK + _WORK_A_FURTHER_EDGE * edges))
    work = int(work * EFFORT_FACTOR[problem.effort])
    for part in unfinished:
        share, before = len(part.draft.edges) / max(edges, 1), status.fraction
        budget = part.draft.budget = Budget(int(work * share))
        shown = part.drawing
        for _ in improve(part, window_for(flow), rng):
            status.fraction = before + share * min(1, 1 - budget.left / (work * share or 1))
            if part.drawing is not shown and share > _WORTH_SHOWING:
                shown, status.best = part.drawing, layout()
            yield
    return layout()


def _first_drawing(part: Part, rng: Random) -> Work[None]:
    """Give the part a valid drawing, which for trees is final."""
    window = window_for(part.hierarchy.flow)
    if rows := tree_rows(part.draft, part.hierarchy):
        yield from draw_tree(rows, window)
    else:
        part.has_rows = yield from sketch(part, window, rng)
    part.keep()


def _root_leads(points: Sequence[Point], flow: Flow) -> bool:
    """Whether no vertex stands before a root that the caller chose."""
    heights = [turned_back(point, flow)[1] for point in points]
    return not flow.root_is_chosen or heights[flow.first] == max(heights)


def _notes(parts: Sequence[Part]) -> list[str]:
    notes = []
    if refused := sum(part.hierarchy.refused_rows for part in parts):
        notes.append(
            f"Could not keep {counted(refused, 'set')} of vertices in one row (rank=same), "
            "as arcs or edges between them would have to run along it or back."
        )
    if not all(part.has_rows for part in parts):
        notes.append(f"The edges span over {MOST_SPANS:,} rows, so the vertices stand on a curve.")
    return notes
