"""The page's menu of examples. Each is generated here, and each method has at least one."""

from __future__ import annotations

import random
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import Any

import networkx as nx

from ..model import Graph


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
        return {"text": self.text, "method": self.method, "textbook": self.textbook}


def examples() -> list[Example]:
    """The first one is on screen when the page opens."""
    petersen = "# One edge a line\n" + _listed(nx.petersen_graph())
    return [
        Example("petersen", "Petersen graph", "readable", petersen),
        Example("dodecahedron", "Dodecahedron", "readable", _listed(nx.dodecahedral_graph())),
        Example("tree", "Binary tree", "readable", _listed(nx.balanced_tree(2, 4))),
        Example("divisors", "Divisors of 60, with arrows", "readable", _divisors(60)),
        Example("words", "Word ladder", "readable", _word_ladder()),
        Example("mesh", "Mesh of 100 vertices", "readable", _listed(_mesh(10, 10))),
        Example("k5", "K5 on the smallest grid", "compact", _listed(nx.complete_graph(5))),
        Example("star", "Star with 24 leaves", "compact", _listed(nx.star_graph(24))),
        Example("sketch", "A rough sketch", "repair", _sketch()),
        Example("icosahedron", "Icosahedron", "planar", _listed(nx.icosahedral_graph())),
        Example("octahedron", "Octahedron, as in the proof", "planar", _octahedron(), True),
        Example("k10", "K10 on a polygon", "convex", _listed(nx.complete_graph(10))),
        Example("band", "Cube of a path", "bandwidth", _listed(nx.power(nx.path_graph(10), 3))),
        Example("k34", "K3,4", "coloring", _listed(nx.complete_bipartite_graph(3, 4))),
        Example("fan", "A cramped fan", "stretch", _fan(5)),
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
