"""Any graph in (n + 1)², with its vertices on a diagonal."""

from __future__ import annotations

from collections.abc import Sequence

from ...graphs.orders import ranks
from ...graphs.traversal import Adjacency, edges_of
from .bent import Bent


def diagonal(adjacency: Adjacency, order: Sequence[int]) -> Bent:
    """The i-th vertex is at (i, i), and the edge to the j-th bends at (j + 1, i − 1)."""
    rank = ranks(order)
    bends = {}
    for u, v in edges_of(adjacency):
        i, j = sorted((rank[u], rank[v]))
        if j > i + 1:
            bends[u, v] = j + 1, i - 1
    drawing = Bent([(i, i) for i in rank], bends)
    return drawing.moved_to(drawing.corners)
