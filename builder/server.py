"""A plain file server on this computer only."""

from __future__ import annotations

import errno
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from .system import BuildError

DEFAULT_PORT = 8000


class Handler(SimpleHTTPRequestHandler):
    """Serves files quietly."""

    def guess_type(self, path: object) -> str:
        # Windows' registry may call scripts plain text, which browsers refuse to run.
        return "text/javascript" if str(path).endswith("js") else super().guess_type(str(path))

    def log_message(self, format: str, *args: object) -> None:
        pass


class Server(ThreadingHTTPServer):
    """Serves a folder. Port 0 is any free one."""

    request_queue_size = 64

    def __init__(self, folder: Path, port: int = 0, handler: type[Handler] = Handler) -> None:
        super().__init__(("127.0.0.1", port), partial(handler, directory=str(folder)))
        self.url = f"http://127.0.0.1:{self.server_port}/"

    def handle_error(self, request: object, client_address: object) -> None:
        """A browser that leaves in the middle of a download is no error."""
        if not isinstance(sys.exception(), ConnectionError):
            sys.excepthook(*sys.exc_info())


def serve(folder: Path, port: int | None) -> None:
    """Serve until interrupted: on the given port, or else on the usual one if it is free."""
    try:
        server = Server(folder, DEFAULT_PORT if port is None else port)
    except (OSError, OverflowError) as error:
        if port is not None or getattr(error, "errno", None) != errno.EADDRINUSE:
            raise BuildError(f"cannot serve on that port: {error}") from None
        server = Server(folder)
    with server:
        print(f"DiskLink is at {server.url} (Ctrl+C stops the server)", flush=True)
        server.serve_forever()
