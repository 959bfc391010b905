"""Vertices as yEd's nodes, and frames as its groups."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ....geometry.frames import Rect, around_point, span_of_boxes
from ....placed import PlacedGraph
from ....sizes import note_block
from ....text.measure import xml_escaped
from ....text.palette import NOTE, NOTE_OUTLINE, VERTEX
from ....text.styled import align_of
from ...readers.graphml.saved import FRAME, PLACE
from ...readers.graphml.yed import PLAIN_FILL
from ..enclosures import Enclosure
from ..exported import Exported, Node, present
from ..painting import FONT_SIZE, SHAPES, Figure, figures_of, unit_of
from .texts import Keys, extras_data, label_content

_SIDES = ("left", "bottom", "right", "top")
_DOUBLE_BORDER = 4.0
"""yEd has no second outline, so a thick one stands for it."""


class Nodes:
    """Writes the vertices, and the groups round them."""

    def __init__(self, parts: Exported, drawing: PlacedGraph, keys: Keys, kind: str) -> None:
        self._figures, self._unit = figures_of(parts, drawing), unit_of(drawing)
        self._keys, self._kind = keys, kind
        self._places = {id: i for i, id in enumerate(self._figures)} if drawing.frames else {}
        self._prefix = "frame "
        while any(id.startswith(self._prefix) for id in self._places):
            self._prefix += "'"

    def within(self, frames: Iterable[Enclosure], nodes: Iterable[Node]) -> Iterator[str]:
        yield from map(self._node, nodes)
        yield from map(self._group, frames)

    def _box(self, node: Node) -> Rect:
        figure, centre = self._figures[node.id], (node.x * self._unit, node.y * self._unit)
        return around_point(centre, figure.width // 2, figure.height // 2)

    def _node(self, node: Node) -> str:
        figure, is_invisible = self._figures[node.id], "invisible" in node.more
        # What is invisible keeps its colour, with no opacity.
        fill, opacity = figure.fill or PLAIN_FILL, "00" * is_invisible
        is_bare = figure.form == "plain" and not figure.fill
        paints = _paints(
            self._box(node),
            "none" if is_bare else fill + opacity,
            VERTEX + opacity if is_invisible else figure.border,
            _DOUBLE_BORDER if figure.is_double else figure.looks.get("border_width", 1.0),
            figure.looks.get("dash"),
        )
        plain = {"label": node.label, "x": node.x, "y": node.y, **node.more}
        if "box" in plain:
            plain["box"] = ",".join(map(str, node.more["box"]))
        if figure.fill != node.color:
            plain["disklink_fill"] = fill
        plain |= extras_data(node.extras) | present(**{PLACE: self._places.get(node.id)})
        tag, configuration, shape = _kind_of(figure)
        return f"""\
    <node id="{xml_escaped(node.id)}">
      <data key="shape">
        <y:{tag}{configuration}>
          {paints}
          {"".join(_labels(node, figure))}{shape}
        </y:{tag}>
      </data>
      {self._keys.data("node", plain)}
    </node>"""

    def _group(self, frame: Enclosure) -> str:
        """yEd fits a group to what it holds, so the rest of the frame is given as insets."""
        looks, (left, bottom, right, top) = frame.looks, frame.box
        boxes = [*map(self._box, frame.members), *(child.box for child in frame.children)]
        held = span_of_boxes(boxes or [frame.box])
        gaps = held[0] - left, held[1] - bottom, right - held[2], top - held[3]
        insets = "".join(f' {side}="{max(gap, 0)}"' for side, gap in zip(_SIDES, gaps, strict=True))
        start, _, end, _ = frame.title or frame.box
        place = ("tl", "t", "tr")[
            min(max(3 * (start + end - 2 * left) // (2 * (right - left)), 0), 2)
        ]
        width, id = looks.get("border_width", 1.0), f"{self._prefix}{frame.place}"
        inside = "\n".join(self.within(frame.children, frame.members))
        return f"""\
    <node id="{id}" yfiles.foldertype="group">
      <data key="shape">
        <y:ProxyAutoBoundsNode><y:Realizers active="0"><y:GroupNode>
          {_paints(frame.box, looks["color"], looks["border"], width, looks.get("dash"))}
          <y:NodeLabel modelName="internal" modelPosition="{place}" fontSize="{FONT_SIZE}" \
textColor="{looks["font_color"]}">{label_content(frame.lines)}</y:NodeLabel>
          <y:Shape type="roundrectangle"/>
          <y:State closed="false"/>
          <y:Insets left="0" bottom="0" right="0" top="0"/>
          <y:BorderInsets{insets}/>
        </y:GroupNode></y:Realizers></y:ProxyAutoBoundsNode>
      </data>
      {self._keys.data("node", {FRAME: frame.place})}
      <graph id="{id}:" {self._kind}>
{inside}
      </graph>
    </node>"""


def _paints(box: Rect, fill: str, border: str, width: float, dash: str | None) -> str:
    """The parts that every kind of node has. A colour may be "none"."""
    left, bottom, right, top = box
    fill, border = (
        'hasColor="false"' if color == "none" else f'color="{color}"' for color in (fill, border)
    )
    return f"""\
<y:Geometry x="{left}" y="{-top}" width="{right - left}" height="{top - bottom}"/>
          <y:Fill {fill} transparent="false"/>
          <y:BorderStyle {border} type="{dash or "line"}" width="{width}"/>"""


def _kind_of(figure: Figure) -> tuple[str, str, str]:
    """The tag of a node's graphics, its attributes, and its last part."""
    name = SHAPES[figure.form].yed
    if name.endswith("Node"):
        return name, "", ""
    if "." in name:
        return "GenericNode", f' configuration="{name}"', ""
    return "ShapeNode", "", f'\n          <y:Shape type="{name}"/>'


def _labels(node: Node, figure: Figure) -> Iterator[str]:
    """The name, and perhaps a note."""
    lines = figure.lines or node.label.split("\n")
    model, position = ("internal", "c") if figure.is_inside else ("eight_pos", "s")
    looks = f'modelName="{model}" modelPosition="{position}"'
    has_text = figure.block.lines or figure.block.parts
    if "invisible" in node.more or figure.looks.get("look") == "point" or not has_text:
        looks += ' visible="false"'
    if align := align_of(lines[0]):
        looks += f' alignment="{align}"'
    looks += f' fontSize="{FONT_SIZE}" textColor="{figure.ink}"'
    yield f"<y:NodeLabel {looks}>{label_content(lines)}</y:NodeLabel>"
    if "note" in node.extras and "box" in node.more:
        side = "w" if node.extras.get("note_side") == "left" else "e"
        looks = f'modelName="sides" modelPosition="{side}" backgroundColor="{NOTE}"'
        text = label_content(note_block(node.extras).lines)
        yield f'<y:NodeLabel {looks} lineColor="{NOTE_OUTLINE}">{text}</y:NodeLabel>'
