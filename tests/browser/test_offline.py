"""The three ways to work offline, and updates of the stored site."""

import json
import re
from dataclasses import replace
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from builder import distribution, document, site
from builder.bundling import bundle
from builder.runtime import Part
from tests.browser.driver import PRISM, Driver
from tests.browser.harness import Host, assert_it_draws, assert_it_shows, without_pyodide

# The browser looks for a new service worker by itself, and logs it when the server is gone.
SERVER_GONE = "fetching the script"


STORED_SOON = """async () => {
  for (let tries = 0; tries < 600; tries++) {
    if (await caches.match("index.html")) return true;
    await new Promise((done) => setTimeout(done, 100));
  }
}"""


def visit_until_stored(new_page, host, **options):
    page = new_page(service_workers="allow", allow_urls=[host.url], **options)
    without_pyodide(page).goto(host.url)
    Driver(page).until("html[data-offline=ready]")
    return page


def assert_the_lessons_open(page):
    """Their script and their Python are loaded only now."""
    page.click("#modes [data-mode=lessons]")
    expect(page.locator("#activity svg circle").first).to_be_visible()


def test_the_unpacked_zip_works_offline_after_one_visit(new_page, site_dir, tmp_path):
    with ZipFile(site_dir.parent / distribution.ZIP) as archive:
        archive.extractall(tmp_path)
    with Host(tmp_path) as host:
        page = visit_until_stored(new_page, host, allow_errors=[SERVER_GONE])
        tools = page.context.new_cdp_session(page)
        manifest = tools.send("Page.getAppManifest")
        obstacles = tools.send("Page.getInstallabilityErrors")["installabilityErrors"]
        tools.send("Network.clearBrowserCache")

    assert manifest["errors"] == []
    assert json.loads(manifest["data"])["display"] == "standalone"
    # A test's profile is a private one, in which no site can be installed.
    assert {obstacle["errorId"] for obstacle in obstacles} <= {"in-incognito"}
    large = [path.name for path in host.sent if path.stat().st_size > 1_000_000]
    assert len(large) == len(set(large)), "a large file was downloaded twice"
    assert "disklink-offline.html" not in large

    page = page.context.new_page()  # This one starts Pyodide, from what was stored.
    page.goto(host.url + "?from=bookmark")
    assert_it_draws(page, PRISM)
    assert_the_lessons_open(page)
    notices = page.evaluate("async name => (await fetch(name)).text()", site.NOTICES)
    assert "NetworkX Developers" in notices


def test_the_single_file_works_from_a_disk_and_shares_links(stick, from_disk, app, single_file):
    assert stick.read_bytes() == single_file.read_bytes()
    assert stick.stat().st_size < 25_000_000

    page = from_disk
    assert_it_draws(page, PRISM)
    page.click("#share")
    fragment = page.input_value("#share-link").partition("#")[2]
    page.keyboard.press("Escape")
    page.click("#help")
    with page.expect_popup() as licences:
        page.click("#offline a[target]")
    assert "Mozilla Public License" in licences.value.inner_text("body")
    licences.value.close()
    page.keyboard.press("Escape")
    assert_the_lessons_open(page)

    app.open({"text": "x y"}).follow(f"#{fragment}")
    assert_it_shows(app.page, PRISM)


def test_a_deleted_copy_is_stored_again(new_page, site_dir):
    with Host(site_dir) as host:
        page = visit_until_stored(new_page, host)
        page.evaluate("async () => caches.delete((await caches.keys())[0])")
        page.reload()
        assert page.evaluate(STORED_SOON)


@pytest.fixture
def next_release(site_dir):
    """The site's files with another page and another script, each of which leaves a mark."""
    html = (site_dir / "index.html").read_text("utf-8")
    entries = json.loads(re.search(r'id="disklink-build">(.*?)</script>', html)[1])["parts"]
    parts = [Part(e["role"], e["name"], (site_dir / e["url"]).read_bytes()) for e in entries]
    page = bundle("src/main.js", split=True)
    marked = page.code + "document.body.dataset.script = 'next';"
    page = replace(page, script="main-NEXT.js", files=page.files | {"main-NEXT.js": marked})
    template = document.template().replace("<body", '<body data-page="next"')
    return site.build(template, page, parts, "Notices")


def marks(page):
    return [page.get_attribute("body", name) for name in ("data-page", "data-script")]


LOOK_FOR_UPDATE = """async () => {
  const registration = await navigator.serviceWorker.ready;
  await registration.update();
  const worker = registration.installing ?? registration.waiting;
  while (worker?.state === "installing") await new Promise((done) => setTimeout(done, 20));
  return worker?.state ?? "redundant";
}"""


def test_an_update_is_taken_whole_or_not_at_all(new_page, site_dir, next_release, tmp_path):
    with Host(site_dir) as host:
        page = visit_until_stored(new_page, host, allow_errors=["integrity", SERVER_GONE])
        assert_it_draws(page, PRISM)

        host.folder = tmp_path
        old_page = {"index.html": (site_dir / "index.html").read_bytes()}
        for half_uploaded in ({"assets/main-NEXT.js": b"// cut off"}, old_page):
            distribution.write_folder(tmp_path, next_release | half_uploaded)
            assert page.evaluate(LOOK_FOR_UPDATE) == "redundant"

        distribution.write_folder(tmp_path, next_release)
        host.sent.clear()
        assert page.evaluate(LOOK_FOR_UPDATE) == "installed"
        assert not [path for path in host.sent if path.suffix in (".wasm", ".zip")]
        page.reload()
        assert marks(page) == [None, None]
        page.get_by_role("button", name="Update").wait_for()

    # Waiting for a navigation would not do: the page's own rewriting of its address is one.
    page.get_by_role("button", name="Update").click()
    expect(page.locator("body")).to_have_attribute("data-script", "next")
    assert marks(page) == ["next", "next"]
    assert_it_shows(page, PRISM)
    assert len(page.evaluate("caches.keys()")) == 1
