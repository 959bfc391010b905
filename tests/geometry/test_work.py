"""The work, as the budget counts it, stays near linear on shapes that defeat simpler indexes."""

import random

import networkx as nx
import pytest

from disklink_py.checking import check

N = 2000


def star():
    return nx.star_graph(N), {0: (0, 0)} | {
        v: (10**6 + 9 * v, 10**6 - 9 * v) for v in range(1, N + 1)
    }


def convex():
    return nx.gnm_random_graph(N, 2 * N, seed=1), {v: (1000 * v, v * v) for v in range(N)}


def stretched_mesh():
    graph = nx.grid_2d_graph(45, 45)
    return graph, {(x, y): (x, y * 10**9) for x, y in graph}


def far_apart_clusters():
    return nx.path_graph(N), {v: (v % 500 + v // 500 * 10**15, v % 2) for v in range(N)}


@pytest.mark.parametrize("shape", [star, convex, stretched_mesh, far_apart_clusters])
def test_figures_cost_far_less_than_all_pairs(shape):
    report = check(*shape())
    assert report.resolution_within(250 * N) is not None
    assert report.crossings_within(250 * N) is not None


def test_a_budget_gives_none_whatever_was_asked_before():
    rng, graph = random.Random(1), nx.gnm_random_graph(60, 200, seed=1)
    report = check(graph, {v: (rng.randrange(999), rng.randrange(999)) for v in graph})
    assert (report.crossings_within(50), report.resolution_within(50)) == (None, None)
    assert report.crossings == report.crossings_within() > 0
    assert report.resolution == report.resolution_within()
    assert (report.crossings_within(60), report.resolution_within(60)) == (None, None)
