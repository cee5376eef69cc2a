"""The two promises: programs written against a release work, and what it stored opens."""

import json
import pickle
import subprocess
import sys
import time
from contextlib import closing

import platforms
import pytest
from release import scenarios
from support import ROOT, SHARED, need

from narrative.bot.config import Bot
from narrative.bot.posting import take_turn
from narrative.source.files import Place

every_release = pytest.mark.parametrize(
    "release", [path.parent for path in scenarios.HERE.glob("*/saves.json")], ids=lambda p: p.name
)


def stored(release, name):
    return json.loads((release / f"{name}.json").read_text(encoding="utf-8"))


@every_release
@pytest.mark.parametrize("name", scenarios.SAVES)
def test_a_save_goes_on_as_it_did_in_its_release(release, name):
    save = stored(release, "saves")[name]
    assert save["memory"]
    assert scenarios.go_on(name, save) == stored(release, "expected")[name]


@every_release
def test_a_queued_post_goes_out_once_and_the_bot_goes_on(release):
    posts = scenarios.posts_after((release / "ledger.sql").read_text(encoding="utf-8"))
    assert len(posts) == 2 and posts == stored(release, "expected")["ledger"]


@every_release
@pytest.mark.parametrize("fault", ["lost", "502"])
def test_an_unclear_post_goes_out_once_and_private_words_are_erased(release, fault, tmp_path):
    old = stored(release, "unclear")[fault]
    assert "'unclear'" in old["ledger"] and "'waiting'" in old["ledger"]
    with closing(platforms.Mastodon()) as server:
        server.statuses, server.notifications = old["statuses"], old["mentions"]
        server.media = {str(n): {"polls": 2} for n in range(9)}
        scenarios.restore(tmp_path, old["ledger"])
        bot = Bot(Place(str(scenarios.write_mastodon_bot(tmp_path, server))))
        turns = [take_turn(bot, time.time() + 3600 * n, force=n == 3) for n in range(4)]
    assert [trouble for turn in turns for trouble in turn.troubles] == []
    posts = [f"post {number}" for number in range(1, 6)]
    assert server.texts == [*posts[:2], "@confidant whisper", *posts[2:]]
    assert all(status["media_ids"] for status in server.statuses if status["status"] in posts)
    assert [w for w in (b"whisper", b"confidant", b"PNG") if w in bot.ledger.read_bytes()] == []
    feed = (tmp_path / "public/bot/feed.xml").read_text()
    assert (feed.count("<entry>"), "<id>urn:narrative:bot</id>" in feed) == (5, True)


@every_release
def test_a_pickled_grammar_opens(release):
    grammar = pickle.loads((release / "grammar.pickle").read_bytes())
    assert grammar.generate(seed=1) == stored(release, "expected")["pickle"]


@pytest.mark.full
def test_each_release_from_git_history_agrees_with_this_checkout():
    need((SHARED / "release").is_dir() and (ROOT / ".git").exists(), "../shared and git history")
    done = subprocess.run(
        [sys.executable, SHARED / "release/compare.py"], cwd=ROOT, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
