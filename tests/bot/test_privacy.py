import subprocess

import platforms
import pytest

from bots import NOW, on_posting
from narrative.bot.owner import controls
from narrative.bot.owner.status import queue_of, status_of


@pytest.mark.parametrize("fault", [None, "500", "lost", "422"])
def test_a_direct_message_and_its_sender_are_kept_nowhere(make_bot, mastodon, turn, fault):
    table = {".": "[kept:#said#]you said #said#"}
    turn(bot := make_bot(to=mastodon.to | {"feed": {}}, replies=table))
    mastodon.mention("confidant@far.example", "whisper", "direct")
    said = []
    for hours, now_fails in ((0.1, fault), (0.5, None), (1, None)):
        mastodon.fault = on_posting(now_fails)
        said += [turn(bot, hours), status_of(bot, NOW, 9), queue_of(bot)]
        said += [path.read_bytes() for path in bot.folder.rglob("*") if path.is_file()]
    assert [word for word in ("whisper", "confidant") if word in str(said)] == []
    assert mastodon.texts.count("@confidant@far.example you said whisper") == (fault != "422")


def test_a_private_post_is_not_printed_or_kept_once_sent(make_bot, mastodon, turn, write):
    bot = make_bot("#a##b# {private}", rules={"a": "whis", "b": "per"}, to=mastodon.to)
    said = [turn(bot), status_of(bot, NOW, 9), bot.ledger.read_bytes()]
    assert (mastodon.texts, "whisper" in str(said)) == (["whisper"], False)


def test_an_error_page_that_echoes_the_webhook_is_not_quoted(make_bot, discord, turn):
    bot, discord.fault = make_bot(to=discord.to), on_posting("page")
    said = str([turn(bot), bot.ledger.read_bytes()])
    assert ("502" in said, platforms.HOOK[:9] in said) == (True, False)


def test_git_takes_only_the_ledger(make_bot, turn, tmp_path):
    turn(bot := make_bot())
    bot.ledger.with_suffix(".bluesky.login").write_text("{}")
    subprocess.run(["git", "init", "--quiet"], cwd=tmp_path, check=True)
    seen = subprocess.check_output(["git", "ls-files", "-o", "--exclude-standard"], cwd=tmp_path)
    assert [name for name in seen.decode().split() if "ledgers" in name] == [
        "ledgers/.gitignore",
        "ledgers/bot.sqlite",
    ]


@pytest.mark.parametrize(
    ("usual", "tags", "asked", "post", "reply"),
    [
        ("private", "", "public", "private", "private"),
        ("private", "{public}", "public", "private", "private"),
        ("public", "{private} {public}", "public", "private", "private"),
        ("public", "{public}", "private", "public", "private"),
        ("public", "{public}", "local", "public", "direct"),
        ("unlisted", "{public}", "public", "public", "unlisted"),
        ("public", "", "public", "public", "unlisted"),
    ],
)
def test_the_most_private_wins(make_bot, mastodon, turn, usual, tags, asked, post, reply):
    to = {"mastodon": {"server": mastodon.url, "visibility": usual}}
    turn(bot := make_bot(f"hello {tags}", to=to, replies={".": "#origin#"}))
    mastodon.mention("ann", "hi", asked)
    turn(bot, 0.1)
    assert [status["visibility"] for status in mastodon.statuses] == [post, reply]


def test_private_words_are_not_kept_after_catching_up_or_a_drop(make_bot, mastodon, turn):
    bot = make_bot("#a##b# {n} {direct}", rules={"a": "whis", "b": "per"}, to=mastodon.to)
    turn(bot)
    bot.ledger.unlink()
    mastodon.fault = on_posting("422")
    turn(bot, 1)
    with bot.holding() as ledger:
        controls.drop(bot, ledger, 2)
    assert (mastodon.texts, b"whisper" in bot.ledger.read_bytes()) == (["whisper 1"], False)
