"""Keeps a picture with disks."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

from ...problem import Layout, Point
from ..grid.least_moves import LeastMoves
from ..inspection import Culprits, faults_among
from ..rules import disk_width
from ..windows.in_place import has_long_edges, mended_in_place
from ..work import Status, Work
from .engine import Aim, ScalingEngine
from .placing import placed_around_pins, placed_nearby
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


class DiskEngine(ScalingEngine):
    """After an edit it keeps `readable`'s promises: no disks touch, nor do planar graphs cross."""

    def faults(self) -> Work[list[Culprits] | None]:
        problem, given = self.problem, self.given
        if not given.span:
            return None
        if not given.is_on_grid:  # The faults would only be those of rounding.
            return []
        most = problem.n + len(problem.edges)
        return (yield from faults_among(problem, given.points, most, apart=True))

    def in_place(self, aim: Aim) -> Work[list[Point] | None]:
        problem, given, rng = self.problem, self.given, self.rng
        if aim is Aim.EDIT and not given.is_on_grid:
            return (yield from self._by_small_moves(given.wishes(self.first_scale()), aim))
        if points := (yield from self._by_small_moves(given.local, aim)):
            return given.restored(points)
        if aim is not Aim.EDIT:
            points = yield from placed_nearby(problem, given, rng, given.is_crossing_free)
        if aim is Aim.HOLD_PINS and not points and given.is_crossing_free:
            points = yield from placed_nearby(problem, given, rng, is_plane=False)
        if aim is Aim.HOLD_PINS and not points:
            points = yield from placed_around_pins(problem, given, rng)
        return points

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
