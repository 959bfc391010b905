"""Calling the bridge as the page does, through JSON."""

import json

from disklink_py.bridge import handle


def answer(call, /, **payload):
    return json.loads(handle(json.dumps({"call": call, "payload": payload})))


def result(call, /, **payload):
    reply = answer(call, **payload)
    assert "error" not in reply, reply
    return reply["result"]


def drawn(text, method="readable", intent="follow", before=None, **options):
    """The last picture of a job that runs to its end."""
    options = {"method": method, "effort": "quick", **options}
    reply = result(
        "start", source={"text": text}, options=options, style={}, intent=intent, before=before
    )
    while not reply["done"]:
        reply = result("step", style={})
    return reply["picture"]


def geometry_in(holder):
    """Of a picture or a link."""
    fields = "positions", "boxes", "sizes", "bends", "frames", "values", "moved"
    return {field: holder[field] for field in fields if field in holder}


def shown(text, holder, radius="0.5", **more):
    known = {"source": {"text": text}, "geometry": geometry_in(holder), "radius": radius}
    return result("show", style={}, **known, **more)["picture"]


def starting_point(text, picture, **changes):
    """What the page says of the drawing that the next one may continue."""
    origin = changes.get("origin", picture.get("origin", "hand"))
    return {
        "source": {"text": text},
        "geometry": geometry_in(picture | changes),
        "origin": origin,
        "arranged": origin == "hand",
        "radius": "0.5",
        "boxes": picture.get("boxes", False),
    }


def sizes_in(picture):
    return dict(zip(pos_in(picture), map(tuple, picture["sizes"]), strict=True))


def bends_in(picture):
    names = list(pos_in(picture))
    return {
        (names[u], names[v]): list(zip(line[::2], line[1::2], strict=True))
        for u, v, *line in picture.get("bends") or ()
    }


def pos_in(picture):
    return {name: (x, y) for name, x, y in picture["positions"]}


def rows(pos):
    return [[name, x, y] for name, (x, y) in pos.items()]
