"""Plain data, and the content of yEd's labels."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ....text.measure import xml_escaped
from ...readers.graphml.saved import FRAME, PLACE
from ...readers.graphml.yed import NOT_HTML
from ...saved_extras import EXTRAS
from ..exported import as_json
from ..html import html_line, is_plain

_TYPES = {"disklink_unit": "int", FRAME: "int", PLACE: "int", "invisible": "boolean"}
_TYPES |= dict.fromkeys(("x", "y", "weight"), "double")


class Keys:
    """Writes plain data, and declares the keys that it has used."""

    def __init__(self) -> None:
        self.ids: dict[tuple[str, str], str] = {}

    def data(self, owner: str, values: Mapping[str, object]) -> str:
        elements = []
        for name, value in values.items():
            is_shared = name == EXTRAS or (owner, name) == ("edge", "label")
            id = self.ids[owner, name] = f"{owner}_{name}" if is_shared else name
            text = "true" if value is True else xml_escaped(str(value))
            elements.append(f'<data key="{id}">{text}</data>')
        return "".join(elements)

    def declarations(self) -> list[str]:
        return [
            f'  <key id="{id}" for="{owner}" attr.name="{name}" '
            f'attr.type="{_TYPES.get(name, "string")}"/>'
            for (owner, name), id in self.ids.items()
        ]


def extras_data(extras: Mapping[str, object]) -> dict[str, str]:
    return {EXTRAS: as_json(extras)} if extras else {}


def label_content(lines: Sequence[str]) -> str:
    """yEd renders a label that begins with <html>, unless something stands before that."""
    if not is_plain(lines):
        return xml_escaped(f"<html>{'<br>'.join(map(html_line, lines))}</html>")
    text = "\n".join(lines)
    guarded = text.lstrip().lower().startswith(("<html", NOT_HTML))
    return xml_escaped(NOT_HTML + text if guarded else text)
