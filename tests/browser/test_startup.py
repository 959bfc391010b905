"""Starting Python: what shows meanwhile, failed loads, and workers that crash or get stuck."""

import gzip
import shutil

import pytest
from playwright.sync_api import expect

from builder import single_file
from tests.browser.driver import PRISM, Driver
from tests.browser.harness import Host, assert_it_draws, assert_it_shows, without_pyodide

WASM = "**/pyodide.asm.wasm"
FAILED_REQUEST = "Failed to load resource"


def failure(page):
    return Driver(page).settle("error").verdict


def test_the_example_and_the_editor_come_before_python(page, site_url):
    held = []
    page.route(WASM, lambda route: held.append(route))
    page.goto(site_url)
    expect(page.locator("#drawing circle[data-vertex]").first).to_be_visible()
    expect(page.locator("#status")).to_have_attribute("data-state", "loading")
    expect(page.locator("#stage-of-work")).to_contain_text("Downloading Python")
    Driver(page).editor.fill(PRISM)
    assert page.workers == []

    held[0].continue_()
    assert_it_shows(page, PRISM)


def test_a_first_visit_is_at_most_11_mb(site_dir):
    files = [p for p in site_dir.rglob("*") if p.is_file() and p.name != single_file.NAME]
    assert sum(len(gzip.compress(path.read_bytes(), 1)) for path in files) <= 11_000_000


def test_a_failed_download_says_why_and_can_be_tried_again(new_page, site_url):
    page = without_pyodide(new_page(allow_errors=[FAILED_REQUEST]))
    faults = {
        "the server answered 404": lambda route: route.fulfill(status=404),
        "the connection failed": lambda route: route.abort(),
        "is damaged": lambda route: route.fulfill(body="<h1>Log in to this network</h1>"),
    }
    for attempt, (reason, fault) in enumerate(faults.items()):
        page.route(WASM, fault)
        page.click("#retry") if attempt else page.goto(site_url)
        expect(page.locator("#status[data-state=error]")).to_contain_text(reason, timeout=60_000)
        assert "pyodide.asm.wasm" in failure(page)

    page.unroute(WASM)
    page.click("#retry")
    assert_it_draws(page, PRISM)


def test_a_stalled_download_is_given_up(page, site_url):
    page.clock.install()
    page.route("**/assets/*/*", lambda route: None)
    page.goto(site_url)
    expect(page.locator("#stage-of-work")).to_contain_text("Downloading Python")
    page.clock.fast_forward("00:31")
    assert "the server stopped sending" in failure(page)


def test_a_runtime_that_does_not_compile_says_so(new_page, site_dir, tmp_path):
    shutil.copytree(site_dir, tmp_path, dirs_exist_ok=True)
    [wasm] = tmp_path.glob(WASM)
    wasm.write_bytes(bytes(wasm.stat().st_size))
    with Host(tmp_path) as host:
        page = new_page(allow_urls=[host.url])
        page.goto(host.url)
        assert "WebAssembly" in failure(page)


def test_a_start_that_hangs_is_given_up(page, site_url, site_dir):
    size = next(site_dir.glob("assets/*/worker.js")).stat().st_size
    page.route("**/assets/*/worker.js", lambda route: route.fulfill(body=" " * size))
    page.clock.install()
    with page.expect_worker():
        page.goto(site_url)
    page.clock.fast_forward("01:01")
    assert "could not start: it gave no answer" in failure(page)


def test_a_missing_script_says_so(new_page, site_url):
    page = new_page(allow_errors=[FAILED_REQUEST])
    page.route("**/main-*.js", lambda route: route.fulfill(status=404))
    page.goto(site_url)
    assert "could not be downloaded" in failure(page)


def test_the_site_opened_from_a_disk_points_to_the_single_file(new_page, site_dir):
    page = new_page(allow_errors=["file:"], allow_urls=[site_dir.as_uri()])
    page.goto((site_dir / "index.html").as_uri())
    assert single_file.NAME in failure(page)


FIRST_WORKER = """{
  const [Usual, script] = [Worker, `onmessage = ({ data }) => {
    if (typeof data !== "string") postMessage({ type: "ready" });
    else if (data.includes("warm_up")) postMessage({ type: "answer", json: "{}" });
    else { TROUBLE }
  }`];
  window.Worker = function () {
    window.Worker = Usual;
    return new Real(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  };
}"""


@pytest.mark.parametrize("trouble", ["throw new Error('no memory')", "for (;;);"])
def test_a_crashed_or_stuck_worker_is_replaced_without_the_network(page, site_url, trouble):
    page.clock.install()
    page.add_init_script("window.Real = Worker")
    without_pyodide(page).add_init_script(FIRST_WORKER.replace("TROUBLE", trouble))
    driver = Driver(page).visit(site_url)
    page.context.set_offline(True)
    [first] = page.workers
    with first.expect_event("close"):
        driver.editor.fill(PRISM)
        if trouble.startswith("for"):
            page.clock.run_for(1000)
            page.clock.fast_forward("01:01")
    assert_it_shows(page, PRISM)
    assert driver.work["text"] == PRISM
