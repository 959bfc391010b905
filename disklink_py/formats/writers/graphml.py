"""GraphML with yEd's graphics, and plain data beside them for Gephi, NetworkX and igraph."""

from __future__ import annotations

import json
from collections.abc import Mapping

from ...placed import PlacedGraph
from ...text.measure import xml_escaped
from ...text.palette import EDGE, VERTEX
from ..readers.graphml.yed import NOT_HTML, PLAIN_FILL
from ..saved_parts import EDGE_TEXTS
from .exported import Exported, Link, Node, present
from .painting import FONT_SIZE, Figure, figures_of, unit_of, with_formulas

_ROOT = (
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns"'
    ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
    ' xmlns:y="http://www.yworks.com/xml/graphml"'
    ' xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns'
    ' http://www.yworks.com/xml/schema/graphml/1.1/ygraphml.xsd">'
)
_TYPES = {"disklink_unit": "int", "invisible": "boolean"}
_TYPES |= dict.fromkeys(("x", "y", "weight"), "double")
_PLACES = {"head_label": "thead", "tail_label": "shead"}
_DOUBLE_BORDER = 4.0
"""yEd has no second outline, so a thick one stands for it."""


class _Keys:
    """Writes plain data, and declares the keys that it has used."""

    def __init__(self) -> None:
        self.ids: dict[tuple[str, str], str] = {}

    def data(self, owner: str, values: Mapping[str, object]) -> str:
        elements = []
        for name, value in values.items():
            id = self.ids[owner, name] = (
                f"edge_{name}" if (owner, name) == ("edge", "label") else name
            )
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
    parts, unit, keys = Exported(drawing), unit_of(drawing), _Keys()
    links = parts.links()
    # NetworkX refuses a mix of directed and undirected edges, so only yEd's arrows tell a mix.
    directed = bool(links) and all(link.arrows for link in links)
    about = present(
        name=parts.name or None,
        disklink_radius=drawing.radius,
        disklink_unit=unit,
        disklink_method=drawing.method or None,
        **parts.arrangement(),
    )
    if "same_rank" in about:
        about["same_rank"] = json.dumps(about["same_rank"], ensure_ascii=False)
    body = [
        *(f"    {keys.data('graph', {name: value})}" for name, value in about.items()),
        *(_node(*each, unit, keys) for each in figures_of(parts.nodes.values(), drawing)),
        *(_link(link, unit, keys) for link in links),
    ]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        _ROOT,
        *keys.declarations(),
        '  <key id="shape" for="node" yfiles.type="nodegraphics"/>',
        '  <key id="line" for="edge" yfiles.type="edgegraphics"/>',
        f'  <graph id="G" edgedefault="{"directed" if directed else "undirected"}">',
        *body,
        "  </graph>",
        "</graphml>",
    ]
    return "\n".join(lines) + "\n"


def _label(text: str) -> str:
    """yEd renders a label that begins with <html>, unless something stands before that."""
    if html := with_formulas(text):
        return xml_escaped(f"<html>{html.replace('<br/>', '<br>')}</html>")
    guarded = text.lstrip().lower().startswith(("<html", NOT_HTML))
    return xml_escaped(NOT_HTML + text if guarded else text)


def _node(node: Node, figure: Figure, unit: int, keys: _Keys) -> str:
    look, is_invisible = node.more.get("look"), "invisible" in node.more
    # What is invisible keeps its colour, with no opacity.
    fill = figure.fill or PLAIN_FILL
    opacity = "00" * is_invisible
    border = f'color="{VERTEX}{opacity}" type="line"'
    corner = f'x="{node.x * unit - figure.width // 2}" y="{-node.y * unit - figure.height // 2}"'
    inside = 'modelName="internal" modelPosition="c"'
    place = inside if figure.is_inside else 'modelName="eight_pos" modelPosition="s"'
    if is_invisible or look == "point":
        place += ' visible="false"'
    plain = {"label": node.label, "x": node.x, "y": node.y, **node.more}
    if "box" in plain:
        plain["box"] = ",".join(map(str, node.more["box"]))
    if figure.fill != node.color:
        plain["disklink_fill"] = fill
    return f"""\
    <node id="{xml_escaped(node.id)}">
      <data key="shape">
        <y:ShapeNode>
          <y:Geometry {corner} width="{figure.width}" height="{figure.height}"/>
          <y:Fill color="{fill}{opacity}" transparent="false"/>
          <y:BorderStyle {border} width="{_DOUBLE_BORDER if look == "double" else 1.0}"/>
          <y:NodeLabel {place} fontSize="{FONT_SIZE}" textColor="{figure.ink}">\
{_label(figure.label)}</y:NodeLabel>
          <y:Shape type="{"roundrectangle" if figure.is_box else "ellipse"}"/>
        </y:ShapeNode>
      </data>
      {keys.data("node", plain)}
    </node>"""


def _path(link: Link, unit: int) -> str:
    points = "".join(f'<y:Point x="{x * unit}" y="{-y * unit}"/>' for x, y in link.bends)
    return points and f'\n          <y:Path sx="0" sy="0" tx="0" ty="0">{points}</y:Path>'


def _link(link: Link, unit: int, keys: _Keys) -> str:
    get, is_invisible = link.record.get, "invisible" in link.record
    source, target = ("standard" if link.arrows >= least else "none" for least in (2, 1))
    labels = ""
    for key in filter(get, EDGE_TEXTS):
        place = f' modelName="six_pos" modelPosition="{_PLACES[key]}"' if key in _PLACES else ""
        hidden = ' visible="false"' * is_invisible
        labels += f"<y:EdgeLabel{place}{hidden}>{_label(link.record[key])}</y:EdgeLabel>"
    color = get("color", EDGE) + "00" * is_invisible
    plain = keys.data("edge", present(**{key: get(key) for key in ("weight", *EDGE_TEXTS)}))
    return f"""\
    <edge source="{xml_escaped(link.source.id)}" target="{xml_escaped(link.target.id)}">{plain}
      <data key="line">
        <y:PolyLineEdge>{_path(link, unit)}
          <y:LineStyle color="{color}" type="{get("dash", "line")}" width="{get("width", 1.0)}"/>
          <y:Arrows source="{source}" target="{target}"/>{labels}
        </y:PolyLineEdge>
      </data>
    </edge>"""
