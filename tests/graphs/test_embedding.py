import networkx as nx

from disklink_py.graphs.embedding import faces, is_three_connected
from tests.constructions import graphs, promises


def test_three_connectivity_agrees_with_its_definition():
    # Two tetrahedra on one edge: every degree is at least 3, and every face is a cycle.
    cases = [nx.compose(nx.complete_graph(4), nx.complete_graph([0, 1, 4, 5]))]
    cases += [graphs.random_planar(9, seed, keep=0.85) for seed in range(80)]
    verdicts = []
    for graph in filter(nx.is_connected, cases):
        rotation = graphs.problem_of(graph).rotation
        verdicts.append(is_three_connected(rotation, faces(rotation)))
        assert verdicts[-1] == promises.is_three_connected(graph)
    assert 10 < sum(verdicts) < len(verdicts) - 10
