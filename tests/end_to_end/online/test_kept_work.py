"""What is typed into the pages outlasts reloads, other tabs and other users."""

import json

import pytest
from browser import open_browser
from online_judge import PASSWORD
from selenium.webdriver import ActionChains
from selenium.webdriver.support.select import Select


@pytest.fixture
def site(judge):
    guest = judge.serve(workers=0)
    with open_browser(guest.url) as browser:
        yield browser, judge.new_admin(guest), guest.register("ann"), guest.register("bob")
        assert [error for error in browser.errors() if "status of 4" not in error] == []


def type_on(browser, keys):
    ActionChains(browser.driver).send_keys(keys).perform()


def test_a_form_keeps_what_was_typed_until_it_is_sent(site):
    browser, admin, ann, _ = site
    contest = admin.contest(["runs"], start=600)
    browser.switch_to("ann")
    browser.visit(f"/contests/{contest}")
    browser.click("Ask a question")
    browser.fill(question="Is n")
    admin.contest(["runs"], number=contest)
    browser.find(".countdown", "left")
    type_on(browser, " even?")
    browser.reload()
    assert browser.value("question") == "Is n even?"
    browser.look("unsent-question")
    browser.click("Send")
    browser.find(".clarification", "Is n even?")
    browser.reload()
    assert browser.value("question") == ""
    browser.click("Ask a question")
    browser.fill(question="Private")
    ann.call("POST", f"contests/{contest}/clarifications", {"question": "And odd?"})

    browser.switch_to("admin")
    assert "Private" not in browser.driver.execute_script("return JSON.stringify(sessionStorage)")
    browser.visit(f"/contests/{contest}")
    browser.all("[name=answer]")[1].send_keys("Not al")
    admin.contest(["runs"], number=contest, title="Renamed")
    browser.find("h1", "Renamed")
    type_on(browser, "ways")
    assert [one.get_property("value") for one in browser.all("[name=answer]")] == ["", "Not always"]

    browser.visit(f"/contests/{contest}/edit")
    browser.fill(penalty="7")
    browser.find("[value=more]").click()
    admin.contest(["runs"], number=contest, title="Newer")
    browser.reload()
    assert (browser.value("title"), browser.value("penalty")) == ("Newer", "7")
    browser.click("Save")
    browser.find(".card", "More")
    browser.click("Edit")
    browser.fill(penalty="9")
    browser.reload()
    browser.click("Discard them")
    assert browser.value("penalty") == "7"

    browser.visit("/account")
    browser.fill(old_password=PASSWORD, password="a new secret")
    assert "secret" not in browser.driver.execute_script("return JSON.stringify(sessionStorage)")
    browser.click("Change it")
    browser.find(".notice", "It is changed")
    assert (browser.value("old_password"), browser.value("password")) == ("", "")


def bring_back(browser, place):
    Select(browser.find(".earlier")).select_by_index(place)
    return browser.editor("getValue")


def test_a_draft_is_never_replaced_without_a_way_back(site, spar):
    browser, _, ann, _ = site
    browser.switch_to("ann")
    for parts, text in [(["language"], "python"), (["source", "runs", "python"], "released")]:
        key = json.dumps(["v1", "ann", *parts], separators=(",", ":"))
        browser.driver.execute_script("localStorage.setItem(...arguments)", key, text)
    browser.visit("/problems/runs")
    assert browser.editor("getValue") == "released"

    browser.click("ann", "#account")
    browser.click("Log out")
    browser.click("Runs")
    browser.submit("as a guest")
    browser.click("Log in or register")
    browser.enter("ann", "Log in")
    assert browser.editor("getValue") == "as a guest"
    assert bring_back(browser, 1) == "released"

    browser.editor("setValue", "unsent")
    browser.visit(f"/submissions/{ann.submit('sent')}")
    browser.click("Open in the editor")
    browser.find(".CodeMirror", "sent")
    browser.find("[type=file]").send_keys(str(spar.write("mine.py", "from a file")))
    browser.find(".CodeMirror", "from a file")
    browser.click("Start over")
    browser.reload()
    browser.look("earlier-drafts")
    assert [bring_back(browser, place) for place in range(1, 6)] == [
        "from a file", "sent", "unsent", "as a guest", "released"]

    with browser.another_tab():
        browser.visit("/problems/runs")
        browser.editor("setValue", "newer")
    browser.find(".CodeMirror", "newer")
    browser.editor("focus")
    browser.editor("execCommand", "goDocEnd")
    type_on(browser, "!")
    browser.reload()
    assert browser.editor("getValue") == "newer!"

    # A tab that was asleep hears of no change.
    browser.driver.execute_script("localStorage.setItem(arguments[0], 'unheard')", key)
    browser.editor("setValue", "newer!!")
    assert bring_back(browser, 1) == "unheard"

    browser.switch_to("bob")
    browser.visit("/problems/runs")
    assert not browser.find(".earlier").is_displayed()
    stored = browser.driver.execute_script("return {...localStorage}")
    assert {json.loads(key)[1] for key, text in stored.items() if "as a guest" in text} == {"ann"}


@pytest.mark.full
def test_an_open_tab_acts_only_as_the_user_that_it_was_opened_for(site):
    browser, _, _, bob = site
    name = "Юля O'Neil (2)"
    first = bob.register(name)
    browser.switch_to(name)
    browser.visit("/problems/runs")
    with browser.another_tab():
        browser.switch_to("bob")
    browser.submit("print('mine')")
    browser.find(".workbench .notice", f"bob has logged in since this page was opened for {name}")
    browser.look("another-user")
    assert bob.get("submissions")["submissions"] == []
    browser.click(f"Log in as {name}")
    browser.enter(name, "Log in")
    browser.click("Submit")
    browser.find(".headline", "in the queue")
    assert first.get("submissions/1")["source"] == "print('mine')"

    browser.click("Courses")
    browser.fill(code="half")
    first.call("DELETE", "tokens")
    browser.click("Join", "main button")
    browser.find("main .notice", "Your session has ended")
    browser.click(f"Log in as {name}")
    browser.enter(name, "Log in")
    assert browser.value("code") == "half"

    browser.visit("/account")
    bob.log_in(name).call("DELETE", "tokens")
    browser.click("Log out")
    browser.find("#account", "Log in")
