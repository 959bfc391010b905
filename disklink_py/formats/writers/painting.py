"""How a drawing is to look in Graphviz and yEd, in their points or pixels."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from math import atan2, cos, pi
from typing import Any, NamedTuple

from ...model import edges_between, loops_at
from ...model.frames import among_frames
from ...placed import PlacedGraph
from ...sizes import UNITS_PER_EM, body_in, census_of
from ...sizes.blocks import Block
from ...sizes.edges import value_lines
from ...sizes.forms import BOX, FORMS
from ...text.contrast import legible, text_on
from ...text.measure import width_of
from ...text.palette import GROUPS, INK, OTHER_GROUPS, PAPER, VERTEX
from ...text.styled import Styled, set_like
from ...text.values import Shown
from .exported import Exported, Link, Node, bends_between

DISK = 30
"""The width of a painted vertex."""
POINT = 8
FONT_SIZE = 12
_BOX_EM = 15
"""Boxes are sized as for this font, since Helvetica's fallbacks can be a quarter wider."""
_BOX_GAP = 2
"""Guaranteed boxes may touch, so painted ones are smaller by this."""
_COMPASS = {"n": pi / 2, "e": 0, "s": -pi / 2, "w": pi}
_ACROSS = {"down": "ew", "up": "ew", "right": "ns", "left": "ns"}
"""The sides on which boxes keep room for loops."""
_SOLID = ("start", "end", "bar")


class Shape(NamedTuple):
    """What the other tools call one of our forms."""

    dot: str
    yed: str
    """A type of shape, the configuration of a generic node, or a kind of node."""
    power: float = 0
    """If it is no box, Graphviz's outline is near |x|ⁿ + |y|ⁿ = 1 with this n."""
    is_rounded: bool = False


SHAPES = {
    "": Shape("box", "roundrectangle", is_rounded=True),
    "rectangle": Shape("box", "rectangle"),
    "rounded": Shape("box", "roundrectangle", is_rounded=True),
    "plain": Shape("box", "rectangle"),
    "stadium": Shape("box", "com.yworks.flowchart.terminator", is_rounded=True),
    "hexagon": Shape("hexagon", "hexagon", 2.5),
    "parallelogram": Shape("parallelogram", "parallelogram", 4),
    "cylinder": Shape("cylinder", "com.yworks.flowchart.dataBase", 6),
    "note": Shape("note", "UMLNoteNode"),
    "ellipse": Shape("ellipse", "ellipse", 2),
    "circle": Shape("circle", "ellipse", 2),
    "diamond": Shape("diamond", "diamond", 1),
    "start": Shape("point", "ellipse", 2),
    "end": Shape("point", "ellipse", 2),
    "choice": Shape("diamond", "diamond", 1),
    "bar": Shape("box", "rectangle"),
}
ARROWHEADS = {
    "hollow": ("onormal", "white_delta"),
    "diamond": ("diamond", "diamond"),
    "hollow diamond": ("odiamond", "white_diamond"),
    "bar": ("tee", "t_shape"),
    "dot": ("dot", "circle"),
    "hollow dot": ("odot", "transparent_circle"),
    "cross": ("tee", "t_shape"),
}
"""In Graphviz and in yEd. Neither has a cross."""


class Figure(NamedTuple):
    """One vertex as another tool is to paint it."""

    form: str
    """One of `SHAPES`."""
    width: int
    height: int
    block: Block
    """In a box, its text is wrapped as the box was measured."""
    is_inside: bool
    fill: str | None
    """If it is not the vertex's own colour, writers repeat it as `disklink_fill` to say so."""
    looks: Mapping[str, Any]
    """The vertex's attributes, as they are among frames."""
    is_disk: bool = False

    @property
    def lines(self) -> Sequence[str]:
        """Those of a block without fields. A wrapped line loses its last space."""
        if self.is_disk or self.looks.get("look") == "point":
            return self.block.lines
        return [set_like(line.rstrip(), line) for line in self.block.lines]

    @property
    def ink(self) -> str:
        ground = self.fill if self.is_inside else None
        own = legible(self.looks.get("font_color"), ground or PAPER)
        return own or (text_on(ground) if ground else INK)

    @property
    def border(self) -> str:
        """A colour, or "none"."""
        border: str = self.looks.get("border", VERTEX)
        return "none" if self.form == "plain" or not self.width else border

    @property
    def is_double(self) -> bool:
        return self.form == "end" or self.looks.get("look") == "double"


def unit_of(drawing: PlacedGraph) -> int:
    """The length of a grid unit: names fit their boxes, or vertices lie well inside their disks."""
    if drawing.boxes is not None:
        return _BOX_EM // UNITS_PER_EM
    return max(4, round(DISK / drawing.radius))


def figures_of(parts: Exported, drawing: PlacedGraph) -> dict[str, Figure]:
    """By the nodes' ids. One without a colour of its own gets its group's."""
    nodes, vertices = parts.nodes.values(), among_frames(drawing.graph, parts.nesting).nodes
    groups = {
        n.id: n.more["group"] for n in nodes if "group" in vertices[n.vertex] and "group" in n.more
    }
    colors = _group_colors(
        groups[n.id] for n in nodes if n.id in groups and "invisible" not in n.more
    )
    shown = census_of(drawing.graph).shown(bool(drawing.values))
    figures = {}
    for node in nodes:
        fill = node.color or colors.get(groups.get(node.id, ""))
        figures[node.id] = _figure(node, vertices[node.vertex], fill, drawing, shown)
    return figures


def _figure(
    node: Node, looks: Mapping[str, Any], fill: str | None, drawing: PlacedGraph, shown: Shown
) -> Figure:
    whole = Block((0, 0), node.label.split("\n"))
    has_mark = drawing.boxes is not None and FORMS.get(looks.get("form", ""), BOX).mark
    if looks.get("look") == "point" and not has_mark:
        return Figure("start", POINT, POINT, whole, True, fill or VERTEX, looks)
    if drawing.boxes is None:
        fits = "\n" not in node.label and width_of(node.label[:40]) * FONT_SIZE <= DISK - 5
        return Figure("circle", DISK, DISK, whole, fits, fill, looks, is_disk=True)
    if looks.get("invisible") and "invisible" not in node.more:  # It is only its frame.
        return Figure("plain", 0, 0, Block((0, 0)), True, fill, looks)
    halves = drawing.boxes[node.vertex]
    body = body_in(halves, node.label, {**looks, "invisible": False}, shown)
    if looks.get("loops") or has_mark or body.form == "circle":  # The box may hold more.
        halves = min(body.size[0], halves[0]), min(body.size[1], halves[1])
    width, height = (2 * half * unit_of(drawing) - _BOX_GAP for half in halves)
    fill = fill or (VERTEX if body.form in _SOLID else None)
    return Figure(body.form, width, height, body.block, True, fill, looks)


def value_of(link: Link, key: str, drawing: PlacedGraph) -> Sequence[str]:
    """A text's lines. Where there is a room for them, they are wrapped as that was measured."""
    text = link.record[key]
    if key == "label" and "lines" in link.extras.get("text", ()):
        styled = Styled.of_lines(link.extras["text"]["lines"])
        text = styled if styled.split() == text.split() else text
    is_wrapped = drawing.values or isinstance(text, Styled)
    return (is_wrapped and value_lines(text)) or text.split("\n")


def unshown_in(tool: str, things: Mapping[str, object]) -> list[str]:
    """The note on those of the things that the drawing has."""
    listed = ", ".join(thing for thing, is_there in things.items() if is_there)
    return [f"{tool} will not show these, though the file keeps them: {listed}."] * bool(listed)


def has_at_an_end(drawing: PlacedGraph, part: str, value: str | None = None) -> bool:
    """Whether any edge has a mark or a port, or this one."""
    graph = drawing.graph
    edges = [edge for *_, data in graph.edges(data=True) for edge in edges_between(data)]
    edges += [loop for _, data in graph.nodes(data=True) for loop in loops_at(data)]
    found = {edge.get(f"{end}_{part}") for edge in edges for end in ("head", "tail")} - {None}
    return value in found if value else bool(found)


def _group_colors(groups: Iterable[str]) -> dict[str, str]:
    """As in our own pictures, the smallest groups share a colour if there are too many."""
    sizes = Counter(groups)
    largest = dict(sizes.most_common(len(GROUPS)))
    own = zip(filter(largest.get, sizes), GROUPS, strict=False)
    return dict.fromkeys(sizes, OTHER_GROUPS) | dict(own)


def freest_side(node: Node, drawing: PlacedGraph) -> str:
    """The point of the compass, n, e, s or w, that lies furthest from all the vertex's edges."""
    others = drawing.graph.adj[node.vertex]
    ends = ([*bends_between(node.vertex, v, drawing), drawing.pos[v]][0] for v in others)
    angles = [atan2(y - node.y, x - node.x) for x, y in ends]
    sides = _ACROSS.get(drawing.graph.graph.get("direction", "")) if drawing.boxes else None
    return min(
        sides or _COMPASS,
        key=lambda side: max((cos(a - _COMPASS[side]) for a in angles), default=0),
    )
