"""The page's entry point: one JSON request in, one JSON answer out.

Each request carries all that it needs, apart from a running search, so the page can replace a
crashed worker and carry on. A call's module is imported when the call is first made.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from importlib import import_module

from ..errors import DiskLinkError, ReadError

CALLS = {
    "decode": "sources",
    "readings": "readings",
    "show": "pictures",
    "judge": "pictures",
    "export": "pictures",
    "start": "jobs",
    "step": "jobs",
    "warm_up": "jobs",
    "edit": "editing",
    "edge_value": "editing",
}
"""Each call is the function of that name in its module, and the payload gives its arguments."""


def handle(request: str) -> str:
    """Answer `{"call", "payload"}` with `{"result"}` or `{"error": {"message", "line"}}`."""
    try:
        asked = json.loads(request)
        result = _function(asked["call"])(**(asked.get("payload") or {}))
        return json.dumps({"result": result}, separators=(",", ":"), allow_nan=False)
    except DiskLinkError as error:
        message, line = str(error), error.line if isinstance(error, ReadError) else None
    except MemoryError:
        message, line = "this graph needs more memory than the browser gives", None
    except Exception as error:
        message, line = f"DiskLink ran into a bug ({type(error).__name__}: {error})", None
    return json.dumps({"error": {"message": message, "line": line}})


def _function(call: str) -> Callable[..., object]:
    """One of `CALLS`, or for "classroom.NAME" a function in that module's `__all__`."""
    group, _, name = call.rpartition(".")
    if group == "classroom" or call in CALLS:
        module = import_module(f"{__name__}.{group or CALLS[call]}")
        if not group or name in module.__all__:
            function: Callable[..., object] = getattr(module, name)
            return function
    raise DiskLinkError(f"unknown call {call!r}")
