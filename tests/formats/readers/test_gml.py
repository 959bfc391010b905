"""GML."""

import pytest

from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, notes, values

TWO = "node [ id 1 ] node [ id 2 ]"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("graph[node[id 1]node[id 2]edge[source 1 target 2]edge[source 2 target 1]]", "1~2"),
        (
            '# c\nCreator "x"\ngraph\n[\ndirected 1 node [ id -1 label "Zo&#235; [a]" ]\n'
            'node [ id 2 label "Zo&euml; [a]" ] edge [ source -1 target 2 value 2.5 ] ]',
            "Zoë [a]>Zoë [a]=2.5",
        ),
        ('about [ by "x" ] graph [ node [ id 1 ] ]', "1"),
        ('graph [ node [ id "a" label "say \\"hi\\" now"\n] ]', 'say "hi" now'),
        ('graph [ node [ id "a" label "say \\"hi\\" now" ] ]', 'say "hi" now'),
        ('graph [ node [ label "D:\\" id 1 ] node [ id 2 label "E:\\" sort "x" ] ]', "D:\\ | E:\\"),
        ('graph [ node [ id 1 label "F:\\" graphics [ x 1 ] ] ]', "F:\\"),
        (
            f'graph [ {TWO} edge [ source 1 target 2 via "x" ] edge [ source 1 target 2 via "y" ] '
            "edge [ source 1 target 1 ] ]",
            "1~2 | 1~2 | 1~1",
        ),
        (
            f'graph [ {TWO} edge [ source 1 target 2 graphics [ arrow "first" ] '
            'LabelGraphics [ text "x" ] ] ]',
            "2>1:x",
        ),
    ],
)
def test_syntax(text, expected):
    assert_reads(text, expected, format="gml")


def test_the_graphics_of_a_node():
    graphics = 'graphics [ x 10.0 y 20.5 w 30 h 8 fill "#FFCC00" outline "#000000" ]'
    node = f'node [ id 0 {graphics} LabelGraphics [ text "A" ] ]'
    assert parse(f'Creator "yFiles" graph [ {node} ]').nodes["0"] == {
        "label": "A",
        "pos": (10, -20.5),
        "size": (30, 8),
        "outline": "box",
        "color": "#ffcc00",
    }


@pytest.mark.parametrize(
    ("graphics", "style"),
    [
        (
            'fill "#FF0000" width 3 style "dashed"',
            {"color": "#ff0000", "width": 3, "dash": "dashed"},
        ),
        ('fill "#000000" width 1', {}),
        ("visible 0", {"invisible": True}),
    ],
)
def test_the_graphics_of_an_edge(graphics, style):
    graph = parse(f"graph [ {TWO} edge [ source 1 target 2 graphics [ {graphics} ] ] ]")
    assert graph["1"]["2"] == style


def test_groups_and_outlines():
    graph = parse(
        """graph [ node [ id 0 label "Crew" isGroup 1 ]
        node [ id 1 gid 0 label "" graphics [ x 0 y 0 w 9 h 9 type "oval" ] ]
        node [ id 2 graphics [ x 50 y 0 w 9 h 9 type "diamond" ] ] ]"""
    )
    assert values(graph, "group") == {"0": "Crew", "1": "Crew"}
    assert (values(graph, "outline"), graph.nodes["1"]["label"]) == ({"1": "ellipse"}, "")
    assert (values(graph, "form"), notes(graph)) == ({"1": "circle", "2": "diamond"}, "")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("graph [\n node [ id 1 ]\n node [\n", 3, "ends before"),
        ("graph [\n node [ id 1 ]\n edge [ source 1 ]\n]", 3, '"target"'),
        ("graph [\n node [ id 1 ]\n 7 ]", 3, "expected a key"),
    ],
)
def test_faults(text, line, cause):
    assert_refused(text, line, cause)
