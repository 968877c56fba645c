"""Pages that stay open follow the judge, and outlast a network that fails."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from browser import open_browser
from harness import eventually
from online_judge import RIGHT, utc
from relay import Relay
from selenium.webdriver import ActionChains
from selenium.webdriver.support.expected_conditions import alert_is_present
from selenium.webdriver.support.wait import WebDriverWait


@pytest.fixture
def site(judge):
    guest = judge.serve(workers=0)
    with Relay(guest.url) as relay, open_browser(relay.url) as browser:
        yield browser, relay, judge.new_admin(guest), guest.register("ann")
        assert [error for error in browser.errors() if "Uncaught" in error] == []


def test_a_key_makes_a_repeated_request_harmless(judge):
    guest = judge.serve(workers=0)
    admin, ann, bob = judge.new_admin(guest), guest.register("ann"), guest.register("bob")

    def submit(user, key, source=RIGHT, language="python"):
        return user.request("POST", "submissions", {"problem": "runs", "language": language,
                                                    "source": source}, {"Idempotency-Key": key})

    assert submit(ann, "a", language="none").status == 400
    replies = [submit(ann, "a"), submit(ann, "a"), submit(bob, "a"), submit(ann, "b"),
               submit(ann, "b", "print(1)")]
    assert [(one.status, one.json["id"]) for one in replies] == [
        (202, number) for number in (1, 1, 2, 3, 4)]

    def import_class(_=None):
        names = "".join(f"pupil{number}\n" for number in range(8))
        return admin.request("POST", "admin/users", {"csv": "name\n" + names},
                             {"Idempotency-Key": "class"})

    with ThreadPoolExecutor(3) as pool:
        at_once = list(pool.map(import_class, range(3)))
    again = import_class()
    assert {one.body for one in at_once if one.status != 503} == {again.body}
    guest.log_in("pupil0", again.json["users"][0]["password"])


def test_nothing_is_done_twice(site):
    browser, relay, admin, _ = site

    def write_contest(title):
        browser.visit("/contests/new/edit")
        browser.fill(title=title)
        browser.find("[value=runs]").click()

    browser.switch_to("admin")
    write_contest("Clicked twice")
    with relay.failing("cut", "GET /api/v1/contests/1 "):
        ActionChains(browser.driver).double_click(browser.find("button", "Save")).perform()
        browser.find("#trouble", "cannot be reached")
        browser.click("Save")
    browser.find("h1", "Clicked twice")

    write_contest("Reply lost")
    with relay.failing("reply lost", "POST"):
        browser.click("Save")
        browser.find("form .notice", "cannot be reached")
    browser.reload()
    browser.click("Save")
    browser.find("h1", "Reply lost")
    assert sorted(one["title"] for one in admin.get("contests")["contests"]) == [
        "Clicked twice", "Reply lost"]

    browser.visit("/problems/runs")
    with relay.failing("reply lost", "POST"):
        browser.submit(RIGHT)
        browser.find(".workbench .notice", "cannot be reached")
    for place in 1, 2:
        browser.click("Submit")
        browser.find(".headline", f"Number {place} in the queue")
    assert len(admin.get("submissions")["submissions"]) == 2


def test_a_page_recovers_when_the_judge_is_back(site):
    browser, relay, admin, _ = site
    browser.switch_to("ann")
    contest = admin.contest(["runs"], start=600)
    browser.visit(f"/contests/{contest}")
    browser.click("Ask a question")
    browser.fill(question="Half")
    start = utc(4)
    admin.contest(["runs"], number=contest, starts_at=start)
    browser.find(f"time[datetime='{start}']")
    with relay.failing("cut"):
        assert eventually(lambda: "GET /api/v1/site HTTP/1.1" in relay.failed, 60)
        browser.find("#trouble", "keeps trying")
        browser.look("offline")
        browser.find("[name=question]").send_keys(" typed")
    browser.find(".countdown", "left")
    assert browser.value("question") == "Half typed"
    assert eventually(lambda: browser.find("#trouble").text == "")

    with relay.failing("refused", "parts/workbench.js"):
        browser.click("Runs", ".card")
        browser.find("#trouble", "keeps trying")
    browser.find(".CodeMirror")
    with relay.failing("refused", "lib/codemirror.js"):
        browser.driver.refresh()
        browser.find("#trouble", "keeps trying")
    browser.submit(RIGHT)
    browser.find(".headline", "in the queue")
    with relay.failing("refused", "lib/dom.js"):
        browser.driver.refresh()
        assert relay.failed
    browser.find(".CodeMirror", RIGHT.splitlines()[0])


@pytest.mark.full
def test_open_pages_follow_the_staff_and_the_clock(site):
    browser, _, admin, ann = site
    browser.switch_to("ann")
    browser.find("td", "More")
    admin.call("PATCH", "admin/problems/more", {"visibility": "hidden"})
    assert eventually(lambda: "More" not in browser.find("main").text)

    browser.click("Contests")
    browser.find("main", "There is no contest yet")
    contest = admin.contest(["runs"], start=6, title="The Open Spring Cup of the Faculty " * 2)
    browser.find("td", "upcoming")
    browser.find("td", "running")
    browser.resize(360, 740)
    sheet = browser.find(".sheet")
    assert sheet.get_property("scrollWidth") <= sheet.get_property("clientWidth")
    browser.look("long-title")

    browser.click("Courses")
    browser.find("main", "You are in no course yet")
    admin.contest(["more"], kind="homework", title="Week 1")
    browser.find("td", "Week 1")

    admin.contest(["runs"], number=contest, start=-600, end=64, freeze_minutes=1)
    browser.visit(f"/contests/{contest}")
    browser.find(".notice", "Frozen")

    browser.visit("/problems/runs")
    path = f"contests/{contest}"
    early = ann.call("POST", f"{path}/clarifications", {"question": "Early?"})["id"]
    for number in range(5):
        admin.call("POST", f"{path}/announcements", {"text": f"News {number}"})
    latest = admin.get("site")["now"]
    assert eventually(lambda: admin.get("site")["now"][:19] > latest[:19])
    admin.call("PUT", f"{path}/clarifications/{early}", {"answer": "Late."})
    browser.find(".banner .notice", "Late.")
    assert "Late." in browser.find(".banner .notice").text
    browser.look("late-answer")

    with browser.another_tab():
        browser.visit(f"/{path}")
        admin.call("DELETE", path)
        browser.find("main .notice", "There is no contest")
    browser.find(".banner", "was removed")


@pytest.mark.full
def test_revealing_asks_about_extensions_and_changes_nothing_else(site):
    browser, _, admin, _ = site
    contest = admin.contest(["runs"], start=-3600, end=-60, freeze_minutes=10)
    path = f"contests/{contest}"
    browser.switch_to("admin")
    browser.visit(f"/contests/{admin.contest(['runs'], start=-1800)}")
    browser.find(".notice", "also count in another contest that is frozen")
    browser.visit(f"/{path}")
    admin.call("PUT", f"{path}/extensions", {"name": "ann", "ends_at": utc(3600)})

    def reveal():
        browser.click("Reveal the results")
        return WebDriverWait(browser.driver, 60).until(alert_is_present())

    question = reveal()
    assert "ann has an extension until" in question.text
    question.dismiss()
    assert not admin.get(path)["revealed"]
    question = reveal()
    admin.call("PUT", path, {"title": "Renamed"})
    question.accept()
    assert eventually(lambda: admin.get(path)["revealed"])
    assert admin.get(path)["title"] == "Renamed"


@pytest.mark.full
def test_a_list_offers_older_ones_only_if_there_are_some(site):
    browser, _, admin, ann = site
    users = [admin, ann, ann.register("bob")]
    for number in range(50):
        users[number % 3].submit(RIGHT)
    browser.switch_to("admin")
    browser.visit("/submissions?everyone")
    assert len(browser.all("tbody tr")) == 50 and browser.all("a.button") == []
    ann.submit(RIGHT)
    browser.click("Older")
    assert eventually(lambda: len(browser.all("tbody tr")) == 1)
