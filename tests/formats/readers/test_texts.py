"""Labels as cells: records, tables, bold, italic and aligned lines."""

import random

import pytest

from disklink_py import ReadError
from disklink_py.formats import limits, parse
from disklink_py.formats.values import word_list
from disklink_py.model import oriented, simple_graph
from tests.formats.sketches import notes


def sketch(cell):
    """(a|b) is side by side and (a/b) stacked, doubled if unruled. *bold*, _italic_, <left."""
    if "cells" in cell:
        mark = ("|" if cell["across"] else "/") * (1 if cell.get("ruled", True) else 2)
        text = f"({mark.join(map(sketch, cell['cells']))})"
    else:
        text = ";".join(map(sketch_of_line, cell["lines"])) + cell.get("color", "")
    return f"{cell['port']}:{text}" if "port" in cell else text


def sketch_of_line(line):
    marks = {"": "", "b": "*", "i": "_", "bi": "^"}
    side = {None: "", "left": "<", "right": ">"}[line.get("align")]
    return side + "".join(marks[style] + text + marks[style] for text, style in line["runs"])


def text_of(content):
    """The text of vertex a, which must be fit for its label."""
    graph = parse(content)
    text = graph.nodes["a"].get("text")
    assert simple_graph(graph).nodes["a"].get("text") == text
    return text and sketch(text)


@pytest.mark.parametrize(
    ("attributes", "expected"),
    [
        (r'label="x\ny"', None),
        (r'label="x\l"', None),
        (r'label="if x:\l  y\l\lz\rend"', "<if x:;<  y;<;>z;end"),
        (r'label="x\ny" fontname="Times-BoldItalic"', "^x^;^y^"),
        ("label=<x <b>y <i>z</i></b><br align='left'/>H<sub>2</sub>>", "<x *y *^z^;H_{2}"),
        ("label=<<b>x</b>> xlabel=y", "*x*;y"),
        ("shape=record", None),
        (r'shape=record label="<p> x|{y\l z\l|<q>}|\<w\>"', "(p:x|(<y;<z/q:)|<w>)"),
        ('shape=record label="{x|{y|z}}"', "(x/(y|z))"),
        ('shape=record label="x|y" xlabel=z', "((x|y)//z)"),
        ('shape=record label="||"', "(||)"),
        ('shape=record label=<{<b>x</b>|y &#124;<br align="left"/>}>', "(*x*/<y |)"),
    ],
)
def test_dots_labels(attributes, expected):
    assert text_of(f"graph {{ a [{attributes}] }}") == expected


def test_rankdir_turns_a_record():
    assert text_of('graph { a [shape=record label="x|{y|z}"]; rankdir=LR }') == "(x/(y|z))"


def test_a_record_in_html_shows_no_braces():
    graph = parse("graph { a [shape=record label=<{<b>Boat</b>|sail()<br/>row()}>] }")
    assert graph.nodes["a"]["label"] == "Boat\nsail()\nrow()"


ROWS = (
    '<tr><td port="p" bgcolor="red">x</td><td align="left">y</td></tr> <tr><td><b>z</b></td></tr>'
)


@pytest.mark.parametrize(
    ("table", "form", "expected"),
    [
        (f"<table>{ROWS}</table>", "rectangle", "((p:x#ff0000|<y)/*z*)"),
        (f'<TABLE BORDER="0">{ROWS}</TABLE>', "plain", "((p:x#ff0000||<y)//*z*)"),
        (
            f'<table border="0" cellborder="1" style="rounded">{ROWS}</table>',
            "rounded",
            "((p:x#ff0000|<y)/*z*)",
        ),
        (
            '<i><table cellborder="0"><tr><td>x</td></tr><hr/><tr><td>'
            "<table><tr><td>y</td><td/></tr></table></td></tr></table></i>",
            "rectangle",
            "(_x_/(_y_|))",
        ),
    ],
)
def test_tables(table, form, expected):
    text = f"graph {{ a [shape=none label=<{table}>] }}"
    assert (parse(text).nodes["a"]["form"], text_of(text)) == (form, expected)


def test_a_table_gives_its_fill_but_not_another_shapes_outline():
    table = '<table bgcolor="red" color="blue"><tr><td>x</td></tr></table>'
    graph = parse(f"graph {{ a [shape=circle label=<{table}>] }}")
    assert graph.nodes["a"] == {"form": "circle", "color": "#ff0000", "label": "x"}


@pytest.mark.parametrize("direction", ["forward", "back", "none", "both"])
def test_ports_stay_at_their_ends(direction):
    graph = parse(
        f"""digraph {{ b [label=<<table>{ROWS}</table>>]; a [shape=record label="<q>|<r>"]
        a:r:s -> b:P [dir={direction}] }}"""
    )
    [(u, v, data)] = simple_graph(graph).edges(data=True)
    tail, head, _ = oriented(u, v, data)
    assert {tail: data["tail_port"], head: data["head_port"]} == {"a": "r", "b": "p"}
    assert not notes(graph)


def test_a_port_that_is_no_field_is_noted():
    graph = parse("digraph { a:n -> b:x }")
    assert (graph["a"]["b"], "layout settings" in notes(graph)) == ({"head": "b"}, True)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ('a["x<br>y"]', None),
        ('a["`**x** and _y_\n ***z***`"]', "*x *and _y_;^z^"),
        ('a["`**x _y_ z**`"]', "*x *^y ^*z*"),
        ("a[<strong>x</strong><br/>#lt;b#gt;]", "*x*;<b>"),
        ("a[<b>x</b>]\na[y]", None),
        ("a[x <i>y</i>]\nstyle a font-weight:700", "*x *^y^"),
        ("a:::k\nclassDef k font-style:italic", "_a_"),
    ],
)
def test_mermaids_labels(body, expected):
    assert text_of(f"graph TD\n{body}") == expected
    assert not notes(parse(f"graph TD\n{body}"))


def test_a_state_with_a_heading():
    assert text_of('stateDiagram\nstate "x" as a\na : y\na : z') == "(x/y;z)"


@pytest.mark.parametrize(
    "text",
    [
        "digraph { a -> b [label=<<b>x</b>>, fontcolor=red] }",
        'digraph { a -> b [label=<<font color="red"><b>x</b></font>>] }',
        "graph TD\na -->|<b>x</b>| b\nlinkStyle 0 color:red",
    ],
)
def test_the_text_of_an_edge(text):
    graph = parse(text)
    edge = graph["a"]["b"]
    assert (sketch(edge["text"]), edge["font_color"], notes(graph)) == ("*x*", "#ff0000", "")


@pytest.mark.parametrize(
    "text",
    [
        'graph { a [label=<x <font color="red">y</font>>] }',
        "graph { a [label=<<u>x</u>>] }",
        "graph { a -- b [headlabel=<<b>x</b>>] }",
        "graph TD\nsubgraph s[<b>x</b>]\na\nend",
        "graph TD\na\nstyle a font-size:20px",
    ],
)
def test_styles_that_no_drawing_shows(text):
    assert notes(parse(text)) == "Left out of the picture: fonts."


@pytest.mark.parametrize(
    "attributes",
    [
        'shape=record label="' + "{x|" * 150 + "}" * 150 + '"',
        "label=<" + "<table><tr><td>x</td><td>" * 2000 + ">",
        "shape=record label=<" + "{x|" * 99 + "<table><tr><td>x</td><td>y" * 99 + ">",
    ],
    ids=["record", "table", "both"],
)
def test_deep_fields_keep_their_words(attributes):
    text = f"graph {{ a [{attributes}] }}"
    assert text_of(text).count("x") == attributes.count("x")
    assert "deeply nested fields" in notes(parse(text))


def test_a_record_meets_the_limit():
    with pytest.raises(ReadError, match="deeper than the limit"):
        parse('graph { a [shape=record label="' + "{" * 5000 + '"] }')


@pytest.mark.parametrize(
    "text",
    [
        'graph { node [shape=record label="' + "|" * 40 + '"] a b c }',
        'graph { edge [label="' + "x\\l" * 40 + '"] a -- {b c d} }',
        "graph TD\na -->|" + "<b>x</b>" * 20 + "| b & c & d",
    ],
    ids=["nodes", "edges", "links"],
)
def test_markup_that_is_used_often_meets_the_limit(text, monkeypatch):
    monkeypatch.setattr(limits, "MAX_MARKUP", 100)
    with pytest.raises(ReadError, match="more tags, fields and lines than the limit of 100"):
        parse(text)


def test_a_style_reaches_only_its_own_link():
    graph = parse("graph TD\na -->|<i>x</i>| b & c\nlinkStyle 0 font-weight:bold")
    assert [sketch(text) for *_, text in graph.edges(data="text")] == ["^x^", "_x_"]


def test_any_text_that_is_read_is_fit_for_its_label():
    pieces = [*"xy7 |{}\n", *word_list(r"\l \r \N \| \alpha $ &amp; &#10; ** _ `")]
    tags = word_list("b /b i br/ table /table tr /tr td /td sub /sub p hr/ !--x--")
    pieces += [f"<{tag}>" for tag in (*tags, "td port='p'")]
    rng, with_text = random.Random(1), 0
    for _ in range(300):
        x = "".join(rng.choices(pieces, k=rng.randint(1, 12)))
        shape = rng.choice(["box", "record"])
        for text in (
            f"graph {{ a [shape={shape} label=<{x}>] }}",
            f'graph {{ a [shape={shape} label="{x}"] }}',
            f'graph TD\na["`{x}`"]',
        ):
            with_text += text_of(text) is not None
    assert with_text > 200
