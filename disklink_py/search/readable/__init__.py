"""`readable`: a drawing that looks force-directed and keeps the guarantee."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...geometry.metrics import stretched
from ...problem import Edge, Layout, Point, Problem, Search
from ..packing import packed, split, to_one_scale
from ..rules import TOO_LARGE, is_too_large, on_lattice, roomy_construction
from ..work import Status, Work, reported
from .component import draw_component
from .continuation import continue_from

_WORTH_SHOWING = 0.05
"""A smaller share of the vertices changes too little to pack the whole picture again for."""


def readable(problem: Problem) -> Search:
    """Even edges, few crossings (none if the graph is planar), and no two disks touching.

    Given `pos`, it keeps as much of that drawing as it can.
    """
    status = Status(fallback=lambda: Layout(problem.geometry(roomy_construction(problem)[0])))
    work = draw_afresh(problem, status)
    if problem.pos is not None and not is_too_large(problem):
        work = continue_from(problem, status, work)
    return reported(work, status)


@dataclass
class _Piece:
    """The drawing of a component, which serves its identical twins too."""

    work: Work[Layout]
    n: int
    status: Status = field(default_factory=Status)
    done: bool = False

    def advance(self) -> None:
        try:
            next(self.work)
        except StopIteration as end:
            self.status.best, self.done = end.value, True

    @property
    def points(self) -> list[Point]:
        assert self.status.best is not None
        return self.status.best.points


def draw_afresh(problem: Problem, status: Status) -> Work[Layout]:
    """Give each component a first drawing, then its good one, and keep them packed."""
    if not problem.n:
        return Layout(problem.geometry([]))
    if is_too_large(problem):
        points, name = roomy_construction(problem)
        return Layout(
            problem.geometry(points), notes=[f"The graph has {TOO_LARGE}, so {name} drew it."]
        )
    small, step = on_lattice(problem)
    parts = split(small)
    pieces: dict[tuple[Edge, ...], _Piece] = {}
    for _, part in parts:
        if tuple(part.edges) not in pieces:
            own = Status("sketching")
            pieces[tuple(part.edges)] = _Piece(draw_component(part, own), part.n, own)
    drawn_by = [pieces[tuple(part.edges)] for _, part in parts]

    def whole() -> Layout:
        drawings, gap = to_one_scale([part for _, part in parts], [p.points for p in drawn_by])
        points = packed([part for part, _ in parts], drawings, gap)
        layouts = [piece.status.best for piece in pieces.values() if piece.status.best]
        notes = dict.fromkeys(note for layout in layouts for note in layout.notes)
        return Layout(problem.geometry(stretched(points, (step, step))), notes=list(notes))

    for piece in pieces.values():
        while piece.status.best is None:
            piece.advance()
            status.stage = piece.status.stage
            yield
    total, finished = sum(piece.n for piece in pieces.values()), 0
    status.best = whole()
    for piece in pieces.values():
        while not piece.done:
            yield
            shown = piece.status.best
            piece.advance()
            status.stage = piece.status.stage
            status.fraction = (finished + piece.n * piece.status.fraction) / total
            if piece.status.best is not shown and piece.n > _WORTH_SHOWING * total:
                status.best = whole()
        finished += piece.n
    return whole()
