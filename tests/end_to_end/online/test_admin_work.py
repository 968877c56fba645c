"""An admin's mistakes can be undone, and their work outlasts reloads and second tabs."""

import pytest
from browser import open_browser
from harness import eventually
from online_judge import PASSWORD, Client, Judge, zipped
from packages import FILES, RIGHT
from selenium.common.exceptions import NoAlertPresentException

FORM = {"title": "Double", "statement": "First.", "subtasks": [30, 70],
        "cases": [{"input": "2", "answer": "4", "sample": True},
                  {"input": "7", "answer": "14", "subtask": 1},
                  {"input": "9", "answer": "18", "subtask": 2}]}


@pytest.fixture
def browser(admin):
    with open_browser(admin.url) as opened:
        opened.switch_to("admin")
        yield opened


def question(browser):
    def asked():
        try:
            return browser.driver.switch_to.alert
        except NoAlertPresentException:
            return None
    return eventually(asked)


def values(browser, name):
    browser.find(f"[name={name}]")
    return [one.get_property("value") for one in browser.all(f"[name={name}]")]


def edit(browser):
    browser.visit("/admin/problems/double")
    browser.click("Edit it")
    return values(browser, "statement")


def test_a_written_problem_is_edited_from_the_right_version(admin, browser):
    def write(**changes):
        admin.request("PUT", "admin/problems/double/form", FORM | changes)
        return admin.checked("double")["status"]

    write()
    admin.request("PUT", "admin/problems/double", zipped(FILES | {"data/secret/2.ans": "0"}))
    assert admin.checked("double")["status"] == "failed"
    assert edit(browser) == ["First."]
    assert write(statement="Third.", language="python", reference="print(4)") == "failed"
    assert edit(browser) == ["Third."]
    assert write(statement="Fourth.") == "passed"
    admin.call("PATCH", "admin/problems/double", {"version": 1})
    assert edit(browser) == ["First."]
    browser.find(".notice", "The latest is version 4")
    browser.visit("/admin/problems/double")
    browser.look("versions")
    browser.click("Edit this version")
    assert values(browser, "statement") == ["Fourth."]

    browser.fill(statement="Mine.", subtasks="40")
    browser.click("Save and check")
    browser.find(".notice", "Case 3 is in subtask 2, which has no points")
    browser.find("[name=subtasks]").send_keys(" 60")
    browser.click("Add a case")
    browser.all("[name=input]")[3].send_keys("5")
    browser.all("[name=answer]")[3].send_keys("10")
    write(statement="A colleague's.")
    browser.driver.refresh()
    assert values(browser, "statement") == ["Mine."]
    assert (values(browser, "input"), values(browser, "part")) == (list("2795"), list("0122"))
    browser.look("edit")
    browser.click("Save and check")
    assert "has saved version 5" in question(browser).text
    question(browser).dismiss()
    browser.find("form:not([aria-busy])")
    assert admin.get("admin/problems/double/form")["statement"] == "A colleague's."
    browser.click("Save and check")
    question(browser).accept()
    browser.find(".version", "Version 6")
    saved = admin.get("admin/problems/double/form")
    assert (saved["statement"], saved["subtasks"]) == ("Mine.", [40, 60])
    assert [one.get("subtask") for one in saved["cases"]] == [None, 1, 2, 2]


def slips(browser):
    browser.find(".slip")
    codes = [one.text for one in browser.all(".slip code")]
    return dict(zip(codes[::2], codes[1::2]))


def is_stored(browser, text):
    return text in browser.driver.execute_script(
        "return JSON.stringify([sessionStorage, localStorage, history.state])")


@pytest.mark.full
def test_slips_outlast_a_reload_and_can_be_made_again(admin, browser):
    guest = Client(admin.url)
    browser.visit("/admin/import")
    browser.fill(csv="name,group\nann,7b\nbob,7b")
    browser.click("Check the list")
    browser.click("Add 2 users")
    first = slips(browser)
    browser.driver.refresh()
    assert slips(browser) == first
    browser.click("To the courses")
    browser.click("Students and grades")
    assert not is_stored(browser, first["ann"])

    ann = guest.log_in("ann", first["ann"])
    browser.find("button", "Make new slips")
    browser.look("course-settings")
    browser.click("Make new slips")
    assert "1 student will stop working: bob." in question(browser).text
    question(browser).accept()
    second = slips(browser)
    browser.driver.refresh()
    assert slips(browser) == second and list(second) == ["bob"]
    browser.look("new-slips")
    assert guest.status("POST", "tokens", {"name": "bob", "password": first["bob"]}) == 401
    assert guest.log_in("bob", second["bob"]) and ann.status("GET", "groups") == 200

    browser.driver.delete_all_cookies()
    browser.driver.refresh()
    browser.find("[name=password]")
    assert not is_stored(browser, second["bob"])


def test_new_passwords_spare_the_staff_and_those_at_work(spar, database):
    with Judge(spar, database) as judge:
        guest = judge.serve(workers=0)
        admin = judge.new_admin(guest)
        names = ["absent", "helper", "present", "sender"]
        absent, helper, present, sender = admin.enrol("7b", *names)
        admin.enrol("8a", "other")[0].call("DELETE", "tokens")
        admin.call("PUT", "groups/2/members", {"name": "helper", "role": "assistant"})
        admin.call("PUT", "groups/1/members", {"name": "admin", "role": "student"})
        sender.submit(RIGHT, "find-all")
        for one in absent, helper, sender:
            one.call("DELETE", "tokens")

        def renewed(**choices):
            reply = admin.call("POST", "groups/1/passwords", choices)
            return [one["name"] for one in reply["users"]]

        assert renewed(everyone=True, preview=True) == ["absent", "present", "sender"]
        assert renewed() == ["absent"] and present.status("GET", "groups") == 200
        assert renewed(everyone=True) == ["absent", "present", "sender"]
        assert present.status("GET", "groups") == 401
        assert [name for name in [*names, "other", "admin"] if guest.status(
            "POST", "tokens", {"name": name, "password": PASSWORD}) < 300] == [
                "helper", "other", "admin"]


def test_only_a_user_without_work_can_be_deleted(spar, database):
    with Judge(spar, database) as judge:
        guest = judge.serve(workers=0)
        admin = judge.new_admin(guest)
        sender, asker, mistake = admin.enrol("7b", "sender", "asker", "mistake")
        admin.contest(["find-all"], group="7b", sign_up=True)
        for one in sender, asker, mistake:
            one.call("PUT", "contests/1/entry")
        sender.submit(RIGHT, "find-all")
        asker.call("POST", "contests/1/clarifications", {"question": "Why?"})
        mistake.call("POST", "runs", {"problem": "find-all", "language": "python", "source": RIGHT,
                                      "purpose": "samples"})
        admin.call("PUT", "groups/1/members", {"name": "mistake", "role": "assistant"})
        for number, cause in [(1, "yourself"), (2, "1 submission"), (3, "1 message")]:
            reply = admin.request("DELETE", f"admin/users/{number}")
            assert reply.status == 409 and cause in reply.json["error"]
        admin.call("DELETE", "admin/users/4")
        assert mistake.status("GET", "groups") == 401
        assert admin.status("DELETE", "admin/users/4") == 404
        assert guest.register("mistake").get("groups")["groups"] == []


@pytest.mark.full
def test_a_user_is_deleted_on_their_page(admin, browser):
    admin.enrol("7b", "ann", "anm")[0].submit(RIGHT, "find-all")
    browser.visit("/admin/users/2")
    browser.click("Delete the user")
    question(browser).accept()
    browser.find(".notice", "would be lost: 1 submission")
    browser.look("user-with-work")
    browser.visit("/admin/users/3")
    browser.click("Delete the user")
    question(browser).accept()
    browser.find("h1", "Users")
    assert "anm" not in browser.find("table", "ann").text
