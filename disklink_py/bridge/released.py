"""The boxes of links and stored work that hold no sizes, as the first releases wrote them.

Their positions fit these sizes and no larger ones, so this rule is frozen, while that of `sizes`
is free to change. The sample links in the tests pin it.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from math import ceil
from statistics import median_low

from ..checking.outlines import file_extents, is_disk
from ..checking.places import exact_pair
from ..geometry.predicates import HalfSize
from ..model import Graph, Vertex, loops_at
from ..sizes import census_of, name_of
from ..sizes.edges import loop_text
from ..text.measure import extent_of, lines_of
from ..text.values import Shown, painted


def released_sizes(graph: Graph, radius: Fraction, boxes: bool | str) -> dict[Vertex, HalfSize]:
    """`boxes` is the link's field: true, a direction, or "file" for the sizes in the text."""
    direction = boxes if boxes not in (True, "file") else graph.graph.get("direction")
    shown, sizes = census_of(graph).worth_showing, {}
    for vertex in graph:
        size = _size(graph, vertex, shown, int(direction not in ("down", "up")))
        sizes[vertex] = _at_least(size, radius)
    return sizes | _in_the_file(graph, radius, sizes) if boxes == "file" else sizes


def _size(graph: Graph, vertex: Vertex, shown: Shown, loop_axis: int) -> list[int]:
    data = graph.nodes[vertex]
    width, height = extent_of(lines_of(name_of(graph, vertex), 9.6))
    size = [3 if width <= 1.4 else _units(width / 2 + 0.5), max(_units(height / 2 + 0.35), 3)]
    size = {"point": [2, 2], "double": [side + 1 for side in size]}.get(data.get("look", ""), size)
    texts = [loop_text(loop, shown) for loop in painted(loops_at(data))]
    for axis in (0, 1) if texts else ():
        paddings = (0.3 * bool(text and not axis) for text in texts)
        extents = (extent_of(lines_of(text, 9.6))[axis] for text in texts)
        value = 0.87 * max(map(sum, zip(extents, paddings, strict=True)))
        if axis == loop_axis or len(texts) > 2:
            size[axis] += _units(1.45 + value)
        else:
            size[axis] = max(size[axis], _units(max(1.45, value) / 2 + 1 / 3))
    return size


def _in_the_file(
    graph: Graph, radius: Fraction, sizes: dict[Vertex, HalfSize]
) -> dict[Vertex, HalfSize]:
    """The file's outlines, scaled to hold the names; or else a saved drawing's boxes."""
    extents = file_extents(graph)[0] if graph.graph.get("free_units") else None
    if not extents or all(is_disk(extent) for extent in extents if min(extent[:2])):
        saved = {v: exact_pair(data.get("box")) for v, data in graph.nodes(data=True)}
        return {v: _at_least(size, radius) for v, size in saved.items() if size}
    own = dict(zip(graph, extents, strict=True))
    needs = [max(sizes[v][0] / w, sizes[v][1] / h) for v, (w, h, _) in own.items() if w and h]
    scale = min(max(needs), 2 * median_low(needs))
    return {
        v: (max(sizes[v][0], ceil(w * scale)), max(sizes[v][1], ceil(h * scale)))
        for v, (w, h, _) in own.items()
    }


def _at_least(size: Sequence[int | Fraction], radius: Fraction) -> HalfSize:
    return ceil(max(size[0], radius)), ceil(max(size[1], radius))


def _units(ems: float) -> int:
    return ceil(round(3 * ems, 6))
