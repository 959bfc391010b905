"""The checker on crowded little grids, where vertices lie on the borders of the index's cells."""

import random
from fractions import Fraction

import pytest

from disklink_py.geometry import checker, index
from disklink_py.geometry.figure import Geometry
from disklink_py.geometry.footprints import disk
from tests import judge


def crowded_drawings():
    rng = random.Random(0)
    for _ in range(60):
        n, side = rng.choice([3, 9, 14]), rng.choice([2, 4, 8])
        points = [(rng.randint(-side, side), rng.randint(-side, side)) for _ in range(n)]
        edges = sorted({tuple(sorted(rng.sample(range(n), 2))) for _ in range(4)})
        yield points, edges, Fraction(rng.choice([1, 2, 3, 5]), 2)


@pytest.fixture(autouse=True)
def deep_index(monkeypatch):
    monkeypatch.setattr(index, "LEAF_SIZE", 1)


def test_faults_and_the_tightest_pair():
    for points, edges, radius in crowded_drawings():
        pos = dict(enumerate(points))
        geometry = Geometry.of_disks(points, edges, radius)
        found = [("overlap", u, v) for u, v in checker.overlaps(geometry)]
        found += [("cut", edges[i], w) for i, w in checker.cut_footprints(geometry)]
        assert sorted(found) == sorted(judge.faults(edges, pos, radius))
        assert checker.tightest_pair(geometry)[0] == judge.squared_resolution(edges, pos)


def test_vertices_in_the_box_of_an_edge():
    for points, edges, _ in crowded_drawings():
        tree = index.PointTree(points, edges)
        for u, v in edges:
            (left, right), (low, high) = map(sorted, zip(points[u], points[v], strict=True))
            inside = {
                w for w, (x, y) in enumerate(points) if left <= x <= right and low <= y <= high
            }
            assert set(tree.in_box(u, v)) == inside - {u, v}


def test_disks_of_different_sizes_may_touch():
    disks = [disk(1), disk(4), disk(0)]
    assert list(checker.overlaps(Geometry([(0, 0), (3, 4), (3, 4)], [], disks))) == []
    assert list(checker.overlaps(Geometry([(0, 0), (2, 4), (9, 9)], [], disks))) == [(0, 1)]


def test_two_vertices_have_no_tightest_pair():
    assert checker.tightest_pair(Geometry([(0, 0), (1, 0)], [(0, 1)], ())) is None
    assert checker.tightest_pair(Geometry([(0, 0), (1, 0), (2, 0)], [], ())) is None
