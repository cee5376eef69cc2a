"""A bot is never a flood, never stalled, and never silent about it."""

import platforms
import pytest
from support import command

from bots import HOUR, NOW, feed, listed, on_posting, png
from narrative.bot.botfile import bots_in
from narrative.bot.owner.status import status_of

MIDNIGHT = (NOW // 86400 * 86400 + 86400 - NOW + 1) / HOUR


def status(bot, hours=0):
    return status_of(bot, NOW + hours * HOUR, 20)["text"]


def five_days_with_a_dead_token(make_bot, mastodon, turn, **settings):
    bot, mastodon.token = make_bot(to=mastodon.to, schedule="0 12 * * *", **settings), "new"
    for day in range(5):
        assert "401" in "".join(turn(bot, MIDNIGHT + 24 * day + 12).troubles)
    assert "Make a new token" in status(bot, MIDNIGHT + 110)
    mastodon.token = platforms.TOKEN
    return bot


def test_stale_posts_expire(make_bot, mastodon, turn):
    bot = five_days_with_a_dead_token(make_bot, mastodon, turn)
    for hours in range(110, 120):
        turn(bot, MIDNIGHT + hours)
    assert (mastodon.texts, status(bot, 150).count("mastodon: expired")) == (["post 5"], 4)


def test_a_backlog_that_is_kept_goes_out_spaced_and_after_quiet_hours(make_bot, mastodon, turn):
    settings = {"expire": "never", "quiet": "23:00-07:00", "spacing": "30m"}
    bot, counts = five_days_with_a_dead_token(make_bot, mastodon, turn, **settings), []
    for hours in (120, 126.9, 127, 127.1, 127.4, 127.5, 128, 130, 130.5):
        turn(bot, MIDNIGHT + hours)
        counts.append(len(mastodon.texts))
    assert counts == [0, 0, 1, 1, 1, 2, 3, 4, 5]


def test_a_bot_that_runs_once_a_slot_catches_up(make_bot, mastodon, turn):
    bot, mastodon.token = make_bot(to=mastodon.to), "new"
    for hours in range(10):
        mastodon.token = platforms.TOKEN if hours > 3 else "new"
        turn(bot, hours)
    assert mastodon.texts == [f"post {number}" for number in range(1, 11)]


def test_a_write_only_token_goes_on_after_an_unclear_answer(make_bot, mastodon, turn):
    bot, mastodon.scopes = make_bot(to=mastodon.to), ["write"]
    mastodon.fault = on_posting("late 502")
    assert "unknown" in turn(bot).troubles[0]
    mastodon.fault = on_posting(None)
    assert (turn(bot, 1).troubles, mastodon.texts) == ([], ["post 1", "post 2"])
    assert "--anyway" in status(bot, 1)


@pytest.mark.parametrize("software", ["mastodon", "pleroma"])
def test_a_post_that_always_fails_is_passed_and_given_up(make_bot, mastodon, turn, software):
    bot, mastodon.software = make_bot(listed("poison", *"abcdefghi"), to=mastodon.to), software
    outcomes = [turn(bot, hours) for hours in range(9)]
    assert (mastodon.texts, outcomes[-1].troubles) == (list("abcdefgh"), [])


def test_pleromas_replay_of_an_error_does_not_last(make_bot, mastodon, turn, monkeypatch):
    bot, mastodon.software = make_bot(to=mastodon.to, schedule="@yearly"), "pleroma"
    with monkeypatch.context() as patch:
        patch.setattr(mastodon, "create", lambda status: (500, {}))
        turn(bot)
    turn(bot, 0.1)
    assert mastodon.texts == ["post 1"]


def test_a_forbidden_or_over_long_reply_holds_up_nothing(make_bot, mastodon, turn):
    turn(bot := make_bot(to=mastodon.to, replies={".": "#said#"}))
    mastodon.forbidden.add(mastodon.mention("shy", "hello"))
    mastodon.mention("bore", "word " * 200)
    mastodon.mention("ann", "hello")
    assert len(turn(bot, 0.5).troubles) == 2
    assert (turn(bot, 1).troubles, mastodon.texts) == ([], ["post 1", "@ann hello", "post 2"])


def test_a_dead_picture_is_waited_for_and_then_skipped(make_bot, files, turn):
    files.pages["/b"] = 200, png()
    entries = [f"{name} {{img {files.url}/{name}}}" for name in "ab"]
    bot = make_bot(listed(*entries, "c"), allow_hosts=["127.0.0.1"])
    assert all("404" in turn(bot, hours).troubles[0] for hours in (0, 0.1, 0.2))
    turn(bot, 1)
    assert (feed(bot), "was skipped" in status(bot, 1)) == (["b", "c"], True)


def test_entries_that_cannot_go_out_are_skipped_aloud(make_bot, turn):
    entries = [f"{number} " + "x" * 20 for number in range(12)]
    bot = make_bot(listed(*entries, "a goose", "b"), to={"feed": {"limit": 10}}, block=["goose"])
    troubles = turn(bot).troubles
    assert (feed(bot), len(troubles)) == (["b"], 13)
    assert ("'0 xxx" in troubles[0], "blocked" in troubles[-1]) == (True, True)


def test_a_list_that_is_told_once_ends_cleanly(make_bot, turn):
    bot = make_bot(listed("a", "b", order="once"))
    outcomes = [turn(bot, hours) for hours in range(4)]
    assert (feed(bot), any(outcome.troubles for outcome in outcomes)) == (["a", "b"], False)
    assert "told to the end" in outcomes[-1].done[0]
    turn(bot := make_bot(listed("a", "b", "c", order="once")), 4)
    assert feed(bot) == ["a", "b", "c"]


def test_post_fails_while_it_is_backing_off(make_bot, mastodon):
    bot, mastodon.fault = make_bot(to=mastodon.to, schedule="@yearly"), on_posting("429")
    runs = [command("bot", "post", bot.path) for _ in range(2)]
    assert [(run.returncode, run.stdout, "429" in run.stderr) for run in runs] == [(1, "", 1)] * 2


def test_a_clock_that_jumped_ten_years_is_told_of_and_stops_nothing(make_bot, turn):
    bot = make_bot()
    outcomes = [turn(bot, hours) for hours in (0, 87_600, 1, 2)]
    assert [len(outcome.troubles) for outcome in outcomes] == [0, 0, 1, 0]
    assert ("clock" in outcomes[2].troubles[0], len(feed(bot))) == (True, 4)


def test_the_owner_is_told_once_a_day(make_bot, mastodon, discord, turn):
    mastodon.token = "new"
    bot = make_bot(to=mastodon.to, alerts={"webhook_env": "DISCORD_WEBHOOK"}, expire="never")
    for hours in range(0, 30, 5):
        turn(bot, hours)
    assert ["bot: mastodon: the server answered 401" in text for text in discord.texts] == [1, 1]


def test_the_owner_is_told_of_a_bot_that_cannot_start(make_bot, discord, write):
    bot = make_bot(alerts={"webhook_env": "DISCORD_WEBHOOK"})
    write("{", "bot-rules.json")
    assert [command("bot", "post", bot.path).returncode for _ in range(2)] == [1, 1]
    assert ["it cannot run" in text for text in discord.texts] == [True]


@pytest.mark.parametrize(
    "text",
    [
        "# origin: an old idea\ngrammar: tavern\nschedule: '@daily'",
        "grammar: tavern\nschedule: '@daily'\nvars:\n  origin: north",
        "\ufeff'grammar' : tavern\r\nschedule: '@daily'",
        "{grammar: tavern, schedule: '@daily'}",
    ],
)
def test_a_bot_is_found_in_its_folder(write, tmp_path, text):
    path = write(text, "bot.yaml")
    assert [place.path for place in bots_in([str(tmp_path)])] == [str(path)]


@pytest.mark.parametrize("pattern", ["(", "a{99999999999999999999}", "(?P<1>a)", "(?au)a"])
def test_a_bad_pattern_in_one_bot_stops_no_other(make_bot, write, tmp_path, pattern):
    write(f"grammar: tavern\nschedule: '@daily'\nreplies: {{'{pattern}': hm}}", "bad.yaml")
    bot, done = make_bot(), command("bot", "post", tmp_path)
    assert (feed(bot), done.returncode, "bad.yaml:3" in done.stderr) == (["post 1"], 1, True)


def test_a_forum_gets_a_thread_for_each_post(make_bot, discord, turn):
    discord.is_forum = True
    assert "forum: true" in turn(make_bot(to=discord.to)).troubles[0]
    bot = make_bot("word " * 500, to={"discord": {"forum": True}}, thread=True, spacing=0)
    assert turn(bot, 1).troubles == []
    assert [message["channel_id"] for message in discord.messages] == ["1", "2", "2"]


@pytest.mark.parametrize(
    ("origin", "settings"),
    [("{item}", {"items": ["a", "fog", "b"]}), ("{item #v# {n}}", {"host": "bluebots"})],
)
def test_an_item_that_cannot_go_out_is_skipped(make_bot, turn, origin, settings):
    bot = make_bot(origin, rules={"v": ["a", "fog", "b"]}, block=["fog"], **settings)
    troubles = [turn(bot, hours).troubles for hours in range(3)]
    assert (feed(bot), [len(some) for some in troubles]) == (["a", "b", "a"], [0, 1, 0])


def test_a_list_ends_though_its_last_picture_is_dead(make_bot, files, turn):
    entries = listed("a", f"b {{img {files.url}/b}}", order="once")
    bot = make_bot(entries, allow_hosts=["127.0.0.1"])
    troubles = [turn(bot, hours).troubles for hours in range(5)]
    assert ("was skipped" in troubles[3][0], troubles[4]) == (True, [])


def test_an_alert_that_fails_is_kept(make_bot, discord, turn):
    bot = make_bot(listed("a", order="once"), alerts={"webhook_env": "DISCORD_WEBHOOK"})
    for hours, fault in enumerate([None, "500", None, None]):
        discord.fault = on_posting(fault)
        turn(bot, hours)
    assert ["told to the end" in text for text in discord.texts] == [True]
