"""`readable` with boxes: the drawing with disks, spread until the boxes have room."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from ...geometry.metrics import at_origin
from ...options import HALF
from ...problem import Layout, Point, Problem, Search
from ..readable import readable as readable_with_disks
from ..sketch.fitting import extent
from ..work import Status, Work, at_once, reported, staged
from .aligning import align
from .draft import LARGEST, WINDOW, Draft
from .enlarging import enlarge
from .faults import find_faults
from .fitting import Fitter
from .keeping import completed, easy_scales, grown_to_fit, kept_in_place

_MOST_DISTORTION = 1.7
"""The most that x is stretched more than y, or y more than x, to suit the boxes and the window."""
_TIGHTEST = 0.6
_LOOSEST = 1.15
"""The scale to start from, against the easy one: as near to filling the window as these allow."""
_SHARE_WITH_DISKS = 0.6
"""Of the time, roughly."""
_FEW = 1 / 3
"""If a greater share of an earlier picture's vertices is at fault, it is not kept."""


def readable(problem: Problem) -> Search:
    """Free of crossings where the drawing with disks is. Given `pos`, it keeps what it can."""
    status = Status()
    return reported(_readable(problem, status), status)


def _readable(problem: Problem, status: Status) -> Work[Layout]:
    if not problem.n:
        return Layout(problem.geometry([]))
    kept = yield from _kept(problem)
    return Layout(problem.geometry(kept)) if kept else (yield from afresh(problem, status))


def afresh(problem: Problem, status: Status) -> Work[Layout]:
    disks = yield from _with_disks(problem, status)
    status.best = yield from _enlarged(problem, disks)
    points = yield from staged(_fitted(problem, disks.points), status, "making room for boxes", 1)
    return replace(status.best, geometry=problem.geometry(points)) if points else status.best


def _with_disks(problem: Problem, status: Status) -> Work[Layout]:
    """Until it ends, a caller who stops gets its best drawing, enlarged."""
    plain = replace(problem, boxes=None, rooms=(), radius=HALF)
    if problem.effort == "normal" and plain.rotation is not None:
        plain = replace(plain, effort="quick")  # More would only save area, which boxes undo.
    search = readable_with_disks(plain)
    best: Layout | None = None

    def fallback() -> Layout:
        disks = best or (progress.fallback() if progress.fallback else Layout(problem.geometry([])))
        return at_once(_enlarged(problem, disks))

    while True:
        try:
            progress = next(search)
        except StopIteration as end:
            layout: Layout = end.value
            return layout
        status.stage, status.fraction = progress.stage, _SHARE_WITH_DISKS * progress.fraction
        best = progress.best or best
        status.fallback = fallback if best or progress.fallback else None
        yield


def _enlarged(problem: Problem, disks: Layout) -> Work[Layout]:
    draft = Draft.of(problem)
    draft.place(disks.points)
    yield from enlarge(draft, None, in_rows=False)
    return Layout(problem.geometry(draft.points), notes=disks.notes)


def _fitted(problem: Problem, disks: Sequence[Point]) -> Work[list[Point] | None]:
    draft = Draft.of(problem)
    draft.place(disks)
    spots = _scaled(draft, [complex(*point) for point in disks])
    fitter = Fitter(draft, spots, Random(problem.seed), is_plane=not draft.crossings())
    left, top, right, bottom = draft.frame()
    middle = complex(left + right, top + bottom) / 2
    zoom = max(1, draft.windows(WINDOW))
    fitter.walls = middle - complex(*WINDOW) * zoom / 2, middle + complex(*WINDOW) * zoom / 2
    if not (yield from grown_to_fit(fitter)):
        return None
    yield from align(draft.transposed())
    yield from align(draft)
    return at_origin(draft.points)


def _scaled(draft: Draft, spots: Sequence[complex]) -> list[complex]:
    """The spots at the scales to start from."""
    easy = easy_scales(draft, spots)
    size = extent(spots)[1] + 1 + 1j
    fills = (WINDOW[0] - 2 * max(draft.ws)) / size.real, (WINDOW[1] - 2 * max(draft.hs)) / size.imag
    # The side that overflows the window most sets the font, and the other may then fill its own.
    zoom = max(1, *(_TIGHTEST * own / fill for own, fill in zip(easy, fills, strict=True)))
    loosest = _LOOSEST * (max(easy) if zoom > 1 else 0)
    across, down = (
        min(zoom * fill, max(_LOOSEST * own, loosest))
        for own, fill in zip(easy, fills, strict=True)
    )
    down = max(down, across / _MOST_DISTORTION)
    across = max(across, down / _MOST_DISTORTION)
    return [complex(z.real * across, z.imag * down) for z in spots]


def _kept(problem: Problem) -> Work[list[Point] | None]:
    """The earlier picture, if it had room for these boxes and few vertices are new."""
    places = enumerate(problem.pos or ())
    known = {v: complex(*p) for v, p in places if p and all(-LARGEST < c < LARGEST for c in p)}
    if len(known) < (1 - _FEW) * problem.n - 1 or not known:
        return None
    draft, rng = Draft.of(problem), Random(problem.seed)
    fitter = Fitter(draft, completed(problem, known, rng), rng, is_plane=False)
    faults = yield from find_faults(draft)
    old_faults = [fault for fault in faults if known.keys() >= set(fault.vertices)]
    if len({fault.vertices[0] for fault in old_faults}) > _FEW * problem.n:
        return None
    newcomers = [v for v in range(problem.n) if v not in known]
    return draft.points if (yield from kept_in_place(fitter, newcomers, tries=3)) else None
