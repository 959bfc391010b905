from pathlib import Path
from xml.etree import ElementTree

import pytest

K5 = "".join(f"{u} {v}\n" for u in "abcde" for v in "abcde" if u < v)


def test_it_writes_every_lesson_in_files_that_sort_by_step(disklink):
    status, out, err = disklink("steps", "-", "-o", "talk/slides")
    assert (status, err) == (0, "")
    paths = [Path(line) for line in out.splitlines()]
    assert sorted(paths) == sorted(Path("talk/slides").iterdir())
    lessons = dict.fromkeys(path.name.split("-")[0] for path in paths)
    assert list(lessons) == [
        "planar",
        "stretch",
        "bandwidth",
        "coloring",
        "convex",
        "star",
        "faces",
        "onebend",
    ]
    planar = [path.name for path in paths if path.name.startswith("planar")]
    assert planar == sorted(planar)
    assert planar[4] == "planar-05-contour-4.svg"
    assert all(ElementTree.parse(path).getroot().get("viewBox") == "0 0 1280 720" for path in paths)


def test_one_lesson_as_tikz_beside_the_classical_method(disklink):
    run = disklink("steps", "-", "-o", ".", "--lesson=planar", "--to=tikz", "--classical", "-q")
    assert run == (0, "", "")
    assert len(list(Path().iterdir())) == 9
    assert "Classical shifts" in Path("planar-09-result.tex").read_text("utf-8")


def test_a_lesson_that_does_not_apply_is_left_out_with_a_note(disklink):
    status, out, err = disklink("steps", "-", "-o", "slides", stdin=K5)
    assert status == 0
    assert "convex" in out
    assert "planar" not in out
    assert "Left out planar: this lesson needs a planar graph" in err


def test_frames_of_an_earlier_run_are_kept_and_pointed_out(disklink):
    Path("planar-40-place-15.svg").write_text("old")
    assert "1 older planar frame" in disklink("steps", "-", "-o", ".", "--lesson", "planar").err
    assert Path("planar-40-place-15.svg").read_text() == "old"


@pytest.mark.parametrize(
    ("arguments", "stdin", "cause"),
    [
        (["-o", "out", "--lesson", "planar"], K5, "needs a planar graph"),
        (["-o", "out"], "a b\n", "at least 3 vertices"),
        (["-o", "out", "--lesson", "spiral"], K5, "unknown lesson 'spiral'"),
        (["-o", "out", "--to", "csv"], K5, "--to"),
        (["-o", "out", "--radius", "0"], K5, "the radius"),
        (["-o", "file"], K5, "the name of a folder"),
        (["-o", "file/out", "--lesson", "convex"], K5, "cannot make"),
        ([], K5, "--output"),
    ],
)
def test_bad_input_gets_one_message_and_writes_nothing(disklink, arguments, stdin, cause):
    Path("file").write_text("mine")
    status, out, err = disklink("steps", "-", *arguments, stdin=stdin)
    assert (status, out, len(err.splitlines())) == (2, "", 1)
    assert cause in err
    assert [path.read_text() for path in Path().iterdir()] == ["mine"]
