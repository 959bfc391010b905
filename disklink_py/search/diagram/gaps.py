"""The least distances between neighbours in a row."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from ...geometry.frames import PADDING
from .items import Items
from .spacing import BOX_GAP, EASY_BOX_GAP, HEAD_STUB, LANE_GAP, STUB, TIGHT_LANE_GAP
from .titles import padding


class Packing(NamedTuple):
    box_gap: int
    lane_gap: int


PACKINGS = [
    Packing(EASY_BOX_GAP, LANE_GAP),
    Packing(BOX_GAP + 1, LANE_GAP),
    Packing(BOX_GAP, LANE_GAP),
    Packing(BOX_GAP, TIGHT_LANE_GAP),
]


def gaps_of(items: Items, packing: Packing) -> list[list[int]]:
    """For each row: from its left side to its first item's x, from x to x, and to its right."""
    layers, part = items.layers, items.part
    levels = {ends: e for e, ends in layers.levels.items()}

    def gap(a: int, b: int) -> int:
        left, right = layers.walls.get(a), layers.walls.get(b)
        if left and left.side < 0:
            return padding(part, left.frame, 0)
        if right and right.side > 0:
            return padding(part, right.frame, 2)
        if a in items.edge_of or b in items.edge_of:
            return packing.lane_gap if a in items.edge_of and b in items.edge_of else LANE_GAP
        if (edge := levels.get((a, b))) is not None:
            stubs = sum(HEAD_STUB if part.has_head(edge, end) else LANE_GAP for end in (0, 1))
            return stubs + (
                2 * items.passage(edge, True).along if part.links[edge].passages else STUB
            )
        are_boxes = not (left or right) and part.nodes[a].core and part.nodes[b].core
        return packing.box_gap if are_boxes else max(PADDING, packing.box_gap)

    def of_row(row: list[int]) -> list[int]:
        between = (items.rights[a] + gap(a, b) + items.lefts[b] for a, b in pairwise(row))
        return [items.lefts[row[0]], *between, items.rights[row[-1]]] if row else [0]

    return list(map(of_row, layers.rows))
