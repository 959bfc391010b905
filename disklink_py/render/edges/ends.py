"""Edges whose ends may move along the outlines of their boxes, and where they may then run."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from ...geometry.frames import holds
from ..contents import Arc
from ..fences import Fences
from ..outline import bounds, outline_of
from ..scene import Box, Spot
from ..space import Space
from .routes import Route

VALUE_CORE = 0.7
"""An edge still passes through the middle of its value: this share of the width and height."""


@dataclass
class Way:
    """One painted edge. Its ends are numbered 0 at `arc.u` and 1 at `arc.v`."""

    arc: Arc
    route: Route
    line: Sequence[Spot]
    """Its pair's, from centre to centre with sharp corners."""
    width: float
    at_ports: set[int] = field(default_factory=set)

    def towards(self, end: int) -> Route:
        """The route as it runs to an end."""
        return self.route if end else self.route[::-1]

    def reroute(self, end: int, route: Route) -> None:
        self.route = route if end else route[::-1]


class Obstacles:
    """All that the exact check keeps an edge out of."""

    def __init__(self, rooms: Sequence[Box], hidden: Iterable[int], fences: Fences) -> None:
        self._fences, self._count = fences, len(rooms)
        self._space = Space([outline_of(box) for box in (*rooms, *fences.boxes)], hidden)

    def allow(self, arc: Arc, old: Sequence[Spot], new: Sequence[Spot]) -> bool:
        """Whether a path may stand for part of an edge. It must keep to its frames and value."""
        fences, pair = self._fences, arc[:2]
        own = fences.open_to(pair)
        for box in (fences.boxes[i] for i in own):
            if holds(box, bounds(old)) and not holds(box, bounds(new)):
                return False
        if fences.leaves_value(pair, old, new, VALUE_CORE):
            return False
        return self._space.clearance(new, [*pair, *(self._count + i for i in own)], 1) > 0
