import base64

import pytest

from disklink_py.bridge import sources
from tests.bridge.calling import answer, drawn, result


def show(text, **source):
    return answer("start", source={"text": text, **source}, options={"method": "convex"}, style={})


def test_an_error_carries_its_line():
    assert show("graph {\n a -- ;\n}")["error"]["line"] == 2


@pytest.mark.parametrize("call", ["nothing", "sources.decode", "handle"])
def test_only_listed_calls_are_answered(call):
    assert "unknown call" in answer(call)["error"]["message"]


def test_a_bug_is_reported_and_does_not_escape():
    assert "TypeError" in answer("show", surprise=1)["error"]["message"]


@pytest.mark.parametrize("reading", [{"content": "x"}, {"header": [1]}])
def test_a_reading_from_a_link_is_vetted(reading):
    assert "unknown way to read" in show("a b", reading=reading)["error"]["message"]


def test_each_choice_comes_with_the_reading_that_takes_it():
    text = "4 3\n1 2\n2 3\n1 4"
    about = show(text)["result"]["about"]
    [other] = [choice for note in about["notes"] for choice in note["choices"]]
    assert about["counts"].startswith("4 vertices, 3 edges")
    assert "4 edges" in show(text, reading=other["reading"])["result"]["about"]["counts"]


def test_a_graph_too_large_for_a_browser_is_refused(monkeypatch):
    monkeypatch.setattr(sources, "MAX_VERTICES", 2)
    assert "disklink command" in show("too many\nmany more")["error"]["message"]


def test_decode_gives_text():
    data = base64.b64encode("é ü\r\n".encode("utf-16")).decode()
    assert result("decode", data=data) == {"text": "é ü\n", "notes": []}


def test_vertices_that_print_alike_get_distinct_names():
    source = sources.Source(sources.Graph([(1, "1"), ("1", "1'")]))
    assert len(set(source.names)) == 3


def test_blank_text_is_an_empty_drawing():
    picture = drawn(" \n")
    assert picture["positions"] == []
    assert picture["verdict"]["headline"] == "Nothing to draw yet."
