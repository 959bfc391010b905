"""Fixtures for the browser tests: the built site on a plain file server, and watched pages."""

from contextlib import ExitStack
from functools import partial

import pytest
from playwright.sync_api import sync_playwright

from builder import single_file as single
from tests.browser import harness
from tests.browser.driver import PRISM, PRISM_POS, Driver, placed
from tests.browser.lessons.classroom import Classroom

LAPTOP = {"width": 1280, "height": 800}


@pytest.fixture(scope="session")
def site_dir():
    """The built site: DISKLINK_SITE, or else dist/site."""
    if not (harness.SITE / "index.html").is_file():
        pytest.fail(f"{harness.SITE} has no site; run `python3 build.py test`", pytrace=False)
    return harness.SITE


@pytest.fixture(scope="session")
def site_url(site_dir):
    """The site's address, which is a sub-path and ends in a slash."""
    with harness.Host(site_dir) as host:
        yield host.url


@pytest.fixture(scope="session")
def single_file(site_dir):
    """The single file's path."""
    path = site_dir / single.NAME
    if not path.is_file():
        pytest.fail(f"{path} is missing; build without --site-only", pytrace=False)
    return path


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright, harness.launch(playwright) as chromium:
        yield chromium


@pytest.fixture(scope="session")
def watched_page(browser, site_url):
    """`with watched_page(**options) as page`, for fixtures that share a page between tests."""
    return partial(harness.watched_page, browser, site_url)


@pytest.fixture
def new_page(watched_page):
    """Makes pages, each in a fresh profile. See `harness.watched_page` for the options."""
    with ExitStack() as pages:
        yield lambda **options: pages.enter_context(watched_page(**options))


@pytest.fixture
def page(new_page):
    """A blank page that fails the test on a console error or a request outside the site."""
    return new_page()


@pytest.fixture(scope="session")
def started(watched_page, site_url):
    """The one page that most tests share."""
    with watched_page(permissions=["clipboard-read", "clipboard-write"]) as page:
        Driver(harness.without_pyodide(page)).visit(site_url)
        yield page


@pytest.fixture
def laptop(started):
    """That page on a laptop, in the light theme, without motion, and with its options unfolded."""
    if started.viewport_size != LAPTOP:
        started.set_viewport_size(LAPTOP)
    started.emulate_media(media="screen", color_scheme="light", reduced_motion="reduce")
    started.evaluate(
        """() => {
            for (const dialog of document.querySelectorAll("dialog[open]")) dialog.close();
            document.querySelector("#stop-presenting").click();
            for (const fold of document.querySelectorAll(".fold")) fold.open = true;
            document.querySelector("[data-tool=move]").click();
            document.activeElement.blur();
        }"""
    )
    return started


@pytest.fixture
def app(laptop):
    """The page with a prism on it, in default options and view."""
    return Driver(laptop).open(placed(PRISM, PRISM_POS))


@pytest.fixture
def room(laptop):
    return Classroom(laptop)


@pytest.fixture(scope="session")
def stick(started, tmp_path_factory):
    """The single file, as the site's help hands it out."""
    Driver(started).open({"text": ""}).press("Escape").click("Help")
    with started.expect_download() as download:
        started.click("#offline a[download]")
    path = tmp_path_factory.mktemp("media") / "USB stick é" / download.value.suggested_filename
    download.value.save_as(path)
    started.keyboard.press("Escape")
    return path


@pytest.fixture(scope="session")
def started_from_disk(watched_page, stick):
    with watched_page(offline=True, allow_urls=[stick.as_uri()], reduced_motion="reduce") as page:
        Driver(page).visit(stick.as_uri())
        yield page


@pytest.fixture
def from_disk(started_from_disk):
    """The single file with no network, which tests share that need Pyodide itself."""
    started_from_disk.evaluate("document.querySelector('dialog[open]')?.close()")
    Driver(started_from_disk).open({"text": "a b", "method": "coloring"})
    return started_from_disk
