"""GraphML and GEXF."""

import networkx as nx
import pytest

from disklink_py.checking import check
from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, notes, values


def graphml(body, keys="", graph='edgedefault="undirected"'):
    return f"<graphml>{keys}\n<graph {graph}>\n{body}</graph></graphml>"


def yed_node(name, x, y, inner=""):
    return (
        f'<node id="{name}"><data key="g"><y:ShapeNode>'
        f'<y:Geometry x="{x}" y="{y}" width="40" height="20"/><y:Fill color="#FFCC00"/>'
        f"<y:NodeLabel>\n</y:NodeLabel><y:NodeLabel>{name.upper()}<y:LabelModel/>\n</y:NodeLabel>"
        f"</y:ShapeNode></data>{inner}</node>"
    )


def test_what_networkx_writes():
    source = nx.DiGraph([("a", "b", {"weight": 2.5, "label": "x"})])
    source.nodes["a"]["label"] = "Ann"
    for lines in (
        nx.generate_gexf(source),
        nx.generate_gml(nx.relabel_nodes(source, {"a": "Ann"})),
    ):
        assert_reads("\n".join(lines), "Ann>b=2.5:x")


def test_keys_defaults_and_mixed_directions():
    keys = (
        '<key id="d0" for="node" attr.name="Color"><default>yellow</default></key>'
        '<key id="d1" for="edge" attr.name="weight"/><key id="d2" for="node" attr.name="name"/>'
    )
    body = (
        '<edge source="a" target="b" directed="true"><data key="d1">2.0</data></edge>'
        '<node id="a"><data key="d2">Ann &amp; co</data></node><node id="b"/>'
        '<edge source="b" target="c"/>'
    )
    graph = assert_reads(graphml(body, keys), "Ann & co>b=2 | b~c")
    assert graph.nodes["b"] == {"color": "#ffff00"}
    assert '"c" on line 3' in notes(graph)


def test_yed_positions_are_centres_the_right_way_up():
    graph = parse(graphml(yed_node("a", 10, 100)))
    assert graph.nodes["a"] == {
        "label": "A",
        "pos": (30, -110),
        "size": (40, 20),
        "outline": "box",
        "form": "rectangle",
        "color": "#ffcc00",
    }


@pytest.mark.parametrize(("y", "valid"), [(9, False), (10, True)])
def test_check_uses_the_sizes_of_a_yed_drawing(y, valid):
    nodes = yed_node("a", 0, 0) + yed_node("b", 200, 0) + yed_node("c", 100, y)
    group = yed_node("g", -20, -20, f"<graph>{nodes}</graph>")
    assert check(parse(graphml(group + '<edge source="a" target="b"/>'))).valid is valid


def test_yed_arrows_outrank_the_default():
    edges = "".join(
        f'<edge source="a" target="{v}"><data><y:Arrows source="{s}" target="{t}"/></data></edge>'
        for v, s, t in (("b", "none", "none"), ("c", "delta", "none"), ("d", "none", "standard"))
    )
    assert_reads(graphml(edges, graph='edgedefault="directed"'), "a~b | c>a | a>d")


def test_a_hyperedge_is_a_vertex():
    body = '<node id="a"/><hyperedge id="h"><endpoint node="a"/></hyperedge>'
    assert_reads(graphml(body), "a~hyperedge h")


def test_gexf():
    text = """<?xml version="1.0"?><gexf xmlns:viz="x"><graph defaultedgetype="directed"><nodes>
    <node id="0" label="Ann"><viz:position x="1.5" y="2"/><viz:size value="4"/>
    <viz:color r="255" g="0" b="16"/><nodes><node id="1"/></nodes></node><node id="2"/></nodes>
    <edges><edge source="0" target="1" weight="3"/><edge source="1" target="2" type="mutual"/>
    <edge source="0" target="2" type="undirected"/></edges></graph></gexf>"""
    graph = assert_reads(text, "Ann>1=3 | 1<>2 | 2~Ann")
    assert graph.nodes["0"] == {
        "label": "Ann",
        "pos": (1.5, 2),
        "size": (8, 8),
        "color": "#ff0010",
        "group": "Ann",
    }


def test_a_doctype_is_never_fetched(tmp_path):
    dtd = tmp_path / "graphml.dtd"
    dtd.write_text('<!ENTITY secret "fetched">')
    head = f'\n<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "{dtd.as_uri()}">'
    assert_reads(head + graphml('<node id="a"><data key="label">&eacute;</data></node>'), "é")
    assert_refused(head + graphml('<node id="a"><data>&secret;</data></node>'), 4, "unknown entity")
    assert_refused(head + graphml('<node id="a&secret;"/>'), 4, "unknown entity")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('<!DOCTYPE graphml [\n<!ENTITY a "b">]><graphml/>', 2, "entity declarations"),
        ('<graphml>\n<graph>\n<node id="a"/>\n', 3, "<graph> on line 2"),
        (graphml('<node id="a">\n</edge>'), 4, "mismatched tag"),
        (graphml('<edge source="a"/>'), 3, '"target"'),
        ("<graphml/>", 1, "no <graph>"),
        ('<?xml version="1.0"?><svg/>', 1, "XML other than"),
    ],
)
def test_faults(text, line, cause):
    assert_refused(text, line, cause)


def yed_edge(graphics):
    edge = f'<edge source="a" target="b"><data>{graphics}</data></edge>'
    return parse(graphml(f'<node id="a"/><node id="b"/>{edge}'))


@pytest.mark.parametrize(
    ("graphics", "style"),
    [
        ('<y:LineStyle color="#000000" type="line" width="1.0"/>', {}),
        (
            '<y:LineStyle color="#FF0000" type="dashed_dotted" width="3.0"/>',
            {"color": "#ff0000", "dash": "dashed", "width": 3},
        ),
        ('<y:LineStyle hasColor="false"/>', {"invisible": True}),
        ('<y:Stroke fill="#FF0000FF" thickness="2"/>', {"color": "#0000ff", "width": 2}),
        (
            '<y:EdgeLabel modelPosition="thead">n</y:EdgeLabel><y:EdgeLabel>has</y:EdgeLabel>',
            {"head_label": "n", "label": "has"},
        ),
        ("<y:EdgeLabel>&lt;html>x&lt;sup>2&lt;/sup></y:EdgeLabel>", {"label": "x^{2}"}),
    ],
)
def test_yeds_edges(graphics, style):
    assert yed_edge(graphics)["a"]["b"] == style


def test_what_yed_alone_shows_is_noted():
    graph = yed_edge('<y:Path><y:Point/></y:Path><y:Arrows source="concave" target="none"/>')
    assert graph.graph["notes"] == [
        "Took the nearest arrowhead in place of: concave.",
        "Left out of the picture: the bends of edges.",
    ]


@pytest.mark.parametrize(
    ("shape", "outline"), [("roundrectangle", "box"), ("ellipse", "ellipse"), ("diamond", None)]
)
def test_yeds_outlines(shape, outline):
    node = yed_node("a", 0, 0).replace("</y:ShapeNode>", f'<y:Shape type="{shape}"/></y:ShapeNode>')
    assert parse(graphml(node)).nodes["a"].get("outline") == outline


def test_yeds_groups_and_blank_nodes():
    blank = yed_node("a", 0, 0).replace(">A<", "><")
    graph = parse(graphml(yed_node("g", 0, 0, f"<graph>{blank}</graph>") + yed_node("b", 90, 0)))
    assert (values(graph, "group"), graph.nodes["a"]["label"]) == ({"g": "G", "a": "G"}, "")


def test_plain_data_give_styles_and_tell_edges_apart():
    edges = "".join(
        f'<edge id="e{i}" source="a" target="b"><data key="line">{line}</data>'
        '<data key="color">red</data></edge>'
        for i, line in enumerate("xyx")
    )
    graph = parse(graphml(f'<node id="a"><data key="group">1</data></node><node id="b"/>{edges}'))
    assert graph["a"]["b"]["parallel"] == [{"color": "#ff0000"}] * 2
    assert values(graph, "group") == {"a": "1"}


def test_gexfs_styles_and_groups():
    text = """<gexf><graph><attributes class="node"><attribute id="0" title="Modularity Class">
    <default>0</default></attribute></attributes><nodes><node id="a"/>
    <node id="b"><attvalues><attvalue for="0" value="1"/></attvalues></node></nodes><edges>
    <edge source="a" target="b" kind="kin"><viz:color hex="#00FF00"/><viz:thickness value="2"/>
    <viz:shape value="dotted"/></edge><edge source="a" target="b" kind="work"/>
    </edges></graph></gexf>"""
    graph = parse(text)
    styled = {"label": "kin", "color": "#00ff00", "width": 2, "dash": "dotted"}
    assert graph["a"]["b"]["parallel"] == [styled, {"label": "work"}]
    assert values(graph, "group") == {"a": "0", "b": "1"}
