"""Finding Chromium for the tests and benchmarks, or getting it."""

from __future__ import annotations

import os
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

from .system import BuildError, locked, say, tool

SETTING = "DISKLINK_CHROMIUM"
NAMES = (
    *("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"),
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
)
ADVICE = f"""the browser tests need Chromium or Chrome, and none was found. Do one of these:
  sudo apt-get install chromium        (Debian; on Fedora: sudo dnf install chromium)
  {tool("playwright")} install --with-deps chromium
  set {SETTING} to the path of the browser's program"""


def find_chromium() -> str | None:
    """The browser that the setting names, or else one on PATH or in its usual place."""
    if chosen := os.environ.get(SETTING):
        if found := shutil.which(chosen):
            return found
        raise BuildError(f"{SETTING} is {chosen}, which is not a program")
    return next(filter(None, map(shutil.which, NAMES)), None)


def get_chromium() -> str:
    """Find a browser, or else install one."""
    with locked("chromium"):
        found = find_chromium() or _from_playwright(download=False)
        # The system's package comes first where possible, since it brings the libraries it needs.
        found = found or _from_system() or _from_playwright(download=True)
    if not found:
        raise BuildError(ADVICE)
    return found


def _from_system() -> str | None:
    if not (hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get")):
        return None
    say("Installing Chromium with apt-get")
    environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    for arguments in (["update"], ["install", "--yes", "--no-install-recommends", "chromium"]):
        command = ["apt-get", "-qq", "-o", "DPkg::Lock::Timeout=120", *arguments]
        subprocess.run(command, env=environment, stdout=subprocess.DEVNULL)
    return find_chromium()


def _from_playwright(*, download: bool) -> str | None:
    if download:
        say("Downloading Chromium with Playwright")
        subprocess.run([tool("playwright"), "install", "--no-shell", "chromium"])
    # In a thread of its own, since the caller's may have started Playwright already.
    with ThreadPoolExecutor(1) as thread:
        return shutil.which(thread.submit(_playwright_path).result())


def _playwright_path() -> str:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        return playwright.chromium.executable_path
