"""Place, across the flow: each item's x, such that edges run as nearly along the flow as they can.

This is ranking once more, sideways (Gansner, Koutsofios, North and Vo, 1993, section 4). A lane
that no other one crosses is one straight column, and so is a wall. Of equally good places each
column takes the middle one, which centres a parent over its children.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...geometry.predicates import Edge
from ..phases.ranking import Drop, highest_ranks, middle_ranks, wish
from ..work import Work
from .items import Items
from .pulls import Pull, Pulls
from .relaxing import relaxed
from .spacing import BOX_GAP, EASY_BOX_GAP, HEAD_STUB, LANE_GAP, PADDING, STUB, TIGHT_LANE_GAP
from .titles import padding, title_gaps

_FRAME, _SIDEWAYS, _KEPT = 8, 20, 5
"""What a unit costs of a frame's width, of an edge that runs against its frame's own direction,
and of a node's way from its earlier place."""
_SLACK = 1.08
"""A part that is too wide for its window may still be so much wider than it must."""
_MOST_EXACT = 2_500
"""The network simplex method takes about a third of a second for so many drops."""


class _Packing(NamedTuple):
    box_gap: int
    lane_gap: int
    straight_rows: int
    """Lanes may shift after so many rows."""


_PACKINGS = [
    _Packing(EASY_BOX_GAP, LANE_GAP, 10**9),
    _Packing(BOX_GAP + 1, LANE_GAP, 10**9),
    _Packing(BOX_GAP, LANE_GAP, 6),
    _Packing(BOX_GAP, TIGHT_LANE_GAP, 3),
    _Packing(BOX_GAP, TIGHT_LANE_GAP, 1),
]
_WORTH_CROWDING = 1.2
"""The first packing is taken that fits the window, or is at most so much wider than the last."""


def columns(
    items: Items, falls: Mapping[int, Edge], sideways: Mapping[int, Edge], height: int
) -> Work[list[int]]:
    """The x of each item. `height` is about the part's, which tells how wide it may be for free."""
    part, (wide, high) = items.part, items.part.window
    free, fits = int(wide * max(1, height / high)), []
    for packing in _PACKINGS:
        column = _columns(items, packing.straight_rows)
        apart = _apart(items, column, packing)
        fits.append((column, apart, highest_ranks(max(column) + 3, apart) or []))
        yield
        if fits[-1][2][-1] * _SLACK <= free:
            break
    enough = max(free / _SLACK, fits[-1][2][-1] * _WORTH_CROWDING)
    column, apart, lowest = next(fit for fit in fits if fit[2][-1] <= enough)
    width, pulls = max(free, int(lowest[-1] * _SLACK)), Pulls(items.layers, falls)
    walls: dict[Edge, int] = {wall: column[v] for v, wall in items.layers.walls.items()}
    frames = [(walls[f, -1], walls[f, 1]) for f in part.frames]
    wishes = _wishes(pulls.all, column)
    if len(apart) + len(wishes) > _MOST_EXACT:
        xs = yield from relaxed(apart, wishes, frames, lowest, width)
        return [xs[c] for c in column]
    first, last, origin = range(len(lowest) - 2, len(lowest) + 1)
    drops = [*apart, *wishes, Drop(first, last, 0, 1), Drop(last, first, -width, 0)]
    drops += (Drop(*frame, 0, _FRAME) for frame in frames)
    drops += (wish(origin, column[part.index[key]], x, _KEPT) for key, (x, _) in part.known.items())
    for keys in sideways.values():
        if part.index.keys() >= set(keys):
            left, right = (part.index[key] for key in keys)
            least = items.rights[left] + items.lefts[right] + HEAD_STUB
            drops.append(Drop(column[left], column[right], least, 0, _SIDEWAYS))
    xs = middle_ranks(origin + bool(part.known), drops)
    if pulls.fans:
        yield
        drops += _wishes(pulls.centring([xs[c] for c in column]), column)
        xs = middle_ranks(len(xs), drops)
    return [xs[c] for c in column]


def _wishes(pulls: Iterable[Pull], column: Sequence[int]) -> list[Drop]:
    weights: Counter[tuple[int, int, int]] = Counter()
    for a, b, weight, offset in pulls:
        if column[a] != column[b]:
            weights[min((column[a], column[b], offset), (column[b], column[a], -offset))] += weight
    return [wish(*key, weight) for key, weight in weights.items()]


def _columns(items: Items, straight_rows: int) -> list[int]:
    """Each item's column. Between two rows, the most lanes go straight on that cross no wall."""
    layers = items.layers
    column, count = [0] * len(layers.place), 0
    above: dict[int, int] = {}
    for r, row in enumerate(layers.rows, 1):
        for v in row:
            column[v] = column[above[v]] if v in above else count
            count += v not in above
        walls = [
            layers.place[layers.downs[v][0]] for v in row if v in layers.walls and layers.downs[v]
        ]
        passed, straight = 0, []
        for v in (v for v in row if v >= layers.n and layers.downs[v] and v not in items.apexes):
            w = layers.downs[v][0]
            if (
                w >= layers.n
                and (r % straight_rows or v in layers.walls)
                and w not in items.apexes
                and bisect_left(walls, layers.place[w]) == passed
            ):
                straight.append(v)
            passed += v in layers.walls
        rising = _longest_rise([layers.place[layers.downs[v][0]] for v in straight])
        above = {layers.downs[straight[i]][0]: straight[i] for i in rising}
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


def _apart(items: Items, column: Sequence[int], packing: _Packing) -> list[Drop]:
    """What keeps the columns in order and apart, between two more that stand first and last."""
    layers, part, box_gap = items.layers, items.part, packing.box_gap
    first, last = max(column) + 1, max(column) + 2
    levels = {ends: e for e, ends in layers.levels.items()}

    def gap(a: int, b: int) -> int:
        left, right = layers.walls.get(a), layers.walls.get(b)
        if left and left.side < 0:
            return padding(part, left.frame, 0)
        if right and right.side > 0:
            return padding(part, right.frame, 2)
        if left or right:
            return LANE_GAP if a in items.edge_of or b in items.edge_of else max(PADDING, box_gap)
        if (edge := levels.get((a, b))) is not None:
            stubs = sum(HEAD_STUB if part.has_head(edge, end) else LANE_GAP for end in (0, 1))
            return stubs + (
                2 * items.passage(edge, True).along if part.links[edge].passages else STUB
            )
        if a < layers.n > b:
            return box_gap if part.nodes[a].core and part.nodes[b].core else max(PADDING, box_gap)
        is_bare = min(a, b) >= layers.n and a not in items.values and b not in items.values
        return packing.lane_gap if is_bare else LANE_GAP

    gaps = [
        [items.rights[a] + gap(a, b) + items.lefts[b] for a, b in pairwise(row)]
        for row in layers.rows
    ]
    least: dict[Edge, int] = {}
    needs = [(column[a], column[b], own) for a, b, own in title_gaps(items, gaps)]
    for row, own in zip(layers.rows, gaps, strict=True):
        if row:
            order = pairwise([first, *(column[v] for v in row), last])
            distances = [items.lefts[row[0]], *own, items.rights[row[-1]]]
            needs += ((*pair, need) for pair, need in zip(order, distances, strict=True))
    for a, b, need in needs:
        least[a, b] = max(least.get((a, b), 0), need)
    return [Drop(a, b, need, 0) for (a, b), need in least.items()]
