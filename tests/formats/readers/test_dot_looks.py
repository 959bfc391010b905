"""What DOT says besides its vertices and edges."""

import pytest

from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, notes, values


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("digraph { a->a; a->b [label=x]; a->b [label=y]; b->a }", "a>a | a>b:x | a>b:y | b>a"),
        ("graph { a--b; b--a }", "a~b"),
        ("digraph { a:p->b; a:q->b }", "a>b | a>b"),
        ("strict graph { a--b [label=x]; b--a [label=y, weight=2] }", "a~b=2:y"),
        ("strict digraph { a->b; b->a; a->b [label=x] }", "a>b:x | b>a"),
        (r'digraph G { edge [label="\T to \H, \E in \G"]; a->b }', "a>b:a to b, a->b in G"),
        (
            r'graph { "\alpha" -- "$a\ne\nu$" [label="x \lambda\land"] }',
            "$a\\ne\\nu$~\\alpha:x \\lambda\nand",
        ),
        (r'graph { "$\\rho$" -- "\rho" }', "$\\rho$~\\rho"),
        ("digraph { a->b [label=x, xlabel=y]; a [xlabel=z] }", "a\nz>b:x\ny"),
        (
            "graph { a [label=<2<SUP>10</SUP>>]; a--b [label=<H<sub><b>2</b></sub>O>] }",
            "2^{10}~b:H_{2}O",
        ),
    ],
)
def test_edges_and_their_texts(text, expected):
    assert_reads(text, expected)


@pytest.mark.parametrize(
    ("attributes", "style"),
    [
        ("color=red penwidth=3 style=dashed", {"color": "#ff0000", "width": 3, "dash": "dashed"}),
        ('style="bold,dotted"', {"width": 2, "dash": "dotted"}),
        ('style="setlinewidth(4)"', {"width": 4}),
        ("style=invis", {"invisible": True}),
        ("color=transparent", {"invisible": True}),
    ],
)
def test_styles_of_edges(attributes, style):
    graph = parse(f"digraph {{ a -> b [{attributes}] }}")
    assert (graph["a"]["b"], graph.graph["notes"]) == ({"head": "b", **style}, [])


@pytest.mark.parametrize(
    ("text", "at_head"),
    [
        ("a -> b [", "x"),
        ("a -> b [dir=back", "y"),
        ("a -> b [dir=none", "x"),
        ("b; a -> b [dir=none", "y"),
    ],
)
def test_a_label_stays_at_its_end(text, at_head):
    assert (
        parse(f"digraph {{ {text} headlabel=x taillabel=y] }}")["a"]["b"]["head_label"] == at_head
    )


def test_looks_of_vertices():
    graph = parse(
        """digraph { a [shape=doublecircle]; b [peripheries=2]; c [shape=point]
        d [shape=none, label=""]; e [style=invis]; f [shape=point, xlabel=F] }"""
    )
    assert values(graph, "look") == {"a": "double", "b": "double", "c": "point", "d": "point"}
    assert values(graph, "invisible") == {"e": True}
    assert values(graph, "label") == {"d": "", "f": "F"}


def test_clusters_are_groups():
    graph = parse(
        """graph { label=All; z
        subgraph cluster_0 { label="Shop"; a; { subgraph cluster_till { b } } }
        subgraph cluster_1 { label="Shop"; c; a } subgraph cluster2 { d } subgraph plain { e }
        subgraph yard { cluster=true; f } subgraph cluster_x { style=invis; g } }"""
    )
    groups = {"a": "Shop", "b": "Shop / till", "c": "Shop (2)", "d": "cluster 2", "f": "yard"}
    assert values(graph, "group") == groups


def test_direction_root_and_rows():
    about = parse("digraph { rankdir=BT; root=b; {rank=same; a; b} {c d} {rankdir=LR} }").graph
    assert (about["direction"], about["root"], about["same_rank"]) == ("up", "b", [["a", "b"]])
    assert parse("digraph { root=x; a }").graph.keys() == {"format", "notes", "choices"}


@pytest.mark.parametrize(
    "body",
    [
        "r:se -> a; r:sw -> b",
        "r -> a [tailport=e]; r:x:w -> b",
        "r:right -> a; r:left -> b",
        "r -> a [label=R]; r -> b [label=L]",
        'r [shape=record, label="<f0>|<f1> 5|<f2>"]; r:f2 -> a:f1; r:f0 -> b:f1',
        "r [label=<<table><tr><td port='x'></td><td>5</td><td port='y'></td></tr></table>>]"
        "r:y -> a; r:x -> b",
    ],
)
def test_sides_in_a_binary_tree(body):
    assert values(parse(f"digraph {{ {body} }}"), "side") == {"a": "right", "b": "left"}


@pytest.mark.parametrize(
    "body", ["rankdir=LR; r:e -> a", "r:sw -> {a b}", "r -> a [label=L]; b -> a [label=R]"]
)
def test_what_tells_no_side(body):
    assert not values(parse(f"digraph {{ {body} }}"), "side")


@pytest.mark.parametrize(
    ("rankdir", "label", "shown"),
    [
        ("TB", r"{Boat|+ name\l+ \<crew\>\l|+ sail()\l}", "Boat\n+ name\n+ <crew>\n+ sail()"),
        ("TB", r"<a> x|<b> y \| z|", "x | y | z"),
        ("LR", "x|{y|z}", "x\ny | z"),
        ("TB", "{{x", "x"),
    ],
)
def test_a_record_is_lines(rankdir, label, shown):
    graph = parse(f'graph {{ rankdir={rankdir}; a [shape=record, label="{label}"] }}')
    assert graph.nodes["a"]["label"] == shown


def test_outlines():
    text = """graph { node [pos="90,90"]; a [pos="0,0"]
    b [shape=box]; c [shape=Mrecord]; d [shape=diamond] }"""
    assert values(parse(text), "outline") == {"a": "ellipse", "b": "box", "c": "box"}


def test_the_notes_name_what_is_left_out():
    graph = parse(
        "digraph { a [shape=house, fontname=Times]; a -> b [arrowhead=crow, fontsize=9] }"
    )
    assert graph.graph["notes"] == [
        "Took the nearest shape in place of: house.",
        "Took the nearest arrowhead in place of: crow.",
        "Left out of the picture: fonts.",
    ]
    assert not notes(parse("digraph { node [shape=box]; a -> b }"))
