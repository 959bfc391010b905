"""What a picture has to show of a graph: its attributes, as the style lets them through."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from ..model import Graph, Vertex, edges_between, loops_at, oriented
from ..model.parts import keys_at_edges
from ..model.vetting import vet
from ..sizes import census_of, is_sideways, name_of
from ..sizes.edges import loop_text
from ..text.colors import hex_color
from ..text.values import Attributes, Counted, Shown, painted, texts_of
from .highlights import BOLD, deepened, highlights_among
from .style import Style

_LOOKS = frozenset(["title", "form", "text", "note", "border", "border_width", "font_color"]) | {
    f"{end}_{part}" for end in ("head", "tail") for part in ("mark", "port")
}


class Arc(NamedTuple):
    """One painted edge or loop. Vertices go by their place in the graph."""

    u: int
    v: int
    heads: tuple[int, ...] = ()
    """The ends that have an arrowhead."""
    texts: tuple[str, str, str] = ("", "", "")
    """What stands near u, in the middle, and near v."""
    color: str | None = None
    width: float = 1
    dash: str | None = None
    number: int = 0
    """Its place among the edges of its pair, or the loops of its vertex."""
    marks: tuple[str, ...] = ("", "")
    """The kinds of the arrowheads at u and v, where they are not the usual one."""
    ports: tuple[str, ...] = ("", "")
    """The fields that it should meet there."""
    font_color: str | None = None
    is_highlight: bool = False

    @property
    def data(self) -> dict[str, int]:
        """What marks its shapes in SVG."""
        ends = {"u": self.u, "v": self.v}
        return {**ends, "k": self.number} if self.number else ends


class Contents:
    def __init__(self, graph: Graph, style: Style, has_rooms: bool = False) -> None:
        """`has_rooms` says whether the drawing keeps room for the texts of its edges."""
        self.index = {vertex: i for i, vertex in enumerate(graph)}
        self.vertices: list[Attributes] = [data for _, data in graph.nodes(data=True)]
        self.names = [name_of(graph, vertex) for vertex in graph]
        self.hidden = {v for v, data in enumerate(self.vertices) if data.get("invisible")}
        self.looks = {
            v: str(data["look"]) for v, data in enumerate(self.vertices) if "look" in data
        }
        self.looks |= dict.fromkeys(self.hidden, "invisible")
        self.noted = {v: _note_side(graph, d) for v, d in enumerate(self.vertices) if d.get("note")}
        """The way from each vertex that has a note to the place that `diagram` keeps for it."""
        self.census = census_of(graph)
        usual = self.census.shown(has_rooms)
        self.shown = Shown(
            usual.weights if style.weights is None else style.weights,
            usual.labels if style.edge_labels is None else style.edge_labels,
        )
        self.counted = 0
        """How many edges are painted as a count, not one by one."""
        self._style = style
        pairs = (self._arcs(u, v, edges_between(data)) for u, v, data in graph.edges(data=True))
        self.pairs = [arcs for arcs in pairs if arcs]
        """The edges between each pair of vertices."""
        looped = ((v, loops_at(data)) for v, data in graph.nodes(data=True))
        self.loops = [arc for v, loops in looped if loops for arc in self._arcs(v, v, loops)]
        strokes = [(arc.color, arc.width) for arcs in (*self.pairs, self.loops) for arc in arcs]
        self.highlights = highlights_among(strokes)
        if self.highlights.deepened:
            self.pairs = [[*map(self._emphasised, arcs)] for arcs in self.pairs]
            self.loops = [*map(self._emphasised, self.loops)]

    @cached_property
    def arcs(self) -> list[Arc]:
        return [*(arc for arcs in self.pairs for arc in arcs), *self.loops]

    def _emphasised(self, arc: Arc) -> Arc:
        if arc.color is None or arc.color not in self.highlights.deepened:
            return arc
        is_bold = (arc.color, arc.width) in self.highlights.strokes
        width = arc.width + (BOLD - 1) * is_bold
        return arc._replace(color=deepened(arc.color), width=width, is_highlight=is_bold)

    def _arcs(self, u: Vertex, v: Vertex, edges: Sequence[Attributes]) -> list[Arc]:
        i, j = self.index[u], self.index[v]
        if len(edges) == 1 and not edges[0]:
            return [Arc(i, j)]
        numbers = {id(edge): k for k, edge in enumerate(edges)}
        arcs = []
        for edge in painted(edges):
            self.counted += edge.count if isinstance(edge, Counted) else 0
            _, head, arrows = oriented(u, v, edge)
            texts = texts_of(edge, self.shown)
            if i == j:
                texts = "", loop_text(edge, self.shown), ""
            color = hex_color(edge.get("color")) if self._style.colors else None
            step = 1 if head == v else -1
            arcs.append(
                Arc(
                    i,
                    j,
                    ((), (self.index[head],), (i, j))[arrows if self._style.arrows else 0],
                    texts if head == v else (texts[2], texts[1], texts[0]),
                    color,
                    edge.get("width") or 1,
                    edge.get("dash"),
                    numbers.get(id(edge), 0),
                    (edge.get("tail_mark", ""), edge.get("head_mark", ""))[::step],
                    (edge.get("tail_port", ""), edge.get("head_port", ""))[::step],
                    edge.get("font_color") if self._style.colors else None,
                )
            )
        return arcs


def vetted(graph: Graph) -> Graph:
    """A caller may have built the drawing's graph by hand, or changed a label in it since."""
    vertices = (data for _, data in graph.nodes(data=True))
    if _LOOKS.isdisjoint(chain(graph.graph, *vertices, keys_at_edges(graph))):
        return graph
    vet(copy := graph.copy())
    return copy


def _note_side(graph: Graph, vertex: Attributes) -> tuple[int, int]:
    sign = -1 if vertex.get("note_side") == "left" else 1
    return (0, sign) if is_sideways(graph, vertex) else (sign, 0)
