"""What the independent judge demands of each search."""

from fractions import Fraction
from itertools import combinations
from math import dist

import networkx as nx

from tests import judge


def assert_valid(graph, drawing, radius=Fraction(1, 2)):
    assert list(drawing.pos) == list(graph)
    assert judge.faults(graph.edges, drawing.pos, Fraction(radius)) == []


def assert_plane_if_planar(graph, drawing):
    if nx.is_planar(graph):
        assert judge.crossings(graph.edges, drawing.pos) == 0


def assert_readable(graph, drawing, radius=Fraction(1, 2)):
    assert_valid(graph, drawing, radius)
    assert_plane_if_planar(graph, drawing)
    for (ax, ay), (bx, by) in combinations(drawing.pos.values(), 2):
        assert (ax - bx) ** 2 + (ay - by) ** 2 > 4 * Fraction(radius) ** 2


def mean_move(before, after):
    """After the best uniform scale and shift, as a share of the diagonal."""
    old, new = ([complex(*pos[v]) for v in before] for pos in (before, after))
    old, new = ([z - sum(zs) / len(zs) for z in zs] for zs in (old, new))
    scale = sum((a.conjugate() * b).real for a, b in zip(old, new, strict=True))
    scale /= sum(abs(a) ** 2 for a in old)
    assert scale > 0
    corners = [[pick(axis) for axis in zip(*after.values(), strict=True)] for pick in (min, max)]
    return (
        sum(abs(a * scale - b) for a, b in zip(old, new, strict=True)) / len(old) / dist(*corners)
    )
