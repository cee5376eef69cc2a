import shutil

import pytest
from support import error_of

from bots import PICTURE, feed, listed, on_posting
from narrative.bot.config import Bot
from narrative.source.files import Place

BIRDS = "a #bird# #deed# by the #place# at #hour#"
RULES = {
    "bird": ["wren", "heron", "rook", "swift"],
    "deed": ["waits", "sings", "sulks"],
    "place": ["weir", "mill", "gate"],
    "hour": ["dawn", "noon", "dusk"],
}


def posts(count):
    return [f"post {number + 1}" for number in range(count)]


@pytest.mark.parametrize("software", ["mastodon", "gotosocial", "pleroma"])
@pytest.mark.parametrize(
    "text", ["look " + PICTURE, PICTURE, "{cut eyes}" + PICTURE, "*bold* <b> & www.a.example", "🙂"]
)
def test_a_runner_that_is_lost_after_sending(make_bot, mastodon, turn, software, text):
    bot, stored = make_bot(text, to=mastodon.to, schedule="@yearly"), []
    mastodon.software, mastodon.keeps_keys = software, False
    turn(bot, before_sending=lambda: not stored.append(bot.ledger.read_bytes()))
    shutil.rmtree(bot.ledger.parent / ".unshared", ignore_errors=True)
    bot.ledger.write_bytes(stored[0])
    outcome = turn(bot, 2)
    assert (len(mastodon.statuses), outcome.troubles) == (1, [])
    assert outcome.done == ["mastodon: post 1 is there already"]


@pytest.mark.parametrize("skew", [-2, 0, 2])
@pytest.mark.parametrize("fault", ["lost", "late 502", "502"])
def test_the_same_text_twice_with_a_lost_answer(make_bot, mastodon, turn, fault, skew):
    bot, mastodon.keeps_keys = make_bot("tick", to=mastodon.to, recent=0), False
    turn(bot, 0, skew)
    mastodon.fault = on_posting(fault)
    turn(bot, 1, skew)
    mastodon.fault = on_posting(None)
    for hours in (2, 2.3, 2.6):
        turn(bot, hours, skew)
    assert mastodon.texts == ["tick"] * 3


def test_an_unclear_post_is_found_behind_a_later_reply(make_bot, mastodon, turn):
    turn(bot := make_bot(to=mastodon.to, replies={".": "hm"}))
    mastodon.mention("ann", "hello")
    mastodon.keeps_keys, mastodon.fault = False, lambda r: "lost" if b"post 2" in r.body else None
    turn(bot, 1)
    assert (turn(bot, 1.5).troubles, mastodon.texts) == ([], [*posts(2), "@ann hm"])


def test_a_text_that_came_back_as_markdown_is_recognised(make_bot, mastodon, turn):
    bot = make_bot("1. **see** [this](https://a.example) now", to=mastodon.to, schedule="@yearly")
    mastodon.software, mastodon.fault = "gotosocial", on_posting("lost")
    turn(bot)
    mastodon.statuses[0]["content"] = '<ol><li><b>see</b> <a href="x">this</a> now</li></ol>'
    assert (turn(bot, 1).troubles, len(mastodon.statuses)) == ([], 1)


def test_an_unclear_post_waits_while_the_account_cannot_be_read(make_bot, mastodon, turn):
    bot, mastodon.keeps_keys = make_bot(to=mastodon.to, schedule="@yearly"), False
    mastodon.fault = on_posting("lost")
    turn(bot)
    mastodon.fault = lambda request: "500" if request.method == "GET" else None
    assert all(turn(bot, hours).troubles for hours in range(1, 9))
    assert mastodon.texts == posts(1)


@pytest.mark.parametrize("settings", [{}, {"seed": "s"}])
def test_a_renamed_bot_keeps_its_ledger_and_its_feed(make_bot, discord, turn, settings):
    old = make_bot(to=discord.to | {"feed": {}}, **settings)
    turn(old)
    new = Bot(Place(str(old.path.rename(old.path.with_stem("new")))))
    assert [turn(new, hours).troubles for hours in (0.5, 1)] == [[], []]
    assert (discord.texts, feed(old), old.ledger.exists()) == (posts(2), posts(2), False)


@pytest.mark.parametrize("place", ["mastodon", "discord"])
@pytest.mark.parametrize("settings", [{}, {"seed": "s"}])
def test_a_copy_beside_it_posts_for_no_slot_twice(make_bot, request, turn, place, settings):
    server = request.getfixturevalue(place)
    first, copy = (make_bot(BIRDS, rules=RULES, name=n, to=server.to, **settings) for n in "ab")
    turn(first)
    for hours in range(4):
        for bot in (copy, first) if hours % 2 else (first, copy):
            turn(bot, hours + 0.1)
    assert len(server.texts) == len(set(server.texts)) == 4


@pytest.mark.parametrize("is_lost", [False, True])
@pytest.mark.parametrize("place", ["mastodon", "discord"])
def test_a_stale_or_lost_ledger_goes_on_from_its_posts(make_bot, request, turn, place, is_lost):
    server, texts = request.getfixturevalue(place), [f"{place} {is_lost} {n}" for n in "abcdefg"]
    bot = make_bot(listed(*texts), to=server.to)
    turn(bot)
    stale = bot.ledger.read_bytes()
    for hours in (1, 2, 3):
        turn(bot, hours)
    bot.ledger.unlink() if is_lost else bot.ledger.write_bytes(stale)
    assert "now goes on from them" in turn(bot, 3.5).done[0]
    turn(bot, 4)
    assert server.texts == texts[:5]


def test_a_bot_in_another_folder_goes_on_among_the_owners_own_posts(make_bot, mastodon, turn):
    bot = make_bot(to=mastodon.to)
    for hours in range(45):
        turn(bot, hours)
    mastodon.create({"status": "Back soon!", "spoiler_text": "", "media_ids": []})
    shutil.rmtree(bot.ledger.parent)
    turn(bot, 45)
    assert mastodon.texts == [*posts(45), "Back soon!", "post 46"]


def test_different_bots_may_share_an_account(make_bot, mastodon, turn):
    bots = make_bot(to=mastodon.to), make_bot(BIRDS, rules=RULES, name="birds", to=mastodon.to)
    for hours in range(3):
        for bot in bots:
            turn(bot, hours)
    assert (len(mastodon.texts), mastodon.texts[::2]) == (6, posts(3))


@pytest.mark.parametrize(
    "edit",
    [{"schedule": "30 * * * *"}, {"timezone": "Asia/Kolkata"}, {"schedule": "every 10m"}],
)
def test_an_edit_makes_no_slot_due_in_the_past(make_bot, turn, edit):
    turn(make_bot(schedule="0 * * * *"))
    bot = make_bot(**{"schedule": "0 * * * *"} | edit)
    turn(bot, 0.75)
    assert feed(bot) == posts(1)
    turn(bot, 1.5)
    assert feed(bot) == posts(2)


def test_an_edit_that_leaves_a_slot_where_it_was_does_not_lose_it(make_bot, turn):
    turn(make_bot())
    turn(bot := make_bot(schedule="0,30 * * * *"), 1.1)
    assert feed(bot) == posts(2)


def test_two_bots_cannot_share_a_ledger(make_bot, turn):
    first, second = (make_bot(name=name, ledger="one.sqlite") for name in "ab")
    turn(first)
    assert "belongs to" in error_of(turn, second).message


def test_a_stale_ledger_answers_no_mention_again(make_bot, mastodon, turn):
    def failing(end):
        return lambda r: "500" if r.method == "GET" and r.path.endswith(end) else None

    turn(bot := make_bot(to=mastodon.to, replies={".": "hm"}))
    stale, mastodon.keeps_keys = bot.ledger.read_bytes(), False
    mastodon.mention("ann", "hello")
    turn(bot, 0.5)
    bot.ledger.write_bytes(stale)
    for hours, end in ((1, "notifications"), (1.2, "statuses"), (1.5, "nothing")):
        mastodon.fault = failing(end)
        turn(bot, hours)
    assert mastodon.texts == ["post 1", "@ann hm", "post 2"]


def test_nothing_is_sent_while_the_account_cannot_be_read(make_bot, mastodon, turn):
    bot = make_bot(to=mastodon.to, schedule="@yearly")
    mastodon.fault = lambda request: "500" if request.method == "GET" else None
    assert all(turn(bot, hours).troubles for hours in range(8))
    assert mastodon.texts == []
