"""What the build writes into index.html, so that the page is whole before Python has loaded."""

from __future__ import annotations

import json
from collections.abc import Iterable
from html import escape

from ..export import OUTPUTS
from ..formats.limits import MAX_BYTES
from ..job import draw
from ..methods import DEFAULT_METHOD, METHODS, Group, Method
from ..options import DIRECTIONS, EFFORTS
from ..render import Style
from ..text.colors import hex_color
from .editing.forms import COLOURS
from .examples import NEW_WORK_METHOD, Example, examples
from .pictures import picture_of
from .planning import controls_of
from .sources import source_from


def substitutions() -> dict[str, str]:
    """The HTML that replaces each `<!--KEY-->`."""
    menu = examples()
    first = menu[0]
    source = source_from({"text": first.text})
    picture = picture_of(source, draw(source.graph, first.method, bends=True), {})
    catalog = {
        "methods": [
            {
                "name": m.name,
                "summary": _summary(m),
                "textbook": m.has_textbook_form,
                "controls": [*controls_of(m.name), "textbook" if m.has_textbook_form else "search"],
            }
            for m in METHODS.values()
        ],
        "outputs": [
            {"name": o.name, "title": o.title, "ending": o.endings[0], "mediaType": o.media_type}
            for o in OUTPUTS.values()
        ],
        "examples": [{"name": example.name, "work": example.work} for example in menu],
        "first": {"about": source.about, "picture": picture},
        "colours": [{"name": name, "hex": hex_color(name)} for name in COLOURS],
        "defaultMethod": NEW_WORK_METHOD,
        "plainMethod": DEFAULT_METHOD,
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
        "SUMMARY": escape(picture["choice"]),
        "PLAIN_METHOD": DEFAULT_METHOD,
        "FONT_SIZE": str(Style().label_size),
        "DIRECTIONS": _options((direction, direction) for direction in DIRECTIONS),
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
        _group(group.value, ((m.name, m.name) for m in METHODS.values() if m.group is group))
        for group in Group
    )


def _example_menu(menu: list[Example]) -> str:
    """Grouped as the methods are. An example that is there for its method names it."""
    titles = {e: e.title + f" ({e.method})" * (e.method != NEW_WORK_METHOD) for e in menu}
    return "".join(
        _group(group.value, ((e.name, titles[e]) for e in menu if METHODS[e.method].group is group))
        for group in Group
    )
