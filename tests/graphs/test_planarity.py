import networkx as nx

from disklink_py.graphs.planarity import embed
from tests.constructions.graphs import problem_of, random_planar, shuffled, small_graphs


def test_it_agrees_with_networkx_and_the_rotation_is_planar():
    book = nx.complete_multipartite_graph(1, 1, 9)
    book.add_edges_from((v, v + 20) for v in range(11))
    sparse = [random_planar(60, seed, keep=0.45) for seed in range(12)]
    for graph in [*small_graphs(), shuffled(book), *sparse]:
        rotation = embed(problem_of(graph).adjacency)
        assert (rotation is not None) == nx.is_planar(graph)
        if rotation is not None:
            assert [sorted(ring) for ring in rotation] == [sorted(graph[v]) for v in graph]
            embedding = nx.PlanarEmbedding()
            embedding.set_data(dict(enumerate(rotation)))
            embedding.check_structure()


def test_hubs_do_not_reach_the_quadratic_search(monkeypatch):
    sizes, check = [], nx.check_planarity
    monkeypatch.setattr(nx, "check_planarity", lambda g: sizes.append(len(g)) or check(g))
    for graph in nx.star_graph(500), nx.complete_bipartite_graph(2, 500):
        assert embed(problem_of(graph).adjacency)
    assert sizes == [0, 3]
