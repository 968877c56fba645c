"""Headless Firefox, which talks to nothing but the judge under test.

Debian 12 has no geckodriver, so Selenium's commands go straight to Marionette, Firefox's own remote
control. It takes the same parameters under other names.
"""

import json
import os
import shutil
import socket
import subprocess
from contextlib import contextmanager

import pytest
from browser import Browser
from harness import eventually, write
from selenium import webdriver
from selenium.common import exceptions
from selenium.webdriver.common.options import ArgOptions
from selenium.webdriver.remote.command import Command
from selenium.webdriver.remote.file_detector import UselessFileDetector

# Marionette turns most background traffic off by itself. With no DNS, the rest has nowhere to go.
PREFERENCES = {"marionette.port": 0, "network.dns.disabled": True, "network.trr.mode": 5,
               "network.proxy.type": 0, "media.gmp-manager.updateEnabled": False}
ENVIRONMENT = {"MOZ_DISABLE_NONLOCAL_CONNECTIONS": "1", "MOZ_CRASHREPORTER_DISABLE": "1",
               "MOZ_REMOTE_ALLOW_SYSTEM_ACCESS": "1",
               "DBUS_SYSTEM_BUS_ADDRESS": "disabled:", "DBUS_SESSION_BUS_ADDRESS": "disabled:"}
COMMANDS = {
    Command.NEW_SESSION: "NewSession", Command.GET: "Navigate", Command.REFRESH: "Refresh",
    Command.FIND_ELEMENTS: "FindElements", Command.FIND_CHILD_ELEMENTS: "FindElements",
    Command.GET_ELEMENT_TEXT: "GetElementText", Command.GET_ELEMENT_TAG_NAME: "GetElementTagName",
    Command.GET_ELEMENT_ATTRIBUTE: "GetElementAttribute",
    Command.GET_ELEMENT_PROPERTY: "GetElementProperty",
    Command.GET_ELEMENT_VALUE_OF_CSS_PROPERTY: "GetElementCSSValue",
    Command.IS_ELEMENT_SELECTED: "IsElementSelected",
    Command.IS_ELEMENT_ENABLED: "IsElementEnabled", Command.CLICK_ELEMENT: "ElementClick",
    Command.CLEAR_ELEMENT: "ElementClear", Command.SEND_KEYS_TO_ELEMENT: "ElementSendKeys",
    Command.W3C_EXECUTE_SCRIPT: "ExecuteScript", Command.W3C_ACTIONS: "PerformActions",
    Command.DELETE_ALL_COOKIES: "DeleteAllCookies", Command.SCREENSHOT: "TakeScreenshot"}
# The console forgets a page's messages when the page goes, so they are collected as they come.
# It also has the errors of Firefox's own scripts, which are left out.
COLLECT_ERRORS = """
    const [site] = arguments;
    window.pageErrors = [];
    Services.console.registerListener((one) => {
      if (!(one instanceof Ci.nsIScriptError) || one.logLevel !== one.error) return;
      if ((one.sourceName + one.errorMessage).includes(site)) window.pageErrors.push(one.message);
    });"""


class Marionette:
    """Each message is its length, a colon, and JSON."""

    def __init__(self, stream):
        self.stream = stream
        self.receive()  # Its greeting.

    def receive(self):
        length = b""
        while (byte := self.stream.read(1)).isdigit():
            length += byte
        assert byte == b":", "Firefox has closed the connection"
        return json.loads(self.stream.read(int(length)))

    def call(self, name, parameters):
        message = json.dumps([0, 0, name, parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self.receive()
        if error and error["error"] == "stale element reference":
            raise exceptions.StaleElementReferenceException(error["message"])
        if error:
            raise exceptions.WebDriverException(f"{error['error']}: {error['message']}")
        return result

    def execute(self, command, parameters):
        """Selenium calls this in place of a request to a driver."""
        if command == Command.FIND_CHILD_ELEMENTS:
            parameters["element"] = parameters["id"]
        result = self.call("WebDriver:" + COMMANDS[command], parameters)
        return result if isinstance(result, dict) and "value" in result else {"value": result}


class Firefox(Browser):
    def run_in_window(self, script, *arguments):
        """Runs a script in Firefox's own window, and not in the page."""
        marionette = self.driver.command_executor
        marionette.call("Marionette:SetContext", {"value": "chrome"})
        result = self.driver.execute_script(script, *arguments)
        marionette.call("Marionette:SetContext", {"value": "content"})
        return result

    def resize(self, width, height):
        self.run_in_window("window.gBrowser.selectedBrowser.style.cssText = arguments[0]",
                           f"width: {width}px; height: {height}px")
        assert eventually(lambda: self.driver.execute_script("return innerWidth") == width)

    def errors(self):
        """Since the last call: uncaught exceptions, failed modules, and breaches of the policy."""
        return self.run_in_window("return window.pageErrors.splice(0)")


@contextmanager
def open_firefox(url, profile):
    if not shutil.which("firefox-esr"):
        pytest.skip("firefox-esr is not installed")
    write(profile / "user.js", "".join(f'user_pref("{name}", {json.dumps(value)});\n'
                                       for name, value in PREFERENCES.items()))
    with subprocess.Popen(["firefox-esr", "--headless", "--marionette", "--no-remote",
                           "--window-size=1400,1000", "--profile", profile],
                          env=os.environ | ENVIRONMENT | {"HOME": str(profile)}) as process:
        try:
            announced = profile / "MarionetteActivePort"
            port = eventually(lambda: announced.exists() and announced.read_text())
            assert port, "Firefox has not started"
            with socket.create_connection(("127.0.0.1", int(port)), 120) as connection:
                driver = webdriver.Remote(Marionette(connection.makefile("rwb")),
                                          options=ArgOptions(), file_detector=UselessFileDetector())
                browser = Firefox(driver, url)
                browser.run_in_window(COLLECT_ERRORS, url)
                browser.resize(1360, 860)
                yield browser
        finally:
            process.kill()
