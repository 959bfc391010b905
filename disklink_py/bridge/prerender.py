"""What the build writes into index.html, so that the page is whole before Python has loaded."""

from __future__ import annotations

import json
from collections.abc import Iterable
from html import escape

from ..export import OUTPUTS
from ..formats.limits import MAX_BYTES
from ..job import draw
from ..methods import DEFAULT_METHOD, METHODS, Method
from ..options import EFFORTS
from .examples import Example, examples
from .pictures import picture_of
from .sources import source_from


def substitutions() -> dict[str, str]:
    """The HTML that replaces each `<!--KEY-->`."""
    menu = examples()
    first = menu[0]
    source = source_from({"text": first.text})
    picture = picture_of(source, draw(source.graph, first.method), {})
    catalog = {
        "methods": [
            {"name": m.name, "summary": _summary(m), "textbook": m.has_textbook_form}
            for m in METHODS.values()
        ],
        "outputs": [
            {"name": o.name, "title": o.title, "ending": o.endings[0], "mediaType": o.media_type}
            for o in OUTPUTS.values()
        ],
        "examples": [{"name": example.name, "work": example.work} for example in menu],
        "first": {"about": source.about, "picture": picture},
        "defaultMethod": DEFAULT_METHOD,
        "maxFileBytes": MAX_BYTES,
    }
    return {
        "TEXT": escape(first.text),
        "SVG": picture["svg"],
        "COUNTS": escape(source.about["counts"]),
        **{
            key.upper(): escape(picture["verdict"][key])
            for key in ("headline", "figures", "bounds")
        },
        "SUMMARY": escape(_summary(METHODS[first.method])),
        "DEFAULT_METHOD": DEFAULT_METHOD,
        "METHODS": _method_menu(),
        "EFFORTS": _options(((effort, effort) for effort in EFFORTS), "normal"),
        "EXAMPLES": _example_menu(menu),
        "CATALOG": json.dumps(catalog, separators=(",", ":")).replace("<", "\\u003c"),
    }


def _summary(method: Method) -> str:
    return f"{method.summary}. For {method.applies_to}."


def _options(entries: Iterable[tuple[str, str]], chosen: str = "") -> str:
    return "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(text)}</option>'
        for value, text in entries
    )


def _group(label: str, entries: Iterable[tuple[str, str]]) -> str:
    return f'<optgroup label="{escape(label)}">{_options(entries)}</optgroup>'


def _method_menu() -> str:
    return "".join(
        _group(label, ((m.name, m.name) for m in METHODS.values() if m.has_textbook_form == proven))
        for label, proven in (("Searches", False), ("The paper's constructions", True))
    )


def _example_menu(menu: list[Example]) -> str:
    return "".join(
        _group(method, ((e.name, e.title) for e in menu if e.method == method))
        for method in METHODS
    )
