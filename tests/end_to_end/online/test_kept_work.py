"""What is typed into the pages outlasts reloads, other tabs and other users."""

import pytest
from browser import open_browser
from online_judge import PASSWORD
from selenium.webdriver import ActionChains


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
