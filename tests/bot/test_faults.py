import os
import re
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path
from random import Random

import pytest

pytestmark = pytest.mark.full

SLOTS = 200


@pytest.mark.skipif(not hasattr(os, "fork"), reason="kills forked processes")
def test_every_slot_is_posted_once_through_kills_and_faults(make_bot, mastodon, bluesky, discord):
    injected = Counter()

    def faulty(rng):
        def fault(request):
            kind = rng.choices(
                [None, "429", "500", "lost", "late 500", "timeout"], [85, 4, 3, 4, 3, 1]
            )[0]
            injected[kind] += 1
            return kind

        return fault

    for number, server in enumerate((mastodon, bluesky, discord)):
        server.fault = faulty(Random(number))
    mastodon.keeps_keys = False  # As if every retry came after the key's hour.
    to = {"feed": {"keep": 999}} | mastodon.to | bluesky.to | discord.to
    bot = make_bot("post {n}", to=to, timeout="1s")
    start = (time.time() // 3600 - SLOTS - 1) * 3600 + 1
    arguments = [sys.executable, Path(__file__).with_name("crashing.py"), bot.path, start, SLOTS]
    kills, rounds = map(
        int, subprocess.check_output(list(map(str, arguments)), timeout=1500).split()
    )
    assert (kills > 150, rounds >= 2, len(injected)) == (True, True, 6)

    expected = [f"post {number}" for number in range(1, SLOTS + 1)]
    feed = (bot.folder / "public/bot/feed.xml").read_text()
    assert re.findall(r"<title>(post \d+)", feed)[::-1] == expected
    assert [status["status"] for status in mastodon.statuses] == expected
    assert [record["value"]["text"] for record in bluesky.records] == expected
    on_discord = Counter(message["content"] for message in discord.messages)
    assert (set(on_discord.values()), len(on_discord) > SLOTS / 2) == ({1}, True)
