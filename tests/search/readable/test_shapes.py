"""Familiar graphs look as a teacher draws them, whatever their names and order."""

from collections import Counter
from itertools import pairwise
from math import dist
from random import Random

import networkx as nx
import pytest

import disklink_py as dl
from tests import judge
from tests.search.verdicts import assert_readable


def drawn(graph):
    rng, mixed = Random(len(graph)), nx.Graph()
    mixed.add_nodes_from(rng.sample(list(graph), len(graph)))
    mixed.add_edges_from(rng.sample(list(graph.edges), len(graph.edges)))
    drawing = dl.draw(mixed)
    assert_readable(mixed, drawing)
    return drawing


def ring_sizes(points):
    """How many points lie at each distance from the middle, from the inside out."""
    middle = [sum(axis) / len(points) for axis in zip(*points, strict=True)]
    radii = sorted(dist(point, middle) for point in points)
    sizes = [1]
    for inner, outer in pairwise(radii):
        sizes += [0] * (outer - inner > 0.85)
        sizes[-1] += 1
    return sizes


@pytest.mark.parametrize(
    ("graph", "rings", "crossings"),
    [
        *((nx.cycle_graph(n), [n], 0) for n in (3, 4, 5, 6, 9, 20)),
        *((nx.wheel_graph(n + 1), [1, n], 0) for n in (3, 4, 5, 8, 12)),
        (nx.star_graph(7), [1, 7], 0),
        (nx.complete_graph(5), [5], 5),
        (nx.complete_graph(7), [7], 35),
        (nx.cubical_graph(), [4, 4], 0),
        (nx.octahedral_graph(), [3, 3], 0),
        (nx.petersen_graph(), [5, 5], 5),
        (nx.circular_ladder_graph(6), [6, 6], 0),
        (nx.dodecahedral_graph(), [5, 5, 5, 5], 0),
    ],
)
def test_concentric_polygons_with_a_mirror_axis(graph, rings, crossings):
    drawing = drawn(graph)
    points = set(drawing.pos.values())
    assert ring_sizes(points) == rings
    assert {(drawing.width - 1 - x, y) for x, y in points} == points
    assert judge.crossings(graph.edges, drawing.pos) == crossings


@pytest.mark.parametrize(("rows", "columns"), [(1, 7), (2, 2), (2, 6), (4, 7), (10, 10)])
def test_a_grid_is_a_grid(rows, columns):
    drawing = drawn(nx.grid_2d_graph(rows, columns))
    assert (drawing.width, drawing.height) == (2 * columns - 1, 2 * rows - 1)


def test_a_long_path_winds():
    graph = nx.path_graph(50)
    drawing = drawn(graph)
    assert {dist(drawing.pos[u], drawing.pos[v]) for u, v in graph.edges} == {2}
    assert drawing.width < 3 * drawing.height


@pytest.mark.parametrize(("branching", "depth"), [(2, 2), (2, 4), (3, 2)])
def test_a_bushy_tree_hangs_from_its_root(branching, depth):
    drawing = drawn(nx.balanced_tree(branching, depth))
    levels = Counter(y for _, y in drawing.pos.values())
    assert [levels[y] for y in sorted(levels)] == [branching**d for d in range(depth, -1, -1)]
    assert drawing.pos[0] == (drawing.width // 2, drawing.height - 1)


def test_k33_stands_in_two_rows():
    pos = drawn(nx.complete_bipartite_graph(3, 3)).pos
    assert len({pos[v][1] for v in range(3)}) == len({pos[v][1] for v in range(3, 6)}) == 1


@pytest.mark.parametrize("lattice", [nx.hexagonal_lattice_graph, nx.triangular_lattice_graph])
def test_a_lattice_has_three_edge_directions(lattice):
    graph = lattice(3, 5)
    pos = drawn(graph).pos
    steps = {(pos[u][0] - pos[v][0], pos[u][1] - pos[v][1]) for u, v in graph.edges}
    assert len({max((x, y), (-x, -y)) for x, y in steps}) == 3


def test_the_petersen_graph_follows_its_numbering():
    pos = dl.draw(nx.petersen_graph()).pos
    assert max(pos, key=lambda v: pos[v][1]) == 0
    assert (max(pos, key=pos.get), min(pos, key=pos.get)) == (1, 4)
