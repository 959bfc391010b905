"""Notes on vertices, the graph's title, and the paper behind a diagram."""

from itertools import combinations

import networkx as nx
import pytest

from disklink_py import draw, parse
from tests.render.pictures import HOSTILE, cell, dressed, numbers
from tests.render.test_boxes import boxed, holds
from tests.render.viewer import Viewer, box_of, corners_of, ink_in, meet


def notes_of(viewer):
    return [box_of(corners_of(note)) for note in viewer.layer("notes", "polygon")]


def box_of_rect(rect):
    x, y, width, height = numbers(rect, "x", "y", "width", "height")
    return x, y, x + width, y + height


def page_of(viewer):
    return box_of_rect(viewer.root.find("{*}rect"))


def assert_clear(viewer, box):
    texts = viewer.values + viewer.layer("frames", "text")
    assert holds(page_of(viewer), box)
    assert not any(meet(box, viewer.box(v)) for v in viewer.shapes)
    assert not any(meet(box, viewer.letters(text)) for text in texts)
    assert not any(any(ink_in(line, box)) for line in viewer.edges + viewer.arrows)
    frames = map(box_of_rect, viewer.layer("frames", "rect"))
    assert all(holds(frame, box) or not meet(frame, box) for frame in frames)


@pytest.mark.parametrize("method", ["diagram", "layered"])
@pytest.mark.parametrize("seed", range(3))
def test_notes_and_the_title_are_clear_of_everything(method, seed):
    viewer = Viewer(draw(dressed(seed), method, shape="box"))
    notes, (title,) = notes_of(viewer), viewer.layer("title")
    boxes = [*notes, viewer.letters(title)]
    assert not any(meet(a, b) for a, b in combinations(boxes, 2))
    for box in boxes:
        assert_clear(viewer, box)
    parts = zip(notes, viewer.layer("notes", "text"), viewer.layer("notes", "line"), strict=True)
    assert len(notes) == 2
    for note, text, leader in parts:
        assert holds(note, viewer.letters(text), 2)
        assert abs(viewer.gap(int(leader.get("data-index")), corners_of(leader)[0])) < 0.5


@pytest.mark.parametrize(
    ("direction", "side", "axis", "sign"),
    [("TB", "right", 0, 1), ("TB", "left", 0, -1), ("LR", "right", 1, 1), ("LR", "left", 1, -1)],
)
def test_a_note_takes_its_side_and_a_loop_the_other(direction, side, axis, sign):
    text = f"stateDiagram-v2\ndirection {direction}\nA --> B\nA --> A: x\nnote {side} of A: Mind"
    viewer = Viewer(draw(parse(text), "diagram"))
    start, end = corners_of(viewer.layer("notes", "line")[0])
    assert 0 < sign * (end[axis] - start[axis]) < 2 * 13
    assert end[1 - axis] == start[1 - axis]


def test_a_note_that_is_hemmed_in_goes_to_the_margin():
    graph = nx.grid_2d_graph(5, 5)
    graph.add_node((2, 2), note="There is no room for this in the middle")
    viewer = Viewer(boxed(graph, {(x, y): (14 * x, 9 * y) for x, y in graph}))
    assert_clear(viewer, *notes_of(viewer))


@pytest.mark.parametrize("inside", ["B --> C", "[*] --> B"])
def test_the_note_on_a_composite_state_stands_by_its_frame(inside):
    text = f"stateDiagram-v2\nA --> Busy\nstate Busy {{\n{inside}\n}}\nnote right of Busy: Mind"
    viewer = Viewer(draw(parse(text), "diagram"))
    assert_clear(viewer, *notes_of(viewer))
    start = corners_of(viewer.layer("notes", "line")[0])[0]
    assert start[0] == pytest.approx(box_of_rect(viewer.layer("frames", "rect")[0])[2], abs=0.02)


@pytest.mark.parametrize("is_below", [False, True])
def test_a_title_is_wrapped_above_or_below(is_below):
    title = "A title that goes on and on, well past the width of a small picture " + HOSTILE[0]
    viewer = Viewer(draw(nx.DiGraph([(0, 1)], title=title, title_below=is_below), "diagram"))
    (text,) = viewer.layer("title")
    assert "".join(text.itertext()) == title
    assert len(text) > 1
    assert_clear(viewer, viewer.letters(text))
    assert (viewer.letters(text)[1] > viewer.centres[1][1]) == is_below


def test_a_title_can_be_a_table():
    legend = {"cells": [cell("hot", color="#880000"), cell("cold", "i")], "across": True}
    viewer = Viewer(draw(nx.DiGraph([(0, 1)], title="hot cold", title_text=legend), "diagram"))
    assert [shape.get("fill") for shape in viewer.layer("title")] == [
        *("#880000", "none", "none"),
        *("#ffffff", None),
    ]


def test_disks_say_what_they_leave_out():
    drawing = draw(dressed(0))
    assert not Viewer(drawing).layer("title") + Viewer(drawing).layer("notes")
    assert "Disks leave out the title, the notes and the vertices' shapes" in "".join(
        drawing.picture_notes()
    )


def test_a_diagram_has_no_grid_unless_it_is_asked_for():
    diagram, layered = (draw([(0, 1)], method, shape="box") for method in ("diagram", "layered"))
    assert not Viewer(diagram).layer("grid")
    assert Viewer(diagram, grid=True).layer("grid")
    assert Viewer(layered).layer("grid")
