import re
from collections import Counter

import pytest
import yaml
from support import ROOT

import narrative

pytestmark = pytest.mark.full

SEEDS = (1, 2, 3)


@pytest.fixture(scope="module")
def novel():
    return narrative.load("novel", strict=True)


@pytest.fixture(scope="module", params=[*SEEDS, "second"])
def book(novel, request):
    if request.param in SEEDS:
        return novel.generate(seed=request.param)
    session = novel.session(seed=1)
    session.generate()
    return session.generate()


def chapters_of(book):
    return re.split(r"^### .*\n", book, flags=re.MULTILINE)[1:]


def source(name):
    return yaml.safe_load((ROOT / "grammars" / "novel" / name).read_text(encoding="utf-8"))


def company_of(book):
    patterns = {
        "carter": r"This was (\w+) \w+, sixty",
        "soldier": r"we had Sergeant (\w+),",
        "doctor": r"we had (Dr \w+)",
        "child": r"his name was (\w+) and",
        "ox": r"The ox was called (\w+)",
    }
    return {role: re.search(pattern, book)[1] for role, pattern in patterns.items()}


def towns_of(book):
    """By chapter number. The first and last chapters have no line from the guidebook."""
    found = re.findall(r"^### Chapter (\d+).*\n\n\*(\w+)\. .*\(The guidebook\)", book, re.MULTILINE)
    return {int(number): town for number, town in found}


def is_told(rule, text):
    """Whether the longest run of plain words in a rule is in the text."""
    return max(re.split(r"#[^#]*#|\n", rule), key=len) in text


def runs(text):
    """Every five words running, with names and numbers masked."""
    text = re.sub(r"(?<=[a-z,;] )[A-Z][\w'-]*(?: [A-Z][\w'-]*)*", "NAME", text)
    words = re.findall(r"\w+(?:'\w+)*", re.sub(r"\d[\d,.]*", "0", text).lower())
    return [tuple(words[i : i + 5]) for i in range(len(words) - 4)]


def titles_of(book):
    return set(re.findall(r"^### Chapter \d+: (.*)", book, re.MULTILINE))


def test_a_book_has_over_fifty_thousand_words(book):
    assert len(re.findall(r"[A-Za-z][\w'-]*", book)) >= 53_000


def test_nearly_all_sentences_are_distinct(book):
    sentences = [part.strip() for part in re.split(r"[.!?]", book) if part.strip()]
    assert len(set(sentences)) / len(sentences) >= 0.95


def test_sentences_differ_by_more_than_their_names(book):
    nameless = re.sub(r"\b[A-Z]\w*|\d+", "X", book)
    sentences = [part.strip() for part in re.split(r"[.!?]", nameless) if part.strip()]
    assert len(set(sentences)) / len(sentences) >= 0.85


def test_a_whole_book_is_tidy(book):
    prose = re.sub(r"^#+ |\[(.*)\]\(#[\w-]+\)", r"\1", book, flags=re.MULTILINE)
    assert re.findall(r".{0,20}(?:\(\(|[#\[\]]|  | [,.]|\n\n\n).{0,20}", prose) == []
    assert re.findall(r"\b(?!had had)(\w+) \1\b", prose) == []


@pytest.mark.parametrize("chapters", [3, 4, 11, 30])
def test_the_contents_link_to_every_heading_in_order(novel, chapters):
    book = novel.generate(seed=chapters, vars={"chapters": chapters})
    contents, *headings = re.findall(r"^###? (.*)", book, re.MULTILINE)
    anchors = [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings]
    assert book.startswith("# ") and contents == "Contents"
    assert re.findall(r"\[(.*)\]\(#(.*?)\)", book) == list(zip(headings, anchors, strict=True))
    assert len(set(anchors)) == len(anchors)
    assert len(chapters_of(book)) == chapters


def test_the_acts_are_the_four_seasons(book):
    parts = re.findall(r"^## (.*)", book, re.MULTILINE)
    assert parts == ["Contents", "Spring", "Summer", "Autumn", "Winter"]


def test_the_company_lasts_from_the_first_chapter_to_the_last(book):
    chapters, company = chapters_of(book), company_of(book)
    for role in ("carter", "soldier", "doctor", "child"):
        assert company[role] in chapters[0] and company[role] in chapters[-1]
        assert sum(company[role] in chapter for chapter in chapters) >= 20
    want = re.search(r"had set his heart on (.*?)\.", chapters[0])[1]
    assert f"ever wanted {want}" in chapters[-1]


def test_the_doctor_is_gone_between_the_theft_and_her_return(book):
    chapters, doctor = chapters_of(book), company_of(book)["doctor"]
    assert [doctor in chapter for chapter in chapters[15:22]] == [True, *[False] * 5, True]


def test_later_chapters_recall_where_things_happened(book):
    chapters, towns = chapters_of(book), towns_of(book)
    assert f"tied up anyhow at {towns[9]}" in chapters[9]
    assert towns[15] in chapters[16].rsplit("* * *")[-1]
    assert f"people from {towns[6]} and people from {towns[17]}" in chapters[25]
    assert "whose name I forget" not in book


def test_names_are_new_for_each_town_and_each_book(novel, book):
    assert len(set(towns_of(book).values())) == 28
    assert company_of(book) != company_of(novel.generate(seed=99, vars={"chapters": 3}))


def test_each_town_has_a_story_of_its_own_told_in_order(book):
    tales = source("tales.yaml")
    kinds = ("thefts", "bylaws", "quarrels", "contests", "hauntings", "courtships")
    told = Counter()
    for chapter in chapters_of(book)[:-1]:
        cases = [(kind, case) for kind in kinds for case in tales[kind]["choose"]]
        [(kind, case)] = [pair for pair in cases if pair[1]["trouble"] in chapter]
        places = [chapter.index(case[part]) for part in ("trouble", "clue", "truth", "after")]
        assert places == sorted(places)
        told[kind, case["matter"]] += 1
    assert set(told.values()) == {1}
    assert {kind for kind, _ in told} == set(kinds)


def test_most_pairs_of_the_company_have_their_own_scenes(book):
    pairs = [deck for name, deck in source("fire.yaml").items() if name.endswith("_scene")]
    scenes = [[s if isinstance(s, str) else s["text"] for s in deck["choose"]] for deck in pairs]
    assert len(pairs) == 10
    assert sum(any(is_told(scene, book) for scene in own) for own in scenes) >= 9


def test_the_news_is_quoted_in_each_chapter_and_follows_its_stories_up(book):
    assert all(
        re.search(r"^> \*\*.+\*\*\n>\n> \S", c, re.MULTILINE) for c in chapters_of(book)[:-1]
    )
    desks = source("paper.yaml")["news"]["newsroom"].values()
    sequels = [r for desk in desks for r in desk["reports"].values() if "follows" in r]
    assert sum(any(is_told(text, book) for text in r["text"]) for r in sequels) >= 3


def test_a_short_book_keeps_the_beginning_the_turn_and_the_end(novel):
    first, middle, last = chapters_of(novel.generate(seed=1, vars={"chapters": 3}))
    assert "the bell sneezed" in first and "\n> " in first
    assert "without the price of a loaf" in middle
    assert "was with us again" in last and "I got the waybill signed" in last


def test_the_second_book_of_a_session_is_mostly_new(novel):
    session = novel.session(seed="reader 0")
    first, second = session.generate(), session.generate()
    seen, met = set(runs(first)), runs(second)
    assert sum(run in seen for run in met) / len(met) < 0.4
    assert len(chapters_of(second)) == 30
    assert company_of(first) != company_of(second)
    epigraphs = re.findall(r"^\*In which .*", first + second, re.MULTILINE)
    assert len(set(epigraphs)) == 8


def test_two_seeds_have_different_acts_and_titles(novel):
    one, other = novel.generate(seed=101), novel.generate(seed=102)
    assert len(titles_of(one) & titles_of(other)) <= 12
    assert re.findall(r"\*In which \w+ \w+", one) != re.findall(r"\*In which \w+ \w+", other)


@pytest.mark.parametrize(
    ("file", "symbols"),
    [
        ("fire.yaml", "camp yarn debate"),
        ("letters.yaml", "posting dateline reflection document"),
        ("paper.yaml", "finding comment"),
        ("road.yaml", "setting_out weather going walking meeting wayside"),
        ("tales.yaml", "reward"),
        ("towns.yaml", "entering reception lodging night resident"),
    ],
)
def test_what_happens_in_one_chapter_does_not_happen_again(book, file, symbols):
    decks = source(file)
    for deck in (decks[symbol] for symbol in symbols.split()):
        for option in deck["choose"] if isinstance(deck, dict) else deck:
            rule = option if isinstance(option, str) else option["text"]
            words = max(re.split(r"#[^#]*#|\n", rule), key=len)
            assert len(words) < 30 or book.count(words) <= 1, words


def test_no_article_is_typed_before_a_tag():
    for path in [ROOT / "grammars" / "novel.yaml", *(ROOT / "grammars" / "novel").iterdir()]:
        assert re.findall(r"\b[Aa]n?\s+#\w.*", path.read_text(encoding="utf-8")) == []


def test_every_want_is_a_thing_that_can_be_got():
    cast = source("cast.yaml")
    for role in ("carter", "soldier", "doctor", "child"):
        assert all(re.match(r"(an?|some) ", want) for want in cast[f"the_{role}"][0]["want"])
