"""The main path through the online judge's pages, in Firefox."""

from datetime import date, timedelta

from firefox import open_firefox
from harness import eventually
from online_judge import RIGHT, WRONG
from selenium.webdriver import ActionChains, Keys


def practise(browser):
    browser.visit("/account")
    browser.enter("ann", "Register")
    browser.visit("/")
    browser.click("Runs")
    browser.find(".prose .katex .sqrt")
    browser.submit(WRONG)
    browser.find(".counterexample", "Smallest failing input")
    assert [one.text for one in browser.all(".counterexample pre")] == ["aa", "2", "1"]
    browser.look("firefox-explanation")

    browser.editor("setValue", WRONG.replace("print(longest)\n", ""))
    browser.editor("focus")
    browser.editor("execCommand", "goDocEnd")
    ActionChains(browser.driver).send_keys("print(max(longest, len(word) - start))").perform()
    browser.click("Run samples")
    browser.find(".headline", "Accepted on 1 case")
    ActionChains(browser.driver).click(browser.find(".CodeMirror")) \
        .key_down(Keys.CONTROL).key_down(Keys.SHIFT).send_keys(Keys.ENTER) \
        .key_up(Keys.SHIFT).key_up(Keys.CONTROL).perform()
    browser.find(".headline", "Accepted on 7 cases")


def make_contest(browser):
    browser.switch_to("admin")
    browser.click("Contests")
    browser.click("New contest")
    browser.fill(title="Spring", length="5000")
    browser.set_time("start", f"{date.today() - timedelta(days=1)}T12:00")
    browser.find("[value=more]").click()
    browser.look("firefox-contest-form")
    browser.click("Save")
    browser.find("h1", "Spring")


def compete(browser, guest):
    browser.switch_to("ann")
    browser.click("Contests")
    browser.click("Spring")
    browser.click("More")
    browser.submit(RIGHT)
    browser.find(".headline", "Accepted")
    browser.click("Spring")
    assert browser.find("tr.own").text.split()[:3] == ["1", "ann", "1"]
    guest.register("bob").submit(RIGHT, "more")
    browser.find(".scoreboard", "bob")
    browser.look("firefox-scoreboard")


def test_from_registering_to_a_live_scoreboard(judge, problems, tmp_path):
    with open(problems / "runs/statement.md", "a") as statement:
        statement.write("\n$\\sqrt{n^2}$\n")
    guest = judge.serve()
    judge.new_admin(guest)
    with open_firefox(guest.url, tmp_path / "firefox") as browser:
        practise(browser)
        make_contest(browser)
        compete(browser, guest)
        assert browser.errors() == []

        # An error would have been seen.
        browser.driver.execute_script("document.head.append(Object.assign("
                                      "document.createElement('script'), {text: '1'}))")
        assert "Content-Security-Policy" in "".join(eventually(browser.errors))
