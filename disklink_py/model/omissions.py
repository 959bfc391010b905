"""What affects a graph's look in other tools but not in ours, and the notes that name it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from .cells import within
from .lines import drawn_lines
from .parts import Graph, keys_at_edges

THING_OF_KEY = {
    key: thing
    for thing, keys in {
        "fonts": "fontname fontsize labelfontname labelfontsize labelfontcolor",
        "images": "image shapefile",
        "links and tooltips": "URL href tooltip",
        "the background": "bgcolor",
        "the sizes of arrowheads": "arrowsize",
    }.items()
    for key in keys.split()
}
"""By Graphviz's names for attributes, which NetworkX's users take over."""
BENDS = "the bends of edges"
LAYOUT = "layout settings"
_LEFT_OUT = "Left out of the picture: "
_NEAREST = "Took the nearest "
_MOST_NAMED = 8
"""Things that a note names, so that it stays short."""
_LONGEST_NAME = 40
_USUAL_FORMS = frozenset([None, "rectangle", "rounded", "ellipse", "circle", "plain"])
"""A shape of these means nothing by itself, so a disk does as well if all vertices have it."""


class Omissions:
    """Collects what no drawing of a graph will show."""

    def __init__(self) -> None:
        self._things: dict[str, None] = {}
        self._nearest: dict[str, dict[str, None]] = {}

    def add(self, *things: str) -> None:
        self._things.update(dict.fromkeys(things))

    def add_nearest(self, kind: str, name: str) -> None:
        """Name a shape or an arrowhead for which one of ours stands in."""
        short = "".join(filter(str.isprintable, name[:_LONGEST_NAME]))
        self._nearest.setdefault(kind, {})[short] = None

    def notes(self) -> list[str]:
        nearest = self._nearest.items()
        notes = [f"{_NEAREST}{kind} in place of: {_listed(names)}." for kind, names in nearest]
        return notes + left_out_notes(self._things)


def left_out_notes(things: Iterable[str], remedy: str = "") -> list[str]:
    """The note, unless nothing is left out. `remedy` is what would show the things."""
    listed = _listed(things)
    ending = f" {remedy} would show this." if remedy else ""
    return [f"{_LEFT_OUT}{listed}.{ending}"] if listed else []


def _listed(things: Iterable[str]) -> str:
    named = list(dict.fromkeys(things))
    if len(named) > _MOST_NAMED:
        named[_MOST_NAMED - 1 :] = [f"and {len(named) - _MOST_NAMED + 1:,} more"]
    return ", ".join(named)


def is_about_the_picture(note: str) -> bool:
    return note.startswith((_LEFT_OUT, _NEAREST))


def bends_notes(graph: Graph) -> list[str]:
    """The note that a new drawing does not keep the file's bends, unless that is said already."""
    notes = graph.graph.get("notes")
    is_said = isinstance(notes, list) and any(BENDS in str(note) for note in notes)
    if is_said or not any(u != v and line.is_bent for u, v, line in drawn_lines(graph)):
        return []
    return ["The file's bends were not kept: the edges are drawn anew."]


def left_out_of(graph: Graph) -> list[str]:
    """The things that a NetworkX user's attributes ask for in vain."""
    keys = keys_at_edges(graph).union(*(data for _, data in graph.nodes(data=True) if data))
    return [thing for key, thing in THING_OF_KEY.items() if key in keys]


def unshown_notes(graph: Graph, in_boxes: bool, as_diagram: bool) -> list[str]:
    """What the model holds but this kind of drawing leaves out, and which kind would show it."""
    notes = []
    if not as_diagram:
        degrees = [graph.degree[v] for v, data in graph.nodes(data=True) if data.get("is_frame")]
        if degrees and all(degrees):
            notes.append("Read each group that a link touches as a vertex.")
        elif degrees:
            notes.append("Read each group as a vertex beside its members.")
        notes += left_out_notes(_only_in_diagrams(graph), "The method diagram")
    if not in_boxes:
        notes += left_out_notes(_only_in_boxes(graph), "A drawing with boxes")
    return notes


def _only_in_diagrams(graph: Graph) -> Iterator[str]:
    about = graph.graph
    frames = about.get("frames", {}).values()
    if not all(frame.get("invisible") for frame in frames):
        yield "frames"
    if {frame.get("direction") for frame in frames} - {None, about.get("direction", "down")}:
        yield "the directions of frames"
    if "first_row" in about or "last_row" in about:
        yield "the first and last rows"
    keys = keys_at_edges(graph)
    if "rows" in keys:
        yield "the lengths of edges"
    if "is_free" in keys:
        yield "which edges set no order"


def _only_in_boxes(graph: Graph) -> Iterator[str]:
    shown = [data for _, data in graph.nodes(data=True) if not data.get("invisible")]
    forms = {data.get("form") for data in shown if "look" not in data}
    texts = [data["text"] for data in shown if "text" in data]
    if len(forms) > 1 or forms - _USUAL_FORMS:
        yield "vertex shapes"
    if any("cells" in text for text in texts):
        yield "the fields of vertices"
    lines = (line for text in texts for cell in within(text) for line in cell.get("lines", ()))
    if any("align" in line or any(style for _, style in line["runs"]) for line in lines):
        yield "the styles of names"
    if any("note" in data for data in shown):
        yield "notes"
    if "title" in graph.graph:
        yield "the title"
