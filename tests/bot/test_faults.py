import re
import time
from collections import Counter
from random import Random

import pytest

pytestmark = pytest.mark.full

SLOTS = 200


def test_every_slot_is_posted_once_through_kills_and_faults(
    make_bot, mastodon, bluesky, discord, mortal_turn
):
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
    settings = {"to": to, "timeout": "1s", "expire": "never", "spacing": 0}
    bot = make_bot("post {n}", **settings)
    start = (time.time() // 3600 - SLOTS - 1) * 3600 + 1
    fatal = kills = rounds = 0
    for slot in range(SLOTS):  # Each slot dies at a later step.
        if mortal_turn(bot.path, start + slot * 3600, fatal):
            rounds, fatal = rounds + 1, 0
        else:
            kills, fatal = kills + 1, fatal + 1
        mortal_turn(bot.path, start + slot * 3600 + 1800)
    make_bot("post {n}", schedule="every 5000w", **settings)
    for hours in range(SLOTS, SLOTS + 120):
        mortal_turn(bot.path, start + hours * 3600)
    assert (kills > 150, rounds >= 2, len(injected)) == (True, True, 6)

    expected = [f"post {number}" for number in range(1, SLOTS + 1)]
    feed = (bot.folder / "public/bot/feed.xml").read_text()
    assert re.findall(r"<title>(post \d+)", feed)[::-1] == expected
    assert Counter(mastodon.texts) == Counter(bluesky.texts) == Counter(expected)
    on_discord = Counter(message["content"] for message in discord.messages)
    assert (set(on_discord.values()), len(on_discord) > SLOTS / 2) == ({1}, True)
