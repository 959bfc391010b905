"""A planar graph without crossings in ((4n − 1)/3)², from the leaves of a Schnyder wood.

Each vertex has two arms: up to the row of its parent in the left tree, and right to the column of
its parent in the right tree. Vertices and arms keep to even lines, and the odd ones hold the bends.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...graphs.canonical import CanonicalOrder, canonical_order
from ...graphs.embedding import Dart, Rotation
from ...graphs.schnyder import NO_PARENT
from ...graphs.triangulation import triangulate
from .bent import Bent, pair


def longest_side(n: int) -> int:
    """The side of a square that has at least the drawing's area."""
    return (4 * n - 1) // 3


def arms(rotation: Rotation, outer: Iterable[Dart] = ()) -> Bent:
    """Draw a plane graph of at least three vertices, with the best two of its three trees."""
    full = triangulate(rotation, outer)
    trees = _trees(canonical_order(full.rotation, full.outer))
    sides = [2 * (len(tree) - len(set(tree) - {NO_PARENT})) - 1 for tree in trees]  # by leaves
    best = min((1, 2, 0), key=lambda i: sides[i - 1] * sides[i])
    left, right, up = trees[best - 1], trees[best], trees[best - 2]
    a, b = left.index(NO_PARENT), right.index(NO_PARENT)
    xs = _lines(left, full.rotation, b)
    ys = _lines(right, [ring[::-1] for ring in full.rotation], a)

    bends = {pair(a, b): (xs[b], ys[a])}
    for v, (x, y) in enumerate(zip(xs, ys, strict=True)):
        if v in (a, b):
            continue
        if x != xs[left[v]]:
            bends[pair(v, left[v])] = x, ys[left[v]] - 1
        if y != ys[right[v]]:
            bends[pair(v, right[v])] = xs[right[v]] - 1, y
        if up[v] != NO_PARENT:
            bends[pair(v, up[v])] = x - 1, y - 1
    for u, v in full.helper_edges:
        bends.pop(pair(u, v), None)
    return Bent(list(zip(xs, ys, strict=True)), bends)


def _trees(order: CanonicalOrder) -> list[list[int]]:
    """Each vertex's parent towards v_1, v_2 and v_n. A root has the other two as children."""
    roots = *order.vertices[:2], order.vertices[-1]
    left, right, up = trees = [[root] * len(order.vertices) for root in roots]
    for v in order.vertices[2:]:
        left[v], *covered, right[v] = order.below[v]
        for w in covered:
            up[w] = v
    for tree, root in zip(trees, roots, strict=True):
        tree[root] = NO_PARENT
    return trees


def _lines(parents: Sequence[int], rotation: Rotation, last: int) -> list[int]:
    """Twice the number of leaves that a walk round the tree visits before each vertex.

    It takes a vertex's children as they follow its parent in the rotation, and ends with `last`.
    """
    lines, leaves = [0] * len(parents), 0
    pending = [(parents[last], last)]
    while pending:
        v, parent = pending.pop()
        lines[v] = 2 * leaves
        ring = rotation[v]
        start = ring.index(parent) + 1
        children = [(u, v) for u in (*ring[start:], *ring[:start]) if parents[u] == v]
        pending += reversed(children)
        leaves += not children
    return lines
