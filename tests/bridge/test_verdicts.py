"""The words under the drawing, and the drawing that the page opens on."""

import pytest

import disklink_py as dl
from disklink_py.bridge.examples import examples
from disklink_py.bridge.sources import source_from
from disklink_py.bridge.verdicts import verdict_on
from disklink_py.drawing import Drawing

EXAMPLES = {example.name: example for example in examples()}


def drawn(text, method):
    source = source_from({"text": text})
    return source, dl.draw(source.graph, method, bends=method == "auto")


def test_the_first_example_says_truly_which_edge_just_clears_a_disk():
    first = examples()[0]
    _, drawing = drawn(first.text, first.method)
    edge, vertex = drawing.report.tightest
    assert (drawing.shape, drawing.report.crossings) == ("disk", 0)
    assert drawing.report.resolution < 0.6
    assert drawing.graph.edges[edge].get("color")
    assert f"just clears {vertex}." in first.text


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("sketch", "moved, by at most"),
        ("band", "an order of bandwidth 3 · modulo"),
        ("k34", "2 colours in"),
        ("k10", "on a polygon of radius"),
        ("fan", "stretched by 1 × 3"),
        ("faces", "every face is convex"),
    ],
)
def test_a_methods_own_figures_come_in_words(name, words):
    source, drawing = drawn(EXAMPLES[name].text, EXAMPLES[name].method)
    bounds = verdict_on(source, drawing)["bounds"]
    assert words in bounds
    assert not [key for key in drawing.details if "_" in key and key.replace("_", " ") in bounds]


def test_a_frame_at_fault_goes_by_its_title():
    text = "flowchart TD\n subgraph s1 [Cold store]\n a --> b\n end\n b --> c"
    source, good = drawn(text, "diagram")
    pos = {**good.pos, "a": (good.pos["a"][0] + 200, good.pos["a"][1])}
    moved = Drawing(good.graph, pos, boxes=good.boxes, frames=good.frames)
    headline = verdict_on(source, moved)["headline"]
    assert "the frame 'Cold store'" in headline
    assert "s1" not in headline
