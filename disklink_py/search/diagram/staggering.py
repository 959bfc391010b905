"""After ordering: a row that is far too wide is split into several, and its nodes laid like bricks.

Each node goes to the next of the new rows in turn, and its edges get lanes through the others. The
order stays, and so no crossing is added. A crowded row of values is split in the same way.
"""

from __future__ import annotations

from collections import Counter
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...options import runs_across
from .layers import BETWEEN, NODES, Layers
from .spacing import BOX_GAP, HEAD_STUB, LANE_GAP, STUB

_LEAST_LEAVES, _LEAST_CROWD = 15, 28
"""So many leaves of one fan are staggered, or all of so many nodes or values. A shorter row stays
whole, which shows best that its nodes are equals."""
_MOST_ROWS = 12
_ROOMY = 0.75
"""A part that takes no more than this share of its window is left as it is."""
_ROW_PRICE = 0.04
"""A further row must make the font larger by this share."""
_MOST_LANES = 2.5
"""For each node that moves. More edges could be followed between two rows of bricks only."""


class _Load(NamedTuple):
    movable: list[int]
    width: float
    """Of the whole row."""
    saving: float
    """What it would lose if all that is movable were gone, but for its lanes."""
    pitch: int
    most_rows: int

    def split(self, rows: int) -> float:
        return self.width - self.saving * (rows - 1) / rows


def stagger(layers: Layers) -> None:
    loads = [_load(layers, r) for r in range(len(layers.rows))]
    wide, high = layers.part.window
    counts = best = [1] * len(loads)
    least = float("inf")
    while True:
        widest = max(range(len(loads)), key=lambda r: loads[r].split(counts[r]))
        height = sum(load.pitch * count for load, count in zip(loads, counts, strict=True))
        zoom = max(_ROOMY, loads[widest].split(counts[widest]) / wide, height / high)
        if (cost := zoom * (1 + _ROW_PRICE) ** max(counts)) < least:
            best, least = counts, cost
        if loads[widest].saving <= 0 or counts[widest] == loads[widest].most_rows:
            break
        counts = [count + (r == widest) for r, count in enumerate(counts)]
    if max(best) > 1:
        _split(layers, best, [load.movable for load in loads])
        firsts = accumulate(best, initial=0)
        pairs = zip(firsts, best, loads, strict=False)
        layers.bonded = {first + 1 for first, count, load in pairs if count == load.most_rows == 2}


def _load(layers: Layers, r: int) -> _Load:
    part, row = layers.part, layers.rows[r]
    sizes: dict[int, tuple[float, float]] = {}
    if layers.kinds[r] == NODES:
        sizes = {v: part.nodes[v].size for v in row if v < layers.n}
    elif layers.kinds[r] == BETWEEN:
        for e, path in layers.paths.items():
            if (
                (passages := part.links[e].passages)
                and len(path) == 3
                and layers.row_of[path[1]] == r
            ):
                before, after, along, _ = passages[runs_across(part.direction)]
                sizes[path[1]] = (before + after) / 2, along
    width = sum(2 * sizes[v][0] + BOX_GAP if v in sizes else LANE_GAP for v in row)
    pitch = int(2 * max((along for _, along in sizes.values()), default=0)) + 2 * STUB + HEAD_STUB
    held = {v for ends in layers.levels.values() for v in ends}
    held.update(part.index.get(v, -1) for prescribed in part.brief.rows for v in prescribed)
    near = {v: (*layers.ups[v], *layers.downs[v]) for v in sizes if v not in held}
    if len(near) < _LEAST_CROWD:
        hubs = {v: _hub(layers, v) for v, own in near.items() if len(own) == 1}
        fans = Counter(hubs.values())
        near = {v: near[v] for v, hub in hubs.items() if fans[hub] >= _LEAST_LEAVES}
    lanes = sum(map(len, near.values())) + len(row) - len(sizes)
    saving = sum(2 * sizes[v][0] + BOX_GAP - len(own) for v, own in near.items())
    most = _MOST_ROWS if lanes <= _MOST_LANES * len(near) else 2
    return _Load([v for v in row if v in near], width, saving, pitch * bool(row), most)


def _hub(layers: Layers, leaf: int) -> int:
    key = layers.part.nodes[leaf].key
    return sum(layers.part.brief.ends[layers.part.brief.incident[key][0]]) - key


def _split(layers: Layers, counts: list[int], movable: list[list[int]]) -> None:
    firsts = list(accumulate(counts, initial=0))
    old_row, old_place = list(layers.row_of), list(layers.place)
    turn = {v: i % counts[r] for r, own in enumerate(movable) for i, v in enumerate(own)}
    keys: dict[int, tuple[int, ...]] = {}
    """Each item's place in the old row, and then that of the neighbour that it leads to."""
    for row in layers.rows:
        for v in row:
            r = old_row[v]
            is_hanging = v >= layers.n and not layers.ups[v] and v not in layers.walls
            layers.row_of[v] = firsts[r] + (
                counts[r] - 1 if is_hanging else turn.get(v, 0) * (v < layers.n)
            )
            keys[v] = (old_place[v],)

    def extension(v: int, towards: int, rank: int) -> list[int]:
        """New items from one to the end of its rows, on the way to a neighbour."""
        r, step = old_row[v], old_row[towards] - old_row[v]
        stop = firsts[r + 1] if step > 0 else firsts[r] - 1
        items = [
            layers.add_in(layers.nests[v], row)
            for row in range(layers.row_of[v] + step, stop, step)
        ]
        keys.update(dict.fromkeys(items, (old_place[v], old_place[towards], rank)))
        return items

    for e, path in layers.paths.items():
        longer = path[:1]
        for a, b in pairwise(path):
            longer += *extension(a, b, e), *extension(b, a, e)[::-1], b
        path[:] = longer
    for v, wall in list(layers.walls.items()):
        for r in range(layers.row_of[v] + 1, firsts[old_row[v] + 1]):
            layers.walls[copy := layers.add_in(layers.nests[v], r)] = wall
            keys[copy] = keys[v]
    layers.kinds = [
        kind
        for r, kind in enumerate(layers.kinds)
        for _ in range(firsts[r + 1] - firsts[r] if r < len(counts) else 1)
    ]
    layers.spans = {
        f: (firsts[first], firsts[last + 1] - 1) for f, (first, last) in layers.spans.items()
    }
    layers.rows = [[] for _ in range(firsts[-1])]
    for v in sorted(keys, key=keys.__getitem__):
        layers.rows[layers.row_of[v]].append(v)
    layers.relink()
