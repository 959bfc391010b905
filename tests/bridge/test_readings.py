"""The menus under the text: the other forms that fit, and a table's columns."""

from fractions import Fraction

from disklink_py.bridge.arrangements import Arrangement
from disklink_py.bridge.readings import readings
from disklink_py.bridge.sources import source_from
from tests.formats.sketches import sketch

TRADE = "Ostaja;Päivä;Myyjä\nOna;ma;Pia\nPia;ti;Sue\n"


def forms(text, **reading):
    listed = readings({"text": text, "reading": reading})["forms"]
    return {form["title"]: form["reading"] for form in listed}


def read(text, reading):
    return sketch(source_from({"text": text, "reading": reading}).graph)


def test_the_guess_comes_first_and_each_gives_another_graph():
    text = "1 2 3\n2 3 1\n4 1 2\n5 1 1\n"
    offered = forms(text)
    assert next(iter(offered.items())) == ("Edge list", {})
    assert read(text, offered["Adjacency list"])[:2] == ["1~2", "1~3"]
    assert len({tuple(read(text, reading)) for reading in offered.values()}) == len(offered)
    assert not {"Outline", "LGL", "Automaton's transitions"} & set(offered)


def test_a_format_with_a_mark_has_no_other_form():
    assert list(forms("graph { a -- b }")) == ["DOT"]


def test_an_unknown_header_takes_a_choice_and_its_columns_another():
    assert readings({"text": TRADE})["columns"] is None
    reading = forms(TRADE)["Table with a header"]
    columns = readings({"text": TRADE, "reading": reading})["columns"]
    assert (columns["names"], columns["chosen"]) == (["Ostaja", "Päivä", "Myyjä"], [1, 3, 2])
    assert read(TRADE, columns["reading"] | {"columns": [2, 3]}) == ["Pia~ma", "Sue~ti"]


def test_the_guess_and_the_arrows_stay_within_reach():
    offered = forms("a b 1\nb c 2", format="adjlist", directed=True)
    assert offered["Edge list"] == {"directed": True}
    assert offered["Adjacency list"] == {"format": "adjlist", "directed": True}
    assert forms("a b\nb c", count_line=False)["Guess again"] == {}


def test_a_text_that_is_refused_has_forms_too():
    text = "Old Mill Quay\nQuay Fort\nFort Old Mill"
    assert len(source_from({"text": text, "reading": forms(text)["Adjacency list"]}).graph) == 4


def test_a_long_text_is_tried_by_its_start():
    text = "".join(f"a{i} a{i + 1} 7\n" for i in range(2000))
    assert "Adjacency list" in forms(text)


def test_a_link_that_numbered_nested_keys_opens_with_its_places():
    source = {"text": '{"wood": {"ash": {"key": {}}, "elm": {}}}', "reading": {}}
    places = [[2, 4], [0, 2], [4, 2], [0, 0]]
    geometry = {"positions": [[str(i), *place] for i, place in enumerate(places)]}
    read = Arrangement.read(source_from(source), geometry, Fraction(1, 2))
    assert read.pos == {"wood": (2, 4), "ash": (0, 2), "elm": (4, 2), "key": (0, 0)}
