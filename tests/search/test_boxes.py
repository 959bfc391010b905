from random import Random

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.problem import Room
from disklink_py.search.boxes import fitting
from disklink_py.search.boxes.draft import Draft
from disklink_py.search.boxes.scanning import LineScanner, ScanPrices, Wish
from tests import judge
from tests.search.diagrams import assert_clear, named

GRAPHS = {
    "one": nx.empty_graph(1),
    "scattered": nx.empty_graph(7),
    "star": nx.star_graph(14),
    "wheel": nx.wheel_graph(9),
    "k6": nx.complete_graph(6),
    "parts": nx.disjoint_union(nx.cubical_graph(), nx.path_graph(5)),
}
WIDE_BOX = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns"
 xmlns:y="http://www.yworks.com/xml/graphml"><key id="g" for="node" yfiles.type="nodegraphics"/>
<graph edgedefault="directed">{}<edge source="top" target="low"/><edge source="top" target="wide"/>
</graph></graphml>""".format(
    "".join(
        f'<node id="{name}"><data key="g"><y:ShapeNode><y:Geometry x="{x}" y="{y}" width="{w}" '
        f'height="30"/><y:NodeLabel>{name}</y:NodeLabel><y:Shape type="rectangle"/></y:ShapeNode>'
        "</data></node>"
        for name, x, y, w in [("top", 170, 0, 40), ("wide", 0, 90, 200), ("low", 170, 180, 40)]
    )
)


def boxed(graph, method="readable", **options):
    drawing = dl.draw(graph, method, shape="box", effort="quick", **options)
    assert_clear(drawing)
    return drawing


@pytest.mark.parametrize("name", GRAPHS)
def test_readable_makes_room_for_names_and_stays_free_of_crossings(name):
    graph = named(GRAPHS[name].copy())
    drawing = boxed(graph)
    assert (judge.crossings(graph.edges, drawing.pos) == 0) == nx.is_planar(graph)
    assert max(drawing.width, drawing.height) < 250


def test_a_longer_name_gets_a_wider_box_and_a_very_long_one_wraps():
    graph = nx.path_graph(["a", "a longer name", "a name so long that it takes several lines"])
    short, longer, wrapped = boxed(graph).boxes.values()
    assert short[0] < longer[0] and wrapped[0] < 2 * longer[0] and wrapped[1] > longer[1]


@pytest.mark.parametrize("method", ["readable", "layered"])
@pytest.mark.parametrize("seed", range(3))
def test_values_and_loops_have_a_clear_place(method, seed):
    graph = nx.MultiDiGraph(nx.gnm_random_graph(8, 13, seed, directed=True))
    graph.add_edges_from([(0, 0), (3, 3), next(iter(graph.edges))[:2]])
    nx.set_edge_attributes(graph, {e: 7 * i for i, e in enumerate(graph.edges)}, "weight")
    assert boxed(named(graph), method).picture_notes() == []


def test_a_stopped_search_gives_boxes_too():
    job = dl.Job(named(nx.petersen_graph()), shape="box", effort="quick")
    for step in range(10**6):
        if not job.step():
            break
        if step.bit_count() <= 1:
            assert_clear(job.best())


def test_a_small_edit_keeps_the_picture():
    graph = named(nx.circular_ladder_graph(6))
    before = boxed(graph)
    graph.add_edge(2, "a newcomer")
    after = boxed(graph, pos=before.pos)
    assert sum(after.pos[v] == point for v, point in before.pos.items()) >= 9


def test_repair_leaves_a_valid_drawing_and_mends_a_dragged_one():
    graph = named(nx.grid_2d_graph(3, 3))
    valid = boxed(graph).pos
    assert boxed(graph, "repair", pos=valid).pos == valid
    dragged = valid | {(1, 1): (valid[0, 1][0] + 2, valid[0, 1][1] + 1)}
    mended = boxed(graph, "repair", pos=dragged, pinned=[(1, 1), (2, 2)])
    assert (mended.pos[1, 1], mended.pos[2, 2]) == (dragged[1, 1], dragged[2, 2])
    with pytest.raises(dl.NotApplicableError, match="unpin one"):
        boxed(graph, "repair", pos=dragged, pinned=[(1, 1), (0, 1)])


@pytest.mark.parametrize("rounds", [0, fitting._MOST_SCALES])
@pytest.mark.parametrize("spread", [(0, 0), (1, 0), (1, 1), (1e-9, 1e-9), (1e30, 1e30)])
def test_repair_takes_positions_at_any_scale(spread, rounds, monkeypatch):
    monkeypatch.setattr(fitting, "_MOST_SCALES", rounds)
    graph, rng = named(nx.wheel_graph(7)), Random(1)
    pos = {v: (rng.random() * spread[0], rng.random() * spread[1]) for v in range(6)}
    assert len(boxed(graph, "repair", pos=pos).pos) == 7


def test_check_sees_the_far_end_of_a_files_wide_box_and_repair_mends_it():
    graph = dl.parse(WIDE_BOX)
    assert [str(fault) for fault in dl.check(graph).violations] == [
        "the edge 'top' - 'low' enters the box of 'wide'"
    ]
    mended = dl.draw(graph, "repair")
    assert_clear(mended)
    assert mended.boxes["wide"][0] > 4 * mended.boxes["top"][0]
    assert mended.details["mean_move_percent"] < 5
    for form in ("json", "graphml", "dot", "csv"):
        again = dl.check(dl.parse(mended.export(form)))
        assert (again.valid, again.shape) == (True, "box")


@pytest.mark.parametrize("seed", range(25))
def test_a_scan_prices_each_point_as_the_judge_would(seed):
    rng = Random(seed)
    graph = nx.gnm_random_graph(9, 14, seed)
    sizes = [(rng.randint(1, 5), rng.randint(1, 3)) for _ in graph]
    draft = Draft(sizes, list(graph.edges), [Room(0)] * 14)
    pos = {v: (rng.randrange(1000), rng.randrange(40)) for v in graph}
    draft.place(list(pos.values()))
    for x in rng.sample(range(1000), 20):
        pos[0] = x, pos[0][1]
        faults = judge.box_faults(graph.edges, pos, sizes)
        entries = sum(f[0] == "cut" and 0 in (*f[1], f[2]) for f in faults)
        price, _ = LineScanner(draft).best(0, pos[0][1], (x, x), Wish(x, 0, 0), ScanPrices(1, 0, 0))
        assert price >= entries and price - entries <= 1  # A mere touch may count.
        if not faults:
            others = [edge for edge in graph.edges if 0 not in edge]
            crossings = judge.crossings(graph.edges, pos) - judge.crossings(others, pos)
            price, _ = LineScanner(draft).best(
                0, pos[0][1], (x, x), Wish(x, 0, 0), ScanPrices(0, 0, 1)
            )
            assert price == crossings
