import json
import shutil
import subprocess

import platforms
import pytest
import yaml
from support import SHARED, need

from narrative.bot.config import Bot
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
def make_bot(write):
    def make(origin="post {n}", *, rules=None, name="bot", **settings):
        write(json.dumps({"origin": origin, **(rules or {})}), f"{name}-rules.json")
        settings = {"grammar": f"{name}-rules.json", "schedule": "every 1h", **settings}
        path = write(yaml.safe_dump(settings, sort_keys=False), f"{name}.yaml")
        bot = Bot(Place(str(path)))
        bot.path = path
        return bot

    return make
