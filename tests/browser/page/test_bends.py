"""Edges with bends on the page. tests/bridge/test_bends.py has each way to change them."""

import json

import pytest
from playwright.sync_api import expect

from tests import judge
from tests.browser.driver import placed

TEXT = "c -> a: 5\nb -> d\n"
EDGES = ["ac", "bd"]
POS = {"a": (0, 0), "b": (30, 0), "c": (60, 0), "d": (30, -30)}
BENT = ".edges path[data-u='0'][data-v='1']"


def faults(app):
    return judge.bent_faults(EDGES, app.pos, app.bends)


def point_on_the_bent_edge(app, share):
    return app.page.eval_on_selector(
        f"#drawing {BENT}",
        """(path, share) => {
            const spot = path.getPointAtLength(share * path.getTotalLength());
            const {x, y} = spot.matrixTransform(path.getScreenCTM());
            return [x, y];
        }""",
        share,
    )


@pytest.fixture
def arch(app):
    """The edge from c to a goes over b, by way of (30, 20)."""
    pos = {name: POS[name] for name in "cabd"}
    return app.open(placed(TEXT, pos, bends=[[0, 1, 30, 20]], layers={"weights": True}))


def test_bend_edges_mends_a_cut_and_reaches_undo_links_and_downloads(app):
    app.open(placed(TEXT, POS)).click("Bend edges")
    bends, link = app.bends, app.work
    assert (app.pos, list(bends), faults(app)) == (POS, [("c", "a")], [])
    assert [app.page.is_visible(button) for button in ("#route", "#repair")] == [False, False]
    assert app.click("Undo").count(BENT) == 0
    assert app.click("Redo").bends == bends
    _, saved = app.click("All output formats").download("Download Saved drawing")
    app.press("Escape")
    for reopen in (
        lambda: app.open(link | {"mode": "embed"}),
        lambda: app.open_file("bent.json", saved),
    ):
        app.open({"text": "x y"})
        assert (reopen().bends, app.count(BENT)) == (bends, 1)
        assert app.verdict.startswith("Valid")
    assert "C" in json.dumps(link["preview"])


def test_route_points_to_repair_where_vertices_overlap(app):
    app.open(placed(TEXT, POS | {"d": POS["b"]}))
    assert app.page.is_hidden("#route")
    assert "overlap" in app.choose("#method", "route", "error").verdict
    assert app.click("Repair").verdict.startswith("Valid")


def test_a_files_own_positions_can_be_routed(app):
    app.write('graph { a [pos="0,0"]; b [pos="90,0"]; c [pos="180,0"]; a -- c; a -- b }')
    app.click("Keep it, and bend edges")
    assert (len({y for _, y in app.pos.values()}), list(app.bends)) == (1, [("a", "c")])


def test_edges_give_way_and_straighten_while_a_vertex_is_held(arch):
    def until_it(bends):
        arch.page.wait_for_function(
            """([edge, bends]) => document.querySelector(edge).getAttribute("d").includes("C")
                === bends""",
            arg=[f"#drawing {BENT}", bends],
        )

    home, (x, y) = arch.centre("b"), arch.centre("d")
    arch.hold_at("b", x + 200, y)
    until_it(False)
    head = arch.page.locator("#drawing .arrows [data-head='1']").bounding_box()
    assert head["y"] + head["height"] / 2 == pytest.approx(arch.centre("a")[1], abs=2)
    value = arch.page.locator("#drawing .weights text").bounding_box()
    assert value["y"] == pytest.approx(home[1], abs=40)
    arch.page.mouse.up()
    assert arch.settle().bends == {}

    arch.hold_at("b", *arch.between("a", "c"))
    arch.until(f"#drawing {BENT}")
    until_it(True)
    assert abs(point_on_the_bent_edge(arch, 0.5)[1] - arch.centre("b")[1]) > 10
    arch.page.mouse.up()
    assert (list(arch.settle().bends), faults(arch)) == ([("c", "a")], [])


def test_a_bent_edge_is_selected_where_it_runs_and_goes_with_its_bends(arch):
    arch.tap(*point_on_the_bent_edge(arch, 0.3))
    expect(arch.page.locator("#selection")).to_contain_text("Edge c – a")
    assert arch.click("Delete").work["bends"] == []


def test_bends_turn_with_the_drawing_and_outlast_a_new_name(arch):
    assert arch.click("Flip top and bottom").bends == {("c", "a"): [(30, -30)]}
    arch.tap(*arch.centre("a")).click("Rename").page.fill("#writing", "z")
    assert arch.press("Enter").bends == {("c", "z"): [(30, -30)]}
    assert arch.tap(*arch.centre("b")).click("Delete").bends == {}


def test_a_bend_on_another_edge_turns_both_red(app):
    app.open(placed(TEXT, POS | {"b": (30, 9)}, bends=[[0, 2, 30, -10]]))
    assert "bends on the edge 'b' - 'd'" in app.verdict
    assert app.count("#drawing .edges .fault") == 2
    assert app.click("Bend edges").verdict.startswith("Valid")
