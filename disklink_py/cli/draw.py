"""`disklink draw`."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterable, Iterator
from math import isinf
from typing import Any

from .. import export
from ..checking import exact_places, saved_radius
from ..drawing import Drawing
from ..errors import OptionError
from ..job import Job
from ..methods import DEFAULT_METHOD, METHODS, method_named
from ..model import Graph, Vertex, counted
from ..options import (
    DIRECTIONS,
    EFFORTS,
    SHAPES,
    exact_radius,
    known_direction,
    known_effort,
    known_shape,
)
from ..search.claims import CLAIM_DETAILS, least_area_claim
from .advice import with_advice
from .picture_flags import REMEDIES, add_picture_flags, style_from
from .progress import finish
from .source import add_source, read_graph, say_notes
from .streams import figure, say, write_result
from .vertices import Names

SUMMARY = "draw a graph, and check the drawing"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-o", "--output", metavar="OUT", help="the file to write; default: standard output")
    add("--to", metavar="F", help=f"{', '.join(export.FILES)}; default: by OUT's ending, or svg")
    add("-q", "--quiet", action="store_true", help="no summary or progress bar")

    add = parser.add_argument_group("drawing").add_argument
    add("-m", "--method", metavar="M", help=_choices(METHODS, DEFAULT_METHOD))
    add("-r", "--radius", metavar="R", help="such as 3/2; default: a saved drawing's own, or 0.5")
    add("--seed", metavar="N", type=int, default=0, help="another seed gives another drawing")
    add("--effort", metavar="E", default="normal", help=_choices(EFFORTS, "normal"))
    add("--textbook", action="store_true", help="use exactly the paper's constants")
    add("--shape", metavar="S", help=f"{', '.join(SHAPES)}; default: disk for readable, else auto")
    add("--bends", action="store_true", help="auto: may choose diagram, with frames and bends")
    rows = "layered, diagram"
    add("--direction", metavar="D", help=f"{rows}: {', '.join(DIRECTIONS)}; default: the file's")
    add("--root", metavar="NAME", help=f"{rows}: the vertex that the graph hangs from")
    add("--use-positions", action="store_true", help=f"readable, {rows}: keep the file's positions")
    add("--pin", metavar="LIST", action="append", help="repair: vertices to keep in place")
    add("--order", metavar="LIST", action="append", help="convex, bandwidth: a,b,c or @FILE")
    add("--coloring", metavar="LIST", help="coloring: a=1,b=2 or @FILE, or 'file' for its colours")

    add_picture_flags(parser)
    add_source(parser)


def run(arguments: argparse.Namespace) -> int:
    # What can be refused without the graph is refused before any waiting.
    path = None if arguments.output == "-" else arguments.output
    output = _output(arguments.to, path)
    style = style_from(arguments)
    method = method_named(DEFAULT_METHOD if arguments.method is None else arguments.method)
    effort = known_effort(arguments.effort)
    radius = None if arguments.radius is None else exact_radius(arguments.radius)
    direction = None if arguments.direction is None else known_direction(arguments.direction)
    shape = None if arguments.shape is None else known_shape(arguments.shape)

    graph = read_graph(arguments)
    job = Job(
        graph,
        method.name,
        radius or saved_radius(graph),
        arguments.seed,
        effort,
        arguments.textbook,
        _positions(graph) if arguments.use_positions else None,
        direction=direction,
        shape=shape,
        bends=arguments.bends,
        **_vertex_options(graph, arguments),
    )
    drawing = finish(job, arguments.quiet)
    content, output_notes = output.write_with_notes(drawing, REMEDIES, **style)
    if path is None:
        write_result(content)
    else:
        export.write_atomically(path, content)

    say_notes(with_advice(drawing.notes + output_notes, drawing, arguments), graph)
    if style and not output.is_picture:
        say(f"note: The picture flags do nothing to {output.name} output.")
    if not arguments.quiet:
        say("; ".join(_summary(drawing)))
    return 0


def _choices(names: Iterable[str], default: str) -> str:
    return f"{', '.join(names)}; default: {default}"


def _output(to: str | None, path: str | None) -> export.Output:
    if path is not None:
        if not path or os.path.isdir(path):
            raise OptionError(f"cannot write {path!r}: give the name of a file")
        if not os.path.isdir(os.path.dirname(path) or "."):
            raise OptionError(f"cannot write {path}: there is no folder {os.path.dirname(path)}")
    output = export.output_for(path or "") if to is None else export.output_named(to.lower())
    if output is export.PNG and path is None and sys.stdout and sys.stdout.isatty():
        raise OptionError("a terminal cannot show PNG; give -o OUT")
    output.require()
    return output


def _positions(graph: Graph) -> dict[Vertex, Any]:
    places = zip(graph, exact_places(graph, None), strict=True)
    pos = {vertex: place for vertex, place in places if place is not None}
    if not pos:
        raise OptionError("--use-positions needs a file with positions, and this one has none")
    return pos


def _vertex_options(graph: Graph, arguments: argparse.Namespace) -> dict[str, Any]:
    if arguments.pin is arguments.order is arguments.coloring is arguments.root is None:
        return {}
    names = Names(graph)
    return {
        "pinned": names.vertices(arguments.pin, "--pin"),
        "order": names.vertices(arguments.order, "--order"),
        "coloring": names.coloring(arguments.coloring),
        "root": None if arguments.root is None else names.vertex(arguments.root, "--root"),
    }


def _summary(drawing: Drawing) -> Iterator[str]:
    graph, form = drawing.graph, " (textbook)" if drawing.textbook else ""
    yield (
        f"{drawing.method}{form}: {counted(len(graph), 'vertex', 'vertices')}, "
        f"{counted(graph.number_of_edges(), 'edge')}"
    )
    yield f"valid on a {drawing.width:,} x {drawing.height:,} grid at radius {drawing.radius}"
    proven = "" if drawing.bound is None else f"proven bound {drawing.bound:,}, "
    with_bends = " with bends" if drawing.bends else ""
    yield f"area {drawing.area:,} ({proven}lower bound {drawing.lower_bound:,}{with_bends})"
    if drawing.bends:
        bends = counted(sum(map(len, drawing.bends.values())), "bend")
        yield f"{bends} in {counted(len(drawing.bends), 'edge')}"
    resolution, crossings = drawing.report.resolution_within(), drawing.report.crossings_within()
    if resolution is not None and not isinf(resolution):
        yield f"resolution {resolution:.3f}"
    if crossings is not None:
        yield counted(crossings, "crossing")
    if drawing.boxes is not None:
        yield "names in boxes"
    if drawing.frames:
        yield counted(len(drawing.frames), "frame")
    if claim := least_area_claim(drawing.details):
        yield claim
    for name, value in drawing.details.items():
        words = name.replace("_", " ")
        # False means unproven, not disproven, so it is not said.
        if value is not False and name not in CLAIM_DETAILS:
            yield words if value is True else f"{words} {figure(value)}"
