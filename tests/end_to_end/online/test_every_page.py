"""Every page and form meets a reload, a second tab, a double click and a network that fails.

All rows share one judge and one browser. Each makes what it needs, under names of its own."""

import json
import re
from dataclasses import dataclass, field
from typing import Callable

import pytest
from browser import open_browser
from harness import ROOT, Spar, eventually
from online_judge import PASSWORD, RIGHT, Judge, make_problems
from relay import Relay
from trial_site import AGREES, CHANGE, WRITTEN, Site


@pytest.fixture(scope="module")
def whole_site(shared_home, tmp_path_factory):
    spar = Spar(shared_home, tmp_path_factory.mktemp("site"))
    problems = make_problems(spar, spar.folder / "problems", "runs", "more")
    with Judge(spar, str(spar.folder / "judge.sqlite"), "--problems", problems) as judge:
        guest = judge.serve()
        with Relay(guest.url) as relay, open_browser(relay.url) as browser:
            browser.driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument",
                                           {"source": AGREES})
            known_buttons = {row.button for row in FORMS} | set(QUERIES)
            yield Site(spar, guest, judge.new_admin(guest), relay, browser, known_buttons)


@pytest.fixture
def site(whole_site):
    # An event would redraw a form with the news, and so hide what an old form does.
    whole_site.relay.holds_events = True
    yield whole_site
    assert [error for error in whole_site.browser.errors() if "Uncaught" in error] == []


def address_of(place, site):
    return place(site) if callable(place) else place


def homework(site):
    site.contest(kind="homework", title="Fresh news", group=site.name)


def announcement(site):
    site.admin.call("POST", f"{site.path}/announcements", {"text": "Fresh news"})


@dataclass
class Page:
    pattern: str  # Its address, with any name or number.
    shows: str
    place: Callable = None
    who: str = "admin"
    news: Callable = None  # It happens during a cut, and the page must show it afterwards.
    then_shows: str = "Fresh news"


PAGES = [
    Page("/problems", "Runs", who="guest", news=lambda s: s.contest(title="Fresh news")),
    Page("/problems/x", "Sample 1", lambda s: s.contest() and "/problems/more", "student",
         announcement),
    Page("/submissions", "History", None, "student", lambda s: s.student.submit(RIGHT), "runs"),
    Page("/submissions/1", "Wrong answer", Site.failed_in_contest, "student"),
    Page("/contests", "no contest", who="guest", news=lambda s: s.contest(title="Fresh news")),
    Page("/contests/1", "Why?", Site.asked, "student", announcement),
    Page("/contests/1/edit", "Edit the contest", lambda s: s.contest() + "/edit"),
    Page("/contests/1/gradebook", "Take it back", Site.extended, "admin",
         lambda s: s.guest.register("latecomer").submit(RIGHT, "more"), "latecomer"),
    Page("/contests/1/faults", "1 tried and failed", Site.faults),
    Page("/courses", "no homework", lambda s: s.course() and "/courses", "student", homework),
    Page("/courses/1", "no homework", Site.course, "admin", homework),
    Page("/trace", "Step", who="guest"),
    Page("/account", "Log out", who="student"),
    Page("/admin", "idle"),
    Page("/admin/problems", "The kit"),
    Page("/admin/problems/x", "Passed its check", Site.upload),
    Page("/admin/write/x", "This is version 1", Site.written),
    Page("/admin/users", "Full name"),
    Page("/admin/users/1", "Added by mistake?", Site.user),
    Page("/admin/import", "A CSV file"),
    Page("/admin/log", "opened registration"),
]


def test_every_page_has_a_row():
    script = (ROOT / "judge/server/web/main.js").read_text()
    patterns = re.findall(r"\[/(\^.*\$)/, \(\) => import", script)
    assert len(patterns) == script.count('import("./pages/') > 0
    assert [one for one in patterns if not any(re.match(one, row.pattern) for row in PAGES)] == []


@pytest.mark.full
@pytest.mark.parametrize("row", PAGES, ids=lambda row: row.pattern)
def test_a_page(site, row):
    browser, relay = site.browser, site.relay

    def is_as_before():
        return eventually(lambda: site.shown() == before and not browser.find("#trouble").text, 30)

    site.begin(row.who)
    address = address_of(row.place or row.pattern, site)
    browser.visit(address)
    browser.find("main", row.shows)
    before, relay.requests = site.shown(), []
    browser.reload()
    assert is_as_before()
    last_read = [line for line in relay.requests if re.search("/api/v1/(?!events)", line)][-1]
    with browser.another_tab(address):
        assert is_as_before()

    relay.holds_events = False
    with relay.failing("cut", re.escape(last_read)):
        browser.driver.refresh()
        browser.find("#trouble", "keeps trying")
    assert is_as_before()
    with relay.failing("cut"):
        if row.news:
            assert row.then_shows not in before
            row.news(site)
    assert browser.find("main", row.then_shows) if row.news else is_as_before()
    site.unfold()


@dataclass
class Form:
    button: str
    place: object  # An address, or what makes one.
    typed: dict = field(default_factory=dict)
    who: str = "admin"
    deeds: Callable = Site.logged  # Counts how often it was done.
    first: str = ""  # A button that brings this one up.
    previews: int = 0  # Requests to the same route that come before the deed.
    asks: bool = False


def is_in(site):
    return site.admin.get(site.path)["students"]


def takes_part(site):
    return site.student.get(site.path)["own"]["takes_part"]


def is_logged_out(site):
    return not site.is_logged_in()


SECRETS = {"password", "old_password", "csv", "[type=file]"}
NEWCOMER = {"name": "new-{name}", "password": PASSWORD}
CONTEST = {"title": "{name}", "[value=more]": True}
SOURCE = {".CodeMirror": "no program"}
CLASS = {"csv": "name\npupil-{name}", "group": "{name}"}
ANSWER = {"answer": "Because."}
PROBLEM = {"statement": "Double {name}.", "input": "2", "reference": "print(4)"}
FORMS = [
    Form("Log in", "/account", NEWCOMER | {"name": "{name}"}, "guest", Site.is_logged_in),
    Form("Register", "/account", NEWCOMER, "guest", Site.is_logged_in),
    Form("Join the course", lambda s: s.group(True) and "/account", NEWCOMER | {"code": "{code}"},
         "guest", lambda s: is_in(s) * s.is_logged_in()),
    Form("Log out", "/account", {}, "student", is_logged_out),
    Form("Log out everywhere", "/account", {}, "student", is_logged_out),
    Form("Change it", "/account", {"old_password": PASSWORD, "password": "a new secret"}, "student",
         lambda s: s.is_logged_in() and s.student.status("GET", "submissions") == 401),

    Form("Submit", "/problems/runs", SOURCE, "student",
         lambda s: len(s.student.get("submissions")["submissions"])),
    Form("Run samples", "/problems/runs", SOURCE, "student", Site.runs),
    Form("Run on this input", "/problems/runs", SOURCE | {"[aria-label='Your input']": "aab"},
         "student", Site.runs),
    Form("Compare", "/problems/runs", SOURCE, "student", Site.runs),
    Form("Rejudge", Site.failed_in_contest),
    Form("Explain the failure", Site.failed_in_contest),
    Form("Explain 1 more failure", Site.faults),

    Form("Save", "/contests/new/edit", CONTEST | {"scoring": "points"}),
    Form("Save", lambda s: s.group() and "/contests/new/edit?kind=homework",
         CONTEST | {"group": "{name}"}),
    Form("Save", lambda s: s.contest() + "/edit", {"length": 90}),
    Form("Remove the contest", lambda s: s.contest() + "/edit", asks=True),
    Form("Reveal the results", lambda s: s.contest(start=-3600, end=60, freeze_minutes=9),
         asks=True),
    Form("Publish them", lambda s: s.upload() and s.contest([s.name], start=-600, end=-60),
         asks=True),
    Form("Sign up", lambda s: s.contest(sign_up=True), {}, "student", takes_part),
    Form("Leave", Site.entered, {}, "student", lambda s: not takes_part(s)),
    Form("Take it now, on your own clock", lambda s: s.contest(start=-600, end=-60, publish=True),
         {}, "student", lambda s: s.student.get(s.path)["own"]["virtual"], asks=True),
    Form("Send", Site.contest, {"problem": "more", "question": "Why?"}, "student",
         lambda s: len(s.admin.get(f"{s.path}/clarifications")["clarifications"])),
    Form("Send", Site.contest, {"text": "Hello"}),
    Form("Answer the asker", Site.asked, ANSWER),
    Form("Answer everyone", Site.asked, ANSWER),
    Form("Withdraw it", Site.announced),
    Form("Save it", Site.announced, ANSWER),
    Form("Give an extension", lambda s: s.contest() + "/gradebook", {"name": "{name}"}),
    Form("Take it back", Site.extended),

    Form("Join", lambda s: s.group(True) and "/courses", {"code": "{code}"}, "student", is_in),
    Form("Make the group", "/courses", {"name": "{name}"}),
    Form("Make a code", Site.group),
    Form("Change the code", lambda s: s.group(True)),
    Form("Stop joining", lambda s: s.group(True)),
    Form("Set their part", Site.group, {"name": "{name}", "role": "assistant"}),
    Form("Make new slips", Site.course, {"everyone": True}, previews=1, asks=True),
    Form("Rename it", Site.group, {"title": "new-{name}"}),
    Form("Remove the group", Site.group, asks=True),

    Form("Rejudge", "/admin", {"verdict": "OLE"}),
    Form("Close it", "/admin/users"),
    Form("Open it", lambda s: s.after("PUT", "admin/registration", {"open": False}, "/admin")),
    Form("Add the user", "/admin/users", NEWCOMER),
    Form("Reset the password", "/admin", NEWCOMER | {"name": "{name}"}),
    Form("Save", Site.user, {"full_name": "Ann Lee", "disabled": True}),
    Form("Reset the password", Site.user, {"password": PASSWORD}),
    Form("Delete the user", Site.user, asks=True),
    Form("Check the list", "/admin/import", CLASS, deeds=lambda s: len(s.browser.all("table"))),
    Form("Add 1 user", "/admin/import", CLASS, first="Check the list"),

    Form("Hide the kit", lambda s: s.after("PUT", "admin/kit", {"hidden": False},
                                           "/admin/problems")),
    Form("Show the kit", lambda s: s.after("PUT", "admin/kit", {"hidden": True},
                                           "/admin/problems")),
    Form("Upload", "/admin/problems", {"[type=file]": True, "name": "{name}"}),
    Form("Upload", Site.upload, {"[type=file]": True}),
    Form("Save and check", "/admin/write", PROBLEM | {"title": "{name}", "language": "python"}),
    Form("Save and check", Site.written, PROBLEM),
    Form("Use it", lambda s: s.upload({}, {"statement/problem.en.md": "Newer"})),
    Form("Use it anyway", lambda s: s.upload({"data/secret/2.ans": "1\n"}), asks=True),
    Form("Rejudge them", Site.outdated),
    Form("Save", Site.upload, {"[value=hidden]": True, "solutions": True}),
    Form("Remove the problem", Site.upload, asks=True),
]


def fill_in(site, row):
    site.type(row.typed)
    if row.first:
        assert site.press(row.first) == []
    return site.values(row.typed)


def open_form(site, row):
    """Returns what its fields hold, and the count of its deeds."""
    site.begin(row.who)
    site.browser.visit(address_of(row.place, site))
    return fill_in(site, row), row.deeds(site)


@pytest.mark.full
@pytest.mark.parametrize("row", FORMS, ids=lambda row: row.button)
def test_a_form(site, row):
    browser, relay = site.browser, site.relay

    typed, deeds = open_form(site, row)
    if typed:
        browser.reload()
        assert site.values(typed) == typed | {key: "" for key in SECRETS & set(typed)}
        site.type({key: row.typed[key] for key in SECRETS & set(typed)})
        assert not row.first or site.press(row.first) == []
    relay.requests = []
    browser.double_click(row.button)
    assert site.complaints() == []
    assert row.deeds(site) == deeds + 1
    changes = [line for line in relay.requests if re.match(CHANGE, line)]
    assert changes.count(changes[0]) == 1 + row.previews
    assert site.script("return sessionStorage.asked").count("<") == row.asks

    typed, deeds = open_form(site, row)
    with relay.failing("cut", "/api/"):
        assert site.press(row.button) == ["The judge cannot be reached."]
    assert row.deeds(site) == deeds
    with relay.failing("reply lost", CHANGE, spared=row.previews):
        assert site.press(row.button) == ["The judge cannot be reached."]
    assert site.values(typed) == typed
    assert site.press(row.button) == []
    assert row.deeds(site) == deeds + 1
    assert row.asks or site.script("return sessionStorage.asked") == ""


# These forms change nothing, and only lead to another address.
QUERIES = {"Trace": ("/trace", "text", "ABBA"), "Search": ("/admin/users", "search", "adm")}


@pytest.mark.full
@pytest.mark.parametrize("button", QUERIES)
def test_a_query(site, button):
    browser, (address, name, text) = site.browser, QUERIES[button]
    site.begin("admin")
    browser.visit(address)
    site.type({name: text})
    browser.reload()
    with site.relay.failing("cut"):
        browser.double_click(button)
        browser.find("#trouble", "keeps trying")
    browser.find(f"[name={name}][value={text}]")
    browser.driver.back()
    assert browser.driver.current_url == browser.url + address


def contest_as_shown(site):
    contest = site.admin.get(site.path)
    return contest | {"problems": [one["name"] for one in contest["problems"]]}


@dataclass
class Edit:
    """Two tabs have the same form. The newer one saves first, and both changes must hold."""
    button: str
    place: Callable
    newer: dict
    older: dict
    holds: dict
    read: Callable = lambda site: site.admin.get(site.path)


def contest_form(site):
    return site.contest(starts_at="2099-01-01T10:00:00Z", ends_at="2099-01-01T11:00:00Z") + "/edit"


EDITS = {
    "user": Edit("Save", Site.user, {"disabled": True}, {"full_name": "Ann"},
                 {"disabled": True, "full_name": "Ann"}),
    "visibility": Edit("Save", Site.upload, {"[value=retired]": True}, {"solutions": True},
                       {"visibility": "retired", "shows_solutions": True}),
    "group": Edit("Rename it", Site.group, {"title": "Renamed"}, {}, {"name": "Renamed"}),
    "contest": Edit("Save", contest_form, {"penalty": 7}, {"title": "Later"},
                    {"penalty_minutes": 7, "title": "Later"}),
    "times": Edit("Save", contest_form, {"length": 75}, {"start": "2099-01-02T10:00"},
                  {"starts_at": "2099-01-02T10:00:00Z", "ends_at": "2099-01-02T11:15:00Z"}),
    "problems": Edit("Save", lambda s: s.contest(["more", "runs"]) + "/edit",
                     {"[value=runs]": True, "[value=find-all]": True}, {"[value=find-first]": True},
                     {"problems": ["more", "find-first", "find-all"]}, contest_as_shown),
}


@pytest.mark.full
@pytest.mark.parametrize("name", EDITS)
def test_an_older_tab_undoes_nothing(site, name):
    row = EDITS[name]
    site.begin("admin")
    site.admin.call("PUT", "admin/kit", {"hidden": False})
    site.browser.driver.execute_cdp_cmd("Emulation.setTimezoneOverride", {"timezoneId": "UTC"})
    address = row.place(site)
    site.browser.visit(address)
    with site.browser.another_tab(address):
        site.type(row.newer)
        assert site.press(row.button) == []
    site.type(row.older)
    assert site.press(row.button) == []
    assert row.read(site).items() >= row.holds.items()


@pytest.mark.full
def test_an_older_tab_keeps_a_new_code_and_resets_the_right_password(site):
    browser, admin = site.browser, site.admin
    site.begin("admin")
    browser.visit(site.group())
    code = admin.call("PATCH", site.path, {"joinable": True})["code"]
    site.press("Make a code")
    assert browser.find(".code").text == code

    browser.visit(site.user())
    admin.call("PATCH", site.path, {"name": "renamed"})
    site.guest.register(site.name)
    site.type({"password": "a new secret"})
    site.press("Reset the password")
    site.guest.log_in("renamed", "a new secret")
    site.guest.log_in(site.name)


@pytest.mark.full
def test_a_page_shows_what_its_form_has_saved(site):
    browser = site.browser
    site.begin("student")
    site.admin.call("PATCH", address := site.user()[1:], {"admin": True})
    browser.visit(f"/{address}")
    site.type({"name": "myself"})
    assert site.press("Save") == []
    assert [browser.find(part).text for part in ("h1", "#account", "form .notice")] == [
        "myself", "myself", "myself is saved."]

    browser.visit("/admin/users?search=added")
    site.type(NEWCOMER | {"name": "added"})
    site.press("Add the user")
    assert browser.all("tbody tr") and browser.find("form .notice", "added is added")


@pytest.mark.full
def test_a_released_draft_opens_and_a_double_click_removes_one_case(site):
    site.begin("admin")
    draft = WRITTEN | {"cases": [{"input": text} for text in "123"]}
    site.script("localStorage.setItem(...arguments)", '["v1","admin","new problem"]',
                json.dumps(draft))
    site.browser.visit("/admin/write")
    assert site.browser.value("statement") == "Double it."
    site.browser.double_click("Remove")
    assert [one.get_property("value") for one in site.browser.all("[name=input]")] == ["2", "3"]


@pytest.mark.full
def test_the_log_offers_older_ones_only_if_there_are_some(site):
    site.begin("admin")
    while site.logged() <= 101:
        site.admin.call("PUT", "admin/registration", {"open": True})
    for before, links in (101, 0), (102, 1):
        site.browser.visit(f"/admin/log?before={before}")
        assert [len(site.browser.all(one)) for one in ("tbody tr", "a.button")] == [100, links]


@pytest.mark.full
def test_nothing_is_cut_off_on_a_phone(site):
    def fits(selector, text):
        site.browser.resize(360, 740)
        part = site.browser.find(selector, text)
        hidden = part.get_property("scrollWidth") - part.get_property("clientWidth")
        site.browser.look(text)
        return hidden <= 0

    site.begin("admin")
    site.browser.visit("/problems/runs")
    site.type(SOURCE)
    site.press("Start over")
    assert fits(".workbench [role=status]", "Saved")
    site.browser.visit(site.extended())
    assert fits(".sheet", "Until")

    site.admin.call("PUT", "admin/kit", {"hidden": False})
    site.browser.visit("/problems")
    site.browser.resize(360, 740)
    title = site.browser.find("td a", "Shortest palindrome")
    lines = site.script("return arguments[0].getClientRects().length", title)
    site.browser.look("problems")
    assert lines <= 2


@pytest.mark.full
def test_points_that_are_no_numbers_are_not_sent(site):
    site.begin("admin")
    site.browser.visit("/admin/write")
    for points, faults in ("half", 1), ("12.5, 87.5", 0):
        site.type({"subtasks": points})
        assert len(site.browser.all("[name=subtasks]:invalid")) == faults
