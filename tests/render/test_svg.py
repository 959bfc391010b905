import math
import random
from dataclasses import replace
from fractions import Fraction
from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import pytest

from disklink_py.errors import DiskLinkError, OptionError
from disklink_py.job import draw
from disklink_py.render.picture import picture_of
from disklink_py.render.scene import Circle, Layer, Paint, Scene
from disklink_py.render.svg import write_scene
from tests import judge
from tests.render.pictures import HOSTILE, Picture, given, hostile, numbers

DRAWINGS = {
    "touching": lambda: given(
        nx.cycle_graph(4), {0: (-1, -7), 1: (0, -7), 2: (0, -6), 3: (-1, -6)}
    ),
    "huge": lambda: draw(nx.complete_graph(16), "convex", textbook=True),
    "sparse": lambda: given(
        [(0, 1), (1, 2)], {0: (0, 0), 1: (10**7, 3), 2: (5, 10**7), 3: (10**7, 10**7)}
    ),
    "crowded corner": lambda: given([(0, 1)], {0: (0, 0), 1: (900, 0), 2: (0, 900), 3: (1, 900)}),
    "planar": lambda: draw(nx.dodecahedral_graph(), "planar", textbook=True),
    "wide disks": lambda: draw(nx.petersen_graph(), "coloring", radius=7),
    "narrow disks": lambda: draw(nx.petersen_graph(), "bandwidth", radius=0.01),
}


@pytest.fixture(params=DRAWINGS)
def drawing(request):
    return DRAWINGS[request.param]()


def test_centres_are_a_uniform_scale_of_the_grid(drawing):
    picture = Picture(drawing)
    unit = float(picture.root.get("data-unit"))
    x0, y0 = map(float, picture.root.get("data-origin").split())
    assert [circle.get("data-vertex") for circle in picture.circles] == [*map(str, drawing.graph)]
    for circle, (cx, cy), vertex in zip(
        picture.circles, picture.centres, drawing.graph, strict=True
    ):
        assert numbers(circle, "data-x", "data-y") == drawing.pos[vertex]
        assert ((cx - x0) / unit, (y0 - cy) / unit) == pytest.approx(drawing.pos[vertex], abs=1e-6)


def test_painted_disks_touch_no_edge_and_no_other_disk(drawing):
    picture = Picture(drawing)
    centres, lines = picture.centres, picture.layer("edges")
    assert len(lines) == drawing.graph.number_of_edges()
    assert all(math.dist(a, b) > 2.5 * picture.disk for a, b in combinations(centres, 2))
    for line in lines:
        ends = numbers(line, "x1", "y1"), numbers(line, "x2", "y2")
        assert ends == (centres[int(line.get("data-u"))], centres[int(line.get("data-v"))])
        for centre in set(centres) - set(ends):
            exact = [tuple(map(Fraction, spot)) for spot in (*ends, centre)]
            assert judge.squared_gap(*exact) > (1.1 * picture.disk) ** 2


def test_vertices_stay_visible_and_the_grid_thins_out(drawing):
    picture = Picture(drawing)
    assert picture.disk >= 3 or len(picture.layer("halos")) == len(picture.circles)
    assert max(numbers(picture.root, "width", "height")) < 2000
    (grid,) = picture.layer("grid", "path")
    assert 0 < grid.get("d").count("M") < 450
    captions = [text.text for text in picture.layer("grid", "text")]
    step = int(grid.get("data-step"))
    assert captions == ([f"Grid lines every {step:,} units"] if step > 1 else [])


def test_rings_have_the_guaranteed_radius(drawing):
    picture = Picture(drawing, rings=True)
    expected = float(drawing.radius) * float(picture.root.get("data-unit"))
    radii = [float(ring.get("r")) for ring in picture.layer("rings")]
    assert radii == pytest.approx([expected] * len(drawing.pos), rel=0.01)
    assert picture.disk < expected


@pytest.mark.parametrize("n", [0, 1, 2])
def test_the_smallest_graphs(n):
    picture = Picture(draw(nx.path_graph(n), "planar"), tightest=True, rings=True)
    assert len(picture.circles) == n
    assert picture.description.startswith(f"{n} vert")


def test_names_stay_text_and_nothing_needs_a_style_sheet():
    picture = Picture(hostile(), weights=True, edge_labels=True, tightest=True, rings=True)
    tags = {element.tag.split("}")[1] for element in picture.root.iter()}
    assert not tags & {"script", "style"}
    assert not any("style" in element.attrib for element in picture.root.iter())
    assert picture.root.find("{*}title").text == "%\n\\end{document}</title>"
    texts = ["".join(text.itertext()) for text in picture.layer("labels", "text")]
    assert {*HOSTILE[:2], HOSTILE[2].replace("$a^b_c$", "abc")} <= set(texts)
    assert picture.circles[4].get("data-vertex") == HOSTILE[4]


@pytest.mark.parametrize("far", [(1, 0), (5, 2)])
def test_arrowheads_end_at_the_disk(far):
    graph = nx.DiGraph()
    graph.add_nodes_from("abc")
    graph.add_edges_from(["ba", "ac", "ca"])
    drawing = given(graph, {"a": (0, 0), "b": far, "c": (0, 3)})
    picture = Picture(drawing)
    arrows = picture.layer("arrows")
    assert sorted(arrow.get("data-head") for arrow in arrows) == ["0", "0", "2"]
    for arrow in arrows:
        tip, *rest = (tuple(map(float, xy.split(","))) for xy in arrow.get("points").split())
        assert math.dist(tip, picture.centres[int(arrow.get("data-head"))]) == pytest.approx(
            picture.disk, abs=0.02
        )
        assert all(math.dist(p, c) > picture.disk for p in rest for c in picture.centres)
        assert math.dist(tip, rest[0]) > 7
    assert not Picture(drawing, arrows=False).layer("arrows")


def test_colours_get_text_that_shows_on_them():
    colors = {0: "#FE0", 1: "navy", 2: '"/><script>', 3: 4}
    drawing = given(nx.path_graph(4), {v: (2 * v, 0) for v in range(4)}, color=colors)
    picture = Picture(drawing)
    assert [circle.get("fill") for circle in picture.circles] == ["#ffee00", "#000080", None, None]
    assert [text.get("fill") for text in picture.layer("labels")][:2] == ["#000000", "#ffffff"]
    assert not any(circle.get("fill") for circle in Picture(drawing, colors=False).circles)


def test_weights_and_edge_labels_show_unless_switched_off():
    edges = [(0, 1, 2.0), (1, 2, {"weight": 0, "label": "to"})]
    drawing = given(edges, {0: (0, 0), 1: (1, 0), 2: (1, 4)})

    def shown(**style):
        return [text.text for text in Picture(drawing, **style).layer("weights", "text")]

    assert shown() == ["2", "to: 0"]
    assert (shown(edge_labels=False), shown(weights=False)) == (["2", "0"], ["to"])


def test_violations_and_the_tightest_pair_are_marked_without_colour_too():
    drawing = given([(0, 1)], {0: (0, 0), 1: (5, 1), 2: (2, 0)})
    picture = Picture(drawing, tightest=True)
    line, ring, cross = picture.layer("violations")
    assert line.get("stroke-dasharray")
    assert ring.get("data-index") == cross.get("data-index") == "2"
    assert "Not valid" in picture.description
    radius = float(picture.layer("tightest", "circle")[0].get("r"))
    assert radius / float(picture.root.get("data-unit")) == pytest.approx(2 / math.sqrt(26), 1e-3)
    assert not Picture(drawing, violations=False).layer("violations")


def test_the_description_leaves_out_what_is_too_costly(monkeypatch):
    drawing = draw(nx.complete_graph(5), "convex")
    assert "5 crossings" in Picture(drawing).description
    monkeypatch.setattr(drawing.report, "crossings_within", lambda: None)
    monkeypatch.setattr(drawing.report, "resolution_within", lambda: None)
    description = Picture(drawing).description
    assert "crossing" not in description
    assert "resolution" not in description


@pytest.mark.parametrize(
    "pos", [{0: (0, 0)}, {0: (0, 0), 1: (0.5, 1)}, {0: (0, 0), 1: (10**400, 0)}]
)
def test_a_position_that_cannot_be_painted_is_named(pos):
    with pytest.raises(DiskLinkError, match="cannot paint '1'"):
        given([(0, 1)], pos).to_svg()


@pytest.mark.parametrize("before", ["", "$x$ ", "שלום עולם ", "a line\n", "many words " * 4])
def test_markup_stays_text_in_every_kind_of_label(before):
    markup = '<b>&"x^{<i>&}'
    graph = nx.Graph([(0, 1, {"label": before + markup})])
    graph.add_node(0, label=before + markup, group=before + markup)
    picture = Picture(given(graph, {0: (0, 0), 1: (9, 0)}))
    for layer in ("labels", "weights", "legend"):
        text = picture.layer(layer, "text")[0]
        assert "".join(text.itertext()).endswith('<b>&"x<i>&')
        assert all(inner.tag.endswith(("text", "tspan")) for inner in text.iter())
    assert picture.circles[0].find("{*}title").text == before + markup


def test_scripts_are_smaller_and_off_the_baseline():
    (text,) = Picture(given([], {"$v_1$ and 2^{10}!": (0, 0)})).layer("labels", "text")
    assert "".join(text.itertext()) == "v1 and 210!"
    spans = {span.text: span for span in text}
    assert spans["v"].get("font-style") == "italic"
    assert spans["1"].get("font-style") is None
    assert float(spans["1"].get("dy")) > 0 > float(spans["10"].get("dy"))
    assert float(spans["10"].get("font-size")) < 0.8 * float(text.get("font-size"))
    assert sum(float(span.get("dy", 0)) for span in text) == pytest.approx(0, abs=0.02)


def test_right_to_left_names_keep_their_order_and_their_side():
    picture = Picture(given([], {"שלום API עולם!": (0, 0), "Hello, world!": (0, 5)}))
    hebrew, english = picture.layer("labels", "text")
    assert (hebrew.get("direction"), english.get("direction")) == ("rtl", None)
    assert hebrew.get("x") == english.get("x")
    assert (hebrew.get("text-anchor"), english.get("text-anchor")) == ("end", "start")


def test_halos_are_a_last_resort_and_are_noted():
    def square(side):
        return given([(0, 1)], {0: (0, 0), 1: (side, 0), 2: (0, side), 3: (1, side)})

    assert not Picture(square(250)).layer("halos")
    assert not picture_of(square(250)).findings.notes()
    assert Picture(square(9000)).layer("halos")
    assert "too small to see" in picture_of(square(9000)).findings.notes()[-1]


def test_long_texts_get_a_larger_scale():
    drawing = given([(0, 1, {"label": "a rather long relation"})], {0: (0, 0), 1: (2, 0)})
    picture = Picture(drawing, edge_labels=True)
    (plate,) = picture.layer("weights", "rect")
    assert float(plate.get("width")) < math.dist(*picture.centres) - 2 * picture.disk


def test_style_options():
    drawing = draw(nx.path_graph(3), "planar")
    picture = Picture(drawing, grid=False, labels=False, background=False, width=300, title="Mine")
    assert not picture.layer("grid") + picture.layer("labels") + picture.root.findall("{*}rect")
    assert (picture.root.get("width"), picture.root.find("{*}title").text) == ("300", "Mine")
    assert drawing._repr_svg_() == drawing.to_svg()
    for bad in ({"gird": True}, {"width": 0}, {"width": "wide"}, {"label_size": math.nan}):
        with pytest.raises(OptionError):
            drawing.to_svg(**bad)


def test_any_drawing_renders_valid_or_not():
    rng = random.Random(0)
    for _ in range(30):
        graph = nx.gnm_random_graph(rng.randint(0, 14), rng.randint(0, 20), rng, rng.random() < 0.5)
        nx.set_edge_attributes(graph, rng.choice([1, 0.25, "heavy", math.nan]), "weight")
        width, height = (rng.choice([0, 2, 9, 500, 10**9]) for _ in "xy")
        pos = {v: (rng.randint(-width, width), rng.randint(0, height)) for v in graph}
        labels = {v: rng.choice([v, *HOSTILE[:7], ""]) for v in graph}
        radius = Fraction(rng.choice(["1/2", "1/1000", "1000", "3/2"]))
        drawing = replace(given(graph, pos, label=labels), radius=radius)
        style = {name: rng.random() < 0.5 for name in ("rings", "weights", "tightest")}
        picture = Picture(drawing, **style)
        assert len(picture.circles) == len(graph)
        assert bool(picture.layer("violations")) == bool(judge.faults(graph.edges, pos, radius))
        assert 0 < max(numbers(picture.root, "width", "height")) <= 12_000
        assert drawing.to_tikz(**style).endswith("\\end{document}\n")


def test_every_string_of_a_scene_is_escaped():
    markup = '"<&'
    layer = Layer(markup, Paint(), [Circle((0, 0), 1, role=markup)])
    root = ElementTree.fromstring(write_scene(Scene((0, 0, 9, 9), [layer], description=markup)))
    group = root.find("{*}g")
    assert [root.find("{*}desc").text, group.get("class"), group[0].get("class")] == [markup] * 3
