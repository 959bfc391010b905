"""Frames on the page. tests/bridge/test_diagrams.py has each way to keep or leave them."""

import pytest
from playwright.sync_api import expect

from tests.diagrams import BAKERY

FRAMES = "#drawing .frames > rect"


@pytest.fixture
def bakery(app):
    return app.write(BAKERY)


def test_new_work_has_frames_and_no_grid_through_undo_and_links(bakery):
    link = bakery.work
    assert (bakery.count(FRAMES), bakery.count("#drawing .grid")) == (3, 0)
    assert bakery.click("Grid").count("#drawing .grid") == 1
    assert bakery.choose("#shape", "disk").count(FRAMES) == 0
    assert bakery.click("Undo").work["frames"] == link["frames"]
    bakery.open({"text": BAKERY, "method": "auto"})
    assert (bakery.count(FRAMES), bakery.count("#drawing .grid")) == (0, 1)
    assert bakery.open(link).work["frames"] == link["frames"]


def test_a_vertex_that_is_only_its_frame_cannot_be_selected(bakery):
    bakery.tap(*bakery.centre("kitchen"))
    expect(bakery.page.locator("#selection")).to_be_hidden()
    bakery.press("n", "n")
    expect(bakery.page.locator("#selection")).to_contain_text("Mix the dough")


def frame_box(app, name):
    return app.page.locator(f"{FRAMES}[data-frame={name}]").bounding_box()


def until_wider(app, name, width):
    app.page.wait_for_function(
        "([frame, width]) => document.querySelector(frame).getBoundingClientRect().width > width",
        arg=[f"{FRAMES}[data-frame={name}]", width],
    )


def test_a_frame_follows_its_member_during_a_drag(bakery):
    (x, y), width = bakery.centre("till"), frame_box(bakery, "shop")["width"]
    bakery.hold_at("till", x + 150, y)
    until_wider(bakery, "shop", width + 100)
    bakery.page.mouse.up()
    assert bakery.settle().verdict.startswith("Valid")
    assert bakery.work["frames"] != bakery.click("Undo").work["frames"]


@pytest.mark.parametrize("handle", ["title", "border"])
def test_a_frame_is_dragged_whole_and_its_inside_pans(bakery, handle):
    def pull(x, y):
        bakery.page.mouse.move(x, y)
        bakery.page.mouse.down()
        bakery.page.mouse.move(x + 40, y + 30, steps=3)

    before, box = bakery.pos, frame_box(bakery, "shop")
    title = bakery.page.locator("#drawing .frames > [data-of=shop]").bounding_box()
    if handle == "title":
        pull(title["x"] + title["width"] / 2, title["y"] + title["height"] / 2)
    else:
        pull(box["x"] + box["width"], box["y"] + box["height"] / 2)
    assert frame_box(bakery, "shop")["x"] == pytest.approx(box["x"] + 40, abs=6)
    bakery.page.mouse.up()
    after = bakery.settle().pos
    shifts = {v: (after[v][0] - x, after[v][1] - y) for v, (x, y) in before.items()}
    assert {v for v, shift in shifts.items() if any(shift)} == {"shop", "shelf", "till"}
    assert shifts["shop"] == shifts["shelf"] == shifts["till"]
    assert bakery.verdict.startswith("Valid")

    box = frame_box(bakery, "kitchen")
    pull(box["x"] + 12, box["y"] + box["height"] - 12)
    bakery.page.mouse.up()
    assert bakery.settle().pos == after
    assert frame_box(bakery, "kitchen")["x"] == pytest.approx(box["x"] + 40, abs=1)


def test_typing_and_options_keep_a_diagram_that_was_arranged(bakery):
    x, y = bakery.centre("bin")
    mine = bakery.drag("bin", x + 60, y).pos
    bakery.append("  till --> bank{Bank}\n  bank --> safe\n").choose("#direction", "right")
    assert bakery.pos.items() > mine.items()
    assert (bakery.count(FRAMES), bakery.verdict[:5]) == (3, "Valid")
    expect(bakery.page.locator("#banner")).to_contain_text("Your layout is kept")
    assert not bakery.click("Redraw now").pos.items() > mine.items()


def test_an_edge_stays_on_its_frame_while_its_other_end_is_dragged(bakery):
    def tip():
        points = bakery.page.get_attribute("#drawing .arrows [data-head='1']", "points")
        return float(points.replace(",", " ").split()[1])

    before, (x, y) = tip(), bakery.centre("order")
    bakery.hold_at("order", x + 60, y - 20)
    assert tip() == pytest.approx(before, abs=2)
    bakery.page.mouse.up()
    bakery.settle()


@pytest.mark.parametrize("turn", ["Rotate", "Flip top and bottom"])
def test_titles_stay_on_top_after_a_turn(bakery, turn):
    assert bakery.click(turn).verdict.startswith("Valid")
    assert [top - title[1] < 9 for _, _, _, _, top, *title in bakery.work["frames"]] == [True] * 3
