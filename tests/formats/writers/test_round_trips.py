"""All that a graph can say comes back from each saved form, and users' text stays text."""

import csv
import io
import json
import random
import subprocess
from fractions import Fraction
from itertools import pairwise
from xml.etree import ElementTree

import networkx as nx
import pytest

from disklink_py.drawing import Drawing
from disklink_py.formats import parse
from disklink_py.model import edges_between, label_of, loops_at, oriented, simple_graph
from disklink_py.sizes import box_sizes
from disklink_py.text.palette import GROUPS
from tests.formats.writers.test_writers import needs_neato

FORMS = ["json", "dot", "graphml", "csv"]
TEXTS = [
    'x"]; y [label="z',
    "ends in \\",
    "\\N \\T \\E \\l",
    "<html><b>x</b> &amp; ]]> -->",
    "</y:EdgeLabel><node id='n'/>",
    "=SUM(A1)",
    "'quoted'",
    '"quoted"',
    " spaced ",
    "%1",
    "two\nlines",
    "\nu x\nabla",
    "a,b;c|{d}",
    "$x_1$ <i>&</i> \\N",
    "2^{10}",
    "subgraph",
    "a name so long that a box has to wrap it twice",
]
EDGE_KEYS = ("weight", "label", "color", "width", "dash", "invisible")
VERTEX_KEYS = ("color", "group", "look", "side", "invisible")


def said(graph):
    """What the graph says, whichever way round its edges are listed."""

    def edge(u, v, data):
        tail, head, arrows = oriented(u, v, data)
        texts = [(tail, data.get("tail_label")), (head, data.get("head_label"))]
        return [arrows, head if arrows == 1 else None, texts, *map(data.get, EDGE_KEYS)]

    return {
        "vertices": [
            [v, label_of(graph, v), *map(data.get, VERTEX_KEYS)]
            + [edge(v, v, loop) for loop in loops_at(data)]
            for v, data in graph.nodes(data=True)
        ],
        "edges": {
            (u, v): [edge(u, v, each) for each in edges_between(data)]
            for u, v, data in graph.edges(data=True)
        },
        **{key: graph.graph.get(key) for key in ("direction", "root", "same_rank")},
    }


def drawn(graph, with_boxes=False):
    graph = simple_graph(graph)
    pos = {v: (70 * i, 10 * i * i) for i, v in enumerate(graph)}
    boxes = box_sizes(graph, Fraction(1, 2)) if with_boxes else None
    return Drawing(graph, pos, Fraction(1, 2), "given", boxes=boxes)


def random_graph(seed):
    rng = random.Random(seed)

    def some(**choices):
        return {key: rng.choice(values) for key, values in choices.items() if rng.random() < 0.35}

    names = rng.sample(TEXTS, 5)
    colors = ["#ff0000", "#009900", "#000000", "#ffffff"]
    graph = nx.MultiGraph(**some(direction=["up", "left"], root=names, same_rank=[[names[1:3]]]))
    for name in names:
        looks = some(look=["double", "point"], side=["left", "right"], invisible=[True])
        graph.add_node(name, **some(label=["", *TEXTS], color=colors, group=TEXTS), **looks)
    for _ in range(12):
        u, v = rng.choices(names, k=2)
        arrows = rng.choice([{}, {"head": u}, {"head": v}, {"head": v, "both": True}])
        texts = some(label=TEXTS, head_label=TEXTS, tail_label=TEXTS, weight=[0, -2, 1.5])
        style = some(color=colors, width=[0.5, 3], dash=["dashed", "dotted"], invisible=[True])
        graph.add_edge(u, v, **arrows, **texts, **style)
    return graph


@pytest.mark.parametrize("with_boxes", [False, True])
@pytest.mark.parametrize("form", FORMS)
def test_everything_comes_back(form, with_boxes):
    for seed in range(12):
        drawing = drawn(random_graph(seed), with_boxes)
        graph = parse(drawing.export(form))
        assert said(graph) == said(drawing.graph), seed
        assert dict(graph.nodes(data="pos")) == drawing.pos
        assert dict(graph.nodes(data="box")) == (drawing.boxes or dict.fromkeys(graph))
        assert not graph.graph["notes"]


@pytest.mark.parametrize("form", FORMS)
def test_children_keep_their_order(form):
    for seed in range(10):
        rng = random.Random(seed)
        tree = nx.empty_graph(map(str, range(12)))
        tree.add_edges_from(rng.sample([(str(rng.randrange(v)), str(v)) for v in range(1, 12)], 11))
        graph = parse(drawn(tree).export(form))
        assert [list(graph.adj[v]) for v in tree] == [list(tree.adj[v]) for v in tree]


@pytest.mark.parametrize("form", FORMS)
def test_parallel_edges_that_look_alike_stay_apart(form):
    bridges = nx.MultiGraph([("a", "b", {"built": 1286}), ("a", "b", {"built": 1322})])
    assert len(edges_between(parse(drawn(bridges).export(form))["a"]["b"])) == 2


def test_a_saved_drawing_has_one_entry_for_a_pair():
    graph = parse("a -> b 2\nb -> a 3\na -> a")
    document = json.loads(drawn(graph).to_json())
    (entry,) = document["edges"]
    assert (document["version"], entry["arrows"], entry["weight"]) == (1, 2, 2)
    assert [(edge["source"], edge["weight"]) for edge in entry["parallel"]] == [("a", 2), ("b", 3)]
    assert document["nodes"][0]["loops"] == [{"arrows": 1}]


@pytest.mark.parametrize("junk", [7, "x", [None, [[]], {"arrows": []}], {"a": {}}, True])
def test_senseless_values_in_a_saved_drawing_are_ignored(junk):
    document = json.loads(drawn([("a", "b")]).to_json())
    document["graph"] = dict.fromkeys(["direction", "root", "same_rank"], junk)
    document["nodes"][0] |= dict.fromkeys(["look", "side", "box", "color"], junk)
    document["edges"][0] |= dict.fromkeys(["parallel", "color"], junk)
    assert said(parse(json.dumps(document)))["edges"] == said(simple_graph([("a", "b")]))["edges"]


@pytest.mark.parametrize("form", ["dot", "graphml"])
def test_a_label_that_was_edited_in_another_tool_wins(form):
    graph = nx.Graph([("a", "b")])
    graph.nodes["a"]["label"] = "Harbour master of the old quay"
    text = drawn(graph, with_boxes=True).export(form)
    assert parse(text.replace("Harbour", "Ferry", 1)).nodes["a"]["label"].startswith("Ferry master")


def every_text():
    """Each text as an id, a group and every kind of an edge's label."""
    graph = nx.DiGraph()
    graph.add_nodes_from((text, {"group": text}) for text in TEXTS)
    for u, v in pairwise(TEXTS):
        graph.add_edge(u, v, label=u, head_label=v, tail_label=v)
    return graph


def neato(drawing, output, flag="-n"):
    text = drawing.export("dot").encode()
    done = subprocess.run(["neato", flag, f"-T{output}"], input=text, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    return done.stdout


@needs_neato
@pytest.mark.parametrize("with_boxes", [False, True])
def test_graphviz_takes_text_as_text(with_boxes):
    drawing = drawn(every_text(), with_boxes)
    picture = ElementTree.fromstring(neato(drawing, "svg"))
    kinds = [part.get("class") for part in picture.iterfind(".//{*}g")]
    assert (kinds.count("node"), kinds.count("edge")) == (len(TEXTS), len(TEXTS) - 1)
    shown = {text.text for text in picture.iterfind(".//{*}text")}
    assert shown >= {*TEXTS[:8], "%1", "a,b;c|{d}", "10"}
    back = said(parse(neato(drawing, "dot")))
    assert sorted(back["vertices"]) == sorted(said(drawing.graph)["vertices"])


@needs_neato
def test_graphviz_paints_a_box_round_each_name():
    drawing = drawn([("Old Mill", "a name so long that a box has to wrap it twice")], True)
    for node in json.loads(neato(drawing, "json"))["objects"]:
        lines = [part for part in node["_ldraw_"] if part["op"] == "T"]
        across, down = drawing.boxes[node["name"]]
        assert node["shape"] == "box"
        assert " ".join(line["text"] for line in lines) == node["name"]
        assert 72 * float(node["width"]) == pytest.approx(10 * across, abs=3)
        assert 72 * float(node["height"]) == pytest.approx(10 * down, abs=3)


def test_yed_gets_boxes_with_the_names_inside():
    drawing = drawn([("Old Mill", "Quay")], with_boxes=True)
    root = ElementTree.fromstring(drawing.export("graphml"))
    assert {shape.get("type") for shape in root.iterfind(".//{*}Shape")} == {"roundrectangle"}
    assert {label.get("modelName") for label in root.iterfind(".//{*}NodeLabel")} == {"internal"}
    widths = [float(box.get("width")) for box in root.iterfind(".//{*}Geometry")]
    assert widths == [pytest.approx(10 * across, abs=3) for across, _ in drawing.boxes.values()]


def test_graphml_takes_text_as_text():
    root = ElementTree.fromstring(drawn(every_text()).export("graphml"))
    assert [node.get("id") for node in root.iterfind(".//{*}node")] == TEXTS
    rendered = {label.text for label in root.iterfind(".//{*}NodeLabel") if label.text[0] == "<"}
    assert rendered == {
        "</y:EdgeLabel><node id='n'/>",
        "<html>x<sub>1</sub> &lt;i&gt;&amp;&lt;/i&gt; &#92;N</html>",
        "<html>2<sup>10</sup></html>",
    }


def test_csv_takes_text_as_text():
    rows = list(csv.DictReader(io.StringIO(drawn(every_text()).export("csv"))))
    assert [json.loads(row["more"])["group"] for row in rows] == TEXTS
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for row in rows for cell in row.values())


def test_groups_have_the_colours_of_our_own_picture():
    drawing = drawn(parse("graph { subgraph cluster_x { a } subgraph cluster_y { b } a -- c }"))
    for form in ("svg", "dot", "graphml"):
        text = drawing.export(form)
        assert text.index(GROUPS[0]) < text.index(GROUPS[1])
