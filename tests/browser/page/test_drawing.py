"""From text to a checked drawing: methods, options, progress and examples."""

from fractions import Fraction

import networkx as nx

from disklink_py.bridge.examples import examples
from disklink_py.methods import METHODS, Group
from tests import judge
from tests.browser.driver import edges_in, text_of
from tests.corpus import CORPUS, needs_corpus

K5 = text_of(nx.complete_graph(5))


@needs_corpus
def test_the_karate_club_is_drawn_validly(app):
    text = (CORPUS / "edgelist/out.ucidata-zachary").read_text()
    app.choose("#effort", "quick").write(text)
    assert len(app.pos) == 34
    assert app.faults(text) == []
    assert f" {judge.crossings(edges_in(text), app.pos)} crossings" in app.verdict


def test_a_planar_graph_has_no_crossings_and_downloads_as_shown(app):
    text = text_of(nx.icosahedral_graph())
    pos = app.write(text).pos
    assert len(pos) == 12
    assert app.faults(text) == []
    assert judge.crossings(edges_in(text), pos) == 0
    width, height = (max(side) - min(side) + 1 for side in zip(*pos.values(), strict=True))
    assert f"{width} × {height} grid · resolution" in app.verdict
    name, svg = app.download("Download SVG")
    assert name == "drawing.svg"
    assert all(f'data-x="{x}" data-y="{y}"'.encode() in svg for x, y in pos.values())


def test_every_method_is_in_the_menu_and_draws(app):
    offered = app.page.eval_on_selector_all("#method option", "all => all.map(o => o.value)")
    assert offered == list(METHODS)
    groups = app.page.eval_on_selector_all("#method optgroup", "all => all.map(g => g.label)")
    assert groups == [group.value for group in Group]
    tree = "a b\na c\nc d\nc e\n"
    app.write(tree)
    for method in reversed(offered[1:]):
        app.choose("#method", method)
        assert judge.bent_faults(edges_in(tree), app.pos, app.bends) == [], method
        assert METHODS[method].summary in app.page.text_content("#method-summary")


def test_textbook_form_and_bounds(app):
    tight = app.choose("#method", "convex").pos
    app.page.check("#textbook")
    app.settle()
    assert max(x for x, _ in app.pos.values()) > max(x for x, _ in tight.values())
    assert "lower bound 6 · proven bound" in app.page.text_content("#bounds")


def test_a_method_that_does_not_apply_says_why(app):
    app.write(K5).choose("#method", "planar", "error")
    assert "not planar" in app.verdict
    app.click("Grid", "error")
    assert len(app.pos) == 5
    app.click("Use readable")
    assert app.page.input_value("#method") == "readable"


def test_radius_seed_and_effort(app):
    app.write(K5)
    for field, value in ("#radius", "3/2"), ("#seed", "7"):
        app.page.fill(field, value)
        app.page.press(field, "Enter")
    app.choose("#effort", "quick")
    assert app.faults(K5, radius=Fraction(3, 2)) == []
    assert app.work.items() >= {"radius": "3/2", "seed": 7, "effort": "quick"}.items()
    app.page.fill("#radius", "-1")
    app.page.press("#radius", "Enter")
    assert "positive" in app.settle("error").verdict


def test_stop_keeps_the_best_drawing_so_far(app):
    text = text_of(nx.gnm_random_graph(60, 130, seed=1))
    app.choose("#effort", "thorough")
    app.replace_text(text)
    app.page.wait_for_function("() => document.querySelectorAll('[data-vertex]').length > 50")
    app.page.wait_for_function("() => document.querySelector('#progress').value > 0")
    assert app.status.get_attribute("data-state") == "working"
    app.click("Stop")
    assert app.faults(text) == []
    assert "best so far" in app.page.text_content("#notes")


def test_stop_before_the_first_picture_gives_a_valid_drawing(app):
    text = text_of(nx.gnm_random_graph(80, 180, seed=1))
    app.page.evaluate(
        """() => new MutationObserver((_, observer) => {
            observer.disconnect();
            document.querySelector("#stop").click();
        }).observe(document.querySelector("#stop"), {attributeFilter: ["hidden"]})"""
    )
    assert set(app.write(text).pos) == set(text.split())
    assert app.faults(text) == []
    assert "best so far" in app.page.text_content("#notes")


def test_an_example_sets_its_method(app):
    fan = next(example for example in examples() if example.method == "stretch")
    app.choose("#examples", fan.name)
    assert app.page.input_value("#method") == "stretch"
    assert app.verdict.startswith("Valid")
    assert app.work["text"] == fan.text


def test_an_empty_text_is_no_error(app):
    app.editor.press("Control+a")
    app.editor.press("Delete")
    assert app.settle().pos == {}
    assert app.page.is_visible("#empty")
