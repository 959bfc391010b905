from itertools import permutations

import networkx as nx
import pytest

from disklink_py.graphs.feedback import backward_arcs, returning_arcs


def turned(arcs, backward):
    return nx.DiGraph([arc[::-1] if arc in backward else arc for arc in arcs])


def one_way(graph):
    return [(u, v) for u, v in graph.edges if u < v or not graph.has_edge(v, u)]


@pytest.mark.parametrize("seed", range(20))
def test_no_cycle_is_left_and_the_first_vertex_leads_its_part(seed):
    arcs = one_way(nx.gnm_random_graph(30, 70, seed, directed=True))
    graph, backward = nx.DiGraph(arcs), backward_arcs(arcs, 0)
    assert nx.is_directed_acyclic_graph(turned(arcs, backward))
    assert all(nx.has_path(graph, v, u) for u, v in backward)
    part = next(part for part in nx.strongly_connected_components(graph) if 0 in part)
    assert not part & set(turned(arcs, backward).predecessors(0))


def test_it_is_nearly_always_the_fewest_on_small_graphs():
    extra = 0
    for seed in range(25):
        arcs = one_way(nx.gnm_random_graph(6, 13, seed, directed=True))
        ranks = [dict(zip(order, range(6), strict=True)) for order in permutations(range(6))]
        fewest = min(sum(rank[u] > rank[v] for u, v in arcs) for rank in ranks)
        extra += len(backward_arcs(arcs, first=99)) - fewest
    assert extra <= 1


def test_a_loop_in_a_flowchart_turns_back_at_its_end():
    arcs = [(0, 1), (1, 2), (2, 3), (3, 1), (3, 4)]
    assert backward_arcs(arcs, 0) == {(3, 1)}


def test_every_arc_that_closes_a_loop_returns_however_many_there_are():
    returns = {(v, 1) for v in range(2, 12)}
    arcs = [*((v, v + 1) for v in range(12)), *sorted(returns)]
    assert returning_arcs(arcs, 0) == returns
    assert len(backward_arcs(arcs, 0)) == 1


def test_a_tangle_without_a_reading_order_has_the_fewest_returning_arcs():
    """A depth-first search goes down the chain first, against all of the other arcs."""
    chain = [(v, v + 1) for v in range(9)]
    arcs = [*chain, *((0, v) for v in range(2, 10)), (1, 0)]
    arcs += ((u, v) for u in range(3, 10) for v in range(1, u - 1))
    assert returning_arcs(arcs, 0) == backward_arcs(arcs, 0)
    assert len(returning_arcs(arcs, 0)) < 15
