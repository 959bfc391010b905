"""A static host and a watched browser, for the browser tests and benchmarks."""

import os
import re
import threading
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

from builder.browsers import get_chromium
from builder.server import Handler, Server
from builder.system import ROOT
from disklink_py.bridge import handle
from tests.browser.driver import PATIENCE, Driver

SITE = Path(os.environ.get("DISKLINK_SITE") or ROOT / "dist" / "site").resolve()
SUB_PATH = "/some/course/"
expect.set_options(timeout=PATIENCE)
ALWAYS_PYODIDE = bool(os.environ.get("DISKLINK_PYODIDE"))
UNWANTED_FEATURES = (
    # The address bar's own pages, which take a second to load in each new profile.
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup"),
    # This list replaces Playwright's, so it repeats those that upset a test or use the network.
    *("AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "PaintHolding"),
    *("AimEnabled", "HttpsUpgrades", "MediaRouter", "NetworkTimeServiceQuerying"),
    *("OptimizationHints", "PreconnectToSearch", "Translate"),
)
NATIVE_WORKER = """window.Worker = class {
  async postMessage(message) {
    const isRequest = typeof message === "string";
    const json = await (isRequest && window.bridge(message));
    this.onmessage?.({ data: isRequest ? { type: "answer", json } : { type: "ready" } });
  }
  terminate() { this.onmessage = null; }
};"""


class Host:
    """Serves a folder from a sub-path, with no special headers, and lists what was asked for."""

    def __init__(self, folder):
        self.folder = folder
        self.sent = []
        host = self

        class FromSubPath(Handler):
            def translate_path(self, path):
                self.directory = str(host.folder)
                inside = path.startswith(SUB_PATH)
                return super().translate_path(path[len(SUB_PATH) - 1 :]) if inside else ""

            def copyfile(self, source, outputfile):
                host.sent.append(Path(source.name))
                super().copyfile(source, outputfile)

        self._server = Server(folder, handler=FromSubPath)
        self.url = self._server.url + SUB_PATH[1:]

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def stop(self):
        self._server.shutdown()
        self._server.server_close()

    def __exit__(self, *_):
        self.stop()


def launch(playwright):
    flags = ["--disable-gpu", f"--disable-features={','.join(UNWANTED_FEATURES)}"]
    return playwright.chromium.launch(executable_path=get_chromium(), args=flags)


@contextmanager
def watched_page(browser, site_url, *, allow_errors=(), allow_urls=(), **options):
    """A page in a fresh profile. Leaving it fails on a console error or a stray request.

    `allow_errors` are regular expressions for expected errors, `allow_urls` further folders that
    may be requested, and `options` go to Playwright's `new_context`. Service workers are blocked
    unless `service_workers="allow"`, since storing the site takes time.
    """
    options = {"service_workers": "block", "viewport": {"width": 1280, "height": 800}, **options}
    errors, requests = [], []

    def on_console(message):
        if message.type == "error":
            errors.append(f"{message.text} ({message.location['url'][:200]})")

    with browser.new_context(**options) as context:
        context.set_default_timeout(PATIENCE)
        context.on("console", on_console)
        context.on("weberror", lambda event: errors.append(event.error.stack or str(event.error)))
        context.on("request", lambda request: requests.append(request.url))
        yield context.new_page()
    allowed = (site_url, *allow_urls, "data:", "blob:", "about:")
    stray = [url for url in requests if not re.match(r"file:.*\.html$", url)]
    stray = [url for url in stray if not url.startswith(allowed)]
    assert not stray, f"requests outside the site: {stray}"
    unexpected = [text for text in errors if not any(re.search(p, text) for p in allow_errors)]
    assert not unexpected, f"errors in the console: {unexpected}"


def without_pyodide(page):
    """Let the bridge answer this page from the tests' own process, for tests of the page itself.

    That saves the seconds that Pyodide takes to start, and two thirds of the time of each call.
    """
    if not ALWAYS_PYODIDE:
        page.expose_function("bridge", handle)
        page.add_init_script(NATIVE_WORKER)
    return page


def assert_it_draws(page, text):
    """Give the page an edge list, and judge the picture that Python answers with."""
    Driver(page).editor.fill(text)
    assert_it_shows(page, text)


def assert_it_shows(page, text):
    names = set(text.split())
    driver = Driver(page)
    driver.until(f"#drawing circle[data-vertex='{min(names)}']")
    driver.settle()
    assert driver.pos.keys() == names
    assert driver.faults(text) == []
