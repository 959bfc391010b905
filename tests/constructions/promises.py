"""Holds the constructions without crossings, and `onebend`, to what they promise.

It uses none of the product's code for that.
"""

from fractions import Fraction
from itertools import combinations
from math import log2

import networkx as nx

from disklink_py.job import draw
from tests import judge
from tests.constructions.graphs import is_forest


def face_walks(graph):
    """The faces of a 3-connected planar graph, which are the same in every embedding."""
    _, embedding = nx.check_planarity(graph)
    seen = set()
    return [embedding.traverse_face(*dart, seen) for dart in embedding.edges if dart not in seen]


def turns_one_way(polygon):
    """For a polygon that does not touch itself, this is convexity."""
    corners = zip(polygon, polygon[1:] + polygon[:1], polygon[2:] + polygon[:2], strict=True)
    turns = [(b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]) for a, b, c in corners]
    return min(turns) >= 0 or max(turns) <= 0


def is_three_connected(graph):
    """By the definition, which is slow."""
    if len(graph) < 4 or min(degree for _, degree in graph.degree) < 3:
        return False
    return all(
        nx.is_connected(graph.subgraph(set(graph) - set(pair))) for pair in combinations(graph, 2)
    )


def promised_area(method, graph, convex):
    """The bound at radius ½, from the formulas."""
    n = len(graph)
    if method == "planar":
        return (3 * n - 6) * ((3 * n - 6) // 2 + 1) if n > 2 else n
    if method == "onebend" and not is_forest(graph):
        return ((4 * n - 1) // 3 if nx.is_planar(graph) else n + 1) ** 2
    if method == "outerplanar":
        return max(n * (n - 1), n)
    if method == "faces":
        return (len(graph.edges) - n + 2) ** 2 if convex else max(2 * n - 4, n) ** 2
    degree = max((d for _, d in graph.degree), default=0)
    leaves, d = sum(d < 2 for _, d in graph.degree), max(degree, 2)
    if method == "onebend":
        return n * (2 * int(log2(leaves or 1)) + 1)
    if degree == n - 1 > 0:
        return (2 * -(-degree // 8) + 1) ** 2
    most = leaves ** (d - 1)
    return n * next(rows for rows in range(leaves + 1) if rows == leaves or d**rows > most)


def pieces_of(graph, drawing):
    """The drawing as a straight one, with a vertex ("bend", u, v) at each edge's only bend."""
    pos = drawing.pos | {("bend", *edge): bend for edge, (bend,) in drawing.bends.items()}
    edges = [edge[:2] for edge in graph.edges]
    straight = [(u, v) for u, v in edges if not {(u, v), (v, u)} & drawing.bends.keys()]
    return [*straight, *((end, ("bend", *edge)) for edge in drawing.bends for end in edge)], pos


def faults_of(graph, drawing, radius=Fraction(1, 2)):
    """The judge of straight drawings, which is the quicker, with bends as disks of no size."""
    pieces, pos = pieces_of(graph, drawing)
    found = []
    for fault in judge.faults(pieces, pos, radius):
        if fault[0] == "cut" and fault[2] not in drawing.pos:
            is_fault = not judge.squared_gap(*(pos[v] for v in (*fault[1], fault[2])))
        elif fault[0] == "overlap" and not drawing.pos.keys() >= set(fault[1:]):
            is_fault = pos[fault[1]] == pos[fault[2]]
        else:
            is_fault = True
        found += [fault] * is_fault
    return found


def crossings_of(graph, drawing):
    return judge.crossings(*pieces_of(graph, drawing))


def hold_to_promises(method, graph, convex=False, forms=(True, False)):
    """`convex` says that the graph is 3-connected. It returns the drawings."""
    drawings = [draw(graph, method, textbook=textbook, effort="quick") for textbook in forms]
    for drawing in drawings:
        assert faults_of(graph, drawing) == []
        assert method == "onebend" or not drawing.bends
        assert (method == "onebend" and not nx.is_planar(graph)) or not crossings_of(graph, drawing)
        assert drawing.area <= drawing.bound <= promised_area(method, graph, convex)
        if convex:
            assert drawing.details["convex_faces"]
            assert all(turns_one_way([drawing.pos[v] for v in face]) for face in face_walks(graph))
    return drawings
