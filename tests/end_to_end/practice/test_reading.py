"""`spar list`, `show` and `new`: choosing, reading and starting a problem."""

import json
import shutil
import subprocess

import pytest
from harness import ROOT, expect, write_cases

KIT = sorted(path.name for path in (ROOT / "problems").iterdir())


def own_problem(spar, **manifest):
    spar.write("mine/problem.json", json.dumps({"schema": 1, "title": "Mine"} | manifest))
    write_cases(spar.folder / "mine/samples", ("1\n", "1\n"))
    return "mine"


def test_list_follows_progress(new_user):
    listing = new_user.json("list")
    levels = [problem["difficulty"] for problem in listing["problems"]]
    assert len(levels) == 15 and levels == sorted(levels) and listing["next"] == "find-first"

    silent = new_user.write("a.py", "pass")
    expect(new_user.json("submit", "find-first", silent, "--no-explain"), "WA")
    assert "✗ find-first" in (table := new_user.run("list").stdout) and "1 attempt" in table
    times = [new_user.json("submit", "find-first", ROOT / "solutions/find-first/kmp.cpp")["time_ms"]
             for _ in range(2)]
    listing = new_user.json("list")
    first = listing["problems"][0]
    assert (first["solved"], first["attempts"], first["best_time_ms"]) == (True, 3, min(times))
    assert listing["next"] == "find-all"
    assert max(map(len, new_user.run("list").stdout.splitlines())) <= 80


@pytest.mark.parametrize("name", KIT)
def test_every_text_fits_a_terminal_and_spoils_nothing_unasked(spar, name):
    plain = spar.json("show", name)
    assert plain["hint_count"] == 3 and not {"hint", "editorial", "solution"} & set(plain)
    pages = [spar.run("show", name, *flags).stdout for flags in [
        [], ["--hint", 1], ["--hint", 2], ["--hint", 3], ["--editorial"]]]
    openings = [page.splitlines()[3 if page is pages[-1] else 2] for page in pages[1:]]
    for at, page in enumerate(pages):
        assert max(map(len, page.splitlines())) <= 80 and "{{" not in page
        assert [line in page for line in openings] == [at == other for other in range(1, 5)]
    for heading in ["Idea", "Worked example", "Why it is right", "Cost", "Usual mistakes"]:
        assert f"\n{heading}\n" in pages[-1]


@pytest.mark.parametrize("language, file", [("cpp", "a.cpp"), ("python", "a.py")])
def test_a_shown_solution_stands_alone(spar, language, file):
    spar.write(file, spar.run("show", "find-all", "--solution", language).stdout)
    expect(spar.json("test", "find-all", file), "AC")


@pytest.mark.parametrize("name", KIT)
def test_a_shown_reference_is_short_and_has_the_algorithm_written_out(spar, name):
    shown = spar.run("show", name, "--solution", "cpp").stdout
    assert "// Idea: " in shown and "// Cost: " in shown and "kmp::" not in shown
    assert len(shown.splitlines()) <= 100


def test_what_a_problem_lacks_is_named(spar):
    assert "only 3 hints" in spar.refusal("show", "find-all", "--hint", 4)
    assert "It has one in cpp and in python" in spar.refusal("show", "censor", "--solution", "go")
    assert "no hints" in spar.refusal("show", own_problem(spar), "--hint", 1)
    assert "no editorial" in spar.refusal("show", "mine", "--editorial")


EVERY_PART = [{"name": "n", "type": "number"}, {"name": "words", "type": "lines", "count": "n"},
              {"name": "values", "type": "numbers"}, {"name": "text", "type": "line"},
              {"name": "rest", "type": "line"}]
ECHOES = {
    "c": ("gcc",
          'printf("%d %s %d %d [%s] %s", n, words[1], values_length, values[2], text, rest);'),
    "cpp": ("g++", 'cout << n << " " << words[1] << " " << values.size() << " " << values[2]'
                   ' << " [" << text << "] " << rest;'),
    "python": ("python3", 'print(n, words[1], len(values), values[2], f"[{text}]", rest)'),
    "java": ("javac", 'System.out.println(n + " " + words[1] + " " + values.length + " "'
                      ' + values[2] + " [" + text + "] " + rest);'),
    "javascript": ("node",
                   "console.log(n, words[1], values.length, values[2], `[${text}]`, rest);"),
    "rust": ("rustc", 'println!("{} {} {} {} [{}] {}", n, words[1], values.len(), values[2],'
                      ' text, rest);'),
}


@pytest.mark.parametrize("language", ECHOES)
def test_a_starter_reads_every_kind_of_input(spar, language):
    tool, echo = ECHOES[language]
    if not shutil.which(tool):
        pytest.skip(f"{tool} is not installed")
    own_problem(spar, input=EVERY_PART)
    write_cases(spar.folder / "mine/samples", ("2\nab\nc d\n7 8 9\n\nx y\n", "2 c d 3 9 [] x y\n"))
    started = spar.json("new", "mine", "--lang", language)
    assert started["reads_input"]
    file = spar.folder / started["file"]
    text = file.read_text()
    for opener in ["//", "#"]:
        text = text.replace(f"{opener} Your solution goes here.", echo)
    file.write_text(text)
    expect(spar.json("test", "mine", file), "AC")


@pytest.mark.parametrize("name", KIT)
def test_a_starter_takes_in_the_whole_sample(spar, name):
    starter = spar.folder / spar.json("new", name, "--lang", "python")["file"]
    program = starter.read_text() + "\nimport sys\nprint(repr(sys.stdin.read()))\n"
    given = spar.json("show", name)["samples"][-1]["input"]
    left = subprocess.check_output(["/usr/bin/python3", "-c", program], input=given, text=True)
    assert left.split() == ["''"]


def test_new_never_overwrites(spar):
    mine = spar.write("find-all.cpp", "mine")
    assert "exists" in spar.refusal("new", "find-all")
    (spar.folder / "link.py").symlink_to("target")
    assert "exists" in spar.refusal("new", "find-all", "link.py")
    assert mine.read_text() == "mine" and not (spar.folder / "target").exists()


def test_new_starts_from_the_users_template(new_user):
    new_user.write("home/templates/template.py", "\ufeff# me\r\ndef main():\r\n\t# spar:read\r\n")
    new_user.run("new", "borders", "a.py")
    assert (new_user.folder / "a.py").read_bytes() == (
        b"# me\ndef main():\n\tword = input()\n\t# Your solution goes here.\n")

    started = new_user.json("new", "borders", "--template", new_user.write("bare.py", "# bare\n"))
    assert not started["reads_input"] and "spar:read" in started["stderr"]
    assert (new_user.folder / "borders.py").read_text() == "# bare\n"
