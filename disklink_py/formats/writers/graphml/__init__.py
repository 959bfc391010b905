"""GraphML with yEd's graphics, and plain data beside them for Gephi, NetworkX and igraph."""

from __future__ import annotations

from ....placed import PlacedGraph
from ..enclosures import enclosures_of
from ..exported import Exported, as_json, present
from ..painting import has_at_an_end, unit_of, unshown_in
from .edges import edge_element
from .nodes import Nodes
from .texts import Keys, extras_data

_ROOT = (
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns"'
    ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
    ' xmlns:y="http://www.yworks.com/xml/graphml"'
    ' xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns'
    ' http://www.yworks.com/xml/schema/graphml/1.1/ygraphml.xsd">'
)


def write(drawing: PlacedGraph) -> str:
    """The drawing as GraphML. The graph's `disklink_` data lead back to grid units."""
    parts, keys = Exported(drawing), Keys()
    links = parts.links()
    # NetworkX refuses a mix of directed and undirected edges, so only yEd's arrows tell a mix.
    directed = bool(links) and all(link.arrows for link in links)
    about = present(
        name=parts.name or None,
        disklink_radius=drawing.radius,
        disklink_unit=unit_of(drawing),
        disklink_method=drawing.method or None,
        **parts.arrangement(),
        **extras_data(parts.extras()),
    )
    if "same_rank" in about:
        about["same_rank"] = as_json(about["same_rank"])
    kind = f'edgedefault="{"directed" if directed else "undirected"}"'
    body = [
        *(f"    {keys.data('graph', {name: value})}" for name, value in about.items()),
        *Nodes(parts, drawing, keys, kind).within(*enclosures_of(parts, drawing)),
        *(edge_element(link, drawing, keys) for link in links),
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
