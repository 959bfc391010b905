"""Each way to make, keep or leave a picture with frames and values."""

from functools import cache

import pytest

from tests.bridge.calling import answer, drawn, geometry_in, pos_in, result, shown, starting_point
from tests.bridge.test_bends import dragged
from tests.diagrams import BAKERY, DIAGRAMS


@cache
def diagram(text=BAKERY):
    return drawn(text, "auto", mayBend=True)


def frames_in(picture):
    return {name: sides for name, *sides in picture["frames"]}


def after(text, intent=None, method="auto", start=None, **options):
    before = starting_point(BAKERY, start or diagram())
    intent = intent or ("keep" if before["arranged"] else "follow")
    return drawn(text, method, intent, before, **{"mayBend": True, **options})


def test_auto_chooses_a_diagram_only_for_work_that_may_bend():
    assert (diagram()["origin"], list(frames_in(diagram()))) == (
        "diagram",
        ["kitchen", "oven", "shop"],
    )
    old = drawn(BAKERY, "auto")
    assert (old["origin"], old["frames"], old["values"], old["bends"]) == ("layered", [], [], None)


def test_a_diagram_has_boxes_whatever_shape_the_page_has_kept():
    assert drawn(BAKERY, "diagram", shape="disk")["frames"] == diagram()["frames"]


@pytest.mark.parametrize("text", DIAGRAMS.values(), ids=DIAGRAMS)
def test_a_diagram_comes_back_from_a_link_and_from_each_saved_form(text):
    picture = diagram(text)
    # Another text, so that nothing is remembered of it.
    linked = shown(text + "\n", picture, origin="diagram")
    assert (geometry_in(linked), linked["svg"]) == (geometry_in(picture), picture["svg"])
    known = {"source": {"text": text}, "geometry": geometry_in(picture), "radius": "0.5"}
    for form in "json", "dot", "graphml", "csv":
        saved = result("export", to=form, style={}, origin="diagram", **known)
        again = drawn(saved, intent="own")
        assert (geometry_in(again), again["svg"]) == (geometry_in(picture), picture["svg"]), form


def test_a_links_frames_are_checked_and_their_faults_marked():
    kitchen, oven, _ = diagram()["frames"]
    picture = shown(
        BAKERY, diagram() | {"frames": [kitchen, oven, ["shop", *oven[1:]]]}, origin="diagram"
    )
    verdict = picture["verdict"]
    assert (picture["origin"], verdict["valid"], verdict["routable"]) == ("hand", False, False)
    assert "the frame 'Shop'" in verdict["headline"]
    assert set(verdict["badFrames"]) >= {1, 2}
    assert after(BAKERY, "repair", start=picture)["verdict"]["valid"]


def test_a_value_that_its_edge_misses_marks_that_edge():
    (u, v, *_), *others = diagram()["values"]
    verdict = shown(BAKERY, diagram() | {"values": [[u, v, 900, 900, 905, 905], *others]})[
        "verdict"
    ]
    assert "misses the value" in verdict["headline"]
    assert (verdict["badEdges"], verdict["badFrames"]) == ([[u, v]], [])


@pytest.mark.parametrize(
    "forged",
    [
        {"frames": [["oven", 0, 0, 0, 5]]},
        {"frames": [["oven", 0, 0, 5, 5, 1]]},
        {"frames": [["oven", 0, 0, 5, 2**60]]},
        {"values": [[0, 1, 0, 0, 5.5, 5]]},
    ],
)
def test_a_forged_rectangle_is_refused(forged):
    known = {"source": {"text": BAKERY}, "geometry": geometry_in(diagram() | forged)}
    assert answer("show", style={}, radius="0.5", **known)["error"]["message"].endswith("redraw it")


def test_a_link_cannot_add_a_frame_or_take_a_body_away():
    picture = diagram()
    forged = {"frames": [*picture["frames"], ["attic", 0, 0, 5, 5]], "sizes": [[0, 0]] * 9}
    again = shown(BAKERY, picture | forged)
    assert again["frames"] == picture["frames"]
    bodiless = [
        name for name, size in zip(pos_in(again), again["sizes"], strict=True) if not any(size)
    ]
    assert bodiless == ["kitchen", "shop"]


def test_the_page_is_told_which_edges_stop_at_frames():
    names = list(pos_in(diagram()))
    stops = {(names[u], names[v]) for u, v in diagram()["shapes"]["stops"]}
    assert stops == {("kitchen", "order"), ("kitchen", "shop"), ("shop", "kitchen")}


@pytest.mark.parametrize("origin", ["diagram", "hand"])
def test_a_new_colour_moves_nothing(origin):
    picture = after(BAKERY.replace("#ffe9c7", "#ddeeff"), start=diagram() | {"origin": origin})
    assert (geometry_in(picture), "#ddeeff" in picture["svg"]) == (geometry_in(diagram()), True)


@pytest.mark.parametrize("origin", ["diagram", "hand"])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("[Oven]", "[The large oven by the back door]"),
        ("bin((Bin))", "bin{Bin}"),
        ("order --x", "subgraph yard\n bin\n end\n order --x"),
        ("shelf[(Shelf)] ---", "sign --- shelf[(Shelf)] ---"),
    ],
)
def test_a_small_edit_gets_its_room_and_keeps_the_order(origin, old, new):
    text = BAKERY.replace(old, new)
    picture, fresh = after(text, start=diagram() | {"origin": origin}), diagram(text)

    def rooms(picture):
        titles = {name: sides[6] - sides[4] for name, sides in frames_in(picture).items()}
        return titles, picture["sizes"]

    def order(picture):
        pos = pos_in(picture)
        return sorted(["mix", "risen", "bake"], key=pos.get), pos["order"][1] > pos["till"][1]

    assert picture["verdict"]["valid"]
    assert (rooms(picture), order(picture)) == (rooms(fresh), order(diagram()))


def test_a_drop_takes_the_frame_along():
    (x, y), was = pos_in(diagram())["till"], frames_in(diagram())["shop"]
    picture = shown(BAKERY, dragged(diagram(), till=(x + 10, y - 30)))
    assert (pos_in(picture)["till"], picture["verdict"]["valid"]) == ((x + 10, y - 30), True)
    assert frames_in(picture)["shop"][1] < y - 30 < was[1]
    assert ">phone<" in picture["svg"]


def test_a_first_edge_can_lead_to_a_frame_of_an_arranged_picture():
    text = "flowchart TB\n subgraph yard\n hen\n end\n fox\n"
    before = starting_point(text, diagram(text), origin="hand")
    picture = drawn(text + " fox --> yard\n", "auto", "keep", before, mayBend=True)
    assert (picture["verdict"]["valid"], len(picture["shapes"]["stops"])) == (True, 1)
    assert pos_in(picture).items() > pos_in(diagram(text)).items()


def test_a_longer_value_gets_a_new_room():
    text = BAKERY.replace("|phone|", "|by phone|")
    typed, arranged = after(text, "keep"), after(text, start=diagram() | {"origin": "hand"})
    for picture in typed, arranged:
        assert (len(picture["values"]), picture["values"] == diagram()["values"]) == (4, False)
    assert (pos_in(arranged), arranged["verdict"]["valid"]) == (pos_in(diagram()), True)


@pytest.mark.parametrize(
    ("method", "options"),
    [
        *((method, {}) for method in ("layered", "readable", "repair", "route", "planar")),
        ("auto", {"shape": "disk"}),
        ("auto", {"mayBend": False}),
    ],
)
def test_another_method_or_disks_leave_frames_and_values_behind(method, options):
    picture = after(BAKERY, "fresh", method, **options)
    assert (picture["frames"], picture["values"], picture["verdict"]["valid"]) == ([], [], True)
    assert [0, 0] not in (picture["sizes"] or ())


def test_the_grid_is_off_behind_boxes_until_it_is_asked_for():
    def has_grid(picture, grid):
        known = {"source": {"text": BAKERY}, "geometry": geometry_in(picture), "radius": "0.5"}
        again = result("show", style={"grid": grid}, **known)["picture"]
        assert ('class="grid"' in again["svg"]) == again["gridShown"]
        return again["gridShown"]

    boxes, disks = drawn(BAKERY, "layered"), drawn(BAKERY, "planar")
    assert [has_grid(boxes, None), has_grid(boxes, True), has_grid(disks, None)] == [0, 1, 1]
