"""`readable` with boxes: the drawing with disks, spread until the boxes have room."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from random import Random

from ...geometry.metrics import at_origin
from ...problem import Layout, Point, Problem
from ..boxes.aligning import align
from ..boxes.draft import WINDOW, Draft
from ..boxes.enlarging import enlarge
from ..boxes.fitting import Fitter, easy_scales
from ..inspection import crossings_of
from ..rules import with_disks
from ..sketch.fitting import extent
from ..work import Status, Work, at_once, staged, watched

_MOST_DISTORTION = 1.7
"""The most that x is stretched more than y, or y more than x, to suit the boxes and the window."""
_TIGHTEST = 0.6
_LOOSEST = 1.15
"""The scale to start from, against the easy one: as near to filling the window as these allow."""
_SHARE_WITH_DISKS = 0.6
"""Of the time, roughly."""


def with_boxes(
    problem: Problem, status: Status, draw: Callable[[Problem, Status], Work[Layout]]
) -> Work[Layout]:
    """Free of crossings where the drawing is that `draw` makes with disks."""
    plain, own = with_disks(problem), Status()
    if problem.effort == "normal" and plain.rotation is not None:
        plain = replace(plain, effort="quick")  # More would only save area, which boxes undo.

    def relay() -> None:
        status.stage, status.fraction = own.stage, _SHARE_WITH_DISKS * own.fraction
        if best := own.best:
            status.fallback = lambda: at_once(_enlarged(problem, best))

    disks = yield from watched(draw(plain, own), relay)
    status.best = yield from _enlarged(problem, disks)
    points = yield from staged(_fitted(problem, disks.points), status, "making room for boxes", 1)
    return replace(status.best, geometry=problem.geometry(points)) if points else status.best


def _enlarged(problem: Problem, disks: Layout) -> Work[Layout]:
    draft = Draft.of(problem)
    draft.place(disks.points)
    yield from enlarge(draft, None, in_rows=False)
    return Layout(problem.geometry(draft.points), notes=disks.notes)


def _fitted(problem: Problem, disks: Sequence[Point]) -> Work[list[Point] | None]:
    draft = Draft.of(problem)
    spots = _scaled(draft, [complex(*point) for point in disks])
    is_plane = not (yield from crossings_of(disks, problem.edges))
    fitter = Fitter(draft, spots, Random(problem.seed), is_plane)
    if not (yield from fitter.grow_to_fit()):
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
