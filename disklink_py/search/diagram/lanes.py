"""Which items stand in one straight column: a wall's, and a lane's until another crosses it.

A lane also ends its column where it enters or leaves a frame, or it would stretch that frame.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Container, Iterator, Sequence

from .items import Items


def straight_links(items: Items) -> dict[int, int]:
    """For an item, the one straight above it. Between two rows, the most lanes go straight on."""
    layers, above = items.layers, dict[int, int]()
    ends = items.apexes | layers.ports.keys()
    place, downs = layers.place, layers.downs
    for row in layers.rows:
        walls = [place[downs[v][0]] for v in row if v in layers.walls and downs[v]]
        passed, straight = 0, []
        for v in (v for v in row if v >= layers.n and downs[v] and v not in ends):
            w = downs[v][0]
            if (
                w >= layers.n
                and w not in ends
                and layers.nests[v] == layers.nests[w]
                and bisect_left(walls, place[w]) == passed
            ):
                straight.append(v)
            passed += v in layers.walls
        rising = _longest_rise([place[downs[v][0]] for v in straight])
        above.update((downs[straight[i]][0], straight[i]) for i in rising)
    return above


def columns_of(items: Items, above: dict[int, int], breaks: Container[int]) -> list[int]:
    """Each item's column, numbered from 2. Lanes may shift just above the rows in `breaks`."""
    layers = items.layers
    column, count = [0] * len(layers.place), 2
    for r, row in enumerate(layers.rows):
        for v in row:
            if v in above and (r not in breaks or v in layers.walls):
                column[v] = column[above[v]]
            else:
                column[v], count = count, count + 1
    return column


def _longest_rise(numbers: Sequence[int]) -> Iterator[int]:
    """The indices of a longest increasing subsequence, by patience sorting."""
    tops: list[int] = []
    lengths = []
    for number in numbers:
        lengths.append(pile := bisect_left(tops, number))
        tops[pile : pile + 1] = [number]
    wanted = len(tops) - 1
    for i in reversed(range(len(numbers))):
        if lengths[i] == wanted:
            wanted -= 1
            yield i
