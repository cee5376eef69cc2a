"""The bundled works `newsroom` and `scores`, read as their readers would."""

import csv
import re
from collections import Counter

import pytest
import yaml
from support import ROOT

import narrative

PAPER = yaml.safe_load((ROOT / "grammars/newsroom.yaml").read_text(encoding="utf-8"))["origin"]
DESKS = {desk: entry["reports"] for desk, entry in PAPER["newsroom"].items()}
REPORTS = {name: report for reports in DESKS.values() for name, report in reports.items()}
DEATHS = {"lost": "hero", "murder": "victim", "obituary": "star"}
WARES = {"loaf": "bread", "yard": "eels", "bottle": "potions"}
SANE = {"bread": range(3, 14), "eels": range(8, 27), "potions": range(20, 56)}
QUOTE = re.compile(r"(\d+) pence(?: a (\w+))?")


@pytest.fixture(scope="module", params=[1, 2])
def articles(request):
    session = narrative.load("newsroom", strict=True).session(seed=request.param)
    return [session.edition(reports=1).articles[0] for _ in range(1000)]


def names_in(article):
    return {role: thing["name"] for role, thing in article.about.items()}


def with_towns_as_last_seen(articles):
    seen = {}
    for article in articles:
        for role in article.about.keys() & {"town", "other"}:
            if "mayor" in (town := article.about[role]):
                yield article, town, seen.get(town["name"], town)
                seen[town["name"]] = town


def test_the_paper_has_its_desks_reports_and_threads():
    assert list(DESKS) == ["employment", "weather", "politics", "crime", "celebrity", "markets"]
    assert min(map(len, DESKS.values())) >= 6
    assert len(REPORTS) == sum(map(len, DESKS.values()))
    for name, report in REPORTS.items():
        assert report["headline"] and report["score"], name
        assert isinstance(report["text"], list) and len(report["text"]) >= 2, name
    openings = [r for r in REPORTS.values() if "opens" in r]
    assert len({r["opens"] for r in openings if "follows" not in r}) >= 7
    assert len([r for r in openings if "follows" in r]) >= 3


def test_closing_lines_are_shared_only_by_reports_of_one_kind_of_event():
    users = {}
    for name, report in REPORTS.items():
        for text in report["text"]:
            if closing := re.search(r'[.?]"? #(\w+)#$', text):
                users.setdefault(closing[1], set()).add(name)
    assert {symbol: names for symbol, names in users.items() if len(names) > 1} == {
        "poll_note": {"upset", "returned"},
        "court_note": {"conviction", "acquittal"},
        "price_fall": {"relief", "cure"},
        "backers": {"flotation", "dividend"},
    }


def test_the_symbol_gives_one_report():
    paper = narrative.load("newsroom")
    assert (
        paper.session(seed=1).generate()
        == paper.session(seed=1).edition(reports=1).articles[0].text
    )


def test_a_thousand_reports_are_short_tidy_and_all_different(articles):
    assert len({article.text for article in articles}) == 1000
    assert {article.report for article in articles} == REPORTS.keys()
    for article in articles:
        assert len(article.text) <= 300
        assert re.fullmatch(r'[A-Z].*[.?!]"?', article.text)
        for text in (article.text, article.headline):
            assert not re.search(r"\(\(|[#\[\]{}]|  | [,.]|\.\.|\b(\w+) \1\b", text), text


def test_a_follow_up_comes_after_its_opening_and_is_about_the_same_things(articles):
    threads = []
    for article in articles:
        names, gone = names_in(article), []
        if article.follows:
            [thread] = [
                (name, cast, gone)
                for name, cast, gone in threads
                if name == article.follows
                and cast.items() <= names.items()
                and all(name in article.text for name in gone)
            ]
            threads.remove(thread)
            assert any(name in article.text for name in [*thread[1].values(), *thread[2]])
        if article.opens:
            if role := REPORTS[article.report].get("removes"):
                gone.append(names.pop(role))
            threads.append((article.opens, names, gone))
    assert len(threads) <= 12


def test_the_dead_are_named_only_at_their_inquest_or_in_their_will(articles):
    deaths = [(at, article) for at, article in enumerate(articles) if article.report in DEATHS]
    assert len(deaths) > 10
    for at, death in deaths:
        name = re.compile(rf"\b{names_in(death)[DEATHS[death.report]]}\b")
        later = [a.follows for a in articles[at + 1 :] if name.search(f"{a.headline} {a.text}")]
        assert later in ([], [death.opens] if death.opens else []), death.text


def test_a_quoted_price_is_the_towns_price_and_no_price_moves_unreported(articles):
    quotes = Counter()
    for article, town, last in with_towns_as_last_seen(articles):
        quoted = {WARES[unit]: int(pence) for pence, unit in QUOTE.findall(article.text)}
        quotes.update(quoted.keys())
        for ware, sane in SANE.items():
            assert int(town[ware]) == quoted.get(ware, int(last[ware])), article.text
            assert int(town[ware]) in sane
    assert min(quotes[ware] for ware in SANE) > 20


def test_a_storm_raises_the_price_that_the_market_then_quotes(articles):
    raised, quoted = {}, 0
    for article, town, last in with_towns_as_last_seen(articles):
        if article.report == "storm":
            assert town is last or int(town["bread"]) > int(last["bread"])
            raised[town["name"]] = town["bread"]
        elif article.report == "shortage" and town["name"] in raised:
            assert f"{raised.pop(town['name'])} pence a loaf" in article.text
            quoted += 1
    assert quoted > 5


def test_a_town_has_one_mayor_until_the_paper_reports_another(articles):
    changes = 0
    for article, town, last in with_towns_as_last_seen(articles):
        assert set(re.findall(r"Mayor (\w+ \w+)", article.text)) <= {town["mayor"]}, article.text
        if town["mayor"] != last["mayor"]:
            assert article.report in ("upset", "resignation")
            assert town["mayor"] in article.text and last["mayor"] in article.text
            changes += 1
    assert changes > 5


def test_a_quest_is_in_its_towns_region_and_never_for_a_cleared_dungeon(articles):
    cleared = set()
    for article in articles:
        if article.report == "victory":
            cleared.add(names_in(article)["dungeon"])
        elif article.report == "quest":
            assert names_in(article)["dungeon"] not in cleared
            assert article.about["dungeon"]["region"] == article.about["town"]["region"]
    assert cleared


def match(scored, conceded, crowd):
    return {
        **{"week": 1, "club": "Ayle", "opponent": "Brim"},
        **{"scored": scored, "conceded": conceded, "crowd": crowd},
    }


def test_each_result_gets_its_angle_and_its_own_figures_and_the_biggest_record_leads():
    with (ROOT / "grammars/scores/results.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    angles = "result result tie result tie record rise result result record rise tie".split()
    articles = narrative.load("scores", strict=True).session(seed=1).edition().articles
    assert len(articles) == len(rows)
    for row, angle in zip(rows, angles, strict=True):
        [article] = [a for a in articles if row["club"] in a.text and row["opponent"] in a.text]
        assert article.report == angle
        assert f"week {row['week']}" in article.text.lower()
        if goals := max(int(row["scored"]), int(row["conceded"])):
            assert f"{goals} goal{'s' * (goals > 1)} " in article.text
        assert angle == "record" or row["crowd"] in article.text
    assert articles[0].headline == "Record seven for Marlpit Rovers"


@pytest.mark.parametrize(
    ("second", "angle", "wording"),
    [
        (match(2, 0, 90), "record", r"2 goals to nil.* 1 goal\b"),
        (match(2, 3, 50), "result", r"lost to Brim by 3 goals to 2\b"),
        (match(2, 2, 90), "tie", r"2 goals at each end"),
        (match(0, 0, 1), "tie", r"\b1 spectator\b"),
        (match(1, 0, 51), "rise", r"by 1 person, to 51|51 spectators: 1 more"),
        (match(0, 1, 53), "rise", r"by 3 people, to 53|53 spectators: 3 more"),
    ],
)
def test_other_rows_get_the_right_angle_and_agreement(second, angle, wording):
    scores = narrative.load("scores", strict=True)
    for seed in range(8):
        rows = [match(1, 0, 50), second | {"week": 2}]
        articles = scores.session(seed=seed).edition(rows=rows).articles
        [article] = [a for a in articles if "week 2" in a.text.lower()]
        assert article.report == angle
        assert re.search(wording, article.text), article.text
