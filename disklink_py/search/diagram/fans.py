"""After ranking: the leaves of a wide fan are stacked in several rows, like bricks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial

from ...geometry.predicates import Edge
from ..phases.ranking import Drop
from .brief import Part
from .spacing import BOX_GAP, HEAD_STUB, LANE_GAP, STUB

_LEAST_LEAVES = 15
"""A smaller fan stays in one row, which shows best that its leaves are equals."""
_MOST_ROWS = 12
_ROW_PRICE = 0.06
"""A further row must make the font larger by this share."""


def stacked(
    part: Part, falls: Mapping[int, Edge], leader: Sequence[int], rank: Sequence[int]
) -> list[Drop]:
    """The drops that part the leaves of such fans."""
    brief, index, sharing = part.brief, part.index, Counter(leader)
    fans: dict[object, list[tuple[int, Edge]]] = {}
    for key, hub in index.items():
        for e in brief.incident[key]:
            other = sum(brief.ends[e]) - key
            if e in falls and other in index and len(brief.incident[other]) == 1:
                leaf, (u, v) = index[other], (leader[index[end]] for end in falls[e])
                if sharing[leader[leaf]] == 1:
                    fans.setdefault((hub, rank[leaf], brief.nests[other]), []).append(
                        (leaf, (u, v))
                    )
    wide = [fan for fan in fans.values() if len(fan) >= _LEAST_LEAVES]
    rows = min(range(1, _MOST_ROWS + 1), key=partial(_zoom, part, rank, wide)) if wide else 1
    return [
        Drop(*ends, 1 + i % rows, 0) for fan in wide for i, (_, ends) in enumerate(fan) if i % rows
    ]


def _zoom(part: Part, rank: Sequence[int], fans: list[list[tuple[int, Edge]]], rows: int) -> float:
    """About how much too large the part would be for its window, with the price of the rows."""
    leaves = {leaf for fan in fans for leaf, _ in fan}
    widths, heights = [0.0] * (max(rank) + 1), [0] * (max(rank) + 1)
    for i, node in enumerate(part.nodes):
        width = 2 * node.size[0] + BOX_GAP
        widths[rank[i]] += (width + (rows - 1) * LANE_GAP) / rows if i in leaves else width
        heights[rank[i]] = max(heights[rank[i]], 2 * (node.size[1] + STUB) + HEAD_STUB)
    height = sum(heights) + (rows - 1) * sum(heights[row] for row in {rank[i] for i in leaves})
    wide, high = part.window
    return max(1, max(widths) / wide, height / high) * (1 + _ROW_PRICE) ** rows
