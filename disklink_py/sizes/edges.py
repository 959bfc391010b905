"""The room that edges need for their arrowheads, their values, their neighbours and loops."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import hypot

from ..geometry.predicates import HalfSize
from ..model import Graph, edges_between, loops_at
from ..problem import Passage, Room
from ..text.measure import extent_of
from ..text.values import Attributes, Census, Shown, painted, texts_of
from ..text.wrapping import wrapped
from .units import units

VALUE_SHARES = tuple(Fraction(twentieths, 20) for twentieths in (10, 8, 12, 6, 14, 5, 15))
"""Where on the way from one end's centre to the other's a value may stand, the best first."""
VALUE_WIDTH = 9.6
"""A value wraps near this width, in its own ems."""
VALUE_FONT = 0.87
VALUE_PADDING = 0.15
"""Free on either side of a value, in its own ems."""
ARROW = 0.66
"""An arrowhead's length."""
LANE = 0.95
"""The least distance between two parallel edges at their middle."""
LOOP = 1.45
"""How far a loop reaches from its vertex. It is about as wide."""
VALUE_GAP = 0.15
"""From the outermost of parallel edges to its text."""
_UNITS_PER_DISK = 8
"""A disk is usually painted about as wide as this many grid units are among boxes."""
_BARE_LINE = 1 / 3
"""What shows of an edge besides its arrowheads and its value, to each side of those."""


def edge_rooms(graph: Graph) -> list[Room]:
    """The room for each of `graph.edges`, in that order."""
    shown = census_of(graph).worth_showing
    return [_room(painted(edges_between(data)), shown) for *_, data in graph.edges(data=True)]


def passages_of(
    edges: Sequence[Attributes], shown: Shown
) -> tuple[int, tuple[Passage, Passage] | None]:
    """The spread of a pair's painted edges, and the room for their texts, if they have any.

    The texts of one edge follow each other along it. The outer two of parallel edges have theirs
    outside, and the others on their lines.
    """
    texts = [texts_of(edge, shown) for edge in edges]
    narrow = units(spread_past([("", "", "")] * len(edges), 0))
    if not any(map(any, texts)):
        return narrow, None
    extents = [[value_extent(text) for text in own] for own in texts]

    def passage(axis: int) -> Passage:
        spread = spread_past(texts, axis)
        first, *others = (max(extent[axis] for extent in own) for own in extents)
        sides = [spread + VALUE_GAP + w for w in (first, others[-1])] if others else [first / 2] * 2
        along = max(sum(extent[1 - axis] for extent in own) for own in extents)
        return Passage(*map(units, (sides[0], sides[1], along / 2, spread)))

    return narrow, (passage(0), passage(1))


def spread_past(texts: Sequence[Sequence[str]], axis: int) -> float:
    """How far parallel edges run from their line, along an axis, where they pass their texts."""
    widths = [(max(value_extent(text)[axis] for text in own), 0.0) for own in texts]
    return max(len(texts) - 1, 0) * lane_width(widths) / 2


def edge_spreads(graph: Graph, radius: Fraction, in_boxes: bool) -> list[float]:
    """For each of `graph.edges`, the room to each side of it for parallel edges and values."""
    scale = 1 if in_boxes else max(1, float(2 * radius)) / _UNITS_PER_DISK
    return [scale * (min(room.value) if room.value else room.spread) for room in edge_rooms(graph)]


def census_of(graph: Graph) -> Census:
    """The weights and labels on all painted edges and loops."""
    return Census.of(_painted_edges(graph))


def value_lines(text: str) -> list[str]:
    return wrapped(text, VALUE_WIDTH) if text else []


def value_extent(text: str) -> tuple[float, float]:
    """The width and height of a value with its padding."""
    width, height = extent_of(value_lines(text))
    return (width + 2 * VALUE_PADDING * bool(text)) * VALUE_FONT, height * VALUE_FONT


def texts_extent(texts: Sequence[str]) -> tuple[float, float]:
    """What holds the texts of one edge, in a row along it, whatever its slope."""
    extents = [value_extent(text) for text in texts]
    return sum(width for width, _ in extents), sum(height for _, height in extents)


def lane_width(extents: Sequence[tuple[float, float]]) -> float:
    """The distance between parallel edges with texts of these extents.

    The outer two have their texts outside. Each of the others has them on its line.
    """
    inner = [hypot(*extent) for extent in extents[1:-1]]
    return max(LANE, max(inner, default=0) * (0.5 if len(inner) == 1 else 1) + LANE / 2)


def _painted_edges(graph: Graph) -> Iterator[Attributes]:
    for *_, data in graph.edges(data=True):
        yield from painted(edges_between(data))
    for _, data in graph.nodes(data=True):
        if "loops" in data:
            yield from painted(loops_at(data))


def _room(edges: Sequence[Attributes], shown: Shown) -> Room:
    heads = {edge.get("head") for edge in edges} - {None}
    tips = 2 if any(edge.get("both") for edge in edges) else len(heads)
    extents = [texts_extent(texts_of(edge, shown)) for edge in edges]
    spread = max(len(edges) - 1, 0) * lane_width(extents) / 2
    width, height = (max((extent[i] for extent in extents), default=0) for i in (0, 1))
    if not width:
        return Room(units(max(tips, 1) * ARROW + _BARE_LINE * max(tips, 1)), units(spread))
    share = 1 if spread else 0.5
    value = units(spread + share * width), units(spread + share * height)
    tip = units(ARROW if tips else _BARE_LINE)
    return Room(2 * tip + units(height + _BARE_LINE), units(spread), value, tip)


def with_loops(
    box: HalfSize, loops: Sequence[Attributes], shown: Shown, are_beside: bool
) -> HalfSize:
    """The box with room for a loop on each of two opposite sides, or all round for more."""
    if not loops:
        return box
    extents = [value_extent(loop_text(loop, shown)) for loop in loops]
    sides = []
    for axis, is_chosen in enumerate((are_beside, not are_beside)):
        half, value = box[axis], max(extent[axis] for extent in extents)
        if is_chosen or len(loops) > 2:
            sides.append(half + units(LOOP + value))
        else:
            sides.append(max(half, units(max(LOOP, value) / 2 + _BARE_LINE)))
    return sides[0], sides[1]


def loop_text(loop: Attributes, shown: Shown) -> str:
    """A loop's two ends lie together, so all its texts make one."""
    texts = [text for text in texts_of(loop, shown) if text]
    return texts[0] if len(texts) == 1 else " ".join(texts)
