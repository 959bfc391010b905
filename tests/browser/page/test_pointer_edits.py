"""Editing in the drawing, by pointer and by keys."""

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PRISM, PRISM_POS, Driver, placed
from tests.browser.harness import without_pyodide

CRIMSON, SEAGREEN = "#dc143c", "#2e8b57"
MARKED = '#drawing .edges > [stroke="#ff1493"]'
HOLD_PYTHON = """() => {
    const post = Worker.prototype.postMessage, held = [];
    Worker.prototype.postMessage = function (...message) { held.push([this, message]); };
    window.release = () => {
        Worker.prototype.postMessage = post;
        for (const [worker, message] of held) post.apply(worker, message);
    };
}"""
FIELD_IS_AT = """([x, y]) => {
    const field = document.querySelector("#writing:focus");
    const {left, top, width, height} = field.getBoundingClientRect();
    return Math.hypot(left + width / 2 - x, top + height / 2 - y) < 20;
}"""


def corner(app):
    """The grid point (0, 8), which is free."""
    return app.centre("a")[0], app.centre("c")[1]


def paper(app):
    box = app.page.locator("#drawing").bounding_box()
    return box["x"] + 60, box["y"] + 60


def wait_for_field_at(app, point):
    app.page.wait_for_function(FIELD_IS_AT, arg=list(point))


def write(app, text):
    app.page.locator("#writing").fill(text)
    return app.press("Enter")


def test_a_graph_is_drawn_on_the_paper_and_undone_step_by_step(app):
    before = app.click("Add vertices and edges").pos
    assert app.tap(*corner(app)).pos == before | {"g": (0, 8)}
    assert app.typed == PRISM + "g\n"
    assert app.drag("g", *app.centre("c")).typed == PRISM + "g c\n"
    app.drag("c", app.centre("b")[0], app.centre("c")[1])
    assert (app.typed, app.pos["h"]) == (PRISM + "g c\nc h\n", (8, 8))
    app.hold_at("f", *app.centre("d"))
    app.page.mouse.move(*app.centre("f"))
    app.page.mouse.up()
    assert app.settle().typed.endswith("f f\n")
    assert app.press(*["Control+z"] * 4).pos == before
    assert app.typed == PRISM


def test_quick_clicks_all_count(app):
    app.open({"text": ""}).click("Add vertices and edges")
    for x in 600, 750, 900:
        app.page.mouse.click(x, 400)
    expect(app.page.locator("#drawing [data-vertex]")).to_have_count(3)
    assert app.settle().typed == "1\n2\n3\n"


def test_an_edge_through_a_disk_is_made_room_for(app):
    app.open(placed("a b\nb c\n", {"a": (0, 0), "b": (2, 0), "c": (4, 0)}))
    app.click("Add vertices and edges").drag("a", *app.centre("c"))
    assert app.typed == "a b\nb c\na c\n"
    assert app.faults(app.typed) == []


def test_rename_set_a_value_and_delete(app):
    before = app.pos
    write(app.tap(*app.centre("f")).click("Rename"), "hub")
    assert (app.typed, app.pos["hub"]) == (PRISM.replace("f", "hub"), before["f"])
    app.page.mouse.dblclick(*app.between("a", "b"))
    assert write(app, "2.5").typed.startswith("a b 2.5\nb c\n")
    expect(app.page.locator("#drawing .weights text")).to_have_text(["2.5"])
    assert app.click("Delete").typed.startswith("b c\n")
    app.tap(*app.centre("hub")).click("Delete")
    assert "hub" not in app.typed
    assert app.pos.items() < before.items()


def test_a_marked_path_reaches_links_and_downloads(app):
    before = app.click("Colour vertices and edges").click("Colour crimson").pos
    app.tap(*app.between("a", "b")).tap(*app.between("b", "c"))
    app.click("Colour seagreen").tap(*app.centre("a"))
    assert app.work["text"].startswith("a b [color=crimson]\nb c [color=crimson]\nc a\n")
    assert app.pos == before
    _, svg = app.download("Download SVG")
    assert svg.decode().count(f'stroke="{CRIMSON}"') == 2
    assert f'fill="{SEAGREEN}"' in svg.decode()


def test_the_keyboard_does_it_all(app):
    app.open(placed("a b\n", {"a": (0, 0), "b": (3, 0)})).page.focus("#drawing")
    assert app.press("a", "Enter").typed == "a b\nc\n"
    assert app.press("j", "n", "Enter", "Escape", "Escape", "n").typed == "a b\nc a\n"
    assert write(app.press("F2"), "start").typed == "start b\nc start\n"
    assert app.press("4").typed.endswith("start [color=seagreen]\n")
    assert write(app.press("e", "F2"), "7").typed.startswith("start b 7\n")
    assert app.page.text_content("#drawing [aria-live]") == "Edge start to b"
    assert app.press("e", "Delete").typed == "start b 7\nstart [color=seagreen]\nc\n"


def test_another_format_is_converted_on_request_with_what_was_typed_meanwhile(app):
    gml = 'graph [ node [ id 1 label "Ash" ] node [ id 2 label "Elm" ] edge [ source 1 target 2 ] ]'
    before = app.write(gml).click("Add vertices and edges").pos
    app.tap(*paper(app)).page.keyboard.type("Red oak\n")
    expect(app.settle().page.locator("#banner")).to_contain_text("(GML)")
    assert app.typed == gml
    app.click("Convert to a list")
    assert app.typed == 'Ash -- Elm\n"Red oak"\n'
    assert [app.pos["Ash"], app.pos["Elm"]] == list(before.values())
    assert gml in app.stored
    assert app.click("Undo").click("Undo").typed == gml


def test_a_new_vertex_and_a_new_edge_are_open_for_typing_where_they_are(app):
    app.click("Add vertices and edges").tap(*corner(app))
    expect(app.page.locator("#writing")).to_have_value("g")
    wait_for_field_at(app, app.centre("g"))
    app.page.keyboard.type("Paris")
    app.drag("g", *app.centre("c"))  # No Enter, and from under the field.
    wait_for_field_at(app, app.between("Paris", "c"))
    expect(app.page.locator("#selection")).to_contain_text("Edge Paris – c")
    app.page.keyboard.type("12\n")
    assert app.settle().typed == PRISM + "Paris c 12\n"
    assert app.pos == PRISM_POS | {"Paris": (0, 8)}


def test_nothing_is_lost_or_taken_for_a_shortcut_while_python_is_busy(app):
    app.click("Add vertices and edges").tap(*app.centre("a"))
    start, end, keyboard, mouse = (
        app.centre("a"),
        app.centre("e"),
        app.page.keyboard,
        app.page.mouse,
    )
    app.page.evaluate(HOLD_PYTHON)
    try:
        mouse.click(*corner(app))
        keyboard.type("Paris\n3")
        mouse.move(*start)
        mouse.down()
        mouse.move(*end, steps=2)
        mouse.up()
        keyboard.type("15\n")
        assert app.typed == PRISM
    finally:
        app.page.evaluate("release()")
    expect(app.editor).to_contain_text("a e 15")
    assert app.settle().typed == PRISM + "Paris [color=gold]\na e 15\n"
    assert app.count(".pins rect") == 0


def test_a_finger_adds_and_names(new_page, site_url):
    page = without_pyodide(new_page(viewport={"width": 390, "height": 780}, has_touch=True))
    app = Driver(page).visit(site_url).open(placed(PRISM, PRISM_POS))
    page.get_by_role("button", name="Add vertices and edges").tap()
    page.touchscreen.tap(*corner(app))
    page.keyboard.type("Rome")
    app.settle()
    page.touchscreen.tap(*app.centre("a"))
    app.settle().page.get_by_role("button", name="Join").tap()
    page.touchscreen.tap(*app.centre("Rome"))
    field = app.settle().page.locator("#writing")
    expect(field).to_have_attribute("inputmode", "none")
    field.tap()
    expect(field).to_have_attribute("inputmode", "text")
    page.keyboard.type("4\n")
    assert app.settle().text == PRISM + "a Rome 4\n"


def test_mermaid_is_edited_in_place(app):
    text = "flowchart LR\n  %% ours\n  subgraph Town\n    a(Old<br>Mill) --> b\n  end\n  b --> c\n"
    app.write(text).tap(*app.centre("a")).press("F2")
    expect(app.page.locator("#writing")).to_have_value("Old\nMill")
    app.press("End").page.keyboard.type("s\n3")
    expect(app.editor).to_contain_text("gold")
    assert app.settle().typed == text.replace("Mill", "Mills") + "  style a fill:gold\n"


def test_a_shortest_path_is_marked_and_cleared(app):
    app.click("Mark").click("Shortest path").tap(*app.centre("a")).tap(*app.centre("d"))
    expect(app.page.locator("#banner")).to_contain_text("from a to d has 1 edge")
    assert app.count(MARKED) == 1
    assert app.press("k", "Tab", "Enter").count(MARKED) == 5
    assert app.pos == PRISM_POS
    assert app.click("Undo").count(MARKED) == 1
    expect(app.page.locator("#banner")).to_be_empty()
    assert app.click("Mark").click("Clear the mark").typed == PRISM


@pytest.mark.parametrize("was_drawn", [True, False])
def test_a_graph_that_planar_refuses_shows_why(app, was_drawn):
    houses = "".join(f"{u} {v}\n" for u in "abc" for v in "xyz") + "z tail\n"
    if was_drawn:
        app.write(houses).choose("#method", "planar", "error")
    else:
        app.choose("#method", "planar").write(houses, "error")
    assert app.click("Mark the K5 or K3,3").count(MARKED) == 9
    expect(app.page.locator("#banner")).to_contain_text("K3,3: each of a, b and c is joined")
    assert len(app.pos) == 7
    assert app.click("Undo", "error").typed == houses


def test_rotate_and_flip(app):
    before = app.pos
    assert app.click("Flip left and right").pos == {v: (8 - x, y) for v, (x, y) in before.items()}
    assert app.click("Undo").click("Rotate").pos == {v: (y, 8 - x) for v, (x, y) in before.items()}
    app.page.focus("#drawing")
    assert app.press("v").pos == {v: (y, x) for v, (x, y) in before.items()}
    assert {name: (x, y) for name, x, y in app.work["positions"]} == app.pos
