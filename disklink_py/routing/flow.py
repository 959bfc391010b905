"""The way that most arcs of a picture point."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..geometry.predicates import Edges, Point

_MOST_ALONG = 2 / 3
"""A picture has a flow if more than this share of its arcs point one way."""


class Way(NamedTuple):
    axis: int
    sign: int

    def ahead(self, tail: Sequence[float], head: Sequence[float]) -> float:
        """How far an arc goes this way."""
        return self.sign * (head[self.axis] - tail[self.axis])


def flow_way(
    points: Sequence[Point] | Mapping[int, Point], arcs: Edges, share: float = _MOST_ALONG
) -> Way | None:
    """Up, down, left or right, if more than a `share` of the arcs point there."""
    most, way = max(
        (sum(way.ahead(points[u], points[v]) > 0 for u, v in arcs), way)
        for way in (Way(0, 1), Way(0, -1), Way(1, 1), Way(1, -1))
    )
    return way if most > share * len(arcs) else None
