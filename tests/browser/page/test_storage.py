"""Work is never lost. The text box and the storage work before Python does, so none is started.

web/tests/storage.test.js has the rules of the storage itself.
"""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.driver import Driver

RELEASED_ENTRY = {
    "id": "m1-abc",
    "time": 1,
    "work": {"text": "a b 2", "positions": [["a", 0, 0], ["b", 3, 1]], "origin": "readable"},
}


@pytest.fixture
def new_tab(new_page, site_url):
    context = new_page().context
    context.route("**/assets/*/*", lambda route: None)

    def open_tab():
        page = context.new_page()
        page.goto(site_url)
        page.wait_for_selector(".cm-content")
        return Driver(page)

    return open_tab


def once_stored(app, text):
    app.page.wait_for_function(
        "text => Object.values(localStorage).some(entry => entry.includes(text))",
        arg=json.dumps(text),
    )
    return app.stored


def test_a_text_that_replaces_another_is_another_piece_of_work(new_tab):
    app = new_tab()
    app.editor.fill("a b\nb c\n")
    app.editor.fill("x y")
    assert once_stored(app, "x y") == ["a b\nb c\n", "x y"]
    app.editor.press("Control+a")
    app.page.keyboard.type("p q")
    assert once_stored(app, "p q") == ["a b\nb c\n", "p q", "x y"]


def test_a_reload_straight_after_a_key_loses_nothing(new_tab):
    app = new_tab()
    app.editor.press("Control+a")
    for typed in "a", "ab", "abc":
        app.page.keyboard.press(typed[-1])
        app.page.reload()
        expect(app.editor).to_have_text(typed)
        app.editor.press("End")
    assert once_stored(app, "abc") == ["abc"]


def test_released_storage_opens_and_persistence_is_asked_for(new_tab):
    app = new_tab()
    entry = json.dumps(RELEASED_ENTRY)
    app.page.evaluate("entry => localStorage.setItem('disklink.v1.work.m1-abc', entry)", entry)
    app.page.context.add_init_script(
        "if (isSecureContext) navigator.storage.persist = async () => (window.asked = true)"
    )
    app = new_tab()
    expect(app.editor).to_have_text("a b 2")
    assert app.page.input_value("#method") == "readable"
    app.editor.press("End")
    app.page.keyboard.type("5")
    assert once_stored(app, "a b 25") == ["a b 25"]
    assert app.work["positions"] == RELEASED_ENTRY["work"]["positions"]
    assert app.page.evaluate("window.asked")


def test_back_and_forward_go_between_pieces_and_tabs_and_lose_no_edit(new_tab):
    app = new_tab()
    page, first = app.page, app.typed

    def arrives(step, text, mode):
        page.evaluate("step => history.go(step)", step)
        expect(page.locator("html")).to_have_attribute("data-mode", mode)
        expect(app.editor).to_contain_text(text)

    app.editor.fill("a b")
    page.click("#modes [data-mode=compare]")
    page.click("#modes [data-mode=draw]")
    app.editor.press("End")
    page.keyboard.type(" 5")
    once_stored(app, "a b 5")
    for _ in "before", "after a reload":
        arrives(-1, "a b 5", "compare")
        arrives(-1, "a b 5", "draw")
        arrives(-1, first.splitlines()[0], "draw")
        arrives(3, "a b 5", "draw")
        page.reload()
        page.wait_for_selector(".cm-content")
    assert (app.stored, page.inner_text("#banner")) == (["a b 5"], "")


def test_blocked_storage_gets_a_warning(new_tab):
    new_tab().page.context.add_init_script(
        "Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied') }})"
    )
    expect(new_tab().page.locator("#banner")).to_contain_text("blocks the page's storage")
