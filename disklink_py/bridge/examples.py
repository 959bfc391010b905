"""The page's menu of examples. Each is generated here, and each method has at least one."""

from __future__ import annotations

import random
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import Any

import networkx as nx

from ..model import Graph

NEW_WORK_METHOD = "auto"
NEW_WORK = {"method": NEW_WORK_METHOD, "mayBend": True}

_FIRST = """\
# One edge per line.
# The orange one just clears g.
a b
a c
a d
a e [color=orange]
b c
b d
c f
d f
d g
e f
e g
"""
_FLOWCHART = """\
Type -> Graph
Paste -> Graph
Drop a file -> Graph
Graph -> Draw
Draw -> Check
Check -> Repair: fault
Repair -> Picture
Check -> Picture: valid
Picture -> Link
Picture -> SVG
Picture -> PNG
Picture -> TikZ
Picture [color=gold]
"""
_LIBRARY = """\
flowchart TD
  ask([Ask for a book]) --> held{On the shelf?}
  subgraph Branch
    held -->|yes| lend[Lend it]
    held -->|no| order[/Request slip/]
  end
  subgraph Depot
    find[(Catalogue)] --> pack[Pack it]
  end
  order -->|by van| find
  pack -.->|next day| lend
  lend --> read([Read])
  style Depot fill:#fff4d6
"""
_AUTOMATON = """\
// Multiples of 3, in binary
digraph {
  rankdir=LR
  start [shape=point]
  q0 [label="$q_0$", shape=doublecircle]
  q1 [label="$q_1$"]
  q2 [label="$q_2$"]
  start -> q0
  q0 -> q0 [label=0]
  q0 -> q1 [label=1]
  q1 -> q0 [label=1]
  q1 -> q2 [label=0]
  q2 -> q1 [label=0]
  q2 -> q2 [label=1]
}
"""
_SHORTEST_PATH = """\
# Red is the shortest path
s -> a 4
s -> b 1 [color=crimson]
b -> a 2 [color=crimson]
a -> b 6
a -> c 3 [color=crimson]
b -> d 7
c -> d 2
d -> c 4
c -> t 5 [color=crimson]
d -> t 4
"""
_EXPRESS = """\
// Drawn straight, the red lines would run through stations
graph {
  Harbour [pos="0,0"]
  Market [pos="130,0"]
  Centre [pos="260,0"]
  Museum [pos="390,0"]
  Airport [pos="520,0"]
  Castle [pos="260,200"]
  Park [pos="260,100"]
  Stadium [pos="390,100"]
  Lake [pos="520,200"]
  Harbour -- Market -- Centre -- Museum -- Airport
  Centre -- Park -- Castle
  Centre -- Stadium -- Lake
  edge [color=crimson]
  Harbour -- Centre -- Airport
  Centre -- Castle
  Centre -- Lake
}
"""
_INSTRUMENTS = {
    "Instruments": ("Strings", "Wind", "Percussion"),
    "Strings": ("Violin", "Harp"),
    "Wind": ("Woodwind", "Brass"),
    "Percussion": ("Timpani", "Xylophone"),
    "Woodwind": ("Flute", "Oboe"),
    "Brass": ("Horn", "Tuba"),
}


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    method: str
    text: str
    textbook: bool = False

    @property
    def work(self) -> dict[str, object]:
        """The example in the form that a link holds."""
        options = {**NEW_WORK, "method": self.method, "textbook": self.textbook}
        return {"text": self.text, **options, "layers": {"grid": None, "weights": None}}


def examples() -> list[Example]:
    """The first one is on screen when the page opens."""
    auto, dodecahedron = NEW_WORK_METHOD, _listed(nx.dodecahedral_graph())
    family = _lines(((kind, one) for kind, ones in _INSTRUMENTS.items() for one in ones), ",")
    return [
        Example("first", "A near miss", auto, _FIRST),
        Example("flowchart", "Flowchart", auto, _FLOWCHART),
        Example("petersen", "Petersen graph", auto, _listed(nx.petersen_graph())),
        Example("automaton", "Automaton", auto, _AUTOMATON),
        Example("weighted", "Weighted digraph", auto, _SHORTEST_PATH),
        Example("family", "Tree of instruments", auto, "Parent,Child\n" + family),
        Example("words", "Word ladder", auto, _word_ladder()),
        Example("divisors", "Divisors of 60", "layered", _divisors(60)),
        Example("library", "Borrowing a book", "diagram", _LIBRARY),
        Example("dodecahedron", "Dodecahedron", "readable", dodecahedron),
        Example("mesh", "Mesh of 100 vertices", "readable", _listed(_mesh(10, 10))),
        Example("k5", "K5 on the smallest grid", "compact", _listed(nx.complete_graph(5))),
        Example("star", "Star with 24 leaves", "compact", _listed(nx.star_graph(24))),
        Example("sketch", "A rough sketch", "repair", _sketch()),
        Example("express", "Express trains", "route", _EXPRESS),
        Example("icosahedron", "Icosahedron", "planar", _listed(nx.icosahedral_graph())),
        Example("octahedron", "Octahedron, as in the proof", "planar", _octahedron(), True),
        Example("k10", "K10 on a polygon", "convex", _listed(nx.complete_graph(10))),
        Example("band", "Cube of a path", "bandwidth", _listed(nx.power(nx.path_graph(10), 3))),
        Example("k34", "K3,4", "coloring", _listed(nx.complete_bipartite_graph(3, 4))),
        Example("fan", "A cramped fan", "stretch", _fan(5)),
        Example("faces", "Dodecahedron with convex faces", "faces", dodecahedron),
        Example("tree", "Binary tree", "tree", _listed(nx.balanced_tree(2, 4))),
        Example("polygon", "Triangulated 12-gon", "outerplanar", _listed(_triangulated(12))),
        Example(
            "bent", "K7 with one bend per edge", "onebend", _listed(nx.complete_graph(7)), True
        ),
    ]


def _lines(pairs: Iterable[tuple[Any, ...]], between: str = " ") -> str:
    return "".join(f"{u}{between}{v}\n" for u, v in pairs)


def _listed(graph: Graph) -> str:
    """An edge list with the vertices numbered from 1."""
    return _lines(nx.convert_node_labels_to_integers(graph, 1).edges)


def _placed(graph: Graph, pos: Mapping[int, tuple[float, float]]) -> str:
    vertices = [f'  {v} [pos="{x:g},{y:g}"]\n' for v, (x, y) in pos.items()]
    edges = [f"  {u} -- {v}\n" for u, v in graph.edges]
    return "".join(["graph {\n", *vertices, *edges, "}\n"])


def _octahedron() -> str:
    """Every pair but the three opposite ones."""
    return _lines(
        pair for pair in combinations("abcdef", 2) if pair not in zip("abc", "def", strict=True)
    )


def _divisors(number: int) -> str:
    divisors = [d for d in range(1, number + 1) if number % d == 0]
    divides: nx.DiGraph[int] = nx.DiGraph()
    divides.add_edges_from((a, b) for a, b in combinations(divisors, 2) if b % a == 0)
    return _lines(sorted(nx.transitive_reduction(divides).edges), " -> ")


def _word_ladder() -> str:
    """Words are joined when they differ in one letter."""
    words = "cold cord card ward warm worm word wood good gold bold bolt boat coat colt corn worn"
    pairs = combinations(words.split(), 2)
    return _lines((a, b) for a, b in pairs if sum(map(str.__ne__, a, b)) == 1)


def _mesh(columns: int, rows: int) -> Graph:
    """A grid in which some cells have a diagonal."""
    graph, chance = nx.grid_2d_graph(columns, rows), random.Random(1)
    cells = [(x, y) for x in range(columns - 1) for y in range(rows - 1)]
    graph.add_edges_from(((x, y), (x + 1, y + 1)) for x, y in cells if chance.random() < 0.3)
    return graph


def _triangulated(corners: int) -> Graph:
    """A polygon with a chord over every second corner, and then over every fourth."""
    steps = ((v, step) for step in (1, 2, 4) for v in range(0, corners, step))
    return nx.Graph([(v, (v + step) % corners) for v, step in steps])


def _sketch() -> str:
    """Two unsteady rows, in which the long edges run through the vertices between."""
    chance = random.Random(2)
    pos = {
        5 * row + column + 1: (
            90 * column + chance.randint(-9, 9),
            110 * row + chance.randint(-9, 9),
        )
        for row in range(2)
        for column in range(5)
    }
    graph = nx.relabel_nodes(nx.ladder_graph(5), lambda v: v + 1)
    graph.add_edges_from([(1, 3), (8, 10)])
    return _placed(graph, pos)


def _fan(blades: int) -> str:
    """A point drawing on two rows, which is fine until the points become disks."""
    rim = range(1, blades + 1)
    graph: Graph = nx.Graph([*((0, v) for v in rim), *pairwise(rim)])
    return _placed(graph, {0: (0, 1), **{v: (v - 1, 0) for v in rim}})
