"""Parts the boxes and frames that overlap, by pushing one aside with all that is in its way.

The innermost frames come first. From outside, a frame and its members move as one.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from ..geometry.figure import Geometry
from ..geometry.frames import Rect, grown, overlap
from ..geometry.predicates import Edges, Point
from .fitting import box_of, following, shifted, shifted_frame, with_frames
from .flow import Way, flow_way

_WAYS = Way(0, 1), Way(1, -1), Way(0, -1), Way(1, 1)
_CLEARANCE = 5
"""What a push leaves between two things, beyond the least: room for an arrowhead, or a lane."""
_NEW_WEIGHT = 0.2
"""What is new to the picture gives way more readily than what the user has seen in its place."""


class _Item(NamedTuple):
    """A vertex, or a frame with the frames and vertices in it."""

    vertices: Sequence[int]
    frames: Sequence[int] = ()


def parted(
    geometry: Geometry, gap: int, pinned: Collection[int], new: Collection[int], arcs: Edges
) -> Geometry:
    """With what is nearer than `gap` pushed apart, unless pins forbid it. Edges are left behind.

    Of the possible pushes it takes the one that turns the fewest arcs against the flow or with it,
    and then the one that moves least.
    """
    nesting, points, frames = geometry.nesting, list(geometry.points), list(geometry.frames)
    geometry = replace(geometry, points=points)
    pusher = _Pusher(points, gap, pinned, new, arcs)
    for scope in (*reversed(range(len(frames))), None):
        items = list(_items_in(geometry, scope))
        once = [frames[i.frames[0]] if i.frames else box_of(geometry, i.vertices[0]) for i in items]
        boxes: list[Rect] = list(once)
        for a, b in _clashes(boxes, gap):
            for i, (dx, dy) in pusher.best(items, boxes, a, b).items():
                boxes[i] = shifted(boxes[i], (dx, dy))
                for v in items[i].vertices:
                    points[v] = points[v][0] + dx, points[v][1] + dy
                for f in items[i].frames:
                    frames[f] = shifted_frame(frames[f], (dx, dy))
        if scope is not None:
            frames[scope] = following(frames[scope], once, boxes)
    return with_frames(geometry, frames) if nesting.names else geometry


def _items_in(geometry: Geometry, scope: int | None) -> Iterator[_Item]:
    nesting = geometry.nesting
    for v, shape in enumerate(geometry.footprints):
        if shape.takes_room and nesting.homes.get(v) == scope:
            yield _Item([v])
    for f, parent in enumerate(nesting.parents):
        if parent == scope:
            inner = [g for g in range(f, len(nesting.parents)) if f in nesting.path(g)]
            yield _Item([v for v in nesting.homes if f in nesting.around(v)], inner)


def _clashes(boxes: Sequence[Rect], gap: int) -> Iterator[tuple[int, int]]:
    """The boxes may move in between. A push makes no new clash, so one pass finds them all."""
    for b in range(len(boxes)):
        room = grown(boxes[b], gap)
        for a in range(b):
            if overlap(boxes[a], room):
                yield a, b
                room = grown(boxes[b], gap)


class _Pusher:
    def __init__(
        self,
        points: Sequence[Point],
        gap: int,
        pinned: Collection[int],
        new: Collection[int],
        arcs: Edges,
    ) -> None:
        self._points, self._gap, self._pinned, self._new = points, gap, set(pinned), new
        self._arcs, self._flow = arcs, flow_way(points, arcs, 1 / 2)

    def best(
        self, items: Sequence[_Item], boxes: Sequence[Rect], a: int, b: int
    ) -> dict[int, Point]:
        """The shift of each item that moves, so that a and b part. Empty if both are pinned."""
        fixed = [i for i, item in enumerate(items) if self._pinned.intersection(item.vertices)]
        pushes = (
            self._push(boxes, [stayer, *fixed], mover, way)
            for (stayer, mover), way in product(((a, b), (b, a)), _WAYS)
            if mover not in fixed
        )
        return min(pushes, key=lambda push: self._cost(items, push), default={})

    def _push(
        self, boxes: Sequence[Rect], fixed: Sequence[int], first: int, way: Way
    ) -> dict[int, Point]:
        """Each item moves once, to the first place that is clear of the fixed and the moved."""
        near, far = (way.axis, way.axis + 2)[:: way.sign]
        settled = {i: boxes[i] for i in fixed}
        shifts: dict[int, Point] = {}
        waiting = {first}
        while waiting:
            i = min(waiting, key=lambda j: (way.sign * boxes[j][near], j))
            waiting.remove(i)
            box = boxes[i]
            while hit := [o for o in settled.values() if overlap(o, grown(box, self._gap))]:
                step = max(way.sign * (other[far] - box[near]) for other in hit)
                step = way.sign * (step + self._gap + _CLEARANCE)
                box = shifted(box, (0, step) if way.axis else (step, 0))
            settled[i], shifts[i] = box, (box[0] - boxes[i][0], box[1] - boxes[i][1])
            room = grown(box, self._gap)
            waiting.update(j for j, o in enumerate(boxes) if overlap(o, room) and j not in settled)
        return shifts

    def _cost(self, items: Sequence[_Item], push: dict[int, Point]) -> tuple[int, float]:
        points, flow, turned, moves = self._points, self._flow, 0, 0.0
        after: dict[int, Point] = {}
        for i, (dx, dy) in push.items():
            own = items[i].vertices
            after.update((v, (points[v][0] + dx, points[v][1] + dy)) for v in own)
            weight = sum(_NEW_WEIGHT if v in self._new else 1 for v in own) or _NEW_WEIGHT
            moves += weight * (abs(dx) + abs(dy))
        for u, v in self._arcs if flow else ():
            if flow and (u in after or v in after):
                was = flow.ahead(points[u], points[v])
                now = flow.ahead(after.get(u, points[u]), after.get(v, points[v]))
                turned += now <= 0 < was or was < 0 <= now or now < 0 == was
        return turned, moves
