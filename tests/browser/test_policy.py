"""The content security policy holds in the site and in the single file."""

import pytest

from tests.browser.harness import Host

TRY_TO_RUN = """async () => {
  const refused = [];
  const both = new Promise((done) => addEventListener("securitypolicyviolation", (event) => {
    if (refused.push(event.effectiveDirective) === 2) done();
  }));
  const script = Object.assign(document.createElement("script"), { text: "window.ran = true" });
  const button = document.createElement("button");
  button.setAttribute("onclick", "window.ran = true");
  document.body.append(script, button);
  button.click();
  if (!window.ran) await both;
  return [window.ran ?? false, refused.sort()];
}"""
TRY_TO_SEND = """url => new Promise((done) => {
  const request = new XMLHttpRequest();
  request.onloadend = done;
  request.open("GET", url);
  request.send();
}).then(() => {})"""


@pytest.mark.parametrize("form", ["site", "single file"])
def test_stray_scripts_do_not_run_and_nothing_is_sent(
    new_page, site_url, single_file, form, tmp_path
):
    (tmp_path / "index.html").touch()
    with Host(tmp_path) as elsewhere:
        page = new_page(allow_errors=["Content Security Policy"], allow_urls=[elsewhere.url])
        page.add_init_script("Worker.prototype.postMessage = () => {}")  # It need not start Python.
        with page.expect_worker() as python:
            page.goto(site_url if form == "site" else single_file.as_uri())
        assert page.evaluate(TRY_TO_RUN) == [False, ["script-src-attr", "script-src-elem"]]
        for sender in (page, python.value):
            sender.evaluate(TRY_TO_SEND, elsewhere.url)
    assert elsewhere.sent == []
