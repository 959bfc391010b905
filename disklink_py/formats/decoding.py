"""From bytes to text: compression, byte-order marks, encodings and line ends."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass, field

from ..errors import OptionError, ReadError
from .choices import Choice, Value, choice
from .limits import MAX_BYTES, check_bytes
from .values import line_at

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = (
    (b"PK\x03\x04", "a ZIP archive or a workbook; unpack it, or save the sheet as CSV"),
    (b"\xd0\xcf\x11\xe0", "an Office document; save the sheet as CSV"),
    (b"%PDF-", "a PDF document, not a graph"),
    (b"\x89PNG", "a picture, not a graph"),
    (b"\xff\xd8\xff", "a picture, not a graph"),
    (b"{\\rtf", "rich text; save it as plain text"),
)
_DECLARED = re.compile(rb"""(?:<\?xml[^>]{0,80}encoding|\bcharset)\s*=\s*["']?([\w-]{1,20})""")
_CONTROL = re.compile("[\0-\x08\x0e-\x1f]")


@dataclass(frozen=True)
class Decoded:
    """Text with LF line ends and no byte-order mark, and what was assumed to get it."""

    text: str
    notes: list[str] = field(default_factory=list)
    choices: list[Choice] = field(default_factory=list)


def decode(content: str | bytes, encoding: str | None = None) -> Decoded:
    """The text in a file's bytes, which may be gzipped. Text is only tidied."""
    if isinstance(content, str):
        check_bytes(len(content))
        return Decoded(_tidy(content))
    if not isinstance(content, bytes | bytearray | memoryview):
        raise ReadError(f"expected text or bytes, not {type(content).__name__}; read() takes paths")
    check_bytes(len(content))
    data = _unpacked(bytes(content))
    encoding = encoding or _marked(data)
    if encoding:
        return Decoded(_tidy(_strictly(data, encoding)))
    try:
        return Decoded(_tidy(data.decode()))
    except UnicodeDecodeError:
        return _legacy(data)


def _unpacked(data: bytes) -> bytes:
    if data.startswith(b"\x1f\x8b"):
        import gzip
        import io
        import zlib

        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_BYTES + 1)
        except (OSError, EOFError, zlib.error):
            raise ReadError("the gzip file is damaged or cut short") from None
        check_bytes(len(data))
    for start, what in _NOT_TEXT:
        if data.startswith(start):
            raise ReadError(f"this is {what}")
    return data


def _marked(data: bytes) -> str | None:
    """The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    if len(data) % 2 == 0 and head.count(0) > len(head) // 20:
        even, odd = head[::2].count(0), head[1::2].count(0)
        if max(even, odd) > 2 * min(even, odd):
            return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _strictly(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        before = _with_lf(data[: error.start].decode(encoding, "ignore"))
        cause = f"the text is not valid {encoding.upper()}; mend it, or name its encoding"
        raise ReadError(cause, line_at(before, len(before))) from None
    except (LookupError, ValueError):
        raise OptionError(f"unknown encoding {encoding!r}; try utf-8, utf-16 or cp1252") from None


def _legacy(data: bytes) -> Decoded:
    """Text that is not UTF-8: in the encoding that it declares, or else the likeliest."""
    from .code_pages import CODE_PAGES, likeliest_first

    declared = _DECLARED.search(data, 0, 4096)
    if declared:
        try:
            name = codecs.lookup(declared[1].decode()).name
            if not name.startswith("utf"):
                return Decoded(_tidy(data.decode("cp1252" if name == "iso8859-1" else name)))
        except (LookupError, ValueError):
            pass  # The declaration is wrong, so the content decides.

    lenient = data.decode("utf-8", "replace")
    broken = lenient.count("\ufffd")
    sound = len(lenient) - len(lenient.encode("ascii", "ignore")) - broken
    pages = likeliest_first(data)
    if sound > 2 * broken or not pages:
        _tidy(lenient)
        _strictly(data, "utf-8")  # Damaged UTF-8, which any code page would garble.
    best, *rest = pages
    note = f"The text is not UTF-8; read it as {CODE_PAGES[best].title} ({best})."
    others: dict[Value, str] = {page: f"Read as {CODE_PAGES[page].title}" for page in rest}
    return Decoded(_tidy(data.decode(best)), [note], [choice("encoding", best, note, others)])


def _with_lf(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _tidy(text: str) -> str:
    # Some DOS programs end a file with Ctrl-Z.
    text = _with_lf(text.lstrip("\ufeff").removesuffix("\x1a"))
    if "\0" in text or len(_CONTROL.findall(text, 0, 1000)) > 60:
        first = _CONTROL.search(text)
        raise ReadError(
            "this is binary data, not text", line_at(text, first.start() if first else 0)
        )
    return text
