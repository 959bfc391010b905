"""The room that names, loops and values need in a drawing with boxes, in whole grid units.

Layouts keep this room free and the painter stays inside it, so both ask here. Lengths that are
not whole numbers are in ems of the names' font.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil, hypot

from .geometry.predicates import HalfSize
from .model import Graph, Vertex, edges_between, label_of, loops_at
from .problem import Passage, Room
from .text.measure import extent_of, lines_of
from .text.values import Attributes, Census, Shown, painted, texts_of

UNITS_PER_EM = 3
"""Grid units to the names' font size: fine enough that rounding a box up wastes little."""
VALUE_SHARES = tuple(Fraction(twentieths, 20) for twentieths in (10, 8, 12, 6, 14, 5, 15))
"""Where on the way from one end's centre to the other's a value may stand, the best first."""

NAME_WIDTH = 9.6
"""Names wrap near this width, which is about 18 characters."""
SHORT_NAME = 1.4
"""A name up to this wide fits the least box even when that is painted round."""
PADDING = 0.5, 0.35
"""From a name to its guaranteed box, across and down."""
LEAST_BOX = 3
POINT_BOX = 2
"""Half the side of a box around a short name, and around a point, in grid units."""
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
TITLE_FONT = 0.95
TITLE_WIDTH = 22.0
"""A frame's title wraps near this width, in its own ems."""
NOTE_GAP = 4
"""From a vertex's guaranteed box to its note, in grid units."""
_UNITS_PER_DISK = 8
"""A disk is usually painted about as wide as this many grid units are among boxes."""
_BARE_LINE = 1 / 3
"""What shows of an edge besides its arrowheads and its value, to each side of those."""


def box_sizes(
    graph: Graph, radius: Fraction, direction: str | None = None, shows_all: bool = False
) -> dict[Vertex, HalfSize]:
    """Each vertex's guaranteed box. It holds the disk, the painted box, and loops with values.

    Loops get their room across the `direction` of the edges, which by default is the graph's.
    """
    least, shown = ceil(radius), census_of(graph).shown(shows_all)
    are_beside = (direction or graph.graph.get("direction")) in ("down", "up")
    sizes = {}
    for vertex, data in graph.nodes(data=True):
        size = name_box(lines_of(name_of(graph, vertex), NAME_WIDTH), data)
        if loops := painted(loops_at(data)):
            size = _with_loops(size, loops, shown, are_beside)
        sizes[vertex] = max(size[0], least), max(size[1], least)
    return sizes


def edge_rooms(graph: Graph) -> list[Room]:
    """The room for each of `graph.edges`, in that order."""
    shown = census_of(graph).worth_showing
    return [_room(painted(edges_between(data)), shown) for *_, data in graph.edges(data=True)]


def core_sizes(graph: Graph) -> list[HalfSize]:
    """Each vertex's guaranteed box if it had no loops."""
    vertices = graph.nodes(data=True)
    return [name_box(lines_of(name_of(graph, v), NAME_WIDTH), data) for v, data in vertices]


def passages_of(
    edges: Sequence[Attributes], shown: Shown
) -> tuple[int, tuple[Passage, Passage] | None]:
    """The spread of a pair's painted edges, and the room for their texts, if they have any.

    The texts of one edge follow each other along it. The outer two of parallel edges have theirs
    outside, and the others on their lines.
    """
    texts = [texts_of(edge, shown) for edge in edges]
    spread = max(len(edges) - 1, 0) * lane_width([texts_extent(own) for own in texts]) / 2
    if not any(map(any, texts)):
        return _units(spread), None
    extents = [[value_extent(text) for text in own] for own in texts]

    def passage(axis: int) -> Passage:
        first, *others = (max(extent[axis] for extent in own) for own in extents)
        sides = [spread + VALUE_GAP + w for w in (first, others[-1])] if others else [first / 2] * 2
        along = max(sum(extent[1 - axis] for extent in own) for own in extents)
        return Passage(*map(_units, (sides[0], sides[1], along / 2)))

    return _units(spread), (passage(0), passage(1))


def title_lines(frame: Attributes) -> list[str]:
    return lines_of(str(frame.get("label") or ""), TITLE_WIDTH)


def title_size(frame: Attributes) -> tuple[int, int] | None:
    """The width and the height of a frame's title, if it has one."""
    width, height = extent_of(title_lines(frame))
    return (
        (_units((width + 2 * VALUE_PADDING) * TITLE_FONT), _units(height * TITLE_FONT))
        if width
        else None
    )


def note_size(vertex: Attributes) -> HalfSize | None:
    """The box of the note on a vertex, if it has one."""
    return name_box(lines_of(vertex["note"]), {}) if vertex.get("note") else None


def edge_spreads(graph: Graph, radius: Fraction, in_boxes: bool) -> list[float]:
    """For each of `graph.edges`, the room to each side of it for parallel edges and values."""
    scale = 1 if in_boxes else max(1, float(2 * radius)) / _UNITS_PER_DISK
    return [scale * (min(room.value) if room.value else room.spread) for room in edge_rooms(graph)]


def census_of(graph: Graph) -> Census:
    """The weights and labels on all painted edges and loops."""
    return Census.of(_painted_edges(graph))


def name_of(graph: Graph, vertex: Vertex) -> str:
    """The name as painted: a point or an invisible vertex shows none."""
    data = graph.nodes[vertex]
    return "" if data.get("invisible") or data.get("look") == "point" else label_of(graph, vertex)


def name_box(lines: Sequence[str], vertex: Attributes) -> HalfSize:
    """The guaranteed box of a vertex without loops."""
    if vertex.get("look") == "point":
        return POINT_BOX, POINT_BOX
    width, height = extent_of(lines)
    second_outline = vertex.get("look") == "double"
    across = LEAST_BOX if width <= SHORT_NAME else _units(width / 2 + PADDING[0])
    down = max(_units(height / 2 + PADDING[1]), LEAST_BOX)
    return across + second_outline, down + second_outline


def value_extent(text: str) -> tuple[float, float]:
    """The width and height of a value with its padding."""
    width, height = extent_of(lines_of(text, NAME_WIDTH))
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
        return Room(_units(max(tips, 1) * ARROW + _BARE_LINE * max(tips, 1)), _units(spread))
    share = 1 if spread else 0.5
    value = _units(spread + share * width), _units(spread + share * height)
    tip = _units(ARROW if tips else _BARE_LINE)
    return Room(2 * tip + _units(height + _BARE_LINE), _units(spread), value, tip)


def _with_loops(
    box: HalfSize, loops: Sequence[Attributes], shown: Shown, are_beside: bool
) -> HalfSize:
    """The box with room for a loop on each of two opposite sides, or all round for more."""
    extents = [value_extent(loop_text(loop, shown)) for loop in loops]
    sides = []
    for axis, is_chosen in enumerate((are_beside, not are_beside)):
        half, value = box[axis], max(extent[axis] for extent in extents)
        if is_chosen or len(loops) > 2:
            sides.append(half + _units(LOOP + value))
        else:
            sides.append(max(half, _units(max(LOOP, value) / 2 + _BARE_LINE)))
    return sides[0], sides[1]


def loop_text(loop: Attributes, shown: Shown) -> str:
    """A loop's two ends lie together, so all its texts make one."""
    return " ".join(filter(None, texts_of(loop, shown)))


def _units(ems: float) -> int:
    return ceil(round(ems * UNITS_PER_EM, 6))
