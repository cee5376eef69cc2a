"""What a user stores with one release, and how they go on from it with another.

To record a release, check it out beside this one, and run from this folder:

    PYTHONPATH=RELEASE_FOLDER:$PWD/.. python scenarios.py COMMIT
"""

import json
import os
import pickle
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import platforms

import narrative

HERE = Path(__file__).resolve().parent
GAMES = {"errand": ["walk", "hoist"], "secret": ["take"], "case": ["search", "search", "go"]}
SAVES = ("origin", "paper", "cards", *GAMES)


def grammar():
    return narrative.load(HERE / "content/mill.yaml")


def begin(name):
    session = grammar().session(seed="kept")
    if name in GAMES:
        for event in GAMES[name]:
            session.play(name).choose(event)
    elif name == "cards":
        session.spread(name).deal()
        session.spread(name).swap(0, 2)
    else:
        for _ in range(3 if name == "origin" else 8):
            session.generate(name)
    return session.save()


def go_on(name, save):
    session = grammar().restore(save)
    if name == "cards":
        return [session.spread(name).slots, session.spread(name).read().text]
    if name not in GAMES:
        return [session.generate(name) for _ in range(6)]
    play = session.play(name)
    seen = [play.text]
    while play.choices and len(seen) < 12:
        seen += [[choice.label for choice in play.choices], play.choose(len(play.choices) // 2)]
    return [*seen, play.ending, session.vars]


def post(folder, webhook):
    call = [sys.executable, "-m", "narrative", "bot", "post", "bot.yaml", "--now"]
    environment = {**os.environ, "DISCORD_WEBHOOK": webhook}
    return subprocess.run(call, cwd=folder, env=environment, capture_output=True).returncode


def queued_ledger():
    """As SQL: one post that was sent, and one that waits for a server that refused it for now."""
    with tempfile.TemporaryDirectory() as scratch, closing(platforms.Discord()) as server:
        folder = shutil.copytree(HERE / "content", Path(scratch, "bot"))
        assert post(folder, webhook_of(server)) == 0
        server.fault = lambda request: "429"
        assert post(folder, webhook_of(server)) == 1
        return dumped(folder)


def dumped(folder):
    with closing(sqlite3.connect(folder / "ledgers/bot.sqlite")) as ledger:
        ledger.execute("UPDATE deliveries SET next_try = 0")  # The wait has since run out.
        [(version,)] = ledger.execute("PRAGMA user_version")
        return "\n".join([*ledger.iterdump(), f"PRAGMA user_version = {version};", ""])


def restore(folder, ledger_sql):
    (folder / "ledgers").mkdir()
    with closing(sqlite3.connect(folder / "ledgers/bot.sqlite")) as ledger:
        ledger.executescript(ledger_sql)


def write_mastodon_bot(folder, server):
    picture = '{svg <svg width="2" height="2"/>}'
    (folder / "rules.json").write_text(json.dumps({"origin": "post {n} " + picture}))
    (folder / "token").write_text(platforms.TOKEN)
    to = {"mastodon": {"server": server.url, "token_file": "token"}, "feed": {}}
    bot = {"grammar": "rules.json", "schedule": "every 5000w", "replies": {".": "#said#"}}
    (folder / "bot.yaml").write_text(json.dumps(bot | {"to": to}))
    return folder / "bot.yaml"


def unclear_ledger(fault):
    """A post and a direct reply that were sent, an unclear post, and one that waits behind it."""
    with tempfile.TemporaryDirectory() as scratch, closing(platforms.Mastodon()) as server:
        write_mastodon_bot(folder := Path(scratch), server)
        assert post(folder, "") == 0
        server.mention("confidant", "whisper", "direct")
        assert post(folder, "") == 0
        server.fault = lambda request: fault if request.path == "/api/v1/statuses" else None
        assert post(folder, "") == 1
        post(folder, "")
        return {
            "ledger": dumped(folder),
            "statuses": server.statuses,
            "mentions": server.notifications,
        }


def posts_after(ledger_sql):
    with tempfile.TemporaryDirectory() as scratch, closing(platforms.Discord()) as server:
        folder = shutil.copytree(HERE / "content", Path(scratch, "bot"))
        restore(folder, ledger_sql)
        assert post(folder, webhook_of(server)) == 0
        return [message["content"] for message in server.messages]


def webhook_of(server):
    return f"{server.url}/api/webhooks/1/{platforms.HOOK}"


def record(folder):
    folder.mkdir(exist_ok=True)
    saves, ledger = {name: begin(name) for name in SAVES}, queued_ledger()
    expected = {name: go_on(name, save) for name, save in saves.items()}
    expected |= {
        "ledger": posts_after(ledger),
        "pickle": narrative.load("lighthouses").generate(seed=1),
    }
    (folder / "ledger.sql").write_text(ledger, encoding="utf-8")
    # A bundled work, since the pickle of a file on disk holds its folder's whole path.
    (folder / "grammar.pickle").write_bytes(pickle.dumps(narrative.load("lighthouses")))
    unclear = {fault: unclear_ledger(fault) for fault in ("lost", "502")}
    for name, data in (("saves", saves), ("expected", expected), ("unclear", unclear)):
        (folder / f"{name}.json").write_text(json.dumps(data, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    record(HERE / sys.argv[1])
