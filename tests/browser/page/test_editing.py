"""Typing, dragging, undo and the view."""

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PRISM


def on_the_edge_ab(app):
    (ax, y), (bx, _) = app.centre("a"), app.centre("b")
    return (ax + bx) / 2, y


def test_a_small_edit_keeps_the_rest_of_the_picture(app):
    before, on_screen = app.pos, app.centre("a")
    app.append("d g")  # Inside the prism, so that the view need not grow.
    assert app.pos.items() > before.items()
    assert app.faults(PRISM + "d g") == []
    assert app.centre("a") == pytest.approx(on_screen, abs=60)
    assert not app.click("Redraw").pos.items() > before.items()


def test_a_half_typed_name_leaves_no_trace(app):
    before = app.pos
    app.append("a f").append("ar")
    assert app.pos.items() > before.items()
    assert len(app.pos) == 7


def test_an_error_marks_its_line_and_leaves_the_drawing(app):
    before = app.pos
    app.write("graph {\n a -- b\n b -- ;\n c -- d\n}", "error")
    assert app.verdict.startswith("Line 3")
    expect(app.page.locator(".cm-lintRange-error")).to_have_text(" b -- ;")
    assert app.pos == before
    app.write("a b")
    expect(app.page.locator(".cm-lintRange-error")).to_have_count(0)


def test_a_drag_snaps_turns_red_at_once_and_is_repaired_by_one_click(app):
    x, y = on_the_edge_ab(app)
    app.hold_at("f", x + 9, y - 7)
    expect(app.status).to_contain_text("cuts the disk of 'f'")
    assert app.pos["f"] == (4, 0)
    assert app.count('circle.fault[data-vertex="f"]') == 1
    assert app.count('line.fault[data-u="0"][data-v="1"]') == 1
    app.page.mouse.up()
    assert app.settle().verdict.startswith("Not valid")
    assert app.faults(PRISM) != []
    app.click("Repair")
    assert app.faults(PRISM) == []
    assert app.count(".fault") == 0


def test_repair_leaves_a_pinned_vertex(app):
    app.hold_at("f", *on_the_edge_ab(app))
    app.page.mouse.up()
    app.settle().click("Pin")
    assert app.count(".pins rect") == 1
    app.click("Repair")
    assert app.pos["f"] == (4, 0)
    assert app.faults(PRISM) == []


def test_the_keyboard_selects_and_moves_a_vertex(app):
    app.page.focus("#drawing")
    for key in "n", "n", "ArrowRight", "ArrowRight", "ArrowDown":
        app.page.keyboard.press(key)
    assert app.settle().pos["b"] == (10, -1)
    assert app.page.text_content("#drawing [aria-live]") == "b, at 10, -1"


def test_undo_and_redo_restore_text_and_picture_together(app):
    start = app.pos
    app.hold_at("f", *on_the_edge_ab(app))
    app.page.mouse.up()
    dragged = app.settle().pos
    other = app.write("x y").pos
    app.editor.press("Control+z")
    assert app.settle().pos == dragged
    expect(app.editor).to_contain_text("c f")
    assert app.click("Undo").pos == start
    app.click("Redo")
    app.editor.press("Control+Shift+z")
    assert app.settle().pos == other


def test_hovering_lights_up_the_edges_and_the_full_name(app):
    name = "Llanfairpwllgwyngyll railway station"
    app.write(f"{name},Bangor\n{name},Holyhead\nBangor,Conwy")
    app.page.mouse.move(*app.centre(name))
    expect(app.page.locator(".tip")).to_have_text(name)
    assert app.count("line.lit") == 2


def test_pan_zoom_and_fit_by_mouse_and_keyboard(app):
    def span():
        return app.centre("b")[0] - app.centre("a")[0]

    home, width = app.centre("a"), span()
    app.page.mouse.move(400, 200)
    app.page.mouse.down()
    app.page.mouse.move(450, 230, steps=3)
    app.page.mouse.up()
    assert app.centre("a") == pytest.approx((home[0] + 50, home[1] + 30), abs=1)
    app.page.mouse.wheel(0, -300)
    app.page.wait_for_timeout(300)
    assert span() > 1.3 * width
    app.click("Fit the drawing")
    assert app.centre("a") == pytest.approx(home, abs=1)
    app.page.press("#drawing", "ArrowRight")
    assert app.centre("a")[0] < home[0] - 30
    app.page.press("#drawing", "-")
    assert span() < 0.8 * width
    app.page.press("#drawing", "0")
    assert app.centre("a") == pytest.approx(home, abs=1)


@pytest.mark.parametrize(
    ("toggle", "layer"),
    [("Grid", "grid"), ("Labels", "labels"), ("Clearance", "rings"), ("Tightest", "tightest")],
)
def test_toggles_change_a_layer_and_no_position(app, toggle, layer):
    before, shown = app.pos, app.count(f"#drawing g.{layer} > *") > 0
    app.click(toggle)
    assert (app.count(f"#drawing g.{layer} > *") > 0) != shown
    assert app.pos == before


def test_edge_values_show_by_themselves_in_new_work_but_not_in_an_old_link(app):
    values = app.page.locator("#drawing .weights text")
    assert app.page.is_hidden("[data-layer=weights]")
    app.write("a b 2.5\nb c 7")
    assert values.all_text_contents() == ["2.5", "7"]
    assert app.click("Edge values").count("#drawing .weights text") == 0
    assert app.open({"text": "a b 2.5\nb c 7"}).count("#drawing .weights text") == 0
    app.click("Edge values")
    assert values.all_text_contents() == ["2.5", "7"]


def test_undo_takes_back_one_typed_line(app):
    app.append("a g\ng h\nh i\n")
    assert app.press("Control+z").typed == PRISM + "a g\ng h\n"
    assert app.press("Control+z", "Control+z").typed == PRISM
