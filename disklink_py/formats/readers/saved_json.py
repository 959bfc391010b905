"""JSON inside a cell or an attribute of another format."""

from __future__ import annotations

from typing import Any

from ...errors import ReadError
from ..saved_extras import EXTRAS
from .literals import strict_json


def json_in(text: str, where: str, line: int | None) -> Any:
    try:
        return strict_json(text)
    except ReadError as error:
        raise ReadError(f"in {where}, {error.cause}", line) from None


def extras_in(text: str | None, line: int | None) -> dict[str, Any]:
    """The object under `EXTRAS`, if there is one."""
    extras = json_in(text, EXTRAS, line) if text and text.strip() else {}
    return extras if isinstance(extras, dict) else {}
