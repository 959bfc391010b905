"""The Compare and Challenge tabs, and the quality of all three."""

import pytest
from playwright.sync_api import expect

from disklink_py.lessons import LESSONS
from tests.browser.driver import PRISM, fragment
from tests.browser.lessons.classroom import EXAMPLES, SQUARE
from tests.browser.page.test_quality import serious_violations


def test_a_click_takes_a_compared_drawing(room):
    room.enter("compare", EXAMPLES["icosahedron"], effort="quick")
    assert room.count(".cards svg") == 10
    assert room.count(".cards .violations") == room.count("[data-method=networkx] .violations") == 1
    for method, valid in ("bandwidth", "true"), ("networkx", "false"):
        room.page.click("#modes [data-mode=compare]")
        offered = room.rest().points(f"[data-method={method}]")
        room.page.click(f"[data-method={method}]")
        assert room.settle().points("#drawing") == offered
        assert room.status.get_attribute("data-valid") == valid
    assert room.page.input_value("#method") == "bandwidth"


def test_the_comparison_follows_the_text_and_the_constants(room):
    room.enter("compare", PRISM).write(EXAMPLES["k5"]).rest()
    assert "Without NetworkX: the graph is not planar" in room.page.inner_text(".left-out")
    room.root.get_by_label("Textbook constants").check()
    assert max(x for x, _ in room.rest().points("[data-method=convex]").values()) == 90


def test_a_challenge_is_won_shared_and_set_anew(room):
    def copied(button):
        room.press(button)
        return room.page.evaluate("navigator.clipboard.readText()")

    room.win()
    attempt, fresh = copied("Copy my attempt"), copied("Copy as a challenge")
    room.follow(fresh[fresh.index("#") :]).settle()
    expect(room.page.locator(".standing")).to_contain_text("more grid points than the computer")
    room.follow(attempt[attempt.index("#") :]).settle()
    expect(room.page.locator(".standing")).to_contain_text("You matched the computer")
    room.press("Start over").settle()
    expect(room.page.locator(".standing")).to_contain_text("more grid points")
    room.press("Undo").settle()
    expect(room.page.locator(".yours strong")).to_have_text("4")


def test_a_challenge_works_by_keyboard_and_whatever_the_pages_method(room):
    room.follow(fragment({"text": EXAMPLES["k5"], "method": "planar", "mode": "challenge"}))
    expect(room.page.locator(".challenge circle[data-vertex]")).to_have_count(5, timeout=30_000)
    before = room.settle().rest().points(".challenge")
    for key in "n", "ArrowUp":
        room.page.press(".challenge .drawing", key)
    assert room.settle().points(".challenge") == before | {0: (before[0][0], before[0][1] + 1)}
    best = room.press("Show the computer's").points(".challenge")
    assert sorted(map(max, zip(*best.values(), strict=True))) == [2, 3]


def test_a_least_area_without_crossings_is_called_so(room):
    k4 = SQUARE + "a c\nb d\n"
    room.enter("compare", k4)
    assert (
        room.page.inner_text("[data-method=compact] .badge") == "least possible without crossings"
    )
    assert "convex faces" in room.page.inner_text("[data-method=faces] .badge")
    assert "Without tree: the graph has a cycle." in room.page.inner_text(".left-out")
    room.enter("challenge", k4)
    assert room.page.inner_text(".theirs dt") == "The least possible without crossings"


def test_the_contests_work_on_copies_with_disks(room):
    text = "digraph { Departure -> Connection -> Arrival; Connection -> Connection [label=wait] }"
    room.open({"text": text, "method": "auto", "shape": "box"}).page.focus("#drawing")
    for key in "n", "ArrowLeft":
        room.page.keyboard.press(key)
    mine = room.settle().work
    room.page.click("#modes [data-mode=challenge]")
    expect(room.page.locator(".standing")).to_contain_text("more grid points")
    assert not room.press("Start over").settle().work.get("boxes")
    room.page.click("#modes [data-mode=draw]")
    assert room.settle().work | {"preview": None} == mine | {"preview": None}

    room.page.click("#modes [data-mode=compare]")
    room.rest()
    offered = room.points("[data-method=layered]")
    room.page.click("[data-method=layered]")
    assert room.settle().points("#drawing") == offered
    assert room.page.get_attribute("#drawing svg", "data-shape") == "disk"
    assert room.stored.count(text) == 3


def test_bends_are_kept_apart_from_the_contests_of_straight_edges(room):
    room.enter("compare", EXAMPLES["k5"] + "# mine", effort="quick", activity={"textbook": True})
    assert room.page.inner_text("[data-method=onebend] .badge") == "with bends"
    assert "With straight edges, none can have an area below 5." in room.root.inner_text()
    room.page.click("[data-method=onebend]")
    assert room.settle().bends
    assert room.verdict.startswith("Valid")

    room.page.click("#modes [data-mode=challenge]")
    expect(room.page.locator(".standing")).to_contain_text("more grid points")
    assert "bends" not in room.work


def test_until_something_is_typed_each_lesson_and_the_challenge_have_their_own_graph(room):
    def tab(mode):
        room.page.click(f"#modes [data-mode={mode}]")
        return room if mode == "draw" else room.rest()

    room.open({"text": EXAMPLES["k34"]})
    assert tab("lessons").text == EXAMPLES[LESSONS["planar"].example]
    room.root.get_by_text("Stretching", exact=True).first.click()
    assert room.rest().text == EXAMPLES[LESSONS["stretch"].example]
    assert tab("challenge").text == EXAMPLES["petersen"]
    assert tab("draw").text == EXAMPLES["k34"]
    room.open({"text": SQUARE})
    assert [tab(mode).text for mode in ("lessons", "challenge")] == [SQUARE, SQUARE]


def test_compacts_own_drawing_is_no_win(room):
    room.enter("challenge", SQUARE, method="compact")
    expect(room.page.locator(".standing")).to_contain_text("Start over to try it yourself")


@pytest.mark.parametrize(("scheme", "width"), [("light", 360), ("dark", 1280)])
def test_everything_fits_and_axe_finds_nothing_serious(room, scheme, width):
    room.page.emulate_media(color_scheme=scheme)
    room.page.set_viewport_size({"width": width, "height": 740})
    for enter in (
        lambda: room.lesson("planar", PRISM, "shift-5", classical=1).press("Zoom in"),
        lambda: room.lesson("faces", PRISM, "counting"),
        lambda: room.lesson("stretch", PRISM, "disks"),
        lambda: room.lesson("planar", EXAMPLES["k5"], state="refused"),
        lambda: room.enter("compare", PRISM),
        lambda: room.enter("challenge", PRISM),
    ):
        enter()
        assert serious_violations(room.page) == []
        overflow = "part => part.scrollWidth - part.clientWidth"
        assert room.page.eval_on_selector("#activity", overflow) == 0
        assert not any(room.page.locator(".topics").evaluate_all(f"all => all.map({overflow})"))
