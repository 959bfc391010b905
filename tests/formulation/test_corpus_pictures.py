"""The corpus's small diagrams keep their order under `auto`, and lose nothing."""

import json

import disklink_py as dl
from disklink_py.model import label_of
from tests.corpus import CORPUS, needs_corpus
from tests.search.diagrams import assert_clear, progress


@needs_corpus
def test_each_case_is_in_its_order():
    for case in json.loads((CORPUS / "pictures.json").read_text()):
        drawing = dl.draw(dl.parse(case["text"]), "auto")
        assert_clear(drawing)
        assert drawing.picture_notes() == [], case["name"]
        vertex = {label_of(drawing.graph, v): v for v in drawing.graph}
        for pair in case.get("order", ()):
            first, second = (progress(drawing, vertex[name], case["direction"]) for name in pair)
            assert first < second, case["name"]
