"""Methods against each other, and a student against `compact`."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from math import isinf
from time import perf_counter
from typing import Any

import networkx as nx

from ..constructions.scale import radius_factor
from ..drawing import Drawing
from ..errors import DiskLinkError, NotApplicableError
from ..job import Job, draw
from ..lessons.findings import rounded_down
from ..methods import METHODS
from ..model import counted
from ..options import exact_radius
from ..render.picture import picture_of
from ..render.svg import write_picture
from ..search.claims import least_area_claim
from .arrangements import Arrangement
from .jobs import SLICE_SECONDS
from .pictures import BY_HAND, drawing_from, remember
from .shapes import shapes_of
from .sources import Json, Source, source_from
from .verdicts import verdict_on

PEER = "networkx"
MOST_COMPARED = 1_000, 5_000
MOST_CHALLENGING = 100, 500
"""Vertices and edges."""
_MOST_LABELLED = 40
COMPARED = {name: method for name, method in METHODS.items() if name not in ("auto", "diagram")}
"""`auto` only chooses one of the others, and `diagram` has no disks."""


def entrants(source: Mapping[str, Any]) -> Json:
    """What a comparison shows, or why there is none."""
    read = source_from(source)
    listed = [
        {"name": method.name, "title": method.name, "summary": method.summary}
        for method in COMPARED.values()
    ]
    summary = "Its planar grid drawing, which treats vertices as points"
    listed.insert(
        list(COMPARED).index("planar") + 1, {"name": PEER, "title": "NetworkX", "summary": summary}
    )
    return _refusal(read, "A comparison", 1, MOST_COMPARED) or {"entrants": listed}


def entry(source: Mapping[str, Any], options: Mapping[str, Any], name: str) -> Json:
    """One slice of work on an entrant's drawing: its fraction, its result or why there is none."""
    read = source_from(source)
    try:
        if name == PEER:
            return _result(read, _by_networkx(read, options["radius"]))
        if METHODS[name].needs_positions and not read.has_own_positions:
            return {"refusal": "it starts from positions, and this graph has none"}
        textbook = options["textbook"] and METHODS[name].has_textbook_form
        return _advanced(
            read, name, options["radius"], options["seed"], options["effort"], textbook
        )
    except DiskLinkError as error:
        return {"refusal": str(error).partition("; ")[0]}


def goal(source: Mapping[str, Any], radius: str) -> Json:
    """One slice of work on a challenge. Seed and effort are fixed, so a class shares one goal."""
    read = source_from(source)
    reply = _refusal(read, "A challenge", 2, MOST_CHALLENGING)
    reply = reply or _advanced(read, "compact", radius, 0, "normal", False)
    if "svg" in reply:
        start = draw(read.graph, "convex", radius, effort="quick")
        reply["start"] = Arrangement.of(start).written(read)["positions"]
    return reply


def score(source: Mapping[str, Any], positions: list[Any], radius: str) -> Json:
    """The verdict on an attempt, by `compact`'s rules.

    It has disks and straight edges, and may have no crossing if the graph is planar.
    """
    read, drawing = drawing_from(source, {"positions": positions}, radius)
    verdict = verdict_on(read, drawing, "glance")
    crossings = drawing.report.crossings if _is_planar(read) else 0
    if verdict["valid"] and crossings:
        verdict["valid"] = False
        verdict["headline"] = (
            f"Not yet: {counted(crossings, 'crossing')}. This graph can be drawn with none."
        )
    return verdict


def _refusal(source: Source, what: str, least: int, most: tuple[int, int]) -> Json | None:
    n, m = len(source.graph), source.graph.number_of_edges()
    if n < least:
        return {
            "refusal": f"{what} needs a graph of at least {counted(least, 'vertex', 'vertices')}."
        }
    if n > most[0] or m > most[1]:
        return {
            "refusal": f"{what} takes up to {most[0]:,} vertices and {most[1]:,} edges, and this "
            f"graph has {n:,} and {m:,}."
        }
    return None


@lru_cache(maxsize=4)
def _is_planar(source: Source) -> bool:
    return bool(nx.is_planar(source.graph))


@lru_cache(maxsize=2 * len(METHODS))
def _job(source: Source, *options: Any) -> Job:
    return Job(source.graph, *options, shape="disk")


def _advanced(source: Source, *options: Any) -> Json:
    job, deadline = _job(source, *options), perf_counter() + SLICE_SECONDS
    while job.step():
        if perf_counter() > deadline:
            return {"fraction": job.fraction}
    remember(source, job.best())
    return _result(source, job.best())


def _by_networkx(source: Source, radius: str) -> Drawing:
    """Scaled as the constructions are. Numbers for names keep its sets in a fixed order."""
    exact = exact_radius(radius)
    planar, embedding = nx.check_planarity(nx.convert_node_labels_to_integers(source.graph))
    if not planar:
        raise NotApplicableError("the graph is not planar")
    assert isinstance(embedding, nx.PlanarEmbedding)
    points, s = nx.combinatorial_embedding_to_pos(embedding), radius_factor(exact)
    pos = {v: (s * int(points[i][0]), s * int(points[i][1])) for v, i in source.index.items()}
    return Drawing(source.graph, pos, exact)


def _result(source: Source, drawing: Drawing) -> Json:
    report = drawing.report
    resolution = report.resolution_within()
    known = resolution is not None and not isinf(resolution)
    geometry = Arrangement.of(drawing).written(source)
    picture = picture_of(drawing, labels=len(drawing.pos) <= _MOST_LABELLED)
    return {
        **geometry,
        "svg": write_picture(picture),
        "shapes": shapes_of(picture.scene),
        "origin": drawing.method if drawing.method in METHODS else BY_HAND,
        "textbook": drawing.textbook,
        "width": drawing.width,
        "height": drawing.height,
        "area": drawing.area,
        "bound": drawing.bound,
        "lowerBound": drawing.lower_bound,
        "claim": least_area_claim(drawing.details),
        "convexFaces": drawing.details.get("convex_faces") is True,
        "resolution": rounded_down(resolution or 0) if known else None,
        "crossings": report.crossings_within(),
        "spoilt": len({v for fault in report.iter_violations() for v in fault.vertices}),
        "planar": _is_planar(source),
    }
