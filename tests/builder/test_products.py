"""What a build holds, beyond what the browser tests try out."""

import json
import re

import pytest

from builder import document, notices
from builder.bundling import bundle
from builder.system import WEB, BuildError


def test_the_notices_cover_all_that_is_bundled():
    declared = json.loads((WEB / "package.json").read_text())["dependencies"].keys() - {"pyodide"}
    text = notices.collect(bundle("src/main.js").packages)
    titles = re.findall(rf"(?m)^{notices.RULE}\n(\S+).*\n{notices.RULE}\n\n.", text)
    indirect = {"style-mod", "d3-color"}
    python = {"DiskLink", "Pyodide", "Python", "micropip", "networkx"}
    assert (declared | indirect | python) - set(titles) == set()


def test_styles_of_lazy_scripts_are_in_the_page(tmp_path):
    (tmp_path / "main.js").write_text('onclick = () => import("./late.js");')
    (tmp_path / "late.js").write_text('import "./late.css"; document.title = "loaded late";')
    (tmp_path / "late.css").write_text(".late { color: red }")
    page = bundle(str(tmp_path / "main.js"), split=True)
    assert ".late" in page.css
    assert "loaded late" not in page.code
    assert any("loaded late" in text for text in page.files.values())


def test_a_marker_with_no_value_stops_the_build(monkeypatch, tmp_path):
    (tmp_path / "index.html").write_text("<!--HEAD--><body><!--UNHEARD_OF--></body>")
    monkeypatch.setattr(document, "WEB", tmp_path)
    monkeypatch.setattr("disklink_py.bridge.prerender.substitutions", dict)
    with pytest.raises(BuildError, match="UNHEARD_OF"):
        document.template()


def test_the_description_cannot_end_its_own_element():
    html = document.assemble("<!--HEAD--><body></body>", [], {"notices": "</script><!--"}).decode()
    inside = re.search(r"<script[^>]*>(.*?)</script>", html)[1]
    assert json.loads(inside) == {"notices": "</script><!--"}
