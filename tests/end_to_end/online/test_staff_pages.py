"""A course and a contest are run in Chromium, from a judge that has only its first admin."""

import csv
from datetime import datetime, timedelta, timezone

import pytest
from browser import open_browser
from harness import eventually
from online_judge import RIGHT, WRONG, Client, zipped
from packages import RIGHT as DOUBLES
from packages import SCORED, wrong_on

MARKUP = "<img src=x onerror=alert(1)>"
TOKYO = timezone(timedelta(hours=9))


@pytest.fixture
def browser(admin):
    with open_browser(admin.url) as opened:
        opened.driver.execute_cdp_cmd("Emulation.setTimezoneOverride", {"timezoneId": "Asia/Tokyo"})
        opened.switch_to("admin")
        yield opened
        assert opened.errors() == []


def in_tokyo(**from_now):
    return (datetime.now(TOKYO) + timedelta(**from_now)).strftime("%Y-%m-%dT%H:%M")


def import_class(browser, spar):
    """Returns each student's password, as the slips show it."""
    rows = [f"s{number:02};{MARKUP if number == 2 else 'Zoë'} {number};7b"
            for number in range(1, 31)]
    text = "\r\n".join(["Class 7b;;", "NAME;Full Name;Group", *rows, ";;"])
    browser.click("Courses")
    browser.click("Import a class list")
    browser.find("[type=file]").send_keys(str(spar.write("7b.csv", text.encode("windows-1252"))))
    browser.find("[name=csv]:valid")
    browser.click("Check the list")
    browser.find("td", "Zoë 30")
    browser.look("import")
    browser.click("Add 30 users")
    browser.find(".notice", "30 users added")
    browser.look("passwords")
    codes = browser.driver.execute_script(
        "return [...document.querySelectorAll('.slip code')].map((one) => one.textContent)")
    return dict(zip(codes[::2], codes[1::2]))


def write_problem(browser):
    browser.visit("/admin/problems")
    browser.click("Hide the kit")
    browser.find("button", "Show the kit")
    browser.click("Write a problem")
    browser.fill(title="Runs",
                 statement="Print the length of the longest run of $k$ equal letters.")
    for number, word in enumerate(["abbbc", "abaaaa", "ccdd", "z"]):
        if number >= 2:
            browser.click("Add a case")
        browser.all("[name=input]")[number].send_keys(word)
    browser.choose("language", "Python 3")
    browser.fill(reference=RIGHT)
    browser.visit("/admin/write")
    browser.look("write")
    browser.click("Save and check")
    browser.find(".version", "It has 4 cases")


@pytest.mark.full
def test_a_course_of_thirty(browser, spar):
    passwords = import_class(browser, spar)
    write_problem(browser)
    browser.click("Courses")
    browser.click("Students and grades")
    browser.click("Make a code")
    code = browser.find(".code").text
    browser.fill(name="s30")
    browser.choose("role", "Assistant")
    browser.click("Set their part")
    browser.find("p", "Assistants: s30")
    browser.click("New homework")
    browser.fill(title="Week 1", late_penalty_percent="25")
    browser.set_time("start", in_tokyo(days=-7))
    browser.set_time("end", "2099-01-31T23:59")
    browser.find("[value=runs]").click()
    browser.look("homework-form")
    browser.click("Save")
    browser.find("h1", "Week 1")

    browser.switch_to("s01", passwords["s01"])
    assert browser.find(".notice", "Week 1").text.endswith("11:59 PM GMT+9.")
    browser.look("problems-of-a-student")
    browser.click("Courses")
    browser.find("td", "open")
    browser.look("courses-of-a-student")
    browser.click("Week 1")
    assert browser.find("strong time").get_attribute("datetime") == "2099-01-31T14:59:00Z"
    browser.click("Runs")
    browser.submit(WRONG)
    browser.find(".counterexample", "Smallest failing input")
    browser.look("homework-problem")

    guest = Client(browser.url)
    sources = [WRONG] * 2 + ["input()[99]"] * 2 + [RIGHT] * 22
    students = [guest.log_in(name, passwords[name]) for name in list(passwords)[1:27]]
    sent = [student.submit(source) for student, source in zip(students, sources)]
    for student, number in zip(students, sent):
        student.wait_for(number)
    browser.click("Week 1")
    browser.find("tr.own", "s01")
    assert "s02" not in browser.find("main").text
    browser.look("homework")

    browser.driver.delete_all_cookies()
    browser.visit("/account")
    browser.click("I am new")
    browser.fill(code=code)
    browser.look("joining")
    browser.enter("newcomer", "Join the course")

    browser.switch_to("s30", passwords["s30"])
    browser.visit("/contests/1/faults")
    browser.find("p", "Of 30 students, 22 solved it, 5 tried and failed, and 3 sent nothing.")
    assert [one.text for one in browser.all(".fault h3")] == [
        "3 students The same smallest failing input", "2 students IndexError"]
    browser.find(".fault", MARKUP)
    browser.look("faults")

    browser.switch_to("admin")
    browser.visit("/contests/1/edit")
    browser.set_time("end", in_tokyo(hours=-2))
    browser.click("Save")
    browser.driver.switch_to.alert.accept()
    browser.click("Gradebook")
    browser.fill(name="s14")
    browser.click("Give an extension")
    browser.find("button", "Take it back")
    browser.look("gradebook")
    browser.visit("/courses/1")
    assert len(browser.all(".gradebook tbody tr")) == 30 and browser.all("main img") == []
    browser.look("course")
    cookie = {"Cookie": "spar_session=" + browser.driver.get_cookie("spar_session")["value"]}
    sheet = guest.request("GET", browser.find("a", "Grades as CSV").get_attribute("pathname"),
                          headers=cookie).body.decode("utf-8-sig")
    grades = {row["name"]: row["Week 1: A runs"] for row in csv.DictReader(sheet.splitlines())}
    assert [grades[name] for name in ["s01", "s14", "s15", "s29"]] == ["0", "100", "75", ""]
    browser.click("75", ".gradebook a")
    browser.find(".notice", "it loses 25% of its points")
    browser.find(".listing", "input()")
    browser.look("late-submission")

    browser.visit("/admin/users")
    browser.fill(search="zoë 29")
    browser.click("Search")
    browser.find("[name=search][value]")
    browser.click("s29")
    browser.find("[name=disabled]").click()
    browser.click("Save")
    browser.find(".notice", "s29 is saved")
    browser.look("user")
    for path, text in [("users", "disabled"), ("log", "gave s14 until"), ("problems", "Runs")]:
        browser.visit("/admin/" + path)
        browser.find("td", text)
        browser.look("admin-" + path)
    browser.visit("/courses")
    browser.look("courses")


def upload(browser, spar, files):
    browser.find("[type=file]").send_keys(str(spar.write("Double It.zip", zipped(files))))
    browser.click("Upload")


@pytest.mark.full
def test_a_points_contest_whose_test_is_wrong(browser, spar):
    browser.visit("/admin/problems")
    upload(browser, spar, SCORED | {"data/secret/b/1.ans": "201\n", "attachments/tool.py": "#"})
    browser.find(".version", "Passed its check")
    browser.click("Contests")
    browser.click("New contest")
    browser.fill(title="Club cup")
    browser.set_time("start", in_tokyo(minutes=-5))
    browser.choose("scoring", "Points, with subtasks")
    for choice in "[name=sign_up]", "[value=double-it]", "[value=find-all]":
        browser.find(choice).click()
    browser.look("contest-form")
    browser.click("Save")
    browser.find("h1", "Club cup")

    with open_browser(browser.url) as ann:
        ann.visit("/account?next=/contests/1")
        ann.enter("ann", "Register")
        ann.click("Sign up")
        ann.click("Ask a question")
        ann.choose("problem", "A. Double")
        ann.fill(question=f"Is subtask b right? {MARKUP}")
        ann.click("Send")
        ann.click("Double", ".card")
        ann.find("h1", "A. Double")
        ann.find(".banner .countdown", "left")
        ann.submit(DOUBLES)
        ann.find(".report", "Total 30 100")

        bob = Client(browser.url).register("bob")
        bob.call("PUT", "contests/1/entry")
        bob.judged(wrong_on(7), "double-it")
        browser.find(".clarification", MARKUP)
        browser.find("tr", "ann 30")
        browser.look("contest-of-an-admin")
        browser.fill(answer="No. We will correct it.")
        browser.click("Answer everyone")
        ann.find(".banner .notice", "We will correct it.")
        ann.look("contest-problem")

        browser.visit("/admin/problems/double-it")
        upload(browser, spar, SCORED | {"statement/problem.en.md": "Double the number."})
        browser.find(".notice", "Another version has judged 2 submissions")
        browser.look("admin-problem")
        browser.click("Rejudge them")
        ann.find(".prose", "Double the number.")
        ann.click("Club cup")
        ann.find("tr", "1 ann 100")
        ann.find("tr", "2 bob 70")
        browser.visit("/contests/1")
        browser.click("Make an announcement")
        browser.fill(text="All is rejudged.")
        browser.click("Send")
        ann.find(".clarification", "All is rejudged.")
        ann.look("contest")
        ann.click("History")
        ann.find("tr", "rejudged 100 / 100")
        ann.look("history")

        browser.click("Edit")
        browser.set_time("start", in_tokyo(days=-1))
        browser.click("Save")
        browser.driver.switch_to.alert.accept()
        browser.find("p", "It ended on")
        browser.click("Publish them")
        browser.driver.switch_to.alert.accept()
        assert eventually(lambda: bob.status("GET", "problems/double-it") == 200)
        ann.visit("/contests/1")
        ann.click("Take it now")
        ann.driver.switch_to.alert.accept()
        ann.find(".countdown", "left")
        ann.look("own-clock")
        assert ann.errors() == [] and ann.all("main img") == []
