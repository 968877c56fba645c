"""`spar compare`."""

import re
import statistics
from html.parser import HTMLParser

import pytest
from harness import write_cases

QUADRATIC = """
#include <stdio.h>
char s[1000002];
int main(void) {
  int best = 0;
  if (scanf("%s", s) != 1) return 1;
  for (int i = 0; s[i]; ++i) {
    volatile int j = i;
    while (s[j] == s[i]) ++j;
    if (j - i > best) best = j - i;
  }
  printf("%d", best);
}
"""


class Page(HTMLParser):
    def __init__(self, file):
        super().__init__()
        self.tags, self.attributes, self.texts = [], set(), []
        self.feed(file.read_text())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes |= {name for name, _ in attributes}

    def handle_data(self, data):
        self.texts.append(data.strip())


def test_it_shows_which_family_ruins_a_solution(spar):
    spar.run("create", "runs")
    name = "<script>&\"'.c"
    spar.write(name, QUADRATIC)
    race = spar.json("compare", "runs", name, "--repeats", 3, "--html")
    assert race["status"] == 1
    assert [(one["name"], one.get("verdict")) for one in race["solutions"]] == [
        (name, "TLE"), ("scan.cpp", None)]

    harmless, ruinous = race["families"]
    best, other = harmless["results"]
    assert best["ratio"] == 1 <= other["ratio"] and other["verdict"] == "AC"
    assert len(other["times_ms"]) == 3 and other["time_ms"] == statistics.median(other["times_ms"])
    slow = ruinous["results"][1]
    assert (slow["solution"], slow["verdict"], slow["time_ms"]) == (name, "TLE", None)
    assert slow["points"][-1]["size"] < ruinous["size"] == 10**6

    page = Page(spar.folder / "runs-compare.html")
    assert page.tags.count("svg") == 2 and page.tags.count("polyline") == 4 and name in page.texts
    assert not {"script", "link", "img"} & set(page.tags) and not {"src", "href"} & page.attributes


def test_a_folder_of_cases_and_a_compile_error(spar):
    write_cases(spar.folder / "cases", ("1", "1"))
    files = [spar.write(name, text).name for name, text in [
        ("a-name-that-is-far-too-long-to-show.py", "print(1)"), ("no.py", "print(2)"),
        ("ce.py", "(")]]
    result = spar.run("compare", "cases", *files, "--repeats", 2)
    assert result.returncode == 1 and "ce.py: Compile error" in result.stdout
    assert re.search(r"show\.py AC .* 1\.0× .*█", result.stdout)
    assert re.search(r"no\.py +WA ", result.stdout)
    assert max(map(len, result.stdout.splitlines())) <= 80
    assert spar.json("compare", "cases", files[0])["status"] == 0


@pytest.mark.parametrize("arguments, phrase", [
    ("find-all --html a.py", "Put your files before it"),
    ("find-all --html gone/a.html", "no such folder"),
    ("find-all gone.py", "cannot read gone.py"),
    ("cases", "Name the files"),
])
def test_bad_input(spar, arguments, phrase):
    write_cases(spar.folder / "cases", ("1", "1"))
    source = spar.write("a.py", "pass")
    assert phrase in spar.refusal("compare", *arguments.split())
    assert source.read_text() == "pass"
