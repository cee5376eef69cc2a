import pytest

from bots import PICTURE, found_by_check, listed


@pytest.mark.parametrize(
    ("scopes", "lacking"),
    [
        (["write"], "read:statuses"),
        (["read"], "write:statuses"),
        (["read", "write:statuses"], "write:media"),
        (["read:accounts", "read:statuses", "write"], "read:notifications"),
    ],
)
def test_a_tokens_scopes(make_bot, mastodon, scopes, lacking):
    bot = make_bot(PICTURE, to=mastodon.to, replies={".": "hm"})
    assert found_by_check(bot) == ""
    mastodon.scopes = scopes
    assert (lacking in found_by_check(bot), mastodon.texts) == (True, [])


@pytest.mark.parametrize("order", ["cycle", "once"])
def test_every_entry_of_a_list(make_bot, order):
    entries = [f"entry {number}" + " x" * 20 * (number == 150) for number in range(200)]
    bot = make_bot(listed(*entries, order=order), to={"feed": {"limit": 30}})
    assert "'entry 150 x" in found_by_check(bot)


def test_a_text_that_chance_would_never_let_out(make_bot):
    bot = make_bot(["short", "much too long"], to={"feed": {"limit": 6}})
    assert "1 of its 2 texts" in found_by_check(bot, "warning")


def test_a_dead_picture_in_a_cycle(make_bot, files):
    bot = make_bot(listed("a", f"b {{img {files.url}/b}}"), allow_hosts=["127.0.0.1"])
    assert "404" in found_by_check(bot)


def test_a_forum(make_bot, discord):
    assert found_by_check(make_bot(to=discord.to)) == ""
    discord.is_forum = True
    assert ("forum: true" in found_by_check(make_bot(to=discord.to)), discord.texts) == (True, [])
    assert found_by_check(make_bot(to={"discord": {"thread_id": "7"}})) == ""


@pytest.mark.parametrize(
    ("origin", "settings", "severity", "words"),
    [
        (["a", {"text": "{atl b}", "weight": 0.0001}], {}, "error", "Did you mean 'alt'?"),
        ("a", {"schedule": "0 9 * * * *"}, "error", '"0 9 * * *"'),
        ("{weekdayName} {n}", {}, "warning", "host: bluebots"),
        ("#now.hour# #now.dya#", {}, "error", "Did you mean 'day'?"),
        ("a", {"alerts": {"webhook_env": "NO_SUCH_HOOK"}}, "error", "$NO_SUCH_HOOK"),
        (listed("a", "b", order="once"), {}, "note", "after 2 more"),
    ],
)
@pytest.mark.filterwarnings("ignore::narrative.NarrativeWarning")
def test_what_would_go_wrong_later(make_bot, origin, settings, severity, words):
    assert words in found_by_check(make_bot(origin, **settings), severity)


def test_a_ledger_that_two_bots_name(make_bot):
    bots = [make_bot(name=name, ledger="one.sqlite") for name in "ab"]
    assert all("the same ledger" in found_by_check(bot) for bot in bots)
