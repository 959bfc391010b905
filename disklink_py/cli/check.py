"""`disklink check`."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from dataclasses import asdict
from itertools import islice
from math import isinf
from typing import Any

from ..checking import check, exact_places, saved_frames, saved_values
from ..geometry.budget import AFFORDABLE
from ..geometry.report import Report
from ..model import Graph, counted, label_of
from ..model.omissions import is_about_the_picture
from ..options import exact_radius
from .source import add_source, read_graph, say_notes
from .streams import figure, write_json, write_lines

SUMMARY = "check the drawing in a file exactly; exit 0 if it is valid and 1 if not"

MOST_LISTED = 100_000
WORK = 30 * AFFORDABLE
_TOO_COSTLY = "too costly to find; --all finds it anyway"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-r", "--radius", metavar="R", help="default: the file's radius or vertex sizes, or 0.5")
    add("--json", action="store_true", help="give the result as JSON")
    add("--all", action="store_true", help="find every violation and figure, however long it takes")
    add_source(parser)


def run(arguments: argparse.Namespace) -> int:
    radius = None if arguments.radius is None else exact_radius(arguments.radius)
    graph = read_graph(arguments)
    report = check(graph, radius=radius)
    notes = [note for note in graph.graph["notes"] if not is_about_the_picture(note)] + report.notes
    if len(graph) and not any(exact_places(graph, None)):
        notes.append(
            "The file gives no positions, so it holds no drawing. disklink draw makes one."
        )
    rooms = {"frames": len(saved_frames(graph)), "values": len(saved_values(graph))}
    result = {**_findings(report, arguments.all), **rooms, "notes": notes}
    if arguments.json:
        write_json(result)
    else:
        write_lines(_lines(result, graph))
    say_notes(notes, graph)
    return 0 if result["valid"] else 1


def _findings(report: Report, everything: bool) -> dict[str, Any]:
    violations = list(islice(report.iter_violations(), None if everything else MOST_LISTED + 1))
    complete = everything or len(violations) <= MOST_LISTED
    resolution = report.resolution if everything else report.resolution_within(WORK)
    crossings = report.crossings if everything else report.crossings_within(WORK)
    tightest = None if resolution is None else report.tightest
    return {
        "valid": not violations,
        "violations": [asdict(v) for v in (violations if complete else violations[:-1])],
        "radius": None if report.radius is None else float(report.radius),
        "shape": report.shape,
        "on_grid": report.on_grid,
        "bent_edges": report.bent_edges,
        "width": report.width,
        "height": report.height,
        "area": report.area,
        "resolution": None if resolution is None or isinf(resolution) else resolution,
        "tightest": tightest and tightest._asdict(),
        "crossings": crossings,
        "rectangle_of_influence": None if crossings is None else report.rectangle_of_influence,
        "incomplete": [
            name
            for name, known in {
                "violations": complete,
                "resolution": resolution is not None,
                "crossings": crossings is not None,
            }.items()
            if not known
        ],
    }


def _lines(result: dict[str, Any], graph: Graph) -> Iterator[str]:
    violations, radius, incomplete = result["violations"], result["radius"], result["incomplete"]
    more = "more than " if "violations" in incomplete else ""
    yield (
        "valid" if result["valid"] else f"not valid: {more}{counted(len(violations), 'violation')}"
    )
    yield from (f"  {violation['message']}" for violation in violations)
    if result["shape"] == "box":
        yield "boxes: each vertex's own"
    if result["shape"] == "disk" or radius is not None:
        yield "radius: " + ("each vertex's own" if radius is None else f"{radius:g}")
    if result["bent_edges"]:
        yield f"bent edges: {result['bent_edges']:,}"
    yield from (f"{kind}: {result[kind]:,}" for kind in ("frames", "values") if result[kind])
    size = f"{result['width']:,} x {result['height']:,}"
    yield f"grid: {size}, area {result['area']:,}" if result["on_grid"] else f"extent: {size}"
    if result["resolution"] is not None:
        u, v, w = (
            label_of(graph, x) for x in (*result["tightest"]["edge"], result["tightest"]["vertex"])
        )
        yield f"resolution: {result['resolution']:.6g}, between the edge {u!r} - {v!r} and {w!r}"
    else:
        no_pair = "none, as no edge has another vertex to clear"
        yield f"resolution: {_TOO_COSTLY if 'resolution' in incomplete else no_pair}"
    if result["crossings"] is None:
        yield f"crossings: {_TOO_COSTLY}"
    else:
        yield f"crossings: {result['crossings']:,}"
        yield f"closed rectangle of influence: {figure(result['rectangle_of_influence'])}"
