import json
import signal
from fractions import Fraction
from pathlib import Path

import pytest

from disklink_py.cli import check
from disklink_py.methods import METHODS, Method
from disklink_py.problem import Layout, Progress
from tests import judge

K5 = "".join(f"{u} {v}\n" for u in "abcde" for v in "abcde" if u < v)


def saved(*places, edges=(("a", "b"),), radius=0.5):
    nodes = [
        {"id": v, "label": v, "x": x, "y": y} for v, (x, y) in zip("abcd", places, strict=False)
    ]
    links = [{"source": u, "target": v} for u, v in edges]
    return json.dumps(
        {"format": "disklink", "version": 1, "radius": radius, "nodes": nodes, "edges": links}
    )


def positions(text):
    return {node["id"]: (node["x"], node["y"]) for node in json.loads(text)["nodes"]}


def test_the_result_goes_to_standard_output_and_the_rest_does_not(disklink):
    run = disklink("draw", "-", stdin="a b\nb c\nc b\n")
    assert (run.status, run.out[:4], run.out[-7:]) == (0, "<svg", "</svg>\n")
    note, summary = run.err.splitlines()
    assert note == "note: Merged 1 repeated edge."
    assert summary.startswith("readable: 3 vertices, 2 edges; valid")
    assert disklink("draw", "-", "--quiet").err == ""


@pytest.mark.parametrize(
    ("text", "gain"), [("a -> b -> c", "in rows"), ("Leeds York\nYork Whitby", "in boxes")]
)
def test_the_default_names_auto_where_that_would_do_better(disklink, text, gain):
    note = disklink("draw", "-", "-q", stdin=text).err
    assert "--method auto" in note and gain in note
    assert disklink("draw", "-", "-q", "--method", "readable", stdin=text).err == ""


def test_the_flags_of_layered(disklink):
    flags = "--method", "auto", "--root", "d", "--direction", "right", "-o", "rows.json"
    assert "auto chose layered with boxes" in disklink("draw", "-", *flags).err
    pos = positions(Path("rows.json").read_text())
    assert pos["d"][0] < pos["c"][0] < pos["a"][0]
    assert disklink("check", "rows.json").out.startswith("valid\nboxes")
    assert "no vertex" in disklink("draw", "-", "-m", "layered", "--root", "z").err
    assert "layered" in disklink("draw", "-", "-m", "planar", "--shape", "box").err


def test_what_the_picture_hides_is_said_with_its_switch(disklink):
    assert "--weights shows them" in disklink("draw", "-", stdin="a b 2\nb c 2\n").err


def test_a_least_area_without_crossings_is_called_so(disklink):
    k4 = "a b\na c\na d\nb c\nb d\nc d\n"
    assert (
        "least possible without crossings" in disklink("draw", "-", "-m", "compact", stdin=k4).err
    )


def test_draw_then_check(disklink):
    run = disklink("draw", "-", "--method", "convex", "--radius", "3/2", "-o", "k5.json", stdin=K5)
    assert (run.status, run.out) == (0, "")
    assert "proven bound" in run.err
    edges = [line.split() for line in K5.splitlines()]
    assert not judge.faults(edges, positions(Path("k5.json").read_text()), Fraction(3, 2))
    result = json.loads(disklink("check", "k5.json", "--json").out)
    assert (result["valid"], result["radius"], result["crossings"]) == (True, 1.5, 5)
    assert disklink("check", "k5.json", "--radius", "40").status == 1
    assert "radius 3/2" in disklink("draw", "k5.json", "--method", "stretch").err


def test_formats_and_picture_flags(disklink):
    planar = "draw", "-", "-m", "planar"
    assert (
        disklink(*planar, "-o", "a.tex").status
        == disklink(*planar, "-o", "b.tex", "--to", "SVG").status
        == 0
    )
    assert "tikzpicture" in Path("a.tex").read_text()
    assert Path("b.tex").read_text().startswith("<svg")
    out = disklink(*planar, "--no-grid", "--rings", "--width", "321", "-o", "-").out
    assert ('class="grid"' in out, 'class="rings"' in out, 'width="321"' in out) == (
        False,
        True,
        True,
    )
    assert "picture flags" in disklink(*planar, "--rings", "--to", "csv").err


def test_order_coloring_and_pins(disklink):
    Path("order.txt").write_text("d\nb\na\nc\n")
    for order in ("d,b, a,c", "@order.txt"):
        pos = positions(
            disklink(
                "draw", "-", "-m", "bandwidth", "--textbook", "--order", order, "--to", "json"
            ).out
        )
        assert sorted(pos, key=pos.get) == list("dbac")
    pos = positions(
        disklink(
            "draw",
            "-",
            "-m",
            "coloring",
            "--textbook",
            "--coloring",
            "a=x,b=y,c=z,d=y",
            "--to",
            "json",
        ).out
    )
    assert pos["b"][0] == pos["d"][0] != pos["a"][0]
    cut = saved((0, 0), (6, 0), (3, 0))
    pos = positions(
        disklink(
            "draw", "-", "-m", "repair", "--pin", "a", "--pin", "b", "--to", "json", stdin=cut
        ).out
    )
    assert (pos["a"], pos["b"]) == ((0, 0), (6, 0))
    assert not judge.faults([("a", "b")], pos)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere.txt"], "cannot read nowhere.txt"),
        (["-", "--method", "planar"], "planar"),
        (["-", "--method", "pretty"], "unknown method"),
        (["-", "--radius", "-1"], "radius"),
        (["-", "--seed", "x"], "--seed"),
        (["-", "--effort", "much"], "unknown effort"),
        (["-", "--width", "0"], "width"),
        (["-", "--from", "word"], "unknown input format"),
        (["-", "--to", "gif"], "unknown output format"),
        (["-", "--frobnicate"], "--frobnicate"),
        (["-", "--use-positions"], "has none"),
        (["-", "-m", "convex", "--order", "a,z"], "'z', which is no vertex"),
        (["-", "-m", "convex", "--order", "@nowhere"], "cannot read nowhere"),
        (["-", "-m", "coloring", "--coloring", "a"], "a=red"),
        (["-", "-o", "no/folder.svg"], "no folder"),
        (["-", "-o", "."], "name of a file"),
        ([], "FILE"),
    ],
)
def test_bad_input_gets_one_message_and_leaves_the_output_alone(disklink, arguments, cause):
    Path("old.svg").write_text("old")
    run = disklink("draw", "-o", "old.svg", *arguments, stdin=K5 + "a a\n")
    assert (run.status, run.out, run.err.count("\n")) == (2, "", 1)
    assert cause in run.err
    assert [path.read_text() for path in Path().iterdir()] == ["old"]


def test_check_names_the_violations(disklink):
    cut = saved((0, 0), (4, 1), (1, 0))
    run = disklink("check", "-", stdin=cut)
    assert run.status == 1
    assert run.out.startswith("not valid: 1 violation\n  the edge 'a' - 'b' cuts the disk of 'c'\n")
    result = json.loads(disklink("check", "-", "--json", stdin=cut).out)
    assert result["violations"][0]["edge"] == result["tightest"]["edge"] == ["a", "b"]
    assert (result["area"], result["rectangle_of_influence"], result["incomplete"]) == (
        10,
        False,
        [],
    )


def test_check_gives_strict_json_when_there_is_no_resolution(disklink):
    run = disklink("check", "-", "--json", stdin=saved((0, 0), (1, 0)))
    assert (run.status, json.loads(run.out)["resolution"]) == (0, None)


def test_check_says_what_it_left_out(disklink, monkeypatch):
    monkeypatch.setattr(check, "MOST_LISTED", 2)
    monkeypatch.setattr(check, "WORK", 1)
    pile = saved(*[(0, 0)] * 4)
    result = json.loads(disklink("check", "-", "--json", stdin=pile).out)
    assert result["incomplete"] == ["violations", "resolution", "crossings"]
    assert disklink("check", "-", stdin=pile).out.startswith("not valid: more than 2 violations")
    assert disklink("check", "-", "--all", stdin=pile).out.startswith("not valid: 8 violations")


def test_check_without_positions(disklink):
    run = disklink("check", "-")
    assert run.status == 1
    assert "gives no positions" in run.err


def test_info(disklink):
    facts = json.loads(disklink("info", "-", "--json", stdin=K5 + "x y\ny x\n").out)
    expected = {"vertices": 7, "edges": 11, "components": 2, "planar": False}
    assert facts.items() >= expected.items()
    assert facts["notes"] == ["Merged 1 repeated edge."]


def test_a_guess_names_the_flag_that_overrules_it(disklink):
    contest = "4 3\n1 2\n2 3\n1 4\n"
    guessed = disklink("info", "-", stdin=contest).out
    assert "edges: 3" in guessed
    assert "--no-count-line" in guessed
    assert "edges: 4" in disklink("info", "-", "--no-count-line", stdin=contest).out


def test_methods_lists_the_table(disklink):
    listing = disklink("methods").out
    assert all(
        f"{name} " in listing and method.summary in listing for name, method in METHODS.items()
    )


@pytest.mark.parametrize(("presses", "status"), [(1, 0), (2, 130)])
def test_ctrl_c_keeps_the_best_so_far_and_twice_gives_up(disklink, monkeypatch, presses, status):
    def search(self, problem):
        for _ in range(presses):
            signal.raise_signal(signal.SIGINT)
        yield Progress(0.1, "starting")
        yield Progress(0.2, "searching", Layout(problem.geometry([(0, 0), (9, 0)])))
        return Layout(problem.geometry([(0, 0), (1, 0)]))

    monkeypatch.setattr(Method, "run", search)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    run = disklink("draw", "-", stdin="a b")
    assert signal.signal(signal.SIGINT, before) is signal.default_int_handler
    assert run.status == status
    assert ('data-x="9"' in run.out) == ("best so far" in run.err) == (presses == 1)


def test_the_colouring_of_a_file_may_be_its_borders(disklink):
    text = "graph { a [color=red]; b [color=blue]; c [color=red]; a -- b -- c }"
    flags = "-m", "coloring", "--textbook", "--coloring", "file", "--to", "json"
    pos = positions(disklink("draw", "-", *flags, stdin=text).out)
    assert pos["a"][0] == pos["c"][0] != pos["b"][0]
