"""What differs between disks, boxes and rows when a picture is kept."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from enum import Enum, auto
from random import Random

from ...problem import Layout, Point, Problem
from ..boxes.draft import Draft
from ..boxes.enlarging import enlarge
from ..inspection import Culprits
from ..rules import construction
from ..sketch.positions import GivenPicture, completed
from ..work import Status, Work
from .moves import scaled_layout


class Aim(Enum):
    """Why a picture is mended in place, in rising order of the work that is worth it."""

    EDIT = auto()
    """Someone is typing, and drawing afresh is no great loss."""
    REPAIR = auto()
    HOLD_PINS = auto()
    """There is no other scale to try, so the vertices that are free go as far as they must."""


class Engine(ABC):
    """The moves that make one problem's picture valid."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.given, self.rng = problem, GivenPicture(problem), Random(problem.seed)

    @abstractmethod
    def faults(self) -> Work[Sequence[Culprits] | None]:
        """What is wrong with the picture after an edit. None if it does not suit this engine."""

    @abstractmethod
    def in_place(self, aim: Aim) -> Work[list[Point] | None]:
        """Valid points in the picture's own coordinates, or None."""


class ScalingEngine(Engine):
    """One that can also choose the scale, which is the side of the picture in grid units."""

    @abstractmethod
    def first_scale(self) -> float:
        """The least that is worth trying."""

    @abstractmethod
    def rescaled(self, status: Status) -> Work[Layout | None]:
        """The picture at the first scale that small moves make valid, if one is found."""

    def enlarged(self) -> Work[Layout]:
        """The last resort, which always works, but heeds neither crossings nor area."""
        problem, scale, rng = self.problem, self.first_scale(), Random(self.problem.seed)
        draft = Draft.of(problem)
        draft.place([(z.real, z.imag) for z in completed(problem, self.given.wishes(scale), rng)])
        scale *= yield from enlarge(draft, rng, in_rows=False)
        return scaled_layout(problem, self.given, draft.points, scale)

    def fallback(self) -> Layout:
        """For a caller who stops before there is anything better."""
        return Layout(self.problem.geometry(construction(self.problem)[0]))
