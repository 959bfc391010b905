"""The sizes of boxes travel with the positions, so that the rule for them can change."""

import json

import pytest

import disklink_py as dl
from builder.system import ROOT
from disklink_py import sizes
from tests import judge
from tests.bridge.calling import answer, drawn, pos_in, rows, shown, sizes_in, starting_point
from tests.browser.driver import unpack

RELEASED = json.loads((ROOT / "tests/browser/page/fixtures/links-boxes.json").read_bytes())
TREES = "Ash Elm\nElm Oak\n"
ODD_SIZES = {"Ash": (9, 2), "Elm": (4, 7), "Oak": (5, 5)}
ODD = {
    "positions": rows({"Ash": (0, 0), "Elm": (60, 0), "Oak": (60, 40)}),
    "boxes": True,
    "sizes": list(ODD_SIZES.values()),
}


@pytest.fixture(params=["today's rule", "another rule"])
def any_rule(request, monkeypatch):
    if request.param == "another rule":
        for name, value in {"INSET": 2, "LEAST_BOX": 7, "POINT_BOX": 5, "NAME_WIDTH": 4}.items():
            monkeypatch.setattr(sizes.bodies, name, value)
        monkeypatch.setattr(sizes.edges, "LOOP", 4)


@pytest.mark.parametrize("sample", RELEASED, ids=lambda sample: sample["name"])
def test_a_released_link_without_sizes_keeps_the_released_ones(sample, any_rule):
    work = unpack(sample["fragment"])
    assert "sizes" not in work
    picture = shown(work["text"], work, work.get("radius", "0.5"), origin=work["origin"])
    assert sizes_in(picture) == {name: tuple(size) for name, size in sample["sizes"].items()}
    assert picture["verdict"]["valid"]


def test_stored_sizes_are_shown_judged_and_saved_as_they_are(any_rule):
    picture = shown(TREES, ODD)
    assert (sizes_in(picture), picture["verdict"]["valid"]) == (ODD_SIZES, True)
    assert not shown(TREES, ODD | {"sizes": [(57, 2), (4, 7), (5, 5)]})["verdict"]["valid"]
    known = {"source": {"text": TREES}, "geometry": ODD, "radius": "0.5"}
    saved = answer("export", to="json", style={}, **known)["result"]
    assert sizes_in(drawn(saved)) == ODD_SIZES


def test_a_stored_box_holds_its_disk_however_small_or_large_it_claims_to_be():
    picture = shown(TREES, ODD | {"sizes": [(-4, 0), (1, 9), (2**53 - 1, 1)]}, "5/2")
    assert picture["sizes"] == [[3, 3], [3, 9], [2**53 - 1, 3]]


@pytest.mark.parametrize(
    ("field", "value", "message"),
    [
        ("sizes", [(3, 3), (3, 3)], "no box for 'Oak'"),
        ("sizes", [(3, 3), (3, 3), (3, 2.5)], "sizes are not pairs of whole numbers"),
        ("sizes", [(3, 3), (3, 3), (3, 3, 3, 3)], "sizes are not pairs of whole numbers"),
        ("sizes", [(3, 3), (3, 3), (3, 10**30)], "sizes are not pairs of whole numbers"),
        ("bends", [(0, 1, 5)], "bends are not pairs of whole numbers"),
        ("bends", [(0, 1, 5, "5")], "bends are not pairs of whole numbers"),
    ],
)
def test_a_damaged_geometry_gets_a_message(field, value, message):
    known = {"source": {"text": TREES}, "geometry": ODD | {field: value}, "radius": "0.5"}
    assert message in answer("show", style={}, **known)["error"]["message"]


@pytest.mark.parametrize(
    ("text", "resized"),
    [
        (TREES + "# a remark", set()),
        (TREES + "Oak [label=Wolverhampton]", {"Oak"}),
        (TREES + "Elm Elm", {"Elm"}),
    ],
)
def test_an_edit_sizes_anew_only_the_boxes_whose_contents_changed(text, resized):
    needs = sizes.box_sizes(dl.parse(text), 1)
    picture = drawn(text, intent="keep", before=starting_point(TREES, ODD))
    assert sizes_in(picture) == ODD_SIZES | {name: needs[name] for name in resized}


def test_sizes_for_an_unknown_text_are_all_made_anew():
    before = starting_point(TREES, ODD) | {"source": None}
    picture = drawn(TREES, intent="carry", before=before)
    assert sizes_in(picture) == sizes.box_sizes(dl.parse(TREES), 1)


def test_boxes_grow_with_the_radius_and_shrink_with_it_again():
    usual = drawn(TREES, shape="box")
    large = drawn(TREES, intent="carry", before=starting_point(TREES, usual), radius="20")
    assert large["sizes"] == [[20, 20]] * 3
    before = starting_point(TREES, large) | {"radius": "20"}
    assert drawn(TREES, intent="carry", before=before)["sizes"] == usual["sizes"]


def test_repair_keeps_the_stored_sizes():
    positions = rows({"Ash": (0, 0), "Elm": (60, 0), "Oak": (58, 10)})
    picture = drawn(TREES, intent="repair", before=starting_point(TREES, ODD, positions=positions))
    assert sizes_in(picture) == ODD_SIZES
    assert judge.box_faults(list(dl.parse(TREES).edges), pos_in(picture), ODD_SIZES) == []
