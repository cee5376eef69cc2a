import re
from xml.etree import ElementTree

import pytest

from bots import ATOM, SVG, feed
from narrative.bot.owner.hosting import publish

DRAWING = "post {n} {svg " + SVG.replace("red", "rgb(#shade#,0,0)") + "}"
SHADES = {"shade": {"number": "0..255"}}


def parsed(bot):
    root = ElementTree.parse(bot.folder / "public/bot/feed.xml").getroot()
    return root.findtext(f"{ATOM}id"), [link.get("href") for link in root.iter(f"{ATOM}link")]


@pytest.mark.parametrize(
    "url", ["a.example/b", "https://a.example/b/feed.xml", "https://a.example/b/", "//a.example/b"]
)
def test_the_id_and_links_are_absolute(make_bot, turn, url):
    turn(bot := make_bot(to={"feed": {"url": url}}))
    name, (own, entry) = parsed(bot)
    assert (name, own) == ("https://a.example/b/", "https://a.example/b/feed.xml")
    assert entry.startswith("https://a.example/b/index.html#")


def test_the_id_is_unique_and_never_changes(make_bot, turn):
    turn(bot := make_bot())
    name, links = parsed(bot)
    assert (bool(re.fullmatch(r"urn:uuid:[0-9a-f-]{36}", name)), links) == (True, [])
    turn(make_bot(to={"feed": {"url": "a.example"}}), 1)
    assert parsed(bot)[0] == name


def test_a_page_that_it_did_not_write_is_left_alone(make_bot, turn, tmp_path):
    (site := tmp_path / "public/bot").mkdir(parents=True)
    (site / "index.html").write_text("mine")
    assert turn(make_bot()).troubles == []
    assert (site / "index.html").read_text() == "mine"
    assert "post 1" in (site / "posts.html").read_text()


def test_old_pictures_go_and_none_swells_the_ledger(make_bot, turn, tmp_path):
    bot, site = make_bot(DRAWING, rules=SHADES, to={"feed": {"keep": 2}}), tmp_path / "public/bot"
    site.mkdir(parents=True)
    (site / "logo.png").write_text("mine")
    for hours in range(5):
        turn(bot, hours)
    assert (feed(bot), len(list(site.glob("*.png")))) == (["post 4", "post 5"], 3)
    assert b"PNG" not in bot.ledger.read_bytes()
    assert list(bot.ledger.parent.glob(".unshared/bot/*")) == []


def test_a_site_is_made_again_from_the_ledger_alone(make_bot, turn, tmp_path):
    bot = make_bot(DRAWING, rules=SHADES)
    for hours in range(3):
        turn(bot, hours)
    old = (tmp_path / "public/bot").rename(tmp_path / "old")
    [new] = publish(bot, tmp_path / "site")
    assert {f.name: f.read_bytes() for f in new.iterdir()} == {
        f.name: f.read_bytes() for f in old.iterdir()
    }
