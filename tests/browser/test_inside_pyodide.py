"""The page's own Python, with its compiled and trimmed libraries, reads and does everything."""

import csv
import json
import re

import pytest

import disklink_py as dl
from disklink_py.export import OUTPUTS
from disklink_py.model import edges_between, loops_at
from tests import judge
from tests.browser.driver import Driver, placed
from tests.browser.lessons.classroom import Classroom
from tests.corpus import CORPUS, needs_corpus

LARGEST = 3_000
"""The smallest file of a kind is enough to load its reader. On CPython the tests read them all."""


@pytest.fixture
def driver(from_disk):
    return Driver(from_disk)


def open_quickly(driver, data, state="ready"):
    """Open some bytes under a name that gives no hint of their format, with the fastest method."""
    if driver.page.input_value("#method") != "coloring":
        driver.write("a b").choose("#method", "coloring")
    driver.open_file("graph", data, state)


def download(driver, output):
    """With the dialog left closed, which would take longer than Python does."""
    button = driver.page.locator(f'#outputs [aria-label="Download {OUTPUTS[output].title}"]')
    return driver.saved_by(lambda: button.dispatch_event("click"))[1].decode()


def counts(page):
    """The page's numbers of vertices and of edges."""
    found = re.match(r"([\d,]+) vert\w+, ([\d,]+) edge", page.inner_text("#counts"))
    return [int(number.replace(",", "")) for number in found.groups()]


def loops_and_repeats(graph):
    """The page counts these among the edges, and the corpus's table does not."""
    loops = sum(len(loops_at(data)) for _, data in graph.nodes(data=True))
    return loops + sum(len(edges_between(data)) - 1 for *_, data in graph.edges(data=True))


@needs_corpus
def test_a_corpus_file_of_each_kind_gives_its_counts(driver):
    with (CORPUS / "SOURCES.tsv").open(encoding="utf-8", newline="") as table:
        rows = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))
    kinds = {}
    for row in sorted(rows, key=lambda row: int(row["vertices"]) + int(row["edges"])):
        if int(row["vertices"]) + int(row["edges"]) <= LARGEST:
            kinds.setdefault(row["path"].partition("/")[0], row)
    assert kinds
    for row in kinds.values():
        print(row["path"])
        open_quickly(driver, (CORPUS / row["path"]).read_bytes())
        vertices, edges = counts(driver.page)
        pairs = edges - loops_and_repeats(dl.read(CORPUS / row["path"]))
        assert f"{vertices}/{pairs}" in (f"{row['vertices']}/{row['edges']}", row["also_right"])


@needs_corpus
def test_each_pasted_case_gives_its_result(driver):
    cases = json.loads((CORPUS / "pasted.json").read_bytes())
    assert cases
    for case in cases:
        print(case["name"])
        data = case["text"].encode(case.get("encoding", "utf-8"))
        if "error_names" in case:
            open_quickly(driver, data, "error")
            assert case["error_names"] in driver.verdict.lower()
            continue
        open_quickly(driver, data)
        drawing = json.loads(download(driver, "json"))
        assert sorted(node["label"] for node in drawing["nodes"]) == sorted(case["labels"])
        assert len(drawing["edges"]) == case["edges"]
        if case.get("needs_note"):
            assert driver.count("#notes li") > 0


PLACED = """graph { a [pos="0,0"] b [pos="9,1"] c [pos="4,7"] d [pos="4,3"] e [pos="12,8"]
a -- b -- c -- a -- d -- b  c -- d  b -- e -- c }"""
SPECIAL = {"tree": "a b\na c\nc d\nc e", "outerplanar": "a b\nb c\nc d\nd a\na c"}
"""For the methods that cannot draw `PLACED`."""


@pytest.mark.parametrize("method", dl.METHODS)
def test_each_method_runs(driver, method):
    text = SPECIAL.get(method, PLACED)
    open_quickly(driver, text.encode())
    saved = json.loads(download(driver.choose("#method", method), "json"))
    assert saved["method"] == ("readable" if method == "auto" else method)
    assert judge.bent_faults(list(dl.parse(text).edges), driver.pos, driver.bends) == []


def test_edits_in_the_drawing_run_and_are_routed(driver):
    driver.open(placed("a c\nb\n", {"a": (0, 0), "c": (8, 0), "b": (4, 1)}, bends=[]))
    driver.page.focus("#drawing")
    assert list(driver.press("Shift+N", "ArrowDown").bends) == [("a", "c")]
    assert (driver.press("Delete").text, driver.bends) == ("a c\n", {})


def test_networkx_draws_in_a_comparison(from_disk):
    room = Classroom(from_disk).enter("compare", "a b\nb c\nc a\n", effort="quick")
    assert len(room.points("[data-method=networkx]")) == 3


def test_each_output_is_written(driver):
    open_quickly(driver, b"ash elm\nelm oak\n")
    for output in OUTPUTS:
        text = download(driver, output)
        assert all(name in text for name in ("ash", "elm", "oak")), output
