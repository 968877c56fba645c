"""Makes what a page needs on a shared judge, and types and presses in it as a user would."""

import re
from itertools import count

from harness import eventually
from online_judge import WRONG, Client, utc, zipped
from packages import FILES
from packages import RIGHT as DOUBLES
from selenium.webdriver.support.select import Select

CHANGE = "^(POST|PUT|PATCH|DELETE) "
# A dialog would stop the browser between the two clicks of a double click.
AGREES = "window.confirm = (question) => Boolean(sessionStorage.asked += `<${question}>`)"
WRITTEN = {"title": "Double", "statement": "Double it.", "language": "python",
           "cases": [{"input": "2", "answer": "4"}]}


class Site:
    """The methods that make something return the address of its page."""

    names = (f"name{number}" for number in count())

    def __init__(self, spar, guest, admin, relay, browser, known_buttons):
        self.known_buttons = known_buttons
        self.spar, self.guest, self.admin, self.relay = spar, guest, admin, relay
        self.browser, self.script = browser, browser.driver.execute_script

    def begin(self, who):
        """Leaves the last page, and takes a new name, which is also that of a new student."""
        self.browser.driver.get(self.browser.url + "/healthz")
        self.script("localStorage.clear(); sessionStorage.clear(); sessionStorage.asked = ''")
        self.browser.driver.delete_all_cookies()
        for contest in self.admin.get("contests")["contests"]:
            self.admin.call("DELETE", f"contests/{contest['id']}")
        self.admin.call("PUT", "admin/registration", {"open": True})
        self.name = next(self.names)
        self.student = self.guest.register(self.name)
        self.code = ""
        if user := {"admin": self.admin, "student": self.student}.get(who):
            token = user.headers["Authorization"].split()[1]
            self.browser.driver.add_cookie({"name": "spar_session", "value": token})

    def after(self, method, path, body, address):
        self.admin.call(method, path, body)
        return address

    def contest(self, problems=("more",), **settings):
        self.path = f"contests/{self.admin.contest(list(problems), **settings)}"
        return f"/{self.path}"

    def entered(self):
        address = self.contest(start=600, sign_up=True)
        self.student.call("PUT", f"{self.path}/entry")
        return address

    def asked(self):
        address = self.contest()
        self.student.call("POST", f"{self.path}/clarifications", {"question": "Why?"})
        return address

    def announced(self):
        address = self.contest()
        return self.after("POST", f"{self.path}/announcements", {"text": "Hello"}, address)

    def extended(self):
        address = self.contest() + "/gradebook"
        extension = {"name": self.name, "ends_at": utc(9000)}
        return self.after("PUT", f"{self.path}/extensions", extension, address)

    def failed_in_contest(self):
        self.course()
        self.contest(group=self.name)
        return f"/submissions/{self.student.judged(WRONG, 'more')['id']}"

    def faults(self):
        self.failed_in_contest()
        return f"/{self.path}/faults"

    def group(self, joinable=False):
        group = self.admin.call("POST", "groups", {"name": self.name, "joinable": joinable})
        self.path, self.code = f"groups/{group['id']}", group["code"]
        return f"/courses/{group['id']}"

    def course(self):
        address = self.group()
        member = {"name": self.name, "role": "student"}
        return self.after("PUT", f"{self.path}/members", member, address)

    def user(self):
        self.path = f"admin/users/{self.users(self.name)[0]['id']}"
        return f"/{self.path}"

    def upload(self, *versions):
        self.path = f"admin/problems/{self.name}"
        for changed in versions or [{}]:
            self.admin.request("PUT", self.path, zipped(FILES | changed))
        return f"/{self.path}"

    def outdated(self):
        self.upload()
        self.admin.judged(DOUBLES, self.name)
        return self.upload({"statement/problem.en.md": "Newer"})

    def written(self):
        self.path = f"admin/problems/{self.name}"
        return self.after("PUT", f"{self.path}/form", WRITTEN, f"/admin/write/{self.name}")

    def users(self, name):
        return self.admin.get(f"admin/users?search={name}")["users"]

    def logged(self):
        return self.admin.get("admin/log?limit=1")["actions"][0]["id"]

    def runs(self):
        """The student's latest. No route lists them, but they are numbered with the submissions."""
        last = self.admin.submit("?", "more")
        return sum(self.student.status("GET", f"runs/{number}") == 200
                   for number in range(max(last - 9, 1), last))

    def is_logged_in(self):
        cookie = self.browser.driver.get_cookie("spar_session") or {"value": ""}
        client = Client(self.guest.url, {"Cookie": "spar_session=" + cookie["value"]})
        return client.get("site")["user"] is not None

    def shown(self):
        """The page's text, without its clocks."""
        text = self.script("return document.querySelector('main').innerText")
        return re.sub(r"\d+(:\d\d)+", "", text)

    def unfold(self):
        self.script("document.querySelectorAll('main details').forEach((one) => one.open = true)")
        buttons = self.script("return [...document.querySelectorAll('form button:not([type])')]"
                              ".map((one) => one.textContent)")
        assert set(buttons) <= self.known_buttons, "a form has no row"

    def field(self, key):
        """A key is a selector, or the name of the last field that has it."""
        selector = key if key[0] in ".[" else f"[name={key}]"
        return eventually(lambda: self.browser.all(selector))[-1]

    def type(self, typed):
        self.unfold()
        for key, value in typed.items():
            element, text = self.field(key), str(value).format(name=self.name, code=self.code)
            if key == ".CodeMirror":
                self.browser.editor("setValue", text)
            elif key == "[type=file]":
                element.send_keys(str(self.spar.write(f"{self.name}.zip", zipped(FILES))))
            elif element.tag_name == "select":
                Select(element).select_by_value(text)
            elif value is True:
                element.click()
            elif key == "start":
                self.browser.set_time(key, text)
            else:
                element.clear()
                element.send_keys(text)

    def values(self, typed):
        return dict(zip(typed, self.script(
            "return arguments[0].map((one) => one.CodeMirror?.getValue() ??"
            " (['checkbox', 'radio'].includes(one.type) ? one.checked : one.value))",
            [self.field(key) for key in typed])))

    def complaints(self):
        """Once the press of a button has had its effect."""
        assert eventually(lambda: not self.browser.all("[aria-busy]"))
        return [one.text for one in self.browser.all("main [role=alert]")]

    def press(self, button):
        self.browser.click(button, "main button")
        return self.complaints()
