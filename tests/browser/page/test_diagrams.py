"""Boxes, rows, loops and styles on the page."""

import networkx as nx
import pytest
from playwright.sync_api import expect

from tests.browser.driver import placed, text_of

STEPS = [("Wake up", "Make tea"), ("Wake up", "Get dressed"), ("Make tea", "Leave home")]
FLOW = "".join(f"{u} -> {v}\n" for u, v in [*STEPS, ("Get dressed", "Leave home")])
LOOPS = "a -> a: x\na -> b: 2\nb -> a: 3 [color=black]\nb -> c\nc [group=Far]\n"
LOOPS_POS = {"a": (0, 0), "b": (5, 0), "c": (5, 4)}


def flows(app, axis, sign):
    pos = app.pos
    return all(sign * (pos[v][axis] - pos[u][axis]) > 0 for u, v in STEPS)


def middle(app, selector):
    box = app.page.locator(f"#drawing {selector}").first.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_new_work_is_drawn_by_auto_which_says_what_it_chose(app):
    assert app.page.input_value("#method") == "readable"
    app.write(FLOW)
    assert app.page.input_value("#method") == "auto"
    assert "auto chose diagram with boxes" in app.page.text_content("#method-summary")
    assert app.verdict.startswith("Valid: no edge enters a box")
    assert flows(app, 1, -1)
    assert flows(app.choose("#direction", "right"), 0, 1)
    assert flows(app.click("Flip left and right"), 0, -1)
    assert flows(app.click("Rotate"), 1, 1)
    assert app.page.input_value("#direction") == "up"
    assert app.choose("#shape", "disk").count("#drawing .vertices rect") == 0


def test_a_plain_list_gets_arrows_or_a_root(app):
    app.write("a b\nb c\nb d\n").choose("#root", "d")
    assert max(app.pos, key=lambda vertex: app.pos[vertex][1]) == "d"
    app.choose("#root", "").page.check("#directed")
    assert app.settle().count("#drawing .arrows > *") == 3
    assert app.pos["a"][1] > app.pos["b"][1] > app.pos["d"][1]
    assert app.work["reading"] == {"directed": True}


def test_a_small_edit_keeps_a_layered_picture(app):
    app.write(FLOW).click("Flip left and right")
    order = sorted(["Make tea", "Get dressed"], key=app.pos.get)
    app.append("Leave home -> Bus")
    assert sorted(order, key=app.pos.get) == order
    assert flows(app, 1, -1)
    assert app.pos["Bus"][1] < app.pos["Leave home"][1]


def test_boxes_are_dragged_judged_repaired_saved_and_linked(app):
    app.write(FLOW).page.uncheck("#may-bend")
    assert "auto chose layered" in app.settle().page.text_content("#method-summary")
    box = app.page.locator("#drawing .vertices rect[data-index='1']").bounding_box()
    x, y = app.between("Wake up", "Get dressed")
    app.hold_at("Make tea", x - 0.4 * box["width"], y)
    expect(app.status).to_contain_text("box")
    expect(app.page.locator("#drawing rect.fault").first).to_be_visible()
    app.page.mouse.up()
    assert app.settle().verdict.startswith("Not valid")
    pos = app.click("Repair").pos
    assert app.verdict.startswith("Valid: no edge enters a box")

    work = app.work
    _, saved = app.click("All output formats").download("Download Saved drawing")
    app.press("Escape")
    for reopen in (lambda: app.open(work), lambda: app.open_file("flow.json", saved)):
        app.open({"text": "x y"})
        assert reopen().pos == pos
        assert app.count("#drawing .vertices rect") == 4


def test_loops_bows_arrowheads_and_values_follow_a_drag(app):
    app.open(placed(LOOPS, LOOPS_POS, layers={"weights": None}))
    parts = [".edges [data-u='0'][data-v='0']", ".arrows [data-head='0'][data-v='1']"]
    parts += [".edges path[data-u='0'][data-v='1']", ".weights text[data-v='1']"]
    before, (x, y) = [middle(app, part) for part in parts], app.centre("a")
    app.hold_at("a", x, app.centre("c")[1])
    rise = y - app.centre("a")[1]
    risen = [
        (old[1] - middle(app, part)[1]) / rise for old, part in zip(before, parts, strict=True)
    ]
    assert risen == pytest.approx([1, 0.9, 0.5, 0.5], abs=0.15)
    app.page.mouse.up()
    assert app.settle().count("#drawing .legend text") == 1


def test_a_black_edge_shows_on_dark_paper_and_print_stays_on_white(app):
    def lightness(selector, part):
        return app.page.eval_on_selector(
            selector,
            """(shape, part) => {
                const pen = new OffscreenCanvas(1, 1).getContext("2d");
                pen.fillStyle = getComputedStyle(shape)[part];
                pen.fillRect(0, 0, 1, 1);
                return pen.getImageData(0, 0, 1, 1).data[1];
            }""",
            part,
        )

    app.open(placed(LOOPS, LOOPS_POS))
    assert lightness("#drawing .edges [stroke]", "stroke") == 0
    app.page.emulate_media(color_scheme="dark")
    assert lightness("#drawing .edges [stroke]", "stroke") > 130
    app.click("Black and white")
    assert lightness("#drawing", "backgroundColor") == lightness("[data-vertex=a]", "fill") == 255
    assert lightness("#drawing .edges > *", "stroke") == 0
    assert app.work["layers"]["blackAndWhite"]
    assert b"#2563b0" not in app.download("Download SVG")[1]


def test_the_font_size_reaches_picture_and_link(app):
    def size():
        return float(app.page.get_attribute("#drawing .labels text", "font-size"))

    usual = app.open(placed("Aberdeen Berwick", {"Aberdeen": (0, 0), "Berwick": (6, 0)})) and size()
    app.page.fill("#font-size", "20")
    app.press("Enter")
    assert size() > 1.3 * usual
    assert app.work["fontSize"] == 20


def test_a_crowded_picture_says_so_and_shows_more_names_in_a_zoom(app):
    text = text_of(nx.path_graph(300)).replace("v", "station")
    pos = {f"station{v}": (v % 20 if v // 20 % 2 else 19 - v % 20, v // 20) for v in range(300)}
    app.open(placed(text + "far\n", pos | {"far": (900, 600)}))
    assert "names left out" in app.verdict
    assert "the disks are too small to see" in app.verdict
    names = app.count("#drawing .labels text")
    for _ in range(8):
        app.click("Zoom in")
    assert app.count("#drawing .labels text") > 2 * names
    assert app.download("Download SVG")[1].count(b"<text") <= names + 1
