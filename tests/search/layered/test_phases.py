"""The contracts of the phases that come before any coordinate."""

from itertools import combinations, product
from random import Random

import pytest

from disklink_py.search.layered import ranking
from disklink_py.search.layered.ranking import Drop, shortest_ranks


def cost(rank, drops):
    return sum(drop.weight * (rank[drop.lower] - rank[drop.upper]) for drop in drops)


def keeps(rank, drops):
    return all(rank[drop.lower] - rank[drop.upper] >= drop.least for drop in drops)


@pytest.mark.parametrize("seed", range(20))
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
