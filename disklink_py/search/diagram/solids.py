"""What a shortcut must keep clear of: all that stands in the rows, frames, and their titles."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from ...geometry.frames import Rect, around_point, grown, holds, overlap, span_of
from ...geometry.predicates import Point, enters
from .routes import Leg, Routes
from .spacing import LANE_GAP

_CLEARANCE = 1
"""From a shortcut to a box, a title, a value or a frame."""
_MOST_SLIDING = 80
"""In a row with more edges than this, values stay in their places."""


class _Solid(NamedTuple):
    left: int
    right: int
    box: Rect
    node: int | None = None
    edge: int | None = None
    """The node or the edge whose own lines may enter it."""


class Solids:
    def __init__(self, routes: Routes) -> None:
        self._routes, self._part, layers = routes, routes.part, routes.layers
        self._solids: list[list[_Solid]] = [[] for _ in layers.rows]
        """What stands in each row, from left to right. No two share an x."""
        for v, box, node, edge in self._things():
            self._solids[layers.row_of[v]].append(_Solid(box[0], box[2], box, node, edge))
        for row in self._solids:
            row.sort(key=lambda solid: solid[:2])
        self._frames = [
            [f for f, (a, b) in layers.spans.items() if a <= r <= b]
            for r in range(len(layers.rows))
        ]

    def _things(self) -> Iterator[tuple[int, Rect, int | None, int | None]]:
        routes, items = self._routes, self._routes.items
        for v, box in enumerate(routes.boxes):
            yield v, box, v, None
        for v, box in routes.notes.items():
            yield v, box, None, None
        for v, e in items.values.items():
            left, top, right, bottom = routes.values[e]
            turns = LANE_GAP * (v in items.apexes)
            yield v, (left - turns, top, right + turns, bottom), None, e
        for e, (first, second) in routes.levels.items():
            _, top, _, bottom = routes.values.get(e, 2 * first.point)
            start = routes.centres[first.item][0] + items.rights[first.item]
            stop = routes.centres[second.item][0] - items.lefts[second.item]
            yield first.item, (start, top, stop, bottom), None, None
        for legs in routes.legs.values():
            for end in (end for leg in legs for end in (leg.upper, leg.lower)):
                if end.item >= routes.layers.n and end.item not in items.values:
                    yield end.item, 2 * end.point, end.item, None

    def is_clear(self, leg: Leg, a: Point, b: Point, first: int, last: int) -> bool:
        """Whether a leg may run from a to b, over the lines from `first` to before `last`."""
        routes, brief = self._routes, self._part.brief
        margin = _CLEARANCE + self._part.links[leg.edge].spread
        slope, reach = (b[0] - a[0]) / (b[1] - a[1]), grown(span_of((a, b)), margin)
        own = [end.item for end in (leg.upper, leg.lower) if end.point in (a, b)]
        frames: set[int] = set()
        for row in range((first - 1) // 2, last // 2 + 1):
            ys = (
                max(routes.lines[2 * row] - margin, a[1]),
                min(routes.lines[2 * row + 1] + margin, b[1]),
            )
            left, right = sorted(a[0] + slope * (y - a[1]) for y in ys)
            solids = self._solids[row]
            i = bisect_left(solids, right + margin, key=lambda solid: solid.left)
            while i and solids[i - 1].right > left - margin:
                i -= 1
                _, _, box, node, edge = solids[i]
                if node not in own and edge != leg.edge and enters(a, b, grown(box, margin)):
                    return False
            frames.update(self._frames[row])
        inside = [f for key in brief.ends[leg.edge] for f in brief.nests[key]]
        inside += [routes.layers.ports[v] for v in own if v in routes.layers.ports]
        boxes = (routes.titles.get(f) if f in inside else routes.frames[f] for f in frames)
        return not any(
            box and overlap(box, reach) and enters(a, b, grown(box, margin)) for box in boxes
        )

    def slide(self, leg: Leg, row: int, start: Point, slope: float, passing: Iterable[Leg]) -> bool:
        """Move a value along its row to where its edge would now pass, if it fits there."""
        routes, edge = self._routes, leg.edge
        old = routes.values[edge]
        if self._part.links[edge].is_rigid:
            return False
        x = round(start[0] + slope * (routes.middles[row] - start[1]))
        box = around_point((x, routes.middles[row]), (old[2] - old[0]) // 2, (old[3] - old[1]) // 2)
        if box == old:
            return True
        room, solids = (box[0] - _CLEARANCE, box[1], box[2] + _CLEARANCE, box[3]), self._solids[row]
        others = set(passing) - {leg}
        if (
            len(others) > _MOST_SLIDING
            or any(s.edge != edge and s.left < room[2] and room[0] < s.right for s in solids)
            or any(overlap(room, routes.titles[f]) for f in self._frames[row] if f in routes.titles)
            or any(
                overlap(room, routes.frames[f]) != holds(routes.frames[f], old)
                or overlap(room, routes.frames[f]) != holds(routes.frames[f], room)
                for f in self._frames[row]
            )
            or any(
                enters(a, b, grown(box, _CLEARANCE + self._part.links[other.edge].spread))
                for other in others
                for a, b in pairwise(routes.line_of(other))
            )
        ):
            return False
        routes.values[edge] = box
        solids[:] = [
            s._replace(left=box[0], right=box[2], box=box) if s.box == old else s for s in solids
        ]
        solids.sort(key=lambda solid: solid[:2])
        return True
