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
TRY_TO_SEND = "url => fetch(url, { mode: 'no-cors' }).then(() => 'sent', () => 'refused')"


@pytest.mark.parametrize("form", ["site", "single file"])
def test_stray_scripts_do_not_run_and_nothing_is_sent(
    new_page, site_url, single_file, form, tmp_path
):
    page = new_page(allow_errors=["Content Security Policy"])
    page.goto(site_url if form == "site" else single_file.as_uri())
    assert page.evaluate(TRY_TO_RUN) == [False, ["script-src-attr", "script-src-elem"]]
    with Host(tmp_path) as other_origin:
        assert page.evaluate(TRY_TO_SEND, other_origin.url) == "refused"
