"""Edges and loops as DOT's edges."""

from __future__ import annotations

from collections.abc import Iterator

from ....model.cells import ports_of
from ....placed import PlacedGraph
from ....text.contrast import legible
from ....text.palette import PAPER
from ...readers.dot.saved import CLUSTER
from ...saved_parts import EDGE_TEXTS
from ..exported import Link, value_between
from ..painting import ARROWHEADS, Figure, freest_side, unit_of, value_of
from .splines import spline
from .texts import extras_attribute, label_value, quoted, text_attributes

_DIRECTIONS = ("none", "forward", "both")


def edge_statement(
    link: Link, directed: bool, figures: dict[str, Figure], drawing: PlacedGraph
) -> str:
    pair = f"{quoted(link.source.id)} {'->' if directed else '--'} {quoted(link.target.id)}"
    is_bare = link.record == ({"arrows": 1} if directed else {}) and not (link.extras or link.bends)
    if is_bare and link.source is not link.target:  # Most edges of a large graph.
        return f"  {pair};"
    attributes, record, unit = [], link.record, unit_of(drawing)
    ends = figures[link.source.id], figures[link.target.id]
    room = value_between(link.source.vertex, link.target.vertex, drawing)
    room = room if "label" in record and link.among[1] == 1 else None
    if directed and link.arrows != 1:
        attributes.append(f"dir={_DIRECTIONS[link.arrows]}")
    if "weight" in record:
        # Graphviz's own weights must not be negative.
        key = "weight" if 0 <= record["weight"] < 2**31 else "disklink_weight"
        attributes.append(f'{key}="{record["weight"]}"')
    for key in filter(record.get, EDGE_TEXTS):
        shown = label_value(
            value_of(link, key, drawing), PAPER if room and key == "label" else None
        )
        attributes += text_attributes(key.replace("_", ""), shown, record[key], key)
    if room:
        attributes.append(f'lp="{(room[0] + room[2]) * unit / 2},{(room[1] + room[3]) * unit / 2}"')
    attributes += _line(link)
    attributes += _ends(link, ends, drawing)
    if link.bends or room:
        attributes += spline(link, ends, unit)
    attributes += extras_attribute(link.extras)
    return f"  {pair} [{', '.join(attributes)}];" if attributes else f"  {pair};"


def _line(link: Link) -> Iterator[str]:
    record, extras = link.record, link.extras
    settings = {
        "color": record.get("color"),
        "penwidth": record.get("width"),
        "style": ",".join(filter(None, (record.get("dash"), "invis" * ("invisible" in record)))),
        "fontcolor": legible(extras.get("font_color"), PAPER),
        "minlen": extras.get("rows"),
        "constraint": "false" if "is_free" in extras else None,
    }
    return (f'{key}="{value}"' for key, value in settings.items() if value not in (None, ""))


def _ends(link: Link, figures: tuple[Figure, Figure], drawing: PlacedGraph) -> Iterator[str]:
    for end, figure, stop in zip(("tail", "head"), figures, link.stops, strict=True):
        if mark := link.extras.get(f"{end}_mark"):
            yield f"arrow{end}={ARROWHEADS[mark][0]}"
        if stop is not None:
            yield f"l{end}={CLUSTER}{stop}"
        port, ports = link.extras.get(f"{end}_port"), ports_of(figure.looks.get("text"))
        if link.source is link.target:  # Graphviz would put every loop in the east.
            yield f"{end}port={freest_side(link.source, drawing)}"
        elif figure.block.parts and port in ports and port != figure.block.port:
            yield f"{end}port=p{ports.index(port)}"
