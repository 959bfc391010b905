import networkx as nx
import pytest

from disklink_py.lessons import lesson
from disklink_py.lessons.palette import FOCUS, SCHNYDER, SCHNYDER_WASHES
from tests.lessons.frames import CONNECTED, named, pairs, shapes, shown


def arrows(frame):
    """The (tail, head) of the arrows of each colour."""
    lines = [shape for shape in shapes(frame, "over")[0] if shape.get("class") == "arrow"]
    return {
        name: set(pairs(line for line in lines if line.get("stroke") == color))
        for name, color in SCHNYDER.items()
    }


@pytest.mark.parametrize("title", CONNECTED)
def test_peeling_makes_three_trees_that_reach_every_vertex(title):
    graph = CONNECTED[title]
    steps = lesson("faces", graph)
    peelings = [step.frame({}) for step in steps if step.name.startswith("peel")]
    whole = arrows(named(steps, "trees"))
    for color, edges in whole.items():
        tree = nx.DiGraph(edges).reverse()
        assert nx.is_arborescence(tree)
        assert set(tree) == set(graph)
        assert arrows(named(steps, f"tree-{color}"))[color] == edges
        made = set().union(*(arrows(frame)[color] for frame in peelings))
        assert made <= edges
        assert len(edges - made) == (color != "red"), "only the base edge is not peeled"


def test_the_contour_is_a_path_of_the_graph_through_what_is_peeled():
    graph = CONNECTED["dodecahedron"]
    gone = set()
    for step in lesson("faces", graph):
        if step.name.startswith("peel"):
            frame = step.frame({})
            contour = nx.Graph(pairs(shapes(frame, "under")[0]))
            circles = shapes(frame, "vertices")[0]
            peeled = {int(c.get("data-index")) for c in circles if c.get("fill") == FOCUS}
            assert nx.is_tree(contour)
            assert all(graph.has_edge(*edge) for edge in contour.edges)
            assert set() != peeled <= set(contour) - gone == set(contour)
            gone |= peeled
    assert len(gone) == len(graph) - 2


@pytest.mark.parametrize("title", ["dodecahedron", "K4", "star"])
def test_each_vertex_stands_at_the_numbers_of_its_shaded_faces(title):
    graph = CONNECTED[title]
    steps = lesson("faces", graph)
    for v in graph:
        frame = named(steps, "counting", vertex=v + 1)
        fills = [face.get("fill") for face in shapes(frame, "under")[0]]
        x, y = (fills.count(SCHNYDER_WASHES[color]) for color in ("green", "red"))
        assert shown(frame)[v] == (x, y)
        assert len(fills) == max(x for x, _ in shown(frame).values())
        assert f"goes to ({x}, {y})" in frame.caption


def words_in(frame):
    """All that a frame says outside its picture, and the notes in that."""
    notes = [shape.text for shape in shapes(frame, "over")[0] if shape.text]
    return " ".join([frame.caption, *(key.text for key in frame.legend), *notes])


def test_the_class_counts_before_it_sees_a_number():
    steps = lesson("faces", nx.relabel_nodes(nx.cubical_graph(), dict(enumerate("stuvwxyz"))))
    for vertex in range(1, 9):
        asking, telling = (named(steps, name, vertex=vertex) for name in ("regions", "counting"))
        assert not any(map(str.isdigit, words_in(asking)))
        assert not asking.panels[0].grid
        x, y = shown(telling)[vertex - 1]
        assert f"x = green faces = {x} y = red faces = {y}" in words_in(telling)
        numerals = [s for s in shapes(telling, "over")[0] if s.get("class") == "note numeral"]
        assert len(numerals) == x + y
        assert all(float(numeral.get("font-size")) >= 20 for numeral in numerals)


def test_the_helper_edges_are_named_wherever_they_change_the_count_of_faces():
    steps = lesson("faces", nx.cycle_graph(7))
    assert "turns 2 faces into 10 triangles" in named(steps, "helpers").caption
    for name in "graph", "regions", "counting", "result":
        assert "helper edges" in named(steps, name).caption


def test_convex_faces_are_claimed_only_without_helper_edges():
    for title, convex in ("dodecahedron", True), ("mesh", False):
        steps = lesson("faces", CONNECTED[title])
        assert ("helpers" not in [step.name for step in steps]) == convex
        assert ("Every face is convex" in steps[-1].frame({}).caption) == convex


@pytest.mark.parametrize(("wild", "kept"), [(-5, 1), (10**15, 4)])
def test_a_vertex_from_a_link_is_kept_on_its_slider(wild, kept):
    assert named(lesson("faces", CONNECTED["K4"]), "regions", vertex=wild).knobs[0].value == kept
