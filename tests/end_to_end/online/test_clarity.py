"""What the judge tells its users about names, limits, statements and the queue."""

from harness import write_cases
from online_judge import PASSWORD, RIGHT


def test_a_name_must_be_visible_and_unlike_the_others(judge):
    guest = judge.serve(workers=0)

    def answer_to(name):
        reply = guest.request("POST", "users", {"name": name, "password": PASSWORD})
        return reply.json.get("error", "added")

    for name in "ace", "Ian", "José", "Jose", "Юля", "李明", "s01", "s02":
        assert answer_to(name) == "added"
    for name in "\u0430\u0441\u0435", "ａｃｅ", "lan", "Jose\u0301", "юля", "sO1":
        assert "looks too much like" in answer_to(name), name
    for name in "\u3164", "\u2800", "\u3000", "a\u00adb", "a\u2009b":
        assert "invisible" in answer_to(name), name
    assert answer_to("ACE") == "that name is taken"


def test_a_submission_has_its_place_in_the_queue(any_judge):
    guest = any_judge.serve(workers=0)
    ann, bob = guest.register("ann"), guest.register("bob")
    sent = [(user, user.submit(RIGHT)) for user in (ann, ann, bob)]
    assert [user.get(f"submissions/{one}")["queue_position"] for user, one in sent] == [1, 3, 2]


def test_limits_and_advice_are_those_that_hold_on_the_server(judge):
    ann = judge.serve().register("ann")
    limits = ann.get("problems/runs")["limits_by_language"]
    assert (limits["cpp"]["time_ms"], limits["python"]["time_ms"]) == (1000, 5000)
    sent = {"problem": "runs", "language": "python", "source": "#" * (256 * 1024 + 1)}
    assert "262145 bytes" in ann.request("POST", "submissions", sent).json["error"]
    message = ann.judged('#include "kmp.hpp"', language="cpp")["report"]["compile"]["message"]
    assert "spar bundle" in message and " -I" not in message


def test_a_plain_folders_statements_are_shown(judge, spar):
    folder = write_cases(spar.folder / "plain", ("1\n", "1\n"))
    spar.write("plain/statement.md", "Pay $5 and $10 for $2n$ items.")
    spar.write("plain/statement.pdf", "%PDF-1.4")
    guest = judge.serve("--problems", folder)
    problem = guest.get("problems/plain")
    assert "Pay $5 and $10 for <x-equation>2n</x-equation>" in problem["statement_html"]
    assert problem["has_pdf"] and not guest.get("problems/runs")["has_pdf"]
    assert guest.request("GET", "problems/plain/statement.pdf").body == b"%PDF-1.4"
    shown = spar.run("show", folder).stdout
    assert "Pay $5 and $10" in shown and "statement.pdf" in shown

    for name in "statement.md", "statement.pdf":
        spar.write(f"plain/{name}", "corrected")
    assert guest.register("ann").judged("print(1)", "plain")["verdict"] == "AC"
