"""Seeded graphs for the tests and benchmarks of the constructions. Vertices are 0 to n − 1."""

from functools import cache
from random import Random

import networkx as nx

from disklink_py.problem import Problem


def problem_of(graph, **options):
    return Problem([str(v) for v in graph], list(graph.edges), **options)


def numbered(graph):
    return nx.convert_node_labels_to_integers(graph)


def shuffled(graph, seed=0):
    """The same graph with vertices and edges in a random order, so that the input hides nothing."""
    random = Random(seed)
    name = dict(zip(graph, random.sample(range(len(graph)), len(graph)), strict=True))
    edges = [(name[u], name[v]) for u, v in graph.edges]
    random.shuffle(edges)
    result = nx.empty_graph(len(graph))
    result.add_edges_from(edges)
    return result


@cache
def atlas():
    """Every graph of up to 7 vertices. Tests share them, and must not change them."""
    return nx.graph_atlas_g()


def small_graphs():
    """Every graph of up to 6 vertices, and a sample of those of 7. A benchmark sweeps them all."""
    return [graph for i, graph in enumerate(atlas()) if len(graph) < 7 or i % 16 == 0]


def random_planar(n, seed, keep=1.0):
    """A triangulation by insertions and flips, of which each edge stays with chance `keep`."""
    random = Random(seed)
    third = {}

    def add(a, b, c):
        third.update({(a, b): c, (b, c): a, (c, a): b})

    add(0, 1, 2)
    add(2, 1, 0)
    darts = list(third)
    for v in range(3, n):
        a, b = random.choice(darts)
        c = third[a, b]
        for side in (a, b), (b, c), (c, a):
            add(*side, v)
            darts += (side[0], v), (v, side[0])
    for a, b in random.sample(darts, len(darts) // 2):
        if (a, b) in third and (c := third[a, b]) != (d := third[b, a]) and (c, d) not in third:
            del third[a, b], third[b, a]
            add(a, d, c)
            add(d, b, c)
    graph = nx.empty_graph(n)
    graph.add_edges_from((a, b) for a, b in third if a < b and random.random() < keep)
    return shuffled(graph, seed)


def random_outerplanar(n, seed, keep=1.0):
    """A triangulated polygon, of which each edge stays with chance `keep`."""
    random = Random(seed)
    sides, edges = [(0, 1)], [(0, 1)]
    for v in range(2, n):
        a, b = sides.pop(random.randrange(len(sides)))
        sides += (a, v), (v, b)
        edges += sides[-2:]
    graph = nx.empty_graph(n)
    graph.add_edges_from(edge for edge in edges if random.random() < keep)
    return shuffled(graph, seed)


def band(n, width):
    """The densest graph of a given bandwidth."""
    return nx.Graph((u, v) for u in range(n) for v in range(u + 1, min(u + width + 1, n)))


def parabola_points(graph):
    """A grid drawing of any graph: points of a parabola, so no three are collinear."""
    return {v: (i - 3, (i - 3) ** 2 - 5) for i, v in enumerate(graph)}


def random_polyhedron(n, seed):
    """A 3-connected planar graph with faces of many sizes: a triangulation, some corners cut off.

    Cutting off a vertex of degree d leaves d vertices, so the result has about n.
    """
    random = Random(seed)
    graph = random_planar(max(4, n // 3), seed)
    _, embedding = nx.check_planarity(graph)
    cut = {v for v in graph if random.random() < 0.4}

    def end(v, towards):
        return (v, towards) if v in cut else v

    result = nx.Graph((end(u, v), end(v, u)) for u, v in graph.edges)
    for v in sorted(cut):
        nx.add_cycle(result, [(v, u) for u in embedding.neighbors_cw_order(v)])
    return shuffled(result, seed)


def is_outerplanar(graph):
    """By the definition, and not as the product does it: planar with a vertex joined to all."""
    capped = nx.Graph(graph)
    capped.add_edges_from(("apex", v) for v in graph)
    return nx.is_planar(capped)


def is_forest(graph):
    simple = nx.Graph(graph)
    simple.remove_edges_from(list(nx.selfloop_edges(simple)))
    return not nx.cycle_basis(simple)


APPLIES = {
    "planar": nx.is_planar,
    "faces": nx.is_planar,
    "tree": is_forest,
    "outerplanar": is_outerplanar,
}
"""The constructions that do not draw every graph, and which graphs they draw."""
