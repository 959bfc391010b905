"""From NetworkX graphs and pairs to the model, and back."""

import copy
import random

import networkx as nx
import pytest

from disklink_py.errors import DiskLinkError
from disklink_py.model import counted, edges_between, label_of, multigraph, oriented, simple_graph


def test_loops_stay_and_repeats_go_with_a_note():
    graph = simple_graph([(1, 2), (2, 1), (3, 3), (1, 2)])
    assert (list(graph), list(graph.edges)) == ([1, 2, 3], [(1, 2)])
    assert graph.graph["notes"] == ["Merged 2 repeated edges."]
    assert graph.nodes[3] == {"loops": [{}]}


def test_direction_survives():
    graph = simple_graph(nx.MultiDiGraph({"a": {}, "b": {"a": {0: {}, 1: {}}}}))
    assert oriented("a", "b", graph["a"]["b"]) == ("b", "a", 1)
    graph = simple_graph(nx.DiGraph(["ab", "ba"]))
    assert oriented("a", "b", graph["a"]["b"])[2] == 2
    assert oriented("a", "b", {}) == ("a", "b", 0)


def test_the_copy_shares_no_attributes():
    source = nx.Graph([(1, 2, {"weight": 3})], notes=["old"])
    own = simple_graph(source)
    own.nodes[1]["label"] = "x"
    own[1][2]["weight"] = 4
    own.graph["notes"].append("new")
    assert (source.nodes[1], source[1][2], source.graph) == ({}, {"weight": 3}, {"notes": ["old"]})


def test_a_third_item_is_a_weight_or_attributes():
    graph = simple_graph([(1, 2, 0.5), (2, 3, {"label": "x"})])
    assert (graph[1][2], graph[2][3]) == ({"weight": 0.5}, {"label": "x"})


def test_sets_come_in_a_fixed_order():
    assert list(simple_graph({frozenset("dc"), frozenset("ba")})) == list("abcd")


@pytest.mark.parametrize(
    "source", ["a b", 7, None, {1: [2]}, ["ab"], [(1,)], [([], 2)], [(1, None)]]
)
def test_what_is_no_graph(source):
    with pytest.raises(DiskLinkError, match="pair"):
        simple_graph(source)


def test_labels_and_counts():
    graph = nx.Graph([(1, 2)])
    graph.nodes[2]["label"] = ""
    assert (label_of(graph, 1), label_of(graph, 2)) == ("1", "")
    assert (counted(1, "loop"), counted(2000, "vertex", "vertices")) == ("1 loop", "2,000 vertices")


def test_opposite_arcs_are_two_edges_under_one_pair():
    graph = simple_graph(nx.DiGraph([("t", "y", {"weight": 2}), ("y", "t", {"weight": 3})]))
    assert graph["t"]["y"] == {
        "weight": 2,
        "head": "y",
        "both": True,
        "parallel": [{"weight": 2, "head": "y"}, {"weight": 3, "head": "t"}],
    }
    assert not graph.graph["notes"]


@pytest.mark.parametrize(
    "other", [{}, {"weight": 2}, {"weight": 1, "color": "red"}, {"weight": 1, "stops": ["x"]}]
)
def test_only_exact_repeats_merge(other):
    graph = simple_graph([(1, 2, {"weight": 1}), (2, 1, other), (1, 2, 1), (1, 2, dict(other))])
    assert list(edges_between(graph[1][2])) == [{"weight": 1}, other]
    assert graph.graph["notes"] == ["Merged 2 repeated edges."]


def test_a_pair_is_invisible_only_if_all_its_edges_are():
    graph = simple_graph([(1, 2, {"style": "invis"}), (1, 2)])
    assert "invisible" not in graph[1][2]
    assert [edge.get("invisible") for edge in edges_between(graph[1][2])] == [True, None]


def random_multigraph(kind, seed):
    rng, graph = random.Random(seed), kind(same_rank=[[0, 1]])
    graph.add_nodes_from(rng.sample(range(6), 6))
    for weight in range(15):
        graph.add_edge(*rng.choices(range(6), k=2), weight=weight, width=rng.choice([1, 2]))
    return graph


def whole(graph):
    return graph.graph, list(graph.nodes(data=True)), [list(graph.adj[v].items()) for v in graph]


@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph])
def test_a_multigraph_comes_back(kind):
    def edges(graph):
        ends = tuple if graph.is_directed() else frozenset
        return {d["weight"]: (ends((u, v)), d) for u, v, d in graph.edges(data=True)}

    for seed in range(20):
        source = random_multigraph(kind, seed)
        back = multigraph(simple_graph(source))
        assert (type(back), list(back.nodes(data=True))) == (kind, list(source.nodes(data=True)))
        assert edges(back) == edges(source)


def test_named_keys_tell_edges_apart_and_come_back():
    source = nx.MultiGraph([("a", "b", "high", {}), ("a", "b", "low", {})])
    assert list(multigraph(source).edges(keys=True, data=True)) == list(
        source.edges(keys=True, data=True)
    )


def test_two_arrowheads_are_an_arc_each_way_unless_some_edge_has_none():
    both = (1, 2, {"head": 2, "both": True})
    assert list(multigraph([both]).edges()) == [(1, 2), (2, 1)]
    assert list(multigraph([both, (2, 3)]).edges(data=True)) == [both, (2, 3, {})]


@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph])
def test_a_copy_of_our_own_graph_is_equal_and_private(kind):
    for seed in range(20):
        graph = simple_graph(random_multigraph(kind, seed))
        before = copy.deepcopy(whole(graph))
        again = simple_graph(graph)
        assert whole(again) == before
        again.graph["same_rank"][0].clear()
        for *_, data in (*again.edges(data=True), *again.nodes(data=True)):
            for edge in data.get("parallel", []) + data.get("loops", []):
                edge.clear()
        assert whole(graph) == before


def test_neighbours_and_edges_keep_their_orders():
    tree = nx.empty_graph("abcr")
    tree.add_edges_from(["rc", "ra", "rb"])
    graph = simple_graph(tree)
    assert (list(graph.adj["r"]), list(graph.edges)) == (list("cab"), list(tree.edges))


@pytest.mark.parametrize(
    ("given", "implied"),
    [
        ({"penwidth": "2.5", "style": "dashed"}, {"width": 2.5, "dash": "dashed"}),
        ({"linestyle": ":", "edge_color": "r"}, {"dash": "dotted", "color": "#ff0000"}),
        ({"colour": (0, 0.5, 1)}, {"color": "#0080ff"}),
        ({"style": '"bold,invis"'}, {"width": 2, "invisible": True}),
        ({"xlabel": "x", "headlabel": 1}, {"label": "x", "head_label": "1"}),
        ({"color": "red", "width": 1}, {}),
    ],
)
def test_the_usual_styles_of_an_edge(given, implied):
    assert simple_graph([(1, 2, given)])[1][2] == given | implied


def test_what_networkx_keeps_of_a_dot_file():
    source = nx.DiGraph(graph={"rankdir": "LR"}, node={"shape": "doublecircle"})
    source.add_node(1, fillcolor="teal", community=3)
    source.add_edge(1, 2, dir="back", headlabel="at 2")
    graph = simple_graph(source)
    assert graph.graph["direction"] == "right"
    assert [graph.nodes[1][key] for key in ("look", "color", "group")] == ["double", "#008080", "3"]
    assert (graph[1][2]["head"], graph[1][2]["tail_label"]) == (1, "at 2")
    assert whole(simple_graph(graph)) == whole(graph)


def test_our_names_with_other_meanings_are_left_behind():
    source = nx.Graph(direction="north", root="nobody", same_rank=3)
    source.add_node(1, loops=4, side="buy", invisible="no")
    source.add_edge(1, 2, parallel=True, width="wide", dash=7)
    assert whole(simple_graph(source)) == whole(simple_graph([(1, 2)]))


def test_one_note_names_what_is_left_out():
    source = nx.Graph([(1, 2, {"fontsize": 9})])
    source.nodes[1]["shape"] = "star"
    graph = simple_graph(simple_graph(source))
    assert graph.graph["notes"] == [
        "Took the nearest shape in place of: star.",
        "Left out of the picture: fonts.",
    ]
