"""Real files give their known counts, and the pasted texts their known graphs."""

import csv
import json
import re

import pytest

from disklink_py import ReadError
from disklink_py.formats import parse, read
from disklink_py.model import label_of
from tests.corpus import CORPUS, needs_corpus
from tests.formats.sketches import notes, sketch

pytestmark = needs_corpus


def test_every_file_gives_its_counts():
    with open(CORPUS / "SOURCES.tsv", encoding="utf-8", newline="") as table:
        sources = list(csv.DictReader(table, delimiter="\t"))
    wrong = {}
    for source in sources:
        graph = read(CORPUS / source["path"])
        counts = f"{len(graph)}/{graph.number_of_edges()}"
        if counts not in (f"{source['vertices']}/{source['edges']}", source["also_right"]):
            wrong[source["path"]] = counts
    assert sources
    assert not wrong


def cases(name):
    path = CORPUS and CORPUS / name
    return json.loads(path.read_text("utf-8")) if path and path.exists() else [{"name": "none"}]


@pytest.mark.parametrize(
    "case", cases("pasted.json") + cases("misreads.json"), ids=lambda case: case["name"]
)
def test_pasted_text(case):
    content = case["text"].encode(case.get("encoding", "utf-8"))
    if "error_names" in case:
        with pytest.raises(ReadError, match=f"(?i){case['error_names']}"):
            parse(content)
        return
    graph = parse(content)
    assert sorted(label_of(graph, vertex) for vertex in graph) == sorted(case["labels"])
    assert graph.number_of_edges() == case["edges"]
    assert graph.graph["notes"] or not case.get("needs_note")


@pytest.mark.parametrize("case", cases("readings.json"), ids=lambda case: case["name"])
def test_a_reading(case):
    graph = parse(case["text"])
    if case.get("note", "\0") in notes(graph):
        return
    edges = [re.split("[=:]", edge)[0] for edge in sketch(graph) if not edge.startswith(">")]
    for key, ordered in (("arcs", True), ("links", False)):
        ends = [re.split("[~>]", edge) for edge in edges]
        if key in case:
            assert sorted(ends if ordered else map(sorted, ends)) == sorted(
                case[key] if ordered else map(sorted, case[key])
            )
            assert not ordered or all(">" in edge for edge in edges)
    values = sorted(re.split("[=:]", edge)[-1] for edge in sketch(graph) if re.search("[=:]", edge))
    assert values == case.get("values", values)
    assert len(graph) == case.get("vertices", len(graph))
    assert list(graph) == case.get("ids", list(graph))
