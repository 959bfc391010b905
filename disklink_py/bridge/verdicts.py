"""The checker's findings, in the words that stand under the drawing."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any, Literal, TypeAlias

from ..drawing import Drawing
from ..geometry.budget import AFFORDABLE
from ..geometry.enclosure import enclosure_faults
from ..geometry.report import Report, Violation
from ..model import counted
from ..model.frames import frames_of
from ..render.findings import Findings
from ..search.claims import least_area_claim
from .sources import Json, Source

Depth: TypeAlias = Literal["glance", "usual", "full"]
"""How much work the resolution and the crossings may cost."""

_WORK = {"glance": 15_000, "usual": AFFORDABLE}
_MARKED_FAULTS = 2_000
_VALID = {"disk": "Valid: no edge cuts a disk.", "box": "Valid: no edge enters a box."}


def verdict_on(
    source: Source, drawing: Drawing, depth: Depth = "usual", painting: Findings | None = None
) -> Json:
    report, index = drawing.report, source.index
    faults = list(islice(report.iter_violations(), _MARKED_FAULTS))
    figures, measured = _figures(report, depth, drawing.shape)
    if bends := sum(map(len, drawing.bends.values())):
        figures.append(counted(bends, "bend"))
    if drawing.frames:
        figures.append(counted(len(drawing.frames), "frame"))
    edges = (edge for fault in faults for edge in (fault.edge, fault.other_edge) if edge)
    if faults:
        headline = f"Not valid: {_titled(_listed(faults), drawing)}."
    elif drawing.frames:
        headline = "Valid: no edge enters a box, or a frame that is not its own."
    else:
        headline = _VALID[drawing.shape] if drawing.pos else "Nothing to draw yet."
    is_diagram = bool(drawing.frames or drawing.values)  # `route` would drop those.
    return {
        "valid": not faults,
        "routable": bool(faults) and not is_diagram and all(fault.edge for fault in faults),
        "headline": headline,
        "figures": " · ".join(figures + _flaws(painting or Findings())) if drawing.pos else "",
        "bounds": _bounds(drawing) if drawing.pos else "",
        "measured": measured,
        "width": drawing.width,
        "height": drawing.height,
        "area": drawing.area,
        "badVertices": sorted({index[v] for fault in faults for v in fault.vertices}),
        "badEdges": sorted({(index[u], index[v]) for u, v in edges}),
        "badFrames": _bad_frames(drawing) if any(f.kind == "frame" for f in faults) else [],
    }


def _bad_frames(drawing: Drawing) -> list[int]:
    """By their places in the picture."""
    faults = islice(enclosure_faults(drawing.geometry), _MARKED_FAULTS)
    things = (thing for fault in faults for thing in (fault.subject, fault.object))
    return sorted({number for kind, number in things if kind in ("frame", "title")})


def _listed(faults: list[Violation]) -> str:
    others = len(faults) - 1
    if not others:
        return faults[0].message
    at_least = "at least " if len(faults) == _MARKED_FAULTS else ""
    return f"{faults[0].message}, and {at_least}{counted(others, 'more fault')}"


def _titled(message: str, drawing: Drawing) -> str:
    """The checker knows a frame by its id, and the reader by its title."""
    titles = {
        f"the frame {name!r}": f"the frame {' '.join(frame['label'].split())!r}"
        for name, frame in frames_of(drawing.graph).items()
        if frame.get("label", "").strip() and repr(name) in message
    }
    if not titles:
        return message
    return re.sub("|".join(map(re.escape, titles)), lambda found: titles[found[0]], message)


def _figures(report: Report, depth: Depth, shape: str) -> tuple[list[str], bool]:
    """The figures that could be afforded, and whether that is all of them."""
    full = depth == "full"
    resolution: float | None = math.inf  # It measures from centres, which says nothing of boxes.
    if shape == "disk":
        resolution = report.resolution if full else report.resolution_within(_WORK[depth])
    crossings = report.crossings if full else report.crossings_within(_WORK[depth])
    parts = [f"{report.width:,} × {report.height:,} grid"]
    if resolution is not None and math.isfinite(resolution):
        # Rounded down, so that a cut disk never seems to be cleared.
        parts.append(f"resolution {math.floor(round(resolution * 100, 9)) / 100:,.2f}")
    if crossings is not None:
        parts.append(counted(crossings, "crossing"))
    return parts, resolution is not None and crossings is not None


def _flaws(painting: Findings) -> list[str]:
    """Where the picture falls short of what the guarantee seems to promise."""
    flaws = {
        f"edges cross {counted(painting.names_struck, 'name')}": painting.names_struck,
        f"{counted(painting.names_left_out, 'name')} left out (zoom in)": painting.names_left_out,
        "the disks are too small to see": painting.disks_too_small,
    }
    return [words for words, applies in flaws.items() if applies]


def _bounds(drawing: Drawing) -> str:
    parts = [f"Area {drawing.area:,}"]
    if drawing.shape == "disk":
        parts.append(f"lower bound {drawing.lower_bound:,}" + " with bends" * bool(drawing.bends))
    if drawing.bound is not None:
        parts.append(f"proven bound {drawing.bound:,}")
    if claim := least_area_claim(drawing.details):
        parts.append(claim)
    return " · ".join([*parts, *_in_words(drawing.details)])


def _in_words(details: Mapping[str, Any]) -> Iterator[str]:
    """Those of a method's own figures that tell a reader something. Its keys never show."""
    if "bandwidth_reached" in details:
        yield f"an order of bandwidth {details['bandwidth_reached']:,}"
    if "colors" in details:
        yield f"{counted(details['colors'], 'colour')} in {counted(details['columns'], 'column')}"
    if "prime" in details:
        yield f"modulo {details['prime']:,}"
    if "x_factor" in details and (details["x_factor"], details["y_factor"]) != (1, 1):
        yield f"stretched by {details['x_factor']:,} × {details['y_factor']:,}"
    if "polygon_radius" in details:
        yield f"on a polygon of radius {details['polygon_radius']:,}"
    if details.get("convex_faces"):
        yield "every face is convex"
    if details.get("moved"):
        steps = counted(math.ceil(details["greatest_move"]), "grid step")
        yield f"{counted(details['moved'], 'vertex', 'vertices')} moved, by at most {steps}"
