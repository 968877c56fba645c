"""The pages of contests and homework change no result by the way, and say what is so."""

import pytest
from browser import open_browser
from online_judge import Client, utc
from packages import FILES, RIGHT, SCORED, wrong_on
from selenium.webdriver.support.expected_conditions import alert_is_present
from selenium.webdriver.support.wait import WebDriverWait


@pytest.fixture
def browser(admin):
    with open_browser(admin.url) as opened:
        opened.switch_to("admin")
        yield opened
        assert [error for error in opened.errors() if "status of 4" not in error] == []


def question_in(browser):
    return WebDriverWait(browser.driver, 60).until(alert_is_present())


def test_an_organiser_edits_reveals_and_publishes(browser, admin):
    guest = Client(admin.url)
    admin.upload("double", FILES)
    admin.contest(["double"], start=-3000, end=600, freeze_minutes=20)
    guest.register("ann").judged(RIGHT, "double")

    browser.visit("/contests/1/edit")
    browser.fill(length="75", freeze="5")
    browser.click("Save")
    browser.find(".notice", "Reveal the results first")
    browser.fill(freeze="20")
    browser.click("Save")
    browser.find(".notice", "Frozen: results of the last 35 minutes")
    assert guest.solved_on(1) == {"ann": 0}

    browser.visit("/contests/1/edit")
    with browser.another_tab():
        browser.visit("/contests/1")
        browser.click("Reveal the results")
        assert "has not ended" in question_in(browser).text
        question_in(browser).accept()
        browser.find("tr", "ann 1")
    admin.call("PUT", "contests/1", {"penalty_minutes": 7})
    browser.fill(title="Renamed")
    browser.click("Save")
    browser.find("h1", "Renamed")
    assert guest.solved_on(1) == {"ann": 1} and admin.get("contests/1")["penalty_minutes"] == 7

    admin.call("PUT", "contests/1", {"starts_at": utc(-9000), "ends_at": utc(-6000)})
    browser.find(".notice", "does not open these problems: Double.")
    browser.look("publishing")
    assert guest.status("GET", "problems/double") == 404
    browser.click("Publish them")
    question_in(browser).accept()
    WebDriverWait(browser.driver, 60).until(lambda _: guest.status("GET", "problems/double") == 200)


@pytest.mark.full
def test_one_who_has_not_signed_up_sees_the_scoreboard_and_can_join(browser, admin):
    admin.upload("scored", SCORED)
    ann, _ = admin.register("ann"), admin.register("bob")
    for scoring in "points", "icpc":
        contest = admin.contest(["scored"], scoring=scoring, sign_up=True)
        ann.call("PUT", f"contests/{contest}/entry")
    ann.judged(wrong_on(7), "scored")
    browser.switch_to("bob")
    for number, headings in (1, "# NAME POINTS A"), (2, "# NAME SOLVED PENALTY A"):
        browser.visit(f"/contests/{number}")
        assert browser.find(".scoreboard thead").text.upper().split() == headings.split()
        browser.look("outsider")
        browser.click("Sign up")
        browser.find(".scoreboard thead a", "A")


@pytest.mark.full
def test_a_teacher_sets_homework_and_reads_the_grades(browser, admin):
    admin.upload("scored", SCORED | {"submissions/accepted/right.py": RIGHT})
    ann, bob, cy = admin.enrol("7b", "ann", "bob", "cy")
    browser.visit("/contests/new/edit?kind=homework")
    browser.fill(title="Week 1")
    browser.find("[value=scored]").click()
    browser.click("Save")
    assert browser.find("[name=group]:invalid") and admin.get("contests")["contests"] == []
    browser.choose("group", "7b")
    browser.click("Save")
    browser.find("h1", "Week 1")
    assert Client(admin.url).status("GET", "problems/scored") == 404

    for number in 7, 100:
        ann.judged(wrong_on(number), "scored")
    browser.switch_to("bob")
    browser.visit("/problems/scored")
    browser.submit(wrong_on(100))
    browser.find(".report .notice", "comes from a secret case")
    assert "200" not in browser.find(".report").text
    browser.look("secret-case")

    admin.end_now(1)
    cy.judged(RIGHT, "scored")
    admin.call("PUT", "groups/1/members", {"name": "bob"})
    browser.switch_to("admin")
    browser.visit("/contests/1/faults")
    browser.find("p", "Of 3 students, 2 solved it, 1 tried and failed, and 0 sent nothing.")
    assert browser.find(".fault .specimens").text.split()[1::2][:2] == ["100", "200"]
    browser.look("fault-on-a-case")
    browser.click("Gradebook")
    browser.find(".gradebook tr", "cy")
    assert [row.text.split() for row in browser.all(".gradebook tbody tr")] \
        == [["ann", "100", "100"], ["bob", "30", "30"], ["cy", "0", "0", "late"]]
    browser.click("bob")
    browser.find("tbody tr", "30 / 100")
