"""The pages over HTTPS, behind nginx with the configuration that the manual gives."""

import os

import pytest
from browser import FLAGS, open_browser
from harness import eventually
from nginx import running_nginx
from online_judge import Judge, zipped
from packages import FILES, RIGHT
from postgres import free_port

HOST = "judge.test"
# A page that waits also asks again now and then, so what it shows does not prove a live stream.
RECORD_EVENTS = """
    window.heard = [];
    window.EventSource = class extends EventSource {
      constructor(url) {
        super(url);
        this.addEventListener("message", ({ data }) => window.heard.push(data));
      }
    };"""
SCRIPTS_AND_STYLES = """
    return performance.getEntriesByType("resource").filter((one) => /\\.(js|css)$/.test(one.name))
      .map((one) => [one.name, one.nextHopProtocol, one.encodedBodySize, one.decodedBodySize]);"""


@pytest.fixture
def site(spar, monkeypatch):
    """The judge has no worker yet. Its admin's client goes straight to it."""
    port = free_port()
    url = f"https://{HOST}:{port}"
    monkeypatch.setattr("browser.FLAGS", FLAGS + [
        "--ignore-certificate-errors",
        f"--host-resolver-rules=MAP {HOST} 127.0.0.1, MAP * ~NOTFOUND"])
    with Judge(spar, str(spar.folder / "judge.sqlite")) as judge:
        admin = judge.new_admin(judge.serve("--public-url", url, workers=0))
        with running_nginx(spar.folder / "nginx", HOST, port, admin.url), \
                open_browser(url) as browser:
            yield browser, judge, admin
            assert browser.errors() == []


def has_heard(browser, event):
    return eventually(lambda: event in browser.driver.execute_script("return window.heard"))


def test_logging_in_a_large_upload_and_live_events(site, spar):
    browser, judge, admin = site
    browser.visit("/account")
    loaded = browser.driver.execute_script(SCRIPTS_AND_STYLES)
    assert loaded and all(protocol == "h2" and (sent < size or size < 500)
                          for _, protocol, sent, size in loaded), loaded
    browser.enter("admin", "Log in")
    cookie = browser.driver.get_cookie("spar_session")
    assert (cookie["domain"], cookie["secure"], cookie["httpOnly"]) == (HOST, True, True)

    # By itself, nginx refuses a body of over 1 MiB.
    archive = zipped(FILES | {"attachments/large": os.urandom(3 << 20)})
    worker = judge.worker()
    browser.visit("/admin/problems")
    browser.find("[type=file]").send_keys(str(spar.write("double.zip", archive)))
    browser.click("Upload")
    browser.find(".version", "Passed its check")
    assert admin.request("GET", "admin/problems/double/versions/1").body == archive
    worker.terminate()
    worker.wait()

    contest = admin.contest(["double"])
    browser.visit(f"/contests/{contest}")
    browser.driver.execute_script(RECORD_EVENTS)
    browser.click("Double", ".card")
    browser.submit(RIGHT)
    browser.find(".waiting")
    judge.worker()
    browser.find(".headline", "Accepted")
    assert has_heard(browser, f"submission {admin.get('submissions')['submissions'][0]['id']}")
    admin.call("POST", f"contests/{contest}/announcements", {"text": "Ten minutes are left."})
    browser.find(".banner .notice", "Ten minutes are left.")
    assert has_heard(browser, "contest")
