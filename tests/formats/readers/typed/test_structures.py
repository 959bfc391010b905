"""Data in brackets: pairs, dictionaries and JSON records."""

import json

import networkx as nx
import pytest

from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, chosen, notes

PATH = "1~2 | 2~3"


@pytest.mark.parametrize(
    "text",
    [
        "[[1, 2], [2, 3]]",
        "[(1, 2), (2, 3),]",
        "[\n  ('1', '2'),  # first\n  (\"2\", \"3\")\n]",
        "{(1, 2), (2, 3)}",
        "{{1,2},{2,3}}",
        "(1,2) (2,3)",
        "(1, 2)\n(2, 3)",
        "(1, 2),\n(2, 3),",
        "(1 2) (2 3)",
        "(1;2), (2;3)",
        "{1,2}; {2,3}.",
        "⟨1,2⟩, ⟨2,3⟩",
        r"\{\{1,2\}, \{2,3\}\}",
        "edges = [(1, 2), (2, 3)]",
        "const edges = [[1, 2], [2, 3]];",
        "int[][] edges = {{1, 2}, {2, 3}};",
        "E = {{1,2}, {2,3}}",
        "E(G) = {1-2, 2-3}",
        "Edges: (1,2), (2,3)",
        "EdgeView([(1, 2), (2, 3)])",
        "[(np.int64(1), np.int64(2)), (np.int64(2), np.int64(3))]",
        "G.add_edges_from([(1, 2), (2, 3)])",
        "import networkx as nx\nG = nx.Graph()\nG.add_edge(1, 2)\nG.add_edge(2, 3)",
        "edge(1, 2).\nedge(2, 3).",
        "[[1 2]\n [2 3]]",
        "[1 2; 2 3]",
        '["1-2", "2-3"]',
        "{1: [2], 2: [1, 3]}",
        '{"1": ["2"], "2": ["3"]}',
        "graph = {1: {2}, 2: {3}, 3: set()}",
        "{1: {2: {}}, 2: {3: {}}}",
        "{2: 1, 3: 2}",
        "defaultdict(<class 'list'>, {1: [2], 2: [3]})",
        '{"edges": [[1, 2], [2, 3]]}',
        '[{"source": 1, "target": 2}, {"source": 2, "target": 3}]',
        '{"from": 1, "to": 2}\n{"from": 2, "to": 3}',
        "{nodes: [{id: 1}, {id: 2}, {id: 3}],"
        " links: [{source: 1, target: 2}, {source: 2, target: 3}]}",
        '[{"id": 1, "neighbors": [2]}, {"id": 2, "neighbors": [3]}]',
    ],
)
def test_a_path_in_any_notation(text):
    assert_reads(text, PATH)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(1, 2)", "1~2"),
        ("[]", ""),
        ("[(1, 2.0), (2, 3.50)]", "1~2 | 2~3.50"),
        (
            '{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a",'
            ' "target": "b", "relation": "r"}]}}',
            "a>b:r",
        ),
        (
            '{"graphs": [{"directed": false, "nodes": [], "edges": [{"source": 1, "target": 2}]}]}',
            "1~2",
        ),
        (
            '{"options": {"type": "mixed"}, "nodes": [], "edges": [{"source": 1,'
            ' "target": 2}, {"source": 2, "target": 3, "undirected": true}]}',
            "1>2 | 2~3",
        ),
        (
            '{"nodes": [{"key": "a", "attributes": {"id": 7}}], "edges": [{"source":'
            ' "a", "target": "a"}]}',
            "a~a",
        ),
        (
            '[{"data": {"id": "a", "start": 1, "end": 2}}, {"data": {"source": "a",'
            ' "target": "b"}}]',
            "a~b",
        ),
        ('[{"data": {"id": "a", "start": 1, "end": 2}}]', "a"),
        (
            '[{"from": 1, "to": 2, "arrows": "from"}, {"from": 2, "to": 3, "arrows":'
            ' {"to": true}}]',
            "2>1 | 2>3",
        ),
        ("[(a, b, 2.5), (b, c, {'weight': 3}), (c, d, 'x')]", "a~b=2.5 | b~c=3 | c~d:x"),
        ("(a,b) 5\n(b,c) 3", "a~b=5 | b~c=3"),
        ("{('a', 'b'): 5}", "a~b=5"),
        ("G.add_edge('a', 'b', weight=4)\nG.add_node('c')", "a~b=4 | c"),
        ("{'a': {'b': 2}, 'b': {'c': {'weight': 3}}}", "a~b=2 | b~c=3"),
        ("{'a': [('b', 2), ('c', 3)]}", "a~b=2 | a~c=3"),
        ("{'D': ['E'], 'E': ['V'], 'V': []}", "D~E | E~V"),
        ("[((0, 0), (0, 1)), ((0, 1), (1, 1))]", "(0, 0)~(0, 1) | (0, 1)~(1, 1)"),
        ("{(0, 0): [(0, 1)]}", "(0, 0)~(0, 1)"),
        ("(Fort Bay, Oban), (Oban, O'Neil)", "Fort Bay~Oban | O'Neil~Oban"),
        ("[(C#, F#), ('#1', '#2')]", "C#~F# | #1~#2"),
        ("V = {1, 2, 3, 4}\nE = {{1, 2}, {2, 3}}", f"{PATH} | 4"),
        ("G = (V, E), V = {a, b, c, d}, E = {ab, bc, ca}", "a~b | b~c | a~c | d"),
        ("V = {a, b, c}\nE = {ab, bc}", "a~b | b~c"),
        ("G = ({1, 2, 3, 4}, {{1, 2}, {2, 3}})", f"{PATH} | 4"),
        ("n = 4, edges = [[1,2],[2,3]]", f"{PATH} | 0"),
        ("Input: n = 4, edges = [[1,2],[2,3]]", f"{PATH} | 0"),
        ('Graph[{1 -> 2, "a" <-> "b"}]', "1>2 | a<>b"),
        ("[[0, 1, 1], [1, 0, 0], [1, 0, 0]]", "0~1 | 0~2"),
        ("array([[0., 1., 1.],\n       [1., 0., 0.],\n       [1., 0., 0.]])", "0~1 | 0~2"),
        ("[0, 1, 1]\n[1, 0, 0]\n[1, 0, 0]", "0~1 | 0~2"),
        ("A = [0 1 1; 1 0 0; 1 0 0];", "0~1 | 0~2"),
        ("[[0, 1, 5], [1, 2, 3], [2, 0, 4]]", "0~1=5 | 1~2=3 | 0~2=4"),
        ("[[1, 2], [0], [0], []]", "0~1 | 0~2 | 3"),
        ("tensor([[0, 1, 1, 2], [1, 0, 2, 1]])", "0~1 | 1~2"),
    ],
)
def test_other_structures(text, expected):
    assert_reads(text, expected)


def test_networkx_node_link_and_adjacency_data():
    graph = nx.DiGraph([("a", "b", {"weight": 2}), ("b", "c")])
    graph.add_node("d", pos=(1.5, 2.5))
    for data in (nx.node_link_data(graph, edges="links"), nx.adjacency_data(graph)):
        for text in (json.dumps(data), repr(data)):
            assert assert_reads(text, "a>b=2 | b>c | d").nodes["d"]["pos"] == (1.5, 2.5)


def test_older_d3_names_vertices_by_index():
    nodes = [{"name": "x"}, {"name": "y"}, {"name": "x"}]
    links = [{"source": 0, "target": 1, "value": 3}, {"source": 1, "target": 2}]
    assert_reads(json.dumps({"nodes": nodes, "links": links}), "x~y=3 | x~y")


def test_an_undeclared_end_does_not_turn_ids_into_indices():
    data = {"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [{"source": 1, "target": 9}]}
    assert "only edges name" in notes(assert_reads(json.dumps(data), "1~9 | 2 | 3"))


def test_the_contest_has_grid_units():
    nodes = [{"id": 0, "x": 1, "y": 2}, {"id": 1, "x": 3, "y": 0}]
    graph = parse(json.dumps({"nodes": nodes, "edges": [], "width": 4, "height": 4}))
    assert dict(graph.nodes(data="pos")) == {"0": (1, 2), "1": (3, 0)}
    assert "free_units" not in graph.graph


def test_cytoscape_has_pixels_that_count_downward():
    nodes = [
        {"data": {"id": "a", "name": "Ann"}, "position": {"x": 10, "y": 20}},
        {"data": {"id": "b"}},
    ]
    edges = [{"data": {"id": "e", "source": "a", "target": "b", "weight": 2}}]
    for data in (nodes + edges, {"data": {}, "elements": {"nodes": nodes, "edges": edges}}):
        graph = assert_reads(json.dumps(data), "Ann~b=2")
        assert graph.nodes["a"] == {"label": "Ann", "pos": (10, -20), "size": (30, 30)}
        assert graph.graph["free_units"]


def test_several_graphs():
    text = json.dumps({"graphs": [{"edges": [[1, 2]]}, {"edges": [[3, 4]]}]})
    assert chosen(assert_reads(text, "3~4", index=2)) == {"index": 2}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("[(1, 2),\n (2, 3", 2, 'before the "(" on line 2'),
        ("[(1, 2),\n (2, 3]]", 2, "does not close"),
        ("[('a', 'b'),\n ('b', 'c)]", 2, "never closed"),
        ('{"nodes": [{"id": 1}],\n "links": [\n{"source": 1}]}', 3, '"target"'),
        ('{"nodes": [{"id": 1},\n {"id"', 2, "ends before"),
        ('{"name": "app", "version": "1.0", "scripts": {"a": "b"}}', 1, "no graph"),
        ("[[1, 2],\n [1, 2, 3, 4, 5]]", 2, "5 items"),
        ('{"graphs": [{"nodes": {},\n"hyperedges": [{"source": ["a"]}]}]}', 2, "hyperedges"),
        ("[1, 2, 3, 4, 5]", 1, "plain list"),
    ],
)
def test_faults(text, line, cause):
    assert_refused(text, line, cause)


@pytest.mark.parametrize(
    "text",
    [
        "G = nx.DiGraph([(1, 2), (2, 3)])",
        "from networkx import DiGraph\nG = DiGraph()\nG.add_edges_from([(1, 2), (2, 3)])",
        "import networkx\nG = nx.MultiDiGraph()\nG.add_edge(1,2)\nG.add_edge(2,3)\nnx.draw(G)",
        "edges = [(1, 2), (2, 3)]\nG = nx.DiGraph(edges)",
        "G = nx.from_edgelist([(1, 2), (2, 3)], create_using=nx.DiGraph)",
        "g = Graph(edges=[(1, 2), (2, 3)], directed=True)",
    ],
)
def test_code_for_a_directed_graph_gives_arrows(text):
    assert_reads(text, "1>2 | 2>3")
    assert_reads(text, "1~2 | 2~3", directed=False)


def test_a_vertex_or_an_import_called_digraph_gives_none():
    assert_reads("from networkx import DiGraph, Graph\nG.add_edge('DiGraph', 'x')", "DiGraph~x")


def test_nested_keys_are_the_vertices_ids():
    text = '{"wood": ["moss", {"ash": {"key": {}}, "elm": ["key"]}]}'
    graph = assert_reads(text, "wood>moss | wood>ash | wood>elm | ash>key | elm>key")
    assert list(graph) == ["wood", "moss", "ash", "elm", "key", "key (item 6)"]


@pytest.mark.parametrize("mark", [" -> ", " ", ","])
def test_the_empty_set_is_a_name(mark):
    graph = parse(f"{{}}{mark}{{x}}\n{{}}{mark}{{y}}")
    assert list(graph["{}"]) == ["{x}", "{y}"]


def test_a_vertex_called_graph_is_no_diagram_in_a_string():
    text = "G.add_edge('graph', 'tree', {'weight': 2})\nG.add_edge('tree', 'leaf')"
    assert_reads(text, "graph~tree=2 | leaf~tree")
