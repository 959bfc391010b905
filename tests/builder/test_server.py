import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

import pytest

from builder import server
from builder.system import ROOT, BuildError


def test_serve_builds_the_site_and_says_where_it_is(tmp_path):
    command = [sys.executable, ROOT / "build.py", "serve", "--site-only", "--port", "0"]
    with subprocess.Popen(
        [*command, "--out", tmp_path], stdout=subprocess.PIPE, text=True
    ) as serve:
        try:
            [url] = [word for word in serve.stdout.readline().split() if word.startswith("http")]
            with build_opener(ProxyHandler({})).open(url) as response:
                html = response.read()
        finally:
            serve.terminate()
    assert b"data-vertex" in html
    assert html == (tmp_path / "site" / "index.html").read_bytes()


def test_a_chosen_port_that_is_taken_is_an_error(tmp_path):
    with server.Server(tmp_path) as first, pytest.raises(BuildError, match="port"):
        server.serve(tmp_path, first.server_port)
