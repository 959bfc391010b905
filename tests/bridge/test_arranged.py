"""What becomes of a picture that the user has arranged."""

from random import Random

import pytest

from tests.bridge.calling import (
    answer,
    drawn,
    geometry_in,
    pos_in,
    result,
    rows,
    shown,
    sizes_in,
    starting_point,
)
from tests.bridge.test_bends import dragged
from tests.bridge.test_diagrams import diagram, frames_in
from tests.diagrams import BAKERY, DIAGRAMS

KITE = "a b\nb c\nc d\nd a\nd e\n"
KITE_POS = {"a": (0, 0), "b": (4, 1), "c": (5, 5), "d": (1, 4), "e": (-3, 8)}
KITE_PICTURE = {"positions": rows(KITE_POS)}


def kept(old, picture, text=None, intent="keep", absent=(), **options):
    """The picture after a change of the text, or of the options that are given."""
    before = starting_point(old, picture, origin="hand") | {"absent": absent}
    before["changed"] = list(options.keys() - {"pinned"})
    return drawn(text or old, "auto", intent, before, **{"mayBend": True, **options})


def bodies(picture):
    return {v: point for v, point in pos_in(picture).items() if any(sizes_in(picture)[v])}


def is_inside(point, frame):
    return frame[0] < point[0] < frame[2] and frame[1] < point[1] < frame[3]


def test_no_number_of_new_vertices_moves_an_old_one():
    chance, text, picture = Random(1), KITE, KITE_PICTURE
    for i in range(12):
        old, text = text, f"{text}{chance.choice(list(pos_in(picture)))} n{i}\n"
        picture = kept(old, picture, text)
    pasted = kept(text, picture, text + "".join(f"p{i} p{i + 1}\n" for i in range(40)))
    assert pos_in(pasted).items() > pos_in(picture).items() > KITE_POS.items()
    assert pasted["verdict"]["valid"]


def test_a_name_that_is_typed_over_or_comes_back_has_its_place():
    renamed = kept(KITE, KITE_PICTURE, KITE.replace("e", "east"))
    assert pos_in(renamed)["east"] == KITE_POS["e"]
    back = kept(KITE, KITE_PICTURE, KITE + "f a", absent=[["f", -9, -9]])
    assert pos_in(back) == KITE_POS | {"f": (-9, -9)}


def test_a_new_edge_through_a_disk_is_repaired_unless_that_cannot_be():
    line = {"positions": rows({"a": (0, 0), "b": (3, 0), "c": (6, 0)})}
    edit = "a b\nb c\n", line, "a b\nb c\na c"
    assert kept(*edit)["verdict"]["valid"]
    for picture in kept(*edit, "carry"), kept(*edit, pinned=["a", "b", "c"]):
        assert (picture["positions"], picture["verdict"]["valid"]) == (line["positions"], False)


def test_boxes_get_the_same_picture_on_a_larger_grid():
    picture = kept(KITE, KITE_PICTURE, shape="box", pinned=["a", "b"])
    assert (bool(picture["boxes"]), picture["verdict"]["valid"]) == (True, True)
    for axis in 0, 1:
        old, new = (sorted(pos, key=lambda v: pos[v][axis]) for pos in (KITE_POS, pos_in(picture)))
        assert old == new


@pytest.mark.parametrize("option", [{"shape": "disk"}, {"mayBend": False}])
def test_frames_go_and_come_back_with_their_option(option):
    plain = kept(BAKERY, diagram(), **option)
    assert (plain["frames"], pos_in(plain)) == ([], pos_in(diagram()))
    again = kept(BAKERY, plain, **{name: name == "mayBend" or None for name in option})
    assert frames_in(again).keys() == frames_in(diagram()).keys()
    assert (bodies(again), again["verdict"]["valid"]) == (bodies(diagram()), True)


@pytest.mark.parametrize(
    ("text", "changed", "words"),
    [
        (BAKERY, ["seed"], "new seed."),
        (BAKERY.replace("flowchart TB", "flowchart LR"), [], "new direction and rows."),
        (BAKERY + "%% a remark", ["radius"], ""),
    ],
)
def test_what_only_a_new_layout_could_show_gets_a_notice(text, changed, words):
    before = starting_point(BAKERY, diagram(), origin="hand") | {"changed": changed}
    asked = {"source": {"text": text}, "options": {"method": "auto"}, "before": before}
    reply = result("start", style={}, intent="keep", **asked)
    assert reply["notice"].rpartition("with the ")[2] == words
    assert pos_in(reply["picture"]) == pos_in(diagram())


def test_typed_lines_get_their_frames_and_rooms_and_move_nothing():
    text, picture = BAKERY, diagram()
    for old, new in (
        ("  style oven", "  subgraph yard [Back yard]\n  end\n  style oven"),
        ("yard]\n", "yard]\n  hen{Laid?} -->|daily| egg\n"),
        ("till[/Till/]", "till[/Till/] --> bag"),
        ("order --x bin((Bin))", "order --x bin((Bin)) -->|compost| yard"),
    ):
        before, text = text, text.replace(old, new)
        picture = kept(before, picture, text)
        assert picture["verdict"]["valid"]
        assert frames_in(picture).keys() == frames_in(diagram(text)).keys()
    assert bodies(picture).items() > bodies(diagram()).items()
    assert sizes_in(picture) == sizes_in(diagram(text))
    assert len(picture["values"]) == len(diagram(text)["values"])


def test_a_vertex_that_is_typed_into_a_frame_goes_there():
    picture = kept(BAKERY, diagram(), BAKERY.replace("till[/Till/]", "till[/Till/]\n bin"))
    assert is_inside(pos_in(picture)["bin"], frames_in(picture)["shop"])
    assert {v for v, _ in bodies(picture).items() - bodies(diagram()).items()} == {"bin"}


@pytest.mark.parametrize("text", DIAGRAMS.values(), ids=DIAGRAMS)
def test_repair_of_a_diagram_leaves_a_pin_and_the_frames(text):
    chance, pos = Random(1), bodies(diagram(text))
    for _ in range(6):
        vertex, other = chance.sample(sorted(pos), 2)
        broken = shown(text, dragged(diagram(text), **{vertex: pos[other]}))
        picture = kept(text, broken, intent="repair", pinned=[vertex])
        assert (broken["verdict"]["valid"], picture["verdict"]["valid"]) == (False, True)
        assert pos_in(picture)[vertex] == pos[other]
        assert frames_in(picture).keys() == frames_in(diagram(text)).keys()


def test_pins_that_overlap_in_a_diagram_are_refused():
    broken = shown(BAKERY, dragged(diagram(), bin=pos_in(diagram())["order"]))
    options = {"method": "auto", "pinned": ["bin", "order"]}
    asked = {"source": {"text": BAKERY}, "before": starting_point(BAKERY, broken, origin="hand")}
    reply = answer("start", options=options, style={}, intent="repair", **asked)
    assert "pin fewer" in reply["error"]["message"]


def test_a_frame_moves_whole_with_its_members_and_shrinks_back_after_one():
    pos, frames = pos_in(diagram()), frames_in(diagram())
    members = {v: (pos[v][0] - 40, pos[v][1]) for v in ("mix", "risen", "bake")}
    moved = frames_in(shown(BAKERY, dragged(diagram(), **members)))
    for name in "kitchen", "oven":
        assert moved[name] == [c - 40 * (i % 2 == 0) for i, c in enumerate(frames[name])]
    out = shown(BAKERY, dragged(diagram(), till=(pos["till"][0], pos["till"][1] - 30)))
    assert frames_in(shown(BAKERY, dragged(out, till=pos["till"])))["shop"] == frames["shop"]


def test_a_drag_shows_the_courses_that_the_drop_will_take():
    x, y = pos_in(diagram())["till"]
    held = dragged(diagram(), till=(x - 20, y - 20))
    verdict = result("judge", source={"text": BAKERY}, geometry=geometry_in(held), radius="0.5")
    dropped = shown(BAKERY, held)
    assert verdict["courses"] == {part: dropped[part] for part in ("bends", "frames", "values")}
    assert len(dropped["values"]) == len(diagram()["values"])
    assert dropped["values"] != diagram()["values"]
