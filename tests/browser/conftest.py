"""Fixtures for the browser tests: the built site on a plain file server, and watched pages."""

from contextlib import ExitStack
from functools import partial

import pytest
from playwright.sync_api import sync_playwright

from builder import single_file as single
from tests.browser import harness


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
