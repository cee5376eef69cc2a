import re
from itertools import pairwise
from pathlib import Path
from types import SimpleNamespace

import pytest

import narrative

pytestmark = pytest.mark.full

GRAMMAR = narrative.load("chronicle", strict=True)
YEAR = re.compile(r"\b1\d{3}\b")
CROWNINGS = {"founding", "succession", "election", "restoration", "rising", "revolt"}
PEACES = {"wedding", "judgement", "rising"}
HANDOVERS = {"making", "theft", "transfer", "finding"}
# The reports that look back on someone, who may be dead by then.
MEMORIALS = PEACES | {
    *("restoration", "repeal", "outcome", "legacy", "deliverance"),
    *("fulfilment", "quibble", "vindication"),
}
# What each kind of event may give as its cause.
CAUSES = {
    "succession": CROWNINGS,
    "election": {"wedding"},
    "restoration": {"rising", "revolt"},
    "revenge": {"insult"},
    "theft": {"insult"},
    **dict.fromkeys(["killing", "battle"], {"revenge"}),
    **dict.fromkeys(PEACES, {"killing", "battle"}),
    **dict.fromkeys(["repeal", "revolt"], {"edict"}),
    "outcome": {"venture"},
    "legacy": {"embassy"},
    **dict.fromkeys(["remedy", "sect"], {"disaster"}),
    "deliverance": {"remedy"},
    "strife": {"sect"},
    "dwindling": {"strife"},
    "fame": {"youth"},
    "burial": {"fame"},
    **dict.fromkeys(["fulfilment", "quibble", "vindication"], {"prophecy"}),
    **dict.fromkeys(["marvel", "transfer", "loss"], HANDOVERS),
    "finding": {"loss"},
}


def chronicle(seed):
    session = GRAMMAR.session(seed=seed)
    text = session.generate()
    annals = [SimpleNamespace(**entry) for entry in session.vars["annals"]]
    return SimpleNamespace(seed=seed, text=text, annals=annals, people=session.vars["people"])


@pytest.fixture(scope="module")
def books():
    return [chronicle(seed) for seed in range(25)]


def cast(entry, kind):
    return [member for member in entry.cast if member["kind"] == kind]


def names(members):
    return {member["name"] for member in members}


def dated(text):
    return [(int(year), told) for year, told in re.findall(r"^(\d{4})[^.]*\. (.*)", text, re.M)]


def index(text):
    shelves = re.findall(
        r"^(?:Rulers|Other people|Houses|Towns|Objects|Factions): (.*)\.", text, re.M
    )
    return [name for shelf in shelves for name in shelf.split(", ")]


def opened(seed, name, **variables):
    return GRAMMAR.generate(seed=seed, vars={"open": name, **variables})


def test_the_printed_years_go_forward_for_three_centuries(books):
    for book in books:
        assert dated(book.text) == [(entry.year, entry.text) for entry in book.annals]
        assert all(a.year < b.year for a, b in pairwise(book.annals))
        assert book.annals[-1].year - book.annals[0].year >= 300
        assert book.annals[-1].report == "colophon"


def test_the_crown_passes_when_its_wearer_dies_and_only_then(books):
    for book in books:
        for earlier, entry in pairwise(book.annals):
            has_passed = entry.ruler["name"] != earlier.ruler["name"]
            assert has_passed == (entry.dead == earlier.ruler) == (entry.report in CROWNINGS)
            titled = re.findall(r"(?:King|Queen) (\w+)", entry.text)
            assert set(titled) <= {earlier.ruler["name"]}


def test_the_dead_are_only_remembered(books):
    for book in books:
        dead = set()
        for entry in book.annals:
            assert entry.ruler["name"] not in dead
            if entry.report not in MEMORIALS:
                assert not dead & set(re.findall(r"\w+", entry.text))
            if entry.dead:
                assert entry.dead["name"] not in dead
                assert entry.dead["name"] in entry.text
                dead.add(entry.dead["name"])
        assert len(dead) >= 10


def test_nobody_acts_unborn_or_past_ninety(books):
    for book in books:
        for entry in book.annals:
            assert 16 <= entry.year - entry.ruler["born"] <= 90
            present = [] if entry.report in MEMORIALS | {"revenge"} else cast(entry, "person")
            for person in [*present, *filter(None, [entry.dead])]:
                assert 6 <= entry.year - person["born"] <= 90


def test_every_cited_year_has_the_event_that_is_cited(books):
    for book in books:
        past = {}
        for entry in book.annals:
            assert {int(year) for year in YEAR.findall(entry.text)} <= past.keys()
            assert bool(entry.cause) == (entry.report in CAUSES)
            if entry.cause:
                cause = past[entry.cause]
                assert cause.report in CAUSES[entry.report]
                assert names(cause.cast) & names(entry.cast) or entry.report == "restoration"
                assert str(entry.cause) in entry.text or entry.report == "succession"
            past[entry.year] = entry


def test_a_relic_has_one_holder_and_is_found_before_it_is_used_again(books):
    for book in books:
        holders, places = {}, {}
        for entry in book.annals:
            for relic in cast(entry, "relic"):
                name = relic["name"]
                assert (entry.report == "making") == (name not in holders)
                assert (entry.report == "finding") == (name in places)
                if entry.report == "finding":
                    assert places.pop(name) in entry.text
                elif entry.report != "making":
                    assert holders[name] in entry.text
                if entry.report == "loss":
                    [places[name]] = names(cast(entry, "town"))
                elif entry.report in HANDOVERS:
                    [holders[name]] = names(cast(entry, "house")) - {holders.get(name)} or {
                        holders[name]  # It was found, and went back to its last owner.
                    }
        assert len(holders) >= 2


def test_feuds_begin_escalate_and_end(books):
    stages = {"insult": 0, "revenge": 1, "killing": 2, "battle": 2} | dict.fromkeys(PEACES, 3)
    for book in books:
        feuds, ended = {}, 0
        for entry in book.annals:
            houses = frozenset(names(cast(entry, "house")))
            if entry.report == "theft":
                assert houses in feuds
            if entry.report not in stages:
                continue
            assert len(houses) == 2
            assert feuds.pop(houses, 0) == stages[entry.report]
            assert not any(houses & others for others in feuds)
            if entry.report in PEACES:
                ended += 1
            else:
                feuds[houses] = stages[entry.report] + 1
        assert ended and not feuds


def test_no_entry_or_epithet_comes_twice(books):
    for book in books:
        epithets = [entry.epithet for entry in book.annals if entry.crowning]
        assert len(set(epithets)) == len(epithets)
        assert len({entry.text for entry in book.annals}) == len(book.annals)


def test_the_index_holds_everyone_once_and_each_entry_knows_whom_it_names(books):
    for book in books:
        listed = index(book.text)
        members = {member["text"]: member["name"] for e in book.annals for member in e.cast}
        assert sorted(listed) == sorted(members)
        for entry in book.annals:
            named = {name for name in members.values() if re.search(rf"\b{name}\b", entry.text)}
            assert named == names(entry.cast)


def test_every_name_in_an_index_opens_into_a_history_that_agrees(books):
    book = books[1]
    for name in index(book.text):
        text = opened(book.seed, name)
        assert text.startswith(name.upper() + "\n")
        assert not re.search(r"\(\(|[#\[\]]|  | [,.]|\b(\w+) \1\b", text)
        word = re.sub("^(the|House) ", "", name)
        own = [line for line in dated(book.text) if re.search(rf"\b{word}\b", line[1])]
        assert dated(text.split("\nWHAT ")[0]) == own
        assert set(dated(text)) <= set(dated(book.text))
        assert all(int(age) <= 90 for age in re.findall(r"aged (\d+)", text))
        for entry in book.annals:
            if entry.dead and entry.dead["name"] == name:
                assert f"died in {entry.year}, aged {entry.year - entry.dead['born']}," in text


def test_a_relic_opens_by_any_of_its_names_and_ends_where_the_annals_left_it(books):
    for book in books[:4]:
        relic = [relic for entry in book.annals for relic in cast(entry, "relic")][-1]
        text = opened(book.seed, relic["noun"])
        assert text == opened(book.seed, relic["name"].upper())
        closing = re.search("where the chronicle stops.*", text)[0]
        assert (relic["holder"] or relic["place"])["name"] in closing


def test_an_unknown_name_gets_the_index(books):
    text = opened(0, "Nobody")
    assert 'knows nothing of "Nobody"' in text
    assert index(text) == index(books[0].text)


def test_each_text_of_a_session_is_a_new_volume_that_can_be_had_again():
    session = GRAMMAR.session(seed=5)
    volumes = [session.generate() for _ in range(3)]
    assert len({index(text)[0] for text in volumes}) == 3
    assert GRAMMAR.generate(seed=5, vars={"volume": 3}) == volumes[2]
    assert "--set volume=3" in volumes[2]
    name = index(volumes[2])[0]
    history = session.generate(vars={"open": name})
    assert history == opened(5, name, volume=3)
    assert dated(history)[0] == dated(volumes[2])[0]


def test_the_decks_last_for_ten_volumes_of_a_session():
    session = GRAMMAR.session(seed=7)
    epithets, relics, lulls = [], [], []
    for _ in range(10):
        session.generate()
        annals = [SimpleNamespace(**entry) for entry in session.vars["annals"]]
        # A volume that outruns its share of a deck borrows from a distant one.
        epithets += [entry.epithet for entry in annals if entry.crowning][:11]
        lulls += [entry.text for entry in annals if entry.report == "quiet"][:8]
        relics += [relic["name"] for relic in session.vars["relics"]]
    for dealt in (epithets, relics, lulls):
        assert len(set(dealt)) == len(dealt) >= 20


def test_the_dealer_knows_the_size_of_every_deck():
    files = {Path(source.path).name: source.text for source in GRAMMAR.sources}
    decks = re.findall(r"^(\w+):\n((?:  .*\n)+)", files["lore.yaml"], re.M)
    sizes = re.findall(r"^past_(\w+):.* % (\d+)", files["deal.yaml"], re.M)
    assert dict(sizes) == {
        name: str(len(re.findall("^  - ", cards, re.M))) for name, cards in decks
    }
