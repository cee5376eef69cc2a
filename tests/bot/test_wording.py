"""What goes out: markers, tags, the old hosts' meanings, `now`, and lengths."""

from datetime import UTC, datetime

import pytest

from bots import HOUR, feed, listed
from narrative.bot.dates import php_date
from narrative.bot.destinations.base import LINK
from narrative.bot.drafting import preview
from narrative.bot.post import read_post
from narrative.bot.posting import take_turn

SUNDAY = datetime(2027, 3, 7, 5, tzinfo=UTC)


def texts(bot, count=1, start=SUNDAY):
    return [draft.post.text for _, draft in preview(bot, start.timestamp(), count)]


@pytest.mark.filterwarnings("ignore::narrative.NarrativeWarning")
@pytest.mark.parametrize("text", ["#x.#", "#miss(ing)#", "#x.nosuch#", "[a:#lost#]#a.upper#"])
def test_no_error_marker_is_posted(make_bot, turn, text):
    bot = make_bot(f"see {text}", rules={"x": "y"})
    assert ("nothing was posted" in turn(bot).troubles[0], feed(bot)) == (True, [])


def test_an_aside_and_doubled_braces_are_text(make_bot):
    assert texts(make_bot("((aside)) {{n}} {{hug}} {1, 2} {n}")) == ["((aside)) {n} {hug} {1, 2} 1"]


def test_an_unknown_tag_is_never_posted(make_bot, turn):
    assert "unknown tag {imge}" in turn(make_bot("a {imge http://x/y}")).troubles[0]
    assert texts(make_bot("a {wink} b", host="tootsweet")) == ["a b"]


@pytest.mark.parametrize("slip", ["{privat}", "{ private }", "{cut: gore}", "{cw gore}"])
def test_a_slip_in_a_tag_that_guards_a_post_is_refused_on_any_host(make_bot, turn, slip):
    assert "unknown tag" in turn(make_bot(f"a {slip}", host="tootsweet")).troubles[0]


@pytest.mark.parametrize(
    ("text", "alts"),
    [
        ("{alt a}{alt b}{img 1}{img 2}", ["a", "b"]),
        ("{img 1}{img 2}{img 3}{alt a}{alt b}", ["a", "b", "b"]),
        ("{img 1 own}{img 2}{alt a}", ["own", "a"]),
    ],
)
def test_alt_texts_pair_with_pictures(text, alts):
    assert [media.alt for media in read_post(text).media] == alts


@pytest.mark.parametrize(
    ("tags", "is_hidden"),
    [("", 0), ("{cut x}", 1), ("{show}{cut x}", 0), ("{hide}{show}", 1), ("{show}{hide}", 1)],
)
def test_hide_wins_and_a_warning_hides_unless_shown(tags, is_hidden):
    assert read_post("{img 1}" + tags).sensitive == is_hidden


def test_the_host_picks_the_meaning_of_tags_that_differ(make_bot):
    text, zone = "{weekday} {month} {hour} {n} {weekdayName} {monthName} {n % 2}", "Asia/Tokyo"
    assert texts(make_bot(text, timezone=zone)) == ["Sunday March 14 1 Sunday March 1"]
    assert texts(make_bot(text, timezone=zone, host="bluebots")) == ["0 03 05 0 Sunday March 0"]


def test_blue_bots_values_go_into_the_rules_first(make_bot):
    rules = {"day0": "rest", "verse": ["one #day{weekday}#", "two", "three"]}
    bot = make_bot(r"{item #verse# {n}} \{n mod 2\}", rules=rules, host="bluebots")
    assert texts(bot, 4) == ["one rest 0", "two 1", "three 0", "one rest 1"]


def test_dates_as_php_writes_them():
    written = php_date(r"l, jS \o\f F Y, g:i a, D M N z t c", SUNDAY)
    assert (
        written == "Sunday, 7th of March 2027, 5:00 am, Sun Mar 7 65 31 2027-03-07T05:00:00+00:00"
    )


def test_now_is_the_slots_time_in_the_bots_zone(make_bot):
    origin = [
        {"text": "Morning, #now.weekday#", "when": "now.hour < 12"},
        {"text": "Day #now.day# of #now.month#", "when": "now.hour >= 12"},
    ]
    bot = make_bot(origin, schedule="0 9,23 * * *", timezone="America/Denver")
    assert texts(bot, 3) == ["Morning, Saturday", "Day 6 of 3", "Morning, Sunday"]


def test_a_slot_with_nothing_to_say_is_no_trouble(make_bot):
    bot = make_bot(
        [{"text": "noon", "when": "now.hour == 12"}, {"text": "", "when": "now.hour != 12"}]
    )
    outcomes = [take_turn(bot, SUNDAY.timestamp() + hours * HOUR) for hours in range(5, 9)]
    assert (feed(bot), [line for outcome in outcomes for line in outcome.troubles]) == (
        ["noon"],
        [],
    )


@pytest.mark.parametrize("software", ["gotosocial", "pleroma", "akkoma"])
def test_the_other_servers_count_code_points_and_whole_links(make_bot, mastodon, turn, software):
    mastodon.software, mastodon.limit = software, 40
    entries = "https://a.example/" + "p" * 23, "👩‍👩‍👧" * 9, "https://a.b/ " * 3
    turn(make_bot(listed(*entries), to=mastodon.to))
    assert (mastodon.texts, sum(r.method == "POST" for r in mastodon.requests)) == (
        [entries[2].strip()],
        1,
    )


def test_the_owner_may_set_a_limit(make_bot, mastodon):
    to = {"mastodon": {"server": mastodon.url, "limit": 5}}
    assert texts(make_bot(listed("too long", "short"), to=to)) == ["short"]


@pytest.mark.parametrize(
    ("text", "link"),
    [
        ("https://a.b/Mole_(unit).", "https://a.b/Mole_(unit)"),
        ("(see https://a.b/c)", "https://a.b/c"),
        ("“https://a.b/c…”", "https://a.b/c"),
    ],
)
def test_where_a_link_ends(text, link):
    assert LINK.findall(text) == [link]
