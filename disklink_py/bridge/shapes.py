"""What the page must know of a picture's shapes, to point at them and to carry them in a drag."""

from __future__ import annotations

from ..render.edges.routes import flattened
from ..render.outline import bounds, outline_of
from ..render.scene import Circle, Curve, Line, Polygon, Rectangle, Scene, Shape
from .sources import Json


def shapes_of(scene: Scene) -> Json:
    """In the SVG's units: `outlines` by vertex, and `edges` and `arrows` in the SVG's order."""
    layers = {layer.name: layer.shapes for layer in scene.layers}
    outlines: dict[object, list[float]] = {}
    for shape in layers["vertices"]:  # A vertex's first shape is its outermost.
        if shape.data and shape.data["index"] not in outlines:
            outlines[shape.data["index"]] = [round(c, scene.decimals + 1) for c in _outline(shape)]

    def rows(layer: str, third: str) -> list[list[object]]:
        return [
            [data["u"], data["v"], data.get(third, 0), *_coordinates(shape, scene.decimals)]
            for shape in layers[layer]
            if (data := shape.data)
        ]

    return {
        "outlines": list(outlines.values()),
        "edges": rows("edges", "k"),
        "arrows": rows("arrows", "head"),
    }


def _outline(shape: Shape) -> tuple[float, float, float]:
    """Half the width, half the height, and the corners' radius, of the rounded box most like it."""
    match shape:
        case Circle(_, radius):
            return radius, radius, radius
        case Rectangle((left, top, right, bottom), rounding):
            return (right - left) / 2, (bottom - top) / 2, rounding
        case Curve(spots) | Polygon(spots):
            box = outline_of(bounds(flattened(spots) if isinstance(shape, Curve) else spots))
            return box.across, box.down, box.depth
    raise TypeError(f"not a vertex: {shape!r}")


def _coordinates(shape: Shape, decimals: int) -> list[float]:
    match shape:
        case Line(start, end):
            return [round(c, decimals) for c in (*start, *end)]
        case Curve(spots) | Polygon(spots):
            return [round(c, decimals) for spot in spots for c in spot]
    raise TypeError(f"not an edge or an arrowhead: {shape!r}")
