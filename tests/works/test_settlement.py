import re
from collections import Counter
from functools import cache

import pytest
from support import ROOT

import narrative

LANDS = ["Marsh", "Forest", "Hills", "Coast"]


@cache
def grammar():
    return narrative.load("settlement", strict=True)


@cache
def pages():
    """Half from fresh starts, and half from one session, in which the decks run out."""
    session = grammar().session(seed=1)
    fresh = [grammar().generate(seed=seed) for seed in range(60)]
    return fresh + [session.generate() for _ in range(60)]


@cache
def odds(land):
    """The chance in a hundred of each encounter, as the printed table gives it."""
    source = (ROOT / "grammars/settlement/encounters.md").read_text(encoding="utf-8")
    table = source.split(f"## {land}\n")[1].split("\n## ")[0]
    rows = re.findall(r"^\| (\d\d)(?:-(\d\d))? +\| (.+?) +\|", table, re.M)
    return {name: int(high or low) - int(low) + 1 for low, high, name in rows}


def test_the_total_is_the_sum_of_the_printed_lines():
    for page in pages() + [grammar().generate("shop", seed=seed) for seed in range(20)]:
        rows = re.findall(r"^\| (.+) \| (\d+) \| (\d+) sp \| (\d+) sp \|$", page, re.M)
        assert 4 <= len(rows) == len({row[0] for row in rows}) <= 6
        assert all(int(count) * int(each) == int(value) for _, count, each, value in rows)
        assert f"**{sum(int(row[3]) for row in rows)} sp**" in page


def test_the_five_people_differ_in_name_and_manner():
    for page in pages():
        people = re.findall(r"\*\*(\w+) \w+\*\* \(\w+, \d+\).*? nerve \d+\. (.+?)\.", page)
        names, manners = zip(*people, strict=True)
        assert len(set(names)) == len(set(manners)) == 5


def test_the_truth_names_the_person_who_hides_something():
    for page in pages():
        culprit = re.search(r"^- \*\*(\w+) .*\*\*Hides\*\*", page, re.M)[1]
        assert re.search(rf"^\*\*The truth:\*\* .*\b{culprit}\b", page, re.M)


def test_the_size_fits_the_population():
    sizes = {"hamlet": range(200), "village": range(200, 600), "market town": range(600, 1000)}
    for page in pages():
        size, people = re.search(r"^An? (.+?) of (\d+) people", page, re.M).groups()
        assert int(people) in sizes[size]


def test_four_different_encounters_come_from_the_land_around():
    sites = {
        "Marsh": "reeds|fen|dike",
        "Forest": "clearing|pines|oak woods",
        "Hills": "pass|hill fort|valley",
        "Coast": "sea|tide",
    }
    for page in pages():
        site = re.search(r" people, (.+?)\.", page)[1]
        (land,) = [land for land in LANDS if re.search(rf"\b({sites[land]})\b", site)]
        met = set(re.findall(r"^\| [1-4] \| \*\*(.+?)\.\*\*", page, re.M))
        assert len(met) == 4
        assert met <= set(odds(land))


@pytest.mark.parametrize("land", LANDS)
def test_encounters_come_up_as_often_as_their_rolls_say(land):
    session = grammar().session(seed=1)
    seen = Counter(session.generate(land.lower()) for _ in range(2000))
    assert sum(odds(land).values()) == 100
    assert {name: count / 20 for name, count in seen.items()} == pytest.approx(odds(land), abs=3)
