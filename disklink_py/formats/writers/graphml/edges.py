"""Edges and loops as yEd's."""

from __future__ import annotations

from math import dist

from ....placed import PlacedGraph
from ....text.contrast import legible
from ....text.measure import xml_escaped
from ....text.palette import EDGE, PAPER
from ...saved_parts import EDGE_TEXTS
from ..exported import Link, present
from ..painting import ARROWHEADS, unit_of, value_of
from .texts import Keys, extras_data, label_content

_PLACES = {"head_label": "thead", "tail_label": "shead"}


def edge_element(link: Link, drawing: PlacedGraph, keys: Keys) -> str:
    get, is_invisible = link.record.get, "invisible" in link.record
    ink, labels = legible(link.extras.get("font_color"), PAPER), ""
    for key in filter(get, EDGE_TEXTS):
        looks = f' modelName="six_pos" modelPosition="{_PLACES[key]}"' if key in _PLACES else ""
        looks += ' visible="false"' * is_invisible + (f' textColor="{ink}"' if ink else "")
        labels += f"<y:EdgeLabel{looks}>{label_content(value_of(link, key, drawing))}</y:EdgeLabel>"
    color = get("color", EDGE) + "00" * is_invisible
    texts = present(**{key: get(key) for key in ("weight", *EDGE_TEXTS)})
    plain = keys.data("edge", texts | extras_data(link.extras))
    return f"""\
    <edge source="{xml_escaped(link.source.id)}" target="{xml_escaped(link.target.id)}">{plain}
      <data key="line">
        <y:PolyLineEdge>{_path(link, unit_of(drawing))}
          <y:LineStyle color="{color}" type="{get("dash", "line")}" width="{get("width", 1.0)}"/>
          <y:Arrows source="{_arrow(link, "tail", 2)}" target="{_arrow(link, "head", 1)}"/>{labels}
        </y:PolyLineEdge>
      </data>
    </edge>"""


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
