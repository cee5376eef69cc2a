import json
import time

from narrative.bot.drafting import preview
from narrative.bot.posting import take_turn

NOW = time.time()


def replies(mastodon):
    return [status["status"] for status in mastodon.statuses if "in_reply_to_id" in status]


def started(make_bot, mastodon, **settings):
    mastodon.mention("early", "hello")
    bot = make_bot(to=mastodon.to, schedule="every 100w", **settings)
    take_turn(bot, NOW)
    return bot


def test_the_first_pattern_wins_and_each_of_many_mentions_is_answered_once(
    make_bot, mastodon, write
):
    write(json.dumps({"quiet": "", r"roll (\d+)": "rolled #group1#", ".": "hm"}), "replies.json")
    bot = started(make_bot, mastodon, replies="replies.json")
    mastodon.mention("shy", "quiet, roll 1")
    for number in range(90):
        mastodon.mention(f"user{number}@far.example", f"ROLL {number}", "direct")
    for _ in range(2):
        take_turn(bot, NOW)
    assert replies(mastodon) == [
        f"@user{number}@far.example rolled {number}" for number in range(90)
    ]
    assert mastodon.statuses[-1]["visibility"] == "direct"


def test_a_reply_outlasts_a_passing_fault(make_bot, mastodon, files):
    table = {".": f"here {{img {files.url}/a.gif}}"}
    bot = started(make_bot, mastodon, replies=table, allow_hosts=["127.0.0.1"])
    mastodon.mention("ann", "show me")
    assert "404" in take_turn(bot, NOW).troubles[0]
    files.pages["/a.gif"] = 200, b"GIF89a"
    take_turn(bot, NOW)
    assert replies(mastodon) == ["@ann here"]


def test_two_bots_cannot_loop(make_bot, mastodon):
    bot = started(make_bot, mastodon, replies={".": "again"}, reply_cap=3)
    for turn in range(8):
        mastodon.mention("other", "again")
        take_turn(bot, NOW + turn)
    assert len(replies(mastodon)) == 3


def test_a_strangers_words_stay_words(make_bot, mastodon, files):
    bot = started(make_bot, mastodon, replies={".": "<#said#>"}, allow_hosts=["127.0.0.1"])
    words = f"#origin# [a:b] {{img {files.url}/x}} \\{{public\\}} {{n}} ((x)) <&> "
    mastodon.mention("ann", words + "@bob@far.example")
    take_turn(bot, NOW)
    inert = words.replace("#o", "#\u200bo").replace("://", ":\u200b//")
    assert replies(mastodon) == [f"@ann <{inert}@\u200bbob@\u200bfar.example>"]
    assert (files.requests, mastodon.statuses[-1]["visibility"]) == ([], "unlisted")


def test_replies_leave_the_preview_true_and_a_slow_pattern_times_out(make_bot, mastodon):
    table = {"^(a|aa)+$": "slow", ".": "#origin#"}
    bot = started(
        make_bot, mastodon, origin={"choose": list("vwxyz"), "order": "deck"}, replies=table
    )
    before = list(preview(bot, NOW, 3))
    mastodon.mention("ann", "a" * 80 + "!")
    take_turn(bot, NOW)
    assert (len(replies(mastodon)[0]), list(preview(bot, NOW, 3))) == (len("@ann v"), before)
