import json
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import platforms
import pytest
from support import command, error_of, need

from bots import HOUR, NOW, SVG, feed, png
from narrative.bot import media
from narrative.bot.drafting import preview
from narrative.bot.post import Media, Unfit, read_post
from narrative.bot.posting import take_turn


def test_posts_are_what_the_preview_showed_and_the_session_lasts(make_bot, tmp_path):
    cards = {"choose": list("abcde"), "order": "deck"}
    bot = make_bot(
        "#card# {n} {hour} {item}", rules={"card": cards}, jitter="20m", items=["x", "y"]
    )
    before, shown = set(tmp_path.rglob("*")), list(preview(bot, NOW, 5))
    assert set(tmp_path.rglob("*")) == before
    for slot, _ in shown:
        assert slot.time == NOW or not take_turn(bot, slot.time - 1).done
        assert take_turn(bot, slot.time).done
    assert feed(bot) == [draft.post.text for _, draft in shown]
    assert sorted(text[0] for text in feed(bot)) == list("abcde")


def test_after_downtime_it_posts_once_and_not_in_quiet_hours(make_bot):
    bot, midnight = make_bot(quiet="01:00-06:30"), NOW // 86400 * 86400
    for hours in (0, 0.5, 50, 54.6, 54.7):
        take_turn(bot, midnight + hours * HOUR)
    assert feed(bot) == ["post 1", "post 2"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("#lost#", "((lost))"),
        ("Grey GOOSE!", "blocked"),
        ("", "empty"),
        ("{svg <svg>}", "cannot be drawn"),
    ],
)
@pytest.mark.filterwarnings("ignore::narrative.NarrativeWarning")
def test_an_unfit_text_is_passed_over_or_nothing_is_posted(make_bot, text, words):
    bot = make_bot(text, block=["grey goose"])
    assert (words in take_turn(bot, NOW).troubles[0], feed(bot)) == (True, [])
    take_turn(bot := make_bot([text, "fine"], block=["grey goose"]), NOW)
    assert feed(bot) == ["fine"]


def test_a_card_that_can_never_go_out_does_not_stop_its_deck(make_bot):
    bot = make_bot({"choose": ["((hugs))", "b", "hi 💩"], "order": "deck"}, recent=0, block=["💩"])
    for hours in range(6):
        take_turn(bot, NOW + hours * HOUR)
    assert sorted(feed(bot)) == ["((hugs))"] * 3 + ["b"] * 3


@pytest.mark.parametrize("fault", ["500", "lost"])
def test_one_picture_post_is_not_taken_for_another(make_bot, mastodon, fault):
    first, second = (
        make_bot("{svg " + SVG.replace("red", name) + "}", name=name, to=mastodon.to)
        for name in ("red", "blue")
    )
    take_turn(first, NOW)
    mastodon.fault = lambda request: fault if request.path == "/api/v1/statuses" else None
    take_turn(second, NOW)
    mastodon.fault, mastodon.keeps_keys = lambda request: None, False
    assert (bool(take_turn(second, NOW + 60).done), len(mastodon.statuses)) == (True, 2)


def test_private_words_and_other_bots_feeds_are_left_alone(make_bot, discord):
    assert "no direct posts" in take_turn(make_bot("{direct} psst", to=discord.to), NOW).troubles[0]
    first, second = (make_bot(name=name, to={"feed": {"folder": "site"}}) for name in "ab")
    take_turn(first, NOW)
    assert "the feed of 'a'" in take_turn(second, NOW).troubles[0]


def test_a_misspelt_key_does_not_hide_a_bot_or_show_its_value(write, tmp_path):
    write("grammar: tavern\nshedule: 0f-secrets", "bot.yaml")
    write("origin: a\ngrammar: b\nschedule: c", "rules.yaml")
    done = command("bot", "check", tmp_path)
    assert (done.stderr.count("error"), "'schedule'?" in done.stderr) == (1, True)
    assert "0f-secrets" not in done.stderr


def test_with_fewer_texts_than_recent_the_longest_rested_comes_again(make_bot):
    bot = make_bot(list("abc"))
    troubles = [take_turn(bot, NOW + hours * HOUR).troubles for hours in range(9)]
    assert (sorted(feed(bot)[:3]), feed(bot), any(troubles)) == (list("abc"), feed(bot)[:3] * 3, 0)


def test_the_feed_keeps_text_as_text_and_holds_its_pictures(make_bot):
    take_turn(bot := make_bot("<b> & {svg " + SVG + '}{alt "red"}'), NOW)
    page = (bot.folder / "public/bot/index.html").read_text()
    assert (feed(bot), "&lt;b&gt; &amp;" in page, 'alt="&quot;red&quot;"' in page) == (
        ["<b> &"],
        True,
        True,
    )
    assert [path.read_bytes() for path in (bot.folder / "public/bot").glob("*.png")] == [png()]


@pytest.mark.parametrize("escape", ["", "\\", "\\\\"])
def test_brace_tags(escape):
    text = "a {img http://x/1 one} b {svg <s>p{q}</s>}{alt two}{focus 0,1}"
    text += "{cut cw}{hide}{unlisted}{lang en}"
    post = read_post(text.replace("{", escape + "{").replace("}", escape + "}"))
    assert (post.text, post.warning, post.sensitive, post.visibility) == (
        "a b",
        "cw",
        True,
        "unlisted",
    )
    assert post.media == [
        Media("img", "http://x/1", "one"),
        Media("svg", "<s>p{q}</s>", "two", "0,1"),
    ]


def test_downloads_are_guarded(files, monkeypatch):
    files.pages = {"/a.png": (200, png()), "/big": (200, b"x" * 9_000_000)}
    files.pages["/hop"] = 302, b"", {"Location": f"{files.url}/a.png"}
    by_name = files.url.replace("127.0.0.1", "localhost")
    for url in (f"{files.url}/a.png", f"{by_name}/a.png"):
        with pytest.raises(Unfit, match="not a public address"):
            media.download(url, [])
    assert files.requests == []
    with pytest.raises(Unfit, match="not a public address"):
        media.download(f"{by_name}/hop", ["localhost"])
    assert media.download(f"{files.url}/hop", ["127.0.0.1"]) == png()
    with pytest.raises(Unfit, match="over 8,000,000"):
        media.download(f"{files.url}/big", ["127.0.0.1"])
    files.fault = lambda request: "timeout"
    monkeypatch.setattr(media, "MOST_SECONDS", 0.2)
    with pytest.raises(Unfit, match="Timeout"):
        media.download(f"{files.url}/a.png", ["127.0.0.1"])


def test_svg_draws_text_and_web_pictures_but_no_local_file(write, files):
    def drawn(inside):
        return png(f'<svg width="40" height="30">{inside}</svg>')

    files.pages["/a.png"] = 200, png()
    with pytest.raises(Unfit, match="neither a web address"):
        drawn(f'<image width="40" height="30" xlink:href="{write(png(), "a.png")}"/>')
    assert drawn(f'<image width="40" height="30" href="{files.url}/a.png"/>') != drawn("")
    need(sys.platform != "linux" or any(Path("/usr/share/fonts").rglob("DejaVuSans.ttf")), "DejaVu")
    assert drawn('<text y="20" font-family="Nowhere">A&B&mdash;</text>') != drawn("")
    assert png('<svg width="90000" height="45000"/>')[16:24] == (2000).to_bytes(4) + (
        1000
    ).to_bytes(4)


def test_mastodon_counts_its_own_way_and_gets_media_and_warnings(make_bot, mastodon):
    mastodon.limit = 40
    text = "👩‍👩‍👧" * 10 + " https://example.org/" + "p" * 50 + " @a@b.cc"
    take_turn(
        make_bot(
            [text + "!!{cut cw}", text + "{cut cw}{private}{svg " + SVG + "}{alt red}"],
            to=mastodon.to,
        ),
        NOW,
    )
    [status] = mastodon.statuses
    assert (status["status"], status["spoiler_text"], status["visibility"]) == (
        text,
        "cw",
        "private",
    )
    assert (mastodon.media["0"]["description"], mastodon.media["0"]["file"]) == (b"red", png())


def test_a_long_text_is_threaded_on_request_and_never_cut(make_bot, mastodon, discord):
    text = " ".join(f"Sentence number {n} is here." for n in range(100))
    to = mastodon.to | discord.to
    assert "too long" in take_turn(make_bot(text, to=to), NOW).troubles[0]
    take_turn(make_bot(text, to=to, thread=True), NOW)
    assert " ".join(status["status"] for status in mastodon.statuses) == text
    assert " ".join(message["content"] for message in discord.messages) == text
    assert [s.get("in_reply_to_id") for s in mastodon.statuses] == [None, *"12345"]


@pytest.mark.parametrize(("fault", "wait"), [("429", 190), ("500", 14)])
def test_a_failing_destination_waits_its_turn_and_holds_up_no_other(
    make_bot, mastodon, fault, wait
):
    bot = make_bot(to=mastodon.to | {"feed": {}})
    mastodon.fault = lambda request: fault if request.method == "POST" else None
    assert (take_turn(bot, NOW).wake > NOW + wait, feed(bot)) == (True, ["post 1"])
    mastodon.fault, asked = lambda request: None, len(mastodon.requests)
    take_turn(bot, NOW + wait)
    assert len(mastodon.requests) == asked
    take_turn(bot, NOW + HOUR)
    assert [status["status"] for status in mastodon.statuses] == ["post 1", "post 2"]


def test_a_deleted_webhook_gets_no_post_until_it_proves_to_be_there(make_bot, discord):
    discord.is_gone, bot = True, make_bot(to=discord.to)
    assert all("deleted" in take_turn(bot, NOW + hours * HOUR).troubles[0] for hours in range(3))
    assert [request.method for request in discord.requests] == ["POST", "GET", "GET"]
    discord.is_gone = False
    take_turn(bot, NOW + 3 * HOUR)
    assert discord.texts[0] == "post 1"


def test_secrets_appear_nowhere(make_bot, mastodon, discord, write):
    write("wrong-0f-secrets\n", "token.txt")
    discord.is_gone = True
    bot = make_bot(
        to={"mastodon": {"server": mastodon.url, "token_file": "token.txt"}} | discord.to
    )
    runs = [command("bot", verb, bot.path) for verb in ("check", "post", "status")]
    said = "".join(run.stdout + run.stderr for run in runs)
    assert ([run.returncode for run in runs], "401" in said) == ([1, 1, 0], True)
    said += str(error_of(make_bot, to={"discord": {"webhook": platforms.HOOK}}))
    assert "0f-secrets" not in said + bot.ledger.read_bytes().decode("latin-1")


def test_two_processes_on_one_ledger_post_once(make_bot, discord):
    bot = make_bot(to=discord.to, schedule="@yearly")
    with bot.holding():
        assert "another process" in command("bot", "post", bot.path).stdout
    racers = [
        subprocess.Popen([sys.executable, "-m", "narrative", "bot", "post", bot.path])
        for _ in range(4)
    ]
    assert ([racer.wait(60) for racer in racers], len(discord.messages)) == ([0] * 4, 1)


def test_a_runner_that_is_lost_after_sending_does_not_post_again(make_bot, mastodon, discord):
    bot, stored = make_bot(to=mastodon.to | discord.to), []
    mastodon.keeps_keys = False
    assert "nothing was sent" in take_turn(bot, NOW, before_sending=lambda: False).troubles[0]
    take_turn(bot, NOW, before_sending=lambda: not stored.append(bot.ledger.read_bytes()))
    bot.ledger.write_bytes(stored[0])
    take_turn(bot, NOW + 60)
    assert (len(mastodon.statuses), len(discord.messages)) == (1, 1)


def test_a_damaged_or_newer_ledger_is_refused(make_bot):
    take_turn(bot := make_bot(), NOW)
    with closing(sqlite3.connect(bot.ledger)) as db:
        db.execute("PRAGMA user_version = 2")
    assert "newer" in error_of(take_turn, bot, NOW).message
    bot.ledger.write_text("not a database" * 99)
    assert "cannot be opened" in error_of(take_turn, bot, NOW).message


@pytest.mark.full
def test_run_serves_a_folder_picks_up_edits_and_stops_on_a_signal(make_bot, write, tmp_path):
    def wait_for(bot, start):
        deadline = time.monotonic() + 30
        while not any(text.startswith(start) for text in feed(bot)):
            assert time.monotonic() < deadline
            time.sleep(0.1)

    write("grammar: lost.yaml\nschedule: every 1s", "broken.yaml")
    bot = make_bot(schedule="every 1s")
    arguments = [sys.executable, "-m", "narrative", "bot", "run", tmp_path]
    with subprocess.Popen(
        arguments, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as process:
        try:
            wait_for(bot, "post")
            write(json.dumps({"origin": "edited {n}"}), "bot-rules.json")
            wait_for(make_bot(name="late"), "post")
            wait_for(bot, "edited")
        finally:
            process.send_signal(signal.SIGTERM)
        assert (process.stderr.read().count("no grammar 'lost.yaml'"), process.wait(30)) == (1, 0)


@pytest.mark.full
@pytest.mark.parametrize("name", ["newsroom", "tarot", "lighthouses", "bots/mine.yaml"])
def test_the_shipped_bots_and_a_new_one_post_what_they_preview(tmp_path, name):
    def run(*arguments):
        done = command("bot", *arguments, cwd=tmp_path)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    run("new", "mine")
    assert run("check", name).endswith("is ready.\n")
    shown = json.loads(run("preview", name, "-n", 1, "--json", "--images", "pictures"))
    run("post", name, "--now")
    assert json.loads(run("status", name, "--json"))["posts"][0]["text"] == shown["text"]
