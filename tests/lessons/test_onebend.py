import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.lessons import lesson
from tests import judge
from tests.lessons.frames import named, pairs, shapes, shown

STEPS = lesson("onebend", nx.Graph())


def painted(frame):
    """The edges of a slide, and the grid point of each bend's dot."""
    pos, circles = shown(frame), shapes(frame, "vertices")[0]
    (x0, y0), (_, y1) = ([float(circles[v].get(key)) for key in ("cx", "cy")] for v in (0, 1))
    unit = abs((y1 - y0) / (pos[1][1] - pos[0][1]))
    dots = [shape for shape in shapes(frame, "bent")[0] if shape.get("class") == "bend"]
    offsets = [((float(d.get("cx")) - x0) / unit, (y0 - float(d.get("cy"))) / unit) for d in dots]
    points = [[(pos[0][0] + round(dx), pos[0][1] + round(dy))] for dx, dy in offsets]
    bends = dict(zip(pairs(dots), points, strict=True))
    return [*pairs(shapes(frame, "edges")[0]), *bends], bends


@pytest.mark.parametrize(
    ("step", "settings", "graph", "shift"),
    [
        ("star", {}, nx.star_graph(12), 0),
        ("star", {"n": 35}, nx.star_graph(34), 0),
        ("complete", {}, nx.complete_graph(7), 1),
        ("complete", {"k": 10}, nx.complete_graph(10), 1),
    ],
)
def test_the_slides_show_the_textbook_drawings(step, settings, graph, shift):
    frame, drawing = named(STEPS, step, **settings), dl.draw(graph, "onebend", textbook=True)
    edges, bends = painted(frame)
    assert sorted(edges) == sorted(graph.edges)
    assert shown(frame) == {v: (x + shift, y) for v, (x, y) in drawing.pos.items()}
    assert bends == {edge: [(x + shift, y)] for edge, [(x, y)] in drawing.bends.items()}
    assert judge.bent_faults(edges, shown(frame), bends) == []
    assert f"{drawing.width} × {drawing.height} = {drawing.area}" in frame.caption


def test_the_one_bent_edge_is_where_its_caption_says():
    frame = named(STEPS, "diagonal")
    assert shown(frame) == {v: (v + 1, v + 1) for v in range(7)}
    assert painted(frame)[1] == {(1, 5): [(7, 1)]}
    assert "from 2 to 6, at (7, 1)" in frame.caption
    assert len(shapes(frame, "under")[0]) == 2


def test_the_plots_hold_the_areas_of_the_methods():
    frame = named(STEPS, "plot")
    star, complete = ([dict(series.values) for series in plot.series] for plot in frame.panels)
    assert star[0][100] == dl.draw(nx.star_graph(99), "tree", textbook=True).area
    assert complete[0][20] == dl.draw(nx.complete_graph(20), "convex").area
    assert star[1] == {n: 3 * (n - 1) for n in star[0]}
    assert complete[1] == {n: (n + 1) ** 2 for n in complete[0]}
    for (straight, bent), last, first in (star, 25, 35), (complete, 12, 14):
        assert bent[last] >= straight[last]
        assert all(bent[n] < straight[n] for n in bent if n >= first)
        assert f"from n = {first}" in frame.caption


@pytest.mark.parametrize("wild", [-5, 10**15])
def test_settings_from_a_link_are_kept_on_their_sliders(wild):
    for step in STEPS:
        frame = step.frame({"n": wild, "k": wild})
        assert frame.knobs
        assert all(knob.value == knob.stops[-1 if wild > 0 else 0] for knob in frame.knobs)
        assert frame.panels[0].layers((0, 0, 300, 200))
