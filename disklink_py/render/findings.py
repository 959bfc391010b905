"""What painting found out, and how a user is told."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ..model import Graph, counted

_LIKE_DISKS = (None, "rectangle", "rounded", "ellipse", "circle", "start", "end")
"""Forms that tell no more than a disk does, with its look."""


class Remedies(NamedTuple):
    """What a user does to see more, as it starts a sentence that ends in "shows them"."""

    weights: str = "weights=True"
    edge_labels: str = "edge_labels=True"
    names: str = "a greater width="


@dataclass
class Findings:
    """Where a picture says less than its graph, or is harder to read than it should be."""

    values_shown: int = 0
    """The texts on edges."""
    values_unclear: int = 0
    """Those that another edge crosses, or that cover something."""
    weights_hidden: int = 0
    edge_labels_hidden: int = 0
    """Hidden by the picture's own decision, not by the style."""
    common_weight: str | None = None
    """The weight of all edges, if that is why they are hidden."""
    edges_counted: int = 0
    """Parallel edges and loops that are painted as one with a count."""
    names_struck: int = 0
    """Names that an edge crosses."""
    names_left_out: int = 0
    names_cut: int = 0
    """Names and other texts so long that they end in an ellipsis."""
    disks_too_small: bool = False
    """Whether the eye misses the disks when the whole picture is in view."""
    only_in_boxes: list[str] = field(default_factory=list)
    """What the graph has that disks cannot show."""
    shapes_plain: int = 0
    """Vertices whose form or fields don't fit the boxes that they were given."""
    groups_merged: int = 0
    colors_left_out: bool = False

    def notes(self, remedies: Remedies | None = None) -> list[str]:
        """A sentence for each finding."""
        remedies, notes = remedies or Remedies(), []
        if self.common_weight is not None:
            notes.append(
                f"Every edge has the weight {self.common_weight}, so the weights are hidden; "
                f"{remedies.weights} shows them."
            )
        elif self.weights_hidden:
            notes.append(_too_many(self.weights_hidden, "weight", remedies.weights))
        if self.edge_labels_hidden:
            notes.append(_too_many(self.edge_labels_hidden, "edge label", remedies.edge_labels))
        if self.names_left_out:
            names = counted(self.names_left_out, "name")
            notes.append(f"There is no room for {names}; {remedies.names} shows more.")
        sentences = {
            f"Edges cross {counted(self.names_struck, 'name')}.": self.names_struck,
            f"Cut {counted(self.names_cut, 'long name')} short.": self.names_cut,
            f"There is no clear place for {counted(self.values_unclear, 'edge value')}.": (
                self.values_unclear
            ),
            f"{self.edges_counted:,} parallel edges or loops are too many to paint one by one, "
            "and show as a count.": self.edges_counted,
            f"The smallest groups ({self.groups_merged:,}) are painted alike, as other groups.": (
                self.groups_merged
            ),
            f"Disks leave out {_listed(self.only_in_boxes)}; boxes show more.": (
                self.only_in_boxes
            ),
            f"There is no room for the shape of {counted(self.shapes_plain, 'vertex', 'vertices')}"
            "; a new drawing makes room.": self.shapes_plain,
            "The black-and-white style leaves out the graph's colours.": self.colors_left_out,
            "The disks are too small to see in the whole picture.": self.disks_too_small,
        }
        return notes + [sentence for sentence, applies in sentences.items() if applies]


def only_in_boxes(graph: Graph) -> list[str]:
    vertices = [data for _, data in graph.nodes(data=True) if data]
    things = {
        "the title": graph.graph.get("title"),
        "the notes": any("note" in data for data in vertices),
        "the vertices' shapes": any(
            data.get("form") not in _LIKE_DISKS or "cells" in data.get("text", ())
            for data in vertices
        ),
    }
    return [thing for thing, is_there in things.items() if is_there]


def _listed(things: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(things[:-1]), *things[-1:]]))


def _too_many(count: int, noun: str, remedy: str) -> str:
    return f"Hid {counted(count, noun)} that there is no room to read; {remedy} shows them."
