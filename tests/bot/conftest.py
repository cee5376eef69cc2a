import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import platforms
import pytest
import yaml
from support import SHARED, need

from bots import HOUR, NOW
from narrative.bot.config import Bot
from narrative.bot.posting import Outcome, take_turn
from narrative.source.files import Place


@pytest.fixture(scope="session")
def pds():
    need((SHARED / "pds").is_dir() and shutil.which("npm"), "../shared/pds and npm")
    with subprocess.Popen(["bash", SHARED / "pds" / "start"], stdout=subprocess.PIPE) as server:
        try:
            yield json.loads(server.stdout.readline())
        finally:
            server.terminate()


def serving(server):
    yield server
    server.close()


@pytest.fixture
def mastodon(monkeypatch):
    monkeypatch.setenv("MASTODON_TOKEN", platforms.TOKEN)
    server = platforms.Mastodon()
    server.to = {"mastodon": {"server": server.url}}
    yield from serving(server)


@pytest.fixture
def discord(monkeypatch):
    server = platforms.Discord()
    monkeypatch.setenv("DISCORD_WEBHOOK", f"{server.url}/api/webhooks/1/{platforms.HOOK}")
    server.to = {"discord": {}}
    yield from serving(server)


@pytest.fixture
def bluesky(pds, monkeypatch):
    monkeypatch.setenv("BLUESKY_PASSWORD", pds["accounts"][0]["password"])
    server = platforms.Bluesky(pds)
    server.to = {"bluesky": {"server": server.url, "handle": "alice.test"}}
    yield from serving(server)


@pytest.fixture
def files():
    yield from serving(platforms.Files())


@pytest.fixture
def turn(monkeypatch):
    """Takes a turn so many hours from now. The bot's clock may be `skew` hours off the servers'."""

    def take(bot, hours=0, skew=0, **options):
        monkeypatch.setattr(platforms.Server, "clock", lambda _: NOW + hours * HOUR)
        return take_turn(bot, NOW + (hours + skew) * HOUR, **options)

    return take


@pytest.fixture
def mortal_turn():
    """Takes a turn in another process. Gives None if that was killed, at its `fatal` step."""
    if not hasattr(os, "fork"):
        pytest.skip("kills forked processes")
    workers = []

    def turn(path, now, fatal=None, store=None):
        if not workers:  # It starts late, so as to have the test's secrets.
            arguments = [sys.executable, Path(__file__).with_name("crashing.py")]
            pipe = subprocess.PIPE
            workers.append(subprocess.Popen(arguments, stdin=pipe, stdout=pipe, text=True))
        order = json.dumps([path, now, fatal, store], default=str)
        print(order, file=workers[0].stdin, flush=True)
        outcome = json.loads(workers[0].stdout.readline())
        return outcome and Outcome(*outcome)

    yield turn
    for worker in workers:
        worker.kill()
        worker.communicate()


@pytest.fixture
def make_bot(write):
    def make(origin="post {n}", *, rules=None, name="bot", **settings):
        write(json.dumps({"origin": origin, **(rules or {})}), f"{name}-rules.json")
        settings = {"grammar": f"{name}-rules.json", "schedule": "every 1h", **settings}
        path = write(yaml.safe_dump(settings, sort_keys=False), f"{name}.yaml")
        bot = Bot(Place(str(path)))
        bot.path = path
        return bot

    return make
