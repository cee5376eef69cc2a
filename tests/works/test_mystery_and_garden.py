import csv
import re
import shutil
from collections import Counter, defaultdict
from functools import cache
from xml.etree import ElementTree

import pytest
import yaml
from support import ROOT

import narrative

GRAMMARS = ROOT / "grammars"
SVG = "{http://www.w3.org/2000/svg}"
NUMBERS = {"two": 2, "three": 3, "four": 4, "five": 5}


@cache
def source(name):
    return yaml.safe_load((GRAMMARS / f"{name}.yaml").read_text(encoding="utf-8"))


@cache
def work(name):
    return narrative.load(name, strict=True)


@cache
def facts():
    found = defaultdict(lambda: defaultdict(list))
    with (GRAMMARS / "mystery" / "facts.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            found[row["subject"]][row["relation"]].append(row["object"])
    return {name: dict(own) for name, own in found.items()}


@cache
def cases():
    return [work("mystery").generate(seed=seed) for seed in range(40)]


def test_every_person_has_a_gender_a_habit_and_facts_to_claim():
    mystery = source("mystery")
    assert {option["when"]["who"] for option in mystery["habit"]["choose"]} == set(facts())
    for name, own in facts().items():
        assert own["gender"] in (["male"], ["female"]), name
        assert len(own.keys() & mystery["origin"]["relations"].keys()) >= 3, name
        assert max(map(len, own.values())) <= 3, name


def test_the_facts_agree_with_each_other():
    people = facts()
    genders = {"father": "male", "husband": "male", "mother": "female", "wife": "female"}
    mirrors = {"wife": "husband", "husband": "wife", "twin": "twin"}
    for name, own in people.items():
        for relation, values in own.items():
            for other in (people[value] for value in values if value in people):
                if relation in genders:
                    assert other["gender"] == [genders[relation]], (name, relation)
                if mirrors.get(relation) in other:
                    assert name in other[mirrors[relation]], (name, relation)


def test_anybody_can_be_the_victim(tmp_path):
    shutil.copytree(GRAMMARS / "mystery", tmp_path / "mystery")
    text = (GRAMMARS / "mystery.yaml").read_text(encoding="utf-8")
    path = tmp_path / "case.yaml"
    path.write_text(text.replace("  suspects:", '  victim: "#chosen#"\n  suspects:'), "utf-8")
    grammar = narrative.load(path, strict=True)
    for name in facts():
        assert name in grammar.generate(seed=1, vars={"chosen": name}).partition("\n")[0]


def test_a_case_repeats_none_of_its_narration():
    for case in cases():
        sentences = re.split(r"(?<=[.?!])\s+", re.sub(r"“[^”]*[.?]”", "", case))
        assert [s for s, count in Counter(sentences).items() if count > 1] == []


def test_only_the_accusation_knows_who_is_guilty():
    mystery = source("mystery")
    texts = {step: told for step, told in mystery["origin"]["texts"].items() if step != "accuse"}
    rest = {key: mystery[key] for key in mystery.keys() - {"origin", "exposure", "escaped"}}
    telling = r"culprit|\.(guilty|lie|truth)\b|solved|#escaped|#exposure"
    assert not re.search(telling, str([texts, rest]))


@cache
def plots():
    return [work("mystery").plot(seed=seed) for seed in range(12)]


def test_a_reader_gets_each_statement_and_record_once_and_no_walk_back():
    for plot in plots():
        visited = {plot.start["here"]}
        for event in plot.events:
            if event.name in ("go", "unlock"):
                assert bool(event.text) == (event.roles["to"] not in visited)
                visited.add(event.roles["to"])
            elif event.name in ("question", "check"):
                claims, record = (
                    plot.start[f"{event.roles['suspect']}.{field}"]
                    for field in ("claims", "record")
                )
                assert (claims in event.text) == (event.name == "question")
                assert (record in event.text) == (event.name == "check")


def test_notes_that_lead_to_the_same_subject_quote_one_fact_between_them():
    shared = 0
    for plot in plots():
        subjects = set()
        for event in (event for event in plot.events if event.name == "search"):
            fact, lead = (plot.start[f"{event.roles['clue']}.{key}"] for key in ("fact", "next"))
            subject = plot.start.get(f"{lead}.about") or plot.start[f"{lead}.name"]
            assert (fact in event.text) == (subject not in subjects)
            shared += subject in subjects
            subjects.add(subject)
    assert shared


def test_no_verb_has_to_agree_with_a_place_and_no_article_with_a_tag():
    text = (GRAMMARS / "mystery.yaml").read_text(encoding="utf-8")
    assert not re.search(r"(?<!\w )#(to|here)(\.capitalize)?# (is|was|has)\b|\b[Aa]n? #", text)


def test_every_place_has_a_sight_and_every_crime_its_confession():
    mystery = source("mystery")
    assert {option["when"]["to.name"] for option in mystery["sight"]} == set(mystery["room"])
    signs = [option["when"]["sign"] for option in mystery["confession"]["choose"]]
    assert signs == [option["then"]["sign"] for option in mystery["crime"]]


@pytest.mark.parametrize("seed", range(3))
def test_a_player_who_follows_the_clues_is_guided_and_unmasks_the_impostor(seed):
    session = work("mystery").session(seed=seed)
    play = session.play()
    for event in play.plan().events:
        step = event.name, event.roles
        text = play.choose(next(c for c in play.choices if (c.event, c.roles) == step))
        assert text
        assert ("record is kept" in text) == (event.name == "question")
        assert ("In your notes" in text) == (event.name == "check")
    assert play.ending == "accuse"
    [confession] = [
        option["text"]
        for option in source("mystery")["confession"]["choose"]
        if option["when"]["sign"] == session.vars["sign"]
    ]
    assert confession.partition("#")[0] in play.text


@cache
def posts():
    """Each post's caption, picture and alt text."""
    session = work("garden").session(seed=1)
    form = r"(.+) \{svg (<svg.*</svg>)\} \{alt (.+)\}"
    return [re.fullmatch(form, session.generate()).groups() for _ in range(64)]


def test_a_post_fits_a_feed_and_its_picture_is_sound():
    for caption, picture, _ in posts():
        assert len(caption) <= 300
        assert len(picture) < 150_000
        assert len(ElementTree.fromstring(picture).findall(f".//{SVG}path")) >= 3


def test_a_bot_shows_every_species_before_it_repeats_one():
    words = ("blossom", "weeping", "fern", "grass", "spikes", "umbrellas", "daisies", "seaweed")
    assert sorted(w for *_, alt in posts()[:8] for w in words if w in alt) == sorted(words)


def test_the_colour_that_is_named_is_the_colour_that_is_drawn():
    for caption, picture, alt in posts():
        for bloom in source("garden")["bloom"]:
            is_drawn = any(bloom[shade][1:] in picture for shade in ("deep", "full", "pale"))
            assert is_drawn == (bloom["text"] in alt.partition(", drawn on")[0].split())
            assert is_drawn or not re.search(rf"\b{bloom['text']}\b", caption)


def test_there_are_as_many_daisies_as_the_alt_text_says():
    woods = {palette["wood"][1:] for palette in source("garden")["palette"]}
    daisies = [(picture, alt) for _, picture, alt in posts() if "daisies" in alt]
    assert daisies
    for picture, alt in daisies:
        dots = ElementTree.fromstring(picture).iter(f"{SVG}circle")
        assert sum(dot.get("fill") in woods for dot in dots) == NUMBERS[alt.split()[0].lower()]


def test_plant_gives_the_picture_alone():
    assert ElementTree.fromstring(work("garden").generate("plant", seed=1)).tag == f"{SVG}svg"
