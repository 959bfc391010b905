from fractions import Fraction
from itertools import pairwise, product

import networkx as nx
import pytest

from disklink_py import draw, parse
from disklink_py.bridge.released import released_sizes
from disklink_py.bridge.shapes import shapes_of
from disklink_py.drawing import Drawing
from disklink_py.model import forms, simple_graph
from disklink_py.render.forms import LOOKS
from disklink_py.render.picture import picture_of
from disklink_py.sizes import box_sizes
from disklink_py.sizes.forms import FORMS
from tests.render.pictures import cell, dressed, numbers, record
from tests.render.test_boxes import boxed, guaranteed, holds
from tests.render.viewer import Viewer, corners_of, ends_of

LABELS = [
    {"label": "A"},
    {"label": ""},
    {"label": "Is there any stock left in the warehouse?"},
    {"label": "a\nrather longer second line\nc\nand a fourth", "look": "double"},
    {"label": "registry.example.org/library/parcels_and_letters"},
    {"label": "Wholly bold\nx", "text": cell("Wholly bold\nx", "b", "right")},
    record("left", "right", across=True),
]


def in_a_row(vertices):
    graph = nx.Graph()
    graph.add_nodes_from(enumerate(vertices))
    return boxed(graph, {v: (100 * v, 0) for v in graph})


def size_of(**attributes):
    return in_a_row([attributes]).boxes[0]


def test_every_form_of_the_model_has_a_room_and_an_outline():
    assert set(forms.FORMS) == set(FORMS) == set(LOOKS) - {""}


@pytest.mark.parametrize("form", FORMS)
def test_a_form_holds_its_text_and_lies_in_its_guaranteed_box(form):
    drawing = in_a_row({**label, "form": form} for label in LABELS)
    viewer = Viewer(drawing)
    assert all(holds(guaranteed(viewer, drawing, v), viewer.box(v), 1) for v in drawing.graph)
    texts = viewer.layer("labels", "text")
    assert len(texts) == (0 if FORMS[form].mark else len(LABELS))
    for text in texts:
        assert float(text.get("font-size")) == pytest.approx(13, 0.01)
        for box in viewer.line_boxes(text):
            corners = product(box[::2], box[1::2])
            assert max(viewer.gap(int(text.get("data-index")), p) for p in corners) < -1.5


@pytest.mark.parametrize("form", FORMS)
def test_edges_end_on_the_outline(form):
    graph = nx.MultiGraph([(0, v) for v in (1, 2, 3, 3, 4)])
    graph.add_node(0, label="Any stock left?", form=form)
    straight = boxed(graph, {0: (0, 0), 1: (50, 9), 2: (-7, 40), 3: (-40, -40), 4: (50, -40)})
    across, up = straight.boxes[0]
    bends = {(0, 4): [(across + 1, -up)], (0, 1): [(across - 1, up)]}
    viewer = Viewer(Drawing(straight.graph, straight.pos, boxes=straight.boxes, bends=bends))
    for edge in viewer.edges:
        start, *rest = corners_of(edge)
        assert abs(viewer.gap(0, start)) < 0.45
        assert min(viewer.gap(0, point) for point in rest) > -0.45


def test_a_diamond_fills_half_its_box():
    (diamond,) = Viewer(in_a_row([{"label": "Any stock left?", "form": "diamond"}])).hulls.values()
    area = sum(ax * by - ay * bx for (ax, ay), (bx, by) in pairwise(diamond[0])) / 2
    width, height = (max(side) - min(side) for side in zip(*diamond[0], strict=True))
    assert area == pytest.approx(width * height / 2, 0.01)


@pytest.mark.parametrize(("form", "most"), [("diamond", 1.5), ("ellipse", 1.25), ("circle", 1.25)])
def test_tapering_forms_are_compact(form, most):
    for label in LABELS[2]["label"], "WarehouseInventoryManager":
        assert sum(size_of(label=label, form=form)) < most * sum(size_of(label=label))


def test_a_bar_lies_across_the_flow():
    graph = parse("stateDiagram-v2\nstate split <<fork>>\nA --> split")
    for direction, is_level in ("down", True), ("right", False):
        *_, across, down, _ = Viewer(draw(graph, "diagram", direction=direction)).shapes[0]
        assert (across > 4 * down, down > 4 * across) == (is_level, not is_level)


def test_plain_text_has_no_outline():
    shape = Viewer(in_a_row([{"form": "plain"}])).layer("vertices")[0]
    assert (shape.get("fill"), shape.get("stroke")) == ("none", "none")


def test_a_released_box_that_is_too_small_for_a_form_is_plain_and_shrinks_no_font():
    graph = simple_graph([(0, 1), (2, 3), (4, 4)])
    graph.add_node(0, label="Any stock left?", form="diamond")
    graph.add_node(1, **record("a", "b", "c", "d"))
    graph.add_node(2, label="read_the_whole_file_at_once", form="rectangle")
    graph.add_node(3, label="Wholly bold kiln", text=cell("Wholly bold kiln", "b"))
    graph.add_node(4, label="Wait", form="ellipse")
    boxes = released_sizes(graph, Fraction(1, 2), "right")
    assert all(boxes[v] != size for v, size in box_sizes(graph, 1, "right").items())
    drawing = Drawing(graph, {v: (60 * v, 0) for v in graph}, boxes=boxes)
    viewer = Viewer(drawing)
    assert len(viewer.layer("vertices", "rect")) == 5
    for v, text in enumerate(viewer.layer("labels", "text")):
        assert float(text.get("font-size")) / float(viewer.root.get("data-unit")) > 2.99
        assert holds(viewer.box(v), viewer.letters(text))
    assert "no room for the shape of 3 vertices" in drawing.picture_notes()[0]


def test_aligned_lines_keep_their_side_their_indents_and_blank_lines():
    lines = [*cell("if ready:\n\n    go", align="left")["lines"], *cell("1", "b", "right")["lines"]]
    viewer = Viewer(in_a_row([{"label": "if ready: go 1", "text": {"lines": lines}}]))
    (text,) = viewer.layer("labels", "text")
    first, indented, last = viewer.line_boxes(text)
    assert indented[0] - first[0] == pytest.approx(4 * 0.28 * 13, 0.01)
    assert indented[1] - first[1] == pytest.approx(2 * (last[1] - indented[1]), 0.01)
    assert first[0] - viewer.box(0)[0] == pytest.approx(viewer.box(0)[2] - last[2], abs=0.05)
    assert [span.text for span in text.iter() if span.get("font-weight") == "bold"] == ["1"]


def test_a_long_name_is_whole_and_an_absurd_one_is_noted():
    drawing = in_a_row([{"label": "line\n" * 40}])
    assert len(Viewer(drawing).layer("labels", "text")[0]) == 40
    assert drawing.picture_notes() == []
    assert in_a_row([{"label": "line\n" * 600}]).picture_notes() == ["Cut 1 long name short."]


def test_a_table_has_its_rules_in_line_and_its_fills():
    rows = [[cell("a", color="#102030"), cell("long one")], [cell("longer two"), cell("b")]]
    table = {"cells": [{"cells": row, "across": True} for row in rows], "across": False}
    viewer = Viewer(in_a_row([{"label": "a long one longer two b", "text": table}]))
    _, fill, rules, _ = viewer.layer("vertices")
    level, upper, lower = (
        [float(c) for c in rule.replace("L", " ").split()] for rule in rules.get("d").split("M")[1:]
    )
    assert level[1] == level[3] == pytest.approx(viewer.centres[0][1])
    assert upper[0] == lower[0] == pytest.approx(sum(numbers(fill, "x", "width")), abs=0.02)
    texts = viewer.layer("labels", "text")
    assert [viewer.letters(text)[0] > upper[0] for text in texts] == [False, True] * 2
    assert (fill.get("fill"), texts[0].get("fill")) == ("#102030", "#ffffff")


def test_attributes_that_mean_something_else_or_are_stale_are_ignored():
    graph = nx.Graph([("a", "b", {"label": "x", "text": 5, "head_mark": 1})], title=7)
    graph.add_node("a", text="prose", form=[], border=2, note=3)
    graph.add_node("b", label="new", text=cell("old", "b"))
    viewer = Viewer(Drawing(graph, {"a": (0, 0), "b": (30, 0)}, boxes=dict.fromkeys("ab", (6, 3))))
    assert [text.text for text in viewer.root.findall(".//{*}text")] == ["x", "a", "new"]


@pytest.mark.parametrize("method", ["diagram", "layered"])
@pytest.mark.parametrize("seed", range(4))
def test_nothing_touches_a_vertex_that_is_not_its_own(method, seed):
    assert Viewer(draw(dressed(seed), method, shape="box")).touches() == []


def test_the_page_learns_of_every_outline_edge_and_arrowhead():
    drawing = draw(dressed(2), "diagram")
    shapes, viewer = shapes_of(picture_of(drawing).scene), Viewer(drawing)
    assert viewer.hulls
    for v, (across, down, corner) in zip(drawing.graph, shapes["outlines"], strict=True):
        assert (across, down) == pytest.approx(viewer.shapes[v][2:4], abs=0.7)
        assert 0 <= corner < min(across, down) + 0.01
    for rows, elements in (shapes["edges"], viewer.edges), (shapes["arrows"], viewer.arrows):
        starts = [(*ends_of(element), *corners_of(element)[0]) for element in elements]
        assert [(*row[:2], *row[3:5]) for row in rows] == starts
