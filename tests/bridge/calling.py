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


def pos_in(picture):
    return {name: (x, y) for name, x, y in picture["positions"]}


def rows(pos):
    return [[name, x, y] for name, (x, y) in pos.items()]
