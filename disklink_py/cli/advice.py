"""The one note that names a method which would show more."""

from __future__ import annotations

import argparse

from ..drawing import Drawing
from ..formulation.choosing import (
    gain_from_auto,
    gain_from_diagram,
    method_for,
    paints_boxes,
    shape_for,
)
from ..formulation.flow import flow_of
from ..model import Graph

_REMEDY = ". The method diagram would"
"""In the library's note on what was left out."""


def with_advice(notes: list[str], drawing: Drawing, arguments: argparse.Namespace) -> list[str]:
    """The notes, with advice unless one of them has it or the user has chosen how it looks."""
    if arguments.bends and arguments.method != "auto" and drawing.method != "diagram":
        notes = [*notes, "--bends does nothing without --method auto."]
    if any(_REMEDY in note for note in notes):
        return [note.replace(_REMEDY, ". --method diagram would") for note in notes]
    if drawing.boxes is not None or arguments.shape is not None:
        return notes
    if arguments.method in (None, "auto", "layered") and _needs_a_diagram(drawing.graph):
        return [*notes, "--method diagram would show every name, in a box that no edge enters."]
    gain = arguments.method is None and gain_from_auto(drawing.graph)
    return [*notes, f"--method auto would {gain}."] if gain else notes


def _needs_a_diagram(graph: Graph) -> bool:
    """Whether the names need boxes, and straight edges leave no room for them."""
    flow = flow_of(graph)
    if not (paints_boxes(graph) and gain_from_diagram(graph, flow)):
        return False
    return shape_for(graph, method_for(graph, flow)[0], flow) == "disk"
