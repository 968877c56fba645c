"""A generator works unedited and shrinks, whichever way it is written."""

import subprocess
import sys

import pytest

BODY = "a = [{0}randint(1, 99) for _ in range({0}randint(1, 40))]\n"
PLAIN = "import random, sys\n" + BODY.format("random.")
SEEDED = "import random, sys\nrandom.seed(int(sys.argv[1]))\n"

STYLES = {
    "unseeded": PLAIN + "print(*a)",
    "seeded": SEEDED + PLAIN + "print(*a)",
    "seeded with text": "import random, sys\nrandom.seed(sys.argv[1])\n" + PLAIN + "print(*a)",
    "seeded by the host": "import random\nrandom.seed()\n" + PLAIN + "print(*a)",
    "seeded by the clock":
        "import random, time\nrandom.seed(int(time.time()))\n" + PLAIN + "print(*a)",
    "seeded by a device":
        "import random, os\nrandom.seed(os.urandom(8))\n" + PLAIN + "print(*a)",
    "seeded from its input": "import random\nrandom.seed(int(input()))\n" + PLAIN + "print(*a)",
    "system's": "import random\nr = random.SystemRandom()\n" + BODY.format("r.") + "print(*a)",
    "writes a file": PLAIN + "print(*a, file=open('in.txt', 'a'))\nprint('done')",
    "writes in a folder": PLAIN + "import os\nos.mkdir('tests')\nos.chdir('tests')\n"
                                  "sys.stdout = open('1.in', 'w')\nprint(*a)",
    "star import": "from random import *\n" + BODY.format("") + "print(*a)",
    "instance": "import random, sys\nr = random.Random(int(sys.argv[1]))\n" + BODY.format("r.")
                + "print(*a)",
    "unseeded instance": "import random\nr = random.Random()\n" + BODY.format("r.") + "print(*a)",
    "subclass": "import random\nclass R(random.Random): pass\nr = R()\n" + BODY.format("r.")
                + "print(*a)",
    "uniform": "from random import *\n"
               "print(*[int(uniform(1, 100)) for _ in range(int(uniform(1, 40)))])",
    "bits": "from random import *\nprint(*[getrandbits(7) for _ in range(randrange(1, 40, 2))])",
    "buffer": PLAIN + "sys.stdout.buffer.write(' '.join(map(str, a)).encode() + b'\\n')",
    "descriptor": PLAIN + "import os\nos.write(1, ' '.join(map(str, a)).encode() + b'\\n')",
    "file left open": PLAIN + "out = open(1, 'w')\nprint(*a, file=out)",
    "closes its output": PLAIN + "print(*a)\nsys.stdout.close()",
    "exit": PLAIN + "print(*a)\nsys.exit(0)\nprint('never')",
    "prints at exit": PLAIN + "import atexit\natexit.register(print, *a)",
    "guard": PLAIN + "def main(): print(*a)\nif __name__ == '__main__': sys.exit(main())",
    "thread": "import random, threading\ndef main():\n  " + BODY.format("random.")
              + "  print(*a)\nthreading.Thread(target=main).start()",
    "helper with state": "import helper\nhelper.fill()\nprint(*helper.a)",
}
HELPER = """
    from random import randint
    a = []
    def fill():
        a.extend(randint(1, 99) for _ in range(randint(1, 40)))
"""


def has_large_value(text):
    return max(map(int, text.split())) >= 95


@pytest.mark.parametrize("style", STYLES)
def test_it_repeats_for_a_seed_and_shrinks(warm, style):
    generator = warm(STYLES[style], helper=HELPER)
    assert generator.generate(1) != generator.generate(2) == generator.generate(2)
    assert generator.shrink(has_large_value)[:2] == ("95\n", "all")


def test_a_problems_own_generator_repeats_without_the_library(warm):
    generator = warm(STYLES["unseeded"], is_contestants=False)
    assert generator.generate(1) != generator.generate(2) == generator.generate(2)
    assert generator.shrink(has_large_value)[:2] == ("95\n", "all")


@pytest.mark.parametrize("module, value", [
    ("os", "os.urandom(8), os.getpid()"),
    ("io", "io.open('/dev/urandom', 'rb').read(8)"),
    ("secrets", "secrets.token_hex()"),
    ("uuid", "uuid.uuid4()"),
    ("time", "int(time.time())"),
    ("time", "time.perf_counter(), time.process_time()"),
    ("datetime", "datetime.datetime.now()"),
    ("numpy", "numpy.random.randint(10**9)"),
    ("numpy", "numpy.random.default_rng().integers(10**9)"),
])
def test_the_seed_alone_decides_the_clock_and_the_entropy(warm, module, value):
    pytest.importorskip(module)
    one, other = (warm(f"import {module}\nprint({value})") for _ in range(2))
    first, second = one.generate(1), one.generate(2)
    assert first != second and (other.generate(2), other.generate(1)) == (second, first)


def test_waits_end(warm):
    generator = warm("""
        import select, threading, time
        start = time.time()
        while time.time() < start + 5: pass
        time.sleep(600)
        select.select([], [], [], 400)
        assert not threading.Event().wait(0.01)
        print(int(time.time() - start))
    """)
    assert generator.generate(1) == "1005\n"


def test_a_seed_gives_what_it_gives_outside(warm):
    generator = warm(SEEDED + """from random import *
a = sample(range(10**9), 5) + sample("abc", 2, counts=[1, 2, 3]) + choices("xyz", [1, 0, 5], k=9)
shuffle(a)
print(a, random(), uniform(1, 2), gauss(0, 1), randrange(90, 3, -7), choice("pq"), randbytes(3))
""")
    outside = subprocess.run([sys.executable, generator.script, "1"], capture_output=True)
    assert generator.generate(1) == outside.stdout.decode()
    best, captured, offers = generator.shrink(lambda text: True)
    assert captured == "all" and len(best) < len(outside.stdout)
    assert not any("'y'" in offer for offer in offers)


def test_randomness_from_the_host_is_reported_as_not_captured(warm):
    generator = warm("import os\nprint(*os.urandom(40))")
    assert generator.shrink(has_large_value)[1:] == ("none", [])


def test_a_replay_that_would_never_end_is_given_up(warm):
    generator = warm(PLAIN + "while len(a) == 1: pass\nprint(*a)")
    assert sorted(generator.shrink(has_large_value)[0].split()) == ["1", "95"]


def test_endings_are_told_apart_and_leave_it_usable(warm):
    script = warm("import sys\nexec(sys.stdin.read())")
    assert script.ask("run", 10, 1, "print(1); sys.exit('no')") == ["exit", "1", "1\n", "no"]
    assert script.ask("run", 0.05, 1, "while True: pass")[0] == "timeout"
    ending, _, _, errors = script.ask("run", 10, 1, "1 / 0")
    assert ending == "uncaught" and "ZeroDivisionError" in errors and "spar_warm" not in errors
    assert script.ask("run", 10, 1, "exit(3)") == ["exit", "3", "", ""]
    assert script.ask("run", 10, 1, "print(2)") == ["exit", "0", "2\n", ""]


def test_randint_shrinks_where_it_does_not_call_randrange(warm, tmp_path):
    # From Python 3.14 on it does not.
    (tmp_path / "sitecustomize.py").write_text(
        "import random\nrandom.Random.randint = lambda self, a, b: a + self._randbelow(b - a + 1)\n"
        "random.randint = random._inst.randint")
    generator = warm("import random; print(random.randint(-10**9, 10**9))")
    assert generator.shrink(lambda text: int(text) < 0)[0] == "-1\n"
