"""The online judge's pages, in Chromium."""

import pytest
from browser import open_browser
from online_judge import RIGHT, WRONG
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture
def site(judge, problems):
    with open(problems / "runs/statement.md", "a") as statement:
        statement.write(f"\n$\\sqrt{{n^2}}$ {MARKUP} [a link](javascript:alert(1))\n")
    guest = judge.serve()
    with open_browser(guest.url) as browser:
        yield browser, guest, judge.new_admin(guest)
        assert browser.errors() == []


def test_from_registering_to_the_scoreboard(site):
    browser, guest, admin = site
    browser.visit("/")
    browser.click("Runs")
    Select(browser.find("select")).select_by_value("python")
    browser.editor("setValue", WRONG)
    browser.click("Submit")
    browser.click("Log in or register")
    browser.enter("ann", "Register")
    assert browser.editor("getValue") == WRONG

    browser.click("Run samples")
    browser.find(".headline", "Accepted on 1 case")
    browser.click("Submit")
    browser.find(".counterexample", "Smallest failing input")
    assert [one.text for one in browser.all(".counterexample pre")] == ["aa", "2", "1"]
    browser.click("Your own input")
    browser.find("details textarea").send_keys("typed")
    browser.click("Use as my input")
    browser.click("Run on this input")
    browser.find(".report", "Output\n1")
    browser.click("Back to my earlier input")
    assert "typed" in browser.find("details textarea").get_property("value")
    browser.editor("setValue", "word = input()\nprint(word[99])\n")
    browser.click("Submit")
    browser.find(".finding", "IndexError at line 2")
    browser.find(".CodeMirror .line-note", "string index out of range")
    browser.click("Hint 1")
    browser.find(".help", "What do you need to remember?")

    contest = admin.contest(["runs"], start=0)
    browser.editor("setValue", WRONG.replace("print(longest)\n", ""))
    browser.editor("focus")
    browser.editor("execCommand", "goDocEnd")
    ActionChains(browser.driver).send_keys("print(max(longest, len(word) - start))") \
        .key_down(Keys.CONTROL).key_down(Keys.SHIFT).send_keys(Keys.ENTER) \
        .key_up(Keys.SHIFT).key_up(Keys.CONTROL).send_keys(Keys.ESCAPE).perform()
    browser.find(".headline", "Accepted on 7 cases")
    assert browser.driver.switch_to.active_element.text == "Run samples"
    browser.click("Contests")
    browser.click("Cup")
    assert browser.find("tr.own").text.split()[:3] == ["1", "ann", "1"]
    guest.register("bob").submit(RIGHT)
    browser.find(".scoreboard", "bob")
    assert browser.driver.current_url.endswith(f"/contests/{contest}")


def test_every_page_keeps_text_as_text_and_fits_a_phone(site):
    browser, guest, admin = site
    user = guest.register(MARKUP)
    user.judged(f"raise Exception({MARKUP!r})")
    user.judged(f"#error {MARKUP}", language="c")
    user.judged(f"print({MARKUP!r})")
    admin.contest(["more"], title=MARKUP)
    user.judged(RIGHT, "more")
    browser.resize(360, 740)
    browser.visit("/account")
    browser.enter("admin", "Log in")
    for path, selector, text in [
            ("/", ".notice", MARKUP), ("/problems/runs", ".prose", MARKUP),
            ("/problems/runs", ".katex", "n"), ("/submissions?everyone", "td", "runs"),
            ("/submissions/1", ".finding", MARKUP), ("/submissions/1", ".line.faulty", MARKUP),
            ("/submissions/2", ".report", MARKUP), ("/submissions/3", ".counterexample", MARKUP),
            ("/contests", "td", MARKUP), ("/contests/1", ".scoreboard", MARKUP),
            ("/contests/1/edit", "legend", "Problems"), ("/admin", "option", MARKUP),
            ("/account", "h1", "admin"), ("/trace?text=<b>&pattern=<", ".caption", "i = 0")]:
        browser.visit(path)
        browser.find(selector, text)
        assert browser.all("main img, a[href^=javascript]") == []
        assert browser.driver.execute_script(
            "return document.documentElement.scrollWidth <= innerWidth"), path


@pytest.mark.full
def test_a_report_has_headings_in_words_and_a_traceback_in_lines(site):
    browser, guest, _ = site
    ann = guest.register("ann")
    ann.judged(WRONG.replace("print(longest)", "print(min(longest, len(word) - start))"))
    ann.judged("word = input()\nprint(3 // (word == 'abbbcc'))\n")
    browser.switch_to("ann")
    browser.visit("/submissions/1")
    browser.find(".finding h3", "A small change that passes at line")
    browser.visit("/submissions/2")
    assert "\nZeroDivisionError" in browser.find(".report pre", "Traceback").text
    browser.look("traceback")


@pytest.mark.full
def test_an_admin_holds_a_contest_and_a_learner_studies(site, spar):
    browser, guest, _ = site
    browser.visit("/account?next=//elsewhere.example/contests")
    browser.enter("admin", "Log in")
    browser.click("New contest")
    browser.fill(title="Spring", length="90")
    for name in ["more", "find-all"]:
        browser.find(f"[value={name}]").click()
    browser.click("Save")
    browser.find("h1", "Spring")
    assert [one.text.split()[:2] for one in browser.all(".card")] == [["A", "More"], ["B", "Find"]]
    guest.register("ann").judged("import time; time.sleep(0.3)\n" + RIGHT)
    browser.visit("/submissions/1")
    browser.find(".headline", "Accepted")
    browser.click("Rejudge")
    browser.find(".waiting")
    browser.find(".headline", "Accepted")
    browser.click("Admin")
    browser.click("Close it")
    browser.find("form", "Registration is closed")
    assert not guest.get("site")["registration_open"]

    browser.visit("/problems/runs")
    browser.find("[type=file]").send_keys(str(spar.write("mine.py", RIGHT)))
    browser.find(".CodeMirror", "input()")
    assert browser.find("select").get_attribute("value") == "python"
    browser.click("Compare")
    browser.find(".comparison", "scan.cpp")
    assert len(browser.all(".comparison .plot")) == 2

    browser.visit("/trace?text=aaab&pattern=aab")
    browser.find("[type=range]").send_keys(Keys.END)
    browser.find(".player", "Found at 1.")
    browser.click("Play")
    browser.find(".caption", "Building the table")
    browser.find(".caption", "Searching")


@pytest.mark.full
def test_slips_of_an_admin_are_caught_and_open_pages_follow_changes(site, problems):
    browser, guest, admin = site
    guest.register("ann")
    browser.visit("/account")
    browser.enter("admin", "Log in")
    browser.visit("/admin")
    browser.fill(name="ann", password="another one" + Keys.ENTER)
    browser.find(".notice", "That name is taken")
    guest.log_in("ann")

    contest = admin.contest(["runs"], start=600)
    browser.visit(f"/contests/{contest}/edit")
    browser.fill(freeze="999")
    browser.click("Save")
    browser.find(".notice", "“Minutes frozen at the end” must be")
    browser.fill(freeze="0")
    browser.driver.execute_script("document.querySelector('[name=start]').value = arguments[0]",
                                  "2020-01-01T10:00")
    browser.click("Save")
    assert "already ended" in browser.driver.switch_to.alert.text
    browser.driver.switch_to.alert.dismiss()
    assert all("status of 4" in error for error in browser.errors())

    browser.visit(f"/contests/{contest}")
    browser.find(".countdown", "to go")
    admin.contest(["runs"], number=contest)
    browser.find(".countdown", "left")

    browser.visit("/problems/runs")
    Select(browser.find("select")).select_by_value("python")
    browser.find(".facts", "5 s")
    (problems / "runs/statement.md").write_text("Corrected.")
    browser.driver.execute_script("document.dispatchEvent(new Event('visibilitychange'))")
    browser.find(".prose", "Corrected.")
