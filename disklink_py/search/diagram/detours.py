"""After ordering: an edge that would cross a foreign frame gets a way round it.

Between two rows, the walls that pass divide the width into *channels*. In a row, all walls divide
it into *regions*, each of which leads from one channel above to one below. Frames are rectangles
that lie apart, and there is a free row before and after them all, so there is always a way.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Container, Iterator
from heapq import heappop, heappush
from itertools import pairwise
from math import floor
from typing import NamedTuple

from ..work import Work
from .brief import Nest
from .layers import Layers

_SIDE_STEP = 0.3
"""What it costs to move aside by one item, where passing a row costs 1."""
_TURN = 2.0
_Channel = tuple[int, int]
"""The row above it, and the number of walls to its left."""


class _Region(NamedTuple):
    row: int
    nest: Nest
    first: float
    last: float
    """The places between which an item can stand in it."""
    above: _Channel
    below: _Channel

    def nearest(self, place: float) -> float:
        return min(max(place, self.first), self.last)


def add_detours(layers: Layers) -> Work[None]:
    if not layers.walls:
        return
    layers.rows += [[] for _ in range(len(layers.kinds) - len(layers.rows))]
    maze, brief = _Maze(layers), layers.part.brief
    places: dict[int, float] = {}
    dropped: set[int] = set()
    for e, path in layers.paths.items():
        own = {f for key in brief.ends[e] for f in brief.nests[key]}
        if all(maze.is_clear(a, b, own) for a, b in pairwise(path)):
            continue
        for pair in pairwise(path):
            layers.unjoin(*pair)
        dropped.update(path[1:-1])
        way = maze.way(path[0], path[-1], own)
        path[1:-1] = [layers.add_in(region.nest, region.row) for region, _ in way]
        for item, (region, place) in zip(path[1:-1], way, strict=True):
            places[item] = maze.outside_runs(region.row, place)
            layers.rows[region.row].append(item)
        for pair in pairwise(path):
            layers.join(*pair)
        yield
    if places:
        for row in layers.rows:
            row[:] = sorted(set(row) - dropped, key=lambda v: (places.get(v, layers.place[v]), v))
            layers.number(row)
        yield from layers.transpose()
        layers.crossings = layers.count_crossings()


class _Maze:
    def __init__(self, layers: Layers) -> None:
        self._layers, walls = layers, layers.walls
        self._passing = [[v for v in row if v in walls and layers.downs[v]] for row in layers.rows]
        """The walls between each row and the next."""
        self._tops = [[layers.place[v] for v in row] for row in self._passing]
        self._bottoms = [[layers.place[layers.downs[v][0]] for v in row] for row in self._passing]
        self._nests = [layers.regions(r) for r in range(len(layers.rows))]
        self._regions: dict[_Channel, list[_Region]] = {}
        for r, row in enumerate(layers.rows):
            places = [-1, *(i for i, v in enumerate(row) if v in walls), len(row)]
            for before, after in pairwise(places):
                nest = self._nests[r][before + 1] or ()
                channels = self._channel(r, before + 0.5, -1), self._channel(r, before + 0.5, 1)
                region = _Region(r, nest, before + 0.5, after - 0.5, *channels)
                for channel in channels:
                    self._regions.setdefault(channel, []).append(region)

    def _channel(self, row: int, place: float, step: int) -> _Channel:
        """The one above a place (−1) or below it (1)."""
        if step > 0:
            return row, bisect_left(self._tops[row], place)
        return row - 1, bisect_left(self._bottoms[row - 1], place) if row else 0

    def outside_runs(self, row: int, place: float) -> float:
        """The first place from this one that parts no two ends of a level edge."""
        slot = floor(place) + 1
        while self._nests[row][slot] is None:
            slot, place = slot + 1, slot + 0.5
        return place

    def is_clear(self, a: int, b: int, own: Container[int]) -> bool:
        row_of, place = self._layers.row_of, self._layers.place
        step = row_of[b] - row_of[a]
        (row, i), (_, j) = (
            self._channel(row_of[a], place[a], step),
            self._channel(row_of[b], place[b], -step),
        )
        return all(
            self._layers.walls[v].frame in own for v in self._passing[row][min(i, j) : max(i, j)]
        )

    def _exits(self, item: int) -> list[_Channel]:
        """A port leads only out of its frame."""
        layers = self._layers
        row, steps = layers.row_of[item], [-1, 1]
        if item in layers.ports:
            steps = [
                -1 if row == layers.spans[layers.ports[item]][0] and not layers.kinds[row] else 1
            ]
        return [self._channel(row, layers.place[item], step) for step in steps]

    def _beside(self, channel: _Channel, own: Container[int]) -> Iterator[_Channel]:
        row, i = channel
        for wall, other in ((i - 1, i - 1), (i, i + 1)):
            if (
                0 <= wall < len(self._passing[row])
                and self._layers.walls[self._passing[row][wall]].frame in own
            ):
                yield row, other

    def way(self, start: int, end: int, own: Container[int]) -> list[tuple[_Region, float]]:
        """The regions and places of the items between two ends, by Dijkstra's algorithm."""
        layers, goals = self._layers, self._exits(end)
        start_row, place = layers.row_of[start], float(layers.place[start])
        Way = tuple[tuple[_Region, float], ...]
        queue: list[tuple[float, _Channel, int, float, Way]] = [
            (0.0, channel, start_row, place, ()) for channel in self._exits(start)
        ]
        seen: set[_Channel] = set()
        while True:
            cost, channel, row, place, way = heappop(queue)
            if channel in goals:
                return [*way, *self._turn(channel, row, layers.row_of[end], place, own)]
            if channel in seen or not 0 <= channel[0] < len(layers.rows) - 1:
                continue
            seen.add(channel)
            for other in self._beside(channel, own):
                heappush(queue, (cost + _SIDE_STEP, other, row, place, way))
            for region in self._regions[channel]:
                beyond = region.below if region.above == channel else region.above
                if beyond not in seen and (not region.nest or region.nest[-1] in own):
                    turn, there = (
                        self._turn(channel, row, region.row, place, own),
                        region.nearest(place),
                    )
                    more = 1 + _TURN * len(turn) + _SIDE_STEP * abs(there - place)
                    heappush(
                        queue,
                        (cost + more, beyond, region.row, there, (*way, *turn, (region, there))),
                    )

    def _turn(
        self, channel: _Channel, row: int, next_row: int, place: float, own: Container[int]
    ) -> list[tuple[_Region, float]]:
        """The apex, if a way goes from a row into a channel and back into the same row."""
        if row != next_row:
            return []
        beyond = (
            r for r in self._regions[channel] if r.row != row and (not r.nest or r.nest[-1] in own)
        )
        region = min(beyond, key=lambda region: abs(region.nearest(place) - place))
        return [(region, region.nearest(place))]
