"""A diagram comes back whole from each saved form, and other tools get its frames and shapes."""

import io
import json
import re
from functools import cache
from xml.etree import ElementTree

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.checking import saved_bends, saved_frames, saved_values
from disklink_py.checking.outlines import saved_boxes
from disklink_py.export import OUTPUTS
from disklink_py.formats.writers.painting import ARROWHEADS, SHAPES
from disklink_py.model.forms import FORMS as VERTEX_FORMS
from disklink_py.model.forms import MARKS
from tests.diagrams import DIAGRAMS
from tests.formats.writers.test_round_trips import FORMS, TEXTS, drawn, neato
from tests.formats.writers.test_writers import needs_neato

OF_THE_FILE = {"pos", "box", "drawn_as", "value_box", "frame_boxes", "radius", "method"}
OF_THE_FILE |= {"format", "notes", "choices"}


@cache
def diagram(name):
    return dl.draw(dl.parse(DIAGRAMS[name]), "diagram", effort="quick")


def attributes(graph):
    def own(data):
        kept = {key: value for key, value in data.items() if key not in OF_THE_FILE}
        if "parallel" in kept:
            kept = {"parallel": list(map(own, kept["parallel"]))}
        return {key: value for key, value in kept.items() if key != "head" or "both" not in kept}

    return (
        own(graph.graph),
        [(v, own(data)) for v, data in graph.nodes(data=True)],
        {(u, v): own(data) for u, v, data in graph.edges(data=True)},
    )


def titles(frames):
    return {name: box.title for name, box in frames.items()}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", DIAGRAMS)
def test_a_diagram_opens_whole(name, form):
    drawing = diagram(name)
    graph = dl.parse(drawing.export(form))
    again = dl.Drawing(
        graph,
        dict(graph.nodes(data="pos")),
        method=graph.graph["method"],
        boxes=saved_boxes(graph, drawing.radius, has_frames=True),
        bends=saved_bends(graph),
        frames=saved_frames(graph),
        values=saved_values(graph),
    )
    assert attributes(graph) == attributes(drawing.graph)
    assert (again.frames, again.values) == (drawing.frames, drawing.values)
    assert again.to_svg() == drawing.to_svg()
    assert (dl.check(graph).valid, graph.graph["notes"]) == (True, [])


@pytest.mark.parametrize("form", FORMS)
def test_a_drawing_with_disks_keeps_what_it_does_not_show(form):
    for text in DIAGRAMS.values():
        drawing = drawn(dl.parse(text))
        graph = dl.parse(drawing.export(form))
        assert (attributes(graph), saved_frames(graph)) == (attributes(drawing.graph), {})


def every_text():
    """Each text as a frame's name and title, a note, a field, a port and a member of a list."""
    graph = nx.Graph(title=TEXTS[0], first_row=TEXTS[1:3], last_row=[TEXTS[10]])
    graph.graph["frames"] = {text: {"label": text} for text in TEXTS}
    for text in TEXTS:
        lines = [{"runs": [[line, "b"]]} for line in text.split("\n")]
        cell = {"cells": [{"lines": lines, "port": text}], "across": True}
        graph.add_node(text, frame=text, note=text, text=cell)
    graph.add_edge(TEXTS[0], TEXTS[1], tail_port=TEXTS[0], head_port=TEXTS[1], label=TEXTS[3])
    return dl.draw(graph, "diagram", effort="quick")


def test_texts_stay_text():
    drawing = every_text()
    for form in FORMS:
        assert attributes(dl.parse(drawing.export(form))) == attributes(drawing.graph), form


@needs_neato
def test_graphviz_takes_those_texts_as_text():
    picture = ElementTree.fromstring(neato(every_text(), "svg", "-n2"))
    kinds = [part.get("class") for part in picture.iterfind(".//{*}g")]
    assert list(map(kinds.count, ("node", "cluster", "edge"))) == [len(TEXTS), len(TEXTS), 1]


def test_the_check_of_a_file_covers_its_frames_and_values():
    def kinds(change):
        document = json.loads(diagram("bakery").to_json())
        change(document)
        return {violation.kind for violation in dl.check(dl.parse(json.dumps(document))).violations}

    def shift_a_value(document):
        edge = next(edge for edge in document["edges"] if edge.get("label") == "phone")
        edge["value_box"] = [900, 900, 905, 905]

    assert kinds(lambda d: d["graph"]["frames"]["oven"].update(box=[0, 0, 1, 1])) >= {"frame"}
    assert kinds(shift_a_value) == {"value"}


@pytest.mark.parametrize("box", [[0, 0, 0, 5], [0, 0, 1.5, 5], [1, 2, 3], "x"])
def test_a_box_that_is_none_is_refused(box):
    document = json.loads(diagram("bakery").to_json())
    document["graph"]["frames"]["oven"]["title_box"] = box
    with pytest.raises(dl.ReadError, match='title of the frame "oven"'):
        dl.parse(json.dumps(document))


@pytest.mark.parametrize("junk", [7, "x", [None, [[]], {"a": []}], {"a": {"parent": "a"}}, True])
def test_senseless_looks_are_ignored(junk):
    document = json.loads(diagram("ledger").to_json())
    document["graph"] = dict.fromkeys(["frames", "title_text", "first_row", "first_kind"], junk)
    for node in document["nodes"]:
        node |= dict.fromkeys(["frame", "is_frame", "form", "text", "border", "dash"], junk)
    for edge in document["edges"]:
        edge |= dict.fromkeys(["written_from", "ends_on", "head_mark", "tail_port", "text"], junk)
    graph = dl.parse(json.dumps(document))
    assert not any(data.keys() & {"frame", "form", "text"} for _, data in graph.nodes(data=True))
    assert "<svg" in dl.draw(graph, "diagram", effort="quick").to_svg()


def test_another_method_gives_a_frames_vertex_its_name_again():
    graph = dl.parse(diagram("lift").to_json())
    repaired = dl.draw(graph, "repair")
    assert (repaired.frames, repaired.values) == ({}, {})
    assert repaired.boxes["Moving"][0] > repaired.boxes["Idle"][0]
    assert saved_frames(dl.parse(repaired.to_json())) == {}


def test_the_other_tools_have_a_name_for_each_form_and_mark():
    assert (SHAPES.keys(), ARROWHEADS.keys()) == ({"", *VERTEX_FORMS}, set(MARKS))


@needs_neato
@pytest.mark.parametrize("name", DIAGRAMS)
def test_graphviz_paints_the_frames_where_we_do(name):
    drawing = diagram(name)
    clusters = [o for o in json.loads(neato(drawing, "json", "-n2"))["objects"] if "_draw_" in o]
    boxes = {tuple(float(c) / 5 for c in o["bb"].split(",")) for o in clusters if "bb" in o}
    assert boxes == set(drawing.frames.values())
    graph = dl.parse(neato(drawing, "dot", "-n2"))
    assert (titles(saved_frames(graph)), dl.check(graph).valid) == (titles(drawing.frames), True)


@needs_neato
def test_graphviz_gets_shapes_and_arrowheads_and_stops_at_a_frame():
    drawing = diagram("ledger")
    picture = json.loads(neato(drawing, "json", "-n2"))
    objects = {part["name"]: part for part in picture["objects"]}
    assert [objects[name]["shape"] for name in ("debt", "clerk")] == ["note", "ellipse"]
    (edge,) = (edge for edge in picture["edges"] if edge.get("lhead"))
    tip = tuple(float(c) / 5 for c in edge["pos"].split()[0].split(",")[1:])
    ((u, _), bends), *_ = (item for item in drawing.bends.items() if "cash" in item[0])
    assert (edge["arrowhead"], tip) == ("tee", bends[0 if u == "cash" else -1])
    assert objects[edge["lhead"]]["bb"]


def test_yed_gets_nested_groups_and_networkx_opens_them():
    text = diagram("bakery").export("graphml")
    root = ElementTree.fromstring(text)
    groups = [node for node in root.iterfind(".//{*}node") if node.get("yfiles.foldertype")]
    held = [{n.get("id") for n in group.iterfind("{*}graph/{*}node")} for group in groups]
    assert held[:2] == [{"kitchen", "mix", "risen", groups[1].get("id")}, {"bake"}]
    assert {"diamond", "hexagon"} < {shape.get("type") for shape in root.iterfind(".//{*}Shape")}
    pytest.importorskip("numpy")
    assert nx.read_graphml(io.StringIO(text)).has_edge("risen", "bake")


def test_frames_follow_a_shift_in_yed():
    drawing = diagram("bakery")
    shifted = re.sub(
        r'(<y:(?:Geometry|Point) x=")(-?\d+)',
        lambda found: f"{found[1]}{int(found[2]) + 52}",
        drawing.export("graphml"),
    )
    graph = dl.parse(shifted)
    assert saved_frames(graph)["oven"].title[0] == drawing.frames["oven"].title[0] + 10
    assert dl.check(graph).valid


@pytest.mark.parametrize("form", ["dot", "graphml"])
def test_a_field_that_was_edited_in_another_tool_wins(form):
    text = diagram("ledger").export(form).replace("debit", "spent", 1)
    entry = dl.parse(text).nodes["entry"]
    assert ("spent" in entry["label"], "text" in entry) == (True, False)


def test_a_note_names_what_the_other_tool_will_not_show():
    def notes(form, drawing):
        return " ".join(OUTPUTS[form].write_with_notes(drawing)[1])

    assert notes("dot", diagram("bakery")).endswith("keeps them: crosses on edges.")
    assert "the title, the rules between fields" in notes("graphml", diagram("ledger"))
    assert [notes(form, diagram("lift")) for form in FORMS] == [""] * 4
    assert "32,767" in notes("csv", drawn(nx.Graph([("a", "b", {"label": "long " * 7000})])))
