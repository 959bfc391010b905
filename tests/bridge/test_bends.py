"""Each way to make or change a drawing with bends."""

import re
from xml.etree.ElementTree import fromstring

import pytest

import disklink_py as dl
from tests import judge
from tests.bridge.calling import (
    answer,
    bends_in,
    drawn,
    geometry_in,
    pos_in,
    result,
    rows,
    shown,
    sizes_in,
    starting_point,
)

TEXT = "a c\nb d\nd e\ne g\nf\n"
POS = {"a": (0, 0), "b": (20, 0), "c": (40, 0), "d": (20, 20), "e": (0, 40), "f": (20, 40)}
POS["g"] = 40, 40
"""b lies on the edge a c, and f on e g."""
PLACED = 'graph { a [pos="0,0"]; b [pos="90,0"]; c [pos="180,0"]; a -- c; a -- b }'


def faults(text, picture, radius=0.5):
    boxes = sizes_in(picture) if picture["boxes"] else None
    edges = list(dl.parse(text).edges)
    return judge.bent_faults(edges, pos_in(picture), bends_in(picture), radius, boxes)


def dragged(picture, **pos):
    left = {name: pos_in(picture)[name] for name in pos}
    return picture | {"positions": rows(pos_in(picture) | pos), "moved": rows(left)}


@pytest.fixture(scope="module", params=["disks", "boxes"])
def routed(request):
    boxes = {"boxes": True, "sizes": [(4, 3)] * 7} if request.param == "boxes" else {}
    before = starting_point(TEXT, {"positions": rows(POS), **boxes})
    return drawn(TEXT, "auto", "route", before)


def test_bend_edges_leaves_the_vertices_and_their_boxes(routed):
    assert (pos_in(routed), faults(TEXT, routed)) == (POS, [])
    assert bends_in(routed).keys() == {("a", "c"), ("e", "g")}
    assert routed["sizes"] in (None, [[4, 3]] * 7)
    assert routed["verdict"]["figures"].endswith("2 bends")


def test_bends_come_back_from_a_link_and_from_each_saved_form(routed):
    assert geometry_in(shown(TEXT, routed, origin="route")) == geometry_in(routed)
    known = {"source": {"text": TEXT}, "geometry": geometry_in(routed), "radius": "0.5"}
    for form in "json", "dot", "graphml", "csv":
        text = result("export", to=form, style={}, **known)
        again = drawn(text, intent="own")
        assert (pos_in(again), again["verdict"]["valid"]) == (POS, True), form
        assert sorted(bends_in(again).values()) == sorted(bends_in(routed).values()), form


def test_only_faults_of_edges_are_offered_to_the_router():
    def verdict(**pos):
        return shown(TEXT, {"positions": rows(POS | pos)})["verdict"]

    assert verdict()["routable"]
    assert not verdict(b=(0, 0))["routable"]
    assert not verdict(b=(20, 9), f=(20, 49))["routable"]


def test_a_bend_on_another_edge_marks_both():
    bent = {
        "positions": rows(POS | {"b": (20, 5), "f": (9, 50)}),
        "bends": [[0, 2, 10, 30, 30, 30]],
    }
    verdict = shown(TEXT, bent)["verdict"]
    assert "bends on the edge 'd' - 'e'" in verdict["headline"]
    assert (verdict["badVertices"], verdict["badEdges"]) == ([], [[0, 1], [3, 4]])


def test_no_method_of_straight_edges_is_credited_with_bends(routed):
    assert shown(TEXT, routed, origin="planar")["origin"] == "hand"


def test_a_star_with_bends_does_not_quote_the_bound_for_straight_edges():
    star = "".join(f"hub v{i}\n" for i in range(200))
    straight, bent = (drawn(star, method) for method in ("tree", "onebend"))
    assert "lower bound 201 with bends" in bent["verdict"]["bounds"]
    assert "lower bound 201" not in straight["verdict"]["bounds"]
    assert shown(star, bent, origin="onebend")["verdict"] == bent["verdict"]


def test_a_drop_routes_what_the_vertex_affects_and_nothing_else(routed):
    away = shown(TEXT, dragged(routed, b=(30, 12)))
    assert bends_in(away) == {("e", "g"): bends_in(routed)["e", "g"]}
    clear = shown(TEXT, dragged(away, f=(20, 55)))
    assert clear["bends"] == []
    back = shown(TEXT, dragged(clear, f=(10, 30)))
    assert (bends_in(back).keys(), faults(TEXT, back)) == ({("d", "e")}, [])
    assert pos_in(back) == POS | {"b": (30, 12), "f": (10, 30)}


def test_a_drawing_with_straight_edges_gets_no_bends_from_a_drop():
    picture = shown(TEXT, dragged({"positions": rows(POS)}, d=(21, 20)))
    assert (picture["bends"], picture["verdict"]["valid"]) == (None, False)


@pytest.mark.parametrize(("method", "intent"), [("auto", "keep"), ("route", "follow")])
@pytest.mark.parametrize("more", ["a e\nb f", "c h", "h i\nh d", "lone"])
def test_a_small_edit_keeps_the_vertices_and_routes_what_is_new(routed, method, intent, more):
    picture = drawn(TEXT + more, method, intent, starting_point(TEXT, routed))
    assert pos_in(picture).items() >= POS.items()
    assert bends_in(picture).items() >= bends_in(routed).items()
    assert faults(TEXT + more, picture) == []


def test_the_edge_round_a_deleted_vertex_is_straight_again(routed):
    text = TEXT.replace("f\n", "")
    for intent in "carry", "keep":
        picture = drawn(text, "auto", intent, starting_point(TEXT, routed))
        assert bends_in(picture) == {("a", "c"): bends_in(routed)["a", "c"]}


def test_a_larger_radius_routes_edges_further_out(routed):
    picture = drawn(TEXT, "auto", "carry", starting_point(TEXT, routed), radius="5")
    assert (pos_in(picture), faults(TEXT, picture, 5)) == (POS, [])


def test_repair_parts_vertices_and_leaves_the_edges_bent(routed):
    broken = shown(TEXT, dragged(routed, d=POS["b"]))
    before = starting_point(TEXT, broken)
    picture = drawn(TEXT, "auto", "repair", before, pinned=["a", "c", "e", "f", "g"])
    assert faults(TEXT, picture) == []
    assert bends_in(picture)["e", "g"] == bends_in(routed)["e", "g"]

    start = {"source": {"text": TEXT}, "options": {"method": "route"}, "before": before}
    assert "repair" in answer("start", style={}, **start)["error"]["message"]


@pytest.mark.parametrize("options", [{"shape": "box"}, {"radius": "3"}])
def test_route_makes_room_for_a_new_shape_or_radius_only_if_it_must(options):
    tight = {name: (x // 10, y // 10) for name, (x, y) in POS.items()}
    small = drawn(TEXT, "route", "fresh", starting_point(TEXT, {"positions": rows(tight)}))
    picture = drawn(TEXT, "route", "fresh", starting_point(TEXT, small), **options)
    assert faults(TEXT, picture, picture["radius"]) == []
    assert (picture["origin"], bool(picture["boxes"])) == ("route", "shape" in options)
    roomy = starting_point(TEXT, {"positions": rows(POS)})
    assert pos_in(drawn(TEXT, "route", "fresh", roomy, **options)) == POS


def test_an_edge_with_no_way_out_stays_at_fault_until_the_picture_is_enlarged():
    block = {f"v{x}{y}": (x, y) for x in range(3) for y in range(3)}
    text = "v11 far\n" + "\n".join(block)
    start = {"positions": rows(block | {"far": (7, 2)}), "bends": []}
    stuck = shown(text, dragged(start, far=(7, 1)))
    assert stuck["verdict"]["routable"]
    for intent in "route", "repair":
        assert faults(text, drawn(text, "auto", intent, starting_point(text, stuck))) == []


def test_route_takes_the_picture_on_screen_or_else_the_files_own():
    on_screen = drawn(PLACED, "convex")
    before = starting_point(PLACED, on_screen)
    assert drawn(PLACED, "route", "fresh", before)["positions"] == on_screen["positions"]
    moved = PLACED.replace("180", "200")
    for text, intent, start in (
        (PLACED, "route-own", before),
        (PLACED, "follow", None),
        (PLACED, "follow", starting_point("x", {"positions": [["x", 0, 0]]})),
        (moved, "follow", before),
    ):
        picture = drawn(text, "route", intent, start)
        assert len({y for _, y in pos_in(picture).values()}) == 1
        assert bends_in(picture).keys() == {("a", "c")}


def test_the_shapes_are_those_of_the_svg(routed):
    text = TEXT.replace("a c", "c -> a: 5\na -> c\nb -> b") + "g [shape=doublecircle]"
    picture = shown(text, routed)
    svg, shapes = fromstring(picture["svg"]), picture["shapes"]
    for layer, third in ("edges", "data-k"), ("arrows", "data-head"):
        painted = svg.find(f"*[@class='{layer}']")
        for shape, row in zip(painted, shapes[layer], strict=True):
            assert row[:3] == [int(shape.get(key, 0)) for key in ("data-u", "data-v", third)]
            place = " ".join(shape.get(key, "") for key in ("d", "points", "x1", "y1", "x2", "y2"))
            assert row[3:] == [float(number) for number in re.findall(r"-?[\d.]+", place)]
    bodies = [s for s in svg.find("*[@class='vertices']") if s.get("class", "") == ""]
    widths = [float(s.get("r") or float(s.get("width")) / 2) for s in bodies]
    assert [across for across, *_ in shapes["outlines"]] == pytest.approx(widths, abs=0.01)
