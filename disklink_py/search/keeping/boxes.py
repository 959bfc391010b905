"""Keeps a picture with boxes."""

from __future__ import annotations

from collections.abc import Sequence

from ...problem import Layout, Point
from ..boxes.draft import LARGEST, Draft
from ..boxes.faults import find_faults
from ..boxes.fitting import Fitter, easy_scales
from ..headings import Headings
from ..inspection import Culprits
from ..rules import is_too_large
from ..sketch.positions import completed
from ..work import Status, Work, at_once
from .engine import Aim, ScalingEngine
from .moves import scaled_layout

_ROUNDS = {Aim.EDIT: 3, Aim.REPAIR: 2, Aim.HOLD_PINS: 12}
"""In which all vertices give way, after single moves have failed."""


class BoxEngine(ScalingEngine):
    def faults(self) -> Work[list[Culprits] | None]:
        if self.given.span >= LARGEST:
            return None
        draft = self._fitter(self.given.local, is_plane=False).draft
        return [fault.vertices for fault in (yield from find_faults(draft))]

    def in_place(self, aim: Aim) -> Work[list[Point] | None]:
        given = self.given
        if given.span >= LARGEST:
            return None
        newcomers = [v for v, wish in enumerate(given.local) if wish is None]
        plane = aim is not Aim.EDIT and given.is_crossing_free
        for is_plane in (True, False) if plane and aim is Aim.HOLD_PINS else (plane,):
            fitter = self._fitter(given.local, is_plane)
            if (yield from fitter.fit_in_place(newcomers, _ROUNDS[aim])):
                return given.restored(fitter.draft.points)
        return None

    def first_scale(self) -> float:
        """A file's boxes keep the scale that they have there."""
        problem, given = self.problem, self.given
        if problem.pos_scale is not None:
            scale = given.side * float(problem.pos_scale)
        else:
            spots = [given.spots.get(v, 0j) for v in range(problem.n)]
            scale = sum(easy_scales(Draft.of(problem), spots)) / 2
        return float(min(scale, LARGEST**0.5))

    def rescaled(self, status: Status) -> Work[Layout | None]:
        given, scale = self.given, self.first_scale()
        fitter = self._fitter(given.wishes(scale), given.can_stay_plane)
        fitter.draft.place(fitter.draft.points)
        if (yield from find_faults(fitter.draft)) or fitter.has_crossed():
            fitter.restart()
            if not (factor := (yield from fitter.grow_to_fit())):
                return None
            scale *= factor
        return scaled_layout(self.problem, given, fitter.draft.points, scale)

    def fallback(self) -> Layout:
        can_enlarge = self.given.span and not is_too_large(self.problem)
        return at_once(self.enlarged()) if can_enlarge else super().fallback()

    def _fitter(self, wishes: Sequence[complex | None], is_plane: bool) -> Fitter:
        problem, rng = self.problem, self.rng
        spots = completed(problem, wishes, rng)
        return Fitter(
            Draft.of(problem), spots, rng, is_plane, problem.pinned, Headings(problem, wishes)
        )
