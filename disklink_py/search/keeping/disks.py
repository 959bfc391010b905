"""Keeps a picture with disks."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

from ...problem import Layout, Point
from ..grid.enlargement import nudged
from ..grid.least_moves import LeastMoves
from ..inspection import Culprits, faults_among
from ..rules import disk_width
from ..sketch.positions import completed
from ..windows.in_place import has_long_edges, mended_in_place
from ..work import Status, Work
from .around_pins import placed_around_pins
from .engine import Aim, ScalingEngine
from .rescaling import Rescaling

_AREA_PER_VERTEX = 10.0
"""Enough for a sparse graph to be mended by moves of a grid unit or so."""
_ATTEMPTS, _PLANE_ATTEMPTS, _ATTEMPTS_WITH_PINS = 2, 4, 6
"""On boards with ever wider margins. Only the last ones with pins allow new crossings."""
_NEARLY_VALID = 3
"""With more faults left than this, a still wider margin seldom helps."""
_MARGIN, _VERTICES_PER_MARGIN = 2, 8
"""In disk widths: the first margin. Each attempt adds one, and one for this many vertices."""
_EDIT_SHARE = 1 / 4
"""Of the work on a board."""
_WIDEST_FLOATS = 10**200
"""A wider picture could not be blown up within the range of floats."""


class DiskEngine(ScalingEngine):
    """After an edit it keeps `readable`'s promises: no disks touch, nor do planar graphs cross."""

    def faults(self) -> Work[list[Culprits] | None]:
        problem, given = self.problem, self.given
        if not given.span:
            return None
        if not given.is_on_grid:  # The faults would only be those of rounding.
            return []
        return (yield from faults_among(problem, given.points, len(problem.edges), apart=True))

    def in_place(self, aim: Aim) -> Work[list[Point] | None]:
        given = self.given
        if aim is Aim.EDIT and not given.is_on_grid:
            return (yield from self._by_small_moves(given.wishes(self.first_scale()), aim))
        points = yield from self._by_small_moves(given.local, aim)
        if points or aim is Aim.EDIT:
            return points and given.restored(points)
        start = [given.rounded.get(v, given.origin) for v in range(self.problem.n)]
        points = yield from nudged(self.problem, start, self.rng, given.is_crossing_free)
        if points or aim is Aim.REPAIR:
            return points
        if given.is_crossing_free:
            points = yield from nudged(self.problem, start, self.rng)
        return points or (yield from self._around_pins())

    def first_scale(self) -> float:
        area = _AREA_PER_VERTEX * self.problem.n
        return self.given.scale_for(area) * disk_width(self.problem)

    def rescaled(self, status: Status) -> Work[Layout | None]:
        return Rescaling(self, status).run()

    def _by_small_moves(
        self, wishes: Sequence[complex | None], aim: Aim
    ) -> Work[list[Point] | None]:
        problem, rng, is_edit = self.problem, self.rng, aim is Aim.EDIT
        is_plane = problem.rotation is not None if is_edit else self.given.is_crossing_free
        if not is_plane and has_long_edges(problem, wishes):
            return (yield from mended_in_place(problem, wishes, rng, apart=is_edit))
        # Larger disks make each move slower.
        share = (_EDIT_SHARE if is_edit else 1) / max(1, float(problem.radius))
        for attempt in range(_ATTEMPTS_WITH_PINS if aim is Aim.HOLD_PINS else _ATTEMPTS):
            is_plane = is_plane and attempt < _PLANE_ATTEMPTS
            search = LeastMoves(problem, wishes, rng, is_plane, apart=is_edit, work_share=share)
            widths = _MARGIN + attempt * (1 + problem.n // _VERTICES_PER_MARGIN)
            points = yield from search.mend(ceil(2 * problem.radius) * widths)
            is_far = not is_plane and search.faults_left > _NEARLY_VALID
            if points or not search.fits_a_board or (attempt and is_far):
                return points
        return None

    def _around_pins(self) -> Work[list[Point] | None]:
        problem, given = self.problem, self.given
        if given.span > _WIDEST_FLOATS:
            return None
        left, bottom = given.origin
        pins = {
            v: (x - left, y - bottom) for v, (x, y) in given.rounded.items() if v in problem.pinned
        }
        wishes = completed(problem, given.local, self.rng)
        points = yield from placed_around_pins(problem, wishes, pins, self.rng)
        return points and given.restored(points)
