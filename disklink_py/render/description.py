"""What a picture says in words, for those who cannot see it."""

from __future__ import annotations

from math import isinf

from ..model import counted
from ..placed import PlacedGraph
from .findings import Findings


def is_invalid(drawing: PlacedGraph) -> bool:
    """A drawing that is too large to check again is taken at its method's word."""
    if drawing.report.resolution_within() is None and drawing.method != "given":
        return False
    return not drawing.report.valid


def description_of(drawing: PlacedGraph, findings: Findings, has_halos: bool) -> str:
    graph, report = drawing.graph, drawing.report
    resolution, crossings = report.resolution_within(), report.crossings_within()
    shapes = f"disks of radius {drawing.radius}" if drawing.boxes is None else "names in boxes"
    sentences = [
        f"{counted(len(graph), 'vertex', 'vertices')} and "
        f"{counted(graph.number_of_edges(), 'edge')} on a grid of {drawing.width:,} × "
        f"{drawing.height:,} points, with {shapes}."
    ]
    if bends := sum(map(len, drawing.bends.values())):
        sentences.append(f"{counted(bends, 'bend')}.")
    if drawing.frames:
        sentences.append(f"{counted(len(drawing.frames), 'frame')}.")
    if is_invalid(drawing):
        sentences.append(f"Not valid: {next(report.iter_violations())}.")
    else:
        sentences.append(f"No edge cuts a {drawing.shape}.")
    if resolution is not None and not isinf(resolution):
        sentences.append(f"Edge-vertex resolution {resolution:.3f}.")
    if crossings is not None:
        sentences.append(f"{counted(crossings, 'crossing')}.")
    if drawing.method != "given":
        sentences.append(f"Drawn by DiskLink's {drawing.method} method.")
    if has_halos:
        sentences.append("The disks are too small to see, so a pale halo marks each vertex.")
    if findings.names_left_out:
        sentences.append(f"There is no room for {counted(findings.names_left_out, 'label')}.")
    return " ".join(sentences)
