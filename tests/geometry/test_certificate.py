"""A triangulation may fail to certify a valid drawing, but never certifies an invalid one."""

import random
from fractions import Fraction
from itertools import combinations

import pytest

from disklink_py.geometry import checker
from disklink_py.geometry.certificate import certifies
from disklink_py.geometry.figure import Geometry
from tests import judge

HALF = Fraction(1, 2)
K4 = [(0, 0), (12, 0), (6, 12), (6, 4)]
K4_FACES = [(0, 1, 3), (1, 2, 3), (2, 0, 3)]
K4_EDGES = list(combinations(range(4), 2))


def is_valid(points, edges, radius, triangles):
    return checker.is_valid(Geometry.of_disks(points, edges, radius), triangles)


def sides(triangles):
    return sorted({tuple(sorted(side)) for face in triangles for side in combinations(face, 2)})


def stacked(rng, n):
    """Each new vertex goes near the middle of a face, so some faces are thin or turned over."""
    points, faces = [(0, 0), (60, 0), (rng.randint(-30, 90), 50)], [(0, 1, 2)]
    for v in range(3, n):
        a, b, c = face = faces.pop(rng.randrange(len(faces)))
        points.append(
            tuple(sum(points[i][k] for i in face) // 3 + rng.randint(-3, 3) for k in (0, 1))
        )
        faces += (a, b, v), (b, c, v), (c, a, v)
    return points, faces


def test_agrees_with_the_judge_at_any_radius():
    rng, outcomes = random.Random(0), set()
    for _ in range(600):
        points, faces = stacked(rng, rng.randint(3, 9))
        radius = rng.choice([HALF, Fraction(1, 10), Fraction(3, 2), Fraction(4)])
        edges = [edge for edge in sides(faces) if rng.random() < 0.8]
        faults = judge.faults(edges, dict(enumerate(points)), radius)
        certified = certifies(points, edges, radius, faces)
        is_cut = any(fault[0] == "cut" for fault in faults)
        assert not (certified and (is_cut or judge.crossings(edges, points)))
        assert is_valid(points, edges, radius, faces) == (not faults)
        outcomes.add((certified, not is_cut))
    assert outcomes == {(True, True), (False, True), (False, False)}


def test_a_certified_drawing_needs_no_index(monkeypatch):
    monkeypatch.delattr(checker, "PointTree")
    assert is_valid(K4, K4_EDGES, HALF, K4_FACES)
    assert is_valid(K4, [edge[::-1] for edge in K4_EDGES], HALF, K4_FACES)


@pytest.mark.parametrize(
    "faces",
    [
        [],
        [(0, 1, 2)],
        K4_FACES[:2],
        [face[::-1] for face in K4_FACES],
        [*K4_FACES, (0, 1, 2)],
        [*K4_FACES, (0, 2, 1)],
        [(0, 1, -1), (1, 2, -1), (2, 0, -1)],
        [(0, 1, 7), (1, 2, 3), (2, 0, 3)],
    ],
)
def test_false_triangulations_prove_nothing(faces):
    assert not certifies(K4, sides(K4_FACES[:2]), HALF, faces)


def test_an_edge_outside_the_triangulation_is_still_checked():
    points = [(0, 0), (8, 0), (8, 8), (0, 8), (4, 4)]
    faces = [(0, 1, 4), (1, 2, 4), (2, 3, 4), (3, 0, 4)]
    assert certifies(points, sides(faces), HALF, faces)
    assert not is_valid(points, [(0, 2)], HALF, faces)


def test_a_notch_in_the_boundary_can_hide_a_cut():
    points = [(0, 0), (40, 0), (0, 40), (-40, 0), (0, -40), (30, -1)]
    faces = [(0, 1, 2), (0, 2, 3), (0, 3, 4), (0, 4, 5)]
    assert not is_valid(points, sides(faces), Fraction(2), faces)


def test_a_fan_that_winds_twice_is_refused():
    points = [(0, 0), (10, 0), (-8, 6), (3, -10), (3, 10), (-8, -6)]
    faces = [(0, i, i % 5 + 1) for i in range(1, 6)]
    assert not certifies(points, sides(faces), HALF, faces)


@pytest.mark.parametrize("face", [(0, 1, 2), (1, 2, 0), (2, 0, 1)])
def test_each_side_of_a_triangle_counts(face):
    """The top is exactly 5 from the slanted base, and the short sides would allow nearly 10."""
    points = [(0, 0), (80, 60), (37, 34)]
    assert certifies(points, sides([face]), Fraction(5), [face])
    assert not certifies(points, sides([face]), Fraction(5001, 1000), [face])


@pytest.mark.parametrize(
    ("more", "second"), [([(-40, -40)], (5, 3, 4)), ([], (0, 3, 4))], ids=["apart", "touching"]
)
def test_two_boundary_loops_can_hide_a_cut(more, second):
    """Each triangle is sound by itself, but vertex 4 is 1 below the edge from 0 to 1."""
    points = [(0, 0), (40, 0), (0, 40), (0, -40), (20, -1), *more]
    faces = [(0, 1, 2), second]
    assert ("cut", (0, 1), 4) in judge.faults(sides(faces), dict(enumerate(points)), 2)
    assert not is_valid(points, sides(faces), Fraction(2), faces)


def test_a_vertex_outside_the_triangulation_is_still_checked():
    on_an_edge = [*K4, (6, 0)]
    assert not is_valid(on_an_edge, K4_EDGES, HALF, K4_FACES)
