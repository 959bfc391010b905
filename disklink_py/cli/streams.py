"""Results go to standard output, always as UTF-8. Everything else goes to standard error."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Iterable
from contextlib import suppress

from ..errors import DiskLinkError
from ..text.measure import writable


def write_result(content: str | bytes) -> None:
    """Write to standard output, whatever the locale."""
    if sys.stdout is None:
        raise DiskLinkError("cannot write the result: standard output is closed")
    try:
        if hasattr(sys.stdout, "buffer"):
            # An unbuffered stream may take only a part at a time.
            data = content.encode("utf-8", "replace") if isinstance(content, str) else content
            rest = memoryview(data)
            while rest:
                rest = rest[sys.stdout.buffer.write(rest) :]
        elif isinstance(content, str):
            sys.stdout.write(content)
        else:
            raise DiskLinkError("cannot write the result: standard output takes only text")
        sys.stdout.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        forget_output()
        raise DiskLinkError(f"cannot write the result: {error.strerror}") from None


def write_lines(lines: Iterable[str]) -> None:
    """Write a result for people. Control characters in names never reach their terminal."""
    write_result("".join(writable(line) + "\n" for line in lines))


def write_json(value: object) -> None:
    write_result(json.dumps(value, indent=2, ensure_ascii=False, default=str) + "\n")


def figure(value: object) -> str:
    """A value as people read it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.4g}"
    return f"{value:,}" if isinstance(value, int) else str(value)


def say(message: str) -> None:
    """Tell the user something. A closed standard error does not cost them the result."""
    if sys.stderr is not None:
        with suppress(OSError):
            print(writable(message), file=sys.stderr, flush=True)


def forget_output() -> None:
    """Drop what is still buffered, or Python would fail on it again as it exits."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
