"""`readable`: a drawing that looks force-directed and keeps the guarantee."""

from __future__ import annotations

from ...geometry.metrics import stretched
from ...geometry.packing import packed
from ...problem import Layout, Point, Problem, Search
from ..packing import split, to_one_scale
from ..rules import is_too_large, on_lattice, past_the_limit, roomy_construction
from ..sketch.fitting import SCREEN
from ..work import Status, Work, reported
from .boxes import with_boxes
from .component import draw_component
from .continuation import kept_picture

_WORTH_SHOWING = 0.05
"""A smaller share of the vertices changes too little to pack the whole picture again for."""


def readable(problem: Problem) -> Search:
    """Even edges, few crossings (none if the graph is planar), and no two disks touching.

    Given `pos`, it keeps as much of that drawing as it can.
    """
    status = Status(fallback=lambda: Layout(problem.geometry(roomy_construction(problem)[0])))
    return reported(_readable(problem, status), status)


def _readable(problem: Problem, status: Status) -> Work[Layout]:
    if problem.pos is not None:
        status.stage = "keeping the picture"
        if layout := (yield from kept_picture(problem)):
            return layout
    return (yield from draw_afresh(problem, status))


def draw_afresh(problem: Problem, status: Status) -> Work[Layout]:
    """A new drawing, which resembles `problem.pos` at most."""
    if not problem.n:
        return Layout(problem.geometry([]))
    if is_too_large(problem):
        return past_the_limit(problem, apart=True)
    if problem.boxes is not None:
        return (yield from with_boxes(problem, status, _readable))
    return (yield from _by_components(problem, status))


class _Piece:
    """The drawing of a component, which serves its identical twins too."""

    def __init__(self, problem: Problem) -> None:
        self.n, self.status = problem.n, Status("sketching")
        self.work = self._draw(problem)

    def _draw(self, problem: Problem) -> Work[None]:
        self.status.best = yield from draw_component(problem, self.status)
        yield

    @property
    def points(self) -> list[Point]:
        assert self.status.best is not None
        return list(self.status.best.points)


def _by_components(problem: Problem, status: Status) -> Work[Layout]:
    """Give each component a first drawing, then its good one, and keep them packed."""
    small, step = on_lattice(problem)
    parts = split(small)
    pieces = {tuple(part.edges): _Piece(part) for _, part in parts}
    drawn_by = [pieces[tuple(part.edges)] for _, part in parts]

    def whole() -> Layout:
        drawings, gap = to_one_scale([part for _, part in parts], [p.points for p in drawn_by])
        points = packed([part for part, _ in parts], drawings, gap, SCREEN)
        layouts = [piece.status.best for piece in pieces.values() if piece.status.best]
        notes = dict.fromkeys(note for layout in layouts for note in layout.notes)
        return Layout(problem.geometry(stretched(points, (step, step))), notes=list(notes))

    for piece in pieces.values():
        while piece.status.best is None:
            next(piece.work)
            status.stage = piece.status.stage
            yield
    total, finished = sum(piece.n for piece in pieces.values()), 0
    status.best = whole()
    for piece in pieces.values():
        shown = piece.status.best
        for _ in piece.work:
            status.stage = piece.status.stage
            status.fraction = (finished + piece.n * piece.status.fraction) / total
            if piece.status.best is not shown and piece.n > _WORTH_SHOWING * total:
                shown, status.best = piece.status.best, whole()
            yield
        finished += piece.n
    return whole()
