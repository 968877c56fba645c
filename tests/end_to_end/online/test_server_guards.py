"""The server's guards and limits."""

import json
import socket
from urllib.parse import urlsplit

from online_judge import PASSWORD, RIGHT, Client

ANN = {"name": "ann", "password": PASSWORD}


def test_it_never_runs_unconfined(spar):
    for command in ["serve", "worker"]:
        assert "never runs unconfined" in spar.refusal(command, "--no-sandbox")
        spar.environment["SPAR_SANDBOX"] = "none"
        assert spar.json(command)["status"] in (2, 3)
        del spar.environment["SPAR_SANDBOX"]


def test_a_port_in_use_is_named(judge, spar):
    port = urlsplit(judge.serve(workers=0).url).port
    assert "is in use" in spar.refusal("serve", "--port", port, "--db", judge.database)


def test_users_see_only_their_own(judge):
    guest = judge.serve(workers=0)
    ann, bob, admin = guest.register("ann"), guest.register("bob"), judge.new_admin(guest)
    number = ann.submit(RIGHT)
    run = ann.call("POST", "runs", {"problem": "runs", "language": "python", "source": RIGHT,
                                    "purpose": "samples"})["id"]
    for path in [f"submissions/{number}", f"runs/{run}"]:
        assert [one.status("GET", path) for one in [ann, admin, bob, guest]] == [200, 200, 404, 401]
    assert bob.status("POST", f"submissions/{number}/explanation") == 404
    assert bob.get("submissions") == {"submissions": []}
    assert bob.status("GET", "submissions?everyone") == 403
    assert [one["user"] for one in admin.get("submissions?everyone")["submissions"]] == ["ann"]


def test_another_site_cannot_use_the_cookie(judge):
    guest = judge.serve(workers=0)
    guest.register("ann")
    cookie, *attributes = guest.request("POST", "session", ANN).headers["Set-Cookie"].split("; ")
    assert {"HttpOnly", "SameSite=Strict"} <= set(attributes) and "Secure" not in attributes
    browser = Client(guest.url, {"Cookie": cookie})
    body = {"problem": "runs", "language": "python", "source": RIGHT}

    def status(**headers):
        return browser.status("POST", "submissions", body,
                              {name.replace("_", "-"): value for name, value in headers.items()})

    assert status(X_Spar_Page="1", Origin=guest.url) == 202
    assert status() == 401
    for origin in ["http://elsewhere.example", "null", "http://127.0.0.1:1"]:
        assert status(X_Spar_Page="1", Origin=origin) == 403
        assert guest.status("POST", "session", ANN, {"Origin": origin}) == 403
    for path in ["/", "problems"]:
        assert guest.status("GET", path, headers={"Host": "rebound.example"}) == 403
        assert guest.status("GET", path, headers={"Host": "localhost:1"}) == 200


def test_guessing_is_limited_for_each_client_of_a_proxy(judge):
    url = judge.serve("--public-url", "https://Judge.example/", workers=0).url

    def client(address):
        return Client(url, {"Host": "judge.example", "Origin": "https://judge.example",
                            "X-Forwarded-For": f"forged, {address}"})

    client("owner").register("ann")
    for _ in range(12):
        assert "Secure" in client("owner").request("POST", "session", ANN).headers["Set-Cookie"]
    guess = ANN | {"password": "a wrong guess"}
    statuses = [client("thief").status("POST", "tokens", guess) for _ in range(11)]
    assert statuses == [401] * 10 + [429]
    refused = client("thief").request("POST", "tokens", ANN)
    assert refused.status == 429 and 0 < int(refused.headers["Retry-After"]) <= 600
    assert client("owner").status("POST", "tokens", ANN) == 201


def test_limits(judge):
    guest = judge.serve(workers=0)
    ann = guest.register("ann")

    def status(**changes):
        return ann.status("POST", "submissions",
                          {"problem": "runs", "language": "python", "source": RIGHT} | changes)

    assert status(source="#" * (256 * 1024 + 1)) == status(source="#" * 5_000_000) == 413
    assert ann.status("POST", "submissions", iter([b" " * 65536] * 17)) == 413
    assert ann.status("POST", "submissions", b"", {"Content-Length": str(10**12)}) == 413
    for body in ["[" * 100_000, '{"source":' * 17, "", "[]", '{"a', b'{"source":"\xff"}']:
        assert ann.status("POST", "submissions", body) == 400
    for changes in [{"source": " \n"}, {"source": "a\0b"}, {"source": 1}, {"language": "cobol"},
                    {"problem": "../runs"}, {"problem": "x" * 500_000}, {"sauce": ""}]:
        assert status(**changes) == 400
    for path in ["submissions?problem=%00", "submissions?problem=%ff", "submissions?limit=-1",
                 "trace?text=a&pattern=", "trace?pattern=a&text=" + "a" * 101]:
        assert ann.status("GET", path) == 400
    assert ann.status("GET", "submissions/" + "9" * 30) == 404
    assert [status(source="#" * 256 * 1024) for _ in range(21)] == [202] * 20 + [429]
    assert guest.register("bob").submit(RIGHT)


def test_every_reply_carries_the_policy_and_no_path_reaches_the_disk(judge):
    guest = judge.serve(workers=0)
    for path, status in [("/", 200), ("/contests/1", 200), ("/assets/main.js", 200), ("site", 200),
                         ("/assets/../problems/find-all/problem.json", 404),
                         ("/assets/%2e%2e/%2e%2e/spar", 404), ("/assets/types.d.ts", 404)]:
        reply = guest.request("GET", path)
        policy = reply.headers["Content-Security-Policy"]
        assert reply.status == status and reply.headers["X-Content-Type-Options"] == "nosniff"
        assert "default-src 'none'" in policy and "unsafe" not in policy
    tag = guest.request("GET", "/").headers["ETag"]
    assert guest.status("GET", "/", headers={"If-None-Match": tag}) == 304


def test_a_title_cannot_forge_a_line_of_the_log(judge):
    judge.new_admin(judge.serve(workers=0)).contest(["runs"], title="a\nspar: \x1b[2Jb")
    [line] = judge.log.read_text().splitlines()
    assert "saved contest 1: a" in line and "\x1b" not in line


def test_stalled_and_vanished_clients_hold_nobody_up(judge):
    guest = judge.serve(workers=0)
    address = ("127.0.0.1", urlsplit(guest.url).port)
    login = json.dumps(ANN)
    requests = ["GET /api/v1/events HTTP/1.1\r\nHost: localhost\r\n\r\n", "GET / HT",
                "POST /api/v1/users HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\n{",
                "POST /api/v1/tokens HTTP/1.1\r\nHost: localhost\r\n"
                f"Content-Length: {len(login)}\r\n\r\n{login}", "\0nonsense\r\n\r\n"]
    clients = [socket.create_connection(address) for _ in range(100)]
    for number, client in enumerate(clients):
        client.sendall(requests[number % len(requests)].encode())
    assert guest.status("GET", "/healthz") == 200
    for client in clients:
        client.close()
    assert guest.register("bob").submit(RIGHT)
