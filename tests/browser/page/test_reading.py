"""The menus under the text that say how it was read, and correct a wrong guess."""

from tests.browser.driver import placed

TRADE = "Ostaja;Päivä;Myyjä\nOna;ma;Pia\nRaj;ti;Sue\n"


def offered(app):
    app.until(".read-as:not([aria-busy])")
    return app.page.locator("#read-as option").all_text_contents()


def pick(app, menu, title):
    offered(app)
    app.page.select_option(menu, label=title)
    return app.settle()


def test_a_table_in_unknown_words_takes_two_choices_which_a_link_keeps(app):
    assert "Table with a header" in offered(app.write(TRADE))
    assert app.page.input_value("#read-as") == "Edge list"
    assert app.page.is_hidden("#columns")
    pick(app, "#read-as", "Table with a header")
    pick(app, "#column-end", "Myyjä")
    assert set(app.pos) == {"Ona", "Pia", "Raj", "Sue"}
    assert app.page.input_value("#column-value") == "Päivä"

    shared = app.work
    app.open({"text": "a b"}).open(shared)
    offered(app)
    assert set(app.pos) == {"Ona", "Pia", "Raj", "Sue"}
    assert app.page.input_value("#column-end") == "Myyjä"
    assert "Ostaja" in pick(app, "#read-as", "Edge list").pos


def test_a_text_that_is_refused_can_be_read_in_another_form(app):
    app.write("Old Mill Quay\nQuay Fort\nFort Old Mill", "error")
    assert len(pick(app, "#read-as", "Adjacency list").pos) == 4


def test_a_link_whose_text_was_misread_opens_and_keeps_the_places_that_remain(app):
    pos = {"Ash": (0, 0), "Elm": (9, 3)}
    app.open(placed("# Wood\n- Ash\n- Elm", pos))
    assert app.pos.keys() == {"Wood", "Ash", "Elm"}
    assert pos.items() <= app.pos.items()
    assert "read differently" in app.page.inner_text("#banner")
