import os
import stat
from pathlib import Path

import pytest

from disklink_py import export
from disklink_py.errors import DiskLinkError, OptionError
from disklink_py.job import draw

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX links and modes")


@pytest.mark.parametrize(
    ("path", "name"), [("a.SVG", "svg"), ("a", "svg"), ("a.tex", "tikz"), ("a.b.gv", "dot")]
)
def test_the_ending_names_the_format(path, name):
    assert export.output_for(path).name == name


def test_unknown_formats_list_the_known():
    with pytest.raises(OptionError, match=r"\.gif.*\.svg.*\.png"):
        export.output_for("a.gif")
    with pytest.raises(OptionError, match="svg, tikz"):
        export.output_named("gif")


@pytest.mark.parametrize("output", export.OUTPUTS.values(), ids=export.OUTPUTS)
def test_every_format_saves_its_labels_as_utf8(output, tmp_path):
    path = tmp_path / f"out{output.endings[0]}"
    draw([("Valjean", "東京")], "planar").save(path)
    text = path.read_text("utf-8")
    assert "Valjean" in text
    assert "京" in text or "\\u4eac" in text
    assert list(tmp_path.iterdir()) == [path]


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "out.svg"
    path.write_text("old")

    def fill_the_disk(self, data):
        self.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    with pytest.raises(DiskLinkError, match="No space left"):
        export.write_atomically(path, "new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@posix
def test_links_and_modes_are_kept(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    export.write_atomically(link, "new")
    assert link.is_symlink()
    assert (target.read_text(), stat.S_IMODE(target.stat().st_mode)) == ("new", 0o640)
