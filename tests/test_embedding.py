"""What a game in Python relies on."""

import enum
import gc
import importlib.util
import os
import subprocess
import sys
import threading
from dataclasses import dataclass
from random import Random

import pytest
from support import ROOT, content_of, error_of, warnings_caught

import narrative
from narrative.engine.compiler import program as compiler
from narrative.engine.compiler.program import Program
from narrative.engine.expressions.decision_tree import DecisionTree, fits_a_tree
from narrative.engine.selection import picker


@dataclass
class Hero:
    name: str


class Plain:
    def __init__(self, name):
        self.name = name


@pytest.mark.parametrize("name", ["#origin#", "[x:POP]", "\\", "#[a:b]c.s#"])
@pytest.mark.parametrize("make", [Hero, Plain, lambda name: {"name": name}])
def test_a_players_name_is_printed_as_typed(make, name):
    grammar = narrative.Grammar({"origin": "[x:#hero.name#]#hero.name#/#x#"})
    assert grammar.generate(vars={"hero": make(name)}) == f"{name}/{name}"


PLACES = {
    "origin": "#town#, #mood#",
    "town": {"names": "places/wales"},
    "mood": {"choose": list("abcdefg"), "order": "deck"},
    "site": {"choose": [{"text": "#town#", "inn": {"sign": "#1..999#"}}], "$key": "#at#"},
}


def test_a_key_gives_the_same_text_in_any_order_and_changes_nothing():
    grammar = narrative.Grammar(PLACES)
    first, second = grammar.session(seed=1), grammar.session(seed=1)
    there = [first.generate(key=key) for key in range(20)]
    assert first.save() == second.save()
    back = [(second.generate(), second.generate(key=key))[1] for key in reversed(range(20))]
    assert there == back[::-1] and len(set(there)) == 20
    assert grammar.session(seed=2).generate(key=0) != there[0]


def test_a_keyed_generator_is_the_same_however_it_is_reached():
    grammar, rule = narrative.Grammar(PLACES), "[s:#site#]#s# #s.inn.sign#"
    wanted = grammar.expand(rule, seed=1, vars={"at": 4})
    session = grammar.session(seed=1, vars={"at": 4})
    late = session.expand("#origin#[s:#site#][n:#s.inn.sign#]#mood#|#s# #n#")
    assert late.split("|")[1] == session.expand(rule, require=narrative.Require()) == wanted
    assert wanted.startswith(grammar.trace("site", seed=1, vars={"at": 4}).text)
    assert grammar.expand(rule, seed=2, vars={"at": 4}) != wanted
    assert len(set(grammar.expand("#site#|#site#", vars={"at": 4}).split("|"))) == 1


class Mood(enum.Enum):
    GLAD = "glad"
    GRIM = 2


VALUES = [None, 0, 1, 2.5, -3, True, False, "", "glad", "GRIM", "007", "true", "1,000"]
VALUES += [Mood.GLAD, Mood.GRIM, [], ["glad", 7], ("1",), {"text": "glad"}, {"n": 3}, Hero("x")]
CONSTANTS = ["0", "1", "2", "2.5", "7", "1000", "true", "false", '""', '"glad"', '"GRIM"', '"07"']


def random_condition(rng, depth=0):
    def term():
        return rng.choice(["a", "b", "c", "a", "b", "d.n", "(a + 1)", "len(c)"])

    if depth < 2 and rng.random() < 0.5:
        parts = [random_condition(rng, depth + 1) for _ in range(2)]
        return rng.choice(["{} and {}", "({} or {})", "not ({} and {})"]).format(*parts)
    constant, sign = rng.choice(CONSTANTS), rng.choice(["==", "==", "!=", "<", ">="])
    forms = [term(), f"{term()} {sign} {constant}", f"{term()} {sign} {term()}"]
    return rng.choice([*forms, f"{constant} in c", f"a in [{constant}, {rng.choice(CONSTANTS)}]"])


def test_conditions_tested_together_pick_just_as_when_tested_one_by_one(monkeypatch):
    rng, decided = Random(1), 0

    def outcome(session, variables):
        try:
            return session.generate(vars=variables)
        except narrative.NarrativeError as error:
            return error.message

    for _ in range(300):
        options = [
            {
                "text": str(n),
                "when": random_condition(rng),
                "weight": rng.choice([1, 1, 3, "2 + 1"]),
            }
            for n in range(rng.randint(1, 4))
        ]
        order = rng.choice(picker.ORDERS)
        grammars = []
        for fewest in (1, 99):
            monkeypatch.setattr(picker, "FEWEST_FOR_A_TREE", fewest)
            rules = {"origin": {"choose": options, "order": order, "fallback": "-"}}
            grammars.append(narrative.Grammar(rules))
            grammars[-1].compile()
        quick, slow = (grammar.session(seed=1) for grammar in grammars)
        conditions = [option.when for option in grammars[0].generator("choose").options]
        tree = DecisionTree([when if when and fits_a_tree(when) else None for when in conditions])
        program = Program(content_of(rules), any_variable=True)
        for _ in range(40):
            variables = {name: rng.choice(VALUES) for name in "abcd"}
            assert outcome(quick, variables) == outcome(slow, variables), (options, variables)
            decided += tree.passing(program.trial_run(variables)) is not None
    assert decided > 3_000


@pytest.mark.parametrize("work", ["tavern", "tarot", "newsroom", "red-riding-hood"])
def test_nothing_is_compiled_after_compile_and_no_text_changes(work, monkeypatch):
    wanted = list(narrative.load(work).generate_many(20, seed=1))
    grammar = narrative.load(work)
    grammar.compile()
    monkeypatch.setattr(compiler, "CodeGenerator", None)
    assert list(grammar.generate_many(20, seed=1)) == wanted
    assert grammar.generate(seed=1, vars={"anything": 1}) == wanted[0]


def test_nothing_is_imported_after_compile():
    script = """
import sys, narrative
for work in ("tavern", "newsroom", "red-riding-hood"):
    grammar = narrative.load(work)
    grammar.compile()
    before, session = set(sys.modules), grammar.session(seed=1)
    [session.generate() for _ in range(30)], session.save()
    assert work != "red-riding-hood" or session.play().choices
    print(sorted(set(sys.modules) - before))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n" * 3


def test_a_search_in_slices_finds_the_same_plot():
    grammar = narrative.load("heist")
    search, slices = grammar.search(seed=3), 1
    while (plot := search.advance(0)) is None:
        slices += 1
    assert plot == grammar.plot(seed=3) == search.advance() and slices > 50


def test_a_search_that_is_cancelled_or_dropped_leaves_no_thread():
    grammar, before = narrative.load("heist"), set(threading.enumerate())
    first, second = grammar.search(seed=1), grammar.search(seed=2)
    assert (first.advance(0), second.advance(0)) == (None, None)
    threads = set(threading.enumerate()) - before
    first.cancel()
    assert "cancelled" in error_of(first.advance).message
    del second
    gc.collect()
    for thread in threads:
        thread.join(10)
    assert len(threads) == 2 and not any(thread.is_alive() for thread in threads)
    assert grammar.plot(seed=1) == narrative.load("heist").plot(seed=1)


def test_a_search_raises_what_plot_would():
    search = narrative.load("heist").search(must="nothing")
    assert "no event 'nothing'" in error_of(search.advance, 60).message


def test_a_games_search_plans_from_where_it_was_asked():
    play = narrative.load("red-riding-hood").session(seed=1).play()
    wanted, search = play.plan(), play.search()
    play.choose(0)
    assert search.advance(60) == wanted


LIVE = """
origin: {choose: [a, b, c], order: cycle}
extra: {import: part.yaml}
tale:
  story:
    wake: {opening: true, text: Up.}
    walk: {when: not out, then: out = true, text: Out.}
    end: {when: out, then: theEnd = true, text: Home.}
"""


@pytest.fixture
def edit(write):
    def rewrite(text, name="grammar.yaml"):
        rewrite.count += 1
        os.utime(path := write(text, name), (rewrite.count, rewrite.count))
        return path

    rewrite.count = 0
    rewrite("origin: old", "part.yaml")
    return rewrite


def test_a_reload_keeps_sessions_and_games(edit):
    live = narrative.Live(edit(LIVE))
    session = live.session(seed=1)
    play = session.play()
    assert (session.generate(), play.choose("walk"), live.refresh()) == ("a", "Out.", False)
    edit(LIVE.replace("[a, b", "[z, a, B").replace("Home", "Bed") + "$settings: {vars: {n: 4}}")
    assert live.refresh()
    assert (play.choose("end"), session.generate(), session.vars["n"]) == ("Bed.", "B", 4)
    edit("origin: new", "part.yaml")
    assert live.refresh() and session.generate("extra") == "new"


@pytest.mark.parametrize(
    "broken",
    [
        "",
        "origin: [a\n",
        LIVE.replace("[a,", '["#lost#",'),
        LIVE.replace("extra:", "other:"),
        LIVE.replace("part.yaml", "gone.yaml"),
        LIVE.replace("tale:", "yarn:"),
        LIVE.replace("when: out,", "when: oot,"),
    ],
)
def test_a_broken_edit_leaves_the_last_good_version(edit, broken):
    live = narrative.Live(edit(LIVE))
    session, good = live.session(), live.grammar
    session.generate("extra"), session.play()
    edit(broken)
    with warnings_caught() as found:
        assert (live.refresh(), live.refresh()) == (False, False)
    assert live.error.file.endswith("grammar.yaml") and len(found) == 1
    assert live.grammar is good and session.generate() == "a"
    edit(LIVE)
    assert live.refresh() and live.error is None and session.generate() == "b"


def test_an_edit_may_print_what_the_game_sets_now_or_later(edit):
    live = narrative.Live(edit("origin: hi"))
    session = live.session(vars={"player": "Ada"})
    edit('origin: "hi #player#"')
    assert live.refresh()
    edit('origin: "hi #player#, #boss#"')
    with warnings_caught():
        assert not live.refresh()
    session.vars["boss"] = "Bo"
    assert live.refresh() and session.generate() == "hi Ada, Bo"


def test_a_missing_import_is_noticed_when_it_comes(edit):
    edit("", "sub/other.txt")
    live = narrative.Live(edit("origin: hi"))
    edit("origin: {import: sub/new.yaml}")
    with warnings_caught():
        assert not live.refresh()
    os.utime(edit("origin: there", "sub/new.yaml").parent, (1, 1))
    assert live.refresh() and live.session().generate() == "there"


def test_an_imported_newsroom_prints_editions(edit):
    edit("paper: {newsroom: {desk: {reports: {one: {text: Rain.}}}}}", "part.yaml")
    session = narrative.load(edit("origin: {import: part.yaml, symbol: paper}")).session()
    assert session.edition().articles[0].text == "Rain."


@pytest.mark.parametrize("key", ["marks", "cast", "introduced", "wordings", "act", "set"])
def test_a_damaged_game_is_refused_when_it_is_restored(edit, key):
    grammar = narrative.load(edit(LIVE))
    (session := grammar.session()).play()
    saved = session.save()
    saved["memory"]["tale"]["state"][key] = [1]
    assert "damaged" in error_of(grammar.restore, saved).message


def test_the_pygame_example_is_won_saved_and_loaded(tmp_path, monkeypatch):
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    monkeypatch.setenv("SDL_AUDIODRIVER", "dummy")
    monkeypatch.chdir(tmp_path)
    spec = importlib.util.spec_from_file_location(
        "harbour", ROOT / "docs/programmers/examples/harbour.py"
    )
    spec.loader.exec_module(harbour := importlib.util.module_from_spec(spec))
    pygame, game = harbour.pygame, harbour.Game("#origin#", seed=1)
    quay = game.scene
    for key in "1www ":
        game.press(ord(key))
    assert game.message.endswith('"You jingle, #origin#. I would see to that."')
    game.walk(300)
    for key in "s1":
        game.press(ord(key))
    assert (game.player.coins, game.session.vars["lamp"]) == (0, "carried")
    game.press(ord("l"))
    assert (game.player.coins, [choice.event for choice in game.choices]) == (3, ["buy"])
    game.press(ord("1"))
    game.walk(-300)
    assert game.scene == quay
    game.walk(700)
    game.press(ord(" "))
    assert game.message == f"{game.villagers[2]}: The tower is shut. For cleaning."
    for key in "11 ":
        game.press(ord(key))
    assert game.message.endswith("Still shut, #origin#.")
    game.press(ord("1"))
    frames = iter(
        [[pygame.event.Event(pygame.KEYDOWN, key=pygame.K_1)], [pygame.event.Event(pygame.QUIT)]]
    )
    monkeypatch.setattr(pygame.event, "get", lambda: next(frames))
    harbour.main(game)
    assert game.quest.ending == "light"
    assert pygame.display.get_surface().get_at((765, 85)) == pygame.Color("gold")
    pygame.quit()
