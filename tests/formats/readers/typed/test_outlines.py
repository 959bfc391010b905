"""Outlines as word processors paste them, and the lists that only look like outlines."""

import pytest

from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, notes

TREE = "Wood>Broad | Broad>Ash | Wood>Thin"


@pytest.mark.parametrize(
    "text",
    [
        "•\tWood\n\to\tBroad\n\t\t\uf0a7\tAsh\n\to\tThin",
        "\uf0b7\tWood\no\tBroad\n§\tAsh\no\tThin",
        "➢ Wood\n   o Broad\n      ▪ Ash\n   o Thin",
        "1.\tWood\n1.1.\tBroad\n1.1.1.\tAsh\n1.2.\tThin",
        "1.0 Wood\n1.1 Broad\n1.1.1 Ash\n1.2 Thin",
        "I.\tWood\nA.\tBroad\n1.\tAsh\nB.\tThin",
        "I. Wood\n  A. Broad\n    (i) Ash\n  B. Thin",
        "1) Wood\na) Broad\n- Ash\nb) Thin",
        "# Wood\n## Broad\n* Ash\n## Thin",
        "# Wood\n- Broad\n  - Ash\n+ Thin",
    ],
)
def test_markers_give_the_levels(text):
    assert "Skipped" not in notes(assert_reads(text, TREE))


@pytest.mark.parametrize(
    "items",
    [
        ["P. Holt", "R. Oake"],
        ["A. Birch", "Pia Holt"],
        ["A. Birch", "I. Vale"],
        ["Pia - Buyer", "Raj - Clerk"],
        ["Pia, Buyer", "Raj, Clerk"],
        ["Buyer: Pia", "Clerk: Raj"],
        ["4K video", "2031"],
        ["[Draft] plan", "(maybe) annex"],
        ["Room 1", "Room 2", "Room 3"],
        ["Pia Holt", "Raj Holt", "Sue Holt"],
    ],
)
def test_an_item_keeps_all_its_name(items):
    expected = " | ".join(f"Top>{item}" for item in items)
    assert_reads("\n  ".join(["Top", *items]), expected)
    numbered = (f"1.{i}\t{item}" for i, item in enumerate(items, 1))
    assert_reads("\n".join(["1\tTop", *numbered]), expected)


def test_prose_and_addresses_among_headings_are_noted():
    graph = assert_reads(
        "# Wood\nSome words.\n## Broad\n- [Ash](tree.md)\n- Elm\n- Oak",
        "Wood>Broad | Broad>Ash | Broad>Elm | Broad>Oak",
    )
    assert 'Skipped "Some words." on line 2, "tree.md" on line 4.' in notes(graph)


@pytest.mark.parametrize(
    ("name", "count"), [("index.js", 5), ("Pia Holt", 5), ("zlib@1.3", 4), ("six", 4)]
)
def test_files_and_people_are_namesakes_but_packages_are_not(name, count):
    assert len(parse(f"top\n├── a\n│   └── {name}\n└── b\n    └── {name}")) == count


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Edges\n\tOna Pia\n\tRaj Sue", "Ona~Pia | Raj~Sue"),
        ("core n1\n   core n2", "core~n1 | core~n2"),
        ("ash elm\n  oak yew", "ash~elm | oak~yew"),
        ("Ayr Oban\n Ayr Wick\n Ayr Elie", "Ayr~Oban | Ayr~Wick | Ayr~Elie"),
        ("Ayr Oban 3\n Wick Elie 4", "Ayr~Oban=3 | Elie~Wick=4"),
        ("Roads\n  Ayr - Oban\n  Oban - Wick", "Roads | Ayr~Oban | Oban~Wick"),
        ("# my list\n- a b\n- b c", "a~b | b~c"),
        ("o\tp\np\tq\no\tq", "o~p | p~q | o~q"),
    ],
)
def test_indented_or_marked_edges_stay_edges(text, expected):
    assert_reads(text, expected)
