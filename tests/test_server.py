import json
import shutil
import subprocess
import sys

import httpx
import jsonschema
import pytest
from openapi_spec_validator import validate
from support import ROOT, command, need, serving

import narrative
from narrative.server import service
from narrative.server.protocol import Refusal


@pytest.fixture(scope="module")
def address():
    with serving("serve", "--allow-origin", "https://game.example") as found:
        yield found


@pytest.fixture(scope="module")
def call(address):
    """Checks each answer against the server's own description."""
    with httpx.Client(base_url=address, timeout=60) as client:
        description = client.get("/openapi.json").json()
        validate(description)

        def post(name, **request):
            response = client.post(f"/v1/{name}", json=request)
            answers = description["paths"][f"/v1/{name}"]["post"]["responses"]
            schema = answers.get(str(response.status_code), answers["default"])
            schema = schema["content"]["application/json"]["schema"]
            jsonschema.validate(response.json(), {**description, **schema})
            return response.json()

        yield post


def test_texts_are_those_of_the_library(call):
    assert "tavern" in call("grammars")["grammars"]
    texts = call("generate", grammar="tavern", seed=7, count=3)["texts"]
    assert texts == list(narrative.load("tavern").generate_many(3, seed=7))
    assert call("plot", grammar="heist", seed=1)["text"] == narrative.load("heist").generate(seed=1)
    tokens = call("spread", grammar="tarot", seed=1)["tokens"][:3]
    wanted = narrative.load("tarot").reading(seed=2, tokens=tokens).text
    assert call("spread", grammar="tarot", seed=2, tokens=tokens)["text"] == wanted


def test_a_restored_session_goes_on_as_the_first_does(call):
    first = call("open", grammar="newsroom", vars={"gold": 1})["session"]
    assert len(call("edition", session=first, reports=2)["articles"]) == 2
    assert call("vars", session=first, vars={"who": "#x#"})["vars"]["who"] == "#x#"
    second = call("restore", grammar="newsroom", **call("save", session=first))["session"]
    assert call("generate", session=first, count=5) == call("generate", session=second, count=5)
    assert call("close", session=first) == {}
    assert call("save", session=first)["error"]["code"] == "not_found"


def test_a_wrong_choice_changes_nothing(call):
    session = call("open", grammar="red-riding-hood", seed=1)["session"]
    turn = call("play", session=session)
    assert call("choose", session=session, choice=99)["error"]["code"] == "content"
    assert call("play", session=session) == turn
    assert call("choose", session=session, choice=0) != turn


BAD = [
    (b"{", 400),
    (b"[]", 400),
    (b"\xff\xfe\xfd", 400),
    (b"[" * 100_000, 400),
    (b'{"vars": {"a": NaN}}', 400),
    (b'{"vars": {"a": 1e999}}', 400),
    (b'{"seed": ' + b"9" * 9_000 + b"}", 400),
    (b'{"grammar": "tavern", "count": 1001}', 400),
    (b'{"grammar": "tavern", "count": true}', 400),
    (b'{"grammar": "tavern", "sed": 1}', 400),
    (b'{"grammar": "../grammars/tavern.yaml"}', 404),
    (b'{"grammar": "tavern", "symbol": "\\ud800"}', 422),
    (b" " * 2_000_001, 413),
    (iter([b" " * 1_500_000] * 2), 413),
]


@pytest.mark.parametrize(("body", "status"), BAD, ids=range(len(BAD)))
def test_a_bad_request_gets_an_error_and_the_server_carries_on(address, call, body, status):
    response = httpx.post(f"{address}/v1/generate", content=body)
    assert (response.status_code, bool(response.json()["error"]["message"])) == (status, True)
    assert call("generate", grammar="tavern")["text"]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "evil.example"}, 403),
        ({"Host": "localhost.evil.example:80"}, 403),
        ({"Host": "localhost:1"}, 200),
        ({"Host": "[::1]:1"}, 200),
        ({"Origin": "http://evil.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Origin": "https://game.example"}, 200),
    ],
)
def test_foreign_hosts_and_origins_are_refused(address, headers, status):
    response = httpx.post(f"{address}/v1/grammars", headers=headers)
    assert response.status_code == status
    allowed = headers.get("Origin") if status == 200 else None
    assert response.headers.get("access-control-allow-origin") == allowed


@pytest.mark.parametrize("name", ["serve", "studio"])
def test_another_address_needs_a_token(name):
    done = command(name, "--host", "0.0.0.0")
    assert (done.returncode, "needs a token" in done.stderr) == (2, True)


def test_a_token_is_required_once_it_is_set():
    with serving("serve", "tavern", "--token", "sesame") as address:
        tries = [{}, {"Authorization": "Bearer sesam"}, {"Authorization": "Bearer sesame"}]
        answers = [httpx.post(f"{address}/v1/generate?token=sesame", headers=h) for h in tries]
    assert [answer.status_code for answer in answers] == [401, 401, 200]


def lines(*requests, arguments=()):
    sent = "".join((r if isinstance(r, str) else json.dumps(r)) + "\n" for r in requests)
    done = command("serve", "--stdio", *arguments, input=sent)
    assert done.returncode == 0, done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_lines_are_answered_in_turn_and_bounded(write):
    path = write("""
        origin: Hello.
        slow: {repeat: "#maybe#", times: 2000000, unique: false, join: ""}
        maybe: {choose: [{text: "", when: not x}]}
    """)
    answers = lines(
        {"id": [1], "op": "generate"},
        "nonsense",
        "x" * 5_000,
        "",
        {"op": "generat"},
        {"op": "generate", "symbol": "slow", "count": 1000},
        *[{"op": "open"}] * 2,
        {"op": "restore", "save": {}},
        {"op": "generate"},
        arguments=[
            path,
            "--request-bytes=999",
            "--sessions=1",
            "--seconds=0.5",
            "--limit=expansions=900000",
        ],
    )
    assert answers[0] == {"id": [1], "text": "Hello.", "texts": ["Hello."]}
    assert [answer.get("error", {}).get("code") for answer in answers[1:]] == [
        *("bad_request", "too_large", "not_found", "content", None),
        *("too_many_sessions", "bad_request", None),
    ]


def test_work_is_stopped_at_its_time_limit():
    slow = {"op": "generate", "grammar": "heist", "count": 1000}
    first, second = lines(slow, {"op": "grammars"}, arguments=["--seconds=0.05"])
    assert first["error"]["code"] == "too_slow" and second["grammars"]


def test_a_request_that_fails_half_way_leaves_its_session_as_it_was(write):
    path = write("origin: {choose: [a, b], order: once}")
    server = service.Service({"g": str(path)}, {}, service.Bounds())
    session = server.open()["session"]
    with pytest.raises(narrative.NarrativeError):
        server.generate(session=session, count=3)
    assert sorted(server.generate(session=session, count=2)["texts"]) == ["a", "b"]


def test_an_idle_session_gives_way_when_there_is_no_room(monkeypatch):
    monkeypatch.setattr(service, "IDLE_SECONDS", 0)
    server = service.Service({"g": "tavern"}, {}, service.Bounds(sessions=2))
    first, second = server.open()["session"], server.open()["session"]
    server.save(first)
    third = server.open()["session"]
    assert server.save(first) and server.save(third)
    with pytest.raises(Refusal):
        server.save(second)


@pytest.mark.full
def test_the_javascript_client_plays_the_same_story_both_ways(address):
    need(shutil.which("node"), "node")
    client = ["node", ROOT / "docs/programmers/examples/client.mjs"]
    ways = [address], [sys.executable, "-m", "narrative", "serve", "--stdio"]
    over_http, over_stdio = (subprocess.check_output(client + way, timeout=100) for way in ways)
    assert over_http == over_stdio and b"\n> " in over_http
    assert b"The end: " in over_http and b"The end: null" not in over_http


def test_choices_are_narrowed_and_chosen_by_their_roles(call):
    session = call("open", grammar="heist", seed=1)["session"]
    last = call("play", session=session)["choices"][-1]
    only = {"event": [last["event"]], "roles": last["roles"]}
    assert call("play", session=session, only=only)["choices"] == [last]
    for bad in ({"members": [1]}, {"roles": ["a"]}, {"members": ["nobody"]}, {"evnet": "a"}):
        assert "error" in call("choose", session=session, choice=0, only=bad)
    assert call("play", session=session)["choices"][-1] == last
    turn = call(
        "choose", session=session, choice=last["event"], roles=last["roles"], only={"event": []}
    )
    assert (bool(turn["text"]), turn["choices"]) == (True, [])


def test_lines_dialogues_whole_floats_and_dotted_names(call):
    expected = narrative.load("frontier").session(seed=3).play()
    session = call("open", grammar="frontier", seed=3.0, vars={"a.b": 1, "a.c": 2})["session"]
    assert call("vars", session=session, vars={"a.b": 5.0})["vars"]["a"] == {"b": 5, "c": 2}
    assert call("play", session=session)["lines"] == [line._asdict() for line in expected.lines]
    turn = call("choose", session=session, choice=1.0)
    assert turn["text"] == expected.choose(1)
    assert [c["line"]["id"] for c in turn["choices"]] == [c.line.id for c in expected.choices]
    assert call("play", session=session, start="six")["text"].startswith("Six o'clock.")
    line = narrative.load("tavern").session(seed=7).line("sign")
    assert call("line", grammar="tavern", symbol="sign", seed=7, vars=[])["line"] == line._asdict()


def test_an_edit_may_use_a_variable_that_the_same_request_brings(tmp_path):
    (file := tmp_path / "a.yaml").write_text("origin: Quiet.")
    with serving("serve", file) as address:
        assert httpx.post(f"{address}/v1/generate").json()["text"] == "Quiet."
        file.write_text('origin: "Here comes #boss#."')
        answer = httpx.post(f"{address}/v1/generate", json={"vars": {"boss": "Grendel"}})
        assert answer.json()["text"] == "Here comes Grendel."
