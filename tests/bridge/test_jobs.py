import json
import re

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.bridge import jobs
from disklink_py.bridge.examples import examples
from disklink_py.bridge.prerender import substitutions
from disklink_py.methods import METHODS
from tests import judge
from tests.bridge.calling import answer, bends_in, drawn, pos_in, result

TANGLE = "\n".join(f"v{u} v{v}" for u, v in nx.gnm_random_graph(16, 36, seed=3).edges)


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.name)
def test_each_example_is_drawn_validly_by_its_method(example):
    picture = drawn(example.text, example.method, textbook=example.textbook)
    chosen = ("readable", "layered") if example.method == "auto" else (example.method,)
    assert picture["origin"] in chosen
    assert picture["verdict"]["valid"]
    edges = list(dl.parse(example.text).edges)
    assert judge.bent_faults(edges, pos_in(picture), bends_in(picture)) == []


def test_the_examples_cover_every_method():
    assert {example.method for example in examples()} == set(METHODS)


def test_slicing_does_not_change_the_drawing(monkeypatch):
    monkeypatch.setattr(jobs, "SLICE_SECONDS", 0)
    assert pos_in(drawn(TANGLE, seed=4)) == dl.draw(dl.parse(TANGLE), seed=4, effort="quick").pos


def test_stop_ends_the_job_with_a_valid_drawing(monkeypatch):
    monkeypatch.setattr(jobs, "SLICE_SECONDS", 0)
    reply = result("start", source={"text": TANGLE}, options={"method": "readable"}, style={})
    while not reply["done"]:
        reply = result("step", style={}, stop=True)
    assert reply["fraction"] < 1
    assert judge.faults(list(dl.parse(TANGLE).edges), pos_in(reply["picture"])) == []
    assert "lost" in answer("step", style={})["error"]["message"]


def test_the_prerendered_page_holds_a_real_drawing():
    values = substitutions()
    picture = json.loads(values["CATALOG"])["first"]["picture"]
    edges = list(dl.parse(examples()[0].text).edges)
    assert judge.bent_faults(edges, pos_in(picture), bends_in(picture)) == []
    assert values["SVG"] == picture["svg"]
    assert "<" not in values["CATALOG"]
    assert re.findall('value="(.*?)"', values["METHODS"]) == list(METHODS)


def test_warming_up_leaves_a_running_job_alone(monkeypatch):
    monkeypatch.setattr(jobs, "SLICE_SECONDS", 0)
    result("start", source={"text": TANGLE}, options={"method": "readable"}, style={})
    result("warm_up")
    assert "result" in answer("step", style={})
