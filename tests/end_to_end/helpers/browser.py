"""Headless Chromium, which talks to nothing but the judge under test."""

import os
import shutil
from contextlib import contextmanager, suppress

import pytest
from harness import eventually
from online_judge import PASSWORD
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import ActionChains
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select

FLAGS = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-quic", "--no-first-run",
         "--disable-background-networking", "--disable-component-update", "--disable-sync",
         "--disable-dev-shm-usage", "--no-proxy-server",
         "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]


class Browser:
    def __init__(self, driver, url):
        self.driver, self.url = driver, url

    def visit(self, path):
        self.driver.get(self.url + path)
        self.find("main h1")

    def reload(self):
        self.driver.refresh()
        self.find("main h1")

    @contextmanager
    def another_tab(self, path="/"):
        first = self.driver.current_window_handle
        self.driver.switch_to.new_window("tab")
        self.resize(1360, 860)
        self.visit(path)
        try:
            yield
        finally:
            self.driver.close()
            self.driver.switch_to.window(first)

    def resize(self, width, height):
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def find(self, selector, text=""):
        """Waits for an element that shows the text."""
        def found():
            try:
                return next((one for one in self.all(selector) if text in one.text), None)
            except StaleElementReferenceException:
                return None
        element = eventually(found, 120)
        assert element, (selector, text, self.all("body")[0].text, self.errors())
        return element

    def use(self, selector, text, action):
        """Starts again if the page replaces the element meanwhile."""
        def done():
            with suppress(StaleElementReferenceException):
                action(self.find(selector, text))
                return True
        assert eventually(done)

    def click(self, text, selector="main button, main summary, a"):
        self.use(selector, text, lambda element: element.click())

    def double_click(self, text, selector="main button"):
        self.use(selector, text, lambda element:
                 ActionChains(self.driver, duration=0).double_click(element).perform())

    def fill(self, **values):
        for name, value in values.items():
            self.use(f"[name={name}]", "", lambda field: (field.clear(), field.send_keys(value)))

    def value(self, name):
        return self.find(f"[name={name}]").get_property("value")

    def enter(self, name, button):
        self.fill(name=name, password=PASSWORD)
        self.click(button, "main button")
        self.find("#account", name)

    def switch_to(self, name, password=PASSWORD):
        self.driver.delete_all_cookies()
        self.visit("/account")
        self.fill(name=name, password=password)
        self.click("Log in", "main button")
        self.find("#account", name)

    def choose(self, name, text):
        Select(self.find(f"[name={name}]")).select_by_visible_text(text)

    def set_time(self, name, local_time):
        self.driver.execute_script("arguments[0].value = arguments[1]", self.find(f"[name={name}]"),
                                   local_time)

    def submit(self, source):
        Select(self.find(".workbench select")).select_by_value("python")
        self.editor("setValue", source)
        self.click("Submit")

    def look(self, name):
        """Checks that the page fits a desktop and a phone. SPAR_SCREENSHOTS names a folder for
        pictures of both."""
        for device, width in ("phone", 360), ("desktop", 1360):
            self.resize(width, 860)
            size = "document.documentElement.scroll"
            assert self.driver.execute_script(f"return {size}Width <= innerWidth"), (name, device)
            if folder := os.environ.get("SPAR_SCREENSHOTS"):
                self.resize(width, min(self.driver.execute_script(f"return {size}Height"), 1700))
                self.driver.save_screenshot(f"{folder}/{name}-{device}.png")
        self.resize(1360, 860)

    def editor(self, call, *arguments):
        return self.driver.execute_script(
            f"return arguments[0].CodeMirror.{call}(arguments[1])", self.find(".CodeMirror"),
            *arguments)

    def errors(self):
        """Since the last call: uncaught exceptions, failed requests, and breaches of the policy."""
        return [entry["message"] for entry in self.driver.get_log("browser")
                if entry["level"] == "SEVERE"]


@contextmanager
def open_browser(url):
    if not shutil.which("chromedriver"):
        pytest.skip("chromedriver is not installed")
    options = webdriver.ChromeOptions()
    for flag in FLAGS:
        options.add_argument(flag)
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    try:
        browser = Browser(driver, url)
        browser.resize(1360, 860)
        yield browser
    finally:
        driver.quit()
