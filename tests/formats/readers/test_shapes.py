"""The forms and paints of vertices, arrowheads, titles and notes, in each format."""

import pytest

from disklink_py.formats import parse
from disklink_py.model import edges_between, oriented
from tests.formats.readers.test_xml_formats import graphml, yed_edge, yed_node
from tests.formats.sketches import notes, values

PAINTS = ("color", "border", "border_width", "dash", "font_color")


def paints(data):
    return {key: data[key] for key in PAINTS if key in data}


def marks(graph):
    """The mark at each end of the one edge."""
    [(u, v, data)] = graph.edges(data=True)
    tail, head, _ = oriented(u, v, data)
    return {
        end: data[key] for end, key in ((tail, "tail_mark"), (head, "head_mark")) if key in data
    }


@pytest.mark.parametrize(
    ("text", "form", "near"),
    [
        ("graph TD\na", "rectangle", None),
        ("graph TD\na(x)\na", "rounded", None),
        ("graph TD\na([x])", "stadium", None),
        ("graph TD\na(((x)))", "circle", None),
        ("graph TD\na{x}", "diamond", None),
        ("graph TD\na{{x}}", "hexagon", None),
        ("graph TD\na[(x)]", "cylinder", None),
        ('graph TD\na[/"x[0]"/]', "parallelogram", None),
        ("graph TD\na[\\x\\]", "parallelogram", None),
        ("graph TD\na[/x\\]", "parallelogram", "trapezoid"),
        ("graph TD\na[[x]]", "rectangle", "subroutine"),
        ("graph TD\na@{ shape: doc }", "note", "doc"),
        ("graph TD\na@{ shape: text }", "plain", None),
        ("graph TD\na@{ shape: stop }", "end", None),
        ("graph TD\na@{ shape: stop, label: Done }", "circle", None),
        ("stateDiagram\na", None, None),
        ("stateDiagram\nstate a <<choice>>", "choice", None),
        ("stateDiagram\nstate a <<join>>", "bar", None),
        ("graph { a }", None, None),
        ("graph { a [shape=oval] }", "ellipse", None),
        ('graph { a [shape=box, style="rounded,filled"] }', "rounded", None),
        ("graph { a [shape=Mrecord] }", "rounded", None),
        ("graph { a [shape=plaintext] }", "plain", None),
        ('graph { a [shape=none, label=""] }', None, None),
        ("graph { a [shape=Mdiamond] }", "diamond", "mdiamond"),
        ("graph { a [shape=teapot] }", "rectangle", "teapot"),
        ("a b\na [shape=cylinder]", "cylinder", None),
        ('graph [ node [ id "a" graphics [ type "octagon" ] ] ]', "hexagon", "octagon"),
    ],
)
def test_forms(text, form, near):
    graph = parse(text)
    assert graph.nodes["a"].get("form") == form
    assert notes(graph) == (f"Took the nearest shape in place of: {near}." if near else "")


def test_the_start_and_end_of_a_state_diagram():
    graph = parse("stateDiagram\n[*] --> a\na --> [*]")
    assert values(graph, "form") == {"[*] start": "start", "[*] end": "end"}


@pytest.mark.parametrize(
    ("attributes", "expected"),
    [
        ("color=black", {"border": "#000000"}),
        ("color=red style=filled", {"color": "#ff0000"}),
        ("style=filled", {"color": "#d3d3d3"}),
        ("style=filled color=red fillcolor=ivory4", {"color": "#8b8b83", "border": "#ff0000"}),
        ("style=filled fillcolor=transparent", {}),
        ('style=filled fillcolor="#ff000080"', {"color": "#ff7f7f"}),
        ("shape=point color=red", {"color": "#ff0000"}),
        (
            'style="dotted,bold" fontcolor=red',
            {"dash": "dotted", "border_width": 2, "font_color": "#ff0000"},
        ),
        ("peripheries=0 color=red", {"border": "none"}),
        ("shape=plain color=red", {}),
    ],
)
def test_dots_paints(attributes, expected):
    graph = parse(f"graph {{ a [{attributes}] }}")
    assert (paints(graph.nodes["a"]), notes(graph)) == (expected, "")


@pytest.mark.parametrize(
    ("css", "expected"),
    [
        ("stroke:#333", {"border": "#333333"}),
        ("fill:#f9f,stroke-width:4px", {"color": "#ff99ff", "border_width": 4}),
        ("color:#fff,stroke-dasharray: 5 5", {"font_color": "#ffffff", "dash": "dashed"}),
        ("fill:rgba(0,0,255,0.2),stroke:none", {"color": "#ccccff", "border": "none"}),
    ],
)
def test_mermaids_paints(css, expected):
    graph = parse(f"graph TD\na\nstyle a {css}")
    assert (paints(graph.nodes["a"]), notes(graph)) == (expected, "")


def test_yeds_shapes_borders_and_fonts():
    node = yed_node("a", 0, 0).replace(
        "<y:ShapeNode>",
        '<y:GenericNode configuration="com.yworks.flowchart.dataBase">'
        '<y:BorderStyle color="#FF0000" type="dashed" width="2.0"/>'
        '<y:NodeLabel textColor="#0000FF" fontStyle="bolditalic">A</y:NodeLabel>',
    )
    data = parse(graphml(node.replace("/y:ShapeNode", "/y:GenericNode"))).nodes["a"]
    assert (data["form"], data["text"]) == ("cylinder", {"lines": [{"runs": [["A", "bi"]]}]})
    assert list(paints(data).values()) == ["#ffcc00", "#ff0000", 2, "dashed", "#0000ff"]


def test_a_groups_frame_has_its_title_fill_and_border():
    gml = """graph [ node [ id 0 isGroup 1 LabelGraphics [ text "Crew" ]
    graphics [ fill "#F5F5F5" outline "#666699" outlineStyle "dotted" ] ] node [ id 1 gid 0 ] ]"""
    yed = """<node id="0"><data><y:Realizers><y:GroupNode><y:Fill color="#F5F5F5"/>
    <y:BorderStyle color="#666699" type="dotted"/><y:NodeLabel>Crew</y:NodeLabel></y:GroupNode>
    <y:GroupNode><y:NodeLabel>Closed</y:NodeLabel></y:GroupNode></y:Realizers></data>
    <graph><node id="1"/></graph></node>"""
    frame = {"label": "Crew", "color": "#f5f5f5", "border": "#666699", "dash": "dotted"}
    assert parse(gml).graph["frames"] == parse(graphml(yed)).graph["frames"] == {"0": frame}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("digraph { a -> b [arrowhead=tee, arrowtail=dot] }", {"b": "bar"}),
        ("digraph { a -> b [dir=back, arrowtail=empty] }", {"a": "hollow"}),
        ("digraph { b; a -> b [dir=both, arrowtail=odiamond] }", {"a": "hollow diamond"}),
        ("digraph { a -> b [arrowhead=noneodotnormal] }", {"b": "hollow dot"}),
        ("digraph { a -> b [arrowhead=vee] }", {}),
        ("graph { a -- b [arrowhead=dot] }", {}),
        ("graph TD\na --x b", {"b": "cross"}),
        ("graph TD\nb\na o-- t --> b", {"a": "dot"}),
        ("graph TD\na x--- b", {"a": "cross"}),
        (
            'graph [ node [ id "a" ] node [ id "b" ] edge [ source "a" target "b" '
            'graphics [ sourceArrow "white_delta" ] ] ]',
            {"a": "hollow"},
        ),
    ],
)
def test_arrowheads_stay_at_their_ends(text, expected):
    assert marks(parse(text)) == expected
    assert not marks(parse(text, directed=False))


def test_yeds_arrowheads():
    graph = yed_edge('<y:Arrows source="white_diamond" target="t_shape"/>')
    assert marks(graph) == {"a": "hollow diamond", "b": "bar"}


def test_edges_that_are_painted_differently_are_no_repeats():
    graph = parse("digraph { a -> b; a -> b [arrowhead=tee]; a -> b [fontcolor=red] }")
    assert [edge.get("head_mark") for edge in edges_between(graph["a"]["b"])] == [None, "bar"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("---\ntitle: The plan\n---\ngraph TD\na", {"title": "The plan"}),
        ('graph G { label="\\G!" }', {"title": "G!", "title_below": True}),
        (
            "graph { label=<<i>x</i>>; labelloc=top }",
            {"title": "x", "title_text": {"lines": [{"runs": [["x", "i"]]}]}},
        ),
        ("graph G { a }", {}),
    ],
)
def test_titles(text, expected):
    graph = parse(text)
    assert {key: x for key, x in graph.graph.items() if key.startswith("title")} == expected
    assert not notes(graph)


def test_notes_on_states():
    graph = parse(
        """stateDiagram-v2
        note left of a : First #amp; last
        a --> b
        note right of a
          One
          Two
        end note"""
    )
    assert graph.nodes["a"] == {"note": "First & last\n\nOne\nTwo", "note_side": "left"}
    assert not notes(graph)


def test_a_note_on_a_composite_state_that_a_transition_touches():
    graph = parse("stateDiagram\nstate c {\n[*] --> a\n}\nnote left of c : x")
    assert (values(graph, "note"), notes(graph)) == ({"c": "x"}, "")


@pytest.mark.parametrize("note", ["note left of c : x", "note left of z : x", 'note "x" as n'])
def test_a_note_without_a_painted_state_is_named(note):
    assert "some notes" in notes(parse(f"stateDiagram\nstate c {{\na\n}}\n{note}"))
