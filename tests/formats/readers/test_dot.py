"""The DOT language."""

import pytest

from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, chosen, notes, values


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("graph{}", ""),
        ("/* c */ // d\n# 1\nSTRICT Graph g { a -- b -- c; d }", "a~b | b~c | d"),
        ('digraph "my graph"\n{\n a:p:n -> b:s; 1->-2.5 }', "a>b | 1>-2.5"),
        ("graph { {a b} -- {c; d} }", "a~c | a~d | b~c | b~d"),
        ("graph {\n\xa0\xa0a\xa0--\xa0b\xa0c\n}", "a~b\xa0c"),
        ("graph { a, b -- c }", "a~c | b~c"),
        ("graph { a -- subgraph s { b -- {c} } -- d }", "a~b | a~c | b~c | b~d | c~d"),
        ("graph { subgraph s {a} subgraph s {b} -- c }", "a~c | b~c"),
        ("graph { rankdir=LR; node [shape=box]; {rank=same a b} }", "a | b"),
        ('graph { "no" + "de" -- "a \\"b\\"" -- "x\\\ny" }', 'a "b"~node | a "b"~xy'),
        ("graph { Zoë -- 東京 }", "Zoë~東京"),
        ('graph { a [label="\\N &amp; co\\nLtd"]; "b\\lc" }', "a & co\nLtd | b\nc"),
        ('graph { a [label=""]; b [label="", xlabel=Bee]; a -- b }', "~Bee"),
        ("graph { a [label=<<b>x</b> &lt;y<br/>z>] }", "x <y\nz"),
        ("digraph { a->b [dir=back]; b->c [dir=both]; c->d [dir=none] }", "b>a | b<>c | c~d"),
        (
            "digraph { edge [weight=2]; a->b [label=x][color=red]; {edge [weight=3] b->c} c->d }",
            "a>b=2:x | b>c=3 | c>d=2",
        ),
    ],
)
def test_syntax(text, expected):
    assert assert_reads(text, expected).graph["format"] == "dot"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("digraph { a [label = 'Asked \"why\"']; a -> 'b\\'s' }", 'Asked "why">b\'s'),
        (
            "library(DiagrammeR)\ng <- grViz(\"\n# flow\ndigraph { 'a\\\\nb' -> c }\n\")\ng",
            "a\nb>c",
        ),
        ('DiagrammeR::grViz(diagram = "digraph { \\"a b\\" -> c }", height = 200)', "a b>c"),
        ("Text\n```{r}\ngrViz('graph { \"a b\" -- c }')\n```\nMore", "a b~c"),
        ('graphviz.Source(r"""graph { "a\\\\b" -- c }""")', "a\\b~c"),
        (
            "digraph { a [label='@@1']; a -> '@@2-2' -> @@3 }\n\n"
            "[1]: paste0('n = ', 12)\n[2]: c('x', 'y')\n[3]: 'z'",
            "n = 12>y | y>z",
        ),
        ("digraph { a [label=<->]; a <-> b <- c }", "-<>b | c>b"),
        ("dag{x.1->y<-{node z} y<->w}", "x.1>y | node>y | z>y | w<>y"),
        ("pdag { a -- b ; b -> c }", "a~b | b>c"),
        ("mag {\na <-> b\n}", "a<>b"),
        ('g <- dagitty(\'dag {\n"a b" [exposure]\n"a b" -> c [beta=.5]\n}\')\nplot(g)', "a b>c:.5"),
    ],
)
def test_the_dialects_of_r(text, expected):
    assert assert_reads(text, expected).graph["format"] == "dot"


def test_what_is_left_of_a_program_is_noted():
    graph = assert_reads("x <- 1\ngrViz(\"graph { '@@1' }\n[1]: nrow(x)\n\")", "@@1")
    assert "string on line 2" in notes(graph)
    assert "R code as they are, such as @@1" in notes(graph)
    assert_refused('x <- 1\ngrViz("graph {\n a -- }")', 3, "expected a name")


def test_a_causal_diagram_keeps_its_roles_places_and_circles():
    graph = parse(
        'pag { bb="0,0,1,1" a [exposure,pos="0.1,0.2"] b [latent,adjusted,pos="0.6,0.7"]'
        ' b <-@ a [pos="0.3,0.3"] }'
    )
    assert values(graph, "group") == {"a": "exposure", "b": "adjusted, latent"}
    assert values(graph, "pos") == {"a": (0.1, -0.2), "b": (0.6, -0.7)}
    assert graph["a"]["b"]["tail_mark"] == "hollow dot"
    assert "the bends of edges" in notes(graph)


def test_a_record_shows_its_fields():
    assert parse('graph { a [shape=record label="<f> x|{y|<g>}"] }').nodes["a"]["label"] == "x | y"


def test_colours_and_their_scope():
    graph = parse(
        'graph { z; node [color=red]; a; { node [style=filled fillcolor="#00F"] b } c;'
        ' d [color="0.333 1 1"]; e [color="gray50:blue"]; z }'
    )
    borders = [border for _, border in graph.nodes(data="border")]
    assert borders == [None, "#ff0000", "#ff0000", "#ff0000", "#01ff00", "#7f7f7f"]
    assert values(graph, "color") == {"b": "#0000ff"}


def test_positions_in_points_come_with_sizes():
    graph = parse('graph { a [pos="27,18"]; b [pos="99,90", width=1, shape=circle] }')
    assert graph.graph["free_units"]
    assert graph.nodes["a"] == {"pos": (27, 18), "size": (54, 36), "outline": "ellipse"}
    assert graph.nodes["b"]["size"] == (72, 72)


def test_typed_positions_are_grid_units_or_inches():
    assert "free_units" not in parse('graph { a [pos="0,0!"]; b [pos="2,1!"] }').graph
    graph = parse('graph { a [pos="0,0.5!"]; b [pos="2.5,1!"] }')
    assert graph.nodes["a"] == {"pos": (0, 0.5), "size": (0.75, 0.5), "outline": "ellipse"}


def test_several_graphs():
    text = "graph a { x } digraph b { y -> z }"
    assert chosen(assert_reads(text, "x")) == {"index": 1}
    assert assert_reads(text, "y>z", index=2).graph["name"] == "b"
    assert_refused(text, None, "holds 2 graphs", index=3)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("graph {\n a -- b\n c --\n", 3, "ends before"),
        ("graph {\n a -- \n}", 3, "expected a name"),
        ('graph {\n a -- "b\n}', 2, "never closed"),
        ("graph {\n a -- 'b\n}", 2, "never closed"),
        ("graph {\n a' -- b'\n}", 2, "needs quotes"),
        ("graph {\n a [label=x\n}", 3, "expected an attribute"),
        ("graph {\n a-b -- c }", 2, "needs quotes"),
        ("graph {\n node -- a }", 2, "keyword"),
        ("graph { a }\n b -- c", 2, "expected a graph"),
    ],
)
def test_faults(text, line, cause):
    assert_refused(text, line, cause)
