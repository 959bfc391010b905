import pytest

from disklink_py.bridge.planning import plan
from tests.bridge.calling import rows

RING = "".join(f"v{i} v{(i + 1) % 12}\n" for i in range(12))
SAME_NAMES = "".join(f"v{i} v{(i + 5) % 12}\n" for i in range(12))
POS = {f"v{i}": (i, i * i) for i in range(12)}


@pytest.mark.parametrize(
    ("text", "method", "intent", "before", "runs", "from_picture"),
    [
        (RING + "v0 new", "readable", "follow", {}, "readable", True),
        (RING + "v0 new", "readable", "follow", {"source": None}, "readable", True),
        (RING + "# a remark", "compact", "follow", {}, None, True),
        (RING + "# a remark", "compact", "follow", {"changed": ["seed"]}, "compact", False),
        (RING + "v0 v6", "planar", "follow", {"origin": "planar"}, "planar", False),
        (RING + "v0 v6", "planar", "keep", {"arranged": True}, None, True),
        (SAME_NAMES, "readable", "keep", {"arranged": True}, "repair", True),
        (SAME_NAMES, "readable", "replace", {"arranged": True}, "readable", False),
        (RING + "v0 v6", "planar", "replace", {"arranged": True}, None, True),
        ("x y", "planar", "keep", {"arranged": True}, "planar", False),
        (SAME_NAMES, "readable", "follow", {}, "readable", False),
        (RING, "readable", "fresh", {}, "readable", False),
        (RING, "stretch", "fresh", {}, "stretch", True),
        (RING, "convex", "repair", {"boxes": True}, "repair", True),
        ("x y", "repair", "follow", {}, "readable", False),
        (RING + "v0 x", "auto", "follow", {}, "auto", True),
        (RING + "v0 x", "layered", "follow", {"origin": "layered", "boxes": True}, "layered", True),
        (RING + "v0 Wolverhampton", "auto", "follow", {}, "auto", False),
        (RING, "auto", "keep", {}, None, True),
        (RING, "auto", "keep", {"boxes": True}, "repair", True),
    ],
)
def test_what_becomes_of_the_picture(text, method, intent, before, runs, from_picture):
    geometry = {"positions": rows(POS), "boxes": before.get("boxes", False)}
    before = {"source": {"text": RING}, "geometry": geometry, "origin": "readable", **before}
    chosen = plan({"text": text}, {"method": method}, intent, before)
    start = chosen.start and chosen.start.pos
    assert (chosen.method, start) == (runs, POS if from_picture else None)
