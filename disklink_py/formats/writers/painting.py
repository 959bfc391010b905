"""How a drawing is to look in Graphviz and yEd, in their points or pixels."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from math import atan2, cos, pi
from typing import NamedTuple

from ...placed import PlacedGraph
from ...sizes import NAME_WIDTH, UNITS_PER_EM, name_box
from ...text.contrast import text_on
from ...text.formulas import Run, runs_of
from ...text.measure import lines_of, width_of, xml_escaped
from ...text.palette import GROUPS, INK, OTHER_GROUPS, VERTEX
from .exported import Node, bends_between

DISK = 30
"""The width of a painted vertex."""
POINT = 8
FONT_SIZE = 12
_BOX_EM = 15
"""Boxes are sized as for this font, since Helvetica's fallbacks can be a quarter wider."""
_BOX_GAP = 2
"""Guaranteed boxes may touch, so painted ones are smaller by this."""
_COMPASS = {"n": pi / 2, "e": 0, "s": -pi / 2, "w": pi}
_TAGS = {"_": "sub", "^": "sup"}


class Figure(NamedTuple):
    """One vertex as another tool is to paint it."""

    is_box: bool
    width: int
    height: int
    label: str
    """In a box, it is wrapped as the box was measured."""
    is_inside: bool
    fill: str | None
    """If it is not the vertex's own colour, writers repeat it as `disklink_fill` to say so."""

    @property
    def ink(self) -> str:
        return text_on(self.fill) if self.fill and self.is_inside else INK


def unit_of(drawing: PlacedGraph) -> int:
    """The length of a grid unit: names fit their boxes, or vertices lie well inside their disks."""
    if drawing.boxes is not None:
        return _BOX_EM // UNITS_PER_EM
    return max(4, round(DISK / drawing.radius))


def figures_of(nodes: Collection[Node], drawing: PlacedGraph) -> Iterator[tuple[Node, Figure]]:
    """Each node with its figure. One without a colour of its own gets its group's."""
    shown = (node.more for node in nodes if "invisible" not in node.more)
    colors = _group_colors(more["group"] for more in shown if "group" in more)
    for node in nodes:
        yield node, _figure(node, node.color or colors.get(node.more.get("group", "")), drawing)


def _figure(node: Node, fill: str | None, drawing: PlacedGraph) -> Figure:
    if node.more.get("look") == "point":
        return Figure(False, POINT, POINT, node.label, True, fill or VERTEX)
    if drawing.boxes is None:
        fits = "\n" not in node.label and width_of(node.label[:40]) * FONT_SIZE <= DISK - 5
        return Figure(False, DISK, DISK, node.label, fits, fill)
    lines, data = lines_of(node.label, NAME_WIDTH), drawing.graph.nodes[node.vertex]
    halves = drawing.boxes[node.vertex]
    if data.get("loops"):  # The guaranteed box holds them too.
        across, down = name_box(lines, data)
        halves = min(across, halves[0]), min(down, halves[1])
    width, height = (2 * half * unit_of(drawing) - _BOX_GAP for half in halves)
    return Figure(True, width, height, "\n".join(map(str.strip, lines)), True, fill)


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
    return min(_COMPASS, key=lambda side: max((cos(a - _COMPASS[side]) for a in angles), default=0))


def with_formulas(text: str) -> str | None:
    """The text as the simple HTML that both tools set, if it has mathematics in it."""
    lines = [(line, runs_of(line)) for line in text.splitlines()]
    if all(runs in ((), (Run(line),)) for line, runs in lines):
        return None
    return "<br/>".join("".join(map(_html, runs)) for _, runs in lines)


def _html(run: Run) -> str:
    text = xml_escaped(run.text).replace("\\", "&#92;")
    tag = _TAGS.get(run.level[:1])
    return f"<{tag}>{text}</{tag}>" if tag else text
