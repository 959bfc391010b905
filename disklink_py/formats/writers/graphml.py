"""GraphML with yEd's graphics, and plain data beside them for Gephi, NetworkX and igraph."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import dist

from ...geometry.frames import Rect, around_point, corners_of, span_of
from ...placed import PlacedGraph
from ...sizes import note_block
from ...text.contrast import legible
from ...text.measure import xml_escaped
from ...text.palette import EDGE, NOTE, NOTE_OUTLINE, PAPER, VERTEX
from ...text.styled import align_of
from ..readers.graphml.saved import FRAME, PLACE
from ..readers.graphml.yed import NOT_HTML, PLAIN_FILL
from ..saved_extras import EXTRAS
from ..saved_parts import EDGE_TEXTS
from .enclosures import Enclosure, enclosures_of
from .exported import Exported, Link, Node, as_json, present
from .html import html_line, is_plain
from .painting import (
    ARROWHEADS,
    FONT_SIZE,
    SHAPES,
    Figure,
    figures_of,
    has_at_an_end,
    unit_of,
    unshown_in,
    value_of,
)

_ROOT = (
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns"'
    ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
    ' xmlns:y="http://www.yworks.com/xml/graphml"'
    ' xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns'
    ' http://www.yworks.com/xml/schema/graphml/1.1/ygraphml.xsd">'
)
_TYPES = {"disklink_unit": "int", FRAME: "int", PLACE: "int", "invisible": "boolean"}
_TYPES |= dict.fromkeys(("x", "y", "weight"), "double")
_PLACES = {"head_label": "thead", "tail_label": "shead"}
_SIDES = ("left", "bottom", "right", "top")
_DOUBLE_BORDER = 4.0
"""yEd has no second outline, so a thick one stands for it."""


class _Keys:
    """Writes plain data, and declares the keys that it has used."""

    def __init__(self) -> None:
        self.ids: dict[tuple[str, str], str] = {}

    def data(self, owner: str, values: Mapping[str, object]) -> str:
        elements = []
        for name, value in values.items():
            is_shared = name == EXTRAS or (owner, name) == ("edge", "label")
            id = self.ids[owner, name] = f"{owner}_{name}" if is_shared else name
            text = "true" if value is True else xml_escaped(str(value))
            elements.append(f'<data key="{id}">{text}</data>')
        return "".join(elements)

    def declarations(self) -> list[str]:
        return [
            f'  <key id="{id}" for="{owner}" attr.name="{name}" '
            f'attr.type="{_TYPES.get(name, "string")}"/>'
            for (owner, name), id in self.ids.items()
        ]


def write(drawing: PlacedGraph) -> str:
    """The drawing as GraphML. The graph's `disklink_` data lead back to grid units."""
    parts, keys = Exported(drawing), _Keys()
    links = parts.links()
    # NetworkX refuses a mix of directed and undirected edges, so only yEd's arrows tell a mix.
    directed = bool(links) and all(link.arrows for link in links)
    about = present(
        name=parts.name or None,
        disklink_radius=drawing.radius,
        disklink_unit=unit_of(drawing),
        disklink_method=drawing.method or None,
        **parts.arrangement(),
        **_extras(parts.extras()),
    )
    if "same_rank" in about:
        about["same_rank"] = as_json(about["same_rank"])
    kind = f'edgedefault="{"directed" if directed else "undirected"}"'
    body = [
        *(f"    {keys.data('graph', {name: value})}" for name, value in about.items()),
        *_Nodes(parts, drawing, keys, kind).within(*enclosures_of(parts, drawing)),
        *(_link(link, drawing, keys) for link in links),
    ]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        _ROOT,
        *keys.declarations(),
        '  <key id="shape" for="node" yfiles.type="nodegraphics"/>',
        '  <key id="line" for="edge" yfiles.type="edgegraphics"/>',
        f'  <graph id="G" {kind}>',
        *body,
        "  </graph>",
        "</graphml>",
    ]
    return "\n".join(lines) + "\n"


def notes(drawing: PlacedGraph, text: str) -> list[str]:
    graph, in_boxes = drawing.graph, drawing.boxes is not None
    things = {
        "the title": in_boxes and "title" in graph.graph,
        "the rules between fields": in_boxes
        and any("cells" in cell for _, cell in graph.nodes(data="text", default=())),
        "which fields edges meet": in_boxes and has_at_an_end(drawing, "port"),
        "crosses on edges": has_at_an_end(drawing, "mark", "cross"),
    }
    return unshown_in("yEd", things)


def _extras(extras: Mapping[str, object]) -> dict[str, str]:
    return {EXTRAS: as_json(extras)} if extras else {}


def _label(lines: Sequence[str]) -> str:
    """yEd renders a label that begins with <html>, unless something stands before that."""
    if not is_plain(lines):
        return xml_escaped(f"<html>{'<br>'.join(map(html_line, lines))}</html>")
    text = "\n".join(lines)
    guarded = text.lstrip().lower().startswith(("<html", NOT_HTML))
    return xml_escaped(NOT_HTML + text if guarded else text)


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


class _Nodes:
    """Writes the vertices, and the groups round them."""

    def __init__(self, parts: Exported, drawing: PlacedGraph, keys: _Keys, kind: str) -> None:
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
        plain |= _extras(node.extras) | present(**{PLACE: self._places.get(node.id)})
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
        held = span_of(corner for box in boxes or [frame.box] for corner in corners_of(box))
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
textColor="{looks["font_color"]}">{_label(frame.lines)}</y:NodeLabel>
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
    yield f"<y:NodeLabel {looks}>{_label(lines)}</y:NodeLabel>"
    if "note" in node.extras and "box" in node.more:
        side = "w" if node.extras.get("note_side") == "left" else "e"
        looks = f'modelName="sides" modelPosition="{side}" backgroundColor="{NOTE}"'
        text = _label(note_block(node.extras).lines)
        yield f'<y:NodeLabel {looks} lineColor="{NOTE_OUTLINE}">{text}</y:NodeLabel>'


def _path(link: Link, unit: int) -> str:
    """An edge that stops at a frame has its port a pixel beyond that bend, to give it a heading."""
    line = [(link.source.x, link.source.y), *link.bends, (link.target.x, link.target.y)]
    ports = ""
    for end, stop, step in zip("st", link.stops, (1, -1), strict=True):
        dx = dy = 0.0
        if stop is not None:
            centre, border, before = line[::step][:3]
            far = dist(border, before) or 1
            dx, dy = (
                (border[i] - centre[i]) * unit + (border[i] - before[i]) / far for i in (0, 1)
            )
        ports += f' {end}x="{round(dx, 2):g}" {end}y="{round(0 - dy, 2):g}"'
    points = "".join(f'<y:Point x="{x * unit}" y="{-y * unit}"/>' for x, y in link.bends)
    return points and f"\n          <y:Path{ports}>{points}</y:Path>"


def _arrow(link: Link, end: str, least: int) -> str:
    mark = link.extras.get(f"{end}_mark")
    return "none" if link.arrows < least else ARROWHEADS[mark][1] if mark else "standard"


def _link(link: Link, drawing: PlacedGraph, keys: _Keys) -> str:
    get, is_invisible = link.record.get, "invisible" in link.record
    ink, labels = legible(link.extras.get("font_color"), PAPER), ""
    for key in filter(get, EDGE_TEXTS):
        looks = f' modelName="six_pos" modelPosition="{_PLACES[key]}"' if key in _PLACES else ""
        looks += ' visible="false"' * is_invisible + (f' textColor="{ink}"' if ink else "")
        labels += f"<y:EdgeLabel{looks}>{_label(value_of(link, key, drawing))}</y:EdgeLabel>"
    color = get("color", EDGE) + "00" * is_invisible
    texts = present(**{key: get(key) for key in ("weight", *EDGE_TEXTS)})
    plain = keys.data("edge", texts | _extras(link.extras))
    return f"""\
    <edge source="{xml_escaped(link.source.id)}" target="{xml_escaped(link.target.id)}">{plain}
      <data key="line">
        <y:PolyLineEdge>{_path(link, unit_of(drawing))}
          <y:LineStyle color="{color}" type="{get("dash", "line")}" width="{get("width", 1.0)}"/>
          <y:Arrows source="{_arrow(link, "tail", 2)}" target="{_arrow(link, "head", 1)}"/>{labels}
        </y:PolyLineEdge>
      </data>
    </edge>"""
