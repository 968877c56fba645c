"""`spar test --watch`."""

import os
import signal

from harness import eventually, write_cases


def test_it_reruns_on_every_kind_of_save(spar):
    write_cases(spar.folder / "cases", ("", "1\n"))
    source = spar.write("a.py", "print(1)")
    log = spar.folder / "log"

    def latest_run_says(phrase):
        return eventually(lambda: phrase in ("", *log.read_text().split("Watching"))[-2])

    with log.open("w") as out, spar.start("test", "cases", "a.py", "--watch", stdout=out,
                                          stderr=out) as process:
        try:
            assert latest_run_says("Accepted")
            source.write_text("print(2)")
            assert latest_run_says("got 2")
            os.replace(spar.write("a.py.new", "print(3)"), source)
            assert latest_run_says("got 3")
            source.rename(spar.folder / "a.py~")
            assert latest_run_says("cannot read a.py")
            source.write_text("import part")
            assert latest_run_says("Runtime error")
            spar.write("part.py", "print(4)")
            assert latest_run_says("got 4")
            spar.write("cases/1.ans", "4\n")
            assert latest_run_says("Accepted")
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 130
        finally:
            process.kill()


def test_bad_usage_is_refused_at_once(spar):
    assert spar.run("test", "find-all", "gone.py", "--watch").returncode == 2
    assert spar.json("test", "find-all", spar.write("a.py", "pass"), "--watch")["status"] == 2
