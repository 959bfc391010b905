"""The contracts of ranking and ordering, and which attempt wins."""

from functools import partial
from itertools import combinations, pairwise, product
from random import Random

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.formulation.flow import flow_of
from disklink_py.geometry.budget import Budget
from disklink_py.model import simple_graph
from disklink_py.search.boxes.draft import WINDOW, Draft
from disklink_py.search.layered import attempts
from disklink_py.search.layered.hierarchy import Hierarchy
from disklink_py.search.layered.ordering import RowOrder
from disklink_py.search.phases import ranking
from disklink_py.search.phases.ordering import best_orders
from disklink_py.search.phases.ranking import Drop, shortest_ranks
from disklink_py.search.work import at_once
from tests import judge
from tests.search.diagrams import random_dag


def cost(rank, drops):
    return sum(drop.weight * (rank[drop.lower] - rank[drop.upper]) for drop in drops)


def keeps(rank, drops):
    return all(rank[drop.lower] - rank[drop.upper] >= drop.least for drop in drops)


@pytest.mark.parametrize("seed", range(12))
def test_the_ranks_are_the_highest_of_the_shortest_there_are(seed):
    rng = Random(seed)
    pairs = rng.choices(list(combinations(rng.sample(range(5), 5), 2)), k=rng.randint(0, 8))
    drops = [Drop(u, v, rng.choice([0, 1, 1, 1]), rng.randint(0, 3)) for u, v in pairs]
    possible = [rank for rank in product(range(5), repeat=5) if keeps(rank, drops)]
    assert tuple(shortest_ranks(5, drops)) == min(possible, key=lambda r: (cost(r, drops), sum(r)))


def test_a_graph_too_large_for_the_simplex_method_still_has_short_side_branches(monkeypatch):
    monkeypatch.setattr(ranking, "_MOST_DROPS", 3)
    monkeypatch.delattr(ranking.nx, "network_simplex")
    drops = [Drop(v, v + 1) for v in range(5)] + [Drop(6, 7), Drop(7, 5), Drop(1, 8)]
    assert shortest_ranks(9, drops) == [0, 1, 2, 3, 4, 5, 3, 4, 2]


def crossings_of(order, hierarchy):
    """By the judge, with each edge a chain through its dummy vertices."""
    pos = {v: (x, y) for y, row in enumerate(order.rows) for x, v in enumerate(row)}
    chains = {(u, v): [u] for u, v in hierarchy.falling}
    for dummy, edge in enumerate(order.passing, hierarchy.n):
        chains[edge].append(dummy)
    links = [link for (_, v), chain in chains.items() for link in pairwise([*chain, v])]
    assert all(pos[b][1] == pos[a][1] + 1 for a, b in links)
    return judge.crossings(links, pos)


@pytest.mark.parametrize("seed", range(3))
def test_the_order_with_the_fewest_crossings_comes_first(seed):
    hierarchy = Hierarchy(flow_of(simple_graph(random_dag(18, 14, seed))))
    budget = Budget(60_000)
    ordering_of = partial(RowOrder, hierarchy, budget)
    orders = at_once(best_orders(hierarchy.varied_rank, ordering_of, budget, Random(seed)))
    counts = [crossings_of(order, hierarchy) for order in orders]
    assert counts == [order.crossings for order in orders] == sorted(counts)
    assert counts[0] < counts[-1]
    start, swept = (RowOrder(hierarchy, Budget(work), hierarchy.rank) for work in (0, None))
    at_once(start.search(None))
    at_once(swept.search(None))
    assert crossings_of(swept, hierarchy) < crossings_of(start, hierarchy)


def test_of_two_attempts_the_one_with_fewer_crossings_is_better():
    ladder = nx.DiGraph([(0, 1), (0, 2), (1, 3), (2, 4), (3, 5), (4, 5)])
    draft = Draft.of(dl.Job(ladder, "layered").problem)

    def badness(xs):
        draft.place(list(zip(xs, (0, 30, 30, 60, 60, 90), strict=True)))
        return attempts._badness(draft, WINDOW)

    # The twisted one has the shorter edges, so only its crossing can make it lose.
    assert badness([0, -15, 15, -15, 15, 0]) < badness([0, -6, 6, 6, -6, 0])


def test_of_equally_good_ranks_the_middle_ones_centre_a_parent():
    drops = [Drop(0, 1, 10), Drop(0, 2, 0, 0), Drop(2, 1, 0, 0)]
    assert ranking.middle_ranks(3, drops) == [0, 10, 5]
    assert ranking.middle_ranks(3, [*drops, ranking.wish(0, 2, 3, 1)]) == [0, 10, 3]
    assert ranking.middle_ranks(3, [*drops, ranking.wish(0, 2, 30, 1), Drop(0, 1, 0, 5)]) == [
        0,
        10,
        10,
    ]
