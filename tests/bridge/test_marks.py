"""Shortest paths, spanning trees and Kuratowski subgraphs, marked in the text."""

import networkx as nx
import pytest

import disklink_py as dl
from tests.bridge.test_editing import edited


def marked(text, what, **ends):
    """The marked edges, each as its sorted ends, with what is said and the new text."""
    reply = edited(text, "mark", what=what, **ends)
    edges = dl.multigraph(dl.parse(reply["text"])).edges(data="color")
    found = sorted("".join(sorted(ends)) for *ends, colour in edges if colour == "#ff1493")
    return " ".join(found), reply["mark"]["said"], reply["text"]


@pytest.mark.parametrize(
    ("text", "edges", "said"),
    [
        ("a b\nb z\na c\nc d\nd z", "ab bz", "from a to z has 2 edges (a → b → z)."),
        ("a z 1\na b 0.1\nb z 0.2", "ab bz", "has length 0.3, in 2 edges"),
        ("z -> a\na -> b\nb -> z", "ab bz", "2 edges"),
        ("a -> z 5\na -> z 2\nz -> a 1", "az", "length 2, in 1 edge."),
        ("a -> z 1\na -> b 3\nb -> z -4\na -> c 1\nc -> c -1", "ab bz", "length -1"),
        ("a -> b 1\nb -> a -2\nb -> z 1", "", "a round trip has negative length"),
        ("a z 3\na b\nb z", "ab bz", "without a weight count as 1"),
        ("a -> b\nz -> b", "", "no path from a to z that follows the arrows."),
        ("a b\nz y", "", "no path from a to z."),
        (
            "graph LR\na[Ur] ---|90 km| z\na ---|20 km| b ---|30 km| z",
            "ab bz",
            "Ur to z has length 50 km",
        ),
        ("graph { a -- z [style=invis]; a -- b -- z [color=red] }", "ab bz", "colour of 2 edges"),
    ],
)
def test_a_shortest_path(text, edges, said):
    found, words, _ = marked(text, "path", vertex="a", to="z")
    assert found == edges
    assert said in words


@pytest.mark.parametrize(
    ("text", "edges", "said"),
    [
        (
            "a b 4\nb c 1\nc a 2\nc c 0",
            "ac bc",
            "A minimum spanning tree has weight 3, in 2 edges.",
        ),
        (
            "a -> b 4\nb -> a 1\nc -> d 2\ne",
            "ab cd",
            "weight 3, in 2 edges. The graph has 3 separate",
        ),
    ],
)
def test_a_minimum_spanning_tree(text, edges, said):
    found, words, _ = marked(text, "tree")
    assert found == edges
    assert said in words


@pytest.mark.parametrize(
    "text",
    [
        "a b 1\nb c 1\nc a 5 [color=gold]\n",
        "flowchart LR\n  a --- b --- c\n  c ---|5| a\n  linkStyle 2 stroke:gold\n",
        "stateDiagram\n  a --> b\n  b --> c\n",
        "graph {\n  a -- b -- c\n  c -- a [label=5, color=gold]\n}\n",
    ],
)
def test_a_mark_replaces_the_last_and_is_cleared_without_a_trace(text):
    edges, _, tree = marked(text, "tree")
    assert edges == "ab bc"
    assert marked(tree, "nothing")[2] == text
    assert marked(tree, "path", vertex="b", to="c")[0] == "bc"


@pytest.mark.parametrize(
    "graph",
    [nx.complete_graph(5), nx.petersen_graph(), nx.gnm_random_graph(60, 150, seed=1)],
    ids=["K5", "Petersen", "random"],
)
def test_a_kuratowski_subgraph(graph):
    _, said, text = marked("".join(f"v{u} v{v}\n" for u, v in graph.edges), "obstacle")
    found = nx.MultiGraph([(u, v) for u, v, colour in dl.parse(text).edges(data="color") if colour])
    for vertex in [vertex for vertex, degree in found.degree if degree == 2]:
        found.add_edge(*found[vertex])
        found.remove_node(vertex)
    names = [word.strip(",.") for word in said.split() if word.strip(",.") in found]
    wanted = (
        nx.complete_graph(names)
        if "K5" in said
        else nx.complete_bipartite_graph(names[:3], names[3:])
    )
    assert sorted(map(sorted, found.edges())) == sorted(map(sorted, wanted.edges))
