"""A tree of any degree in n × (2⌊log₂ L⌋ + 1), for L leaves."""

from __future__ import annotations

from ...graphs.traversal import Adjacency, breadth_first
from .bent import Bent, pair


def most_rows(leaves: int) -> int:
    """2⌊log₂ L⌋ + 1."""
    return 2 * leaves.bit_length() - 1


def comb(adjacency: Adjacency, root: int) -> Bent:
    """A tree whose every subtree has a box, with its root in the top left corner.

    The boxes of a vertex's children stand side by side. The tallest is last, in the vertex's row.
    The others start two rows down, and their edges bend in the row between.
    """
    n = len(adjacency)
    order = breadth_first(adjacency, root, [False] * n)
    width, height = [1] * n, [0] * n
    children: list[list[int]] = [[] for _ in range(n)]
    for v in reversed(order):
        # The parent has no height yet.
        below = [u for u in adjacency[v] if height[u]]
        height[v] = 1
        if below:
            tallest = max(reversed(below), key=height.__getitem__)
            others = [u for u in below if u != tallest]
            children[v] = [*others, tallest]
            width[v] = sum(width[u] for u in below) + (not others)
            height[v] = max([height[tallest], *(2 + height[u] for u in others)])

    points, bends = [(0, 0)] * n, {}
    points[root] = 0, height[root] - 1
    for v in order:
        left, y = points[v]
        x = left + (len(children[v]) == 1)
        for u in children[v]:
            is_tallest = u == children[v][-1]
            points[u] = x, y if is_tallest else y - 2
            if x > left and not is_tallest:
                bends[pair(u, v)] = x, y - 1
            x += width[u]
    return Bent(points, bends)
