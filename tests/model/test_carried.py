"""Graphviz's attributes on NetworkX graphs, quoted as pydot and bare as pygraphviz leaves them."""

import networkx as nx
import pytest

from disklink_py.formats import parse
from disklink_py.model import simple_graph
from tests.model.test_conversion import whole

LOOKS = ("label", "text", "form", "color", "border", "border_width", "dash", "font_color")


@pytest.mark.parametrize(
    "attributes",
    [
        {"shape": "box", "style": '"rounded,filled"', "color": "green4"},
        {"color": "red", "penwidth": "2", "fontcolor": "blue"},
        {"color": "red", "fillcolor": "teal", "style": "filled"},
        {"style": "filled"},
        {"shape": "record", "label": '"<p> x|{y|z}"'},
        {"shape": "none", "label": '<<table bgcolor="red"><tr><td>x</td><td>y</td></tr></table>>'},
        {"label": r'"x\ly\l"'},
        {"label": r'"Old Mill\nby the river"'},
        {"label": '"Old Mill"'},
        {"label": "<<b>x</b>>", "color": "red"},
    ],
)
def test_a_vertex_looks_as_it_does_from_dot(attributes):
    source = nx.Graph(graph={"rankdir": "LR"})
    source.add_node("a", **attributes)
    graph = simple_graph(source)
    listed = " ".join(f"{key}={value}" for key, value in attributes.items())
    read = parse(f"graph {{ rankdir=LR; a [{listed}] }}")
    assert [*map(graph.nodes["a"].get, LOOKS)] == [*map(read.nodes["a"].get, LOOKS)]
    assert whole(simple_graph(graph)) == whole(graph)


@pytest.mark.parametrize("label", ["<b>x</b>", "<<include>>", "<table>", r"C:\lib\run"])
def test_a_plain_users_colour_is_a_fill_and_the_label_stays_as_given(label):
    source = nx.Graph()
    source.add_node(1, color="red", shape="diamond", label=label)
    assert simple_graph(source).nodes[1] == {**source.nodes[1], "form": "diamond"}


@pytest.mark.parametrize(
    ("shape", "label", "shown"), [("record", r"\{x\}", "{x}"), ("box", r"a\nC:\\lib", "a\nC:\\lib")]
)
def test_a_label_is_read_only_once(shape, label, shown):
    source = nx.Graph(node={"shape": shape})
    source.add_node(1, label=label)
    assert simple_graph(simple_graph(source)).nodes[1]["label"] == shown


def test_arcs_and_the_title():
    source = nx.DiGraph(graph={"label": '"Plan"'}, edge={"minlen": "2"})
    source.add_node(1, shape="record", label="<p>x|y")
    source.add_edge(1, 2, dir="back", arrowtail="odot", tailport="p:s", constraint="false")
    source.add_edge(3, 2, arrowhead="none", minlen=1)
    graph = simple_graph(source)
    assert (graph.graph["title"], graph.graph["title_below"]) == ("Plan", True)
    implied = {"head": 1, "head_mark": "hollow dot", "head_port": "p", "written_from": 1}
    assert graph[1][2] == {**source[1][2], **implied, "rows": 2, "is_free": True}
    assert graph[3][2] == {**source[3][2], "written_from": 3}
    assert whole(simple_graph(graph)) == whole(graph)
