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


def test_an_edge_stays_on_its_frame_while_its_other_end_is_dragged(bakery):
    def tip():
        return bakery.page.get_attribute("#drawing .arrows [data-head='1']", "points").split()[0]

    before, (x, y) = tip().split(",")[0], bakery.centre("order")
    bakery.hold_at("order", x + 60, y - 20)
    assert float(tip()) == pytest.approx(float(before), abs=0.1)
    bakery.page.mouse.up()
    bakery.settle()


@pytest.mark.parametrize("turn", ["Rotate", "Flip top and bottom"])
def test_titles_stay_on_top_after_a_turn(bakery, turn):
    assert bakery.click(turn).verdict.startswith("Valid")
    assert [top - title[1] < 9 for _, _, _, _, top, *title in bakery.work["frames"]] == [True] * 3
