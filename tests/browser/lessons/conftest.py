"""One started page for the classroom's tests, since starting Python takes seconds."""

import pytest

from tests.browser.lessons.classroom import Classroom


@pytest.fixture(scope="session")
def opened(watched_page, site_url):
    with watched_page(permissions=["clipboard-read", "clipboard-write"]) as page:
        yield Classroom(page).visit(site_url)


@pytest.fixture
def room(opened):
    """The page on a laptop, in the light theme and without motion."""
    opened.page.set_viewport_size({"width": 1280, "height": 800})
    opened.page.emulate_media(color_scheme="light", reduced_motion="reduce")
    opened.page.evaluate("document.activeElement.blur()")
    return opened
