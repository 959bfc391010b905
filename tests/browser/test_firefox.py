"""One smoke test of the site and the single file in Firefox."""

import json
import os
import shutil

import pytest

from builder.system import WEB, run, tool
from tests import judge

NAMES = ["firefox", "firefox-esr", "/Applications/Firefox.app/Contents/MacOS/firefox"]
CHOSEN = os.environ.get("DISKLINK_FIREFOX")
FIREFOX = CHOSEN or next(filter(None, map(shutil.which, NAMES)), None)


@pytest.mark.skipif(FIREFOX is None, reason="needs Firefox on PATH or in DISKLINK_FIREFOX")
def test_firefox_draws_in_the_site_and_the_single_file(site_url, single_file):
    edges = ["pq", "pr", "qr", "rs"]
    text = "\n".join(map(" ".join, edges))
    driver = WEB / "tools" / "firefox.js"

    site, file = json.loads(
        run(tool("node"), driver, FIREFOX, text, "s", site_url, single_file.as_uri())
    )

    for shown in (site, file):
        pos = {name: (x, y) for name, x, y in shown["disks"]}
        assert pos.keys() == set("pqrs"), shown["status"]
        assert judge.faults(edges, pos) == []
        assert shown["errors"] == []
