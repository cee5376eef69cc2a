import json

import pytest
from support import command, error_of

from bots import HOUR, NOW, PICTURE, feed, on_posting
from narrative.bot.owner import controls
from narrative.bot.owner.status import status_of


def test_a_paused_bot_posts_nothing_and_saves_nothing_up(make_bot, turn):
    turn(make_bot())
    assert all("paused" in turn(make_bot(paused=True), hours).done[0] for hours in (1, 2))
    turn(bot := make_bot(), 2.5)
    assert (feed(bot), "was paused" in status_of(bot, NOW, 5)["text"]) == (["post 1"], True)
    turn(bot, 3)
    assert feed(bot) == ["post 1", "post 2"]


@pytest.mark.full
def test_posts_wait_to_be_approved_edited_or_dropped(make_bot, discord):
    bot = make_bot(to=discord.to, approve=True, schedule="@yearly", spacing=0)

    def run(verb, *arguments):
        done = command("bot", verb, bot.path, *arguments)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    assert all("wait for approval" in run("post", "--now") for _ in range(3))
    assert [post["text"] for post in json.loads(run("queue", "--json"))["posts"]] == [
        f"post {number}" for number in (1, 2, 3)
    ]
    run("edit", 2, "better")
    run("drop", 1)
    run("approve", "--all")
    assert discord.texts == []
    run("post")
    run("retry", 1)
    run("approve", 1)
    run("delete", 3)
    run("post")
    assert discord.texts == ["better", "post 1"]
    assert "it is sent at discord" in command("bot", "edit", bot.path, 2, "late").stderr


def test_an_edit_keeps_the_picture_and_is_judged(make_bot, mastodon, turn):
    turn(bot := make_bot("a " + PICTURE, to=mastodon.to, approve=True))
    with bot.holding() as ledger:
        assert "too long" in error_of(controls.edit, bot, ledger, 1, "x " * 300, NOW).message
        controls.edit(bot, ledger, 1, "b {cut c}", NOW)
        controls.approve(ledger, 1, NOW)
    turn(bot, 0.1)
    [status] = mastodon.statuses
    assert (status["status"], status["spoiler_text"], len(status["media_ids"])) == ("b", "c", 1)


def test_a_post_that_may_have_arrived_is_retried_only_anyway(make_bot, discord, turn):
    bot, discord.fault = make_bot(to=discord.to), on_posting("502")
    turn(bot)
    discord.fault = on_posting(None)
    with bot.holding() as ledger:
        assert "--anyway" in error_of(controls.retry, bot, ledger, 1, NOW, anyway=False).fix
        controls.retry(bot, ledger, 1, NOW + 9, anyway=True)
    assert (turn(bot, 0.1).troubles, discord.texts) == ([], ["post 1"])


def test_a_thread_is_deleted_everywhere_even_after_a_failure(make_bot, mastodon, discord, turn):
    to = mastodon.to | discord.to | {"feed": {}}
    turn(bot := make_bot("word " * 150 + PICTURE, to=to, thread=True))
    assert [len(found) for found in (mastodon.texts, discord.texts, feed(bot))] == [2, 1, 1]
    discord.fault = lambda request: "500"
    with bot.holding() as ledger:
        assert "not deleted yet" in controls.delete(bot, ledger, 1, NOW + HOUR / 4).troubles[0]
    discord.fault = lambda request: None
    turn(bot, 0.5)
    assert [*mastodon.texts, *discord.texts, *feed(bot), *bot.folder.rglob("*.png")] == []


def test_a_retry_does_not_skip_approval_and_an_edit_has_its_own_number(make_bot, turn):
    bot = make_bot(approve=True)
    for hours in range(3):
        turn(bot, hours)
    with bot.holding() as ledger:
        controls.drop(bot, ledger, 1)
        assert "waits for approval" in controls.retry(bot, ledger, 1, NOW, anyway=False)
        controls.edit(bot, ledger, 2, "edit {n}", NOW)
        controls.approve(ledger, 2, NOW)
    turn(bot, 2.5)
    assert feed(bot) == ["edit 2"]


def test_a_broken_grammar_does_not_stop_a_deletion(make_bot, turn, write):
    turn(bot := make_bot())
    write("{", "bot-rules.json")
    assert "bot-rules.json" in command("bot", "status", bot.path).stdout
    assert (command("bot", "delete", bot.path, 1).returncode, feed(bot)) == (0, [])
