import json
from html.parser import HTMLParser
from itertools import pairwise

import pytest
from support import command, error_of, warnings_caught

import narrative

PAPER = """
origin:
  world:
    town: {count: 3, from: "T#1..9999#", fields: {price: 1}}
    person: {count: 4, exclusive: true, from: "#name#"}
  newsroom:
    weather:
      reports:
        storm: {roles: {t: town}, then: t.price += 1, score: 2, text: "storm #t# #t.price#"}
    markets:
      reports:
        quote: {roles: {town: town}, text: "quote #town# #town.price# #1..9999#"}
    society:
      reports:
        ball: {roles: {who: person}, text: "ball #who# #1..9999#"}
        duel: {roles: {who: person}, text: "duel #who# #1..9999#"}
        play: {roles: {who: person}, text: "play #who# #1..9999#"}
    crime:
      reports:
        theft: {roles: {who: person}, with: {n: "#1..9999#"}, opens: case, text: "theft #who# #n#"}
        hanging: {follows: case, removes: who, score: 9, text: "hanging #who# #n#"}
name: {names: given/english, remember: 300}
broken: [{text: x, when: never}]
"""


def test_the_world_stays_consistent_and_desks_and_reports_rotate(load):
    session = load(PAPER).session(seed=1)
    reports = [session.generate().lower().split() for _ in range(1500)]
    prices, wanted, dead = {}, {}, set()
    for kind, name, *figures in reports:
        assert name not in dead
        assert (name in wanted) == (kind == "hanging")
        if kind in ("storm", "quote"):
            prices[name] = prices.get(name, 1) + (kind == "storm")
            assert int(figures[0]) == prices[name]
        elif kind == "theft":
            wanted[name] = figures
        elif kind == "hanging":
            assert wanted.pop(name) == figures
            dead.add(name)
    assert (len(dead) > 50, len({tuple(report) for report in reports})) == (True, 1500)
    kinds = [report[0] for report in reports]
    assert all(first != second for first, second in pairwise(kinds))
    society = [kind for kind in kinds if kind in ("ball", "duel", "play")]
    assert all(len(set(society[at : at + 3])) == 3 for at in range(len(society) - 2))


def test_a_restored_newsroom_goes_on_alike_and_a_failure_changes_nothing(load):
    grammar = load(PAPER)
    session = grammar.session(seed=2)
    for _ in range(60):
        before = session.save()
        error_of(session.expand, "#origin# #origin# #broken#")
        assert session.save() == before
        twin = grammar.restore(json.loads(json.dumps(before, sort_keys=True)))
        assert twin.generate() == session.generate()


def test_the_saved_world_stops_growing(load):
    session, sizes = load(PAPER).session(seed=1), []
    for _ in range(3):
        for _ in range(2500):
            session.generate()
        sizes.append(len(json.dumps(session.save())))
    assert sizes[2] < sizes[1] * 1.02


def test_an_edition_leads_with_its_best_story_and_shares_no_thing(load):
    session = load(PAPER).session(seed=1)
    for number in range(1, 30):
        edition = session.edition()
        scores = [article.score for article in edition.articles]
        assert (edition.number, scores) == (number, sorted(scores, reverse=True))
        assert len({article.text.split()[1] for article in edition.articles}) == len(scores) >= 3


def test_a_follow_up_that_is_tried_and_dropped_leaves_its_thread_as_it_was(load):
    grammar = load(PAPER.replace("follows: case,", "follows: case, new: {judge: person},"))
    session, require = grammar.session(seed=1), narrative.Require(score=len, best_of=3)
    assert sum("anging" in session.generate(require=require) for _ in range(100)) > 3


def test_the_dead_stay_dead_however_few_names_there_are(load):
    grammar = load(PAPER.replace("{names: given/english, remember: 300}", "[A, B, C, D, E, F, G]"))
    texts = []
    error = error_of(texts.extend, grammar.generate_many(500, seed=1))
    hanged = [text.split()[1] for text in texts if text.startswith("Hanging")]
    assert (len(hanged), len(set(hanged)), "no new name" in error.message) == (4, 4, True)


def test_check_finds_misspelt_fields_and_columns(write, load):
    write("team,goals\nA,1\n", "rows.csv")
    for text, meant in [
        (DATA.replace("> highest.goals", "> highest.gols"), "goals"),
        (PAPER.replace("#town.price#", "#town.prce#"), "price"),
    ]:
        assert f"Did you mean '{meant}'?" in [problem.fix for problem in load(text).check()]


def test_a_newsroom_with_little_to_say_repeats_rather_than_fails():
    grammar = narrative.Grammar(
        {"origin": {"newsroom": {"d": {"reports": {"r": {"text": "Calm."}}}}}}
    )
    assert list(grammar.generate_many(3)) == ["Calm."] * 3


DATA = """
origin:
  rows: rows.csv
  title: "<b>#1..1#</b>"
  newsroom:
    sport:
      reports:
        plain: {headline: "#row.team#", text: "#row.team# got #row.goals.count(goal)#."}
        tie: {when: row.goals == previous.goals, text: tie}
        rise: {when: row.goals > previous.goals, score: 1, text: rise}
        record:
          when: row.goals > previous.goals and row.goals > highest.goals
          score: row.goals
          text: "record #row.goals# over #highest.goals#"
"""


def test_conditions_pick_the_angle_and_the_score_picks_the_lead(write, load):
    write("team;goals\r\nA;9\r\nB;1\r\nC;1\r\nD;2\r\nE;10\r\n", "rows.csv")
    texts = [article.text for article in load(DATA).session().edition().articles]
    assert texts == ["Record 10 over 9", "Rise", "A got 9 goals.", "B got 1 goal.", "Tie"]


@pytest.mark.parametrize(
    ("cell", "words"),
    [("", "is blank"), ("n/a", "holds 'n/a'"), ("true", "holds")],
)
def test_a_bad_cell_names_its_row_and_column(write, load, cell, words):
    path = write(f"team,goals\nA,1\nB,{cell}\nC,2\n", "rows.csv")
    with warnings_caught():
        error = error_of(load(DATA).session().edition)
    assert (error.file, error.line) == (str(path), 3)
    assert f"row 2, column 'goals' {words}" in error.message


def test_a_cell_in_another_unit_is_reported_when_the_file_loads(write, load):
    path = write("team,goals\nA,1\nB,$9\nC,2\n", "rows.csv")
    with warnings_caught() as found:
        load(DATA)
    assert [(w.file, w.line, "another unit" in w.message) for w in found] == [(str(path), 3, True)]


def test_data_stays_text_in_every_format(write):
    team = "<script>#origin# *[x](y)* & co"
    write("team,goals\nA,1\n", "rows.csv")
    arguments = (
        "news",
        write(DATA),
        "--rows",
        write(json.dumps([{"team": team, "goals": 1}]), "r.json"),
    )
    texts, tags, parser = [], [], HTMLParser()
    parser.handle_data, parser.handle_starttag = texts.append, lambda tag, _: tags.append(tag)
    parser.feed(command(*arguments, "--format", "html").stdout)
    assert (f"{team} got 1 goal." in texts, {"script", "b"} & set(tags)) == (True, set())
    assert (
        r"\<script\>\#origin\# \*\[x\](y)\* \& co"
        in command(*arguments, "--format", "markdown").stdout
    )
    assert json.loads(command(*arguments, "--json").stdout)["articles"][0]["headline"] == team


def test_check_finds_a_thread_that_nothing_follows(load):
    problems = load(PAPER.replace("follows: case", "follows: cass")).check()
    assert [p.fix for p in problems if "thread" in p.message] == [
        "Did you mean 'cass'?",
        "Did you mean 'case'?",
    ]
